#include <fmt/core.h>

#include "app/commands.hpp"
#include "app/output_file.hpp"
#include "app/settings_table.hpp"
#include "renderer/gl/debug.hpp"
#include "renderer/image/write.hpp"
#include "renderer/renderer.hpp"
#include "ui/layer.hpp"
#include "ui/panel.hpp"

namespace hdrlab {
namespace {

Signal render(const RenderOptions& options, Mode mode) {
    Settings settings = options.settings;
    const std::shared_ptr<const Picture> picture = openPicture(settings);
    if (picture && !picture->image.assumption.empty()) {
        fmt::print(stderr, "hdrlab: {}: {}\n", settings.image, picture->image.assumption);
    }

    const std::unique_ptr<Presenter> presenter = makeHeadlessPresenter({.debug = options.glDebug});
    presenter->setMode(mode);
    Renderer renderer;
    renderer.source().show(picture, settings.image);
    Viewport viewport{options.size.value_or(picture ? picture->image.pixels.size() : kDefaultSize)};
    gl::requireFit(viewport.size, "--size");

    ModeChoice choice = chooseMode(presenter->abilities(), mode);
    choice.surface = mode;
    const PipelineSetup setup =
        setUpPipeline(settings, mode, choice.levels, sourceInfoOf(picture.get()));

    std::optional<ui::Layer> layer;
    const gl::Texture* uiLayer = nullptr;
    if (options.panel) {
        ui::Panel panel(true);
        const float scale = settings.uiScale.value_or(1);
        const std::string rendererName = gl::rendererName();
        const ui::Model model{settingsTable(), settings,      setup,       presenter->abilities(),
                              choice,          picture.get(), rendererName};
        if (options.size) viewport.coveredLeft = panel.widthPixels(scale);
        layer.emplace(nullptr);
        // ImGui lays out in one frame, and shows it in the next.
        for (int frame = 0; frame < 2; ++frame) {
            uiLayer = layer->draw(viewport.size, scale, [&] { panel.draw(model); });
        }
    }

    const Frame frame{settings, setup, viewport, uiLayer};
    renderer.draw(frame, *presenter);
    return renderer.capture(frame, *presenter);
}

}  // namespace

int run(const RenderOptions& options) {
    writeSignal(options.out,
                render(options, modeForFile(options.settings.mode, options.out, "--out")));
    return kExitDone;
}

}  // namespace hdrlab
