// The page as a visitor uses it, with a mouse and with a finger.
#include <fmt/core.h>

#include "renderer/support/text.hpp"
#include "tests/web/site.hpp"

namespace hdrlab::test {
namespace {

using WebPage = WebTest;
using Device = Site::Device;

class WebVisit : public WebTest, public testing::WithParamInterface<Device> {};

INSTANTIATE_TEST_SUITE_P(Web, WebVisit, testing::Values(Device::laptop, Device::phone),
                         [](const auto& each) {
                             return each.param == Device::phone ? "touch" : "mouse";
                         });

TEST_P(WebVisit, ALinkOpensALessonWhoseControlsWorkAndWhosePlaceIsRemembered) {
    Site site(GetParam());
    site.open("lesson=3:2&quality=draft");
    EXPECT_EQ(site.settle()["lesson"]["name"], "pq");
    site.drag(site.pointOn("peak-nits", 0.5), site.pointOn("peak-nits", 0.9));
    EXPECT_GT(std::stod(site.setting("peak-nits")), 3000);
    site.use("next");
    EXPECT_EQ(site.settle()["lesson"]["step"], 3);

    site.open("pattern=nits&quality=draft");
    site.use("invitation");
    site.use("Continue");
    EXPECT_EQ(site.settle()["lesson"]["step"], 3);
}

TEST_P(WebVisit, ACopiedLinkShowsTheSamePictureAndEditsAreRemembered) {
    Site site(GetParam());
    site.open("image=sample:gain-map&peak-nits=600");
    EXPECT_EQ(site.settle()["peak_nits"], 600);
    site.use("hdr-beside-sdr");
    site.use("mode", 0.7);
    site.use("Export");
    site.use("Copy link");
    const std::string link = site.clipboard();
    const Json before = site.settle()["settings"];
    ASSERT_TRUE(link.starts_with(site.address() + "?")) << link;

    site.open("pattern=nits");
    EXPECT_EQ(site.settle()["mode"], "scrgb");
    site.browser().evaluate("localStorage.clear()");
    site.open(link.substr(link.find('?') + 1));
    EXPECT_EQ(site.settle()["settings"], before);
}

TEST_P(WebVisit, FilesOpenByADropOrThePickerAndGoNowhere) {
    Site site(GetParam());
    site.open("pattern=nits");
    const Json requests = site.browser().evaluate(
        "performance.getEntriesByType('resource').map((each) => each.name)");
    for (const std::string url : requests) EXPECT_TRUE(url.starts_with(site.address())) << url;

    site.drop({caseFile("gainmap.jpg")});
    site.waitFor("trace.settings.image == 'gainmap.jpg' && trace.shows_image");
    site.pick("Open…", {caseFile("pq-ref.png")});
    site.waitFor("trace.settings.image == 'pq-ref.png'");
    EXPECT_EQ(site.setting("image"), "pq-ref.png");
    EXPECT_EQ(site.browser().evaluate(
                  "performance.getEntriesByType('resource').filter((each) => each.initiatorType == "
                  "'fetch').length"),
              1);
}

TEST_F(WebPage, ALinkPresentsALessonWhosePagesAClickerTurns) {
    Site site(Device::laptop, {480, 270});
    site.open("lesson=3:2&present&quality=draft");
    EXPECT_FALSE(site.settle()["controls"].contains("next"));
    site.press("ArrowDown");
    EXPECT_EQ(site.settle()["lesson"]["step"], 3);
    site.press("Escape");
    EXPECT_TRUE(site.settle()["controls"].contains("next"));
}

TEST_F(WebPage, EachFormatHasTheLightThatTheDesktopFindsInIt) {
    Site site(Device::laptop, {480, 270});
    site.open("pattern=nits&ui-scale=0.5&mode=scrgb&tonemap=none&peak-nits=10000");
    site.use("Export");
    for (const std::string name :
         {"acescg-ref.exr", "freeimage-exposure0.hdr", "pq-icc-cicp.png", "gainmap.jpg"}) {
        site.drop({caseFile(name)});
        site.waitFor(fmt::format("trace.settings.image == '{}' && trace.idle", name));
        site.use("Save .exr");
        const TempFolder folder;
        runTool(hdrlabCommand({"render", caseFile(name), "--mode", "scrgb", "--tonemap", "none",
                               "--peak-nits", "10000", "--out", folder / "desktop.exr"}));
        const Outcome outcome =
            runHdrlab({"compare", folder / "desktop.exr", "--max-delta-e", "0.5",
                       site.waitForDownload(name.substr(0, name.find('.')) + "-scrgb.exr")});
        EXPECT_EQ(outcome.status, 0) << name << outcome.out << outcome.err;
    }
}

TEST_F(WebPage, TwoImagesOfOneNameStayApart) {
    Site site(Device::laptop);
    site.open("pattern=nits");
    const TempFolder folder;
    writeText(folder / "before/shot.png", readText(caseFile("pq-ref.png")));
    writeText(folder / "after/shot.png", readText(caseFile("black-shape.png")));
    site.drop({folder / "before/shot.png"});
    site.waitFor("trace.shows_image");
    site.use("Compare");
    site.pick("Open B's image…", {folder / "after/shot.png"});
    site.waitFor("trace.settings['versus-image']");
    EXPECT_EQ(site.setting("image"), "shot.png");
    EXPECT_EQ(site.setting("versus-image"), "shot (2).png");
}

TEST_F(WebPage, ASliderTakesAPastedValueAndCommandZUndoesIt) {
    Site site(Device::laptop);
    site.open("image=sample:gain-map&mistake=no-rec2020");
    EXPECT_EQ(site.setting("split"), "wipe");
    const auto withCommand = [&](const char* code, const char* key, const Json& commands) {
        site.browser().call("Input.dispatchKeyEvent", {{"type", "rawKeyDown"},
                                                       {"code", code},
                                                       {"key", key},
                                                       {"modifiers", 4},
                                                       {"commands", commands}});
        site.settle();
    };
    site.browser().evaluate("navigator.clipboard.writeText('1.25')");
    site.drag(site.pointOn("exposure"), site.pointOn("exposure", 0.6));
    const std::string dragged = site.setting("exposure");
    for (const char* key : {"ArrowRight", "Enter"}) {
        site.press(key);
        site.settle();
    }
    withCommand("KeyV", "v", {"paste"});
    site.press("Enter");
    EXPECT_EQ(site.setting("exposure"), "1.25");
    for (int step = 0; step < 2; ++step) withCommand("KeyZ", "z", Json::array());
    EXPECT_EQ(site.setting("exposure"), dragged);
}

TEST_F(WebPage, ABadFileIsNamedAndWhatWasOpenStays) {
    Site site(Device::laptop);
    site.open("image=sample:gain-map");
    const TempFolder folder;
    for (const std::string name : {"gainmap.jpg", "pq-ref.png", "acescg-ref.exr"}) {
        const std::string bytes = readText(caseFile(name));
        writeText(folder / name, bytes.substr(0, bytes.size() / 3));
        site.drop({folder / name});
        site.waitFor(fmt::format("trace.notices.some((each) => each.startsWith('{}'))", name));
    }
    site.drop({caseFile("pq.jxl")});
    site.waitFor("trace.notices.join().includes('JPEG XL opens only in the desktop program')");
    EXPECT_EQ(site.setting("image"), "sample:gain-map");
}

TEST_F(WebPage, APresetFindsItsLutAndTheExportsAreTheDesktops) {
    Site site(Device::laptop);
    site.open("pattern=nits");
    const TempFolder folder;
    writeText(folder / "mine.cube", readText(sourceFile("assets/looks/bleach.cube")));
    writeText(folder / "look.toml",
              "pattern = 'nits'\nexposure = 1.5\nlut = '/home/me/mine.cube'\n");
    site.drop({folder / "look.toml", folder / "mine.cube"});
    site.waitFor("trace.settings.exposure == 1.5");
    EXPECT_EQ(site.setting("lut"), "mine.cube");
    site.use("Setup");
    site.use("Save");
    EXPECT_CONTAINS(readText(site.waitForDownload("my-preset.toml")), "lut = \"mine.cube\"");

    // The file is gone by the next visit, and is not missed.
    site.open("image=sample:gain-map&tonemap=agx&mode=pq");
    EXPECT_EQ(site.notices(), "[]");
    site.use("Export");
    site.use("Copy HLSL");
    site.use("Save HLSL");
    const std::string saved = readText(site.waitForDownload(".hlsl"));
    EXPECT_EQ(site.clipboard(), saved);
    EXPECT_EQ(saved, runTool(hdrlabCommand({"export", "--hlsl", "--peak-nits", "1000",
                                            "--paper-white", "203", "--image", "sample:gain-map",
                                            "--tonemap", "agx", "--mode", "pq"})));
}

TEST_F(WebPage, ABadValueGetsANoticeAndALinksTextStaysText) {
    Site site(Device::laptop);
    site.open(
        "pattern=nits&exposure=<img src=x onerror=document.title=1>%25s%25n&contrast=1.5"
        "&lut=/etc/absent.cube");
    EXPECT_EQ(site.setting("contrast"), "1.5");
    EXPECT_CONTAINS(site.notices(), "<img src=x onerror=document.title=1>%s%n");
    EXPECT_CONTAINS(site.notices(), "only the files that you open or drop");
    EXPECT_EQ(site.browser().evaluate("document.querySelectorAll('img').length"), 1);
}

TEST_F(WebPage, ItDrawsNothingWhileStillOrHidden) {
    Site site(Device::laptop, {320, 320});
    const auto framesInAWhile = [&] {
        return site.browser().evaluate(
            "new Promise((done, _, start = trace.frame) => setTimeout(() => done(trace.frame - "
            "start), 700))");
    };
    site.open("pattern=stars&animate=off");
    site.settle();
    EXPECT_EQ(framesInAWhile(), 0);
    site.press("Space");
    site.waitFor(fmt::format("trace.frame > {}", site.settle()["frame"].get<int>() + 5));
    site.browser().evaluate("Object.defineProperty(document, 'hidden', {value: true}); 0");
    EXPECT_EQ(framesInAWhile(), 0);
}

TEST_F(WebPage, APhoneHasASheetOfFingerSizedControlsThatScrollsAndPinches) {
    Site site(Device::phone);
    site.open("image=sample:gain-map");
    const Json trace = site.settle();
    EXPECT_EQ(trace["size"], Json({720, 1400}));
    EXPECT_EQ(site.browser().evaluate("document.querySelector('canvas').width"), 720);
    EXPECT_EQ(trace["picture"][2], 720);
    for (const auto& [name, box] : trace["controls"].items()) {
        EXPECT_GE(box[1], trace["picture"][3]) << name;
        EXPECT_LE(box[2], 720) << name;
        EXPECT_GE(box[3].get<double>() - box[1].get<double>(), 2 * 40) << name;
    }

    site.drag({60, 600}, {60, 450});
    // A swipe that starts on a slider scrolls, and leaves the slider alone.
    const glm::dvec2 slider = site.pointOn("exposure", 0.8);
    site.drag(slider, slider - glm::dvec2(6, 200));
    EXPECT_EQ(site.setting("exposure"), "0");
    EXPECT_FALSE(site.settle()["controls"].contains("mode"));

    site.browser().touch({{{150, 150}, {120, 150}}, {{210, 150}, {240, 150}}});
    const double zoom = std::stod(site.setting("zoom"));
    site.browser().touch({{{150, 150}, {120, 150}}, {{210, 150}, {240, 150}}});
    EXPECT_NEAR(std::stod(site.setting("zoom")) / zoom, 2, 0.1);
    EXPECT_EQ(site.setting("follow"), "off");
}

TEST_F(WebPage, APhoneTypesInTheBrowsersOwnFieldAndGetsAHiddenPanelBack) {
    Site site(Device::phone);
    site.inject("prompt = (question, text) => 'new-' + text");
    site.open("image=sample:gain-map");
    site.use("hide");
    site.use("show");
    site.use("Setup");
    site.use("preset-file");
    site.settle();
    site.use("Save");
    site.waitForDownload("/new-my-preset.toml");
}

TEST_F(WebPage, WhatTheBrowserRefusesIsSaidAndHasAWayRound) {
    Site site(Device::laptop);
    site.inject(R"(
        Object.defineProperty(globalThis, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }});
        navigator.clipboard.writeText = () => Promise.reject())");
    site.browser().call(
        "Emulation.setEmulatedMedia",
        {{"features", {{{"name", "prefers-reduced-motion"}, {"value", "reduce"}}}}});
    site.open("pattern=nits");
    EXPECT_EQ(site.setting("animate"), "off");
    site.press("Digit3");
    EXPECT_CONTAINS(site.notices(), "settings.toml is not remembered");
    site.use("Export");
    site.use("Copy link");
    site.waitFor("document.querySelector('dialog[open] textarea')?.value.includes('pattern=nits')");
}

