#include <algorithm>

#include <fmt/core.h>

#include "app/cli/compare/reports.hpp"
#include "app/cli/compare/update.hpp"
#include "app/cli/output_file.hpp"
#include "renderer/image/compare/previews.hpp"
#include "renderer/image/write.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/terminal.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;
using Outcome = Comparison::Outcome;

// What is known of each pair before any is read.
Results plan(const CompareOptions& options) {
    std::error_code absent;
    if (!fs::is_directory(options.a, absent) || !fs::is_directory(options.b, absent)) {
        Comparison only{.name = options.b, .pathA = options.a, .pathB = options.b};
        if (options.update && !fs::exists(options.a, absent)) {
            only.outcome = Outcome::isNew;
            only.message = "there is no " + options.a;
        }
        return {.pairs = {only}};
    }
    FolderPairs found = pairFolders(options.a, options.b);
    Results results{.ofFolders = true, .skipped = std::move(found.skipped)};
    for (const FolderPair& pair : found.pairs) {
        Comparison& c = results.pairs.emplace_back(Comparison{
            .name = pair.name(),
            .pathA = (fs::path(options.a) / pair.name()).string(),
            .pathB = (fs::path(options.b) / (pair.inB.empty() ? pair.inA : pair.inB)).string()});
        if (!pair.error.empty()) {
            c.outcome = Outcome::unreadable;
            c.message = pair.error;
        } else if (pair.inA.empty() || pair.inB.empty()) {
            c.outcome = pair.inA.empty() ? Outcome::isNew : Outcome::missing;
            c.message =
                "missing from " + (pair.inA.empty() ? options.a + ", so it is new" : options.b);
        }
    }
    return results;
}

void checkOutputs(const Results& results, const CompareOptions& options) {
    std::vector<std::string> inputs = options.masks;
    for (const Comparison& c : results.pairs) inputs.insert(inputs.end(), {c.pathA, c.pathB});
    refuseToReplace(inputs, options.diff, "--diff");
    refuseToReplace(inputs, options.report, "--report");
    refuseToReplace(inputs, options.junit, "--junit");
    if (!options.report.empty() && options.report == options.junit)
        throw InputError("--report and --junit name the same file");
    if (!results.ofFolders && !options.diff.empty())
        modeForFile(Mode::sdr8, options.diff, "--diff");
}

// A pair's one heat map is that of its first picture that fails. Two files get one even if they
// pass.
Onlooker heatMapWriter(const std::string& name, bool inFolders, const CompareOptions& options) {
    const fs::path path = inFolders ? fs::path(options.diff) / (name + std::string(kHeatMapSuffix))
                                    : fs::path(options.diff);
    return [&options, path, inFolders, isFirst = true, isDone = options.diff.empty()](
               const Verdict& verdict, const Evidence& evidence) mutable {
        const bool isWanted = !verdict.passed || (isFirst && !inFolders);
        if (isWanted && !isDone && verdict.difference) {
            std::error_code reportedWhenWriting;
            if (inFolders) fs::create_directories(path.parent_path(), reportedWhenWriting);
            writeSignal(path, heatMap(evidence.deltaE, options.maxDeltaE, kMaxImageSide));
        }
        isFirst = false;
        isDone |= !verdict.passed;
    };
}

void compareAll(Results& results, const CompareOptions& options, const Mask& mask) {
    size_t started = 0;
    for (Comparison& c : results.pairs) {
        if (results.ofFolders && isErrorOutputATerminal())
            printNote(fmt::format("[{}/{}] {}", ++started, results.pairs.size(), c.name));
        if (c.outcome != Outcome::different) continue;
        try {
            comparePair(c, options, mask, heatMapWriter(c.name, results.ofFolders, options));
        } catch (const std::exception& error) {
            if (!results.ofFolders) throw;
            c = {c.name, c.pathA, c.pathB, Outcome::unreadable, error.what()};
        }
    }
}

void printWarnings(const Comparison& c) {
    for (const std::string& warning : c.warnings) {
        // Those about one file start with its path.
        const bool namesFile = warning.starts_with(c.pathA) || warning.starts_with(c.pathB);
        printNote(namesFile ? warning : fmt::format("warning: {}: {}", c.name, warning));
    }
}

void printResults(const Results& results) {
    const bool folders = results.ofFolders;
    for (const Comparison& c : results.pairs) {
        printLine(fmt::format("{}{}: {}", c.passed() ? "PASS" : "FAIL", folders ? " " + c.name : "",
                              c.message));
        if (folders && c.passed()) continue;
        for (const std::string& line : c.details()) printLine((folders ? "     " : "") + line);
    }
    for (const auto& [name, reason] : results.skipped)
        printLine(fmt::format("SKIP {}: {}", name, reason));
    if (folders)
        printLine(
            fmt::format("{} of {} match", results.count(Outcome::passed), results.pairs.size()));
    for (const Comparison& c : results.pairs) {
        if (c.isUpdated) printLine("Updated " + c.pathA);
    }
}

}  // namespace

int run(const CompareOptions& options) {
    if (options.update && options.readA != options.readB)
        throw InputError(
            "--update would put B in A's place, where the flags say to read it in another way");
    std::error_code absent;
    if (options.update && fs::is_directory(options.b, absent))
        fs::create_directories(options.a, absent);
    Results results = plan(options);
    checkOutputs(results, options);
    const Mask mask(options.masks);
    compareAll(results, options, mask);

    const Viewers viewers =
        options.report.empty() ? Viewers() : htmlViewers(results, options, mask);
    for (Comparison& c : results.pairs) {
        if (options.update) update(c, options);
        printWarnings(c);
    }
    options.json ? printText(jsonReport(results)) : printResults(results);
    if (!options.junit.empty()) writeFile(options.junit, asBytes(junitReport(results)));
    if (!options.report.empty())
        writeFile(options.report, asBytes(htmlReport(results, viewers, options)));

    if (results.count(Outcome::unreadable) != 0) return kExitBadInput;
    return results.count(Outcome::passed) == results.pairs.size() ? kExitDone : kExitDifferent;
}

}  // namespace hdrlab
