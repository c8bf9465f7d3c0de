// The control for one row of the settings table: its label, widget, tooltip and reset button.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void settingRow(const Model& model, const Setting& setting);
void settingRows(const Model& model, Section section);
// The same for a setting in which side B does not follow A.
void settingRowOfB(const Model& model, const Setting& setting);
// A choice's options as buttons across the whole panel, with no label.
void settingButtons(const Model& model, const Setting& setting);

// Records where a control is. Without a box, it is the last item.
void noteControl(const Model& model, std::string_view name, std::optional<glm::vec4> box = {});

// The width that a row's widget gets, once its label is drawn.
float widgetWidth();

// Returns whether it was pressed. It shares its row with one other.
bool halfButton(const Model& model, const char* label, bool second, std::string_view help,
                bool enabled = true);

// A drop-down that does something once. Returns the index of the name that was picked.
std::optional<size_t> menu(const Model& model, const char* label, const char* prompt,
                           const std::vector<std::string>& names);

}  // namespace hdrlab::ui
