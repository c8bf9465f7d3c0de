#include "renderer/output/present/wayland/description_updater.hpp"

#include <algorithm>
#include <utility>

namespace hdrlab::wayland {

void DescriptionUpdater::startWith(ReadyDescription first) {
    current_ = std::move(first);
    pending_ = {};
    refused_.clear();
    isFresh_ = true;
}

bool DescriptionUpdater::wasRefused(const ImageDescription& description) const {
    return std::ranges::count(refused_, description) != 0;
}

void DescriptionUpdater::take(const ReadyDescription& requested) {
    try {
        if (requested.request) requested.request->whenReady();
        current_ = requested;
    } catch (const DisplayLost&) {
        throw;
    } catch (const DisplayError&) {
        if (refused_.size() == 2) refused_.erase(refused_.begin());
        refused_.push_back(requested.description);
    }
}

void DescriptionUpdater::update(const ImageDescription& wanted,
                                const ImageDescription& withoutMetadata) {
    if (hasNews()) take(std::exchange(pending_, {}));
    // A mode's first frame is worth the wait: it may be the only one.
    const bool waits =
        std::exchange(isFresh_, false) || !wanted.hasEncodingOf(current_.description);
    if (waits) pending_ = {};

    for (const ImageDescription& description : {wanted, withoutMetadata}) {
        if (description == current_.description || pending_.request) return;
        if (wasRefused(description)) continue;
        const ReadyDescription requested{description, color_.request(description)};
        if (waits || !requested.request) {
            take(requested);
            if (description == current_.description) return;
        } else {
            pending_ = requested;
            pending_.request->wakeWindow();
        }
    }
}

}  // namespace hdrlab::wayland
