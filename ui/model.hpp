// What the UI shows. It edits the settings, and asks the program for anything else.
#pragma once

#include <map>

#include <glm/vec4.hpp>

#include "renderer/inspect/lesson.hpp"
#include "renderer/inspect/pixel_values.hpp"
#include "renderer/inspect/scopes.hpp"
#include "renderer/settings/frame.hpp"
#include "renderer/settings/mode_choice.hpp"
#include "renderer/settings/setting_spec.hpp"
#include "renderer/source/pass_timer.hpp"
#include "ui/browser/open_as.hpp"
#include "ui/notices.hpp"

namespace hdrlab::ui {

// What the program is to do once the frame is drawn.
struct Requests {
    bool redraw = false;  // The UI has changed in a way that no setting shows.
    bool browse = false;
    std::optional<FileToOpen> open;
    int stepImage = 0;  // 1 for the next in its folder, and -1 for the one before.
    std::optional<std::string> loadPreset;
    std::optional<std::string> savePreset;
    bool copyCommandLine = false;
    bool screenshot = false;
    bool timePasses = false;
    std::optional<DisplayLevels> storeCalibration;
    bool forgetCalibration = false;
};

// What is built into the program.
struct Library {
    SettingsTable table;
    std::span<const Lesson> lessons;
    std::vector<std::string> presets;
    std::vector<std::string> looks;
};

// What was read back from earlier frames.
struct Readings {
    std::optional<ScopeReading> scope;
    int scopeSerial = 0;  // Changes with each new reading.

    struct Pixel {
        glm::ivec2 position;
        glm::vec3 source;
        glm::vec3 backbuffer;
        bool isForCompositor = false;  // The backbuffer is not what a saved file would hold.
        bool operator==(const Pixel&) const = default;
    };
    std::optional<Pixel> followed;

    std::vector<gl::PassTime> passTimes;
};

struct Controls {
    // Where each was drawn in full view: left, top, right and bottom.
    std::map<std::string, glm::vec4> boxes;
    // The one that a lesson points at, and for how many more frames to bring it into view.
    std::string pointedAt;
    int revealFrames = 0;
    std::vector<PixelLabel> pixelValues;  // Those that were written on the image.
};

struct Model {
    const Library& library;
    Settings& settings;
    const Frame& frame;  // As planned before this frame's edits.
    const DisplayCapabilities& capabilities;
    const ModeChoice& choice;
    const Readings& readings;
    std::string_view renderer;
    bool isCalibrated = false;
    Notices& notices;
    Requests& requests;
    Controls& controls;

    const PipelineSetup& setup() const { return frame.a.setup; }
    // Null while the scene or a pattern is shown.
    const Picture* picture() const { return frame.a.picture.get(); }
    const Setting& row(std::string_view name) const { return *findSetting(library.table, name); }
};

}  // namespace hdrlab::ui
