#include "ui/cards/scope_card.hpp"

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "renderer/image/false_color.hpp"
#include "ui/cards/scope_plots.hpp"
#include "ui/widgets/legend.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// The one under the pointer, if that is on the side that the scopes read.
std::optional<glm::ivec2> measuredPixel(const Model& model, const ScopeReading& reading) {
    const ImGuiIO& io = ImGui::GetIO();
    if (!ImGui::IsMousePosValid() || io.WantCaptureMouse) return std::nullopt;
    const glm::ivec2 pixel(glm::vec2(io.MousePos.x, io.MousePos.y) * io.DisplayFramebufferScale.x);
    const bool isMeasured = model.settings.split == Split::difference ||
                            &sideAt(model.frame, pixel.x) == &measuredSide(model.frame);
    const bool isInside =
        pixel == glm::clamp(pixel, glm::ivec2(0), reading.signal.pixels.size() - 1);
    return isMeasured && isInside ? std::optional(pixel) : std::nullopt;
}

// A row of figures, each under its name.
void figures(std::initializer_list<std::pair<const char*, std::string>> cells) {
    const float step = ImGui::GetContentRegionAvail().x / static_cast<float>(cells.size());
    const ImVec2 start = ImGui::GetCursorScreenPos();
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    float x = start.x;
    for (const auto& [name, value] : cells) {
        draw.AddText({x, start.y + points(14)}, kTextColor, value.c_str());
        const FontScope font(Font::small);
        draw.AddText({x, start.y}, kQuietColor, name);
        x += step;
    }
    ImGui::Dummy({step * static_cast<float>(cells.size()), points(31)});
}

void numbers(const Statistics& s) {
    figures({{"min nits", shortNumber(s.minNits)},
             {"mean", shortNumber(s.meanNits)},
             {"max", shortNumber(s.maxNits)},
             {"MaxCLL", shortNumber(s.maxCll)},
             {"MaxFALL", shortNumber(s.maxFall)}});
    explain(
        "Luminance, and then the largest and the mean of each pixel's brightest Rec.2020 channel, "
        "as HDR10 metadata states them. Dither can add a code, which in PQ is about 1%.");
    const auto percent = [&](size_t gamut) {
        return fmt::format("{:.2f}%", s.gamutPercent[gamut]);
    };
    figures({{"Rec.709", percent(0)},
             {"P3", percent(1)},
             {"Rec.2020", percent(2)},
             {"beyond", percent(3)}});
    explain(
        "Pixels by the smallest gamut that holds them. Rounding and near-black do not count as "
        "wide.");
}

void cursorValues(const Frame& frame, const Signal& signal, std::optional<glm::ivec2> pixel) {
    if (!pixel) {
        const char* side =
            &measuredSide(frame) == &frame.a ? "Point at side A." : "Point at side B.";
        return figures(
            {{"under the cursor", frame.b ? side
                                          : (form().isTouched ? "Hold a finger on the picture."
                                                              : "Point at the picture.")}});
    }
    const glm::vec3 nits = rec2020NitsAt(signal, *pixel);
    const glm::vec3 value = signal.valueAt(pixel->x, pixel->y);
    const bool isFloat = signal.mode == Mode::scrgb;
    const auto stored = [&](int c) {
        return isFloat ? fmt::format("{:.3f}", value[c]) : fmt::format("{}", value[c]);
    };
    const glm::ivec2 inImage = imagePixelAt(frame, *pixel);
    const std::string place = fmt::format("{}, {}", inImage.x, inImage.y);
    figures({{place.c_str(), shortNumber(glm::dot(luminanceWeights(kRec2020), nits)) + " nits"},
             {isFloat ? "R" : "R code", stored(0)},
             {"G", stored(1)},
             {"B", stored(2)}});
}

// With two sides, it ends in a button for each.
void sourceLine(const Model& model, Mode mode) {
    const char* form =
        model.frame.b ? "From the {} buffer of" : "Read from the encoded {} buffer, before the UI.";
    paragraph(fmt::format(fmt::runtime(form), infoOf(mode).title), kQuietColor, Font::small);
    if (!model.frame.b) return;
    const FontScope font(Font::small);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
    for (const SideName side : {SideName::a, SideName::b}) {
        const char* name = side == SideName::a ? "A" : "B";
        ImGui::SameLine(0, points(3));
        if (segment(name, model.readings.scopeSide == side, points(30)))
            model.edit({{&Settings::side, side}});
        noteControl(model, fmt::format("scopes-of-{}", name));
    }
    ImGui::PopStyleVar();
}

