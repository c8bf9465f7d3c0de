#include "renderer/output/present/wayland/description_updater.hpp"

#include <algorithm>
#include <utility>

namespace hdrlab::wayland {

void Tagger::startWith(ReadyTag tag) {
    current_ = std::move(tag);
    pending_ = {};
    refused_.clear();
    isFresh_ = true;
}

bool Tagger::wasRefused(const SurfaceTag& tag) const {
    return std::ranges::count(refused_, tag) != 0;
}

void Tagger::take(const ReadyTag& requested) {
    try {
        if (requested.description) requested.description->whenReady();
        current_ = requested;
    } catch (const DisplayLost&) {
        throw;
    } catch (const DisplayError&) {
        if (refused_.size() == 2) refused_.erase(refused_.begin());
        refused_.push_back(requested.tag);
    }
}

void Tagger::update(const SurfaceTag& wanted, const SurfaceTag& withoutMetadata) {
    if (hasNews()) take(std::exchange(pending_, {}));
    // A mode's first frame is worth the wait: it may be the only one.
    const bool waits = std::exchange(isFresh_, false) || !wanted.hasEncodingOf(current_.tag);
    if (waits) pending_ = {};

    for (const SurfaceTag& tag : {wanted, withoutMetadata}) {
        if (tag == current_.tag || pending_.description) return;
        if (wasRefused(tag)) continue;
        const ReadyTag requested{tag, color_.request(tag)};
        if (waits || !requested.description) {
            take(requested);
            if (tag == current_.tag) return;
        } else {
            pending_ = requested;
            pending_.description->wakeWindow();
        }
    }
}

}  // namespace hdrlab::wayland
