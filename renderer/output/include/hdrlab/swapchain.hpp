/// \file
/// HDR on your window: the GL context, the backbuffer, and telling the desktop what is in it.
///
///     glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
///     GLFWwindow* window = glfwCreateWindow(1280, 720, "My game", nullptr, nullptr);
///     hdrlab::Swapchain swapchain(window);
///     hdrlab::OutputPass output;
///
///     while (!glfwWindowShouldClose(window)) {
///         glfwPollEvents();
///         const hdrlab::Backbuffer backbuffer = swapchain.beginFrame();
///         const GLuint scene = drawMyScene(backbuffer.size);  // RGBA16F; 1.0 is paper white.
///         output.draw(scene, {.exposureStops = 0.5f}, backbuffer);
///         swapchain.present();
///     }
///
/// That needs the CMake target hdrlab::output. With a NativeWindow in place of GLFW's, link
/// hdrlab::swapchain, which needs no GLFW.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include <hdrlab/display.hpp>
#include <hdrlab/error.hpp>

struct GLFWwindow;

namespace hdrlab {

/// How frames cross from GL to the DXGI swap chain on Windows. A crash in interop leaves a file in
/// %LOCALAPPDATA%\hdrlab\interop-crashes, and `automatic` then reads back until the driver changes
/// or `interop` has worked.
enum class FrameRoute {
    automatic,  ///< Interop where known pixels show that it works, and otherwise read-back.
    interop,    ///< On the GPU, by WGL_NV_DX_interop2. The Swapchain throws if that does not work.
    readBack,   ///< Through the CPU's memory. Offer it to users whose driver misbehaves in interop.
};

/// Microsoft advises against sending HDR metadata, as monitors treat it in different ways.
#ifdef _WIN32
inline constexpr bool kSendsMetadataByDefault = false;
#else
inline constexpr bool kSendsMetadataByDefault = true;
#endif

struct ContextOptions {
    /// The least OpenGL version that you need. You get at least 3.3.
    int glMajor = 3;
    int glMinor = 0;
    bool compatibilityProfile = false;
    /// A debug context. Install your own KHR_debug callback. On Windows it also gets the messages
    /// of Direct3D's debug layer, where that is installed.
    bool debug = false;
    /// Other systems ignore it.
    FrameRoute route = FrameRoute::automatic;
};

/// A window of SDL, Qt or your own code. Fill in the handles of one window system, and leave the
/// rest null. Nothing else may draw to the window, so ask its library for no GL or Vulkan.
struct NativeWindow {
    void* waylandDisplay = nullptr;  ///< wl_display*
    void* waylandSurface = nullptr;  ///< wl_surface*
    void* x11Display = nullptr;      ///< Xlib's Display*
    unsigned long x11Window = 0;
    void* hwnd = nullptr;
    /// Only for a program that waits for events and calls Swapchain::poll(). It should end the next
    /// wait, by posting an empty event. It is called from within the swap chain's own calls.
    std::function<void()> wake{};
};

/// The content light levels of CTA-861.3, in nits.
struct LightLevels {
    float maxCll = 0;   ///< The largest of each pixel's largest Rec.2020 channel.
    float maxFall = 0;  ///< The mean of the same.
    bool operator==(const LightLevels&) const = default;
};

/// What your frames hold, in nits on the display.
struct FrameMetadata {
    /// The curve that you would like for the SDR modes. The Backbuffer says which to use.
    SdrTransfer sdrTransfer = SdrTransfer::srgb;
    /// The widest colours in them: OutputOptions::gamut, if you narrow that.
    Gamut gamut = Gamut::rec2020;
    /// The peak that you tone map to, which the Backbuffer repeats. Without it, the display's.
    std::optional<float> peakNits{};
    /// Whether the gamut, the peak and the levels are sent as HDR metadata (SMPTE ST 2086), so that
    /// the desktop need not guess how to tone map.
    bool sendsMetadata = kSendsMetadataByDefault;
    /// Keep them steady: some monitors flicker when their metadata changes.
    std::optional<LightLevels> levels{};
    /// How far the frames go, if that is beyond the peak on purpose, as test patterns are.
    std::optional<float> brightestNits{};
    bool operator==(const FrameMetadata&) const = default;
};

class GlContext;
struct WindowHost;

/// A second GL context, for a loading thread. It shares textures, buffers and programs with the
/// swap chain's, but as always in GL, not framebuffers or vertex arrays. Release it, and then
/// destroy it on the main thread, before the Swapchain that made it.
class SharedContext {
public:
    SharedContext(SharedContext&&) noexcept;
    SharedContext& operator=(SharedContext&&) noexcept;
    ~SharedContext();

