#include <future>

#include "app/cli/commands.hpp"
#include "app/cli/output_file.hpp"
#include "app/settings/frame_plan.hpp"
#include "app/window/ui_renderer.hpp"
#include "renderer/image/write.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/terminal.hpp"

namespace hdrlab {
namespace {

Signal render(const RenderOptions& options, const Preset& preset, Mode mode) {
    const Settings settings = preset.settings();
    // The files are read while GL starts, but a bad one is still the error to report.
    const std::shared_future<LoadedFiles> reading =
        std::async(std::launch::async, [&] { return loadFiles(filePathsOf(settings)); });
    Swapchain swapchain = [&] {
        try {
            return Swapchain::headless({}, {.debug = options.glDebug});
        } catch (const DisplayError&) {
            reading.get();
            throw;
        }
    }();
    const LoadedFiles& files = reading.get();
    for (const std::string& note : notesOf(files, settings.lutSpace)) printNote(note);

    if (options.glDebug) gl::enableDebugOutput();
    swapchain.setMode(mode);
    requireFit(files);
    const glm::ivec2 size =
        preset.size.value_or(files.picture ? files.picture->image.pixels.size() : kDefaultSize);
    requireFit(size, "--size");
    ModeChoice choice = chooseMode(swapchain.capabilities(), mode);
    choice.surface = mode;
    if (settings.expand == SdrToHdr::bt2446a &&
        !planFrame(settings, files, choice, {size}).a.setup.isSdrImage)
        printNote(
            "--expand is ignored: it needs an image with nothing above 1.0, and no "
            "level in nits");
    if (!options.panel) {
        // At its own size an image stays pixel for pixel, so the file gets its pixels' shape.
        const bool isOwnSize = files.picture && size == files.picture->image.pixels.size();
        const Viewport viewport{.size = size,
                                .pixelAspect = isOwnSize ? files.picture->image.pixelAspect : 1};
        const Frame frame = planFrame(settings, files, choice, viewport);
        Signal signal = withSettings(Renderer().encode(frame), frame);
        signal.pixelAspect = viewport.pixelAspect;
        return signal;
    }

    UiRenderer uiRenderer(swapchain, nullptr, [] {});
    const float scale = settings.uiScale.value_or(1);
    // At its own size an image stays pixel for pixel, behind the panel.
    const Viewport viewport = preset.size || !files.picture
                                  ? uiRenderer.interface.viewport(size, scale, settings)
                                  : Viewport{size};
    ui::Notices notices;
    const Frame frame = uiRenderer.settle({settings, files, choice, notices, viewport, scale});
    return withSettings(uiRenderer.renderer.capture(frame, beginFrame(swapchain, frame)), frame);
}

}  // namespace

int run(const RenderOptions& options) {
    Preset preset = options.flags.resolve();
    const Settings settings = preset.settings();
    // A screenshot's size belongs to its own picture, not to another image.
    if (options.size || options.flags.has("image")) preset.size = options.size;
    if (options.out.empty()) {
        if (!options.flags.has("image")) throw InputError("render needs an image FILE, or --out");
        const Signal signal = render(options, preset, settings.mode.value_or(Mode::sdr8));
        printLine("Wrote " + writeUnderNewName(settings.image, signal));
        return kExitDone;
    }
    refuseToReplace(inputsOf(options.flags, settings), options.out, "--out");
    const std::optional<Mode> mode = adaptedMode(settings.mode, options.flags, options.out);
    writeSignal(options.out, render(options, preset, modeForFile(mode, options.out, "--out")));
    return kExitDone;
}

}  // namespace hdrlab
