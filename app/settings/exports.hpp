// What `probe`, `export` and the panel's Export tab make of the settings. No GL.
#pragma once

#include "app/settings/loaded_files.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

// The pipeline for colours in Rec.709. An image, if the settings name one, only decides what `auto`
// means. With none, --expand takes the colours to be an SDR image's.
PipelineSetup setupForRec709(const Settings& settings, const LoadedFiles& files);

enum class ExportForm { glsl, hlsl, cube };

inline constexpr int kExportedCubeSize = 65;

// Both its flag and its file's extension.
constexpr std::string_view nameOf(ExportForm form) {
    return std::array{"glsl", "hlsl", "cube"}.at(static_cast<size_t>(form));
}

// Its header has the command that makes it again.
std::string exportOf(ExportForm form, const Settings& settings, const LoadedFiles& files,
                     int cubeSize = kExportedCubeSize);

}  // namespace hdrlab
