// Wraps the plain path for a frame with side B, an overlay, the HUD, the grid or a mistake. Each
// side is encoded into a buffer of its own, and those are decoded, combined and encoded again.
#pragma once

#include "renderer/inspect/inspect_pass.hpp"
#include "renderer/inspect/mistake_pass.hpp"
#include "renderer/inspect/tone_grid_pass.hpp"
#include "renderer/source/source_stage.hpp"

namespace hdrlab {

// All that a plain frame goes through.
struct PlainPath {
    SourceStage source;
    PictureOutput output;
};

class Inspector {
public:
    static bool isNeeded(const Frame& frame);

    void draw(const Frame& frame, PlainPath& path, const Backbuffer& backbuffer,
              gl::PassTimer& timer);
    // `canvas` is of the format of the side's mode.
    void encodeSide(const Side& side, const Viewport& viewport, PlainPath& path,
                    const gl::Canvas& canvas);

    // Side B has a source of its own only while it differs from A's.
    SourceStage& sourceOf(const Side& side, const Viewport& viewport, PlainPath& path);

    // Frees buffers. Only the frame that is shown may decide this: a scope's copy of one side would
    // throw the other away on every refresh.
    void keepOnlyWhatIsNeededFor(const Frame& frame);

private:
    const gl::Texture* hudOf(const Side& side, const Viewport& viewport);

    std::optional<SourceStage> sourceOfB_;
    std::optional<gl::Target> encodedA_;
    std::optional<gl::Target> encodedB_;
    std::optional<std::pair<Viewport, gl::Texture>> hud_;
    std::optional<ToneGridPass> toneGrid_;
    MistakePass mistakes_;
    InspectPass inspect_;
};

}  // namespace hdrlab
