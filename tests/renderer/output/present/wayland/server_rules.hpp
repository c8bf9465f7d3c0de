// The rules of wp_color_manager_v1 that compositors enforce, and reading a client's pixels.
#pragma once

#include "tests/renderer/output/present/wayland/test_server.hpp"

namespace hdrlab::test {

// The rules that a finished description breaks.
Words brokenRules(const Statements& description, const std::set<uint32_t>& features);

// Fills in all but the tag.
ServerFrame readFrame(wl_resource* buffer);

// The light that a value stands for under a tag, as a multiple of the desktop's white.
double relativeToWhite(double value, const ServerFrame& frame);

}  // namespace hdrlab::test
