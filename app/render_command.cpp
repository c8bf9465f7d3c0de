#include <fmt/core.h>

#include "app/commands.hpp"
#include "app/frame_plan.hpp"
#include "app/output_file.hpp"
#include "app/settings_table.hpp"
#include "renderer/gl/debug.hpp"
#include "renderer/image/write.hpp"
#include "renderer/renderer.hpp"
#include "ui/layer.hpp"
#include "ui/panel.hpp"

namespace hdrlab {
namespace {

Signal render(const RenderOptions& options, const Preset& preset, Mode mode) {
    Settings settings = preset.settings;
    const Inputs inputs = loadInputs(inputPathsOf(settings));
    for (const std::string& note : assumptionsOf(inputs)) fmt::print(stderr, "hdrlab: {}\n", note);

    const std::unique_ptr<Presenter> presenter = makeHeadlessPresenter({.debug = options.glDebug});
    presenter->setMode(mode);
    requireFit(inputs);
    Viewport viewport{
        preset.size.value_or(inputs.picture ? inputs.picture->image.pixels.size() : kDefaultSize)};
    gl::requireFit(viewport.size, "--size");
    ui::Panel panel(options.panel);
    const float scale = settings.uiScale.value_or(1);
    if (preset.size || !inputs.picture) viewport.coveredLeft = panel.widthPixels(scale);

    ModeChoice choice = chooseMode(presenter->abilities(), mode);
    choice.surface = mode;
    Frame frame = planFrame(settings, inputs, choice, viewport);

    std::optional<ui::Layer> layer;
    if (options.panel) {
        ui::Notices notices;
        const std::string rendererName = gl::rendererName();
        const ui::Model model{settingsTable(), settings, frame,       presenter->abilities(),
                              choice,          notices,  rendererName};
        layer.emplace(nullptr);
        // ImGui lays out in one frame, and shows it in the next.
        for (int pass = 0; pass < 3; ++pass)
            frame.ui = layer->draw(viewport.size, scale, [&] { panel.draw(model); });
    }

    Renderer renderer;
    renderer.draw(frame, *presenter);
    return withSettings(renderer.capture(frame, *presenter), frame);
}

}  // namespace

int run(const RenderOptions& options) {
    Preset preset = options.flags.resolve();
    // A screenshot's size belongs to its own picture, not to another image.
    if (options.size || options.flags.has("image")) preset.size = options.size;
    adaptPresetMode(preset.settings, options.flags, options.out);
    writeSignal(options.out,
                render(options, preset, modeForFile(preset.settings.mode, options.out, "--out")));
    return kExitDone;
}

}  // namespace hdrlab
