// The functions that the user of an exported shader calls. They make the calls that runPipeline()
// would make for one look, to the same functions of shaders/.
#pragma once

#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

// False if the tone mapper's tables would have to change with them.
bool takesLevelsAtRunTime(const PipelineSetup& setup);

// GLSL that uses the names of shaders/ and of constants.hpp.
std::string entryPointsOf(const PipelineSetup& setup);

}  // namespace hdrlab
