// GL draws into a texture, and a DXGI swap chain presents it.
#pragma once

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

std::unique_ptr<Presenter> makeDxgiPresenter(const WindowHost& host, const ContextOptions& options);

}  // namespace hdrlab
