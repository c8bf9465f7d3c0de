// The lines of cases.txt, and checking one.
#pragma once

#include <algorithm>
#include <filesystem>

#include "renderer/support/system_font.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {

inline const std::string kGoldens = sourceFile("tests/golden/");

struct GoldenCase {
    std::string file;
    Words flags;

    // Empty if the flag is not there.
    std::string valueOf(const std::string& name) const {
        const auto flag = std::ranges::find(flags, "--" + name);
        return flag != flags.end() ? *(flag + 1) : "";
    }
};

inline std::vector<GoldenCase> goldenCases() {
    std::vector<GoldenCase> cases;
    const std::string text = readText(kGoldens + "cases.txt");
    for (const std::string_view line : splitLines(text)) {
        const std::vector<std::string_view> words = splitWords(line);
        if (!line.empty() && line[0] != '#')
            cases.push_back({std::string(words[0]), {words.begin() + 1, words.end()}});
    }
    return cases;
}

// Those with much text need Roboto 2, which is known here by its size. Roboto 3 has other outlines.
inline bool hasItsFont(const GoldenCase& golden) {
    std::error_code absent;
    return (golden.file != "panel.png" && golden.file != "peak-clip.png") ||
           std::filesystem::file_size(systemFonts().medium, absent) == 306536;
}

// The limit is lower than usual, as nothing here is dithered.
inline Outcome renderAndCompare(const GoldenCase& golden, const Words& extra = {},
                                const Words& environment = {}) {
    const TempFolder folder;
    runTool(hdrlabCommand(Words{"render", "--size", "160x90", "--dither", "off", "--out",
                                folder / golden.file} +
                          golden.flags + extra),
            environment);
    return runHdrlab({"compare", kGoldens + golden.file, folder / golden.file, "--max-delta-e", "1",
                      "--allow-jitter"});
}

}  // namespace hdrlab::test
