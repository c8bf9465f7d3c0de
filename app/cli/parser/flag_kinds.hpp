// The kinds of flag that the commands are made of.
#pragma once

#include <CLI/CLI.hpp>

#include "app/cli/commands.hpp"

namespace hdrlab {

std::string wrapped(std::string text);
CLI::Option* addFlag(CLI::App& command, const std::string& flag, const char* valueName,
                     const std::string& help, const std::function<void(const std::string&)>& take);
CLI::Option* addText(CLI::App& command, const std::string& flag, const char* valueName,
                     const std::string& help, std::string& value);
CLI::Option* addNumber(CLI::App& command, const std::string& flag, const std::string& help,
                       float& value, glm::vec2 range);
void addSetting(CLI::App& command, const Setting& row, SettingFlags& flags);
void addSettings(CLI::App& command, SettingFlags& flags);
void addReadFlags(CLI::App& command, SettingFlags& flags);
void addSideFlags(CLI::App& command, char side, SettingFlags& flags);
void addSize(CLI::App& command, std::optional<glm::ivec2>& size, const std::string& help);
void addGlDebug(CLI::App& command, bool& glDebug);
void addRoute(CLI::App& command, FrameRoute& route);
void addJson(CLI::App& command, bool& json);

}  // namespace hdrlab
