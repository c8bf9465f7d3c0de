// The control for one row of the settings table: its label, widget, tooltip and reset button.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void settingRow(const Model& model, const Setting& setting);
void settingRows(const Model& model, Section section);

// Records where a control is, and marks it if a lesson points at it. Without a box, it is the last
// item.
void noteControl(const Model& model, std::string_view name, std::optional<glm::vec4> box = {});

// The width that a row's widget gets, once its label is drawn.
float widgetWidth();

}  // namespace hdrlab::ui
