// The grade, tone mapping and encoding, in forms that other programs can use.
#pragma once

#include "renderer/export/language.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

// Both take a setup for a relative Rec.709 source. `origin` goes into the header as a comment.

// The entry points, after the functions of shaders/ that they need.
std::string exportShader(const PipelineSetup& setup, Language language, std::string_view origin);

// A 3D .cube LUT from LogC with Rec.2020 primaries to the mode's signal.
std::string exportCube(const PipelineSetup& setup, int size, std::string_view origin);

}  // namespace hdrlab
