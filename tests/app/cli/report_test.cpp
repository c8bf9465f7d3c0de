// The HTML report, in headless Chromium.
#include <unistd.h>

#include "tests/app/cli/compare_fixture.hpp"
#include "tests/support/reference.hpp"

namespace hdrlab::test {
namespace {

// What report_probe.js saw of a page.
Json seenInChromium(const std::string& page) {
    const TempFolder folder;
    writeText(
        folder / "page.html",
        page + "<script>" + readText(sourceFile("tests/app/cli/report_probe.js")) + "</script>");
    Words command{"chromium",
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--enable-logging=stderr",
                  "--window-size=1400,900",
                  "--user-data-dir=" + folder / "profile",
                  "file://" + folder / "page.html"};
    if (geteuid() == 0)
        command.emplace_back("--no-sandbox");  // It does not start as root otherwise.
    const Process browser(command);
    std::string log;
    if (!waitUntil([&] { return contains(log = browser.soFar().err, "}END"); }))
        throw std::runtime_error(log);
    const size_t start = log.find("SEEN{") + 4;
    return Json::parse(log.substr(start, log.find("}END") + 1 - start));
}

TEST_F(CompareTest, TheReportShowsADifferenceInTheHighlightsOnAnSdrScreen) {
    SKIP_WITHOUT("chromium");
    const auto withHighlight = [](float nits) {
        return withBox(Grid<glm::vec3>({120, 68}, glm::vec3(0.1f)), {{54, 28}, {12, 12}},
                       glm::vec3(nits / 203));
    };
    const std::string name = "z<img src=x onerror='injected=1'>.exr";
    image("a/good.exr");
    image("b/good.exr");
    save("a/" + name, withHighlight(1000));
    save("b/" + name, withHighlight(1250));
    compare({folder / "a", folder / "b", "--allow-jitter", "--report", folder / "report.html"});

    const Json seen = seenInChromium(readText(folder / "report.html"));
    EXPECT_EQ(seen["titles"], (Json{"fail " + name, "pass good.exr"}));
    EXPECT_EQ(seen["injected"], false);
    EXPECT_GT(seen["outlined"], 300);
    EXPECT_EQ(seen["notOutlined"], 0);

    EXPECT_EQ(seen["atFirst"], (Json{255, 255}));
    EXPECT_EQ(seen["level"], "white is 1620 nits");
    const Json a = seen["darkened"][0];
    const Json b = seen["darkened"][1];
    EXPECT_NEAR(a, 255 * reference::srgb(1000.0 / 1624), 1);
    EXPECT_NEAR(b, 255 * reference::srgb(1250.0 / 1624), 1);
    EXPECT_EQ(seen["blinked"], (Json{a, b, a}));
    EXPECT_EQ(seen["wiped"], (Json{a, b}));
    EXPECT_LT(seen["atRegion"][0], seen["atRegion"][1]);

    EXPECT_EQ(seen["areaAtPixels"], 12 * 16 * 12 * 16);
    EXPECT_EQ(seen["areaAfterWheel"], 12 * 20 * 12 * 20);
    EXPECT_CONTAINS(seen["readout"].get<std::string>(), "A about 999 nits, B about 1250 nits");
}

}  // namespace
}  // namespace hdrlab::test
