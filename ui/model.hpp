// What the UI shows. It edits the settings and nothing else.
#pragma once

#include "renderer/frame.hpp"
#include "renderer/present/abilities.hpp"
#include "renderer/setting.hpp"
#include "ui/notices.hpp"

namespace hdrlab::ui {

struct Model {
    SettingsTable table;
    Settings& settings;
    const Frame& frame;  // As planned before this frame's edits.
    const Abilities& abilities;
    const ModeChoice& choice;
    Notices& notices;
    std::string_view renderer;

    const PipelineSetup& setup() const { return frame.a.setup; }
    // Null while the scene is shown.
    const Picture* picture() const { return frame.a.picture.get(); }
    const Setting& row(std::string_view name) const { return *findSetting(table, name); }
};

}  // namespace hdrlab::ui
