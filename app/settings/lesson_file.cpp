#include "app/settings/lesson_file.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/settings/loaded_files.hpp"
#include "app/settings/preset.hpp"
#include "app/settings/toml_settings.hpp"
#include "renderer/course/formulas.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

using Names = std::vector<std::string_view>;

size_t indexIn(const Names& names, std::string_view name) {
    const auto found = std::ranges::find(names, lowerCase(name));
    if (found != names.end()) return static_cast<size_t>(found - names.begin());
    throw InputError(fmt::format("\"{}\" is not one of {}", excerpt(name), fmt::join(names, ", ")));
}

const Side& anySide() {
    static const Side side{{}, setUpPipeline({}, Mode::pq, {}, {})};
    return side;
}

std::string checkedText(const std::string& text) {
    withNumbers(text, anySide());
    return std::string(trimmed(text));
}

// A table of the file. Any fault in one of its values gets that value's line.
class Entry {
public:
    Entry(const toml::node& node, const Names& keys) : table_(node.as_table()) {
        if (table_ == nullptr) failAt(node, "this must be a section, such as [[step]]");
        for (const auto& [key, value] : *table_) {
            if (std::ranges::count(keys, key.str()) != 0) continue;
            failAt(value, fmt::format("there is no key \"{}\" here; the keys are {}",
                                      excerpt(key.str()), fmt::join(keys, ", ")));
        }
    }

    // A list's items, or the one value, or nothing.
    std::vector<const toml::node*> nodes(std::string_view key) const {
        const toml::node* node = table_->get(key);
        if (node == nullptr) return {};
        if (!node->is_array()) return {node};
        std::vector<const toml::node*> items;
        for (const toml::node& item : *node->as_array()) items.push_back(&item);
        return items;
    }

    // What `parse` makes of the text of each of those.
    template <typename Parse>
    auto list(std::string_view key, Parse parse) const {
        std::vector<decltype(parse(std::string()))> values;
        for (const toml::node* node : nodes(key)) {
            const std::string text = flagText(*node);
            try {
                values.push_back(parse(text));
            } catch (const InputError& error) {
                failAt(*node, fmt::format("{}: {}", key, error.what()));
            }
        }
        return values;
    }

    template <typename Parse>
    auto one(std::string_view key, Parse parse) const -> std::optional<decltype(parse(""))> {
        require(nodes(key).size() <= 1, key, "takes one value, and not a list");
        auto values = list(key, parse);
        if (values.empty()) return std::nullopt;
        return std::move(values[0]);
    }

    std::string text(std::string_view key) const { return one(key, checkedText).value_or(""); }
    std::string neededText(std::string_view key) const {
        std::string value = text(key);
        require(!value.empty(), key, "is missing");
        return value;
    }

    void require(bool holds, std::string_view key, std::string_view cause) const {
        const toml::node* node = table_->get(key);
        if (!holds) failAt(node != nullptr ? *node : *table_, fmt::format("{} {}", key, cause));
    }

private:
    const toml::table* table_;
};

// "peak-nits", "peak-nits: 300, 1000" or "peak-nits: 203=SDR, 1000=HDR"
LessonStep::Control parseControl(const std::string& text) {
    const size_t colon = std::min(text.find(':'), text.size());
    const std::string name = normalisedKey(text.substr(0, colon));
    if (name == "calibrate") return {};
    const Setting& row = rowNamed(name);
    LessonStep::Control control{&row};
    const auto add = [&](const SettingValue& value, std::string_view label = {}) {
        control.options.push_back({value, label.empty() ? row.titleOf(value) : std::string(label)});
    };
    for (size_t start = colon + 1, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find(',', start), text.size());
        const std::string_view option = std::string_view(text).substr(start, end - start);
        const size_t equals = std::min(option.find('='), option.size());
        add(row.parse(trimmed(option.substr(0, equals))),
            trimmed(option.substr(std::min(equals + 1, option.size()))));
    }

    std::vector<LessonStep::Control::Option>& options = control.options;
    const auto* number = std::get_if<NumberSetting>(&row.kind);
    control.isSlider = number != nullptr && text.find('=') == std::string::npos;
    if (control.isSlider) {
        if (options.empty()) options = {{number->min}, {number->max}};
        const float* first = std::get_if<float>(&options.front().value);
        const float* last = std::get_if<float>(&options.back().value);
        if (options.size() != 2 || first == nullptr || last == nullptr || *first >= *last)
            throw InputError(
                fmt::format("{} takes the two ends of its slider, the lower first", name));
    }
    if (!options.empty()) return control;
    if (const auto* choice = std::get_if<ChoiceSetting>(&row.kind)) {
        for (size_t index = 0; index < choice->options.size(); ++index)
            add(static_cast<int>(index));
    } else if (std::holds_alternative<SwitchSetting>(row.kind)) {
        options = {{false, "Off"}, {true, "On"}};
    } else {
        throw InputError(fmt::format("{} needs the values to pick from, after a colon", name));
    }
    return control;
}

float numberFrom(const std::string& text) {
    if (const std::optional<float> number = parseNumber(text)) return *number;
    throw InputError(fmt::format("\"{}\" is not a number", excerpt(text)));
}

class Reader {
public:
    explicit Reader(std::filesystem::path folder) : folder_(std::move(folder)) {}

    // `below` is what they will be laid over.
    Overrides settingsOf(const Entry& entry, const Overrides& below) const {
        const auto parse = [&](const std::string& text) {
            return withFiles(withImplied(Overrides::parse(text)), below);
        };
        return entry.one("settings", parse).value_or(Overrides());
    }

