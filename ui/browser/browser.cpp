#include "ui/browser/browser.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

struct UseButton {
    std::optional<OpenAs> use;
    const char* label;
};

constexpr std::array kUseButtons = std::to_array<UseButton>({{std::nullopt, "By its type"},
                                                             {OpenAs::sideB, "Side B"},
                                                             {OpenAs::lut, "A LUT"},
                                                             {OpenAs::preset, "A preset"}});

std::string factsOf(const FolderEntry& entry) {
    if (entry.isFolder) return entry.name == ".." ? "the folder above" : "";
    constexpr std::array kKinds{"", "", "LUT, ", "preset, "};
    const double kilobytes = static_cast<double>(entry.bytes) / 1000;
    return kKinds[static_cast<size_t>(usualUseOf(entry.name))] +
           (kilobytes < 999 ? fmt::format("{:.0f} kB", std::ceil(kilobytes))
                            : fmt::format("{:.1f} MB", kilobytes / 1000));
}

// The name is drawn over the row, since ImGui would act on a ## in a label.
bool listRow(int id, bool selected, std::string_view name, ImU32 color,
             const std::string& aside = {}) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const float right = start.x + ImGui::GetContentRegionAvail().x;
    const float asideLeft = right - ImGui::CalcTextSize(aside.c_str()).x;
    ImGui::PushID(id);
    const bool clicked = ImGui::Selectable("##row", selected, ImGuiSelectableFlags_DontClosePopups);
    ImGui::PopID();

    std::string line = validUtf8(name);
    std::ranges::replace(line, '\n', '?');
    needLetters(line);
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.PushClipRect(start, {asideLeft - points(4), start.y + ImGui::GetFrameHeight()}, true);
    draw.AddText(start, color, line.c_str());
    draw.PopClipRect();
    draw.AddText({asideLeft, start.y}, selected ? kTextColor : kQuietColor, aside.c_str());
    return clicked;
}

void beginList(const char* id, ImVec2 size) {
    ImGui::PushStyleColor(ImGuiCol_ChildBg, kWellColor);
    ImGui::BeginChild(id, size, true, ImGuiWindowFlags_NoNav);
    ImGui::PopStyleColor();
}

}  // namespace

void Browser::open(const std::string& image) {
    places_ = places();
    picker_.setUse(std::nullopt);
    if (!image.empty() && image != kSampleImage) {
        picker_.goTo(fullPath(image).parent_path(),
                     std::filesystem::path(image).filename().string());
    } else {
        const auto working = std::ranges::find(places_, "Working folder", &Place::name);
        const Place& first = working != places_.end() ? *working : places_.front();
        picker_.goTo(picker_.folder().empty() ? first.folder : picker_.folder());
    }
    isOpen_ = showsSelection_ = true;
    clickedRow_ = -1;
}

void Browser::press(Key key) {
    const auto use = std::ranges::find(kUseButtons, picker_.use(), &UseButton::use);
    switch (key) {
    case Key::up: picker_.select(picker_.selected() - 1); break;
    case Key::down: picker_.select(picker_.selected() + 1); break;
    case Key::pageUp: picker_.select(picker_.selected() - rowsInView_); break;
    case Key::pageDown: picker_.select(picker_.selected() + rowsInView_); break;
    case Key::tab: picker_.setUse(use + 1 != kUseButtons.end() ? use[1].use : std::nullopt); break;
    case Key::escape: isOpen_ = false; break;
    }
    showsSelection_ = true;
    clickedRow_ = -1;
}

void Browser::placeList(const Model& model, float height) {
    beginList("places", {std::min(points(140), ImGui::GetContentRegionAvail().x / 3), height});
    int id = 0;
    for (const Place& place : places_) {
        if (listRow(id++, place.folder == picker_.folder(), place.name, kTextColor)) {
            picker_.goTo(place.folder);
            showsSelection_ = true;
            clickedRow_ = -1;
        }
        noteControl(model, place.name);
    }
    ImGui::EndChild();
}

