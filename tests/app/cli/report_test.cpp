// The HTML report, as a developer whose CI has failed uses it in Chromium.
#include <random>

#include <fmt/core.h>

#include "tests/app/cli/compare_fixture.hpp"
#include "tests/support/browser.hpp"
#include "tests/support/reference.hpp"

namespace hdrlab::test {
namespace {

class Report : public CompareTest {
protected:
    void SetUp() override {
        SKIP_WITHOUT("chromium");
        browser_.emplace();
    }

    // 120x68 of 20 nits, with a square of these Rec.709 nits whose middle is at kSquare.
    static Nits withSquare(glm::vec3 nits) {
        return withBox(Nits({120, 68}, glm::vec3(0.1f)), {{84, 11}, {12, 12}}, nits / 203.0f);
    }
    static constexpr glm::dvec2 kSquare{0.75, 0.25};

    void savePair(const std::string& name, glm::vec3 expected, glm::vec3 actual) {
        save("a/" + name, withSquare(expected));
        save("b/" + name, withSquare(actual));
    }

    Browser& open(const Words& flags = {}, glm::ivec2 size = {1000, 700}, bool asPhone = false) {
        const std::string page = folder / fmt::format("report{}.html", ++opened_);
        peakMebibytes =
            compare(Words{folder / "a", folder / "b", "--report", page} + flags).peakMebibytes;
        pageBytes = std::filesystem::file_size(page);
        browser_->open(page, size, asPhone);
        browser_->evaluate(readText(sourceFile("tests/app/cli/report_probe.js")));
        browser_->pointOn("canvas");
        browser_->waitFor("isDrawn()");
        return *browser_;
    }

    Browser::Json seen(const std::string& expression) { return browser_->evaluate(expression); }
    std::string textOf(const std::string& selector) {
        return seen(fmt::format("find('{}').textContent", selector));
    }
    void clickOn(const std::string& selector) { browser_->click(browser_->pointOn(selector)); }

    // The square's colour on each side.
    std::array<Browser::Json, 2> colorsAt(glm::dvec2 share) {
        const auto colorOf = [&](const std::string& view) {
            clickOn("[data-view=" + view + "]");
            return seen(fmt::format("colorAt({}, {})", share.x, share.y));
        };
        return {colorOf("expected"), colorOf("actual")};
    }

    // The width of the square on the screen, as a share of that when the picture fits.
    double zoom() {
        return std::sqrt(seen("count((r, g, b) => r > 150 && r == g && g == b) / "
                              "(find('canvas').width / 10) ** 2")
                             .get<double>());
    }

