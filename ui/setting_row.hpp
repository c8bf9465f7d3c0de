// The control for one row of the settings table: its label, widget, tooltip and reset button.
#pragma once

#include <map>

#include <glm/vec4.hpp>

#include "ui/model.hpp"

namespace hdrlab::ui {

// Where each setting's widget was drawn in full view: left, top, right and bottom.
using ControlBoxes = std::map<std::string_view, glm::vec4>;

void settingRow(const Model& model, const Setting& setting, ControlBoxes& boxes);
void settingRows(const Model& model, Section section, ControlBoxes& boxes);

// Records the last item's place.
void noteBox(ControlBoxes& boxes, std::string_view name);

}  // namespace hdrlab::ui