TEST_F(WebPage, ItIsSmallShowsItsProgressAndSaysIfTheDownloadFails) {
    EXPECT_LT(std::stol(runTool({"sh", "-c", R"(cat "$0"/* | gzip | wc -c)", siteFolder()})),
              4'000'000);
    const std::string licences = readText(siteFolder() + "/licences.txt");
    for (const char* part :
         {"hdrlab", "imgui", "openexr", "libexif", "zlib", "emscripten", "fonts-roboto"})
        EXPECT_CONTAINS(licences, fmt::format("==> {}", part));

    Site site(Device::laptop);
    site.inject(R"(
        const realFetch = fetch;
        fetch = async (url) => {
            const bytes = new Uint8Array(await (await realFetch(url)).arrayBuffer());
            return new Response(new ReadableStream({start(stream) {
                stream.enqueue(bytes.slice(0, bytes.length / 2));
                globalThis.cutOff = () => stream.error(new Error('cut off'));
            }}));
        })");
    site.go("");
    site.waitFor("Math.abs(document.querySelector('progress')?.position - 0.5) < 0.01");
    site.browser().evaluate("cutOff()");
    EXPECT_CONTAINS(site.waitForFailure(), "could not be downloaded (cut off)");
}

}  // namespace
}  // namespace hdrlab::test
