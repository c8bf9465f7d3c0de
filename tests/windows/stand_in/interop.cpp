// The GL driver: WGL_NV_DX_interop2, its LUID and resets, by their specifications. What GL drew
// reaches Direct3D only when it is unlocked.
#include "tests/windows/stand_in/hook.hpp"

#include <list>
#include <map>
#include <string_view>

#include <epoxy/gl.h>

IMPORT_SLOT(wglGetProcAddress);

namespace hdrlab::test {
namespace {

struct Shared {
    ID3D11Texture2D* texture;
    GLuint name;
    D3D11_TEXTURE2D_DESC shape{};
    bool isLocked = false;
    int frames = 0;

    bool isFloat() const { return shape.Format == DXGI_FORMAT_R16G16B16A16_FLOAT; }
    bool isBytes() const { return shape.Format == DXGI_FORMAT_R8G8B8A8_UNORM; }
    GLint format() const { return isFloat() ? GL_RGBA16F : (isBytes() ? GL_RGBA8 : GL_RGB10_A2); }
    GLenum type() const {
        return isFloat() ? GL_HALF_FLOAT
                         : (isBytes() ? GL_UNSIGNED_BYTE : GL_UNSIGNED_INT_2_10_10_10_REV);
    }
};
std::list<Shared> objects;

// A driver's own work does not show in GL's state.
template <typename Work>
void withBound(GLuint texture, Work work) {
    GLint before = 0;
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &before);
    glBindTexture(GL_TEXTURE_2D, texture);
    work();
    glBindTexture(GL_TEXTURE_2D, before);
}

HANDLE registerObject(HANDLE /*device*/, void* texture, GLuint name, GLenum type, GLenum access) {
    standIn.inInterop("register");
    Shared& shared = objects.emplace_back(Shared{static_cast<ID3D11Texture2D*>(texture), name});
    shared.texture->lpVtbl->GetDesc(shared.texture, &shared.shape);
    standIn.sharedFormats.push_back(shared.shape.Format);
    standIn.require(
        shared.shape.Usage == D3D11_USAGE_DEFAULT && type == GL_TEXTURE_2D && access != 0,
        "GL draws only to a writable texture of default usage");
    withBound(name, [&] {
        glTexImage2D(GL_TEXTURE_2D, 0, shared.format(), static_cast<GLsizei>(shared.shape.Width),
                     static_cast<GLsizei>(shared.shape.Height), 0, GL_RGBA, shared.type(), nullptr);
    });
    return &shared;
}

BOOL unregisterObject(HANDLE /*device*/, HANDLE object) {
    const Shared& shared = *static_cast<Shared*>(object);
    standIn.require(!shared.isLocked && glIsTexture(shared.name) == GL_TRUE,
                    "unlock, then unregister, then delete");
    objects.remove_if([&](const Shared& each) { return &each == object; });
    return TRUE;
}

BOOL lock(HANDLE /*device*/, GLint /*count*/, HANDLE* object) {
    standIn.inInterop("lock");
    Shared& shared = *static_cast<Shared*>(*object);
    standIn.require(!shared.isLocked, "an object is locked once");
    shared.isLocked = standIn.interopLocks && !standIn.deviceIsLost;
    return shared.isLocked ? TRUE : FALSE;
}

BOOL unlock(HANDLE handle, GLint /*count*/, HANDLE* object) {
    Shared& shared = *static_cast<Shared*>(*object);
    standIn.require(shared.isLocked, "only a locked object is unlocked");
    shared.isLocked = false;
    const UINT rowBytes = shared.shape.Width * (shared.isFloat() ? 8 : 4);
    std::vector<uint8_t> pixels(size_t{rowBytes} * shared.shape.Height);
    if (standIn.interop == StandIn::Interop::stale && ++shared.frames > 1) return TRUE;
    if (standIn.interop != StandIn::Interop::black)
        withBound(shared.name,
                  [&] { glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, shared.type(), pixels.data()); });
    if (standIn.interop == StandIn::Interop::clamping && shared.isFloat()) {
        // The high byte of a half float is 0x3c at 1.
        for (size_t i = 1; i < pixels.size(); i += 2)
            pixels[i] = std::min<uint8_t>(pixels[i], 0x3c);
    }
    auto* device = static_cast<ID3D11Device*>(handle);
    Held<ID3D11DeviceContext> context;
    device->lpVtbl->GetImmediateContext(device, &context.object);
    context->UpdateSubresource(context.object, reinterpret_cast<ID3D11Resource*>(shared.texture), 0,
                               nullptr, pixels.data(), rowBytes, 0);
    return TRUE;
}

