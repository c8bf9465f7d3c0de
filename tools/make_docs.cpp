// Prints the parts of the manual that are made from the program's own tables:
//   make_docs settings | guide | man
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/parser/help.hpp"
#include "app/settings/frame_plan.hpp"
#include "renderer/course/formulas.hpp"
#include "renderer/settings/table.hpp"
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

void printStep(const LessonPlace& place) {
    const LessonStep& step = place.step();
    const Settings settings = layerOfStep(step, false).appliedTo({});
    const Frame frame = planFrame(settings, loadFiles(filePathsOf(settings)),
                                  {.mode = settings.mode.value_or(Mode::pq)}, {kDefaultSize});
    const auto filled = [&](const std::string& text) { return withNumbers(text, frame.a); };
    if (!step.recap.empty()) {
        fmt::print("\n**Recap**\n\n");
        for (const std::string& point : step.recap) fmt::print("- {}\n", filled(point));
        return;
    }
    const size_t number = place.index + 1;
    if (step.isTask()) {
        fmt::print("\n**Task**, in `hdrlab --lesson {}:{}`\n\n", place.lesson->name, number);
        if (!step.goals.empty()) fmt::print("{}\n\n", filled(step.text));
        for (const LessonStep::Goal& goal : step.goals) fmt::print("- {}\n", filled(goal.text));
        if (step.cases.empty()) return;
        fmt::print(
            "The program makes one of these mistakes at random, and you name it.\n\n"
            "| mistake | how it shows | why |\n| --- | --- | --- |\n");
        for (const LessonStep::Case& each : step.cases)
            fmt::print("| {} | {} | {} |\n", each.answer, filled(each.clue), filled(each.why));
        return;
    }
    fmt::print("\n![Step {1} of this lesson](images/lessons/{0}-{1}.jpg)\n\n**{2}.{1}** {3}\n",
               place.lesson->name, number, place.lesson->number.value_or(0), filled(step.text));
}

void printGuide() {
    fmt::print(kMadeBy, "assets/lessons/");
    fmt::print(R"(# A guide to HDR output

This is hdrlab's course as a handout. It needs no knowledge of HDR, and each paragraph describes the
picture above it. To work the controls yourself, run `hdrlab --lesson 0`, or `hdrlab --lesson 3:2`
for step 3.2.

The pictures simulate an HDR display. Some are dimmed, so that the display's peak fits on a page,
and their labels give the true light. The [glossary](glossary.md) has the terms, and
[Teaching](teaching.md) is for lecturers.
)");
    for (const auto& lesson : lessons()) {
        fmt::print("\n## {}\n", lesson->heading());
        for (size_t index = 0; index < lesson->steps.size(); ++index) printStep({lesson, index});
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
        ".SH FILES\nThe window keeps settings.toml, calibration.toml and progress.toml in "
        "$XDG_CONFIG_HOME/hdrlab.\n"
        ".SH EXIT STATUS\n{}",
        roff(kExitStatusHelp));
}

}  // namespace
}  // namespace hdrlab

int main(int argc, char** argv) {
    using namespace hdrlab;
    for (const auto& [name, print] :
         {std::pair{"settings", &printSettings}, {"guide", &printGuide}, {"man", &printManPage}}) {
        if (argc != 2 || std::string_view(argv[1]) != name) continue;
        print();
        return 0;
    }
    std::fputs("usage: make_docs settings|guide|man\n", stderr);
    return 2;
}
