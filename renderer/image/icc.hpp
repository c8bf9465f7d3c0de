// ICC profiles, through Little CMS.
#pragma once

#include <memory>
#include <optional>

#include "renderer/image/transfer.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

// The code points of ITU-T H.273.
struct Cicp {
    int primaries = 2;
    int transfer = 2;
    int matrix = 0;
    bool isFullRange = true;
};

// Empty if the bytes are no profile, or it has no cicp tag.
std::optional<Cicp> cicpOfProfile(ByteView bytes);

// A display profile with the gamut's primaries and sRGB's transfer function. It is the same on
// every call.
Bytes profileWithSrgbCurve(Gamut gamut);

class IccProfile {
public:
    // Throws InputError unless the bytes are an RGB or grey profile.
    explicit IccProfile(ByteView bytes);

    const std::string& name() const { return name_; }
    // Adapted to D65.
    const Primaries& primaries() const { return primaries_; }
    // Whether its own curve puts black at code 16 of 255.
    bool expandsNarrowRange() const { return expandsNarrowRange_; }

    // Linear, PQ or HLG, if its greys follow that curve. ICC has no light above white, so a profile
    // for the last two is scaled or tone mapped, and cannot be used as it is.
    std::optional<Transfer> knownCurve() const;

    // From signals in [0, 1] to linear light in primaries(). Several threads may call it at once.
    void decode(std::span<glm::vec3> pixels) const;

private:
    std::string name_;
    Primaries primaries_ = kRec709;
    bool expandsNarrowRange_ = false;
    std::shared_ptr<void> transform_;
};

}  // namespace hdrlab
