// A run's results as JSON, as JUnit XML, and as one self-contained HTML page.
#pragma once

#include "app/cli/compare/comparison.hpp"

namespace hdrlab {

// For folders: the keys of the worst comparison, and then each one's own.
std::string jsonReport(const Results& results);

std::string junitReport(const Results& results);

struct PairViewers {
    std::string html;
    bool isCutShort = false;  // The page has no room for some of them.
    std::string error;        // If a file could not be read.
};

// What shows each pair's pictures, in the order of the pairs. It reads the files again, because
// only now is it known how many pictures must share the page.
using Viewers = std::vector<PairViewers>;
Viewers htmlViewers(const Results& results, const CompareOptions& options, const Mask& mask);

// The page stays under 64 MiB, with these two shares and its script.
inline constexpr size_t kMostViewerBytes = size_t{52} << 20;
inline constexpr size_t kMostTextBytes = size_t{8} << 20;
std::string htmlReport(const Results& results, const Viewers& viewers,
                       const CompareOptions& options);

}  // namespace hdrlab
