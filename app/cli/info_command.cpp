#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "app/cli/commands.hpp"
#include "app/cli/self_test.hpp"
#include "app/json.hpp"
#include "app/window/desktop_window.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/settings/mode_choice.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/terminal.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab {
namespace {

struct Report {
    DisplayCapabilities capabilities;
    std::string renderer;
    std::string glVersion;
    std::vector<ModeResult> results;  // Of the self-test.
};

Report reportOf(Swapchain swapchain, Window* window, bool selfTest) {
    Report report{.renderer = gl::rendererName(), .glVersion = gl::versionName()};
    if (selfTest) report.results = runSelfTest(swapchain, window);
    report.capabilities = swapchain.capabilities();
    // It is for pasting in public.
    if (selfTest) report.capabilities.display.serial.clear();
    return report;
}

std::string firstLineOf(std::string_view text) {
    return std::string(text.substr(0, text.find('\n')));
}

Report reportOffScreen(bool selfTest) {
    return reportOf(Swapchain::headless({kDefaultSize.x, kDefaultSize.y}), nullptr, selfTest);
}

Report gatherReport(bool selfTest, FrameRoute route) {
    if (!hasDisplay()) return reportOffScreen(selfTest);
    try {
        DesktopWindow window(
            {.size = selfTest ? kDefaultSize : glm::ivec2(64), .visible = selfTest});
        Swapchain swapchain(window.handle(), {.route = route});
        // On Wayland, GLFW 3.4 would hand a hidden window's events to it after freeing it.
        window.waitForEvents(0);
        return reportOf(std::move(swapchain), &window, selfTest);
    } catch (const DisplayError& error) {
        // A pass off screen would hide the very failure that the report is wanted for.
        if (selfTest || route != FrameRoute::automatic) throw;
        printNote(firstLineOf(error.what()));
        return reportOffScreen(false);
    }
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
    for (const ModeResult& result : report.results) {
        json["self_test"][infoOf(result.mode).name] = {
            {"pass", result.passed()},
            {"route", result.route},
            {"tag", result.tag},
            {"bits", result.bits},
            {"delta_e_itp", tidy(result.largestDeltaE)},
            {"frame_ms", std::round(result.frameMilliseconds * 100) / 100},
            {"error", result.error.empty() ? Json() : Json(result.error)}};
    }
    fmt::print("{}", toText(json));
}

void printReport(const Report& report) {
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
    if (const std::string advice = ui::noHeadroomAdvice(capabilities.display); !advice.empty())
        fmt::print("\nHDR is on, but there is no headroom.\n{}\n", advice);
}

// The self-test's report is one Markdown code block.
void openBlock(const std::string& desktop) {
    fmt::print("```\nhdrlab {} self-test\nDesktop   {}\n", HDRLAB_VERSION,
               desktop.empty() ? "unknown" : desktop);
}

// All that can be said with no swap chain.
void printFailedStart(std::string_view cause) {
    openBlock(environmentVariable("XDG_CURRENT_DESKTOP"));
    const char* session = hasWaylandDisplay() ? "wayland" : (hasX11Display() ? "x11" : "none");
    fmt::print("Session   {}\n", kIsWindows ? "windows" : session);
    try {
        const Report report = reportOffScreen(false);
        fmt::print("Renderer  {}, off screen\nOpenGL    {}\n", report.renderer, report.glVersion);
    } catch (const DisplayError& error) {
        fmt::print("Renderer  none: {}\n", firstLineOf(error.what()));
    }
    fmt::print("\nFAIL: {}\n```\n", firstLineOf(cause));
}

void printSelfTest(const Report& report) {
    openBlock(report.capabilities.desktop);
    printReport(report);
    fmt::print("\nResults\n");
    for (const ModeResult& result : report.results) {
        fmt::print("  {:<7}{:<6}{}", infoOf(result.mode).name, result.passed() ? "PASS" : "FAIL",
                   result.route);
        if (!report.capabilities[result.mode].confirmed) fmt::print(" (unconfirmed)");
        if (!result.error.empty()) {
            fmt::print(": {}\n", result.error);
            continue;
        }
        fmt::print(", {} bits, ΔE ITP {:.2f}, {:.2f} ms a frame at {}x{}\n{:15}tag: {}\n",
                   result.bits, result.largestDeltaE, result.frameMilliseconds, result.size.x,
                   result.size.y, "", result.tag);
    }
    fmt::print(
        "\nThe colours were read from each backbuffer, as GL holds it. What the desktop made of "
        "them was not measured.\n```\n");
}

}  // namespace

int run(const InfoOptions& options) {
    Report report;
    try {
        report = gatherReport(options.selfTest, options.route);
    } catch (const DisplayError& error) {
        if (options.selfTest && options.json) {
            fmt::print("{}", toText({{"error", firstLineOf(error.what())}}));
        } else if (options.selfTest) {
            printFailedStart(error.what());
        }
        throw;
    }
    (options.json ? printJson : (options.selfTest ? printSelfTest : printReport))(report);
    return std::ranges::all_of(report.results, &ModeResult::passed) ? kExitDone : kExitDifferent;
}

}  // namespace hdrlab
