// What each compositor offers, and how it turns a tag and a pixel into light. KWin's, Hyprland's
// and sway's ways were read in their source; Mutter's and Weston's were also measured.
#pragma once

#include "tests/renderer/output/present/wayland/test_server.hpp"

namespace hdrlab::test {

// The third is no real one. It stands for a compositor whose only SDR tag is sRGB.
inline const Words kCompositors{
    "kwin", "mutter48", "mutter48WithoutGamma22", "mutter50", "weston", "hyprland", "sway"};

struct CompositorModel {
    std::string name;
    int whiteNits = 200;
    int peakNits = 800;

    ServerOptions options() const;
    // What the top code of an SDR window shows.
    double sdrWhiteNits() const;
    // On an SDR output some tone map all PQ, whatever its tag says.
    bool toneMapsAllPq() const;
    // `value` is one channel of a grey: a code or a float.
    double nitsShown(double value, const ServerFrame& frame) const;
};

}  // namespace hdrlab::test
