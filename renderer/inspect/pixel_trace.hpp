// One colour's way through the pipeline, by the same code that the shader runs.
#pragma once

#include <vector>

#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

struct TraceStep {
    Stage stage;
    std::string_view name;  // For scripts.
    std::string_view title;
    glm::vec3 rgb;
    std::string_view unit;
    std::string space;
    glm::vec3 swatch;  // sRGB, fitted to SDR.
    std::string formula;
    std::vector<std::string> files;  // Its maths, under shaders/. The pipeline's file calls it.
};

struct PixelTrace {
    std::vector<TraceStep> steps;
    // The display's light in both HDR signals, whatever the mode.
    glm::vec3 scrgb;
    glm::ivec3 pqCode;
    // What the mode's own backbuffer gets, before dither: codes, or scRGB values.
    glm::vec3 encoded;
};

// `source` is in the primaries and units that `setup` was made for.
PixelTrace tracePixel(glm::vec3 source, const PipelineSetup& setup);

}  // namespace hdrlab
