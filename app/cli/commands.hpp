// The program's commands. Each returns its exit status, or throws InputError or DisplayError.
#pragma once

#include "app/settings/exports.hpp"
#include "app/settings/flags.hpp"
#include "app/settings/lessons.hpp"
#include "renderer/capture/run.hpp"
#include "renderer/image/read.hpp"

namespace hdrlab {

// capture::Fault has more.
enum ExitStatus { kExitDone = 0, kExitDifferent = 1, kExitBadInput = 2, kExitNoDisplay = 3 };

inline constexpr glm::ivec2 kDefaultSize{1280, 720};

struct WindowOptions {
    SettingFlags flags;
    std::optional<glm::ivec2> size;
    bool fullscreen = false;
    bool panel = true;
    bool glDebug = false;
    bool cycleModes = false;
    FrameRoute route = FrameRoute::automatic;
    std::optional<LessonPlace> lesson;
    bool presents = false;
    std::optional<int> frames;
    std::string screenshot;
    std::string captureFolder;  // If empty, the current one.
    std::string monitor;
    std::optional<std::string> patches;  // A built-in sequence, or a file.
    float patchSeconds = 0;              // At 0 they wait for a key.
};

struct RenderOptions {
    SettingFlags flags;
    std::string out;  // If empty, a new file is named after the image.
    std::optional<glm::ivec2> size;
    bool panel = false;
    bool glDebug = false;
};

struct CaptureOptions {
    capture::RunOptions run;
    const capture::Desktop* desktop = &capture::desktops().front();  // Null for all of them.
    ReadOptions standIn;  // For a surface with no description.
    std::string out;      // If empty, nothing is saved.
    bool strict = false;
    bool json = false;
};

struct CompareOptions {
    std::string a;
    std::string b;
    float maxDeltaE = 3;
    float allowPercent = 0;
    bool allowJitter = false;
    bool comparesAlpha = true;
    std::vector<std::string> masks;
    ReadOptions readA;
    ReadOptions readB;
    std::vector<std::string>
        flagWords;  // The flags that gave all of the above, as they were typed.
    bool looksForCause = true;
    bool update = false;
    std::string diff;
    std::string report;
    std::string junit;
    bool json = false;
};

struct AnalyzeOptions {
    std::string file;
    ReadOptions read;
    bool json = false;
};

struct ProbeOptions {
    SettingFlags flags;
    glm::vec3 rgb{};
    bool json = false;
};

struct ExportOptions {
    SettingFlags flags;
    bool glsl = false;
    bool hlsl = false;
    bool cube = false;
    int cubeSize = kExportedCubeSize;
    std::string out;
};

struct BenchOptions {
    SettingFlags flags;
    std::optional<glm::ivec2> size;
    bool json = false;
};

struct InfoOptions {
    bool selfTest = false;
    FrameRoute route = FrameRoute::automatic;
    bool json = false;
};

int run(const WindowOptions& options);
int run(const RenderOptions& options);
int run(const CaptureOptions& options);
int run(const CompareOptions& options);
int run(const AnalyzeOptions& options);
int run(const ProbeOptions& options);
int run(const ExportOptions& options);
int run(const BenchOptions& options);
int run(const InfoOptions& options);

}  // namespace hdrlab
