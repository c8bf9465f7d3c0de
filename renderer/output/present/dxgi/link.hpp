// Everything that belongs to one Direct3D device: the way from a GL frame to the window.
#pragma once

#include <map>
#include <optional>

#include "renderer/output/present/dxgi/bridge.hpp"
#include "renderer/output/present/dxgi/crash_marker.hpp"
#include "renderer/output/present/dxgi/wgl_context.hpp"

namespace hdrlab::dxgi {

// Every call needs the GL context current, and may throw DisplayError.
class Link {
public:
    Link(const WglContext& gl, HWND window, Size size, const ContextOptions& options);
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;
    ~Link();

    const FlipChain& chain() const { return chain_; }
    // Empty if frames of this mode cross by interop. The first call for each format probes the
    // driver, which may crash, so ask only about modes that can be shown.
    const std::string& whyReadsBack(Mode mode);
    // What the user can do about that. It may be empty.
    const std::string& remedy() const { return remedy_; }

    // Shows the frames that are on their way first. If it throws, call it again with a mode that
    // works.
    void configure(Mode mode, Size size);
    // The frame is of the configured mode and size.
    void send(const gl::Target& frame, const HdrMetadata& metadata, bool vsync);
    // Presents those that have arrived, and returns whether any are still on their way.
    bool presentArrived(GLuint64 waitNanoseconds);

private:
    std::string probe(Mode mode);
    CrashMarker::Watch watchInterop() { return CrashMarker::Watch(interop_ ? &marker_ : nullptr); }
    void cross(const gl::Target& frame);
    void presentOldest();

    FlipChain chain_;
    CrashMarker marker_;
    bool mayReadBack_;
    std::string whyNoInterop_;  // Empty if it may be probed.
    std::string remedy_;
    std::optional<Interop> interop_;
    std::map<DXGI_FORMAT, std::string> whyReadsBack_;
    std::unique_ptr<Bridge> bridge_;
    Mode mode_ = Mode::sdr8;
    Size size_;
    int inFlight_ = 0;
    bool vsync_ = true;
};

}  // namespace hdrlab::dxgi
