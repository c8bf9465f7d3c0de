// A sample of two images, small enough to try many explanations on.
#pragma once

#include "renderer/image/image.hpp"
#include "renderer/image/planes.hpp"

namespace hdrlab {

// Dither averages out over a block, and a mistake does not.
inline constexpr size_t kBlockPixels = 16;

// One image's part. Light is in Rec.2020 nits, block after block.
struct Samples {
    std::string name;  // "expected" or "actual".
    ColorSpace space;
    Storage storage;
    std::vector<glm::vec3> nits;
    std::vector<glm::vec3> upsideDown;  // What each pixel would be after a vertical flip.
    // Each pixel off by one step of the file's precision: in brightness, and in two directions of
    // hue.
    std::vector<std::array<glm::vec3, 3>> nudged;
    // If jitter is allowed, the ΔE that it could move each pixel by.
    std::vector<float> jitter;
};

// Blocks from all over the picture, and more from its faults, so that one in a few highlights is
// seen too.
std::pair<Samples, Samples> gatherSamples(const Image& a, const Image& b, const Marks& faults,
                                          bool allowsJitter);

// The blocks in which both have a pixel of at least a quarter of `lower`'s peak.
std::pair<Samples, Samples> sharedHighlights(const Samples& higher, const Samples& lower);

// A way of storing light, in which a mistake can be made.
class Coding {
public:
    // `whiteNits` is the light of 1.0. PQ has its own.
    Coding(const Primaries& primaries, Transfer transfer = Transfer::linear, float whiteNits = 1);

    glm::vec3 encode(glm::vec3 rec2020Nits) const;
    glm::vec3 decode(glm::vec3 signal) const;

private:
    glm::mat3 fromRec2020_;
    glm::mat3 toRec2020_;
    Transfer transfer_;
};

// The coding of an image's own file.
Coding codingOf(const ColorSpace& space, Storage storage);

}  // namespace hdrlab
