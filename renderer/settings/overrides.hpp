// Typed values for some of the settings: a preset, an edit, a lesson's step, or side B.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace hdrlab {

struct Setting;
struct Settings;
struct Override;
class Overrides;

using Auto = std::monostate;
// A choice is the index of its option.
using SettingValue = std::variant<Auto, bool, int, float, std::string, Overrides>;

// It holds each setting at most once, in the order in which they were first set.
class Overrides {
public:
    Overrides();
    Overrides(std::initializer_list<Override> list);

    // Reads "mode=sdr8 exposure=1". Throws InputError naming the setting and the cause.
    static Overrides parse(std::string_view text);
    std::string text() const;

    // Null if the setting is not among them.
    const SettingValue* find(const Setting& row) const;
    bool has(const Setting& row) const { return find(row) != nullptr; }
    bool empty() const;
    const Override* begin() const;
    const Override* end() const;

    void set(Override entry);
    // Throws InputError naming the setting and the cause, and the nearest name for a mistyped one.
    void setByName(std::string_view name, std::string_view text);
    void erase(const Setting& row);

    Settings appliedTo(Settings settings) const;
    // These, with `later` on top of them.
    Overrides operator+(const Overrides& later) const;
    bool operator==(const Overrides& other) const;

private:
    std::vector<Override> entries_;
};

struct Override {
    Override(const Setting& setting, SettingValue newValue)
        : row(&setting), value(std::move(newValue)) {}
    // For example {&Settings::split, Split::wipe}. table.hpp defines it.
    template <typename T, typename Owner>
    Override(T Owner::*field, const std::type_identity_t<T>& newValue);

    bool operator==(const Override&) const = default;

    const Setting* row;
    SettingValue value;
};

}  // namespace hdrlab
