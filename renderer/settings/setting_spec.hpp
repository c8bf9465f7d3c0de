// One row of the settings table. Flags, validation, panel widgets and tooltips all come from these.
#pragma once

#include <functional>
#include <span>
#include <variant>
#include <vector>

#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

struct NumberSetting {
    // A number that can be auto is an optional.
    std::variant<float Settings::*, std::optional<float> Settings::*> field;
    float min = 0;
    float max = 1;
    std::string_view unit;
    int decimals = 2;  // In the panel.
    bool logarithmic = false;
    // What auto has come to, if the pipeline knows.
    float (*effective)(const PipelineSetup&) = nullptr;

    bool allowsAuto() const { return field.index() == 1; }
    std::optional<float> get(const Settings& settings) const;
    void set(Settings& settings, std::optional<float> value) const;
};

struct ChoiceSetting {
    struct Option {
        std::string_view name;
        std::string_view title;
        std::string_view help;
    };

    std::vector<Option> options;  // In the order of the field's enum.
    bool allowsAuto = false;
    std::function<std::optional<int>(const Settings&)> get;
    std::function<void(Settings&, std::optional<int>)> set;
    int (*effective)(const PipelineSetup&) = nullptr;
};

struct SwitchSetting {
    bool Settings::*field;
};

struct TextSetting {
    std::string Settings::*field;
    std::string_view takes;  // "a file"
    // Whether a value is a path, which a preset must store in full.
    bool (*isPath)(const std::string&) = nullptr;
    // Throws InputError for a value that is no good.
    void (*check)(const std::string&) = nullptr;

    bool isFile(const Settings& settings) const {
        return !(settings.*field).empty() && isPath != nullptr && isPath(settings.*field);
    }
};

// Where the panel shows it. Those at the top each have a place of their own.
enum class Section { top, main, scene, image, tone, output, compare, measure, pattern, learn };

// Screenshots embed every setting. Presets and the window's memory keep only the lasting ones.
enum class Keep { inScreenshots, always };

struct Setting {
    std::string_view name;  // The flag without its dashes.
    std::string_view label;
    Section section;
    std::variant<NumberSetting, ChoiceSetting, SwitchSetting, TextSetting> kind;
    std::string_view help;
    // A few words on why it has no effect just now, or null if it has.
    const char* (*whyUnused)(const Settings&, const PipelineSetup&) = nullptr;
    Keep keep = Keep::always;

    // The value as it is written in a flag. parse() reads it back exactly.
    std::string text(const Settings& settings) const;
    // Throws InputError with the cause; the caller adds where the text came from.
    void parse(Settings& settings, std::string_view text) const;
    // "auto, 80 to 10000 nits"
    std::string allowedValues() const;

    bool isDefault(const Settings& settings) const { return text(settings) == text({}); }
    void reset(Settings& settings) const { parse(settings, text({})); }
};

using SettingsTable = std::span<const Setting>;

// Null if there is none.
const Setting* findSetting(SettingsTable table, std::string_view name);

// These throw InputError naming the setting and the cause. A mistyped name gets the nearest right
// one.
void setByName(SettingsTable table, Settings& settings, std::string_view name,
               std::string_view text);
// `changes` is like "mode=sdr8 exposure=1".
void applyChanges(SettingsTable table, Settings& settings, std::string_view changes);

}  // namespace hdrlab
