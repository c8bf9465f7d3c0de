// The program's commands. Each returns its exit status, or throws InputError or DisplayError.
#pragma once

#include <glm/vec2.hpp>

#include "renderer/settings.hpp"

namespace hdrlab {

enum ExitStatus { kExitDone = 0, kExitDifferent = 1, kExitBadInput = 2, kExitNoDisplay = 3 };

inline constexpr glm::ivec2 kDefaultSize{1280, 720};

struct WindowOptions {
    Settings settings;
    std::optional<glm::ivec2> size;
    bool fullscreen = false;
    bool panel = true;
    bool glDebug = false;
    bool cycleModes = false;
    std::optional<int> frames;
    std::string screenshot;
};

struct RenderOptions {
    Settings settings;
    std::string out;
    std::optional<glm::ivec2> size;
    bool panel = false;
    bool glDebug = false;
};

struct InfoOptions {
    bool json = false;
};

int run(const WindowOptions& options);
int run(const RenderOptions& options);
int run(const InfoOptions& options);

}  // namespace hdrlab
