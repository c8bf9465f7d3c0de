// Comparing all that two files hold.
#pragma once

#include <functional>

#include "app/cli/compare/folder_pairs.hpp"
#include "app/cli/compare/mask.hpp"
#include "app/cli/compare/verdict.hpp"

namespace hdrlab {

struct Comparison {
    // A picture that only the actual folder has is new, and one that it lacks is missing.
    enum class Outcome { passed, different, isNew, missing, unreadable };

    std::string name;  // What the pair is called in a report.
    std::string pathA;
    std::string pathB;
    Outcome outcome = Outcome::different;
    std::string message;                   // The result in one line.
    std::vector<Verdict> verdicts;         // The main picture's is the first.
    std::vector<std::string> unlikeParts;  // A line for each part that is not applied, and differs.
    std::vector<std::string> warnings;     // What was assumed, or left out.
    size_t maskedPixels = 0;
    bool isUpdated = false;

    bool passed() const { return outcome == Outcome::passed; }
    // The details of the main picture, and of each other one that differs.
    std::vector<std::string> details() const;
};

// All that one run of `compare` found.
struct Results {
    bool ofFolders = false;
    std::vector<Comparison> pairs;
    Skipped skipped;

    size_t count(Comparison::Outcome outcome) const {
        return std::ranges::count(pairs, outcome, &Comparison::outcome);
    }
};

// Is shown each pair of pictures that has been judged, while their pixels are still in memory.
using Onlooker = std::function<void(const Verdict&, const Evidence&)>;

// Fills in a result that has only its name and paths. Throws InputError if a file cannot be read.
void comparePair(Comparison& result, const CompareOptions& options, const Mask& mask,
                 const Onlooker& onlooker);

}  // namespace hdrlab
