// The report's page: what failed, why, and what to do about it.
#include <fmt/core.h>

#include "app/cli/compare/markup.hpp"
#include "app/cli/compare/reports.hpp"
#include "app/cli/compare/update.hpp"
#include "renderer/support/embedded.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

using Outcome = Comparison::Outcome;

// A file may have thousands of layers.
constexpr size_t kMostLines = 200;

std::string preformatted(std::vector<std::string> lines) {
    if (lines.size() > kMostLines) {
        lines.resize(kMostLines);
        lines.emplace_back("The output of compare has the rest.");
    }
    return fmt::format("<pre>{}</pre>", escapedLines(lines));
}

std::string badgeOf(const Comparison& c) {
    constexpr std::array kWords{"pass", "fail", "new", "missing", "error"};
    return fmt::format(R"(<span class="badge {0}">{0}</span>)",
                       kWords.at(static_cast<size_t>(c.outcome)));
}

std::string reasonFor(const Comparison& c) {
    if (c.outcome == Outcome::isNew)
        return "This picture is new, so there is no expected one to compare it with.";
    if (c.outcome == Outcome::missing)
        return "This picture was expected, and there is no actual one.";
    if (c.outcome == Outcome::unreadable) return "It could not be compared. " + c.message;
    const auto failure = std::ranges::find(c.verdicts, false, &Verdict::passed);
    if (failure == c.verdicts.end()) return asSentence(c.message);
    return failure->layer.empty() ? failure->reason()
                                  : fmt::format("In {}: {}", failure->layer, failure->reason());
}

std::string commandBlock(std::string_view lead, const std::string& command) {
    return fmt::format(R"(<div class="accept"><p>{}</p><code>{}</code></div>)", lead,
                       escaped(command));
}

std::string obstacleOf(const Comparison& c, const PairViewers& viewers,
                       const CompareOptions& options) {
    const bool isBroken = c.outcome == Outcome::isNew && !viewers.error.empty();
    return isBroken ? "the actual file cannot be read" : obstacleToUpdate(c, options);
}

std::string howToAccept(const Comparison& c, const PairViewers& viewers,
                        const CompareOptions& options) {
    if (c.passed()) return "";
    if (c.isUpdated)
        return "<p class=\"accept\">This run had --update, and has accepted the change.</p>";
    if (const std::string obstacle = obstacleOf(c, viewers, options); !obstacle.empty())
        return fmt::format("<p class=\"accept\">No command can accept this, as {}.</p>",
                           escaped(obstacle));
    return commandBlock("If the actual picture is right, accept it with:",
                        updateCommand(c.pathA, c.pathB, options));
}

std::string howToAcceptAll(const Results& results, const Viewers& viewers,
                           const CompareOptions& options) {
    size_t count = 0;
    for (size_t i = 0; i < viewers.size(); ++i) {
        const Comparison& c = results.pairs[i];
        if (!c.passed() && !c.isUpdated && obstacleOf(c, viewers[i], options).empty()) ++count;
    }
    if (count < 2) return "";
    return commandBlock(fmt::format("This accepts {} of them at once. Run it where compare ran, or "
                                    "in your checkout with the actual pictures at the same path.",
                                    count),
                        updateCommand(options.a, options.b, options));
}

// The two halves go before and after the pictures.
std::pair<std::string, std::string> sectionOf(const Comparison& c, size_t index,
                                              const PairViewers& viewers,
                                              const CompareOptions& options) {
    std::vector<std::string> figures{"Expected file: " + c.pathA, "Actual file:   " + c.pathB};
    for (const std::string& warning : c.warnings) figures.push_back("Warning: " + warning);
    std::ranges::copy(c.details(), std::back_inserter(figures));
    const std::string warnings =
        c.warnings.empty()
            ? ""
            : fmt::format(R"( <span class="warning">and {} warning(s)</span>)", c.warnings.size());
    const std::string lack = viewers.isCutShort
                                 ? "This page has no room for all of this pair's pictures."
                                 : viewers.error;
    return {fmt::format(
                "<section id=\"pair-{}\"><h2>{} {}</h2>\n<p>{}</p><p class=\"warning\">{}</p>\n",
                index, badgeOf(c), escaped(c.name), escaped(reasonFor(c)), escaped(lack)),
            fmt::format("{}\n<details{}><summary>Figures{}</summary>{}</details></section>\n",
                        howToAccept(c, viewers, options),
                        c.passed() && !c.warnings.empty() ? " open" : "", warnings,
                        preformatted(std::move(figures)))};
}

