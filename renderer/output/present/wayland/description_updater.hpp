// Keeps a surface's tag in step with what its frames hold, without holding the frames up.
#pragma once

#include "renderer/output/present/wayland/color_manager.hpp"

namespace hdrlab::wayland {

class Tagger {
public:
    explicit Tagger(ColorManager& color) : color_(color) {}

    // The tag to encode the next frame for.
    const ReadyTag& current() const { return current_; }
    // For a new mode.
    void startWith(ReadyTag tag);

    // It waits for the compositor only if the encoding changes. Otherwise the present tag serves
    // until the new one is ready. If the compositor refuses a tag, the last one that it took still
    // tells the truth, at its own scale.
    void update(const SurfaceTag& wanted, const SurfaceTag& withoutMetadata);
    // Whether a frame is needed to carry a tag that has become ready.
    bool hasNews() const { return pending_.description && pending_.description->isAnswered(); }

private:
    void take(const ReadyTag& requested);
    bool wasRefused(const SurfaceTag& tag) const;

    ColorManager& color_;
    ReadyTag current_;
    ReadyTag pending_;
    bool isFresh_ = true;
    std::vector<SurfaceTag> refused_;
};

}  // namespace hdrlab::wayland
