// The panel's plot of the tone curves, read from the pixels of a render.
#include <algorithm>

#include "renderer/image/read.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"
#include "ui/widgets/theme.hpp"

namespace hdrlab::test {
namespace {

// The rows in which a column that crosses the plot has this colour.
std::vector<int> plotRowsIn(const Grid<glm::vec3>& signal, ImU32 color) {
    constexpr int kColumn = 170;
    const ImVec4 wanted = ImGui::ColorConvertU32ToFloat4(color);
    std::vector<int> rows;
    for (int y = 0; y < signal.size().y; ++y) {
        if (isNear(signal.at(kColumn, y), {wanted.x, wanted.y, wanted.z}, 0.03)) rows.push_back(y);
    }
    return rows;
}

TEST(TonePlot, DrawsSideBsCurveBesideThatOfSideA) {
    const TempFolder folder;
    const auto panelWith = [&](const Words& flags) {
        runTool(hdrlabCommand(Words{"render", "--image", "sample:gain-map", "--mode", "sdr8",
                                    "--tonemap", "none", "--exposure", "-3", "--panel", "--size",
                                    "368x720", "--out", folder / "panel.png"} +
                              flags));
        return readImage(folder / "panel.png", kAsStored).pixels;
    };
    EXPECT_TRUE(plotRowsIn(panelWith({}), ui::kSideBColor).empty());
    const Grid<glm::vec3> brighter = panelWith({"--versus", "exposure=-1"});
    const std::vector<int> above = plotRowsIn(brighter, ui::kSideBColor);
    const std::vector<int> below =
        plotRowsIn(panelWith({"--versus", "exposure=-5"}), ui::kSideBColor);
    ASSERT_FALSE(above.empty() || below.empty());
    EXPECT_GT(below.front() - above.back(), 15);

    // The axes are logarithmic, so A lies halfway between two stops more and two stops less.
    const int halfway = (above.front() + below.back()) / 2;
    EXPECT_TRUE(std::ranges::any_of(plotRowsIn(brighter, ui::kAccentColor),
                                    [&](int row) { return std::abs(row - halfway) <= 1; }));

    EXPECT_EQ(plotRowsIn(panelWith({"--versus", "paper-white=812"}), ui::kSideBColor), above)
        << "four times the paper white gives the same light as two stops more";
}

}  // namespace
}  // namespace hdrlab::test
