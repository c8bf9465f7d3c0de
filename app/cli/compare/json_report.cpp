// Comparisons as the JSON that docs/screenshot-testing.md describes.
#include "app/cli/compare/reports.hpp"
#include "app/json.hpp"
#include "renderer/image/compare/relation.hpp"

namespace hdrlab {
namespace {

// To a float's precision, if it is in a float's range.
double tidyLevel(double value) {
    return std::abs(value) < 1e38 ? tidy(static_cast<float>(value)) : value;
}

Json tidyLevels(glm::dvec3 v) {
    return {tidyLevel(v.x), tidyLevel(v.y), tidyLevel(v.z)};
}

Json regionJson(const Region& region, const Verdict& verdict) {
    const auto nits = [&](glm::dvec3 mean) {
        return verdict.isData ? Json() : Json(tidyLevel(luminanceOf(mean)));
    };
    return {{"layer", verdict.layer.empty() ? Json() : Json(verdict.layer)},
            {"x", region.box.corner.x},
            {"y", region.box.corner.y},
            {"width", region.box.size.x},
            {"height", region.box.size.y},
            {"pixels", region.pixels},
            {"a_mean_nits", nits(region.meanA)},
            {"b_mean_nits", nits(region.meanB)},
            {"a_mean_rgb", tidyLevels(region.meanA)},
            {"b_mean_rgb", tidyLevels(region.meanB)},
            {"max_delta_e_itp", verdict.isData ? Json() : Json(tidy(region.largestDeltaE))}};
}

Json sideJson(const Statistics& side) {
    return {{"peak_nits", side.maxCll},
            {"mean_nits", side.meanNits},
            {"gamut", gamutJson(side.gamutPercent)}};
}

Json verdictJson(const Verdict& verdict) {
    Json json{{"pass", verdict.passed},
              {"delta_e_itp", {{"mean", nullptr}, {"p99", nullptr}, {"max", nullptr}}},
              {"likely_cause", verdict.cause ? Json(verdict.cause->id) : Json()},
              {"explanation", verdict.cause ? Json(verdict.cause->explanation) : Json()},
              {"relation", verdict.relation.empty() ? Json() : Json(verdict.relation)},
              {"message", verdict.message}};
    if (!verdict.difference || !verdict.sides) return json;
    const Difference& d = *verdict.difference;
    json["delta_e_itp"] = {{"mean", d.mean}, {"p99", tidy(d.p99)}, {"max", tidy(d.max)}};
    json["percent_over_limit"] = verdict.percentOverLimit;
    json["worst_pixel"] = {{"x", verdict.worstPixel.x},
                           {"y", verdict.worstPixel.y},
                           {"a_nits", tidyLevels(verdict.worstA)},
                           {"b_nits", tidyLevels(verdict.worstB)}};
    json["a"] = sideJson(verdict.sides->front());
    json["b"] = sideJson(verdict.sides->back());
    return json;
}

// The one whose figures stand for the pair: the first picture of light that fails, or the main one.
const Verdict& leadOf(const Comparison& c) {
    static const Verdict none;
    for (const Verdict& verdict : c.verdicts) {
        if (!verdict.passed && !verdict.isData) return verdict;
    }
    return c.verdicts.empty() ? none : c.verdicts.front();
}

Json pairJson(const Comparison& c) {
    Json json = verdictJson(leadOf(c));
    json.update({{"pass", c.passed()},
                 {"message", c.message},
                 {"warnings", c.warnings},
                 {"masked_pixels", c.maskedPixels},
                 {"updated", c.isUpdated},
                 {"regions", Json::array()},
                 {"layers", Json::array()}});
    for (const Verdict& verdict : c.verdicts) {
        for (const Region& region : verdict.regions)
            json["regions"].push_back(regionJson(region, verdict));
        if (verdict.layer.empty()) continue;
        json["layers"].push_back({{"name", verdict.layer}});
        json["layers"].back().update(verdictJson(verdict));
    }
    return json;
}

}  // namespace

std::string jsonReport(const Results& results) {
    const std::vector<Comparison>& comparisons = results.pairs;
    if (!results.ofFolders) return toText(pairJson(comparisons.front()));
    Json json = pairJson(*std::ranges::max_element(comparisons, {}, [](const Comparison& c) {
        const std::optional<Difference>& difference = leadOf(c).difference;
        return std::pair(!c.passed(), difference ? difference->max : -1);
    }));
    json["warnings"] = Json::array();
    for (const Comparison& c : comparisons) {
        for (const std::string& warning : c.warnings) json["warnings"].push_back(warning);
        json["files"].push_back({{"name", c.name}});
        json["files"].back().update(pairJson(c));
    }
    json["skipped"] = Json::array();
    for (const auto& [name, reason] : results.skipped)
        json["skipped"].push_back({{"name", name}, {"reason", reason}});
    return toText(json);
}

}  // namespace hdrlab
