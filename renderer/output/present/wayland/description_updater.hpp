// Keeps a surface's image description in step with what its frames hold, without holding the frames
// up.
#pragma once

#include "renderer/output/present/wayland/color_manager.hpp"

namespace hdrlab::wayland {

class DescriptionUpdater {
public:
    explicit DescriptionUpdater(ColorManager& color) : color_(color) {}

    // The description to encode the next frame for.
    const ReadyDescription& current() const { return current_; }
    // For a new mode.
    void startWith(ReadyDescription first);

    // It waits for the compositor only if the encoding changes. Otherwise the current one serves
    // until the new one is ready. If the compositor refuses a description, the last one that it
    // took still tells the truth, at its own scale.
    void update(const ImageDescription& wanted, const ImageDescription& withoutMetadata);
    // Whether a frame is needed to carry a description that has become ready.
    bool hasNews() const { return pending_.request && pending_.request->isAnswered(); }

private:
    void take(const ReadyDescription& requested);
    bool wasRefused(const ImageDescription& description) const;

    ColorManager& color_;
    ReadyDescription current_;
    ReadyDescription pending_;
    bool isFresh_ = true;
    std::vector<ImageDescription> refused_;
};

}  // namespace hdrlab::wayland
