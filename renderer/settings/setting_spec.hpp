// One row of the settings table. Flags, validation, panel widgets and tooltips all come from these.
#pragma once

#include <functional>
#include <vector>

#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

const Settings& defaultSettings();

// A member of Settings, of any type.
class SettingField {
public:
    template <typename T, typename Owner>
    SettingField(T Owner::*member)
        : group(Owner::kGroup),
          allowsAuto(std::holds_alternative<Auto>(valueOf(T()))),
          get([member](const Settings& s) { return valueOf(s.*member); }),
          set([member](Settings& s, const SettingValue& value) { assign(s.*member, value); }),
          identity(&(defaultSettings().*member)) {}

    template <typename T>
    static SettingValue valueOf(const T& field) {
        if constexpr (std::is_enum_v<T>) {
            return static_cast<int>(field);
        } else {
            return field;
        }
    }
    template <typename T>
    static SettingValue valueOf(const std::optional<T>& field) {
        return field ? valueOf(*field) : Auto();
    }

    Group group;
    bool allowsAuto;
    std::function<SettingValue(const Settings&)> get;
    std::function<void(Settings&, const SettingValue&)> set;
    const void* identity;  // Its address in defaultSettings().

private:
    template <typename T>
    static void assign(T& field, const SettingValue& value) {
        field = static_cast<T>(std::get<std::conditional_t<std::is_enum_v<T>, int, T>>(value));
    }
    template <typename T>
    static void assign(std::optional<T>& field, const SettingValue& value) {
        if (std::holds_alternative<Auto>(value)) return field.reset();
        assign(field.emplace(), value);
    }
};

struct NumberSetting {
    float min = 0;
    float max = 1;
    std::string_view unit;
    int decimals = 2;  // In the panel.
    bool logarithmic = false;
    // What auto has come to, if the pipeline knows.
    float (*effective)(const PipelineSetup&) = nullptr;
};

struct ChoiceSetting {
    struct Option {
        std::string_view name;
        std::string_view title;
        std::string_view help;
    };

    std::vector<Option> options;  // In the order of the field's enum.
    int (*effective)(const PipelineSetup&) = nullptr;
};

struct SwitchSetting {};

struct TextSetting {
    std::string_view takes;  // "a file"
    // Whether a value is a path, which a preset must store in full.
    bool (*isPath)(const std::string&) = nullptr;
};

// Side B, whose value is more settings.
struct OverridesSetting {};

// Where the panel shows it. Those at the top each have a place of their own.
enum class Section { top, main, scene, image, tone, output, compare, measure, pattern, learn };

struct Setting {
    std::string_view name;  // The flag without its dashes.
    std::string_view label;
    Section section;
    SettingField field;
    std::variant<NumberSetting, ChoiceSetting, SwitchSetting, TextSetting, OverridesSetting> kind;
    std::string_view help;
    // A few words on why it has no effect just now, or null if it has.
    const char* (*whyUnused)(const Settings&, const PipelineSetup&) = nullptr;

    // A value as it is written in a flag. parse() reads it back exactly.
    std::string textOf(const SettingValue& value) const;
    std::string text(const Settings& settings) const { return textOf(field.get(settings)); }
    // A value as the panel words it: "AgX", "1.50 stops".
    std::string titleOf(const SettingValue& value) const;
    // Throws InputError with the cause; the caller adds where the text came from.
    SettingValue parse(std::string_view text) const;
    // "auto, 80 to 10000 nits"
    std::string allowedValues() const;

    // The value, or for auto what that has come to, if the pipeline knows.
    SettingValue effective(const SettingValue& value, const PipelineSetup& setup) const;

    SettingValue byDefault() const { return field.get(defaultSettings()); }
    bool isDefault(const Settings& settings) const { return field.get(settings) == byDefault(); }
    const ChoiceSetting::Option& option(int index) const {
        return std::get<ChoiceSetting>(kind).options[static_cast<size_t>(index)];
    }
};

}  // namespace hdrlab
