#include "renderer/output/present/dxgi/link.hpp"

namespace hdrlab::dxgi {

Link::Link(const WglContext& gl, HWND window, Size size, const ContextOptions& options)
    : chain_(window, size, WglContext::gpu(), options.debug),
      mayReadBack_(options.route != FrameRoute::interop),
      size_(size) {
    whyReadsBack_.fill("read-back was asked for");
    if (options.route == FrameRoute::readBack) return;
    for (const Mode mode : kModes) {
        std::string& why = whyReadsBack_[static_cast<size_t>(mode)];
        try {
            (interop_ ? *interop_ : interop_.emplace(gl, chain_)).verify(mode);
            why.clear();
        } catch (const DisplayError& error) {
            why = error.what();
            if (!mayReadBack_)
                throw DisplayError(fmt::format("interop was asked for, but {}", why));
        }
    }
}

void Link::configure(Mode mode, Size size) {
    while (inFlight_ > 0) presentOldest();
    bridge_.reset();
    chain_.configure(mode, size);
    mode_ = mode;
    size_ = size;
}

void Link::cross(const gl::Target& frame) {
    if (!bridge_)
        bridge_ = interop_ && whyReadsBack(mode_).empty()
                      ? interop_->makeBridge(mode_, size_)
                      : makeReadBackBridge(chain_, mode_, size_);
    bridge_->send(frame);
}

void Link::send(const gl::Target& frame, const HdrMetadata& metadata, bool vsync) {
    vsync_ = vsync;
    chain_.setMetadata(metadata);
    try {
        cross(frame);
    } catch (const DisplayError& error) {
        // Interop may still fail later, such as for a large texture.
        if (!whyReadsBack(mode_).empty() || !mayReadBack_ || chain_.isLost()) throw;
        whyReadsBack_[static_cast<size_t>(mode_)] = error.what();
        bridge_.reset();
        cross(frame);
    }
    // Only a GPU that is this far behind is waited for.
    constexpr int kMostInFlight = 2;
    if (++inFlight_ > kMostInFlight) presentOldest();
}

bool Link::presentArrived(GLuint64 waitNanoseconds) {
    while (inFlight_ > 0 && bridge_->isReady(waitNanoseconds)) presentOldest();
    return inFlight_ > 0;
}

void Link::presentOldest() {
    --inFlight_;
    bridge_->receive(*chain_.backbuffer().Get());
    chain_.present(vsync_);
}

}  // namespace hdrlab::dxgi
