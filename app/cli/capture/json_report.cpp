#include "app/cli/capture/reports.hpp"
#include "app/json.hpp"
#include "renderer/image/file_primaries.hpp"

namespace hdrlab::capture {
namespace {

Json jsonOf(const Primaries& p) {
    const auto xy = [](Chromaticity c) { return Json{c.x, c.y}; };
    return {{"name", nameOf(p)},
            {"red", xy(p.red)},
            {"green", xy(p.green)},
            {"blue", xy(p.blue)},
            {"white", xy(p.white)}};
}

Json jsonOf(const std::optional<double>& number) {
    return number ? Json(*number) : Json();
}

Json jsonOf(const Description& d) {
    if (d.kind == Description::Kind::none) return {};
    return {{"kind", d.kind == Description::Kind::windowsScrgb ? "windows_scrgb" : "parametric"},
            {"transfer", d.transferName()},
            {"primaries", jsonOf(d.primaries)},
            {"min_nits", d.luminances.min},
            {"max_nits", d.nitsOfOne()},
            {"reference_white_nits", d.luminances.reference},
            {"mastering_primaries", d.masteringPrimaries ? jsonOf(*d.masteringPrimaries) : Json()},
            {"mastering_min_nits", d.mastering ? Json(d.mastering->min) : Json()},
            {"mastering_max_nits", d.mastering ? Json(d.mastering->max) : Json()},
            {"max_cll", jsonOf(d.maxCll)},
            {"max_fall", jsonOf(d.maxFall)}};
}

Json jsonOf(const SurfaceFacts& surface) {
    const glm::i64vec2 place = surface.bounds.low;
    const glm::i64vec2 size = surface.bounds.size();
    return {{"format", surface.buffer.format->name},
            {"bits", surface.buffer.format->bits()},
            {"buffer_width", surface.buffer.size.x},
            {"buffer_height", surface.buffer.size.y},
            {"x", place.x},
            {"y", place.y},
            {"width", size.x},
            {"height", size.y},
            {"description", jsonOf(surface.sent)},
            {"requests", surface.requests},
            {"read_as", surface.used.kind != surface.sent.kind ? jsonOf(surface.used) : Json()}};
}

Json whatWasSentAsJson(const Result& result) {
    const Monitor& monitor = result.monitor;
    const Desktop& desktop = *result.desktop;
    Json surfaces = Json::array();
    if (result.picture) {
        for (const SurfaceFacts& surface : result.picture->surfaces)
            surfaces.push_back(jsonOf(surface));
    }
    return {{"display",
             {{"desktop", desktop.name},
              {"model", desktop.title.empty() ? Json() : Json(desktop.title)},
              {"from_source_only", desktop.isFromSourceOnly()},
              {"width", monitor.size.x},
              {"height", monitor.size.y},
              {"paper_white", tidy(monitor.whiteNits)},
              {"peak_nits", tidy(monitor.peakNits)},
              {"gamut", describe(primariesOf(monitor.gamut))}}},
            {"surfaces", surfaces}};
}

Json jsonOf(const Result& result) {
    Json json = whatWasSentAsJson(result);
    json["picture"] = {};
    if (result.picture) {
        constexpr std::array kMoments{"quiet", "exit", "time", "frame"};
        json["picture"] = {{"frame", result.run.frame},
                           {"saved_on", kMoments[static_cast<size_t>(result.run.moment)]},
                           {"width", result.picture->image.pixels.width()},
                           {"height", result.picture->image.pixels.height()},
                           {"desktop_tone_maps", result.isToneMapped()}};
        json["picture"].update(statisticsJson(result.picture->statistics));
    }
    json["file"] = result.file.empty() ? Json() : Json(result.file);
    json["findings"] = Json::array();
    for (const Finding& finding : result.findings) {
        json["findings"].push_back({{"id", finding.id},
                                    {"message", finding.message},
                                    {"fix", finding.fix},
                                    {"disconnects", finding.disconnects}});
    }
    json["notes"] = result.notes;
    json["error"] = result.run.fault ? Json(result.run.fault->what()) : Json();
    return json;
}

}  // namespace

std::string jsonReport(const Result& result, int exitStatus) {
    Json json = jsonOf(result);
    json["exit_status"] = exitStatus;
    return toText(json);
}

std::string jsonReport(const std::vector<Result>& results, int exitStatus) {
    Json runs = Json::array();
    for (const Result& result : results) {
        runs.push_back(jsonOf(result));
        if (result.picture) runs.back()["picture"]["looks_like"] = result.looksLike;
    }
    return toText(
        {{"runs", runs}, {"disagreements", disagreementsIn(results)}, {"exit_status", exitStatus}});
}

std::string embeddedJson(const Result& result) {
    return whatWasSentAsJson(result).dump();
}

}  // namespace hdrlab::capture
