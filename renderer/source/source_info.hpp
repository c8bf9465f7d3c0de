// What the pipeline is told about whichever source is shown. No GL.
#pragma once

#include "renderer/settings/picture.hpp"
#include "renderer/source/patterns/patterns.hpp"
#include "renderer/source/scene/scene_info.hpp"

namespace hdrlab {

// With a null picture, the pattern or else the scene is the source.
inline SourceInfo sourceInfoOf(const Picture* picture, TestPattern pattern) {
    if (picture != nullptr) return picture->info;
    if (pattern != TestPattern::off) return {SourceKind::pattern, kPatternSpace};
    return {.space = {.primaries = kScenePrimaries},
            .largestChannels = {kScenePeak, kScenePeak, kScenePeak}};
}

}  // namespace hdrlab