// A second click on a row opens it, however slowly the frames come.
bool Browser::fileList(const Model& model, float height) {
    beginList("files", {0, height});
    const std::vector<FolderEntry>& rows = picker_.rows();
    const float step = ImGui::GetTextLineHeightWithSpacing();
    rowsInView_ = std::max(static_cast<int>(height / step) - 1, 1);
    // ImGui knows how far a list can scroll only once it has laid it out.
    if (!ImGui::IsWindowAppearing() && std::exchange(showsSelection_, false)) {
        const float top = step * static_cast<float>(picker_.selected());
        const float least = top - step * static_cast<float>(rowsInView_ - 1);
        ImGui::SetScrollY(std::max(std::clamp(ImGui::GetScrollY(), least, top), 0.0f));
    }
    bool accepts = false;
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(rows.size()), step);
    while (clipper.Step()) {
        for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
            const FolderEntry& entry = rows[static_cast<size_t>(row)];
            const bool selected = row == picker_.selected();
            if (listRow(row, selected, entry.name + (entry.isFolder ? "/" : ""),
                        entry.isFolder && !selected ? kAccentColor : kTextColor, factsOf(entry))) {
                picker_.select(row);
                accepts = std::exchange(clickedRow_, row) == row;
            }
            noteControl(model, "file:" + validUtf8(entry.name));
        }
    }
    if (!picker_.error().empty()) {
        paragraph(validUtf8(picker_.error()), kErrorColor);
    } else if (std::ranges::all_of(rows, [](const auto& entry) { return entry.name == ".."; })) {
        paragraph(picker_.typed().empty() ? "There is nothing here to open." : "Nothing matches.",
                  kQuietColor);
    }
    ImGui::EndChild();
    return accepts;
}

void Browser::useButtons(const Model& model) {
    ImGui::AlignTextToFramePadding();
    paragraph("Open it as (Tab)", kQuietColor);
    ImGui::SameLine(points(158));
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, kUseButtons.size());
    for (const auto& [use, label] : kUseButtons) {
        if (use) ImGui::SameLine(0, points(2));
        if (segment(label, picker_.use() == use, width)) {
            picker_.setUse(use);
            clickedRow_ = -1;
        }
        noteControl(model, label);
    }
}

// True on Enter.
bool Browser::nameField(float width) {
    if (!ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown()) ImGui::SetKeyboardFocusHere();
    ImGui::SetNextItemWidth(width);
    std::string text = picker_.typed();
    const bool entered = ImGui::InputTextWithHint("##name", "Type part of a name, or a path", &text,
                                                  ImGuiInputTextFlags_EnterReturnsTrue);
    needLetters(text);
    if (text != picker_.typed() && (entered || ImGui::IsItemActive())) {
        picker_.type(std::move(text));
        showsSelection_ = true;
        clickedRow_ = -1;
    }
    return entered;
}

void Browser::draw(const Model& model) {
    if (isOpen_ && !ImGui::IsPopupOpen("browser")) ImGui::OpenPopup("browser");
    if (!ImGui::IsPopupOpen("browser")) return;
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    const ImVec2 size(std::min(points(720), display.x), std::min(points(520), display.y));
    // Beside the panel, as far as there is room.
    const float left =
        static_cast<float>(model.frame.viewport.left()) / ImGui::GetIO().DisplayFramebufferScale.x;
    ImGui::SetNextWindowPos(
        {std::min((left + display.x - size.x) / 2, display.x - size.x), (display.y - size.y) / 2});
    ImGui::SetNextWindowSize(size);
    if (!ImGui::BeginPopupModal(
            "browser", nullptr,
            ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav))
        return;
    if (cardTitle("Open an image, a LUT or a preset")) isOpen_ = false;
    paragraph(validUtf8(picker_.folder().string()), kQuietColor);

    const float height = std::max(
        ImGui::GetContentRegionAvail().y - 2 * ImGui::GetFrameHeightWithSpacing(), points(40));
    ImGui::PushStyleColor(ImGuiCol_Header, ImGui::GetColorU32(ImGuiCol_ButtonActive));
    placeList(model, height);
    ImGui::SameLine();
    bool accepts = fileList(model, height);
    ImGui::PopStyleColor();
    useButtons(model);
    accepts |= nameField(ImGui::GetContentRegionAvail().x - points(2 * 86));
    ImGui::SameLine();
    if (segment("Cancel", false, points(80))) isOpen_ = false;
    ImGui::SameLine();
    accepts |= segment("Open", true, points(80));
    noteControl(model, "accept");

    if (accepts && isOpen_) {
        const std::optional<FileToOpen> file = picker_.accept();
        if (file) model.emit(*file);
        isOpen_ = !file;
        model.controls.isUnsettled =
            true;  // The field takes a few frames to get the keyboard back.
        showsSelection_ = true;
        clickedRow_ = -1;
    }
    if (!isOpen_) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

}  // namespace hdrlab::ui
