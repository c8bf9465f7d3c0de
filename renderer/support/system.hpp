// What the program asks of the operating system, apart from files and fonts.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace hdrlab {

#ifdef _WIN32
inline constexpr bool kIsWindows = true;
#else
inline constexpr bool kIsWindows = false;
#endif

#ifdef __EMSCRIPTEN__
inline constexpr bool kIsWeb = true;
#else
inline constexpr bool kIsWeb = false;
#endif

// The first thing that main() does. Returns the arguments after the program's name, in UTF-8.
std::vector<std::string> startProcess(int argc, char** argv);

// For a run that somebody watches. It closes a console that Windows opened only because of a double
// click, and lets showError() use a message box, on which a script would hang.
void becomeWindowProgram();

// On standard error, or in a message box if that is allowed and standard error leads nowhere.
void showError(const char* message);

// A word that starts this program in the user's shell.
std::string programWord();

// Empty if it is not set.
std::string environmentVariable(const char* name);

// Whether the session names such a display. It may still refuse a connection.
bool hasX11Display();
bool hasWaylandDisplay();

bool isErrorOutputATerminal();

// $XDG_CONFIG_HOME/hdrlab or ~/.config/hdrlab, and on Windows %APPDATA%\hdrlab. Empty if the user
// has no home.
std::filesystem::path configFolder();

// The local time, as 20260131-235959.
std::string timeStamp();

// Runs `work` in a subprocess, and brings back only what it leaves in `result`. False if it
// crashed or threw. This is for libraries that cannot be trusted with a damaged file. The work can
// rely on nothing but its input.
using SubprocessWork = void (*)(std::span<const uint8_t> input, std::span<std::byte> result);
bool runInSubprocess(SubprocessWork work, std::span<const uint8_t> input,
                     std::span<std::byte> result);

// Whichever of GL's libraries are loaded stay so, even if whoever loaded them lets go.
void keepGlLoaded();

}  // namespace hdrlab
