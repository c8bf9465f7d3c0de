#include "ui/panel/tabs.hpp"

#include <fmt/core.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "renderer/support/folder.hpp"
#include "renderer/support/system.hpp"
#include "ui/panel/compare_section.hpp"
#include "ui/panel/display_section.hpp"
#include "ui/panel/measure_buttons.hpp"
#include "ui/panel/tone_controls.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

bool folded(const Model& model, const char* title) {
    const bool open = ImGui::CollapsingHeader(title);
    noteControl(model, title);
    return open;
}

// `choice` is a scene or a pattern.
void sourceButton(const Model& model, const Override& choice, bool isShown, float width) {
    const ChoiceSetting::Option& option = choice.row->option(std::get<int>(choice.value));
    if (segment(std::string(option.title).c_str(), isShown, width)) model.edit({choice});
    noteControl(model, fmt::format("{}={}", choice.row->name, option.name));
    explain(option.help);
}

void backToScene(const Model& model) {
    model.edit({{&Settings::pattern, TestPattern::off}});
}

void sourceRow(const Model& model) {
    if (model.setup().kind == SourceKind::scene) return sceneButtons(model);
    const bool isImage = model.picture() != nullptr;
    rowLabel(isImage ? "Image" : "Pattern");
    if (ImGui::Button("Close")) backToScene(model);
    explain("Go back to the test scene.");
    if (isImage && model.settings.image != kSampleImage) {
        for (const int step : {-1, 1}) {
            const char* name = step < 0 ? "previous-image" : "next-image";
            ImGui::SameLine(0, points(2));
            if (ImGui::ArrowButton(name, step < 0 ? ImGuiDir_Left : ImGuiDir_Right))
                model.emit(step < 0 ? WindowCommand::previousImage : WindowCommand::nextImage);
            noteControl(model, name);
            explain(step < 0 ? "The previous image in its folder. Page Up does the same."
                             : "The next image in its folder. Page Down does the same.");
        }
    }
    ImGui::SameLine();
    const Setting& source = isImage ? rowOf(&Settings::image) : rowOf(&Settings::pattern);
    paragraph(source.titleOf(source.field.get(model.settings)));
}

void imageFacts(const Image& image) {
    paragraph(fmt::format("{}, {}", image.shape(), image.description), kQuietColor, Font::small);
    paragraph(image.assumption, kCautionColor, Font::small);
}

// What anyone who looks at an image must know, so it is not folded away.
void layersAndWarnings(const Model& model, const Image& image) {
    if (image.layers.size() > 1) {
        if (const auto layer = menu(model, "Layer", image.layer.c_str(), image.layers))
            model.edit({{&Settings::layer, image.layers[*layer]}});
    }
    if (model.setup().isSdrImage || image.gainMap) settingRow(model, rowNamed("expand"));
    if (image.gainMap && model.settings.expand == SdrToHdr::gainMap) {
        paragraph(fmt::format("Its gain map is {:.0f}% applied. That follows the headroom, Peak "
                              "over Paper white.",
                              100 * model.setup().gainMapWeight),
                  kAccentColor, Font::small);
    }
    for (const std::string& warning : image.warnings)
        paragraph("Warning: " + warning + ".", kCautionColor, Font::small);
}

void imageSection(const Model& model) {
    if (model.picture() != nullptr) imageFacts(model.picture()->image);
    for (const Setting& row : settingsTable()) {
        if (row.section == Section::image && row.name != "layer" && row.name != "expand")
            settingRow(model, row);
    }
}

void askWhetherToReplace(const Model& model) {
    const std::string& path = model.session.presetToReplace;
    paragraph(fmt::format("{} exists already. Replace it?", path), kCautionColor);
    if (halfButton(model, "Replace", false, "Write the present look over that preset."))
        model.emit(SavePreset{path, true});
    if (halfButton(model, "Keep it", true, "Leave that preset as it is.")) model.emit(CancelSave());
}

void presetControls(const Model& model, std::string& path) {
    if (const auto picked = menu(model, "Shipped", "Pick one to load", model.library.presets))
        model.emit(FileToOpen{model.library.presets[*picked], OpenAs::preset});
    rowLabel("File");
    ImGui::SetNextItemWidth(widgetWidth());
    if (ImGui::InputText("##preset", &path)) model.emit(CancelSave());
    noteControl(model, "preset-file");
    needLetters(path);
    if (!model.session.presetToReplace.empty()) return askWhetherToReplace(model);
    if (halfButton(model, "Load", false,
                   "Load that preset, or a screenshot's settings. A .toml file can also be dropped "
                   "on the window.")) {
        kIsWeb ? model.emit(PickFiles{OpenAs::preset})
               : model.emit(FileToOpen{pathFromTyped(path), OpenAs::preset});
    }
    if (halfButton(
            model, "Save", true,
            "Save the look and the mode under that name. It asks before it replaces a preset."))
        model.emit(SavePreset{pathFromTyped(path)});
}

void lessonList(const Model& model) {
    const Progress& progress = model.session.progress;
    heading("Lessons, a few minutes each");
    if (const std::optional<LessonPlace>& place = progress.place) {
        const std::string where =
            fmt::format("{}, step {}", place->lesson->heading(), place->index + 1);
        if (halfButton(model, "Continue", false, where)) model.emit(OpenLesson{*place});
        if (halfButton(model, "Forget my progress", true,
                       "Clear the ticks, and where you were. Undo brings them back."))
            model.emit(ForgetProgress());
    }
    for (const auto& lesson : model.library.lessons) {
        const bool isDone = progress.done.contains(lesson->name);
        tick(isDone, true);
        if (listItem(lesson->heading())) model.emit(OpenLesson{{lesson}});
        noteControl(model, lesson->name);
        if (isDone) noteControl(model, "done: " + lesson->name);
    }
}

}  // namespace

