// What `capture` prints.
#pragma once

#include "renderer/capture/picture.hpp"
#include "renderer/capture/run.hpp"

namespace hdrlab::capture {

// What came of running the program once.
struct Result {
    const Desktop* desktop = nullptr;
    Monitor monitor;
    Run run;
    std::optional<Picture> picture;
    std::vector<Finding> findings;
    std::vector<std::string> notes;  // About the capture, and not faults of the program.
    std::string file;                // Empty if none was written.
    // With --desktop all, the first result at the same white whose picture looks the same.
    size_t looksLike = 0;

    // Whether the desktop would go on to tone map some of the picture.
    bool isToneMapped() const;
};

// A sentence for each way in which the desktops differ.
std::vector<std::string> disagreementsIn(const std::vector<Result>& results);

void printResult(const Result& result);
void printTable(const std::vector<Result>& results);

std::string jsonReport(const Result& result, int exitStatus);
std::string jsonReport(const std::vector<Result>& results, int exitStatus);
// The display and what was sent to it, to be embedded in the picture's file.
std::string embeddedJson(const Result& result);

}  // namespace hdrlab::capture
