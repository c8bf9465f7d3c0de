// What the UI shows. It changes only its own controls and the notices. For all else it emits
// commands, and app/ decides what they do.
#pragma once

#include <map>

#include <glm/vec4.hpp>

#include "renderer/inspect/pixel_values.hpp"
#include "renderer/inspect/scopes.hpp"
#include "renderer/settings/frame.hpp"
#include "renderer/settings/mode_choice.hpp"
#include "renderer/source/pass_timer.hpp"
#include "ui/calibration_page.hpp"
#include "ui/commands.hpp"
#include "ui/lesson_page.hpp"
#include "ui/notices.hpp"
#include "ui/widgets/slider.hpp"

namespace hdrlab::ui {

// What is built into the program.
struct Library {
    std::span<const std::shared_ptr<const Lesson>> lessons;
    std::vector<std::string> presets;
    std::vector<std::string> looks;
};

// What was read back from earlier frames.
struct Readings {
    std::optional<ScopeReading> scope;
    SideName scopeSide = SideName::a;
    int scopeSerial = 0;  // Changes with each new reading.

    struct Pixel {
        glm::ivec2 position;
        glm::vec3 source;
        glm::vec3 backbuffer;
        bool isForCompositor = false;  // The backbuffer is not what a saved file would hold.
        bool isUnderUi = false;
        bool operator==(const Pixel&) const = default;
    };
    std::optional<Pixel> followed;

    // Rec.2020 nits. See Renderer::Light.
    struct MarkedLight {
        PlacedMark place;
        glm::vec3 sent;
        glm::vec3 shown;
        bool operator==(const MarkedLight&) const = default;
    };
    std::vector<MarkedLight> marks;

    std::vector<gl::PassTime> passTimes;
};

// What is laid over a pattern while the panel is hidden.
struct MeterView {
    float opacity = 1;  // Of all the UI. At 0 the pointer is hidden too.
    std::vector<std::string> caption;
};

// The window's state, apart from its settings.
struct SessionView {
    std::optional<CalibrationPage> calibration;
    std::optional<LessonPage> lesson;
    Progress progress;
    std::string presetToReplace;  // If set, the user is asked whether to.
    bool canUndo = false;
    bool canRedo = false;
    bool isCalibrated = false;
    std::string activity;  // What is under way, if anything.
    std::vector<std::string> monitors;
    MeterView meter;
    bool offersPeak = false;
};

// The UI's own state, which its parts share.
struct Controls {
    // Where each was drawn in full view: left, top, right and bottom.
    std::map<std::string, glm::vec4> boxes;
    std::vector<PixelLabel> pixelValues;  // Those that were written on the image.

    Sliders sliders;
    int gesture = 1;             // See Edit.
    bool isInputQueued = false;  // Keys or clicks that only later frames will see.
    bool showsPassTimes = false;
    bool isUnsettled = false;  // It needs another frame, though no setting has changed.
};

struct Model {
    const Library& library;
    const Settings& settings;
    const Frame& frame;
    const DisplayCapabilities& capabilities;
    const ModeChoice& choice;
    const Readings& readings;
    const SessionView& session;
    std::string_view renderer;
    float uiScale;
    Notices& notices;
    Controls& controls;
    std::vector<Command>& commands;

    template <typename Kind>
    void emit(Kind command) const {
        commands.emplace_back(std::move(command));
    }
    void edit(Overrides changes) const { emit(Edit{std::move(changes)}); }
    // The same, as a part of the drag or the turn of the wheel that is under way.
    void drag(Overrides changes) const { emit(Edit{std::move(changes), controls.gesture}); }

    // Null unless a lesson is open.
    const LessonStep* step() const { return session.lesson ? &session.lesson->step() : nullptr; }
    const PipelineSetup& setup() const { return frame.a.setup; }
    // Null while the scene or a pattern is shown.
    const Picture* picture() const { return frame.a.picture.get(); }
};

}  // namespace hdrlab::ui
