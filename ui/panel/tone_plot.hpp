// The live plot of the grade and tone curve, from the same code as the shader.
#pragma once

#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab::ui {

void tonePlot(const PipelineSetup& setup, float height, bool showsAll);

}  // namespace hdrlab::ui
