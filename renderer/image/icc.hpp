// ICC profiles, through Little CMS.
#pragma once

#include <memory>
#include <optional>

#include "renderer/output/color/primaries.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

class IccProfile {
public:
    // Throws InputError unless the bytes are an RGB or grey profile.
    explicit IccProfile(ByteView bytes);

    const std::string& name() const { return name_; }
    // Adapted to D65.
    const Primaries& primaries() const { return primaries_; }

    // The code points of ITU-T H.273, primaries then transfer, if the profile stands for PQ or HLG.
    // Its own curves then hold only an SDR rendition.
    std::optional<std::pair<int, int>> hdrCicp() const { return hdrCicp_; }

    // From signals in [0, 1] to linear light in primaries(). Several threads may call it at once.
    void decode(std::span<glm::vec3> pixels) const;

private:
    std::string name_;
    Primaries primaries_ = kRec709;
    std::optional<std::pair<int, int>> hdrCicp_;
    std::shared_ptr<void> transform_;
};

}  // namespace hdrlab
