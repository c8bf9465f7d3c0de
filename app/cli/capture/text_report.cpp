#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/capture/reports.hpp"
#include "renderer/support/terminal.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab::capture {
namespace {

using Texts = std::vector<std::string>;

// In the order in which their keys first came.
class Groups {
public:
    Texts& operator[](const std::string& key) {
        const auto group = std::ranges::find(all, key, &std::pair<std::string, Texts>::first);
        return (group != all.end() ? *group : all.emplace_back(key, Texts{})).second;
    }
    void add(const std::string& key, const std::string& member) {
        if (std::ranges::count((*this)[key], member) == 0) (*this)[key].push_back(member);
    }

    std::vector<std::pair<std::string, Texts>> all;
};

std::string describeSurface(const SurfaceFacts& surface) {
    return surface.buffer.format->name + ", " + describeEncoding(surface.sent);
}

// The largest surface, and of equals the top one.
std::string whatWasSent(const Result& result) {
    if (!result.picture) return "nothing that could be saved";
    const auto area = [](const SurfaceFacts& s) { return s.bounds.size().x * s.bounds.size().y; };
    const SurfaceFacts* main = &result.picture->surfaces.front();
    for (const SurfaceFacts& surface : result.picture->surfaces) {
        if (area(surface) >= area(*main)) main = &surface;
    }
    return describeSurface(*main);
}

void printWarning(const Finding& finding, const std::string& where) {
    printLine(fmt::format("Warning{} [{}]: {}", where, finding.id, finding.message));
    if (!finding.disconnects.empty())
        printLine(fmt::format("  On {}, that would disconnect it.", listOf(finding.disconnects)));
}

// Each message once, with the desktops that it holds for, and those that share a fix together.
void printWarnings(std::span<const Result> results) {
    Groups messagesByFix;
    Groups desktopsByMessage;
    std::map<std::string, Finding> byMessage;
    for (const Result& result : results) {
        for (const Finding& finding : result.findings) {
            byMessage.emplace(finding.message, finding);
            messagesByFix.add(finding.fix, finding.message);
            const std::string& name = result.desktop->name;
            const float white = result.monitor.whiteNits;
            const bool isNewAtThisWhite =
                white != results.front().monitor.whiteNits &&
                std::ranges::count(desktopsByMessage[finding.message], name) == 0;
            desktopsByMessage.add(finding.message,
                                  isNewAtThisWhite ? fmt::format("{} at {:g}", name, white) : name);
        }
    }
    for (const auto& [fix, messages] : messagesByFix.all) {
        printLine("");
        for (const std::string& message : messages)
            printWarning(byMessage.at(message),
                         results.size() > 1 ? " on " + listOf(desktopsByMessage[message]) : "");
        printLine("  Fix: " + fix);
    }
}

// The first picture is A, and each that looks like none before it has the next letter.
char letterOf(const Result& result, std::span<const Result> results) {
    char letter = 'A';
    for (size_t i = 0; i < result.looksLike; ++i) {
        if (results[i].picture && results[i].looksLike == i) ++letter;
    }
    return letter;
}

void printSurfaces(const Picture& picture) {
    for (const SurfaceFacts& surface : picture.surfaces) {
        const glm::ivec2 size = surface.buffer.size;
        const glm::dvec2 shown = surface.bounds.size();
        std::string place;
        if (picture.surfaces.size() > 1 || shown != glm::dvec2(size)) {
            place = fmt::format("; shown as {:g}x{:g} at {:g},{:g}", shown.x, shown.y,
                                surface.bounds.low.x, surface.bounds.low.y);
        }
        printLine(
            fmt::format("Sent        {}x{} {}{}", size.x, size.y, describeSurface(surface), place));
        if (surface.used.kind != surface.sent.kind)
            printLine("Read as     " + describeEncoding(surface.used));
        if (const std::string metadata = describeMetadata(surface.sent); !metadata.empty())
            printLine("Metadata    " + metadata);
    }
}

void printColumns(const std::vector<Texts>& rows) {
    std::vector<size_t> widths(rows.front().size());
    for (const Texts& row : rows) {
        for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
    }
    for (const Texts& row : rows) {
        std::string line;
        for (size_t i = 0; i < row.size(); ++i) line += fmt::format("{:{}}  ", row[i], widths[i]);
        printLine(trimmed(line));
    }
}

}  // namespace

