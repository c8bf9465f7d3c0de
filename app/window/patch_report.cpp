#include "app/window/patch_report.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <glm/common.hpp>
#include <glm/exponential.hpp>

#include "renderer/source/source_info.hpp"
#include "renderer/support/system.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab {
namespace {

PipelineSetup setupOf(const Settings& settings, const ModeChoice& choice) {
    return setUpPipeline(settings, choice.mode, choice.levels,
                         sourceInfoOf(nullptr, settings.pattern));
}

// A native surface has the last word on the scale and the SDR curve.
Backbuffer encodingOf(const PipelineSetup& setup, const Backbuffer& surface) {
    Backbuffer encoding = setup.backbuffer();
    if (surface.mode != setup.mode) return encoding;
    encoding.sdrTransfer = surface.sdrTransfer;
    encoding.signalPerNit = surface.signalPerNit;
    return encoding;
}

// In Rec.2020.
glm::vec3 nitsOfValues(glm::vec3 values, const Backbuffer& encoding) {
    const glm::mat3 widen = conversion(kRec2020, kRec709);
    if (encoding.mode == Mode::scrgb)
        return widen * values * glsl::kScrgbNits / encoding.signalPerNit;
    if (encoding.mode == Mode::pq) {
        const glm::ivec3 codes = values;
        return glm::vec3(nitsOfPqCode(codes.r), nitsOfPqCode(codes.g), nitsOfPqCode(codes.b)) /
               encoding.signalPerNit;
    }
    const glm::vec3 signal = values / static_cast<float>(maxCodeOf(encoding.mode));
    const glm::vec3 light = encoding.sdrTransfer == SdrTransfer::srgb
                                ? glsl::linearFromSrgb(signal)
                                : glm::pow(signal, glm::vec3(2.2f));
    return widen * light * encoding.peakNits;
}

// Five figures, and no exponent.
std::string figures(double value) {
    const double size = std::abs(value);
    const int decimals = size > 0 ? 4 - static_cast<int>(std::floor(std::log10(size))) : 0;
    std::string text = fmt::format("{:.{}f}", value + 0.0, std::clamp(decimals, 0, 12));
    if (text.find('.') != std::string::npos) text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
    return text;
}

std::string lightInWords(glm::vec3 nits) {
    const glm::dvec3 xyY = xyYOf(nits);
    const bool isWhite = std::hypot(xyY.x - kD65.x, xyY.y - kD65.y) < 5e-5;
    return figures(xyY.z) + " nits" +
           (isWhite ? "" : fmt::format(" at x {:.4f} y {:.4f}", xyY.x, xyY.y));
}

// PQ must have the nearest codes, but for a near tie. The other modes must look the same.
bool isAsAsked(glm::vec3 values, glm::vec3 askedNits, const Backbuffer& encoding) {
    if (values == glm::vec3(0)) return askedNits == glm::vec3(0);
    if (encoding.mode == Mode::pq) {
        const glm::vec3 exact =
            glsl::pqFromNits(askedNits * encoding.signalPerNit) * float{kMaxPqCode};
        return glsl::maxChannel(glm::abs(values - exact)) < 0.6f;
    }
    return glsl::deltaEItp(glsl::ictcpFromRec2020(nitsOfValues(values, encoding)),
                           glsl::ictcpFromRec2020(askedNits)) < 1;
}

// Why a meter may not find what the backbuffer stands for.
std::vector<std::string> caveatsOf(const Settings& settings, const Backbuffer& encoding,
                                   const MeterConditions& conditions) {
    std::vector<std::string> caveats;
    const ui::Status status =
        ui::statusOf(conditions.capabilities, conditions.choice, settings.view);
    if (!status.native) {
        caveats.push_back(fmt::format("{}: the screen {} not get this signal.", status.headline,
                                      conditions.choice.support.native ? "may" : "does"));
    }
    if (!infoOf(encoding.mode).hdr) {
        caveats.push_back(fmt::format("SDR has no nits of its own: white is taken as {}.",
                                      figures(encoding.peakNits)));
    } else if (encoding.signalPerNit != 1) {
        caveats.push_back(fmt::format(
            "The desktop rescales light, so the values sent stand for {} times the nits.",
            figures(encoding.signalPerNit)));
    }
    if (status.native && infoOf(encoding.mode).hdr && conditions.capabilities.display.builtIn)
        caveats.emplace_back("A laptop's panel: its brightness setting may scale all light.");
    if (status.native && infoOf(encoding.mode).hdr && kIsWeb)
        caveats.emplace_back("A browser has no nits: the page's white is taken as 203.");
    if (!conditions.isFullscreen)
        caveats.emplace_back("Not full screen: the size is a share of the window.");
    return caveats;
}

}  // namespace