    long peakMebibytes = 0;
    size_t pageBytes = 0;

private:
    std::optional<Browser> browser_;
    int opened_ = 0;
};

TEST_F(Report, OpensWithWhatFailedAndWhyAndGivesCommandsThatAcceptIt) {
    const std::string odd = "<img src=x onerror='injected=1'>$(touch x)\x1b?.exr";
    savePair(odd, glm::vec3(1000), glm::vec3(1250));
    savePair("good.exr", glm::vec3(1), glm::vec3(1));
    save("a/half.exr", withSquare(glm::vec3(300)));
    save("b/half.exr", mapped([](glm::vec3 v) { return v / 2.0f; }, withSquare(glm::vec3(300))));
    image("a/lost.exr");
    image("b/new.exr");
    writeText(folder / "b/torn.png", "broken");
    writeText(folder / "b/notes.txt", "words");
    Browser& browser = open({"--max-delta-e", "2"});

    EXPECT_EQ(textOf("h1"), "5 of 6 failed");
    EXPECT_EQ(seen("'injected' in window"), false);
    const std::vector<std::string> lines = seen("texts('.failures li')");
    ASSERT_EQ(lines.size(), 5U);
    EXPECT_CONTAINS(lines[0], "fail <img src=x onerror='injected=1'>$(touch x)\\x1b?.exr");
    EXPECT_CONTAINS(lines[1], "the expected one multiplied by 0.5");
    EXPECT_CONTAINS(lines[2], "lost.exr This picture was expected");
    EXPECT_CONTAINS(lines[3], "new.exr This picture is new");
    EXPECT_CONTAINS(textOf("body > details"), "1 passed\ngood.exr No pixel is over ΔE ITP 2.");
    EXPECT_CONTAINS(textOf("details + details"), "1 skipped\nnotes.txt It is not a picture.");

    clickOn(".failures li:nth-child(4) a");
    EXPECT_EQ(textOf(":target h2"), "new new.exr");
    browser.waitFor(
        "find(':target canvas').width > 1 && pixels(find(':target canvas')).includes(255)");

    const std::vector<std::string> advice = seen("texts('section .accept')");
    ASSERT_EQ(advice.size(), 5U);
    EXPECT_CONTAINS(advice[2], "No command can accept this, as there is no actual picture");
    EXPECT_CONTAINS(advice[4], "No command can accept this, as the actual file cannot be read");

    const std::vector<std::string> commands = seen("texts('code')");
    ASSERT_EQ(commands.size(), 4U);
    EXPECT_CONTAINS(commands[0], "--max-delta-e 2 --update");
    const auto matchesAfter = [&](const std::string& command) {
        run({"sh", "-c", R"(cd "$1"; hdrlab() { "$0" "$@"; };)" + command, builtFile("hdrlab"),
             folder.path()});
        return compare({folder / "a", folder / "b"}).out;
    };
    EXPECT_CONTAINS(matchesAfter(commands[1]), "2 of 6 match");
    EXPECT_CONTAINS(matchesAfter(commands[3]), "3 of 6 match");
    EXPECT_CONTAINS(matchesAfter(commands[0]), "4 of 6 match");
    EXPECT_FALSE(std::filesystem::exists(folder / "x"));
}

TEST_F(Report, EachPictureOpensWhereItsDifferenceShowsAndTheReadoutIsHonest) {
    struct Case {
        glm::vec3 expected;
        glm::vec3 actual;
        const char* readout;
    };
    for (const auto& [expected, actual, readout] :
         {Case{glm::vec3(1000), glm::vec3(1250),
               "(90, 17): expected about 999 nits, actual about 1,250 nits"},
          {glm::vec3(0.01f), glm::vec3(0.03f), "expected about 0.01 nits"},
          {{-20, 150, 0}, {0, 150, 0}, "actual about 107 nits"},
          {glm::vec3(50), glm::vec3(NAN), "actual NaN"},
          {glm::vec3(4000), glm::vec3(30000), "actual 10,000 or more nits"},
          {glm::vec3(20000), glm::vec3(30000), "actual 10,000 or more nits (about 30,"}}) {
        SCOPED_TRACE(readout);
        savePair("x.exr", expected, actual);
        Browser& browser = open({"--mask", "0,0,12,12"});
        const auto [a, b] = colorsAt(kSquare);
        EXPECT_GE(std::abs(a[0].get<int>() - b[0].get<int>()), 15) << a << b;
        browser.hover(browser.pointOn("canvas", kSquare + 0.002));
        EXPECT_CONTAINS(textOf(".readout"), readout);
        browser.hover(browser.pointOn("canvas", {0.05, 0.05}));
        EXPECT_CONTAINS(textOf(".readout"), "expected masked, actual masked");
    }
}

TEST_F(Report, DataOpensWithItsDifferenceInViewAndIsReadAsNumbers) {
    SKIP_WITHOUT("oiiotool");
    for (const auto& [side, depth] : {std::pair{"a", 100.5f}, {"b", 102.0f}}) {
        const std::string file =
            save(side + std::string("/x.exr"), withSquare(glm::vec3(depth * 203)));
        runTool({"oiiotool", file, "--ch", "R=0.5,G=0.5,B=0.5,Z=R", "-o", file});
    }
    Browser& browser = open();
    const auto [a, b] = colorsAt(kSquare);
    EXPECT_GT(b[0].get<int>() - a[0].get<int>(), 40);
    clickOn(".pixels");
    browser.hover(browser.pointOn("canvas"));
    EXPECT_CONTAINS(textOf(".readout"), "expected about 100.5, actual about 102");
}

TEST_F(Report, TheMouseScrollsThePageUntilThePictureIsChosenAndFitResetsAll) {
    for (const char* name : {"x.exr", "y.exr"}) savePair(name, glm::vec3(1000), glm::vec3(1250));
    Browser& browser = open();
    const Browser::Json atFirst = seen("shown()");
    const double white = std::stod(textOf(".level").substr(9));
    EXPECT_NEAR(seen("colorAt(0.72, 0.25)")[0], 255 * reference::srgb(1000 / white), 1);
    EXPECT_NEAR(seen("colorAt(0.78, 0.25)")[0], 255 * reference::srgb(std::min(1250 / white, 1.0)),
                1);

    const glm::dvec2 ground = browser.pointOn("canvas", {0.3, 0.6});
    const double top = seen("scrollY");
    browser.turnWheel(ground, 60);
    browser.waitFor(fmt::format("scrollY == {}", top + 60));
    EXPECT_EQ(seen("shown()"), atFirst);

    browser.click(browser.pointOn("canvas", {0.3, 0.6}));
    const glm::dvec2 square = browser.pointOn("canvas", kSquare);
    const Browser::Json scrolled = seen("scrollY");
    browser.turnWheel(square, -100);
    EXPECT_NEAR(zoom(), 1.25, 0.05);
    EXPECT_EQ(seen("scrollY"), scrolled);

    browser.drag(browser.pointOn("canvas", {0.75, 0.6}), browser.pointOn("canvas", {0.2, 0.6}));
    EXPECT_NEAR(std::stod(seen("find('.wipe').value").get<std::string>()), 0.2, 0.01);
    EXPECT_EQ(seen("colorAt(0.72, 0.25)"), seen("colorAt(0.78, 0.25)"))
        << "both are the actual one";
    browser.drag(browser.pointOn("canvas", {0.6, 0.3}), browser.pointOn("canvas", {0.35, 0.55}));
    EXPECT_GT(seen("colorAt(0.5, 0.5)")[0], 200) << "the square has been dragged to the middle";

    EXPECT_GT(seen("outlined()"), 300);
    for (const char* control : {".outlines", ".exposure", ".wide", ".pixels", "[data-view=blink]"})
        clickOn(control);
    EXPECT_EQ(seen("outlined()"), 0);
    browser.waitFor(fmt::format("shown() != {}", seen("shown()").dump()));
    clickOn(".fit");
    EXPECT_EQ(seen("shown()"), atFirst);

    browser.click(browser.pointOn("canvas", kSquare + 0.03));
    EXPECT_GT(zoom(), 1.8);
    EXPECT_LT(seen("colorAt(0.45, 0.5)")[0], seen("colorAt(0.55, 0.5)")[0]);
    const Browser::Json atRegion = seen("shown()");
    clickOn(".fit");
    clickOn("[data-box]");
    EXPECT_EQ(seen("shown()"), atRegion);
}

TEST_F(Report, TheKeyboardDoesItAll) {
    savePair("x.exr", glm::vec3(1000), glm::vec3(1250));
    Browser& browser = open();
    const Browser::Json atFirst = seen("shown()");
    for (int stop = 0; stop < 20 && seen("document.activeElement.tagName") != "CANVAS"; ++stop)
        browser.press("Tab");
    browser.press("n");
    EXPECT_CONTAINS(textOf(".readout"), "expected about 999 nits");
    const double atRegion = zoom();
    browser.press("-");
    EXPECT_NEAR(zoom() / atRegion, 0.8, 0.03);
    browser.press("+");
    for (int step = 0; step < 3; ++step) browser.press("ArrowDown");
    EXPECT_CONTAINS(textOf(".readout"), "expected about 20.");
    browser.press("0");
    EXPECT_EQ(seen("shown()"), atFirst);
    browser.press("Tab");
    for (int step = 0; step < 5; ++step) browser.press("ArrowLeft");
    EXPECT_EQ(seen("find('.wipe').value"), "0.74");
    EXPECT_NE(seen("shown()"), atFirst);
    browser.click(browser.pointOn("canvas", {0.3, 0.6}));
    browser.press("Escape");
    EXPECT_CONTAINS(textOf(".readout"), "Click the picture");
}

TEST_F(Report, FingersScrollTapPinchAndWipeOnTheNarrowestPhone) {
    savePair(std::string(90, 'x') + ".exr", glm::vec3(1000), glm::vec3(1250));
    Browser& browser = open({}, {320, 560}, true);
    EXPECT_EQ(seen("[innerWidth, document.documentElement.scrollWidth]"),
              (Browser::Json{320, 320}));
    const Browser::Json atFirst = seen("shown()");
    const auto at = [&](double across, double down) {
        return browser.pointOn("canvas", {across, down});
    };

    const glm::dvec2 ground = at(0.3, 0.8);
    const double top = seen("scrollY");
    browser.touch({{ground, ground - glm::dvec2(0, 100)}});
    browser.waitFor(fmt::format("scrollY > {}", top + 50));
    EXPECT_EQ(seen("shown()"), atFirst);

    open({}, {320, 560}, true);  // The page may still be gliding.
    browser.touch({{at(0.75, 0.7), at(0.25, 0.7)}});
    EXPECT_NEAR(std::stod(seen("find('.wipe').value").get<std::string>()), 0.25, 0.01);
    const double fitted = zoom();
    browser.touch({{at(0.65, 0.3), at(0.55, 0.3)}, {at(0.85, 0.3), at(0.95, 0.3)}});
    EXPECT_NEAR(zoom() / fitted, 2, 0.15);

    const glm::dvec2 fit = browser.pointOn(".fit");
    browser.touch({{fit, fit}});
    browser.waitFor(fmt::format("shown() == {}", atFirst.dump()));
    browser.touch({{at(0.3, 0.7), at(0.3, 0.7)}});
    EXPECT_CONTAINS(textOf(".readout"), "expected about 20.");
    const Browser::Json scrolled = seen("scrollY");
    browser.touch({{at(0.3, 0.3), at(0.3, 0.7)}});
    EXPECT_EQ(seen("scrollY"), scrolled);
    EXPECT_GT(seen("colorAt(0.73, 0.67)")[0], 200) << "the square has been dragged down";
    browser.touch({{at(0.73, 0.67), at(0.73, 0.67)}});
    EXPECT_GT(zoom() / fitted, 1.8);
}

TEST_F(Report, PlotsActualLightAgainstExpected) {
    Nits ramp({200, 20});
    for (int x = 0; x < 200; ++x)
        ramp = withBox(ramp, {{x, 0}, {1, 20}},
                       glm::vec3(std::pow(10.0f, 0.01f + static_cast<float>(x) / 67) / 203));
    save("a/x.exr", ramp);
    save("b/x.exr", mapped([](glm::vec3 v) { return v.g * 203 > 100 ? v / 10.0f : v; }, ramp));
    open();
    // Both axes run from 1 to 1000 nits, over 100 units.
    const auto boxOf = [&](const char* kind) {
        const std::array<double, 4> box =
            seen(fmt::format("(({{x, y, width, height}}) => [x, 100 - y - height, x + width, 100 - "
                             "y])(find('.plot .{}').getBBox())",
                             kind));
        return glm::dvec4(box[0], box[1], box[2], box[3]) * 0.03;
    };
    EXPECT_LT(glm::distance(boxOf("passing"), glm::dvec4(0, 0, 2, 2)), 0.07);
    EXPECT_LT(glm::distance(boxOf("failing"), glm::dvec4(2, 1, 3, 2)), 0.07);
}

TEST_F(Report, ManyFailuresShareAPageOfBoundedSizeAndEachFaultStaysInIt) {
    std::mt19937 random(64);
    Nits noise({480, 272});
    for (glm::vec3& pixel : noise.all())
        pixel = glm::vec3(random() % 999, random() % 999, random() % 999) / 999.0f;
    save("noise.exr", noise);
    save("spoilt.exr", withBox(noise, {{241, 137}, {1, 1}}, glm::vec3(NAN)));
    for (const auto& [side, file] : {std::pair{"a", "noise.exr"}, {"b", "spoilt.exr"}}) {
        std::filesystem::create_directory(folder / side);
        for (int i = 0; i < 60; ++i)
            std::filesystem::create_symlink(folder / file,
                                            folder / fmt::format("{}/{}.exr", side, i));
    }
    Browser& browser = open();
    EXPECT_LT(pageBytes, 64U << 20);
    EXPECT_LT(peakMebibytes, 300);
    EXPECT_EQ(seen("document.querySelectorAll('canvas').length"), 60);
    EXPECT_CONTAINS(textOf(".readout"), "Shown at 1/2");
    clickOn("[data-box]");
    browser.hover(browser.pointOn("canvas", {0.49, 0.49}));
    EXPECT_CONTAINS(textOf(".readout"), "actual NaN");
}

}  // namespace
}  // namespace hdrlab::test
