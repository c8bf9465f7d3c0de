#include "app/cli/parser/read_arguments.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <CLI/CLI.hpp>

#include "app/cli/parser/misspelling.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

void declareFlag(CLI::App& app, const Flag& flag) {
    if (flag.isSwitch()) {
        app.add_flag(flag.name == "--help" ? "-h,--help" : flag.name);
        return;
    }
    const bool hasTwoNames = flag.isPositional && !flag.name.empty();
    // Every value is kept, so that handOver() can choose.
    app.add_option(hasTwoNames ? flag.valueName + "," + flag.name : flag.title())
        ->type_name(flag.valueName)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void handOver(const Flag& flag, const CLI::Option& given) {
    if (flag.isSwitch()) return flag.turn(given.as<bool>());
    const std::vector<std::string>& texts = given.results();
    try {
        for (auto text = flag.isRepeated ? texts.begin() : texts.end() - 1; text != texts.end();
             ++text) {
            // An unset shell variable must not pass for "none".
            if (text->empty()) throw InputError("the value is empty");
            flag.take(*text);
        }
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", flag.title(), error.what()));
    }
}

std::string whyLeftOver(const std::string& word, const Flags& flags) {
    if (word.size() < 2 || word.front() != '-') {
        const bool runsProgram = std::ranges::any_of(flags, &Flag::isAfterDashes);
        return fmt::format("\"{}\" was not expected{}", word,
                           runsProgram ? "; put -- before the program and its arguments" : "");
    }
    const std::string typed = word.substr(0, word.find('='));
    for (const CommandSpec& other : commandTable()) {
        if (std::ranges::count(other.flags(), typed, &Flag::name) != 0)
            return fmt::format("{} is not for this command, but `{}` takes it", typed,
                               other.invocation());
    }
    std::vector<std::string_view> names;
    for (const Flag& flag : flags) {
        if (!flag.name.empty()) names.emplace_back(flag.name);
    }
    return fmt::format("there is no flag {}{}", typed, didYouMean(typed, names));
}

// Empty if nothing is left over, and nothing is missing.
std::string faultInShape(const CLI::App& app, const Flags& flags) {
    for (const std::string& word : app.remaining()) {
        if (word != "--") return whyLeftOver(word, flags);
    }
    for (const Flag& flag : flags) {
        if (flag.isRequired && app.count(flag.title()) == 0) return flag.title() + " is required";
    }
    return "";
}

}  // namespace

void readArguments(const CommandSpec& command, const Flags& flags,
                   std::vector<std::string> arguments) {
    const auto misuse = [&](const std::string& fault) {
        return UsageError(fault, command.invocation());
    };
    CLI::App app;
    app.set_help_flag();
    app.allow_extras();
    app.allow_windows_style_options(false);  // It would take /folder/file.png for a flag.
    app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    Flags declared = flags;
    std::erase_if(declared, [](const Flag& flag) { return flag.isAfterDashes; });
    for (const Flag& flag : declared) declareFlag(app, flag);

    // CLI11 would read some of these words, such as [a,b], as lists.
    std::vector<std::string> afterDashes;
    const auto taker = std::ranges::find_if(flags, &Flag::isAfterDashes);
    if (const auto dashes = std::ranges::find(arguments, "--");
        taker != flags.end() && dashes != arguments.end()) {
        afterDashes.assign(dashes + 1, arguments.end());
        arguments.erase(dashes, arguments.end());
    }

    std::ranges::reverse(arguments);  // CLI11 takes them from the back.
    try {
        app.parse(arguments);
        for (const Flag& flag : flags) {
            if (flag.isQuestion && app.count(flag.name) != 0) return flag.turn(true);
        }
        if (const std::string fault = faultInShape(app, flags); !fault.empty()) throw misuse(fault);
        for (const Flag& flag : declared) {
            if (app.count(flag.title()) != 0) handOver(flag, *app.get_option(flag.title()));
        }
        if (taker != flags.end() && afterDashes.empty())
            throw misuse(fmt::format("{} is required, after --", taker->valueName));
        for (const std::string& word : afterDashes) taker->take(word);
    } catch (const CLI::ParseError& error) {
        throw misuse(error.what());
    }
}

}  // namespace hdrlab
