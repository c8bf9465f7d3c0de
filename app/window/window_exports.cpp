#include <utility>

#include <fmt/core.h>

#include "app/settings/frame_plan.hpp"
#include "app/settings/link.hpp"
#include "app/settings/shell_command.hpp"
#include "app/window/for_sharing.hpp"
#include "app/window/window_loop.hpp"
#include "renderer/image/write.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// With `auto` levels fixed at what they came to, and without the zoom, the scopes and whatever else
// only inspects the picture.
Settings lookAndImageOf(const Frame& frame) {
    const Settings all = presetOfFrame(frame).settings();
    Settings part = overridesOf(all, std::array{Group::look, Group::image}).appliedTo({});
    part.mode = all.mode;
    return part;
}

NewFile fileOf(const Signal& signal) {
    return {std::string(extensionFor(signal.mode)), encodeSignal(signal)};
}

}  // namespace

Frame WindowLoop::asShot(Frame frame) const {
    // With no panel and no lesson, a screenshot is the picture alone.
    if (!uiRenderer_.interface.panel.visible && !session_.lessonPage()) {
        frame.ui = nullptr;
        frame.viewport = {frame.viewport.size};
    }
    // `render` must be able to make it again.
    const auto finish = [](Side& side) {
        side.setup.samples = kRefinedSamples;
        side.setup.resolution = 1;
        side.setup.isSceneReady = true;
        side.settings.animate = false;
    };
    finish(frame.a);
    if (frame.b) finish(*frame.b);
    return frame;
}

Signal WindowLoop::capture(const Frame& shot, const Backbuffer& surface) {
    uiRenderer_.renderer.draw(shot, surface);
    return withSettings(uiRenderer_.renderer.capture(shot, surface), shot);
}

void WindowLoop::save(const std::string& stem, std::function<std::vector<NewFile>()> encode) {
    const std::filesystem::path folder = pathFromTyped(uiRenderer_.interface.panel.folder);
    saver_.save(folder / stem, std::move(encode));
}

void WindowLoop::saveScreenshot(const Frame& frame, const Backbuffer& surface) {
    const Frame shot = asShot(frame);
    save("hdrlab-" + timeStamp(),
         [backbuffer = capture(shot, surface),
          shared = drawForSharing(uiRenderer_.renderer, shot, loader_.files())] {
             return std::vector{fileOf(backbuffer),
                                NewFile{"-share.jpg", encodeJpeg(shared.sdr, &shared.hdr)}};
         });
}

void WindowLoop::saveImage(const Frame& frame, bool asJpeg) {
    if (!frame.a.picture) return;
    Settings own = lookAndImageOf(frame);
    own.hud = false;
    const Mode mode = frame.a.setup.mode;
    const Frame whole =
        planFrame(own, loader_.files(), {.mode = mode}, ownViewportOf(frame.a.picture->image));
    Renderer& renderer = uiRenderer_.renderer;
    if (asJpeg) {
        save(stemFor(own.image, "share"),
             [shared = drawForSharing(renderer, whole, loader_.files())] {
                 return std::vector{NewFile{".jpg", encodeJpeg(shared.sdr, &shared.hdr)}};
             });
    } else {
        save(stemFor(own.image, infoOf(mode).name),
             [signal = withSettings(renderer.encode(whole), whole)] {
                 return std::vector{fileOf(signal)};
             });
    }
}

void WindowLoop::copyShader(const Frame& frame, ExportForm form) {
    const std::string text = exportOf(form, lookAndImageOf(frame), loader_.files());
    window_->setClipboard(text);
    notices_.inform(fmt::format("Copied the shader: {} lines of {}.",
                                std::ranges::count(text, '\n'), upperCase(nameOf(form))));
}

void WindowLoop::copyLink() {
    const std::optional<ui::LessonPage> page = session_.lessonPage();
    const Settings carried = withoutOwnFiles(settings());
    const std::string link =
        fmt::format("{}?{}", window_->address(), page ? queryOf(page->place) : queryOf(carried));
    window_->setClipboard(link);
    notices_.inform("Copied: " + link);
    if (!page && carried != settings()) notices_.inform("Your own files are not in the link.");
}

void WindowLoop::saveExport(const Frame& frame, ExportForm form) {
    save(fmt::format("hdrlab-{}", infoOf(frame.a.setup.mode).name), [form,
                                                                     look = lookAndImageOf(frame),
                                                                     files = loader_.files()] {
        const std::string text = exportOf(form, look, files);
        return std::vector{NewFile{fmt::format(".{}", nameOf(form)), {text.begin(), text.end()}}};
    });
}

void WindowLoop::executeWithFrame(const Frame& frame, const Backbuffer& surface) {
    using Asked = ui::WindowCommand;
    for (const Asked command : std::exchange(waitingForFrame_, {})) {
        switch (command) {
        case Asked::screenshot: saveScreenshot(frame, surface); break;
        case Asked::saveImage: saveImage(frame, false); break;
        case Asked::saveImageAsJpeg: saveImage(frame, true); break;
        case Asked::copyGlsl: copyShader(frame, ExportForm::glsl); break;
        case Asked::copyHlsl: copyShader(frame, ExportForm::hlsl); break;
        case Asked::saveGlsl: saveExport(frame, ExportForm::glsl); break;
        case Asked::saveHlsl: saveExport(frame, ExportForm::hlsl); break;
        case Asked::saveCube: saveExport(frame, ExportForm::cube); break;
        case Asked::copyCommandLine: {
            const std::string line = renderCommandOf(frame);
            window_->setClipboard(line);
            notices_.inform("Copied: " + line);
            break;
        }
        case Asked::copyLink: copyLink(); break;
        case Asked::nextImage:
        case Asked::previousImage: break;  // These need no frame.
        }
    }
}

}  // namespace hdrlab
