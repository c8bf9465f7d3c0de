// Textures whose sRGB values were lit as if they were linear.
#include <fmt/core.h>

#include "renderer/image/compare/hypotheses.hpp"

namespace hdrlab {
namespace {

// A block that has texture, and is brighter in the wrong picture.
struct Surface {
    float before;
    float after;
    float contrast;  // The share of it that is left.

    float gain() const { return after / before; }
};

template <typename Value>
float quantileOf(std::vector<Surface> surfaces, float share, Value value) {
    const auto place =
        surfaces.begin() + static_cast<ptrdiff_t>(share * static_cast<float>(surfaces.size()));
    std::ranges::nth_element(surfaces, place, {}, value);
    return std::invoke(value, *place);
}

}  // namespace

// A surface's light is its albedo times the lighting, and the mistake raises only the albedo to a
// power of about 0.45. Lighting is even across a block. So contrast within blocks falls to 0.45 of
// what it was, and contrast between them stays, which no curve on the whole picture does.
std::optional<Cause> findUndecodedTextures(const Samples& right, const Samples& wrong) {
    const BlockPairs blocks = blockPairs(right, wrong);
    std::vector<Surface> surfaces;
    for (const auto& [r, w] : blocks) {
        if (r.least > 0.8f && r.spread > 0.04f * r.mean && w.mean > 1.2f * r.mean &&
            w.largest < kReferenceWhiteNits)
            surfaces.push_back({r.mean, w.mean, (w.spread / w.mean) / (r.spread / r.mean)});
    }
    const float darker = shareOf(
        blocks, [](Block r, Block) { return r.mean > 1; },
        [](Block r, Block w) { return w.mean < 0.9f * r.mean - r.jitter; });
    if (surfaces.size() < 40 || darker > 0.03f) return std::nullopt;
    // Other lighting may do the same on average, but not block by block.
    const auto halved = std::ranges::count_if(
        surfaces, [](Surface each) { return each.contrast > 0.3f && each.contrast < 0.62f; });
    if (halved * 5 < std::ssize(surfaces) * 3) return std::nullopt;

    const auto stopsOf = [&](auto value) {
        return std::log2(quantileOf(surfaces, 0.875f, value) / quantileOf(surfaces, 0.125f, value));
    };
    // One gain for every surface would be a brighter and blurrier picture.
    if (stopsOf(&Surface::gain) < 0.3f) return std::nullopt;
    const float betweenBlocks = stopsOf(&Surface::after) / stopsOf(&Surface::before);
    if (!(betweenBlocks > quantileOf(surfaces, 0.5f, &Surface::contrast) + 0.15f))
        return std::nullopt;

    // Added light, such as fog, takes more contrast away where it brightens more.
    std::ranges::sort(surfaces, {}, &Surface::gain);
    const ptrdiff_t third = std::ssize(surfaces) / 3;
    const float least =
        quantileOf({surfaces.begin(), surfaces.begin() + third}, 0.5f, &Surface::contrast);
    const float most =
        quantileOf({surfaces.end() - third, surfaces.end()}, 0.5f, &Surface::contrast);
    if (most < 0.92f * least) return std::nullopt;
    return Cause{
        "textures-not-decoded",
        fmt::format("Textures are brighter in the {0} picture, and have about half the contrast, "
                    "though the lighting has kept its own. Look for sRGB textures that are not "
                    "decoded in the {0} picture, as in RGBA8 for SRGB8_ALPHA8, or are decoded "
                    "twice in the {1} one.",
                    wrong.name, right.name)};
}

}  // namespace hdrlab