std::vector<std::string> disagreementsIn(const std::vector<Result>& results) {
    Texts sentences;
    for (const float white :
         {results.front().monitor.whiteNits, results.back().monitor.whiteNits}) {
        Groups sent;
        Groups light;
        for (const Result& result : results) {
            // An SDR display is meant to differ.
            if (result.monitor.whiteNits != white || !result.monitor.isHdr()) continue;
            sent.add(whatWasSent(result), result.desktop->name);
            const std::optional<Picture>& like = results[result.looksLike].picture;
            if (!like) continue;
            light.add(fmt::format("picture {}, with a mean of {} nits and a maximum of {}",
                                  letterOf(result, results), nitsText(like->statistics.meanNits),
                                  nitsText(like->statistics.maxNits)),
                      result.desktop->name);
        }
        for (const auto& [groups, what] :
             {std::pair{&sent, "what it sends"}, {&light, "the light"}}) {
            if (groups->all.size() < 2) continue;
            Texts parts;
            for (const auto& [key, names] : groups->all)
                parts.push_back(fmt::format("on {}, {}", listOf(names), key));
            sentences.push_back(fmt::format("With white at {:g} nits, {} differs: {}.", white, what,
                                            fmt::join(parts, "; ")));
        }
    }
    return sentences;
}

void printResult(const Result& result) {
    const Monitor& monitor = result.monitor;
    const Desktop& desktop = *result.desktop;
    std::string model;
    if (!desktop.title.empty()) {
        model = fmt::format(
            " (a model of {}, {})", desktop.title,
            desktop.isMeasured ? "checked against its HDR output" : "from its source only");
    }
    printLine(fmt::format("Display     {}{}, {}x{}, white {:g} nits, peak {:g}, {}", desktop.name,
                          model, monitor.size.x, monitor.size.y, monitor.whiteNits,
                          monitor.peakNits, describe(primariesOf(monitor.gamut))));
    if (result.picture) {
        constexpr std::array kMoments{", when the program had gone quiet",
                                      ", the last before it exited", ", when its time was up", ""};
        const Statistics& s = result.picture->statistics;
        printLine(fmt::format("Frame       {}{}", result.run.frame,
                              kMoments[static_cast<size_t>(result.run.moment)]));
        printSurfaces(*result.picture);
        printLine(fmt::format("Picture     {}, min {}, mean {}, max {} nits; MaxCLL {}, MaxFALL {}",
                              result.picture->image.shape(), nitsText(s.minNits),
                              nitsText(s.meanNits), nitsText(s.maxNits), nitsText(s.maxCll),
                              nitsText(s.maxFall)));
        printLine("Gamut       " + describeGamut(s));
    }
    if (result.isToneMapped())
        printLine(fmt::format("Note        {} would go on to tone map this.", desktop.title));
    for (const std::string& note : result.notes) printLine("Note        " + note);
    if (!result.file.empty()) printLine("Wrote       " + result.file);
    printWarnings({&result, 1});
    if (result.picture && result.findings.empty()) printLine("Warnings    none");
}

void printTable(const std::vector<Result>& results) {
    std::vector<Texts> rows{
        {"desktop", "white", "sent", "mean", "max", "picture", "tone maps", "warnings"}};
    Texts fromSource;
    Groups notes;
    for (const Result& result : results) {
        const Desktop& desktop = *result.desktop;
        for (const std::string& note : result.notes) notes.add(note, desktop.name);
        const bool isFromSource = desktop.isFromSourceOnly();
        if (isFromSource && std::ranges::count(fromSource, desktop.title) == 0)
            fromSource.push_back(desktop.title);
        Texts& row =
            rows.emplace_back(Texts{desktop.name + (isFromSource ? "*" : ""),
                                    nitsText(result.monitor.whiteNits), whatWasSent(result)});
        if (!result.picture) continue;
        const Statistics& s = result.picture->statistics;
        row.insert(
            row.end(),
            {nitsText(s.meanNits), nitsText(s.maxNits), std::string(1, letterOf(result, results)),
             result.isToneMapped() ? "yes" : "no", std::to_string(result.findings.size())});
    }
    printColumns(rows);
    printLine("");
    printLine(
        "Light is in nits, before any tone mapping by the desktop. Pictures with one letter look "
        "the same.");
    printLine(
        fmt::format("* The models of {} come only from reading their source.", listOf(fromSource)));
    for (const auto& [note, names] : notes.all)
        printLine(fmt::format("On {}: {}", listOf(names), note));
    for (const Result& result : results) {
        if (!result.file.empty()) printLine("Wrote " + result.file);
    }

    printLine("");
    const Texts disagreements = disagreementsIn(results);
    for (const std::string& sentence : disagreements) printLine(sentence);
    if (disagreements.empty() && results.front().picture && results.front().monitor.isHdr())
        printLine("The HDR desktops agree.");
    printWarnings(results);
}

}  // namespace hdrlab::capture
