/// \file
/// HDR on a stock GLFW window: the GL context, the backbuffer, and telling the desktop what is in
/// it.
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
#pragma once

#include <memory>
#include <optional>

#include <hdrlab/display.hpp>
#include <hdrlab/error.hpp>

struct GLFWwindow;

namespace hdrlab {

/// How frames cross from GL to the DXGI swap chain on Windows.
enum class FrameRoute {
    automatic,  ///< Interop where known pixels show that it works, and otherwise read-back.
    interop,    ///< On the GPU, by WGL_NV_DX_interop2. The Swapchain throws if that does not work.
    readBack,   ///< Through the CPU's memory. Offer it to users whose driver crashes in interop.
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

/// Use it on the main thread only, as with GLFW's windows. All windows share one GL context, which
/// the first Swapchain makes, so your textures and an OutputPass work in each of them. The context
/// outlives every change of mode. No call changes your GL state.
///
/// Any call may throw DisplayError, or DisplayLost if the desktop has gone.
class Swapchain {
public:
    /// `window` must have been made with GLFW_CLIENT_API set to GLFW_NO_API. Leaves the context
    /// current, in the best mode. Once the window is destroyed or GLFW terminated, the swap
    /// chain may only be destroyed, and that before any new glfwInit().
    explicit Swapchain(GLFWwindow* window, const ContextOptions& options = {});
    /// With no window, and no need of GLFW or a display. Every mode can be set, and its backbuffer
    /// is a texture of the true format, to be read back. These share a context of their own.
    static Swapchain headless(Size size, const ContextOptions& options = {});

    Swapchain(Swapchain&&) noexcept;
    Swapchain& operator=(Swapchain&&) noexcept;
    ~Swapchain();

    /// Whether this build of the library has Wayland, which real HDR needs on Linux.
    static bool supportsWayland();

    /// For a GL loader such as glad, in place of glfwGetProcAddress.
    using GlFunction = void (*)();
    static GlFunction glFunction(const char* name);

    /// It changes as the window moves, or the user changes the desktop's settings.
    const DisplayCapabilities& capabilities() const;
    /// The mode of the surface that it really has.
    Mode mode() const;
    /// What the desktop is told that the latest frame's numbers mean, in words, for a bug report.
    std::string tag() const;

    /// Call this and setMetadata() between frames. If the mode is not native or the swap fails, it
    /// throws DisplayError with the cause, and the previous mode stays, or if that fails too, sdr8.
    /// std::nullopt, as at the start, takes the best mode that works, and follows the display from
    /// then on.
    void setMode(std::optional<Mode> mode);
    /// It replaces every field, and holds until the next call.
    void setMetadata(const FrameMetadata& metadata);

    /// Makes the context current on this window, and catches up with its size and its display.
    /// The result holds until present(). With several windows, finish one frame before you begin
    /// the next. The backbuffer has no depth, stencil or multisampling.
    Backbuffer beginFrame();
    /// The same, if you have laid the frame out for a size that GLFW gave you earlier.
    Backbuffer beginFrame(Size size);
    /// Shows the frame. It takes the place of glfwSwapBuffers and glfwSwapInterval. With vsync, a
    /// hidden window may wait for a second, so give only one of several windows vsync.
    void present(bool vsync = true);

    /// For programs that draw only when something has changed: call it after glfwWaitEvents().
    /// Brings capabilities() up to date, and returns true if the window may need a new frame. A
    /// frame that is being read back ends the wait, and is shown by this call.
    bool poll();

private:
    class State;
    explicit Swapchain(std::unique_ptr<State> state);
    std::unique_ptr<State> state_;
};

}  // namespace hdrlab
