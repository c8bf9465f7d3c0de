// The two routes by which frames cross from GL to Direct3D.
#pragma once

#include <memory>

#include "renderer/output/gl/read_back.hpp"
#include "renderer/output/present/dxgi/flip_chain.hpp"

namespace hdrlab::dxgi {

// It carries frames of one mode and size, in order, and turns them over: Direct3D's first row is
// the top.
class Bridge {
public:
    Bridge() = default;
    Bridge(const Bridge&) = delete;
    Bridge& operator=(const Bridge&) = delete;
    virtual ~Bridge() = default;

    // It does not wait for the GPU.
    virtual void send(const gl::Target& frame) = 0;
    // These two are about the oldest frame that was sent. The second waits if it is not ready.
    virtual bool isReady(GLuint64 waitNanoseconds) const = 0;
    virtual void receive(ID3D11Texture2D& into) = 0;
};

// Through the CPU's memory. It holds several frames.
std::unique_ptr<Bridge> makeReadBackBridge(const FlipChain& chain, Mode mode, Size size);

// The layout in which GL's pixels are those of the mode's DXGI format.
gl::ReadBack::Layout layoutOf(Mode mode);

// WGL_NV_DX_interop2 on one device. Its bridges hold one frame, and must end before it does.
class Interop {
public:
    // The driver must list the extension. Throws DisplayError if it cannot open the device.
    explicit Interop(const FlipChain& chain);
    Interop(const Interop&) = delete;
    Interop& operator=(const Interop&) = delete;
    ~Interop();

    std::unique_ptr<Bridge> makeBridge(Mode mode, Size size) const;
    // Throws DisplayError unless known pixels arrive unchanged. On some laptops every call
    // succeeds, and the picture is black.
    void verify(Mode mode) const;

private:
    class SharedTexture;

    const FlipChain& chain_;
    HANDLE(WINAPI* registerObject_)(HANDLE, void*, GLuint, GLenum, GLenum) = nullptr;
    BOOL(WINAPI* unregisterObject_)(HANDLE, HANDLE) = nullptr;
    BOOL(WINAPI* lock_)(HANDLE, GLint, HANDLE*) = nullptr;
    BOOL(WINAPI* unlock_)(HANDLE, GLint, HANDLE*) = nullptr;
    BOOL(WINAPI* close_)(HANDLE) = nullptr;
    HANDLE device_ = nullptr;
};

}  // namespace hdrlab::dxgi