std::vector<std::string> meterCaptionOf(const Settings& settings, const MeterConditions& conditions,
                                        const PatchPlayer* player) {
    const Mode mode = conditions.choice.mode;
    const PipelineSetup setup = setupOf(settings, conditions.choice);
    const Backbuffer encoding = encodingOf(setup, conditions.surface);
    const glm::vec3 asked = litNitsOf(settings);
    std::vector<std::string> lines;
    if (player != nullptr && settings.pattern == TestPattern::window) {
        lines.push_back(fmt::format("Patch {} of {}{}{}", player->number(), player->count(),
                                    player->patch().name.empty() ? "" : ": " + player->patch().name,
                                    player->isPaused() ? " (paused)" : ""));
    }
    const std::string shape =
        settings.pattern == TestPattern::window
            ? fmt::format("{:g}% window", settings.windowPercent)
            : rowOf(&Settings::pattern).titleOf(static_cast<int>(settings.pattern));
    lines.push_back(fmt::format("{}: {}, on {} nits. ? lists the keys.", shape, lightInWords(asked),
                                figures(settings.backgroundNits)));
    if (mode != Mode::scrgb) {
        const auto top = static_cast<float>(maxCodeOf(mode));
        const glm::vec3 codes = glm::round(
            glsl::runPipeline(asked, glm::vec4(0), pipelineFor(setup.options, encoding)).signal *
            top);
        lines.push_back(fmt::format("{} codes {:.0f} {:.0f} {:.0f} ({:.1f}%): {}.",
                                    infoOf(mode).title, codes.r, codes.g, codes.b,
                                    100 * glsl::maxChannel(codes) / top,
                                    lightInWords(nitsOfValues(codes, encoding))));
    }
    std::ranges::move(caveatsOf(settings, encoding, conditions), std::back_inserter(lines));
    return lines;
}

std::string PatchLog::textFor(const PatchPlayer& player, const Settings& settings,
                              const SentPatch& sent, const MeterConditions& conditions,
                              PatchPlayer::Clock::time_point now) {
    const Patch& patch = player.patch();
    const Backbuffer encoding =
        encodingOf(setupOf(settings, conditions.choice), conditions.surface);
    const glm::vec3 nits = nitsOfValues(sent.values, encoding);
    const glm::vec3 background = nitsOfValues(sent.background.value_or(glm::vec3(0)), encoding);
    std::vector<std::string> notes = caveatsOf(settings, encoding, conditions);
    if (!isAsAsked(sent.values, patch.nits, encoding))
        notes.insert(notes.begin(),
                     fmt::format("Not as asked, which was {}.", lightInWords(patch.nits)));
    if (sent.background && !isAsAsked(*sent.background, glm::vec3(patch.backgroundNits), encoding))
        notes.push_back(
            fmt::format("The background asked for was {} nits.", figures(patch.backgroundNits)));

    const glm::dvec3 target = xyYOf(nits);
    const auto number = [&](double value) { return csv::numberCell(figures(value), dialect_); };
    const auto coordinate = [&](double value) {
        return target.z > 0 ? csv::numberCell(fmt::format("{:.4f}", value), dialect_) : "";
    };
    std::vector<std::string> row{std::to_string(player.number()),
                                 csv::textCell(patch.name),
                                 number(target.z),
                                 coordinate(target.x),
                                 coordinate(target.y),
                                 number(settings.windowPercent),
                                 sent.background ? number(xyYOf(background).z) : "",
                                 std::string(infoOf(encoding.mode).name),
                                 number(sent.values.r),
                                 number(sent.values.g),
                                 number(sent.values.b),
                                 fmt::format("{}", fmt::join(notes, " "))};
    if (row == lastRow_) return {};
    std::string text;
    if (std::exchange(lastRow_, row).empty()) {
        start_ = now;
        text = csv::joined(
            std::vector<std::string>{"patch", "name", "nits", "x", "y", "size", "background",
                                     "mode", "sent_r", "sent_g", "sent_b", "seconds", "note"},
            dialect_);
    }
    const double seconds = std::chrono::duration<double>(now - start_).count();
    row.insert(row.end() - 1, csv::numberCell(fmt::format("{:.2f}", seconds), dialect_));
    return text + csv::joined(row, dialect_);
}

}  // namespace hdrlab
