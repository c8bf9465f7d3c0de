// A window on the stand-in, and a check of the light that reaches its swap chain.
#pragma once

#include <cstring>
#include <mutex>

#define GLFW_EXPOSE_NATIVE_WIN32
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>
#include <glm/gtc/packing.hpp>

#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/plain_gl.hpp"
#include "tests/windows/stand_in/stand_in.hpp"

namespace hdrlab::test {

// DXGI_FORMAT and DXGI_COLOR_SPACE_TYPE for each mode, from Microsoft's lists.
constexpr std::array<std::pair<unsigned, unsigned>, kModes.size()> kDxgiNumbers{
    {{28, 0}, {24, 0}, {10, 1}, {24, 12}}};

// Linear Rec.709. The first two are the bottom row.
inline const std::vector<glm::vec3> kQuarters{
    glm::vec3(0.18f), {0.75f, 0.25f, 0.125f}, glm::vec3(4), kRec2020Green};

constexpr double kPatienceSeconds = 120;

inline GLFWwindow* windowOnStandIn() {
    static std::once_flag once;
    std::call_once(once, [] {
        standInForDisplays();
        standInForSwapChains();
        standInForInterop();
    });
    standIn = {};
    glfwInit();
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    return glfwCreateWindow(200, 120, "test", nullptr, nullptr);
}

class Dxgi : public testing::Test {
protected:
    void SetUp() override {
        // Tests run side by side, and one's crash marker must not reach another.
        SetEnvironmentVariableA("LOCALAPPDATA", localData.path().c_str());
        window = windowOnStandIn();
        ASSERT_NE(window, nullptr);
    }
    void TearDown() override {
        output.reset();
        swapchain.reset();
        glfwTerminate();
        EXPECT_EQ(standIn.misuse, std::vector<std::string>{});
    }

    void open(const ContextOptions& options = {}, const NativeWindow* handles = nullptr) {
        swapchain.reset();
        swapchain = handles != nullptr ? Swapchain(*handles, {100, 60}, options)
                                       : Swapchain(window, options);
        output.emplace();
        quarters_ = textureOf(kQuarters, Size{2, 2});
    }

    void submit(bool vsync = true) {
        backbuffer = swapchain->beginFrame();
        output->draw(quarters_, kUntouched, backbuffer);
        swapchain->present(vsync);
    }

    // Draws one frame, and then rests as a program does that has nothing more to draw.
    void show(bool vsync = true) {
        const int before = standIn.presents;
        submit(vsync);
        for (const double end = glfwGetTime() + kPatienceSeconds;
             glfwGetTime() < end && standIn.presents == before;) {
            glfwWaitEvents();
            if (swapchain->poll() && standIn.presents == before) submit(vsync);
        }
        ASSERT_GT(standIn.presents, before);
        EXPECT_EQ(glGetError(), GLenum{GL_NO_ERROR});
    }

    // Rests until the swap chain asks for a frame.
    bool wakes() {
        for (const double end = glfwGetTime() + kPatienceSeconds; glfwGetTime() < end;) {
            glfwWaitEvents();
            if (swapchain->poll()) return true;
        }
        return false;
    }

    static glm::vec3 shownAt(int x, int y) {
        const StandIn::Frame& frame = standIn.shown;
        const size_t bytes = frame.pixels.size() / frame.width / frame.height;
        uint64_t bits = 0;
        std::memcpy(&bits, &frame.pixels[(size_t{1} * y * frame.width + x) * bytes], bytes);
        if (bytes == 8) return glm::unpackHalf4x16(bits);
        const int depth = frame.format == kDxgiNumbers[0].first ? 8 : 10;
        return glm::u64vec3(bits, bits >> depth, bits >> 2 * depth) & ((uint64_t{1} << depth) - 1);
    }

    // The four corners of the swap chain's own buffer.
    void expectRightLight() const {
        const Mode mode = backbuffer.mode;
        SCOPED_TRACE(infoOf(mode).name);
        const StandIn::Frame& frame = standIn.shown;
        ASSERT_EQ(std::pair(frame.format, frame.colorSpace),
                  kDxgiNumbers[static_cast<size_t>(mode)]);
        ASSERT_EQ((Size{frame.width, frame.height}), backbuffer.size);
        Settings settings = plainSettings(mode);
        settings.paperWhiteNits = backbuffer.paperWhiteNits;
        settings.peakNits = backbuffer.peakNits;
        const double limit = mode == Mode::scrgb ? 0.5 : (mode == Mode::sdr8 ? 2 : 1.3);
        for (int i = 0; i < 4; ++i) {
            const glm::vec3 value =
                shownAt(i % 2 * (frame.width - 1), (1 - i / 2) * (frame.height - 1));
            EXPECT_LE(reference::deltaE(reference::decode(value, mode, backbuffer.paperWhiteNits),
                                        reference::displayNits(kQuarters[i], settings)),
                      limit)
                << i;
        }
    }

    const DisplayInfo& display() const { return swapchain->capabilities().display; }

    TempFolder localData;
    GLFWwindow* window = nullptr;
    std::optional<Swapchain> swapchain;
    std::optional<OutputPass> output;
    Backbuffer backbuffer;

private:
    GLuint quarters_ = 0;
};

}  // namespace hdrlab::test
