// The library on real GLFW windows, in this process.
#include <GLFW/glfw3.h>
#include <epoxy/egl.h>
#include <gtest/gtest.h>
#include <hdrlab/save.hpp>
#include <hdrlab/swapchain.hpp>

#include "renderer/image/light.hpp"
#include "renderer/image/read.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/files.hpp"
#include "tests/support/plain_gl.hpp"

// From GLFW/glfw3native.h, which would bring Xlib's macros with it.
extern "C" void* glfwGetX11Display();
extern "C" unsigned long glfwGetX11Window(GLFWwindow* window);

namespace hdrlab::test {
namespace {

class LibraryWindows : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_X();
        environment.emplace(server.emplace(24, glm::ivec2(200, 100)).environment());
        ASSERT_EQ(glfwInit(), GLFW_TRUE);
    }
    void TearDown() override { glfwTerminate(); }

    static GLFWwindow* windowAt(int x) {
        glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
        GLFWwindow* window = glfwCreateWindow(100, 100, "", nullptr, nullptr);
        glfwSetWindowPos(window, x, 0);
        return window;
    }

    static void show(Swapchain& swapchain, OutputPass& output, GLuint texture) {
        output.draw(texture, kUntouched, swapchain.beginFrame());
        swapchain.present(false);
    }

    bool screenShows(int x, glm::ivec3 codes) {
        return waitUntil([&] { return server && server->grab().at(x, 50) == codes; });
    }

    std::optional<XServer> server;
    std::optional<ScopedEnvironment> environment;
};

TEST_F(LibraryWindows, TwoShareTexturesAndAPassAndEitherMayCloseFirst) {
    GLFWwindow* leftWindow = windowAt(0);
    auto left = std::make_unique<Swapchain>(leftWindow);
    OutputPass output;
    const GLuint red = textureOf({{1, 0, 0}});
    Swapchain right(windowAt(100));
    const GLuint green = textureOf({{0, 1, 0}});
    show(*left, output, green);
    show(right, output, red);
    EXPECT_TRUE(screenShows(50, {0, 255, 0}));
    EXPECT_TRUE(screenShows(150, {255, 0, 0}));

    const Backbuffer backbuffer = right.beginFrame();
    glfwDestroyWindow(leftWindow);
    left.reset();
    output.draw(green, kUntouched, backbuffer);
    right.present();
    EXPECT_TRUE(screenShows(150, {0, 255, 0}));
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

TEST_F(LibraryWindows, AModeThatIsNotNativeThrowsAndThePreviousOneStays) {
    Swapchain swapchain(windowAt(0));
    OutputPass output;
    EXPECT_THROW(swapchain.setMode(Mode::pq), DisplayError);
    EXPECT_EQ(swapchain.mode(), Mode::sdr8);
    show(swapchain, output, textureOf({{0, 0, 1}}));
    EXPECT_TRUE(screenShows(50, {0, 0, 255}));
}

TEST_F(LibraryWindows, ASecondSwapChainIsRefusedUntilTheFirstHasGone) {
    GLFWwindow* window = windowAt(0);
    OutputPass output;
    for (const float red : {1.0f, 0.0f}) {
        Swapchain first(window);
        EXPECT_CONTAINS(messageOf([&] { Swapchain{window}; }), "destroy that first");
        show(first, output, textureOf({{red, 1, 0}}));
        EXPECT_TRUE(screenShows(50, {255 * red, 255, 0}));
    }
}

TEST_F(LibraryWindows, NativeHandlesGiveASwapChainOfTheSizeThatIsGiven) {
    NativeWindow handles{.x11Display = glfwGetX11Display(),
                         .x11Window = glfwGetX11Window(windowAt(0))};
    Swapchain swapchain(handles, {40, 100});
    OutputPass output;
    show(swapchain, output, textureOf({{0, 0, 1}}));
    EXPECT_TRUE(screenShows(39, {0, 0, 255}));
    EXPECT_NE(server->grab().at(40, 50), glm::ivec3(0, 0, 255));
    swapchain.beginFrame({100, 100});
    show(swapchain, output, textureOf({{1, 0, 0}}));
    EXPECT_TRUE(screenShows(99, {255, 0, 0})) << "the last size that was given holds";

    const auto refusal = [](const NativeWindow& window, Size size = {1, 1}) {
        return messageOf([&] { Swapchain(window, size); });
    };
    EXPECT_CONTAINS(refusal(handles), "has a swap chain already");
    EXPECT_CONTAINS(refusal({.x11Window = handles.x11Window}), "exactly one system");
    EXPECT_CONTAINS(refusal({.hwnd = &handles}), "only on Windows");
    handles.x11Window += 999;
    EXPECT_CONTAINS(refusal(handles), "has no window");
    EXPECT_CONTAINS(refusal(handles, {65536, 1}), "too large");
}

TEST_F(LibraryWindows, TheWindowsOwnFramebufferIsSavedAndStillShown) {
    Swapchain swapchain(windowAt(0));
    const TempFolder folder;
    const Backbuffer backbuffer = swapchain.beginFrame();
    OutputPass().draw(textureOf({glm::vec3(0.18f)}), kUntouched, backbuffer);
    const Image image = readImage(saveBackbuffer(backbuffer, folder / "a"));
    EXPECT_NEAR(NitsOf(image.space)(image.pixels.at(99, 99)).g, 0.18 * 203, 0.4);
    EXPECT_THROW(saveBackbuffer({.size = {101, 100}}, folder / "a"), std::invalid_argument);
    swapchain.present();
    EXPECT_TRUE(screenShows(50, glm::ivec3(118)));
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

// As in most programs' main(), where they are destroyed by the closing brace.
TEST_F(LibraryWindows, MayOutliveGlfw) {
    for (int round = 0; round < 2; ++round) {
        glfwSetErrorCallback(nullptr);
        ASSERT_EQ(glfwInit(), GLFW_TRUE);
        Swapchain swapchain(windowAt(100 * round));
        OutputPass output;
        show(swapchain, output, textureOf({glm::vec3(1)}));
        EXPECT_TRUE(screenShows(50 + 100 * round, glm::ivec3(255)));
        EGLDisplay display = eglGetCurrentDisplay();
        ASSERT_NE(eglQueryString(display, EGL_VERSION), nullptr);
        glfwTerminate();
        // Otherwise the next round fails, but only if its connection gets this one's address.
        EXPECT_EQ(eglQueryString(display, EGL_VERSION), nullptr) << "EGL's display lives on";
        glfwSetErrorCallback([](int, const char* message) { ADD_FAILURE() << message; });
    }
    glfwSetErrorCallback(nullptr);
}

TEST_F(LibraryWindows, ThePassWorksInAContextThatGlfwMade) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow* window = glfwCreateWindow(200, 100, "", nullptr, nullptr);
    ASSERT_NE(window, nullptr);
    glfwMakeContextCurrent(window);
    EXPECT_THROW(Swapchain{window}, std::invalid_argument);
    OutputPass().draw(textureOf({glm::vec3(0.18f)}), kUntouched, {.size = {200, 100}});
    glfwSwapBuffers(window);
    EXPECT_TRUE(screenShows(100, glm::ivec3(118)));  // sRGB's code for 18% grey.
}

}  // namespace
}  // namespace hdrlab::test
