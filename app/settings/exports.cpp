#include "app/settings/exports.hpp"

#include <fmt/core.h>

#include "app/settings/shell_command.hpp"
#include "renderer/export/export.hpp"
#include "renderer/settings/debug_overrides.hpp"
#include "renderer/source/source_info.hpp"

namespace hdrlab {

PipelineSetup setupForRec709(const Settings& settings, const LoadedFiles& files) {
    SourceInfo source = sourceInfoOf(files.picture.get(), TestPattern::off);
    if (!files.picture && settings.expand == SdrToHdr::bt2446a)
        source = {SourceKind::image, {}, {1, 1, 1}};
    return forRec709(setUpPipeline(withDebugOverrides(settings), settings.mode.value_or(Mode::pq),
                                   {}, source, files.lut));
}

std::string exportOf(ExportForm form, const Settings& settings, const LoadedFiles& files,
                     int cubeSize) {
    const PipelineSetup setup = setupForRec709(settings, files);
    std::string origin =
        fmt::format("Made by: hdrlab export --{}{}", nameOf(form), flagsOf(settings));
    if (form != ExportForm::cube)
        return exportShader(setup, form == ExportForm::glsl ? Language::glsl : Language::hlsl,
                            origin);
    if (cubeSize != kExportedCubeSize) origin += fmt::format(" --cube-size {}", cubeSize);
    return exportCube(setup, cubeSize, origin);
}

}  // namespace hdrlab
