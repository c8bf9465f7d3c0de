// Everything that belongs to one Direct3D device: the way from a GL frame to the window.
#pragma once

#include <array>
#include <optional>

#include "renderer/output/present/dxgi/bridge.hpp"

namespace hdrlab::dxgi {

// Every call needs the GL context current, and may throw DisplayError.
class Link {
public:
    Link(const WglContext& gl, HWND window, Size size, const ContextOptions& options);

    const FlipChain& chain() const { return chain_; }
    // Empty if frames of this mode cross by interop.
    const std::string& whyReadsBack(Mode mode) const {
        return whyReadsBack_[static_cast<size_t>(mode)];
    }

    // Shows the frames that are on their way first. If it throws, call it again with a mode that
    // works.
    void configure(Mode mode, Size size);
    // The frame is of the configured mode and size.
    void send(const gl::Target& frame, const HdrMetadata& metadata, bool vsync);
    // Presents those that have arrived, and returns whether any are still on their way.
    bool presentArrived(GLuint64 waitNanoseconds);

private:
    void cross(const gl::Target& frame);
    void presentOldest();

    FlipChain chain_;
    bool mayReadBack_;
    std::optional<Interop> interop_;
    std::array<std::string, kModes.size()> whyReadsBack_;
    std::unique_ptr<Bridge> bridge_;
    Mode mode_ = Mode::sdr8;
    Size size_;
    int inFlight_ = 0;
    bool vsync_ = true;
};

}  // namespace hdrlab::dxgi
