#include <algorithm>

#include <fmt/core.h>

#include "app/cli/compare/folder_pairs.hpp"
#include "app/cli/compare/reports.hpp"
#include "app/cli/output_file.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;
using Outcome = Comparison::Outcome;

Comparison compareInFolders(const FolderPair& pair, const CompareOptions& options, const Mask& mask,
                            PairOutputs& outputs) {
    Comparison result{
        .pathA = (fs::path(options.a) / pair.name()).string(),
        .pathB = (fs::path(options.b) / (pair.inB.empty() ? pair.inA : pair.inB)).string()};
    if (pair.inA.empty() || pair.inB.empty()) {
        result.message = fmt::format("missing from {}", pair.inA.empty() ? options.a : options.b);
        return result;
    }
    try {
        if (!options.diff.empty()) {
            outputs.diffPath = (fs::path(options.diff) / (pair.name() + kHeatMapSuffix)).string();
            std::error_code reportedWhenWriting;
            fs::create_directories(fs::path(outputs.diffPath).parent_path(), reportedWhenWriting);
        }
        return comparePair(result.pathA, result.pathB, options, mask, outputs);
    } catch (const InputError& error) {
        result.outcome = Outcome::unreadable;
        result.message = error.what();
        return result;
    }
}

std::vector<Comparison> compareFolders(const CompareOptions& options, const Mask& mask) {
    const std::vector<FolderPair> pairs = pairFolders(options.a, options.b);
    std::vector<Comparison> results;
    PairOutputs outputs{.evenIfPassed = false};
    for (const FolderPair& pair : pairs) {
        if (isErrorOutputATerminal())
            fmt::print(stderr, "[{}/{}] {}\n", results.size() + 1, pairs.size(), pair.name());
        results.push_back(compareInFolders(pair, options, mask, outputs));
        results.back().name = pair.name();
    }
    return results;
}

// Copies a picture that failed over the expected one. Nothing is ever deleted.
void update(Comparison& c, const CompareOptions& options) {
    std::error_code absent;
    if (c.outcome != Outcome::failed || !fs::exists(c.pathB, absent)) return;
    const auto extensionOf = [](const fs::path& path) {
        return lowerCase(path.extension().string());
    };
    if (extensionOf(c.pathA) != extensionOf(c.pathB)) {
        c.warnings.push_back(
            fmt::format("{} is not updated, as {} is of another format", c.pathA, c.pathB));
        return;
    }
    if (fs::is_symlink(c.pathA, absent)) {
        c.warnings.push_back(c.pathA +
                             " is not updated, as it is a link to a file that others may share");
        return;
    }
    try {
        if (!fs::exists(c.pathA, absent)) {
            readImage(c.pathB, options.readB);  // A broken file must not become the expected one.
            fs::create_directories(fs::path(c.pathA).parent_path(), absent);
        }
        writeFile(c.pathA, readFile(c.pathB, kMaxImageBytes));
        c.isUpdated = true;
    } catch (const InputError& error) {
        c.outcome = Outcome::unreadable;
        c.message = error.what();
    }
}

void printFolders(const std::vector<Comparison>& results) {
    for (const Comparison& c : results) {
        fmt::print("{} {}: {}\n", c.passed() ? "PASS" : "FAIL", c.name, c.message);
        if (c.passed()) continue;
        for (const std::string& line : c.details()) fmt::print("     {}\n", line);
    }
    const auto passed = std::ranges::count(results, true, &Comparison::passed);
    fmt::print("{} of {} match\n", passed, results.size());
}

void printPair(const Comparison& c) {
    fmt::print("{}: {}\n", c.passed() ? "PASS" : "FAIL", c.message);
    for (const std::string& line : c.details()) fmt::print("{}\n", line);
}

void checkOutputs(const CompareOptions& options, bool folders) {
    for (const std::string& output : {options.diff, options.report, options.junit}) {
        std::error_code absent;
        if (fs::equivalent(output, options.a, absent) ||
            fs::equivalent(output, options.b, absent)) {
            throw InputError(
                fmt::format("{} is one of the two inputs; it will not be written over", output));
        }
    }
    if (options.update && options.readA != options.readB)
        throw InputError(
            "--update would put B in A's place, where the flags say to read it in another way");
    if (!folders && !options.diff.empty()) modeForFile(Mode::sdr8, options.diff, "--diff");
}

}  // namespace

int run(const CompareOptions& options) {
    std::error_code absent;
    if (options.update && fs::is_directory(options.b, absent))
        fs::create_directories(options.a, absent);
    const bool folders = fs::is_directory(options.a, absent) && fs::is_directory(options.b, absent);
    checkOutputs(options, folders);
    const Mask mask(options.masks);
    PairOutputs outputs{options.diff};
    std::vector<Comparison> results =
        folders ? compareFolders(options, mask)
                : std::vector{comparePair(options.a, options.b, options, mask, outputs)};
    for (Comparison& c : results) {
        if (options.update) update(c, options);
        for (const std::string& warning : c.warnings) {
            // Those about one file start with its path.
            const bool namesFile = warning.starts_with(c.pathA) || warning.starts_with(c.pathB);
            fmt::print(stderr, "hdrlab: {}{}\n", namesFile ? "" : "warning: " + c.name + ": ",
                       warning);
        }
    }

    if (options.json) {
        fmt::print("{}", folders ? jsonReport(results) : jsonReport(results.front()));
    } else if (folders) {
        printFolders(results);
    } else {
        printPair(results.front());
    }
    for (const Comparison& c : results) {
        if (c.isUpdated && !options.json) fmt::print("Updated {}\n", c.pathA);
    }
    if (!options.junit.empty()) writeFile(options.junit, asBytes(junitReport(results)));
    if (!options.report.empty()) writeFile(options.report, asBytes(htmlReport(results)));

    if (std::ranges::count(results, Outcome::unreadable, &Comparison::outcome) != 0)
        return kExitBadInput;
    return std::ranges::all_of(results, &Comparison::passed) ? kExitDone : kExitDifferent;
}

}  // namespace hdrlab
