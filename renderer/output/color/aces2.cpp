#include "renderer/output/color/aces2.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <glm/common.hpp>
#include <glm/matrix.hpp>

#include "renderer/output/color/primaries.hpp"

namespace hdrlab {
namespace {

constexpr Primaries kAp1{{0.713, 0.293}, {0.165, 0.830}, {0.128, 0.044}, {0.32168, 0.33767}};
// ACES 2.0's own, in place of CAM16's.
constexpr Primaries kCones{{0.8336, 0.1735}, {2.3854, -1.4659}, {0.087, -0.125}, {0.333, 0.333}};

// The model adapts to the white of whichever RGB it is given.
glm::mat3 conesFrom(const Primaries& primaries) {
    glm::dmat3 cones = glm::inverse(unadaptedXyzFromRgb(kCones)) * unadaptedXyzFromRgb(primaries);
    const glm::dvec3 white = cones * glm::dvec3(1);
    for (int column = 0; column < 3; ++column) cones[column] /= white;
    return cones;
}

float lightnessOf(float light) {
    return glsl::aces2JOfResponse(glsl::aces2Response(light));
}

// Puts middle grey at `grey`, and a scene value that rises with the peak on the peak.
void fitToneScale(glsl::Aces2& a, float grey) {
    const auto beforeToe = [](float y) {
        return (y + std::sqrt(y * (y + 4 * glsl::kAces2Flare))) / 2;
    };
    const float brightest = 128 + 384 * std::log10(a.peak);
    const float top = beforeToe(a.peak);
    const auto topWith = [&](float knee) {
        return top * std::pow(1 + knee / brightest, glsl::kAces2Contrast);
    };
    const float share = std::pow(beforeToe(grey) / topWith(top), 1 / glsl::kAces2Contrast);
    a.toneKnee = 0.18f * (1 - share) / share;
    a.toneTop = topWith(a.toneKnee);
    a.inputLimit = 8 * brightest;
}

// The lowest value from 0 up for which `holds` is true: in strides to `limit`, then by halving.
template <typename Holds>
float firstWhere(Holds holds, float stride, float limit, int halvings) {
    float high = stride;
    while (high < limit && !holds(high)) high += stride;
    for (int i = 0; i < halvings; ++i) {
        stride /= 2;
        if (holds(high - stride)) high -= stride;
    }
    return high;
}

float reachAt(float hue, const glm::mat3& ap1FromCones, const glsl::Aces2& a) {
    const auto isOutside = [&](float m) {
        return glsl::minChannel(ap1FromCones * glsl::aces2ConesFromJmh({a.peakJ, m, hue})) < 0;
    };
    return firstWhere(isOutside, 50, 1300, 12);
}

// The most colourful colours lie on the six edges of the RGB cube that touch neither black nor
// white.
// A `place` of 0 is red, 1 yellow, and so on around to 6.
glm::vec3 onRing(float place) {
    return glm::clamp(glm::abs(glm::mod(place + glm::vec3(0, 4, 2), 6.0f) - 3.0f) - 1.0f, 0.0f,
                      1.0f);
}

class CuspRing {
public:
    explicit CuspRing(const glsl::Aces2& a)
        : conesFromRgb_(glm::inverse(a.targetFromCones) * a.peak) {}

    glm::vec3 jmhAt(float place) const {
        return glsl::aces2JmhFromCones(conesFromRgb_ * onRing(place));
    }