    /// On the calling thread. Throws DisplayError if another thread has it.
    void makeCurrent();
    /// Blocks until its GL commands are done, so that other contexts see what they made, and then
    /// takes it off the calling thread. It does nothing if this thread does not have it.
    void release();

private:
    friend class Swapchain;
    explicit SharedContext(std::shared_ptr<GlContext> parent);
    std::shared_ptr<GlContext> parent_;
    std::unique_ptr<GlContext> context_;
};

/// Use it on the thread that handles your window's events, and on no other. All windows share one
/// GL context, which the first Swapchain makes, so your textures and an OutputPass work in each of
/// them. The context outlives every change of mode. No call changes your GL state.
///
/// A call that names no error and no wait has none. Wherever one throws DisplayError, that is a
/// DisplayLost if the desktop has gone, or a Wayland compositor has not answered for 10 seconds.
class Swapchain {
public:
    /// `window` must have been made with GLFW_CLIENT_API set to GLFW_NO_API. Leaves the context
    /// current, in the best mode. Once the window is destroyed or GLFW terminated, the swap
    /// chain may only be destroyed, and that before any new glfwInit().
    ///
    /// Blocks while it starts the driver and asks the desktop about the display. Throws
    /// DisplayError if there is no such GL, or a side is over 32,767 pixels. Throws
    /// std::invalid_argument if the window is null, or has a context or a swap chain already.
    explicit Swapchain(GLFWwindow* window, const ContextOptions& options = {});
    /// The same for any other window, whose size in pixels you give here and to each beginFrame().
    /// Destroy the swap chain before the window. It also throws std::invalid_argument unless the
    /// handles are those of exactly one window system.
    Swapchain(const NativeWindow& window, Size size, const ContextOptions& options = {});
    /// With no window or display. Every mode can be set, and its backbuffer is a texture of the
    /// true format, to be read back. These share a context of their own. Blocks while it starts the
    /// driver, and throws DisplayError if there is no such GL.
    static Swapchain headless(Size size, const ContextOptions& options = {});

    Swapchain(Swapchain&&) noexcept;
    Swapchain& operator=(Swapchain&&) noexcept;
    /// The last one takes the context, and all GL objects, with it.
    ~Swapchain();

    /// Whether this build of the library has Wayland, which real HDR needs on Linux. A GLFW window
    /// also needs GLFW 3.4 for that.
    static bool supportsWayland();

    /// For a GL loader, in place of glfwGetProcAddress, once there is a swap chain. The first has
    /// the type that glad 2 takes, and the second the type that glad 1 takes.
    using GlFunction = void (*)();
    static GlFunction glFunction(const char* name);
    static void* glProcAddress(const char* name);

    /// Leaves the swap chain's own context current. Blocks while the driver makes the new one, and
    /// throws DisplayError if it cannot.
    SharedContext sharedContext();

    /// It changes as the window moves, or the user changes the desktop's settings.
    const DisplayCapabilities& capabilities() const;
    /// The mode of the surface that it really has.
    Mode mode() const;
    /// What the desktop is told that the latest frame's numbers mean, in words, for a bug report.
    std::string tag() const;

    /// Call this and setMetadata() between frames. std::nullopt, as at the start, takes the best
    /// mode that works, and follows the display from then on.
    ///
    /// Blocks while it makes the new surface. If the mode is not native or the swap fails, it
    /// throws DisplayError with the cause, and the previous mode stays, or if that fails too, sdr8.
    /// Throws std::invalid_argument for a value that is not a Mode.
    void setMode(std::optional<Mode> mode);
    /// It replaces every field, and holds until the next call. Throws std::invalid_argument for a
    /// value that is not in its enum.
    void setMetadata(const FrameMetadata& metadata);

    /// Makes the context current on this window, and catches up with its size and its display.
    /// The result holds until present(). With several windows, finish one frame before you begin
    /// the next. The backbuffer has no depth, stencil or multisampling.
    ///
    /// Blocks only after the size or the display has changed. Throws DisplayError if the size is
    /// too large for GL, or the driver fails.
    Backbuffer beginFrame(Size size);
    /// The same with the size that GLFW gives, or that a headless swap chain was made with, or
    /// that you last gave for a NativeWindow.
    Backbuffer beginFrame();
    /// Shows the frame. It takes the place of glfwSwapBuffers and glfwSwapInterval.
    ///
    /// With vsync it blocks until the display wants a frame. A hidden window may wait for a second,
    /// so give only one of several windows vsync. Without it, it blocks only if the GPU or the
    /// desktop is some frames behind. Throws DisplayError if the frame cannot be shown.
    void present(bool vsync = true);

    /// For programs that draw only when something has changed: call it after waiting for events.
    /// Brings capabilities() up to date, and returns true if the window may need a new frame. A
    /// frame that is being read back ends the wait, and is shown by this call.
    ///
    /// Blocks after the display has changed, and for under a millisecond while a frame is being
    /// read back. Throws DisplayError if that frame cannot be shown.
    bool poll();

private:
    class State;
    explicit Swapchain(std::unique_ptr<State> state);
    static Swapchain open(WindowHost host, const ContextOptions& options);
    std::unique_ptr<State> state_;
};

}  // namespace hdrlab
