// The report's plot of actual light against expected light.
#pragma once

#include "app/cli/compare/verdict.hpp"

namespace hdrlab {

// A figure with an SVG of some kilobytes, whatever the pictures' size.
std::string relationPlot(const Evidence& evidence);

}  // namespace hdrlab
