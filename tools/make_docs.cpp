// Prints the parts of the manual that are made from the program's own tables:
//   make_docs settings | guide | man | pictured
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/parser/help.hpp"
#include "app/settings/loaded_files.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/source/source_info.hpp"
#include "renderer/support/text.hpp"
#include "ui/keys.hpp"

namespace hdrlab {
namespace {

constexpr std::string_view kMadeBy = "<!-- Made by scripts/update-docs. Edit {}, not this. -->\n";

void printSettings() {
    fmt::print(kMadeBy, "renderer/settings/table_*.cpp");
    fmt::print(
        "# Settings\n\nEach is a flag (`--exposure 1`), a preset key (`exposure = 1`) and a "
        "control in the panel. Its group\n"
        "decides [how long it lasts](using.md#presets-and-memory).\n");
    constexpr std::array kTitles{
        "Mode, scene and view",    "Main controls", "Scene and camera", "File and zoom",
        "More on colour and tone", "UI and output", "Comparing",        "Measuring",
        "The window pattern",      "Learning"};
    constexpr std::array kGroups{"preference", "look", "source", "image", "framing", "inspection"};
    for (size_t section = 0; section < kTitles.size(); ++section) {
        fmt::print(
            "\n## {}\n\n| setting | values | default | group | meaning |\n| --- | --- | --- | --- "
            "| --- |\n",
            kTitles[section]);
        for (const Setting& row : settingsTable()) {
            if (row.section != static_cast<Section>(section)) continue;
            fmt::print("| `{}` | {} | {} | {} | {} |\n", row.name, row.allowedValues(),
                       row.text({}), kGroups[static_cast<size_t>(row.field.group)], row.help);
        }
    }
    fmt::print(
        "\n## Tone mappers\n\n[Pipeline](pipeline.md#4-tone-map) has their maths.\n\n| name | what "
        "it is |\n| --- | --- |\n");
    for (const ToneMapperInfo& mapper : kToneMappers)
        fmt::print("| `{}` | {} |\n", mapper.name, mapper.help);
    fmt::print("\n## Keys\n\n| key | effect |\n| --- | --- |\n");
    for (const auto& [keys, effect] : ui::kKeys) fmt::print("| {} | {} |\n", keys, effect);
    fmt::print(
        "\nWhile a pattern is shown with the panel hidden, these keys are for "
        "[measuring](measuring.md):\n\n| key | effect |\n| --- | --- |\n");
    for (const auto& [keys, effect] : ui::kMeterKeys) fmt::print("| {} | {} |\n", keys, effect);
}

void printGuide() {
    fmt::print(kMadeBy, "assets/lessons/");
    fmt::print(
        "# A guide to HDR output\n\nThese are the window's lessons. They are better there, "
        "where each step sets the picture up and\n"
        "you have the controls. The numbers come from the pipeline, for a simulated display. The\n"
        "[glossary](glossary.md) has the terms, and each mode's name in EGL, Wayland, DXGI and "
        "Vulkan.\n");
    int number = 0;
    for (const Lesson& lesson : lessons()) {
        fmt::print("\n## {}. {}\n\n    hdrlab --lesson {}\n", ++number, lesson.title, lesson.name);
        for (const Lesson::Step& step : lesson.steps) {
            const Settings settings = layerOfStep(step, false).appliedTo({});
            const LoadedFiles files = loadFiles(filePathsOf(settings));
            const PipelineSetup setup =
                setUpPipeline(settings, settings.mode.value_or(Mode::pq), {},
                              sourceInfoOf(files.picture.get(), settings.pattern));
            fmt::print("\n{}\n", withNumbers(step.text, setup));
            if (step.pictured)
                fmt::print("\n![The window at this step](images/{}.jpg)\n", lesson.name);
        }
    }
}

void printPictured() {
    for (const Lesson& lesson : lessons()) {
        for (size_t step = 0; step < lesson.steps.size(); ++step) {
            if (lesson.steps[step].pictured) fmt::print("{}:{}\n", lesson.name, step + 1);
        }
    }
}

// As roff text that is shown just as it is.
std::string roff(std::string_view text) {
    std::string escaped;
    for (const std::string_view line : splitLines(text)) {
        escaped += "\\&";
        for (const char c : line) {
            switch (c) {
            case '-': escaped += "\\-"; break;
            case '\\': escaped += "\\e"; break;
            case '\'': escaped += "\\(aq"; break;
            case '`': escaped += "\\(ga"; break;
            default: escaped += c;
            }
        }
        escaped += '\n';
    }
    return escaped;
}

void printManFlags(const Flags& flags, bool areSettings) {
    for (const Flag& flag : flags) {
        if (flag.isSetting == areSettings)
            fmt::print(".TP\n.B {}{}", roff(usageOf(flag)), roff(helpOf(flag, Detail::full)));
    }
}

void printManCommand(const CommandSpec& command) {
    fmt::print(".SH {}\n.B {}.PP\n{}", upperCase(command.invocation()), roff(usageOf(command)),
               roff(command.summary));
    Flags flags = command.flags();
    std::vector<std::string> settings;
    for (const Flag& flag : flags) {
        if (flag.isSetting) settings.push_back(flag.name);
    }
    if (settings.size() >= settingsTable().size()) {
        fmt::print("It takes all the SETTINGS too.\n");
    } else if (!settings.empty()) {
        fmt::print("{}",
                   roff(fmt::format("Of the SETTINGS it takes {}.", fmt::join(settings, ", "))));
    }
    if (!command.isWindow()) std::erase_if(flags, [](const Flag& flag) { return flag.isQuestion; });
    printManFlags(flags, false);
    for (const auto& [purpose, line] : command.examples)
        fmt::print(".PP\n{}.RS\n.nf\n{}.fi\n.RE\n", roff(fmt::format("{}:", purpose)), roff(line));
}

void printManPage() {
    fmt::print(
        ".TH HDRLAB 1\n.nh\n.ad l\n.SH NAME\nhdrlab \\- see HDR output done right, and check your "
        "own\n"
        ".SH SYNOPSIS\n.nf\n");
    for (const CommandSpec& command : commandTable()) fmt::print("{}", roff(usageOf(command)));
    fmt::print(".fi\n");
    for (const CommandSpec& command : commandTable()) printManCommand(command);
    fmt::print(".SH SETTINGS\n");
    printManFlags(commandTable().front().flags(), true);
    fmt::print(".SH KEYS\n");
    for (const auto& [keys, effect] : ui::kKeys)
        fmt::print(".TP\n.B {}{}", roff(keys), roff(effect));
    fmt::print(".SS On a pattern, with the panel hidden\n");
    for (const auto& [keys, effect] : ui::kMeterKeys)
        fmt::print(".TP\n.B {}{}", roff(keys), roff(effect));
    fmt::print(
        ".SH FILES\nThe window keeps settings.toml and calibration.toml in "
        "$XDG_CONFIG_HOME/hdrlab.\n"
        ".SH EXIT STATUS\n{}",
        roff(kExitStatusHelp));
}

}  // namespace
}  // namespace hdrlab

int main(int argc, char** argv) {
    using namespace hdrlab;
    for (const auto& [name, print] : {std::pair{"settings", &printSettings},
                                      {"guide", &printGuide},
                                      {"man", &printManPage},
                                      {"pictured", &printPictured}}) {
        if (argc != 2 || std::string_view(argv[1]) != name) continue;
        print();
        return 0;
    }
    std::fputs("usage: make_docs settings|guide|man|pictured\n", stderr);
    return 2;
}
