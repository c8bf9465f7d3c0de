#include <fmt/core.h>

#include "app/cli/commands.hpp"
#include "app/json.hpp"
#include "app/window/window.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

struct Report {
    DisplayCapabilities capabilities;
    std::string renderer;
    std::string glVersion;
};

Report reportOf(const Swapchain& swapchain) {
    return {swapchain.capabilities(), gl::rendererName(), gl::versionName()};
}

Report gatherReport() {
    if (hasDisplay()) {
        try {
            const Window window({.size = {64, 64}, .visible = false});
            return reportOf(Swapchain(window.handle()));
        } catch (const DisplayError& error) {
            const std::string_view cause = error.what();
            fmt::print(stderr, "hdrlab: {}\n", cause.substr(0, cause.find('\n')));
        }
    }
    return reportOf(Swapchain::headless({}));
}

Json sourced(Json value, Origin origin) {
    return {{"value", std::move(value)}, {"source", nameOf(origin)}};
}

Json toJson(const DisplayInfo& display) {
    const auto xy = [](Chromaticity c) { return Json{c.x, c.y}; };
    const auto nits = [](Reported<float> level) {
        return sourced(tidy(level.value), level.origin);
    };
    const Primaries& p = display.primaries.value;
    const Origin origin = display.primaries.origin;
    return {{"primaries",
             sourced({{"red", xy(p.red)}, {"green", xy(p.green)}, {"blue", xy(p.blue)}}, origin)},
            {"white_point", sourced(xy(p.white), origin)},
            {"bits", sourced(display.bits.value, display.bits.origin)},
            {"min_nits", nits(display.minNits)},
            {"peak_nits", nits(display.peakNits)},
            {"full_frame_nits", nits(display.fullFrameNits)},
            {"reference_white_nits", nits(display.referenceWhiteNits)}};
}

void printJson(const Report& report) {
    const DisplayCapabilities& capabilities = report.capabilities;
    Json json{{"platform", capabilities.platform},
              {"desktop", capabilities.desktop},
              {"renderer", report.renderer},
              {"gl_version", report.glVersion},
              {"display", toJson(capabilities.display)},
              {"monitor", nameOf(capabilities.display)},
              {"hdr", capabilities.display.hdr},
              {"auto_mode", infoOf(chooseMode(capabilities, std::nullopt).mode).name}};
    for (const Mode mode : kModes) {
        const ModeSupport& support = capabilities[mode];
        json["modes"][infoOf(mode).name] = {
            {"native", support.native},
            {"confirmed", support.native && support.confirmed},
            {"reason", support.reason},
            {"remedy", support.remedy},
            {"route", support.native ? Json(support.route) : Json()},
            {"format", infoOf(mode).format}};
    }
    fmt::print("{}", toText(json));
}

void printText(const Report& report) {
    const DisplayCapabilities& capabilities = report.capabilities;
    fmt::print("Platform  {}\nRenderer  {}\nOpenGL    {}\n\nDisplay: {}, {}\n",
               capabilities.platform, report.renderer, report.glVersion,
               nameOf(capabilities.display),
               capabilities.display.hdr ? "in HDR" : "not known to be in HDR");
    for (const DisplayFact& fact : factsOf(capabilities.display)) {
        fmt::print("  {:<17}{:<16} ({})\n", fact.label, fact.value, nameOf(fact.origin));
    }
    fmt::print("\nModes (auto picks {})\n",
               infoOf(chooseMode(capabilities, std::nullopt).mode).name);
    for (const Mode mode : kModes) {
        const ModeSupport& support = capabilities[mode];
        fmt::print("  {:<7}{:<10}{:<12}{}\n", infoOf(mode).name, infoOf(mode).format,
                   verdictOf(support), support.reason);
        if (!support.remedy.empty()) fmt::print("{:31}{}\n", "", support.remedy);
    }
    if (capabilities[Mode::pq].native && capabilities[Mode::pq].confirmed &&
        !capabilities.display.hdr) {
        fmt::print(
            "\nThe compositor reports no headroom, so it converts HDR to SDR. With an HDR "
            "monitor,\nturn HDR on in the desktop's display settings.\n");
    }
}

}  // namespace

int run(const InfoOptions& options) {
    (options.json ? printJson : printText)(gatherReport());
    return kExitDone;
}

}  // namespace hdrlab
