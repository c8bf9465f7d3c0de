// JSON output.
#pragma once

#include <fmt/core.h>
#include <glm/vec3.hpp>
#include <nlohmann/json.hpp>

#include "renderer/image/statistics.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {

using Json = nlohmann::ordered_json;

// File names need not be UTF-8, so stray bytes are replaced. An indent of -1 gives one line.
inline std::string toText(const Json& json, int indent = 2) {
    std::string text;
    for (const char c : json.dump(indent, ' ', false, Json::error_handler_t::replace)) {
        // JSON allows DEL and the C1 control codes as they are, but a terminal may act on them.
        const auto byte = static_cast<uint8_t>(c);
        const bool isC1 = text.ends_with('\xc2') && byte < 0xa0;
        if (isC1) text.pop_back();
        text += isC1 || byte == 0x7f ? fmt::format("\\u{:04x}", byte) : std::string(1, c);
    }
    return text + '\n';
}

// A float without the noise that widening it would print: 0.1 and not 0.10000000149.
inline double tidy(float value) {
    return parseDouble(fmt::format("{}", value)).value_or(0);
}

inline Json tidy(glm::vec3 value) {
    return {tidy(value.x), tidy(value.y), tidy(value.z)};
}

// Percentages by the smallest gamut that holds a pixel.
inline Json gamutJson(const std::array<double, 4>& percent) {
    return {{"rec709", percent[0]},
            {"p3", percent[1]},
            {"rec2020", percent[2]},
            {"outside", percent[3]}};
}

inline Json statisticsJson(const Statistics& s) {
    return {{"max_cll", s.maxCll},
            {"max_fall", s.maxFall},
            {"luminance", {{"min", s.minNits}, {"mean", s.meanNits}, {"max", s.maxNits}}},
            {"gamut", gamutJson(s.gamutPercent)},
            {"nonfinite_pixels", s.nonFinitePixels}};
}

}  // namespace hdrlab
