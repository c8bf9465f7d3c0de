// One flag or argument of a command. The parser, the help, the man page and the shells' completions
// all read these, so they cannot disagree.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace hdrlab {

struct Flag {
    struct Choice {
        std::string word;
        std::string meaning;
    };
    enum class Paths { none, files, folders };

    std::string name;       // "--size". Empty if only its position names it.
    std::string valueName;  // "WxH". Empty for a switch, which takes no value.
    std::string help;       // Its first sentence must stand alone, as --help shows only that.
    std::string values;     // "auto, 80 to 10000 nits"
    std::string byDefault;

    // What a shell offers for its value.
    std::vector<Choice> choices;
    Paths paths = Paths::none;

    bool isPositional = false;
    bool isAfterDashes = false;  // It takes every word after --, as it is.
    bool isRequired = false;
    bool isRepeated = false;  // If not, the last value wins.
    bool isSetting = false;
    bool isRare = false;      // Only --help-all lists it.
    bool isQuestion = false;  // Like --help: if it is given, no other flag is looked at.

    // A switch has the first of these, and any other flag the second, which may throw InputError.
    std::function<void(bool)> turn;
    std::function<void(const std::string&)> take;

    bool isSwitch() const { return valueName.empty(); }
    const std::string& title() const { return name.empty() ? valueName : name; }
};

using Flags = std::vector<Flag>;

inline Flags operator+(Flags first, const Flags& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

}  // namespace hdrlab
