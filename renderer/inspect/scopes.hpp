// What the scopes show, worked out from an encoded backbuffer. No GL, so it runs on any thread.
#pragma once

#include <map>

#include "renderer/image/signal.hpp"
#include "renderer/image/statistics.hpp"
#include "renderer/settings/settings.hpp"

namespace hdrlab {

struct ScopePlot {
    // Pixels by the PQ signal of their luminance. Only for Scope::histogram.
    std::vector<size_t> histogram;
    // An sRGB picture. Waveforms have the PQ signal up and the picture's x across; for the diagrams
    // see diagramPosition().
    Grid<glm::vec<4, uint8_t>> picture;
};

struct ScopeReading {
    Signal signal;  // The whole backbuffer, for the values under the cursor.
    Statistics statistics;
    std::map<Scope, ScopePlot> plots;
};

// One pixel of a backbuffer as light.
glm::vec3 rec2020NitsAt(const Signal& signal, glm::ivec2 pixel);

// Counts only the pixels from `first` up to `end`, which leaves out the bars around an image.
ScopeReading readScopes(std::array<Scope, 2> scopes, Signal signal, glm::ivec2 first,
                        glm::ivec2 end);

}  // namespace hdrlab