    glm::vec3 jmhOfHue(float hue) const {
        const auto pastRed = [&](float degrees) { return glm::mod(degrees - redHue_, 360.0f); };
        return jmhAt(firstWhere(
            [&](float place) { return pastRed(jmhAt(place).z) >= pastRed(hue); }, 6, 6, 22));
    }

private:
    glm::mat3 conesFromRgb_;
    float redHue_ = jmhAt(0).z;
};

// Those of the gamut, and those of AP1 at the peak's J.
std::set<float> cornerHues(const CuspRing& ring, const glsl::Aces2& a) {
    std::set<float> hues;
    for (const float corner : {0.0f, 1.0f, 2.0f, 3.0f, 4.0f, 5.0f}) {
        const auto ap1 = [&](float light) {
            return glsl::aces2JmhFromCones(a.conesFromAp1 * onRing(corner) * light);
        };
        hues.insert(ap1(firstWhere([&](float light) { return ap1(light).x >= a.peakJ; },
                                   a.inputLimit, 0, 24))
                        .z);
        hues.insert(ring.jmhAt(corner).z);
    }
    return hues;
}

// Each corner takes over the nearest entry, or interpolation would cut it off. The rest are spread
// evenly between them.
std::array<float, kAces2Hues> sampledHues(const std::set<float>& corners) {
    std::vector<std::pair<int, float>> fixed{{0, 0}};
    for (const float hue : corners) {
        const int index = std::max(static_cast<int>(std::lround(hue)), fixed.back().first);
        // Of two that want the same entry, the first moves down if there is room.
        if (index == fixed.back().first && fixed.size() > 2 &&
            fixed[fixed.size() - 2].first < index - 1)
            --fixed.back().first;
        fixed.emplace_back(std::max(index, fixed.back().first + 1), hue);
    }
    fixed.emplace_back(kAces2Hues - 1, 360);
    std::array<float, kAces2Hues> hues{};
    for (size_t next = 1; next < fixed.size(); ++next) {
        const auto [first, from] = fixed[next - 1];
        const auto [last, to] = fixed[next];
        for (int i = first; i <= last; ++i)
            hues.at(i) = std::lerp(
                from, to, static_cast<float>(i - first) / static_cast<float>(last - first));
    }
    return hues;
}

// The hull above the cusp is bowed just enough to enclose the real gamut at five heights.
float upperHullPower(glm::vec2 cusp, float hue, const glsl::Aces2& a) {
    std::array<glsl::Aces2Path, 5> paths{};
    std::ranges::transform(
        std::array{0.5f, 0.1f, 0.8f, 0.01f, 0.99f}, paths.begin(), [&](float height) {
            return glsl::aces2PathThrough(glm::mix(cusp.x, a.peakJ, height), cusp.y, {cusp, 1}, a);
        });
    // A height that is enclosed already needs no search of its own.
    float gamma = 0;
    for (const glsl::Aces2Path& path : paths) {
        const auto encloses = [&](float tried) {
            const float m = glsl::aces2BoundaryM(path, {cusp, 1 / tried}, a);
            const glm::vec3 cones = glsl::aces2ConesFromJmh({path.axisJ + path.slope * m, m, hue});
            return glsl::maxChannel(a.targetFromCones * cones) > a.peak;
        };
        if (gamma == 0 || !encloses(gamma))
            gamma +=
                firstWhere([&](float more) { return encloses(gamma + more); }, 0.4f, 5 - gamma, 12);
    }
    return 1 / gamma;
}

Aces2Tables makeTables(const glsl::Aces2& a) {
    const CuspRing ring(a);
    const glm::mat3 ap1FromCones = glm::inverse(a.conesFromAp1);
    const std::array<float, kAces2Hues> hues = sampledHues(cornerHues(ring, a));
    Aces2Tables tables{};
    for (int i = 0; i < kAces2Hues; ++i) {
        // The cusp is moved out to make up for being rounded.
        const glm::vec2 cusp =
            glm::vec2(ring.jmhOfHue(hues[i])) * glm::vec2(1, 1 + 0.27f * glsl::kAces2CuspRounding);
        tables.cusps[i] = {cusp, upperHullPower(cusp, hues[i], a), hues[i]};
        tables.reaches[i] = reachAt(static_cast<float>(i), ap1FromCones, a);
    }
    return tables;
}

}  // namespace

glsl::Aces2 aces2For(float peak, Gamut gamut) {
    const float decades = std::log10(peak);
    const float grey = 0.10013f * (1 + 0.14f * std::log2(peak));
    glsl::Aces2 a{.ap1FromTarget = conversion(kAp1, primariesOf(gamut)),
                  .conesFromAp1 = conesFrom(kAp1),
                  .targetFromCones = glm::inverse(conesFrom(primariesOf(gamut))),
                  .peakJ = lightnessOf(peak),
                  .greyJ = lightnessOf(grey),
                  .chromaScale = std::pow(3.379f * peak, 0.30596f) - 0.45135f,
                  .expansion = std::max(1.3f * (1 - 0.69f * decades), 0.2f),
                  .expansionThreshold = 0.005f / peak,
                  .compression = 2.4f * (1 + 3.3f * decades),
                  .focusDistance = 1.35f * (1 + 1.75f * decades),
                  .lowerHullPower = 1 / (1.14f + 0.07f * decades),
                  .peak = peak,
                  .gamut = gamut};
    fitToneScale(a, grey);
    return a;
}

const Aces2Tables& tablesOf(const glsl::Aces2& aces2) {
    struct Kept {
        std::pair<float, Gamut> key;
        Aces2Tables tables;
    };
    // These have no destructor, as MinGW runs those of a thread after it has freed their memory.
    thread_local std::array<Kept, 2> kept{};
    thread_local size_t newest = 0;
    const std::pair key(aces2.peak, aces2.gamut);
    for (const Kept& each : kept) {
        if (each.key == key) return each.tables;
    }
    newest = 1 - newest;
    kept[newest] = {key, makeTables(aces2)};
    return kept[newest].tables;
}

glm::vec4 glsl::aces2Cusp(Aces2 a, int index) {
    return tablesOf(a).cusps.at(index);
}

float glsl::aces2Reach(Aces2 a, int index) {
    return tablesOf(a).reaches.at(index);
}

}  // namespace hdrlab
