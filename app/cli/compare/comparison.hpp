// The verdict on one pair of files.
#pragma once

#include "app/cli/commands.hpp"
#include "renderer/image/compare/cause.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

struct Comparison {
    enum class Outcome { passed, failed, unreadable };

    std::string name;  // What the pair is called in a report.
    std::string pathA;
    std::string pathB;
    Outcome outcome = Outcome::failed;
    std::string message;                   // The verdict in one line.
    std::optional<Difference> difference;  // Without its pixels.
    double percentOverLimit = 0;
    std::optional<Cause> cause;

    // PNG files, if a report was asked for.
    Bytes previewA;
    Bytes previewB;
    Bytes heatMap;

    bool passed() const { return outcome == Outcome::passed; }
    // The figures and the cause, for people.
    std::vector<std::string> details() const;
};

struct PairOutputs {
    std::string diffPath;
    bool evenIfPassed = true;  // Whether a pair that passes gets a heat map and previews too.
};

// Throws InputError if a file cannot be read or written.
Comparison comparePair(const std::string& pathA, const std::string& pathB,
                       const CompareOptions& options, const PairOutputs& outputs);

}  // namespace hdrlab