HANDLE openDevice(void* device) {
    standIn.inInterop("open");
    return device;
}

BOOL closeDevice(HANDLE /*device*/) {
    standIn.inInterop("close");
    standIn.require(objects.empty(), "objects are unregistered before their device is closed");
    return TRUE;
}

template <typename Function, typename Found>
Function as(Found found) {
    return reinterpret_cast<Function>(reinterpret_cast<void (*)()>(found));
}

decltype(&wglGetProcAddress) findInWine = nullptr;
bool askedForResets = false;  // Wine ignores the request.

HGLRC createContext(HDC dc, HGLRC shared, const int* attributes) {
    askedForResets = false;
    for (const int* pair = attributes; pair[0] != 0; pair += 2) {
        if (pair[0] == GL_RESET_NOTIFICATION_STRATEGY)
            askedForResets = pair[1] == GL_LOSE_CONTEXT_ON_RESET;
    }
    return as<decltype(&createContext)>(findInWine("wglCreateContextAttribsARB"))(dc, shared,
                                                                                  attributes);
}

// As GL_ARB_robustness has it, the context must have asked to be told, and is told once.
GLenum resetStatus() {
    if (!askedForResets || standIn.presents != standIn.resetsDriverAtPresent) return GL_NO_ERROR;
    standIn.resetsDriverAtPresent = -1;
    return GL_UNKNOWN_CONTEXT_RESET;
}

void getLuid(GLenum name, LUID* luid) {
    standIn.require(name == 0x9599 && standIn.glIsOn, "DEVICE_LUID_EXT needs its extension");
    *luid = {static_cast<DWORD>(kFirstLuid + standIn.glIsOn.value_or(0)), 0};
}

void hookGlStrings() {
    epoxy_glGetString = [](GLenum name) {
        if (name == GL_VENDOR && standIn.glVendor != nullptr)
            return reinterpret_cast<const GLubyte*>(standIn.glVendor);
        return as<PFNGLGETSTRINGPROC>(
            GetProcAddress(GetModuleHandleW(L"opengl32.dll"), "glGetString"))(name);
    };
    epoxy_glGetStringi = [](GLenum name, GLuint index) {
        if (name == GL_EXTENSIONS && index == 0 && standIn.glIsOn)
            return reinterpret_cast<const GLubyte*>("GL_EXT_memory_object_win32");
        return as<PFNGLGETSTRINGIPROC>(findInWine("glGetStringi"))(name, index);
    };
}

}  // namespace

void standInForInterop() {
    hookGlStrings();
    static const std::map<std::string_view, PROC> functions{
        {"wglGetExtensionsStringARB", as<PROC>(+[](HDC) {
             return "WGL_ARB_create_context_robustness WGL_NV_DX_interop WGL_NV_DX_interop2";
         })},
        {"wglCreateContextAttribsARB", as<PROC>(createContext)},
        {"glGetGraphicsResetStatusARB", as<PROC>(resetStatus)},
        {"glGetUnsignedBytevEXT", as<PROC>(getLuid)},
        {"wglDXOpenDeviceNV", as<PROC>(openDevice)},
        {"wglDXCloseDeviceNV", as<PROC>(closeDevice)},
        {"wglDXRegisterObjectNV", as<PROC>(registerObject)},
        {"wglDXUnregisterObjectNV", as<PROC>(unregisterObject)},
        {"wglDXLockObjectsNV", as<PROC>(lock)},
        {"wglDXUnlockObjectsNV", as<PROC>(unlock)}};
    findInWine = hook(importedwglGetProcAddress, [](LPCSTR name) {
        return standIn.interop != StandIn::Interop::absent && functions.contains(name)
                   ? functions.at(name)
                   : findInWine(name);
    });
}

}  // namespace hdrlab::test
