#include "renderer/image/compare/samples.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include "renderer/image/compare/itp.hpp"
#include "renderer/image/light.hpp"
#include "renderer/output/color/math.hpp"

namespace hdrlab {
namespace {

constexpr int kBlockSide = 4;
constexpr size_t kSpreadBlocks = 640;
constexpr size_t kFaultyBlocks = 256;
constexpr size_t kBrightBlocks = 8;

// Steps of the golden ratio spread picks evenly without falling into step with the picture's width.
template <typename Take>
void pick(size_t available, size_t wanted, Take take) {
    for (size_t i = 0; i < std::min(available, wanted); ++i) {
        const double share = std::fmod(static_cast<double>(i) * 0.6180339887498949, 1.0);
        take(available <= wanted ? i : static_cast<size_t>(share * static_cast<double>(available)));
    }
}

std::vector<glm::ivec2> chooseBlocks(const Marks& faults) {
    Marks isFaulty((faults.size() + kBlockSide - 1) / kBlockSide);
    for (int y = 0; y < faults.height(); ++y) {
        const std::span marks = faults.row(y);
        const std::span flags = isFaulty.row(y / kBlockSide);
        for (size_t x = 0; x < marks.size(); ++x) flags[x / kBlockSide] |= marks[x];
    }
    std::vector<size_t> faulty;
    for (size_t index = 0; index < isFaulty.all().size(); ++index) {
        if (isFaulty.all()[index] != 0) faulty.push_back(index);
    }

    std::vector<glm::ivec2> corners;
    const auto add = [&](size_t index) {
        corners.push_back(glm::ivec2(index % isFaulty.width(), index / isFaulty.width()) *
                          kBlockSide);
    };
    pick(isFaulty.all().size(), kSpreadBlocks, add);
    pick(faulty.size(), kFaultyBlocks, [&](size_t i) { add(faulty[i]); });
    return corners;
}

// Small lights decide the peak, and an even spread misses them. A large picture is searched in
// steps, of 8 pixels at 3840x2160.
void addBrightestBlocks(const Image& image, std::vector<glm::ivec2>& corners) {
    const NitsOf nitsOf(image.space);
    const int step = 1 + static_cast<int>(std::sqrt(image.pixels.all().size()) / 400);
    std::vector<std::pair<float, glm::ivec2>> brightest(kBrightBlocks, {0, {0, 0}});
    const auto level = &std::pair<float, glm::ivec2>::first;
    auto dimmest = brightest.begin();
    for (int y = 0; y < image.pixels.height(); y += step) {
        for (int x = 0; x < image.pixels.width(); x += step) {
            const float nits = largestChannel(nitsOf(image.pixels.at(x, y)));
            if (nits <= dimmest->first) continue;
            *dimmest = {nits, {x, y}};
            dimmest = std::ranges::min_element(brightest, {}, level);
        }
    }
    const auto add = [&](glm::ivec2 pixel) {
        const glm::ivec2 corner =
            glm::clamp(pixel, glm::ivec2(0), image.pixels.size() - 1) / kBlockSide * kBlockSide;
        if (std::ranges::count(corners, corner) == 0) corners.push_back(corner);
    };
    for (const auto& [nits, pixel] : brightest) add(pixel);
    // And what is around the very brightest, where its bloom would be.
    const glm::ivec2 centre = std::ranges::max(brightest, {}, level).second;
    for (const int reach : {image.pixels.height() / 32, image.pixels.height() / 20}) {
        for (int i = 0; i < 9; ++i) add(centre + reach * glm::ivec2(i % 3 - 1, i / 3 - 1));
    }
}

// The distance to the furthest of its neighbours, whose place it may have taken.
float jitterOf(const Image& image, const NitsOf& nitsOf, glm::ivec2 pixel) {
    const ItpSpace& itp = ItpSpace::get();
    const auto pointAt = [&](glm::ivec2 p) {
        p = glm::clamp(p, glm::ivec2(0), image.pixels.size() - 1);
        return itp.fromRec2020(nitsOf(image.pixels.at(p.x, p.y)));
    };
    const glm::vec3 own = pointAt(pixel);
    float furthest = 0;
    for (int i = 0; i < 9; ++i)
        furthest = std::max(furthest,
                            glm::distance(own, pointAt(pixel + glm::ivec2(i % 3 - 1, i / 3 - 1))));
    return furthest;
}

Samples samplesOf(std::string name, const Image& image, const std::vector<glm::ivec2>& corners,
                  bool allowsJitter) {
    Samples samples{std::move(name), image.space, image.storage};
    const NitsOf nitsOf(image.space);
    const Coding coding = codingOf(image.space, image.storage);
    // Files of 16 bits rarely hold that much, and floats have often been half floats.
    const int bits = std::min(image.storage.bits, 12);

    for (const glm::ivec2 corner : corners) {
        for (size_t i = 0; i < kBlockPixels; ++i) {
            const glm::ivec2 p = glm::min(corner + glm::ivec2(i % kBlockSide, i / kBlockSide),
                                          image.pixels.size() - 1);
            const glm::vec3 nits = nitsOf(image.pixels.at(p.x, p.y));
            const glm::vec3 signal = coding.encode(nits);
            const glm::vec3 step = bits > 0 ? glm::vec3(1 / static_cast<float>((1 << bits) - 1))
                                            : glm::abs(signal) / 1024.0f;
            samples.nits.push_back(nits);
            if (allowsJitter) samples.jitter.push_back(jitterOf(image, nitsOf, p));
            samples.upsideDown.push_back(
                nitsOf(image.pixels.at(p.x, image.pixels.height() - 1 - p.y)));
            samples.nudged.push_back({coding.decode(signal + step),
                                      coding.decode(signal + step * glm::vec3(1, -1, 0)),
                                      coding.decode(signal + step * glm::vec3(0, 1, -1))});
        }
    }
    return samples;
}

Block blockOf(const Samples& samples, size_t index) {
    std::array<float, kBlockPixels> levels{};
    std::ranges::transform(std::span(samples.nits).subspan(index * kBlockPixels, kBlockPixels),
                           levels.begin(), largestChannel);
    Block block{std::ranges::min(levels), std::ranges::max(levels)};
    for (const float level : levels) block.mean += level / kBlockPixels;
    for (const float level : levels) block.spread += (level - block.mean) * (level - block.mean);
    block.spread = std::sqrt(block.spread / kBlockPixels);
    if (!samples.jitter.empty()) block.jitter = 0.2f * (block.largest - block.least);
    return block;
}

}  // namespace

std::pair<Samples, Samples> gatherSamples(const Image& a, const Image& b, const Marks& faults,
                                          bool allowsJitter) {
    std::vector<glm::ivec2> corners = chooseBlocks(faults);
    addBrightestBlocks(a, corners);
    addBrightestBlocks(b, corners);
    std::array<Samples, 2> samples;
    parallelFor(2, [&](int side) {
        samples[side] =
            samplesOf(side == 0 ? "expected" : "actual", side == 0 ? a : b, corners, allowsJitter);
    });
    return {std::move(samples[0]), std::move(samples[1])};
}

BlockPairs blockPairs(const Samples& first, const Samples& second) {
    BlockPairs pairs;
    for (size_t index = 0; index < first.nits.size() / kBlockPixels; ++index)
        pairs.emplace_back(blockOf(first, index), blockOf(second, index));
    return pairs;
}

float shareOf(const BlockPairs& blocks, const BlockTest& among, const BlockTest& test) {
    float count = 0;
    float passed = 0;
    for (const auto& [first, second] : blocks) {
        if (!among(first, second)) continue;
        ++count;
        if (test(first, second)) ++passed;
    }
    return passed / std::max(count, 1.0f);
}

std::pair<Samples, Samples> blocksWhere(const Samples& first, const Samples& second,
                                        const BlockTest& keep) {
    std::pair<Samples, Samples> kept{{first.name, first.space, first.storage},
                                     {second.name, second.space, second.storage}};
    for (size_t index = 0; index < first.nits.size() / kBlockPixels; ++index) {
        if (!keep(blockOf(first, index), blockOf(second, index))) continue;
        for (const auto& [from, to] :
             {std::tie(first, kept.first), std::tie(second, kept.second)}) {
            for (size_t i = index * kBlockPixels; i < (index + 1) * kBlockPixels; ++i) {
                to.nits.push_back(from.nits[i]);
                to.nudged.push_back(from.nudged[i]);
                if (!from.jitter.empty()) to.jitter.push_back(from.jitter[i]);
            }
        }
    }
    return kept;
}

Coding::Coding(const Primaries& primaries, Transfer transfer, float whiteNits)
    : toRec2020_(conversion(kRec2020, primaries) * (isAbsolute(transfer) ? 1 : whiteNits)),
      // HLG's steps are close enough to PQ's for judging rounding.
      transfer_(isAbsolute(transfer) ? Transfer::pq : transfer) {
    fromRec2020_ = glm::inverse(glm::dmat3(toRec2020_));
}

glm::vec3 Coding::encode(glm::vec3 rec2020Nits) const {
    const glm::vec3 light = fromRec2020_ * rec2020Nits;
    if (transfer_ == Transfer::linear) return light;
    if (transfer_ == Transfer::pq) return glsl::pqFromNits(light);
    if (transfer_ == Transfer::srgb) return glsl::srgbFromLinear(light);
    const float power = transfer_ == Transfer::gamma22 ? 1 / 2.2f : 1 / 2.4f;
    return {linearFromGamma(light.r, power), linearFromGamma(light.g, power),
            linearFromGamma(light.b, power)};
}

glm::vec3 Coding::decode(glm::vec3 signal) const {
    return toRec2020_ * glm::vec3(linearFromSignal(signal.r, transfer_),
                                  linearFromSignal(signal.g, transfer_),
                                  linearFromSignal(signal.b, transfer_));
}

Coding codingOf(const ColorSpace& space, Storage storage) {
    return {space.primaries, storage.transfer, space.nitsOfOne.value_or(kReferenceWhiteNits)};
}

}  // namespace hdrlab
