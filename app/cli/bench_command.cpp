#include <cmath>

#include <fmt/core.h>

#include "app/cli/commands.hpp"
#include "app/cli/stopwatch.hpp"
#include "app/json.hpp"
#include "app/settings/frame_plan.hpp"
#include "app/window/ui_renderer.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {
namespace {

std::vector<double> measure(Settings settings, const LoadedFiles& files, glm::ivec2 size,
                            Swapchain& swapchain) {
    ModeChoice choice = chooseMode(swapchain.capabilities(), swapchain.mode());
    choice.surface = choice.mode;
    const Frame still = planFrame(settings, files, choice, {size});
    SourceStage source;
    const gl::Texture& light = source.texture(still.a, still.viewport);
    const Backbuffer surface = beginFrame(swapchain, still);

    const gl::Program copy(shaderFile, gl::kFullScreenVertex, "passes/plain_copy.frag");
    const gl::FullScreenTriangle triangle;
    const auto plainCopy = [&] {
        copy.use();
        copy.set("uSource", light, 0);
        gl::canvasOf(surface).bind();
        triangle.draw();
    };

    OutputPass output;
    const auto outputPass = [&] {
        output.draw(light.name(), still.a.setup.options,
                    still.a.setup.backbuffer(surface.framebuffer, size));
    };

    UiRenderer uiRenderer(swapchain, nullptr, [] {});
    ui::Notices notices;
    Settings slid = settings;
    const float scale = settings.uiScale.value_or(1);
    const auto sliderFrame = [&] {
        slid.exposureStops += 0.01f;
        uiRenderer.draw(
            uiRenderer.layOut({slid, files, choice, notices,
                               uiRenderer.interface.viewport(size, scale, slid), scale}));
    };

    Renderer renderer;
    const auto animatedFrame = [&] {
        settings.timeSeconds += 1.0f / 60;
        Frame frame = planFrame(settings, files, choice, {size});
        frame.a.setup.samples = 1;
        renderer.draw(frame, surface);
    };
    return medianMilliseconds({plainCopy, outputPass, sliderFrame, animatedFrame});
}

}  // namespace

int run(const BenchOptions& options) {
    const Settings settings = options.flags.appliedTo({});
    const LoadedFiles files = loadFiles(filePathsOf(settings));
    const glm::ivec2 size = options.size.value_or(glm::ivec2(1920, 1080));
    Swapchain swapchain = Swapchain::headless({});
    swapchain.setMode(settings.mode.value_or(Mode::pq));
    requireFit(files);
    requireFit(size, "--size");
    const std::vector<double> times = measure(settings, files, size, swapchain);

    constexpr std::array<std::pair<const char*, const char*>, 4> kRows{
        {{"copy_ms", "a plain copy"},
         {"output_pass_ms", "the output pass"},
         {"slider_frame_ms", "a frame after a slider moves"},
         {"animated_frame_ms", "an animated frame"}}};
    Json json{{"renderer", gl::rendererName()},
              {"width", size.x},
              {"height", size.y},
              {"mode", infoOf(swapchain.mode()).name}};
    std::string text = fmt::format("{}x{} {} on {}; medians\n", size.x, size.y,
                                   infoOf(swapchain.mode()).title, gl::rendererName());
    for (size_t row = 0; row < kRows.size(); ++row) {
        json[kRows[row].first] = std::round(times[row] * 1000) / 1000;
        text += fmt::format("  {:<30}{:8.2f} ms {:6.1f} copies\n", kRows[row].second, times[row],
                            times[row] / times[0]);
    }
    fmt::print("{}", options.json ? toText(json) : text);
    return kExitDone;
}

}  // namespace hdrlab
