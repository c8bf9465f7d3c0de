// The panel's pages.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

enum class Tab { picture, measure, compare, learn, exports, setup };

void pictureTab(const Model& model);
void measureTab(const Model& model);
void learnTab(const Model& model);
void setupTab(const Model& model, std::string& presetPath);

// The three lights of the scene, as one row.
void sceneButtons(const Model& model);

}  // namespace hdrlab::ui
