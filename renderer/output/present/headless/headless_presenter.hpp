// No window: frames go to a texture of the mode's true format, to be read back.
#pragma once

#include <functional>

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

// `makeCurrent` owns the GL context.
std::unique_ptr<Presenter> makeHeadlessPresenter(std::function<void()> makeCurrent);

}  // namespace hdrlab
