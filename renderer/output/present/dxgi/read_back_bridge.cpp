#include <vector>

#include "renderer/output/present/dxgi/bridge.hpp"

namespace hdrlab::dxgi {
namespace {

class ReadBackBridge final : public Bridge {
public:
    ReadBackBridge(const FlipChain& chain, Mode mode, Size size)
        : chain_(chain),
          readBack_(layoutOf(mode)),
          rowBytes_(size.width * bytesPerPixel(mode)),
          pixels_(size_t{rowBytes_} * size.height) {}

    void send(const gl::Target& frame) override { readBack_.start(frame); }
    bool isReady(GLuint64 waitNanoseconds) const override {
        return readBack_.isReady(waitNanoseconds);
    }
    void receive(ID3D11Texture2D& into) override {
        readBack_.finish(pixels_);
        chain_.context().UpdateSubresource(&into, 0, nullptr, pixels_.data(), rowBytes_, 0);
    }

private:
    const FlipChain& chain_;
    gl::ReadBack readBack_;
    UINT rowBytes_;
    std::vector<uint8_t> pixels_;
};

}  // namespace

std::unique_ptr<Bridge> makeReadBackBridge(const FlipChain& chain, Mode mode, Size size) {
    return std::make_unique<ReadBackBridge>(chain, mode, size);
}

gl::ReadBack::Layout layoutOf(Mode mode) {
    if (mode == Mode::scrgb) return {GL_RGBA, GL_HALF_FLOAT, 8};
    if (mode == Mode::sdr8) return {GL_RGBA, GL_UNSIGNED_BYTE, 4};
    return {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 4};
}

}  // namespace hdrlab::dxgi
