#include <hdrlab/swapchain.hpp>

#include <utility>

#include "renderer/output/gl/api.hpp"
#include "renderer/output/present/gl_context.hpp"

namespace hdrlab {

SharedContext::SharedContext(std::shared_ptr<GlContext> parent)
    : parent_(std::move(parent)), context_(parent_->makeSibling()) {}

SharedContext::SharedContext(SharedContext&&) noexcept = default;
SharedContext::~SharedContext() = default;

// Assigning each member in turn would end the old parent before its sibling.
SharedContext& SharedContext::operator=(SharedContext&& other) noexcept {
    std::swap(parent_, other.parent_);
    std::swap(context_, other.context_);
    return *this;
}

void SharedContext::makeCurrent() {
    context_->makeCurrent();
}

void SharedContext::release() {
    if (!context_->isCurrent()) return;
    glFinish();
    context_->release();
}

}  // namespace hdrlab
