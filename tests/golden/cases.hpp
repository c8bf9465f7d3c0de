// The lines of cases.txt, and checking one.
#pragma once

#include <algorithm>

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

// The limit is lower than usual, as nothing here is dithered.
inline Outcome renderAndCompare(const GoldenCase& golden, const Words& extra = {}) {
    const TempFolder folder;
    runTool(hdrlabCommand(
        Words{"render", "--size", "160x90", "--dither", "off", "--out", folder / golden.file} +
        golden.flags + extra));
    return runHdrlab({"compare", kGoldens + golden.file, folder / golden.file, "--max-delta-e", "1",
                      "--allow-jitter"});
}

}  // namespace hdrlab::test
