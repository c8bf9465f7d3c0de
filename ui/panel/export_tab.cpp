#include "ui/panel/export_tab.hpp"

#include <fmt/core.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "renderer/image/write.hpp"
#include "renderer/support/system.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

void shaderButtons(const Model& model) {
    paragraph(fmt::format("The grade, the tone mapper and the encoding for {}, with the settings "
                          "that you have now. Pick another mode above.",
                          infoOf(model.choice.mode).title),
              kQuietColor, Font::small);
    constexpr const char* kGlsl = "For OpenGL 3.3, OpenGL ES 3.0 and Vulkan.";
    constexpr const char* kHlsl = "For Direct3D 11 and 12, and the engines that use them.";
    if (halfButton(model, "Copy GLSL", false, kGlsl)) model.emit(WindowCommand::copyGlsl);
    if (halfButton(model, "Copy HLSL", true, kHlsl)) model.emit(WindowCommand::copyHlsl);
    if (halfButton(model, "Save GLSL", false, kGlsl)) model.emit(WindowCommand::saveGlsl);
    if (halfButton(model, "Save HLSL", true, kHlsl)) model.emit(WindowCommand::saveHlsl);
    if (halfButton(
            model, "Save .cube", false,
            "The same as a 3D LUT, for this peak and paper white. It takes LogC with Rec.2020 "
            "primaries."))
        model.emit(WindowCommand::saveCube);
}

void imageButtons(const Model& model) {
    const Picture* picture = model.picture();
    paragraph(
        picture != nullptr
            ? fmt::format("{}, with this look, and no zoom or overlay.", picture->image.shape())
            : (form().isTouched ? "No image is open." : "No image is open. Ctrl+O opens one."),
        kQuietColor, Font::small);
    const Mode mode = model.choice.mode;
    if (halfButton(model, fmt::format("Save {}", extensionFor(mode)).c_str(), false,
                   fmt::format("The true values of {}.", infoOf(mode).title), picture != nullptr))
        model.emit(WindowCommand::saveImage);
    if (halfButton(
            model, "Save HDR .jpg", true,
            "A JPEG with a gain map. It is HDR where that is supported, and SDR anywhere else.",
            picture != nullptr))
        model.emit(WindowCommand::saveImageAsJpeg);
}

}  // namespace

void exportTab(const Model& model, std::string& folder) {
    if (kIsWeb) {
        heading("A link to this picture or lesson");
        if (halfButton(model, "Copy link", false, "It holds the settings, and none of your files."))
            model.emit(WindowCommand::copyLink);
    }

    heading("This look, for your own program");
    shaderButtons(model);
    heading("The open image, at its own size");
    imageButtons(model);
    heading("What the window shows");
    if (halfButton(model, kIsWeb ? "Screenshot" : "Screenshot (F12)", false,
                   "Save the backbuffer's true values, and an HDR JPEG for sharing."))
        model.emit(WindowCommand::screenshot);
    if (halfButton(model, "Copy as command line", true,
                   "Copy a command that renders this very picture."))
        model.emit(WindowCommand::copyCommandLine);
    // A browser has its own place for downloads.
    if (kIsWeb) return;
    heading("Where files go");
    rowLabel("Folder");
    ImGui::SetNextItemWidth(widgetWidth());
    ImGui::InputTextWithHint("##folder", "The one that hdrlab started in", &folder);
    noteControl(model, "folder");
    needLetters(folder);
    paragraph("Each file gets a new name, so none is ever replaced.", kQuietColor, Font::small);
}

}  // namespace hdrlab::ui
