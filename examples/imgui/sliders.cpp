// The two HDR settings that a game offers, in Dear ImGui: the peak and paper white.
#include <cstdio>
#include <optional>
#include <vector>

#include <epoxy/gl.h>

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>
#include <hdrlab/output_pass.hpp>
#include <hdrlab/swapchain.hpp>

// Stands for your renderer: ten grey bars of linear light, from 1/8 to 64 times paper white.
GLuint makeScene() {
    std::vector<hdrlab::Rgb> row(2000);
    for (size_t x = 0; x < row.size(); ++x) row[x].fill(static_cast<float>(1 << x / 200) / 8);
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, 2000, 1, 0, GL_RGB, GL_FLOAT, row.data());
    return texture;
}

// ImGui draws into a clear texture of its own, so that it is not tone mapped with the scene.
class UiLayer {
public:
    UiLayer() {
        glGenTextures(1, &texture_);
        glGenFramebuffers(1, &framebuffer_);
    }

    GLuint draw(hdrlab::Size size) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
        if (size != size_) {
            size_ = size;
            glBindTexture(GL_TEXTURE_2D, texture_);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.width, size.height, 0, GL_RGBA,
                         GL_UNSIGNED_BYTE, nullptr);
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_,
                                   0);
        }
        glClearColor(0, 0, 0, 0);
        glClear(GL_COLOR_BUFFER_BIT);
        ImGui::Render();
        ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());  // The result is premultiplied.
        return texture_;
    }

private:
    GLuint texture_ = 0;
    GLuint framebuffer_ = 0;
    hdrlab::Size size_;
};

// The setting is empty, and follows the display, until the user moves the slider.
void slider(const char* label, std::optional<float>& setting, float nits, float least, float most) {
    if (ImGui::SliderFloat(label, &nits, least, most, "%.0f nits")) setting = nits;
}

void run(GLFWwindow* window) {
    hdrlab::Swapchain swapchain(window);
    hdrlab::OutputPass output;
    const GLuint scene = makeScene();
    UiLayer ui;
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOther(window, true);  // Not ForOpenGL: GLFW has no context to switch to.
    ImGui_ImplOpenGL3_Init("#version 330");

    std::optional<float> peakNits;
    std::optional<float> paperWhiteNits;
    while (!glfwWindowShouldClose(window) && !glfwGetKey(window, GLFW_KEY_ESCAPE)) {
        swapchain.setMetadata({.peakNits = peakNits});  // The desktop is told of the peak too.
        hdrlab::Backbuffer backbuffer = swapchain.beginFrame();
        const hdrlab::ModeInfo mode = infoOf(backbuffer.mode);
        if (mode.hdr && paperWhiteNits) backbuffer.paperWhiteNits = *paperWhiteNits;

        ImGui_ImplOpenGL3_NewFrame();
        ImGui_ImplGlfw_NewFrame();
        ImGui::NewFrame();
        ImGui::SetNextWindowPos({20, 20}, ImGuiCond_Once);
        ImGui::SetNextWindowSize({400, 115}, ImGuiCond_Once);
        ImGui::Begin("HDR");
        ImGui::BeginDisabled(!mode.hdr);
        slider("Peak", peakNits, backbuffer.peakNits, 200, 4000);
        slider("Paper white", paperWhiteNits, backbuffer.paperWhiteNits, 80, 500);
        ImGui::EndDisabled();
        ImGui::Text("The backbuffer is %s.", mode.title.data());
        if (!mode.hdr) ImGui::TextUnformatted("The sliders need a display that is in HDR.");
        ImGui::End();

        output.draw(scene, {.uiTexture = ui.draw(backbuffer.size)}, backbuffer);
        swapchain.present();
        glfwPollEvents();
    }
    ImGui_ImplOpenGL3_Shutdown();  // While the context is still there.
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

int main() {
    glfwSetErrorCallback([](int, const char* message) { std::fprintf(stderr, "%s\n", message); });
    if (!glfwInit()) return 1;
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    int status = 0;
    try {
        run(glfwCreateWindow(960, 540, "sliders", nullptr, nullptr));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        status = 1;
    }
    glfwTerminate();
    return status;
}
