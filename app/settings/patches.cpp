#include "app/settings/patches.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/matrix.hpp>

#include "app/settings/patch_file.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/file.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// A channel that should be 0 is left with a rounding error, which PQ would show as a code or two.
glm::vec3 withExactZeros(glm::vec3 nits) {
    return nits * glm::step(1e-5f * glsl::maxChannel(nits), glm::abs(nits));
}

// P3's red lies just outside Rec.2020.
glm::vec3 nitsOfColor(const PureColor& color, Gamut gamut, float whiteNits) {
    return glm::max(
        withExactZeros(conversion(kRec2020, primariesOf(gamut)) * color.rgb * whiteNits), 0.0f);
}

// Empty if there is none of that name.
std::vector<Patch> builtInPatches(const std::string& name, const Settings& settings,
                                  std::optional<float> levelNits) {
    std::vector<Patch> patches;
    const auto add = [&](std::string title, glm::vec3 nits, std::optional<float> percent = {}) {
        patches.push_back({std::move(title), glm::clamp(nits, 0.0f, kMaxPeakNits),
                           percent.value_or(settings.windowPercent), settings.backgroundNits});
    };
    const std::span hues = std::span(kPureColors).subspan(1);
    const float white = levelNits.value_or(kReferenceWhiteNits);

    if (name == "grey" || name == "gray") {
        for (int percent = 0; percent <= 100; percent += 5)
            add(fmt::format("grey {}%", percent),
                glm::vec3(nitsOfPqCode(pqCodeOfPercent(percent))));
    } else if (name == "sizes") {
        for (const float percent : kWindowPercents)
            add(fmt::format("window {:g}%", percent), glm::vec3(levelNits.value_or(kMaxPeakNits)),
                percent);
    } else if (name == "primaries") {
        add("white", glm::vec3(white));
        for (const Gamut gamut : kGamuts) {
            for (const PureColor& hue : hues)
                add(fmt::format("{} {}", describe(primariesOf(gamut)), hue.name),
                    nitsOfColor(hue, gamut, white));
        }
    } else if (name == "saturations") {
        add("white", glm::vec3(white));
        // Even steps in xy from D65, each with the luminance of the full colour.
        for (const PureColor& hue : hues) {
            const glm::dvec3 full = xyYOf(nitsOfColor(hue, settings.gamut, white));
            for (int percent = 20; percent <= 100; percent += 20) {
                add(fmt::format("{} {} {}%", describe(primariesOf(settings.gamut)), hue.name,
                                percent),
                    nitsOfXyY(glm::mix(glm::dvec3(kD65.x, kD65.y, full.z), full, percent / 100.0)));
            }
        }
    }
    return patches;
}

}  // namespace

int pqCodeOf(float nits) {
    return static_cast<int>(std::lround(glsl::pqFromNits(nits) * kMaxPqCode));
}

int pqCodeOfPercent(double percentOfSignal) {
    return static_cast<int>(std::lround(percentOfSignal * kMaxPqCode / 100));
}

// SMPTE ST 2084 in doubles. The shaders' floats get the fifth figure wrong, and targets have five.
float nitsOfPqCode(int code) {
    const double e = std::pow(static_cast<double>(code) / kMaxPqCode, 32.0 / 2523);
    const double y = std::max(e - 3424.0 / 4096, 0.0) / (2413.0 / 128 - 2392.0 / 128 * e);
    return static_cast<float>(kMaxPeakNits * std::pow(y, 16384.0 / 2610));
}

glm::dvec3 xyYOf(glm::vec3 nits) {
    const glm::dvec3 xyz = xyzFromRgb(kRec2020) * glm::dvec3(nits);
    const double sum = xyz.x + xyz.y + xyz.z;
    return sum > 0 ? glm::dvec3(xyz.x / sum, xyz.y / sum, xyz.y) : glm::dvec3(kD65.x, kD65.y, 0);
}

glm::vec3 nitsOfXyY(glm::dvec3 xyY) {
    const glm::dvec3 xyz = glm::dvec3(xyY.x, xyY.y, 1 - xyY.x - xyY.y) * (xyY.z / xyY.y);
    return withExactZeros(glm::inverse(xyzFromRgb(kRec2020)) * xyz);
}

Overrides coloring(glm::vec3 shares) {
    return {{&Settings::windowRed, shares.r},
            {&Settings::windowGreen, shares.g},
            {&Settings::windowBlue, shares.b}};
}

Overrides showingPatch(const Patch& patch) {
    const float level = glsl::maxChannel(patch.nits);
    return coloring(level > 0 ? patch.nits / level : glm::vec3(1)) +
           Overrides{{&Settings::image, ""},
                     {&Settings::pattern, TestPattern::window},
                     {&Settings::windowNits, level},
                     {&Settings::windowPercent, patch.percent},
                     {&Settings::backgroundNits, patch.backgroundNits}};
}

PatchList loadPatches(const std::string& nameOrPath, const Settings& given,
                      std::optional<float> levelNits) {
    PatchList builtIn{builtInPatches(lowerCase(nameOrPath), given, levelNits)};
    if (!builtIn.patches.empty()) return builtIn;
    if (std::error_code ignored; !std::filesystem::exists(nameOrPath, ignored)) {
        throw InputError(
            fmt::format("--patches: there is no file \"{}\"; the built-in sequences are {}",
                        nameOrPath, listOf({kBuiltInPatches.begin(), kBuiltInPatches.end()})));
    }
    constexpr size_t kMostBytes = size_t{4} << 20;
    const Bytes bytes = readFile(nameOrPath, kMostBytes);
    try {
        return parsePatchFile(asText(bytes), given);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", nameOrPath, error.what()));
    }
}

}  // namespace hdrlab
