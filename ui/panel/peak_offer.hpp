// A browser does not tell how bright its screen gets, so a first visit in HDR offers to find out.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

// True if it was accepted.
bool peakOffer(const Model& model);

}  // namespace hdrlab::ui
