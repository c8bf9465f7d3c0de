#include "renderer/output/present/dxgi/wgl_context.hpp"

#include <algorithm>
#include <array>

#include <epoxy/gl.h>

namespace hdrlab::dxgi {
namespace {

// From WGL_ARB_create_context.
constexpr int kMajorVersion = 0x2091;
constexpr int kMinorVersion = 0x2092;
constexpr int kFlags = 0x2094;
constexpr int kProfileMask = 0x9126;
// From WGL_ARB_create_context_robustness.
constexpr int kResetStrategy = 0x8256;
constexpr int kLoseContextOnReset = 0x8252;

int versionOf(const ContextOptions& options) {
    return std::max(10 * options.glMajor + options.glMinor, 33);
}

[[noreturn]] void failWithoutGl(const ContextOptions& options) {
    throw DisplayError(fmt::format(
        "there is no OpenGL {}.{} here; install the GPU's own driver, or with no GPU, put Mesa's "
        "opengl32.dll and the DLLs that come with it beside the program",
        versionOf(options) / 10, versionOf(options) % 10));
}

std::string_view glText(GLenum name) {
    const auto* text = reinterpret_cast<const char*>(glGetString(name));
    return text != nullptr ? text : "";
}

UINT vendorIdOf(std::string_view vendor) {
    if (vendor.starts_with("NVIDIA")) return 0x10de;
    if (vendor.starts_with("ATI") || vendor.starts_with("AMD")) return 0x1002;
    return vendor.starts_with("Intel") ? 0x8086 : 0;
}

HWND makeHiddenWindow() {
    const WNDCLASSW kind{.style = CS_OWNDC,
                         .lpfnWndProc = DefWindowProcW,
                         .hInstance = GetModuleHandleW(nullptr),
                         .lpszClassName = L"hdrlab GL"};
    RegisterClassW(&kind);  // It fails harmlessly from the second time on.
    return CreateWindowExW(0, kind.lpszClassName, L"", WS_POPUP | WS_CLIPSIBLINGS | WS_CLIPCHILDREN,
                           0, 0, 1, 1, nullptr, nullptr, kind.hInstance, nullptr);
}

}  // namespace

std::shared_ptr<WglContext> WglContext::shared(Use use, const ContextOptions& options) {
    static std::array<std::weak_ptr<WglContext>, 2> made;
    std::weak_ptr<WglContext>& slot = made[static_cast<size_t>(use)];
    std::shared_ptr<WglContext> context = slot.lock();
    if (!context) slot = context = std::make_shared<WglContext>(options, nullptr);
    context->makeCurrent();
    if (epoxy_gl_version() < versionOf(options))
        throw DisplayError(
            "the first swap chain made a context of an older OpenGL than this one asks for");
    return context;
}

WglContext::WglContext(const ContextOptions& options, HGLRC sharesWith)
    : options_(options), window_(makeHiddenWindow()) {
    if (!window_) throw DisplayError("Windows gives this process no window to run OpenGL on");
    dc_ = GetDC(window_.get());
    const PIXELFORMATDESCRIPTOR format{
        .nSize = sizeof(format),
        .nVersion = 1,
        .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
        .iPixelType = PFD_TYPE_RGBA,
        .cColorBits = 24};
    if (SetPixelFormat(dc_, ChoosePixelFormat(dc_, &format), &format) == FALSE)
        failWithoutGl(options);

    // Only a context of the old kind can be asked for the function that makes a new one.
    adopt(wglCreateContext(dc_));
    const auto create = functionAs<HGLRC(WINAPI*)(HDC, HGLRC, const int*)>(
        wglGetProcAddress("wglCreateContextAttribsARB"));
    if (!context_ || create == nullptr) failWithoutGl(options);
    const bool tellsOfResets = hasExtension("WGL_ARB_create_context_robustness");
    const std::array attributes{kMajorVersion,
                                versionOf(options) / 10,
                                kMinorVersion,
                                versionOf(options) % 10,
                                kFlags,
                                options.debug ? 1 : 0,
                                kProfileMask,
                                options.compatibilityProfile ? 2 : 1,
                                tellsOfResets ? kResetStrategy : 0,  // 0 ends the list.
                                kLoseContextOnReset,
                                0};
    adopt(create(dc_, sharesWith, attributes.data()));
    if (!context_) failWithoutGl(options);
    if (tellsOfResets)
        resetStatus_ =
            functionAs<decltype(resetStatus_)>(wglGetProcAddress("glGetGraphicsResetStatusARB"));
}

void WglContext::adopt(HGLRC context) {
    context_.reset(context);
    if (context_) makeCurrent();
}

void WglContext::makeCurrent() const {
    if (isCurrent()) return;
    if (wglMakeCurrent(dc_, context_.get()) == FALSE)
        throw DisplayError(fmt::format("wglMakeCurrent failed with error {}", GetLastError()));
}

void WglContext::requireAlive() {
    // The driver says so only until the reset is over.
    isLost_ = isLost_ || (resetStatus_ != nullptr && resetStatus_() != GL_NO_ERROR);
    if (isLost_) throw ContextLost("the graphics driver was reset, and the GL context was lost");
}

bool WglContext::hasExtension(std::string_view name) const {
    const auto list =
        functionAs<const char*(WINAPI*)(HDC)>(wglGetProcAddress("wglGetExtensionsStringARB"));
    const char* names = list != nullptr ? list(dc_) : nullptr;
    return names != nullptr &&
           fmt::format(" {} ", names).find(fmt::format(" {} ", name)) != std::string::npos;
}

Gpu WglContext::gpu() {
    Gpu gpu{.vendorId = vendorIdOf(glText(GL_VENDOR))};
    const auto getBytes =
        functionAs<void(WINAPI*)(GLenum, void*)>(wglGetProcAddress("glGetUnsignedBytevEXT"));
    if (getBytes != nullptr && epoxy_has_gl_extension("GL_EXT_memory_object_win32"))
        getBytes(GL_DEVICE_LUID_EXT, &gpu.luid.emplace());
    return gpu;
}

std::string WglContext::driverName() {
    return fmt::format("{} {}", glText(GL_RENDERER), glText(GL_VERSION));
}

}  // namespace hdrlab::dxgi
