#include <future>

#include <fmt/core.h>

#include "app/cli/commands.hpp"
#include "app/cli/output_file.hpp"
#include "app/settings/frame_plan.hpp"
#include "app/window/for_sharing.hpp"
#include "app/window/ui_renderer.hpp"
#include "renderer/image/write.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/terminal.hpp"

namespace hdrlab {
namespace {

Bytes jpegOf(Renderer& renderer, const Frame& frame, const LoadedFiles& files) {
    if (!infoOf(frame.a.setup.mode).hdr)
        return encodeJpeg(withSettings(renderer.encode(frame), frame), nullptr);
    const SdrAndHdr shared = drawForSharing(renderer, frame, files);
    return encodeJpeg(shared.sdr, &shared.hdr);
}

Bytes render(const RenderOptions& options, const Preset& preset, Mode mode) {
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
    for (const std::string& note : driverNotesOf(settings)) printNote(note);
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
        const bool isOwnSize = files.picture && size == files.picture->image.pixels.size();
        const Frame frame =
            planFrame(settings, files, choice,
                      isOwnSize ? ownViewportOf(files.picture->image) : Viewport{size});
        Renderer renderer;
        if (isJpegName(options.out)) return jpegOf(renderer, frame, files);
        return encodeSignal(withSettings(renderer.encode(frame), frame));
    }

    UiRenderer uiRenderer(swapchain, nullptr, [] {});
    const float scale = settings.uiScale.value_or(1);
    // At its own size an image stays pixel for pixel, behind the panel.
    const Viewport viewport = preset.size || !files.picture
                                  ? uiRenderer.interface.viewport(size, scale, settings)
                                  : Viewport{size};
    ui::Notices notices;
    const Frame frame = uiRenderer.settle({settings, files, choice, notices, viewport, scale});
    if (isJpegName(options.out)) return jpegOf(uiRenderer.renderer, frame, files);
    return encodeSignal(
        withSettings(uiRenderer.renderer.capture(frame, beginFrame(swapchain, frame)), frame));
}

// A JPEG has a gain map unless a flag asks for SDR.
Mode modeForJpeg(const RenderOptions& options, std::optional<Mode> mode) {
    if (!mode || infoOf(*mode).hdr || !options.flags.has("mode"))
        return mode == Mode::pq ? Mode::pq : Mode::scrgb;
    if (mode == Mode::sdr10)
        throw InputError(
            fmt::format("--out {}: a JPEG has 8 bits, so save sdr10 as .png", options.out));
    return Mode::sdr8;
}

}  // namespace

int run(const RenderOptions& options) {
    Preset preset = options.flags.resolve();
    const Settings settings = preset.settings();
    // A screenshot's size belongs to its own picture, not to another image.
    if (options.size || options.flags.has("image")) preset.size = options.size;
    if (options.out.empty()) {
        if (!options.flags.has("image")) throw InputError("render needs an image FILE, or --out");
        const Mode mode = settings.mode.value_or(Mode::sdr8);
        const NewFile file{std::string(extensionFor(mode)), render(options, preset, mode)};
        printLine("Wrote " +
                  writeUnderNewName(stemFor(settings.image, infoOf(mode).name), {&file, 1})[0]);
        return kExitDone;
    }
    refuseToReplace(inputsOf(options.flags, settings), options.out, "--out");
    if (isJpegName(options.out)) {
        preset.overrides.set({&Settings::sdrTransfer, SdrTransfer::srgb});
        writeFile(options.out, render(options, preset, modeForJpeg(options, settings.mode)));
        return kExitDone;
    }
    const std::optional<Mode> mode = adaptedMode(settings.mode, options.flags, options.out);
    writeFile(options.out, render(options, preset,
                                  modeForFile(mode, options.out, "--out", ".png, .exr or .jpg")));
    return kExitDone;
}

}  // namespace hdrlab
