#include <algorithm>

#include <fmt/core.h>

#include "app/cli/compare/folder_pairs.hpp"
#include "app/cli/compare/reports.hpp"
#include "app/cli/output_file.hpp"
#include "app/json.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;
using Outcome = Comparison::Outcome;

Comparison compareInFolders(const FolderPair& pair, const CompareOptions& options) {
    Comparison result{.pathA = fs::path(options.a) / pair.name(),
                      .pathB = fs::path(options.b) / (pair.inB.empty() ? pair.inA : pair.inB)};
    if (pair.inA.empty() || pair.inB.empty()) {
        result.message = fmt::format("missing from {}", pair.inA.empty() ? options.a : options.b);
        return result;
    }
    try {
        PairOutputs outputs{.evenIfPassed = false};
        if (!options.diff.empty()) {
            outputs.diffPath = fs::path(options.diff) / (pair.name() + ".diff.png");
            std::error_code reportedWhenWriting;
            fs::create_directories(fs::path(outputs.diffPath).parent_path(), reportedWhenWriting);
        }
        return comparePair(result.pathA, result.pathB, options, outputs);
    } catch (const InputError& error) {
        result.outcome = Outcome::unreadable;
        result.message = error.what();
        return result;
    }
}

std::vector<Comparison> compareFolders(const CompareOptions& options) {
    const std::vector<FolderPair> pairs = pairFolders(options.a, options.b);
    std::vector<Comparison> results;
    for (const FolderPair& pair : pairs) {
        fmt::print(stderr, "[{}/{}] {}\n", results.size() + 1, pairs.size(), pair.name());
        results.push_back(compareInFolders(pair, options));
        results.back().name = pair.name();
    }
    return results;
}

Json toJson(const Comparison& c) {
    Json json{{"pass", c.passed()},
              {"delta_e_itp", {{"mean", nullptr}, {"p99", nullptr}, {"max", nullptr}}},
              {"likely_cause", c.cause ? Json(c.cause->id) : Json()},
              {"explanation", c.cause ? Json(c.cause->explanation) : Json()},
              {"message", c.message}};
    if (c.difference) {
        const Difference& d = *c.difference;
        json["delta_e_itp"] = {{"mean", d.mean}, {"p99", tidy(d.p99)}, {"max", tidy(d.max)}};
        json["percent_over_limit"] = c.percentOverLimit;
        json["worst_pixel"] = {{"x", d.worstPixel.x},
                               {"y", d.worstPixel.y},
                               {"a_nits", tidy(d.worstNitsA)},
                               {"b_nits", tidy(d.worstNitsB)}};
    }
    return json;
}

// The keys of one comparison, taken from the worst, and then each file's own.
Json toJson(const std::vector<Comparison>& results) {
    Json json = toJson(*std::ranges::max_element(results, {}, [](const Comparison& c) {
        return std::pair(!c.passed(), c.difference ? c.difference->max : -1);
    }));
    for (const Comparison& c : results) {
        json["files"].push_back({{"name", c.name}});
        json["files"].back().update(toJson(c));
    }
    return json;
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
    if (!folders && !options.diff.empty()) modeForFile(Mode::sdr8, options.diff, "--diff");
}

}  // namespace

int run(const CompareOptions& options) {
    std::error_code absent;
    const bool folders = fs::is_directory(options.a, absent) && fs::is_directory(options.b, absent);
    checkOutputs(options, folders);
    const std::vector<Comparison> results =
        folders ? compareFolders(options)
                : std::vector{comparePair(options.a, options.b, options, {options.diff})};

    if (options.json) {
        fmt::print("{}", toText(folders ? toJson(results) : toJson(results.front())));
    } else if (folders) {
        printFolders(results);
    } else {
        printPair(results.front());
    }
    if (!options.junit.empty()) writeFile(options.junit, asBytes(junitReport(results)));
    if (!options.report.empty()) writeFile(options.report, asBytes(htmlReport(results)));

    if (std::ranges::count(results, Outcome::unreadable, &Comparison::outcome) != 0)
        return kExitBadInput;
    return std::ranges::all_of(results, &Comparison::passed) ? kExitDone : kExitDifferent;
}

}  // namespace hdrlab
