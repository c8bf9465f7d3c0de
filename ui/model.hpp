// What the UI shows. It edits the settings and nothing else.
#pragma once

#include "renderer/picture.hpp"
#include "renderer/present/abilities.hpp"
#include "renderer/setting.hpp"

namespace hdrlab::ui {

struct Model {
    SettingsTable table;
    Settings& settings;
    const PipelineSetup& setup;
    const Abilities& abilities;
    const ModeChoice& choice;
    const Picture* picture = nullptr;  // Null while the scene is shown.
    std::string_view renderer;

    const Setting& row(std::string_view name) const { return *findSetting(table, name); }
};

}  // namespace hdrlab::ui
