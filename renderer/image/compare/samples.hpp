// A sample of two images, small enough to try many explanations on.
#pragma once

#include <functional>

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

// Blocks from all over the picture, more from its faults, so that one in a few highlights is seen
// too, and the brightest of each side.
std::pair<Samples, Samples> gatherSamples(const Image& a, const Image& b, const Marks& faults,
                                          bool allowsJitter);

// The levels of a block's pixels, which are their largest Rec.2020 channels, in nits.
struct Block {
    float least = 0;
    float largest = 0;
    float mean = 0;
    float spread = 0;  // The standard deviation.
    float jitter = 0;  // How far jitter could move the mean, if it is allowed.
};

using BlockPairs = std::vector<std::pair<Block, Block>>;
using BlockTest = std::function<bool(Block, Block)>;

BlockPairs blockPairs(const Samples& first, const Samples& second);

// Of the pairs that pass `among`, the share that passes `test`. It is 0 if there are none.
float shareOf(const BlockPairs& blocks, const BlockTest& among, const BlockTest& test);

// The blocks for which keep(first's, second's) holds, without `upsideDown`.
std::pair<Samples, Samples> blocksWhere(const Samples& first, const Samples& second,
                                        const BlockTest& keep);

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
