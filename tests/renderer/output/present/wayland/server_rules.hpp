// The rules of wp_color_manager_v1 that compositors enforce, and reading a client's pixels.
#pragma once

#include "tests/renderer/output/present/wayland/test_server.hpp"

namespace hdrlab::test {

// The rules that a finished description breaks.
Words brokenRules(const Statements& description, const std::set<uint32_t>& features);

// Fills in all but the tag.
ServerFrame readFrame(wl_resource* buffer);

double largestCode(const ServerFrame& frame);

// These four give the protocol's default for what a tag leaves out.
int64_t transferOf(const Statements& tag);
struct Luminances {
    double max;
    double reference;
};
Luminances luminancesOf(const Statements& tag);
// The top of the target volume, in the signal's nits. What is above it is undefined.
double declaredPeakOf(const Statements& tag);
// The light that a value stands for, as a multiple of the desktop's white. SDR is gamma 2.2.
double relativeToWhite(double value, const ServerFrame& frame);

}  // namespace hdrlab::test
