#include "app/settings/shell_command.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/core.h>

#include "app/settings/flags.hpp"
#include "renderer/image/write.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

bool isPlain(std::string_view text, std::string_view allowed) {
    return !text.empty() && std::ranges::all_of(text, [&](char c) {
        return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
               allowed.find(c) != std::string_view::npos;
    });
}

// Double quotes are all that cmd and PowerShell share, and each acts on some characters even
// between them. Those are written as ? and the byte in hex, for unescaped() to read.
std::string windowsWord(std::string_view text) {
    if (isPlain(text, "-_./=+:\\")) return std::string(text);
    std::string quoted = "\"";
    for (size_t i = 0; i < text.size(); ++i) {
        const std::string_view rest = text.substr(i);
        // PowerShell takes curly quotes for quotes, and a last backslash would escape ours.
        const size_t bytes =
            rest.starts_with("“") || rest.starts_with("”") || rest.starts_with("„") ? 3 : 1;
        if (bytes == 1 && rest != "\\" &&
            std::string_view("?\"$`%!\r\n").find(text[i]) == std::string_view::npos) {
            quoted += text[i];
            continue;
        }
        for (const char c : rest.substr(0, bytes))
            quoted += fmt::format("?{:02X}", static_cast<unsigned char>(c));
        i += bytes - 1;
    }
    return quoted + '"';
}

// The same escapes, for bytes that cannot be shown or pasted.
std::string withEscapes(std::string_view text) {
    std::string escaped;
    for (const unsigned char c : text)
        escaped += c < ' ' || c > '~' || c == '?' ? fmt::format("?{:02X}", c)
                                                  : std::string(1, static_cast<char>(c));
    return escaped;
}

}  // namespace

std::string shellWord(std::string_view text) {
    if (kIsWindows) return windowsWord(text);
    if (isPlain(text, "-_./=+,")) return std::string(text);
    std::string quoted = "'";
    for (const char c : text) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return quoted + "'";
}

std::vector<std::string> unescaped(std::vector<std::string> arguments) {
    if (arguments.empty() || arguments.front() != "--escaped") return arguments;
    arguments.erase(arguments.begin());
    for (std::string& word : arguments) {
        for (size_t at = word.find('?'); at != std::string::npos; at = word.find('?', at + 1)) {
            const std::string digits = word.substr(at + 1, 2);
            unsigned char byte = 0;
            if (std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr !=
                    digits.data() + 2 ||
                byte == 0)
                throw InputError(fmt::format("--escaped: a ? needs two hex digits in {}", word));
            word.replace(at, 3, 1, static_cast<char>(byte));
        }
    }
    return arguments;
}

std::string commandLineOf(const std::vector<std::string>& arguments) {
    const bool isUnprintable =
        !kIsWindows && std::ranges::any_of(arguments, [](const std::string& word) {
            return word != printable(word);
        });
    std::string words;
    for (const std::string& word : arguments)
        words += ' ' + shellWord(isUnprintable ? withEscapes(word) : word);
    const bool hasEscapes = (isUnprintable || kIsWindows) && words.find('?') != std::string::npos;
    return programWord() + (hasEscapes ? " --escaped" : "") + words;
}

std::string flagsOf(const Settings& settings) {
    std::string flags;
    for (const Setting& row : settingsTable()) {
        if (!row.isDefault(settings))
            flags += fmt::format(" --{} {}", row.name, shellWord(row.text(settings)));
    }
    return flags;
}

std::string renderCommandOf(const Frame& frame) {
    Settings settings = withFullPaths(presetOfFrame(frame).overrides).appliedTo({});
    settings.animate = true;
    if (settings.quality == Quality::draft) settings.quality.reset();
    // The picture keeps clear of the panel and the cards.
    glm::ivec2 size = frame.viewport.size;
    if (!showsMeterPattern(frame.a)) size.x = frame.viewport.freeWidth();
    const std::string flags = flagsOf(withoutUnusedFlags(settings));
    const bool hasEscapes = kIsWindows && flags.find('?') != std::string::npos;
    return fmt::format("{}{} render{} --size {}x{} --out picture{}", programWord(),
                       hasEscapes ? " --escaped" : "", flags, size.x, size.y,
                       extensionFor(frame.a.setup.mode));
}

}  // namespace hdrlab
