#include "app/window/trace.hpp"

#include "app/json.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/output/gl/handle.hpp"
#include "renderer/support/system.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab {

Trace::Trace() {
    if (const std::string path = environmentVariable("HDRLAB_TRACE"); !path.empty())
        file_.open(path, std::ios::app);
}

void Trace::addFrame(const ui::Model& model, const Backbuffer& surface, bool idle) {
    if (!file_.is_open()) return;
    glErrors_ += gl::takeErrors();
    const ui::Status status = ui::statusOf(model.capabilities, model.choice, model.settings.view);
    const PictureArea free = sceneAreaOf(model.frame.viewport);
    Json line{{"frame", ++frame_},
              {"idle", idle},
              {"fences", fences_},
              {"size", {model.frame.viewport.size.x, model.frame.viewport.size.y}},
              {"mode", infoOf(model.choice.mode).name},
              {"native", model.choice.support.native},
              {"badge", status.headline + ". " + status.detail},
              {"surface_bits", gl::redBitsOf(surface.framebuffer)},
              {"samples", model.setup().quality == Quality::high ? model.setup().samples : 0},
              {"resolution", model.setup().resolution},
              {"scene_ready", model.setup().isSceneReady},
              {"activity", model.session.activity},
              {"peak_nits", model.setup().displayPeakNits},
              {"paper_white", model.setup().paperWhiteNits},
              {"monitor", model.capabilities.display.connector},
              {"picture", {free.corner.x, free.corner.y, free.extent.x, free.extent.y}},
              {"shows_image", model.picture() != nullptr},
              {"gl_errors", glErrors_},
              {"gl_objects", gl::countObjects()},
              {"notices", model.notices.texts()},
              {"ui_opacity", model.session.meter.opacity},
              {"caption", model.session.meter.caption},
              {"controls", Json::object()}};
    for (const Setting& row : settingsTable())
        line["settings"][row.name] = row.text(model.settings);
    for (const auto& [name, box] : model.controls.boxes) {
        line["controls"][name] = {box.x, box.y, box.z, box.w};
    }
    for (const PixelLabel& label : model.controls.pixelValues) {
        line["pixel_values"].push_back(
            {{"at", {label.centre.x, label.centre.y}}, {"lines", label.lines}});
    }

    if (const auto& page = model.session.lesson) {
        line["lesson"] = {{"name", page->place.lesson->name},
                          {"step", page->place.index + 1},
                          {"solved", page->isSolved()},
                          {"presenting", page->isPresenting}};
    }
    if (const auto& scope = model.readings.scope) line["max_cll"] = scope->statistics.maxCll;
    if (const auto& pixel = model.readings.followed) line["followed"] = tidy(pixel->backbuffer);
    file_ << toText(line, -1) << std::flush;
}

}  // namespace hdrlab
