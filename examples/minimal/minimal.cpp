// HDR in a GLFW program. Space swaps scRGB and PQ, and Escape quits. `minimal scrgb` starts in
// scRGB.
#include <cstdio>
#include <string>

#include <epoxy/gl.h>

#include <GLFW/glfw3.h>
#include <hdrlab/output_pass.hpp>
#include <hdrlab/swapchain.hpp>

// Stands for your renderer. It draws linear Rec.709 into a float texture, where 1.0 is paper white.
class Scene {
public:
    Scene() {
        glGenTextures(1, &texture_);
        glGenFramebuffers(1, &framebuffer_);
    }

    // On 18% grey: white, red, green and blue rows, whose light doubles from left to right.
    GLuint draw(hdrlab::Size size) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
        if (size != size_) {
            size_ = size;
            glBindTexture(GL_TEXTURE_2D, texture_);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, size.width, size.height, 0, GL_RGBA,
                         GL_FLOAT, nullptr);
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_,
                                   0);
        }
        glClearColor(0.18f, 0.18f, 0.18f, 1);
        glClear(GL_COLOR_BUFFER_BIT);

        const hdrlab::Rgb colors[] = {
            {1, 1, 1}, {1, 0.05f, 0.02f}, {0.05f, 1, 0.1f}, {0.03f, 0.1f, 1}};
        const int width = size.width / 10;
        const int height = size.height / 6;
        glEnable(GL_SCISSOR_TEST);
        for (int row = 0; row < 4; ++row) {
            for (int column = 0; column < 8; ++column) {
                const float light = static_cast<float>(1 << column) / 8;  // From 1/8 to 16.
                const auto [r, g, b] = colors[row];
                glScissor((1 + column) * width, (4 - row) * height, width * 9 / 10,
                          height * 9 / 10);
                glClearColor(r * light, g * light, b * light, 1);
                glClear(GL_COLOR_BUFFER_BIT);
            }
        }
        glDisable(GL_SCISSOR_TEST);
        return texture_;
    }

private:
    GLuint texture_ = 0;
    GLuint framebuffer_ = 0;
    hdrlab::Size size_;
};

void tryMode(hdrlab::Swapchain& swapchain, hdrlab::Mode mode) {
    try {
        swapchain.setMode(mode);
    } catch (const hdrlab::DisplayError& error) {  // The previous mode stays.
        std::fprintf(stderr, "No %s: %s\n", infoOf(mode).title.data(), error.what());
    }
}

void run(GLFWwindow* window, const std::string& firstMode) {
    hdrlab::Swapchain swapchain(window);  // Makes the GL context, and picks the best mode.
    hdrlab::OutputPass output;
    Scene scene;
    for (const hdrlab::Mode mode : hdrlab::kModes) {
        if (infoOf(mode).name == firstMode) tryMode(swapchain, mode);
    }

    std::string shown;
    bool wasPressed = false;
    glfwSetInputMode(window, GLFW_STICKY_KEYS, GLFW_TRUE);
    while (!glfwWindowShouldClose(window) && !glfwGetKey(window, GLFW_KEY_ESCAPE)) {
        const bool pressed = glfwGetKey(window, GLFW_KEY_SPACE);
        const bool isPq = swapchain.mode() == hdrlab::Mode::pq;
        if (pressed && !wasPressed)
            tryMode(swapchain, isPq ? hdrlab::Mode::scrgb : hdrlab::Mode::pq);
        wasPressed = pressed;

        const hdrlab::Backbuffer backbuffer = swapchain.beginFrame();
        const GLuint light = scene.draw(backbuffer.size);
        output.draw(light, {.toneMapper = hdrlab::ToneMapper::gt7}, backbuffer);
        swapchain.present();

        const std::string title =
            std::string(infoOf(backbuffer.mode).title) +
            (swapchain.capabilities().display.hdr ? " on an HDR display" : " on an SDR display");
        if (title != shown) {
            shown = title;
            glfwSetWindowTitle(window, title.c_str());
            std::fprintf(stderr, "%s\n", title.c_str());
        }
        glfwPollEvents();
    }
}

int main(int argc, char** argv) {
    glfwSetErrorCallback([](int, const char* message) { std::fprintf(stderr, "%s\n", message); });
    if (!glfwInit()) return 1;
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);  // GLFW cannot make an HDR surface.
    GLFWwindow* window = glfwCreateWindow(960, 540, "minimal", nullptr, nullptr);
    int status = 0;
    try {
        run(window, argc > 1 ? argv[1] : "");
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        status = 1;
    }
    glfwTerminate();
    return status;
}