    LessonStep stepOf(const toml::node& node, const Overrides& shared) const;

private:
    // Found now, a missing file does not stop a lecture halfway.
    Overrides withFiles(const Overrides& named, const Overrides& below) const {
        Overrides overrides = withPathsFrom(folder_, named);
        const FilePaths paths = filePathsOf((below + overrides).appliedTo({}));
        const auto isBuiltIn = [](const std::string& name) {
            return name.empty() || name == kSampleImage || isShippedLook(name);
        };
        if (paths != filePathsOf(below.appliedTo({})) &&
            !std::ranges::all_of(
                std::array{paths.image, paths.versusImage, paths.lut, paths.versusLut}, isBuiltIn))
            loadFiles(paths);
        return overrides;
    }

    LessonStep::Goal goalOf(const toml::node& node, const Overrides& below) const;
    LessonStep::Case caseOf(const toml::node& node, const Overrides& below) const;

    std::filesystem::path folder_;
};

LessonStep::Goal Reader::goalOf(const toml::node& node, const Overrides& below) const {
    const Entry entry(node, {"text", "settings", "value", "min", "max"});
    const auto formula = [](std::string text) {
        std::erase_if(text, [](char c) { return c == '{' || c == '}'; });
        valueOfFormula(text, anySide());
        return text;
    };
    const std::optional<float> min = entry.one("min", numberFrom);
    const std::optional<float> max = entry.one("max", numberFrom);
    LessonStep::Goal goal{entry.neededText("text"), settingsOf(entry, below),
                          entry.one("value", formula).value_or(""), min.value_or(-INFINITY),
                          max.value_or(INFINITY)};
    entry.require(!goal.formula.empty() || !goal.settings.empty(), "value",
                  "or settings is missing");
    entry.require(goal.formula.empty() != (min || max), "value", "and a min or a max go together");
    entry.require(goal.min <= goal.max, "min", "is above max");
    return goal;
}

LessonStep::Case Reader::caseOf(const toml::node& node, const Overrides& below) const {
    const Entry entry(node, {"settings", "answer", "clue", "why"});
    return {settingsOf(entry, below), entry.neededText("answer"), entry.neededText("clue"),
            entry.neededText("why")};
}

LessonStep Reader::stepOf(const toml::node& node, const Overrides& shared) const {
    const Entry entry(node, {"settings", "text", "try", "controls", "marks", "marks-show", "sides",
                             "figure", "recap", "goal", "solution", "case"});
    LessonStep step{.settings = shared + settingsOf(entry, shared),
                    .text = entry.neededText("text"),
                    .action = entry.text("try"),
                    .sides = entry.list("sides", checkedText),
                    .recap = entry.list("recap", checkedText),
                    .solution = entry.text("solution")};
    step.controls = entry.list("controls", [&](const std::string& text) {
        LessonStep::Control control = parseControl(text);
        for (auto& [value, label] : control.options)
            value = *withFiles({{*control.row, value}}, step.settings).find(*control.row);
        return control;
    });
    const Settings start = layerOfStep(step, false).appliedTo({});
    step.marks = entry.list("marks", [&](const std::string& name) {
        Names names;
        for (const Mark& mark : markTable()) names.push_back(mark.name);
        const Mark& mark = markTable()[indexIn(names, name)];
        if (!mark.isShown(start)) throw InputError(fmt::format("{} needs {}", name, mark.needs));
        return &mark;
    });
    const auto isSignal = [](const std::string& name) {
        return indexIn({"nits", "signal"}, name) == 1;
    };
    step.marksShowSignal = entry.one("marks-show", isSignal).value_or(false);
    step.figure = entry.one("figure", [](const std::string& name) {
        return static_cast<Figure>(indexIn({kFigureNames.begin(), kFigureNames.end()}, name));
    });
    for (const toml::node* goal : entry.nodes("goal"))
        step.goals.push_back(goalOf(*goal, step.settings));
    for (const toml::node* each : entry.nodes("case"))
        step.cases.push_back(caseOf(*each, step.settings));

    entry.require(step.sides.empty() || (step.sides.size() == 2 && start.split == Split::wipe),
                  "sides", "takes two names, and needs split=wipe");
    entry.require(step.figure != Figure::scope || start.scope > Scope::numbers, "figure",
                  "is a scope, so the settings must pick one, such as scope=waveform");
    entry.require(step.recap.empty() || !step.figure, "recap", "and figure cannot share a step");
    entry.require(step.goals.empty() || step.cases.empty(), "case", "and goal cannot share a step");
    entry.require(step.cases.size() != 1, "case", "needs others to be told from");
    return step;
}

}  // namespace

Lesson parseLesson(std::string_view text, const std::filesystem::path& folder) {
    const toml::table table = parseToml(text);
    checkVersion(table, kLessonVersion);
    const Entry file(table, {"version", "title", "settings", "step"});
    const Reader reader(folder);
    const Overrides shared = reader.settingsOf(file, {});
    Lesson lesson{.title = file.one("title", validUtf8).value_or("")};
    file.require(!lesson.title.empty(), "title", "is missing");
    for (const toml::node* step : file.nodes("step"))
        lesson.steps.push_back(reader.stepOf(*step, shared));
    file.require(!lesson.steps.empty(), "step", "is missing: a lesson needs at least one [[step]]");
    return lesson;
}

}  // namespace hdrlab
