#include "renderer/output/present/dxgi/link.hpp"

namespace hdrlab::dxgi {

Link::Link(const WglContext& gl, HWND window, Size size, const ContextOptions& options)
    : chain_(window, size, WglContext::gpu(), options.debug),
      marker_(fmt::format("{} {} {}", WglContext::driverName(), chain_.adapterName(),
                          chain_.driverVersion())),
      mayReadBack_(options.route != FrameRoute::interop),
      size_(size) {
    if (options.route == FrameRoute::readBack) {
        whyNoInterop_ = "read-back was asked for";
    } else if (!gl.hasExtension("WGL_NV_DX_interop2")) {
        whyNoInterop_ = "the driver has no WGL_NV_DX_interop2";
    } else if (mayReadBack_ && marker_.wasLeftBehind()) {
        whyNoInterop_ = "this driver crashed or hung in WGL_NV_DX_interop2 in an earlier run";
        remedy_ = fmt::format("To try interop again, update the driver or delete the folder {}.",
                              CrashMarker::kFolder);
    }
    if (mayReadBack_) return;
    for (const Mode mode : kModes) {
        if (const std::string& why = whyReadsBack(mode); !why.empty())
            throw DisplayError(fmt::format("interop was asked for, but {}", why));
    }
    marker_.removeThoseLeftBehind();
}

Link::~Link() {
    const auto watch = watchInterop();
    bridge_.reset();
    interop_.reset();
}

const std::string& Link::whyReadsBack(Mode mode) {
    if (!whyNoInterop_.empty()) return whyNoInterop_;
    const auto [verdict, isNew] = whyReadsBack_.try_emplace(formatOf(mode), "its probe failed");
    if (isNew) verdict->second = probe(mode);
    return verdict->second;
}

std::string Link::probe(Mode mode) {
    const CrashMarker::Watch watch(&marker_);
    if (!watch.placeOnDisk() && mayReadBack_)
        return fmt::format("a crash in interop could not be recorded, as {} cannot be written",
                           CrashMarker::kFolder);
    try {
        (interop_ ? *interop_ : interop_.emplace(chain_)).verify(mode);
        return "";
    } catch (const DisplayError& error) {
        return error.what();
    }
}

void Link::configure(Mode mode, Size size) {
    const auto watch = watchInterop();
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
    const bool isShared = whyReadsBack(mode_).empty();
    const auto watch = watchInterop();
    // A texture of a new size or format is about to be registered, which is where drivers crash.
    if (isShared && !bridge_) watch.placeNow();
    try {
        cross(frame);
    } catch (const DisplayError& error) {
        // Interop may still fail later, such as for a large texture.
        if (!isShared || !mayReadBack_ || chain_.isLost()) throw;
        whyReadsBack_[formatOf(mode_)] = error.what();
        bridge_.reset();
        cross(frame);
    }
    // Only a GPU that is this far behind is waited for.
    constexpr int kMostInFlight = 2;
    if (++inFlight_ > kMostInFlight) presentOldest();
}

bool Link::presentArrived(GLuint64 waitNanoseconds) {
    if (inFlight_ == 0) return false;
    const auto watch = watchInterop();
    while (inFlight_ > 0 && bridge_->isReady(waitNanoseconds)) presentOldest();
    return inFlight_ > 0;
}

void Link::presentOldest() {
    --inFlight_;
    bridge_->receive(*chain_.backbuffer().Get());
    chain_.present(vsync_);
}

}  // namespace hdrlab::dxgi
