// The panel's page for taking the look and the picture home.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

// `folder` is where the files go, as the user has typed it.
void exportTab(const Model& model, std::string& folder);

}  // namespace hdrlab::ui
