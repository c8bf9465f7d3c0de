// The kinds of flag that the commands are made of. Each writes to the variable that it is given.
#pragma once

#include <glm/vec2.hpp>

#include "app/cli/parser/flag.hpp"
#include "app/settings/flags.hpp"

namespace hdrlab {

Flag switchFlag(const char* name, const char* help, bool& value);
Flag fileFlag(const char* name, const char* valueName, const char* help, std::string& path);
Flag numberFlag(const char* name, const char* help, float& value, glm::vec2 range);
Flag countFlag(const char* name, const char* help, glm::ivec2 range,
               const std::function<void(int)>& take);
Flag sizeFlag(const char* help, std::optional<glm::ivec2>& size);
// `take` gets the word's index. The first word is the default.
Flag choiceFlag(const char* name, const char* help, const std::vector<std::string>& words,
                const std::function<void(size_t)>& take);

// --preset and every setting. --help lists --preset and those in `common`.
Flags settingFlags(SettingFlags& flags, const std::vector<std::string_view>& common);
// The settings that say how to read a file's numbers.
Flags readFlags(SettingFlags& flags);
// --input-transfer-a and the like, which override those for one side of a comparison.
Flags sideFlags(char side, SettingFlags& flags);

// These return the flag, changed. The first makes it an argument that is known by its position.
Flag argument(const char* valueName, Flag flag);
Flag required(Flag flag);
Flag rare(Flag flag);

}  // namespace hdrlab