void magnifierFrame(const Frame& frame) {
    const Magnifier magnifier = magnifierOf(frame);
    const glm::vec2 min = inUnits(magnifier.centre - magnifier.halfSize);
    const glm::vec2 max = inUnits(magnifier.centre + magnifier.halfSize);
    ImGui::GetBackgroundDrawList()->AddRect({min.x, min.y}, {max.x, max.y}, kTextColor, 0, 0,
                                            points(2));
    tag(fmt::format("Magnifier: {} times the size, {} times the contrast", magnifier.zoom,
                    Magnifier::kContrast),
        {(min.x + max.x) / 2, min.y - points(4)}, {0.5f, 1});
}

}  // namespace

float ScopeCard::draw(const Model& model, Scope scope, bool withNumbers, float mostHeight) {
    const std::optional<ScopeReading>& reading = model.readings.scope;
    const auto plot = [&] {
        return reading && scope == Scope::numbers ? 0 : drawPlot(model, scope, {mostHeight});
    };
    // A phone has the room for only one of the two, until the card is scrolled.
    const float firstHeight = form().isCompact() ? plot() : 0;
    if (reading && withNumbers) {
        sourceLine(model, reading->signal.mode);
        numbers(reading->statistics);
        cursorValues(model.frame, reading->signal, measuredPixel(model, *reading));
    }
    return form().isCompact() ? firstHeight : plot();
}

void ScopeCard::drawLarge(const Model& model) {
    constexpr std::array kTitles{"",
                                 "",
                                 "Histogram: nits across, pixels up",
                                 "Waveform: the picture's columns across, nits up",
                                 "RGB waveform: columns across, nits up",
                                 "CIE xy diagram",
                                 "CIE u′v′ diagram"};
    const Scope scope = model.settings.scope;
    paragraph(kTitles[static_cast<size_t>(scope)], kTextColor, Font::strong);
    drawPlot(model, scope, {ImGui::GetContentRegionAvail().y, true});
}

float ScopeCard::drawPlot(const Model& model, Scope scope, PlotRoom room) {
    const std::optional<ScopeReading>& reading = model.readings.scope;
    if (!reading || !reading->plots.contains(scope)) {
        paragraph("Measuring…", kQuietColor);
        return 0;
    }

    const ScopePlot& plot = reading->plots.at(scope);
    const Side& side = measuredSide(model.frame);
    const std::optional<glm::ivec2> pixel = measuredPixel(model, *reading);
    const std::optional<glm::vec3> cursor =
        pixel ? std::optional(rec2020NitsAt(reading->signal, *pixel)) : std::nullopt;
    if (scope == Scope::histogram) {
        histogramPlot(side.setup, plot.histogram, cursor, room);
    } else {
        const std::pair version(scope, model.readings.scopeSerial);
        if (!bitmap_ || version_ != version) bitmap_.emplace(plot.picture);
        version_ = version;
        if (scope == Scope::cieXy || scope == Scope::cieUv) {
            diagramPlot(model, *bitmap_, scope == Scope::cieUv, cursor, room);
        } else {
            waveformPlot(side.setup, *bitmap_, cursor, room);
        }
    }
    noteControl(model, "plot=" + std::string(optionOf(scope).name));
    return ImGui::GetItemRectSize().y;
}

const ChoiceSetting::Option& ScopeCard::optionOf(Scope scope) {
    return rowOf(&Settings::scope).option(static_cast<int>(scope));
}

void overlayLegend(const Model& model) {
    const Viewport& viewport = model.frame.viewport;
    const Settings& settings = model.settings;
    const glm::vec3 grey(0.4f);
    switch (overlayOf(model.frame)) {
    case Overlay::off: return;
    case Overlay::nits: {
        Scale scale{.title = "Luminance in nits", .color = glsl::nitsColor};
        for (const float tick : {1.0f, 10.0f, 100.0f, 203.0f, 400.0f, 1000.0f, 4000.0f}) {
            scale.ticks.emplace_back(glsl::nitsPosition(tick), fmt::format("{:g}", tick));
        }
        return scaleLegend(viewport, scale);
    }
    case Overlay::gamut:
        return keyLegend(viewport, {{grey, "Within Rec.709"},
                                    {glsl::markColor(1), "Needs P3"},
                                    {glsl::markColor(2), "Needs Rec.2020"},
                                    {glsl::markColor(3), "Beyond Rec.2020"}});
    case Overlay::range:
        return keyLegend(
            viewport,
            {{glsl::markColor(2),
              fmt::format("From {:g} to {:g} nits", settings.rangeLowNits, settings.rangeHighNits)},
             {grey, "Any other level"}});
    case Overlay::clipped:
        return keyLegend(viewport,
                         {{glsl::markColor(3), fmt::format("A channel at the peak, {:.0f} nits",
                                                           model.setup().displayPeakNits)},
                          {grey, "Below it"}});
    case Overlay::nonFinite:
        return keyLegend(viewport, {{glsl::markColor(3), "NaN in the source"},
                                    {glsl::markColor(1), "Infinity in the source"},
                                    {grey, "Finite"}});
    case Overlay::magnifier: return magnifierFrame(model.frame);
    }
}

}  // namespace hdrlab::ui
