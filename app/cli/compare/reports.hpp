// Comparisons as JUnit XML, and as one self-contained HTML page.
#pragma once

#include "app/cli/compare/comparison.hpp"

namespace hdrlab {

std::string junitReport(const std::vector<Comparison>& comparisons);
std::string htmlReport(const std::vector<Comparison>& comparisons);

}  // namespace hdrlab
