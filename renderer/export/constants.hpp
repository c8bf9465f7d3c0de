// The numbers of an exported shader, as text for withDefinitions() to pick from. It is GLSL, but
// for the few declarations that have another form in HLSL.
#pragma once

#include "renderer/export/language.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

// "kRec2020FromRec709" and "kRec709Luminance".
std::string matrixName(Gamut to, Gamut from);
std::string luminanceName(Gamut gamut);

// All of those, and the look's own numbers.
std::string constantsOf(const PipelineSetup& setup);

// What takes the place of color/lut_rows.glsl, and of tonemap/aces2/tables.glsl.
std::string lutRowsIn(Language language);
std::string aces2TablesIn(Language language, const glsl::Aces2& aces2);

}  // namespace hdrlab