class Page {
public:
    Page(const Results& results, const Viewers& viewers, const CompareOptions& options) {
        for (size_t i = 0; i < results.pairs.size(); ++i) {
            const Comparison& c = results.pairs[i];
            if (c.passed() && results.ofFolders) continue;
            const std::string line =
                fmt::format("<li><a href=\"#pair-{}\">{} {}</a> {}</li>\n", i, badgeOf(c),
                            escaped(c.name), escaped(reasonFor(c)));
            const auto [before, after] = sectionOf(c, i, viewers[i], options);
            if (!hasRoomFor(line.size() + before.size() + after.size())) continue;
            if (!c.passed()) failures += line;
            sections.append(before).append(viewers[i].html).append(after);
        }
        for (const auto& [name, reason] : results.skipped)
            addItem(skipped, name, asSentence(reason));
        for (const Comparison& c : results.pairs) {
            if (!c.passed() || !results.ofFolders) continue;
            std::string text = asSentence(c.message);
            for (const std::string& warning : c.warnings) text += " Warning: " + warning + ".";
            addItem(passed, c.name, text);
        }
    }

    std::string failures;
    std::string sections;
    std::string skipped;
    std::string passed;
    size_t leftOut = 0;

private:
    bool hasRoomFor(size_t bytes) {
        const bool fits = textBytes_ + bytes <= kMostTextBytes;
        textBytes_ += fits ? bytes : 0;
        leftOut += fits ? 0 : 1;
        return fits;
    }

    void addItem(std::string& list, const std::string& name, const std::string& text) {
        const std::string item =
            fmt::format("<li><b>{}</b> {}</li>\n", escaped(name), escaped(text));
        if (hasRoomFor(item.size())) list += item;
    }

    size_t textBytes_ = 0;
};

std::string foldedList(size_t count, std::string_view what, const std::string& items) {
    if (items.empty()) return "";
    return fmt::format("<details><summary>{} {}</summary><ul>\n{}</ul></details>\n", count, what,
                       items);
}

}  // namespace

std::string htmlReport(const Results& results, const Viewers& viewers,
                       const CompareOptions& options) {
    const size_t total = results.pairs.size();
    const size_t passed = results.count(Outcome::passed);
    const std::string title = passed == total
                                  ? fmt::format("{0} of {0} passed", total)
                                  : fmt::format("{} of {} failed", total - passed, total);
    const Page page(results, viewers, options);

    std::string html = fmt::format("{0}<title>{1} - hdrlab compare</title>\n<h1>{1}</h1>\n",
                                   embeddedFile("assets/report/head.html"), title);
    if (page.leftOut > 0)
        html += fmt::format(
            "<p class=\"warning\">To stay small, this page leaves out {} files. The output of "
            "compare lists them all.</p>\n",
            page.leftOut);
    html += fmt::format("<ul class=\"failures\">\n{}</ul>\n", page.failures);
    html += howToAcceptAll(results, viewers, options);
    html += foldedList(passed, "passed", page.passed) +
            foldedList(results.skipped.size(), "skipped", page.skipped);
    const std::string end = fmt::format(
        "{}<script>\n{}{}</script>\n</html>\n", embeddedFile("assets/report/stage.html"),
        embeddedFile("assets/report/picture.js"), embeddedFile("assets/report/viewer.js"));
    html.reserve(html.size() + page.sections.size() + end.size());
    html.append(page.sections).append(end);
    return html;
}

}  // namespace hdrlab
