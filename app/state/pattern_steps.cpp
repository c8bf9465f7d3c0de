#include "app/state/pattern_steps.hpp"

#include <algorithm>

#include "app/settings/patches.hpp"

namespace hdrlab {
namespace {

// With BT.2408's reference white, and the peaks that monitors are sold with.
constexpr std::array kRoundNits = std::to_array<float>(
    {0,  0.001f, 0.002f, 0.005f, 0.01f, 0.02f, 0.05f, 0.1f, 0.2f, 0.5f, 1,    2,    5,
     10, 20,     50,     100,    203,   400,   600,   1000, 1400, 2000, 4000, 10000});

// `ladder` rises.
float nextOn(std::span<const float> ladder, float now, int way) {
    if (way > 0) {
        const auto above = std::ranges::upper_bound(ladder, now);
        return above != ladder.end() ? *above : now;
    }
    const auto notBelow = std::ranges::lower_bound(ladder, now);
    return notBelow != ladder.begin() ? *std::prev(notBelow) : now;
}

float nextLevel(float nits, LevelStep step, int way) {
    if (step == LevelStep::roundNits) return nextOn(kRoundNits, nits, way);
    const int code = pqCodeOf(nits);
    if (step == LevelStep::oneCode) return nitsOfPqCode(std::clamp(code + way, 0, kMaxPqCode));
    std::vector<float> codes;
    for (int percent = 0; percent <= 100; percent += 5)
        codes.push_back(static_cast<float>(pqCodeOfPercent(percent)));
    return nitsOfPqCode(static_cast<int>(nextOn(codes, static_cast<float>(code), way)));
}

}  // namespace

Overrides steppingLevel(const Source& now, LevelStep step, int way) {
    return {{&Settings::windowNits, nextLevel(now.windowNits, step, way)}};
}

Overrides steppingSize(const Source& now, int way) {
    return {{&Settings::windowPercent, nextOn(kWindowPercents, now.windowPercent, way)}};
}

Overrides steppingPattern(const Settings& now, int way) {
    constexpr auto kCount = static_cast<int>(TestPattern::stars);
    const auto shown = static_cast<int>(shownPattern(now));
    const int next = way > 0 ? shown % kCount + 1 : (shown > 1 ? shown - 1 : kCount);
    return {{&Settings::pattern, static_cast<TestPattern>(next)}};
}

Overrides steppingColor(const Source& now, int way) {
    const glm::vec3 color(now.windowRed, now.windowGreen, now.windowBlue);
    const auto found = std::ranges::find(kPureColors, color, &PureColor::rgb);
    const auto count = std::ssize(kPureColors);
    const auto next =
        found == kPureColors.end() ? 0 : (found - kPureColors.begin() + way + count) % count;
    return coloring(kPureColors[next].rgb);
}

Overrides swappingLevels(const Source& now) {
    return {{&Settings::windowNits, now.backgroundNits},
            {&Settings::backgroundNits, now.windowNits}};
}

}  // namespace hdrlab
