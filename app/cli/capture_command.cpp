#include <utility>

#include <fmt/core.h>

#include "app/cli/capture/reports.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/output_file.hpp"
#include "renderer/capture/findings.hpp"
#include "renderer/image/compare/difference.hpp"
#include "renderer/image/write.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/terminal.hpp"

namespace hdrlab {
namespace capture {

bool Result::isToneMapped() const {
    return picture && std::ranges::any_of(picture->surfaces, [&](const SurfaceFacts& surface) {
               return desktop->toneMaps(surface.used, monitor);
           });
}

namespace {

Mode modeOfCapture(const std::string& path) {
    return modeForFile(adaptedMode(Mode::pq, {}, path), path, "--out");
}

// These are checked first, because the program may run for a long time.
void checkOut(const CaptureOptions& options) {
    modeOfCapture(options.out);
    refuseToReplace(options.run.command, options.out, "--out");
    std::error_code absent;
    if (std::filesystem::is_directory(options.out, absent))
        throw InputError(fmt::format("--out {}: it is a folder, not a file", options.out));
    if (!std::filesystem::is_directory(fullPath(options.out).parent_path(), absent))
        throw InputError(fmt::format("--out {}: its folder does not exist", options.out));
}

void addNotes(Result& result, const Picture& picture, const CaptureOptions& options) {
    std::vector<std::string>& notes = result.notes;
    if (result.run.otherWindows > 0) {
        notes.push_back(fmt::format(
            "The program had {} windows and popups. Only the largest window is captured.",
            result.run.otherWindows + 1));
    }
    if (result.run.hasUnansweredPing)
        notes.emplace_back(
            "The program had stopped drawing and had not answered a ping, so it may have hung.");
    if (picture.percentSeeThrough > 0) {
        notes.push_back(
            fmt::format("{:.3g}% of the window lets the desktop through, which is taken as black.",
                        picture.percentSeeThrough));
    }
    const ReadOptions& standIn = options.standIn;
    if ((standIn.transfer || standIn.primaries || standIn.nitsOfOne) &&
        std::ranges::none_of(picture.surfaces,
                             [](const auto& each) { return each.requests.empty(); }))
        notes.emplace_back(
            "The --input flags are ignored, because the program described its pixels.");
    if (standIn.nitsOfOne && standIn.transfer && isAbsolute(*standIn.transfer))
        notes.emplace_back("--input-nits is ignored, because PQ and HLG give their own nits.");
    const Statistics& s = picture.statistics;
    if (!options.out.empty() && modeOfCapture(options.out) == Mode::pq &&
        (s.nonFinitePixels > 0 || s.maxCll > 1.001 * kMaxPeakNits || s.gamutPercent.back() > 0))
        notes.emplace_back(
            "A PNG cannot hold NaN, or light beyond Rec.2020 or 10,000 nits. An EXR keeps them.");
}

Result captureOn(const Desktop& desktop, const Monitor& monitor, const CaptureOptions& options,
                 const std::string& file) {
    RunOptions runOptions = options.run;
    runOptions.monitor = desktop.drive(monitor);
    Result result{
        .desktop = &desktop, .monitor = runOptions.monitor, .run = runOn(desktop, runOptions)};
    result.findings = result.run.breaches;
    const std::optional<Window> window = std::exchange(result.run.window, std::nullopt);
    if (!window) return result;
    try {
        const Picture& picture =
            result.picture.emplace(pictureOf(*window, desktop, result.monitor, options.standIn));
        for (Finding& finding : findingsOf(picture, desktop, result.monitor, result.run.clues))
            result.findings.push_back(std::move(finding));
        addNotes(result, picture, options);
        if (file.empty()) return result;
        Signal signal = signalOf(picture, modeOfCapture(file));
        signal.capture = embeddedJson(result);
        writeSignal(file, signal);
        result.file = file;
    } catch (const Fault& fault) {
        result.run.fault = fault;
    }
    return result;
}

bool lookTheSame(const Image& a, const Image& b) {
    if (a.pixels.size() != b.pixels.size()) return false;
    // The limit is compare's own. Dither may take a few pixels past it, but not far.
    const float limit = CompareOptions{}.maxDeltaE;
    const Difference difference = measureDifference(a, b, limit);
    return difference.pixelsOverLimit <= a.pixels.all().size() / 1000 &&
           difference.max <= 2 * limit && difference.oneSidedNans == 0;
}

std::vector<Result> captureOnAll(const CaptureOptions& options) {
    Monitor second = options.run.monitor;
    second.whiteNits = second.whiteNits == 100 ? 80 : 100;
    second.peakNits = std::max(second.peakNits, second.whiteNits);
    std::vector<Result> results;
    for (const Monitor& monitor : {options.run.monitor, second}) {
        const size_t first = results.size();
        for (const Desktop& desktop : desktops().subspan(1)) {
            printNote(fmt::format("running on {}, with white at {:g} nits", desktop.name,
                                  monitor.whiteNits));
            std::filesystem::path file = options.out;
            if (!file.empty()) {
                file.replace_filename(fmt::format("{}-{}-{:g}{}", file.stem().string(),
                                                  desktop.name, monitor.whiteNits,
                                                  file.extension().string()));
            }
            Result& result =
                results.emplace_back(captureOn(desktop, monitor, options, file.string()));
            if (result.run.fault) printNote(result.run.fault->what());
            const auto isAlike = [&](const std::optional<Picture>& other) {
                return result.picture && other && lookTheSame(other->image, result.picture->image);
            };
            result.looksLike = first;
            while (result.looksLike + 1 < results.size() &&
                   !(results[result.looksLike].looksLike == result.looksLike &&
                     isAlike(results[result.looksLike].picture)))
                ++result.looksLike;
        }
    }
    return results;
}

int exitStatusOf(std::span<const Result> results, bool strict) {
    bool hasFindings = false;
    for (const Result& result : results) {
        if (result.run.fault) return result.run.fault->kind;
        hasFindings |= !result.findings.empty();
    }
    return strict && hasFindings ? kExitDifferent : kExitDone;
}

}  // namespace
}  // namespace capture

int run(const CaptureOptions& options) {
    using namespace capture;
    if (!options.out.empty()) checkOut(options);
    if (!isSaneSize(options.run.monitor.size))
        throw InputError(fmt::format("--size: {}", kSizeLimit));
    if (options.desktop == nullptr) {
        const std::vector<Result> results = captureOnAll(options);
        const int status = exitStatusOf(results, options.strict);
        options.json ? printText(jsonReport(results, status)) : printTable(results);
        return status;
    }
    const Result result = captureOn(*options.desktop, options.run.monitor, options, options.out);
    const int status = exitStatusOf({&result, 1}, options.strict);
    options.json ? printText(jsonReport(result, status)) : printResult(result);
    finishPrinting();
    if (result.run.fault) printNote(result.run.fault->what());
    return status;
}

}  // namespace hdrlab
