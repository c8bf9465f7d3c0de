// `capture` on programs that others wrote, and on hdrlab's own window.
#include "tests/renderer/capture/fixture.hpp"
#include "tests/support/compositor.hpp"

namespace hdrlab::test {
namespace {

constexpr std::array kBarNits{0.1, 1.0, 10.0, 100.0, 203.0, 1000.0, 4000.0};
constexpr glm::ivec2 kBarsSize{64 * kBarNits.size(), 128};

class VirtualDisplayProgram : public VirtualDisplay {
protected:
    // A PQ PNG. Returns the nits of its bars, which rounding to 10 bits has moved a little.
    std::vector<double> writeBars() const {
        Grid<glm::vec3> bars({kBarNits.size(), 2});
        std::vector<double> nits;
        for (size_t i = 0; i < kBarNits.size(); ++i) {
            nits.push_back(
                reference::nitsOfPq(std::round(1023 * reference::pq(kBarNits[i])) / 1023));
            bars.row(0)[i] = bars.row(1)[i] = glm::vec3(static_cast<float>(nits.back()));
        }
        writeExr(folder / "bars.exr", bars);
        runTool(hdrlabCommand(Words{"render", "--mode", "pq", "--out", png} + untouched()));
        return nits;
    }

    Words untouched() const {
        return {folder / "bars.exr",
                "--input-nits",
                "1",
                "--tonemap",
                "none",
                "--peak-nits",
                "4100",
                "--dither",
                "off",
                "--size",
                fmt::format("{}x{}", kBarsSize.x, kBarsSize.y)};
    }

    static void expectBars(const Captured& captured, const std::vector<double>& nits,
                           double tolerance = 0.01) {
        ASSERT_EQ(captured.status, 0) << captured.err;
        ASSERT_EQ(captured.image.pixels.size(), kBarsSize);
        double worst = 0;
        for (size_t i = 0; i < nits.size(); ++i) {
            const glm::dvec3 error = glm::abs(
                glm::dvec3(captured.nitsAt(64 * static_cast<int>(i) + 32, 64)) / nits[i] - 1.0);
            worst = std::max({worst, error.r, error.g, error.b});
        }
        std::printf("within %.2f%%\n", 100 * worst);
        EXPECT_LT(worst, tolerance) << captured.out;
    }

    Words mpv(const Words& flags) const {
        return Words{"mpv",      "--no-config",  "--image-display-duration=inf",
                     "--osc=no", "--gpu-sw=yes", "--vo=gpu-next",
                     png} +
               flags;
    }

    std::string png = folder / "bars.png";
    // A first run compiles its shaders, which can take longer than the default waits.
    const Words patient{"--peak-nits", "10000", "--timeout", "280"};
};

TEST_F(VirtualDisplayProgram, MpvShowsKnownNits) {
    SKIP_WITHOUT("mpv");
    const char* driver = std::getenv("HDRLAB_VULKAN_DRIVER");
    if (driver == nullptr || *driver == 0)
        GTEST_SKIP() << "there is no Vulkan driver here that knows Wayland's colour management";
    const std::vector<double> nits = writeBars();
    const Captured c = captureProgram(mpv({"--gpu-api=vulkan", "--target-colorspace-hint=yes",
                                           "--dither=no", "--tone-mapping=clip"}),
                                      patient + Words{"--keep-drivers"},
                                      {std::string("VK_DRIVER_FILES=") + driver});
    expectBars(c, nits);
    EXPECT_EQ(c.json["surfaces"].back()["description"]["transfer"], "st2084_pq");
}

TEST_F(VirtualDisplayProgram, MpvOnOpenGlOrOnAnOldMesaIsSdrAndTheReasonIsGiven) {
    SKIP_WITHOUT("mpv");
    SKIP_WITHOUT_COMPOSITORS();
    writeBars();
    const Captured gl =
        captureProgram(mpv({"--gpu-api=opengl", "--target-colorspace-hint=no"}), patient);
    EXPECT_CONTAINS(gl.json["findings"].dump(), "It draws with OpenGL");
    // Debian 13's own Mesa is 25.0.
    if (std::getenv("HDRLAB_HDR_OUTPUTS") != nullptr ||
        !contains(readText("/etc/os-release"), "VERSION_ID=\"13\""))
        return;
    const Captured old =
        captureProgram(mpv({"--gpu-api=vulkan", "--target-colorspace-hint=yes"}), patient);
    EXPECT_CONTAINS(old.json["findings"].dump(), "Mesa that is too old");
}

TEST_F(VirtualDisplayProgram, Gtk4ShowsKnownNits) {
    SKIP_WITHOUT("gtk4-image-tool");
    if (std::getenv("HDRLAB_HDR_OUTPUTS") == nullptr) GTEST_SKIP() << "run scripts/test --newest";
    const std::vector<double> nits = writeBars();
    const Words viewer{"gtk4-image-tool", "show", "--undecorated", png};
    expectBars(captureProgram(viewer, patient, {"GDK_DEBUG=color-mgmt"}), nits);
    EXPECT_CONTAINS(captureProgram(viewer, patient).json["findings"].dump(),
                    "GDK_DEBUG=color-mgmt");
}

TEST_F(VirtualDisplayProgram, Sdl3ShowsKnownNits) {
    if (std::getenv("HDRLAB_HDR_OUTPUTS") == nullptr) GTEST_SKIP() << "run scripts/test --newest";
    // SDL's 1.0 is the desktop's white.
    Words bars{builtFile("tests/sdl_bars")};
    for (const double nits : kBarNits) bars.push_back(fmt::format("{}", nits / 203));
    expectBars(captureProgram(bars, patient), {kBarNits.begin(), kBarNits.end()});
}

TEST_F(VirtualDisplayProgram, WestonsDemoShowsAColourFromASinglePixelBuffer) {
    SKIP_WITHOUT("weston-color");
    const Captured c = captureProgram(
        {"weston-color", "-R", "0.5", "-G", "0.25", "-B", "0", "-t", "linear", "-p", "bt2020"});
    ASSERT_EQ(c.status, 0) << c.err;
    const glm::ivec2 middle = c.image.pixels.size() / 2;
    EXPECT_LT(glm::distance(c.nitsAt(middle.x, middle.y), {101.5, 50.75, 0}), 0.2) << c.out;
}

#ifdef HDRLAB_WINDOW_HAS_WAYLAND
TEST_F(VirtualDisplayProgram, HdrlabsOwnWindowShowsKnownNitsAndGetsNoWarning) {
    const std::vector<double> nits = writeBars();
    for (const char* mode : {"pq", "scrgb"}) {
        const Captured c = captureProgram(
            hdrlabCommand(untouched() + Words{"--no-panel", "--mode", mode, "--frames", "2"}),
            patient + Words{"--strict", "--paper-white", "300", "--after", "280"});
        expectBars(c, nits, 0.002);
    }
}
#endif

}  // namespace
}  // namespace hdrlab::test
