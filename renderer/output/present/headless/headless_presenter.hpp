// No window: frames go to a texture of the mode's true format, to be read back.
#pragma once

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

std::unique_ptr<Presenter> makeHeadlessPresenter(std::shared_ptr<GlContext> context);

}  // namespace hdrlab