void sceneButtons(const Model& model) {
    rowLabel("Scene");
    const float width = segmentWidth(widgetWidth(), 3);
    ImGui::BeginGroup();
    for (const Scene scene : {Scene::noon, Scene::dusk, Scene::night}) {
        if (scene != Scene::noon) ImGui::SameLine(0, points(2));
        sourceButton(model, {&Settings::scene, scene},
                     showsScene(model.settings) && model.settings.scene == scene, width);
    }
    ImGui::EndGroup();
    noteControl(model, "scene");
}

void pictureTab(const Model& model) {
    if (halfButton(model, "Open…", false,
                   "Browse for an image, a LUT or a preset. Ctrl+O does too."))
        model.emit(PickFiles());
    ImGui::SameLine(0, points(2));
    hdrBesideSdrButton(model, ImGui::GetContentRegionAvail().x);
    sourceRow(model);
    if (model.picture() != nullptr) layersAndWarnings(model, model.picture()->image);
    mainRows(model);
    ImGui::Spacing();
    toneCurves(model);
    ImGui::Spacing();
    if (folded(model, "More on colour and tone")) {
        settingRows(model, Section::tone);
        if (const auto look = menu(model, "Shipped LUTs", "Pick a look", model.library.looks))
            model.edit({{&Settings::lut, model.library.looks[*look]}});
        // The desktop's own dialog asks what a file is for.
        if (kIsWeb && halfButton(model, "Open a LUT…", false, "A .cube file, or a LUT image."))
            model.emit(PickFiles{OpenAs::lut});
    }
    if (folded(model, "Scene and camera")) settingRows(model, Section::scene);
    if (folded(model, "File and zoom")) imageSection(model);
}

void measureTab(const Model& model) {
    heading("Scopes, two at a time");
    scopeButtons(model);
    heading("Overlays");
    overlayButtons(model);
    if (model.settings.overlay == Overlay::range) {
        for (const char* name : {"range-low", "range-high"}) settingRow(model, rowNamed(name));
    }
    heading("Test patterns");
    const char* exactness = kIsWeb
                                ? "No grade changes them. Their nits take the page's white as 203."
                                : "Their levels are exact, whatever the grade.";
    paragraph(infoOf(model.choice.mode).hdr
                  ? exactness
                  : "SDR clips them at paper white and Rec.709. Pick PQ above.",
              kQuietColor, Font::small);
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, 3);
    for (int index = 1; index <= static_cast<int>(TestPattern::stars); ++index) {
        const auto pattern = static_cast<TestPattern>(index);
        if (index % 3 != 1) ImGui::SameLine(0, points(2));
        sourceButton(model, {&Settings::pattern, pattern}, shownPattern(model.settings) == pattern,
                     width);
    }
    if (model.setup().kind == SourceKind::pattern) {
        ImGui::SameLine(0, points(2));
        if (segment("Back to the scene", false, 2 * width + points(2))) backToScene(model);
        noteControl(model, "back-to-scene");
    }
    if (showsMeterPattern(model.frame.a)) settingRows(model, Section::pattern);
    paragraph(form().isTouched ? ""
                               : "For a light meter, press F11 and then H. The arrow keys then "
                                 "step the level and the size, "
                                 "and P the pattern.",
              kQuietColor, Font::small);
    ImGui::Spacing();
    if (!gl::PassTimer::isAvailable() || !folded(model, "Time of each pass")) return;
    model.controls.showsPassTimes = true;
    for (const gl::PassTime& pass : model.readings.passTimes)
        fact(pass.name, fmt::format("{:.2f} ms", pass.milliseconds));
    paragraph("On the GPU, when each last ran. The scene runs only when it changes.", kQuietColor,
              Font::small);
}

void learnTab(const Model& model) {
    lessonList(model);
    heading("Make a mistake on purpose");
    settingRow(model, rowNamed("mistake"));

    heading("Simulate a display");
    for (const char* name : {"view", "display-peak", "display-tonemap", "display-full-frame"})
        settingRow(model, rowNamed(name));

    heading("Follow a pixel");
    paragraph(
        "Click anywhere on the picture to see that pixel's value at each stage, and the code that "
        "runs.",
        kQuietColor, Font::small);
    settingRow(model, rowNamed("follow"));
    settingRow(model, rowNamed("show-stage"));
}

void setupTab(const Model& model, std::string& presetPath) {
    heading("Presets");
    presetControls(model, presetPath);
    heading("Calibration");
    const DisplayLevels& levels = model.choice.levels;
    paragraph(model.session.isCalibrated
                  ? fmt::format("In use: peak {:.0f} nits, paper white {:.0f}, gamma {:.2f}.",
                                levels.peakNits, levels.paperWhiteNits, levels.gamma)
                  : (kIsWeb ? "None is in use. A browser reports no nits, so Auto is a guess."
                            : "None is in use. Auto takes what the display reports."),
              kQuietColor, Font::small);
    if (halfButton(model, "Calibrate", false,
                   "Three short screens: the peak, paper white and the shadows. It is remembered "
                   "for this monitor.")) {
        model.emit(Calibrate());
    }
    if (halfButton(model, "Forget it", true, "Go back to what the display reports.",
                   model.session.isCalibrated))
        model.emit(ForgetCalibration());
    heading("UI and output");
    const std::vector<std::string>& monitors = model.session.monitors;
    if (!kIsWeb) {
        if (const auto picked = menu(model, "Monitor", "Move the window to…", monitors))
            model.emit(MoveToMonitor{*picked});
    }
    settingRows(model, Section::output);
    ImGui::Spacing();
    if (folded(model, "Display")) displaySection(model);
}

}  // namespace hdrlab::ui
