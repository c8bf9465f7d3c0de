#include <algorithm>
#include <array>
#include <vector>

#include <glm/vec3.hpp>

#include "renderer/output/gl/state_guard.hpp"
#include "renderer/output/present/dxgi/bridge.hpp"

namespace hdrlab::dxgi {
namespace {

constexpr GLenum kAccessReadWrite = 1;  // WGL_ACCESS_READ_WRITE_NV.

template <typename Function>
void load(Function& function, const char* name) {
    function = functionAs<Function>(wglGetProcAddress(name));
    if (function == nullptr) throw DisplayError(fmt::format("the driver has no {}", name));
}

ComPtr<ID3D11Texture2D> makeTexture(const FlipChain& chain, Mode mode, Size size,
                                    D3D11_TEXTURE2D_DESC description) {
    description.Width = size.width;
    description.Height = size.height;
    description.MipLevels = description.ArraySize = description.SampleDesc.Count = 1;
    description.Format = formatOf(mode);
    ComPtr<ID3D11Texture2D> texture;
    check(chain.device().CreateTexture2D(&description, nullptr, &texture), "CreateTexture2D");
    return texture;
}

// Each of 16 cells and each channel differs from the others, so any swap or flip shows. In scRGB
// they go far above 1 and below 0, so a clamp shows too.
gl::Target knownPixels(Mode mode, Size size, float brightest) {
    const gl::StateGuard guard;
    gl::Target target(gl::formatOf(mode), {size.width, size.height});
    glEnable(GL_SCISSOR_TEST);
    target.canvas().bind();
    const glm::vec3 tint =
        mode == Mode::scrgb ? glm::vec3(125, 1, -0.5f) : 1.0f / glm::vec3(1, 3, 7);
    const glm::ivec2 cell = target.canvas().size / 4;
    for (int i = 0; i < 16; ++i) {
        const glm::vec3 rgb = tint * brightest * static_cast<float>(i + 1) / 16.0f;
        glScissor(i % 4 * cell.x, i / 4 * cell.y, cell.x, cell.y);
        glClearBufferfv(GL_COLOR, 0, std::array{rgb.r, rgb.g, rgb.b, 1.0f}.data());
    }
    return target;
}

// Top row first, as both are read.
bool holdsTheSame(const FlipChain& chain, ID3D11Texture2D& staged, const gl::Target& frame,
                  Mode mode) {
    const glm::ivec2 size = frame.canvas().size;
    const ptrdiff_t rowBytes = ptrdiff_t{size.x} * bytesPerPixel(mode);
    std::vector<uint8_t> expected(rowBytes * size.y);
    gl::ReadBack readBack(layoutOf(mode));
    readBack.start(frame);
    readBack.finish(expected);

    D3D11_MAPPED_SUBRESOURCE mapped{};
    check(chain.context().Map(&staged, 0, D3D11_MAP_READ, 0, &mapped), "Map");
    bool isSame = true;
    for (ptrdiff_t y = 0; y < size.y; ++y) {
        const auto* row = static_cast<const uint8_t*>(mapped.pData) + y * mapped.RowPitch;
        isSame = isSame && std::equal(row, row + rowBytes, expected.begin() + y * rowBytes);
    }
    chain.context().Unmap(&staged, 0);
    return isSame;
}

}  // namespace

// A texture of our own is shared, and copied to the backbuffer. Sharing the backbuffer itself
// flickers.
class Interop::SharedTexture final : public Bridge {
public:
    SharedTexture(const Interop& interop, Mode mode, Size size)
        : interop_(interop),
          texture_(makeTexture(interop.chain_, mode, size,
                               {.Usage = D3D11_USAGE_DEFAULT,
                                .BindFlags = D3D11_BIND_RENDER_TARGET | D3D11_BIND_SHADER_RESOURCE,
                                .MiscFlags = D3D11_RESOURCE_MISC_SHARED})),
          object_(interop.registerObject_(interop.device_, texture_.Get(), name_.name(),
                                          GL_TEXTURE_2D, kAccessReadWrite)) {
        if (object_ == nullptr) throw DisplayError("the driver refuses to share the texture");
    }
    ~SharedTexture() override { interop_.unregisterObject_(interop_.device_, object_); }

    // GL may touch it only while it is locked, and Direct3D only while it is not.
    void send(const gl::Target& frame) override {
        if (interop_.lock_(interop_.device_, 1, &object_) == FALSE)
            throw DisplayError("the driver cannot lock the shared texture");
        const bool wasDrawn = blitTurnedOver(frame.canvas());
        if (interop_.unlock_(interop_.device_, 1, &object_) == FALSE)
            throw DisplayError("the driver cannot unlock the shared texture");
        if (!wasDrawn) throw DisplayError("GL cannot draw to the shared texture");
    }
    bool isReady(GLuint64 /*waitNanoseconds*/) const override { return true; }
    void receive(ID3D11Texture2D& into) override {
        interop_.chain_.context().CopyResource(&into, texture_.Get());
    }

private:
    bool blitTurnedOver(const gl::Canvas& frame) const {
        const gl::StateGuard guard;
        const glm::ivec2 size = frame.size;
        glBindFramebuffer(GL_READ_FRAMEBUFFER, frame.framebuffer);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer_.name());
        glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                               name_.name(), 0);
        if (glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) return false;
        glBlitFramebuffer(0, 0, size.x, size.y, 0, size.y, size.x, 0, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
        return true;
    }

    const Interop& interop_;
    ComPtr<ID3D11Texture2D> texture_;
    gl::Handle<gl::Kind::texture> name_;
    gl::Handle<gl::Kind::framebuffer> framebuffer_;
    HANDLE object_;
};

Interop::Interop(const FlipChain& chain) : chain_(chain) {
    HANDLE(WINAPI * open)(void*) = nullptr;
    load(open, "wglDXOpenDeviceNV");
    load(close_, "wglDXCloseDeviceNV");
    load(registerObject_, "wglDXRegisterObjectNV");
    load(unregisterObject_, "wglDXUnregisterObjectNV");
    load(lock_, "wglDXLockObjectsNV");
    load(unlock_, "wglDXUnlockObjectsNV");
    device_ = open(&chain.device());
    if (device_ == nullptr) throw DisplayError("the driver cannot share with this Direct3D device");
}

Interop::~Interop() {
    close_(device_);
}

std::unique_ptr<Bridge> Interop::makeBridge(Mode mode, Size size) const {
    return std::make_unique<SharedTexture>(*this, mode, size);
}

void Interop::verify(Mode mode) const {
    constexpr Size kSize{256, 128};
    const auto arrived =
        makeTexture(chain_, mode, kSize,
                    {.Usage = D3D11_USAGE_STAGING, .CPUAccessFlags = D3D11_CPU_ACCESS_READ});
    SharedTexture bridge(*this, mode, kSize);
    // A second frame shows a driver that goes on giving the first.
    for (const float brightest : {1.0f, 0.6f}) {
        const gl::Target known = knownPixels(mode, kSize, brightest);
        bridge.send(known);
        bridge.receive(*arrived.Get());
        if (!holdsTheSame(chain_, *arrived.Get(), known, mode))
            throw DisplayError("known pixels did not cross WGL_NV_DX_interop2 unchanged");
    }
}

}  // namespace hdrlab::dxgi
