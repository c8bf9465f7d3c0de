// The settings table's parts, and shorthand for writing their rows.
#pragma once

#include "renderer/settings/setting_spec.hpp"

namespace hdrlab::rows {

using Rows = std::vector<Setting>;
using Options = std::vector<ChoiceSetting::Option>;
using S = Settings;
using Setup = PipelineSetup;

Rows color();
Rows source();
Rows output();
Rows tools();

inline ChoiceSetting choice(Options options, int (*effective)(const Setup&) = nullptr) {
    return {std::move(options), effective};
}

// From a table whose rows have a name, a title and help.
template <typename Table>
Options optionsOf(const Table& table) {
    Options options;
    options.reserve(table.size());
    for (const auto& row : table) options.push_back({row.name, row.title, row.help});
    return options;
}

inline NumberSetting nits(float min, float max, float (*effective)(const Setup&)) {
    return {min, max, "nits", 0, true, effective};
}

inline TextSetting imageFile() {
    return {"a file", [](const std::string& name) { return name != kSampleImage; }};
}

inline Options gamutOptions() {
    return {{"rec709", "Rec.709", "The colours of sRGB and HD television."},
            {"p3", "P3", "About what a good HDR display can really show."},
            {"rec2020", "Rec.2020", "The container of HDR10. Its corners are pure laser light."}};
}

inline const char* needsHdr(const S& /*settings*/, const Setup& setup) {
    return infoOf(setup.mode).hdr ? nullptr : "only in scRGB and PQ";
}

inline const char* notForPatterns(const S& /*settings*/, const Setup& setup) {
    return setup.kind == SourceKind::pattern ? "patterns are exact" : nullptr;
}

}  // namespace hdrlab::rows
