// The pipeline on the CPU, for tests that need many colours or many settings.
#pragma once

#include <fmt/core.h>

#include "tests/support/gpu.hpp"

namespace hdrlab::test {

// The worked values' settings in PQ, with some changes.
inline PipelineSetup setupWith(const std::string& changes) {
    const Settings settings = with(plainSettings(Mode::pq), changes);
    return setUpPipeline(settings, settings.mode.value_or(Mode::pq), {}, {});
}

// From linear Rec.709 to Rec.2020 nits.
inline reference::Rgb shownNits(glm::vec3 rec709, const PipelineSetup& setup) {
    return conversion(kRec2020, displayPrimariesOf(setup.mode)) *
           glsl::runPipeline(rec709, glm::vec4(0), setup.pipeline()).shown;
}

// The most saturated colour at `turn` of the way round from red, with its largest channel at 1.
inline glm::vec3 pureColor(float turn) {
    return glm::clamp(glm::abs(glm::mod(6 * turn + glm::vec3(0, 4, 2), 6.0f) - 3.0f) - 1.0f, 0.0f,
                      1.0f);
}

}  // namespace hdrlab::test
