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

template <typename Enum>
ChoiceSetting choice(Enum S::*field, const Options& options) {
    return {.options = options,
            .get = [field](const S& s) { return static_cast<int>(s.*field); },
            .set = [field](S& s, std::optional<int> i) { s.*field = Enum(i.value_or(0)); }};
}

template <typename Enum>
ChoiceSetting choice(std::optional<Enum> S::*field, const Options& options,
                     int (*effective)(const Setup&) = nullptr) {
    const auto get = [field](const S& s) {
        const std::optional<Enum> value = s.*field;
        return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
    };
    const auto set = [field](S& s, std::optional<int> i) {
        s.*field = i ? std::optional(Enum(*i)) : std::nullopt;
    };
    return {.options = options, .allowsAuto = true, .get = get, .set = set, .effective = effective};
}

// From a table whose rows have a name, a title and help.
template <typename Table>
Options optionsOf(const Table& table) {
    Options options;
    options.reserve(table.size());
    for (const auto& row : table) options.push_back({row.name, row.title, row.help});
    return options;
}

inline NumberSetting nits(std::optional<float> S::*field, float min, float max,
                          float (*effective)(const Setup&)) {
    return {field, min, max, "nits", 0, true, effective};
}

inline TextSetting imageFile(std::string S::*field) {
    return {field, "a file", [](const std::string& name) { return name != kSampleImage; }};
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
