#include "app/cli/compare/update.hpp"

#include <fmt/core.h>

#include "app/settings/shell_command.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/folder.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;

// The expected file, or a folder between it and the one that the user named. Empty if none is a
// link.
std::string linkOnTheWay(const Comparison& c, const CompareOptions& options) {
    for (fs::path path = c.pathA;;) {
        if (isLink(path)) return path.string();
        path = path.parent_path();
        if (path.string().size() <= options.a.size()) return "";
    }
}

}  // namespace

std::string obstacleToUpdate(const Comparison& c, const CompareOptions& options) {
    const auto extensionOf = [](const fs::path& path) {
        return lowerCase(path.extension().string());
    };
    if (c.outcome == Comparison::Outcome::unreadable) return "the pair could not be compared";
    if (c.outcome == Comparison::Outcome::missing)
        return "there is no actual picture, and --update deletes nothing. If the picture is meant "
               "to go, delete " +
               c.pathA;
    if (options.readA != options.readB)
        return "the flags read the two sides in different ways, so a copy of the actual file would "
               "not match";
    if (extensionOf(c.pathA) != extensionOf(c.pathB))
        return fmt::format(
            "{} is of another format. Delete the expected file, and the actual one can be accepted "
            "as new",
            c.pathB);
    if (const std::string link = linkOnTheWay(c, options); !link.empty())
        return link + " is a link, and others may share what it leads to";
    return "";
}

void update(Comparison& c, const CompareOptions& options) {
    if (c.outcome != Comparison::Outcome::different && c.outcome != Comparison::Outcome::isNew)
        return;
    if (const std::string obstacle = obstacleToUpdate(c, options); !obstacle.empty()) {
        c.warnings.push_back(fmt::format("{} is not updated, as {}", c.pathA, obstacle));
        return;
    }
    try {
        if (c.outcome == Comparison::Outcome::isNew) {
            readImage(c.pathB, options.readB);  // A broken file must not become the expected one.
            std::error_code reportedWhenWriting;
            fs::create_directories(fs::path(c.pathA).parent_path(), reportedWhenWriting);
        }
        writeFile(c.pathA, readFile(c.pathB, kMaxImageBytes));
        c.isUpdated = true;
    } catch (const InputError& error) {
        c.outcome = Comparison::Outcome::unreadable;
        c.message = error.what();
    }
}

std::string updateCommand(const std::string& pathA, const std::string& pathB,
                          const CompareOptions& options) {
    std::vector<std::string> words{"compare"};
    for (const std::string& path : {pathA, pathB})
        words.push_back(path.starts_with('-') ? "./" + path : path);
    words.insert(words.end(), options.flagWords.begin(), options.flagWords.end());
    words.emplace_back("--update");
    return commandLineOf(words);
}

}  // namespace hdrlab
