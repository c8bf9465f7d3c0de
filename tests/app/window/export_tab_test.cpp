// The Export tab, in the real window. Each file must be the one that a command would write.
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class ExportTab : public testing::Test {
protected:
    void SetUp() override { SKIP_WITHOUT_X(); }

    void open(const Words& flags) {
        server.emplace(24);
        window.emplace(
            *server,
            Words{"--time", "0", "--size", "640x720", "--capture-dir", folder.path()} + flags);
        window->use("Export");
    }

    // Presses a button, and returns the file that it saves.
    std::string saved(const std::string& button, const std::string& name) {
        window->use(button);
        window->waitFor(name, [&](const Json& frame) {
            return contains(frame["notices"].dump(), folder / name);
        });
        return readText(folder / name);
    }

    TempFolder folder;
    std::optional<XServer> server;
    std::optional<XWindow> window;
};

TEST_F(ExportTab, ItSavesAndCopiesTheLookAsItIsNow) {
    const Words look{"--tonemap",     "hable", "--peak-nits", "640",
                     "--paper-white", "203",   "--contrast",  "1.2"};
    // Neither a pattern nor a mistake is a part of the look.
    open(look + Words{"--mode", "pq", "--scene", "bars", "--mistake", "no-rec2020"});
    const auto exported = [&](const char* form, const char* mode) {
        return runTool(hdrlabCommand(Words{"export", form, "--mode", mode} + look));
    };
    EXPECT_EQ(saved("Save GLSL", "hdrlab-pq.glsl"), exported("--glsl", "pq"));
    EXPECT_EQ(saved("Save GLSL", "hdrlab-pq-2.glsl"), exported("--glsl", "pq"));
    EXPECT_TRUE(saved("Save .cube", "hdrlab-pq.cube") == exported("--cube", "pq"));
    window->tap("3");
    EXPECT_EQ(saved("Save HLSL", "hdrlab-scrgb.hlsl"), exported("--hlsl", "scrgb"));

    SKIP_WITHOUT("xclip");
    for (const auto& [button, form] : {std::pair{"Copy GLSL", "--glsl"}, {"Copy HLSL", "--hlsl"}}) {
        window->use(button);
        window->settle();
        EXPECT_EQ(runTool({"xclip", "-out", "-selection", "clipboard"}, server->environment()),
                  exported(form, "scrgb"));
    }
}

TEST_F(ExportTab, AnOpenImageIsSavedAtItsOwnSizeWithNothingOverIt) {
    const Words look{caseFile("gainmap.jpg"), "--mode", "pq", "--exposure", "-1"};
    open(look + Words{"--zoom", "4", "--hud", "on", "--overlay", "nits", "--split", "wipe"});
    const TempFolder other;
    for (const auto& [button, name] :
         {std::pair{"Save .png", "gainmap-pq.png"}, {"Save HDR .jpg", "gainmap-share.jpg"}}) {
        const Image image = decodeImage(asBytes(saved(button, name)));
        runTool(hdrlabCommand(Words{"render", "--out", other / name} + look));
        EXPECT_TRUE(std::ranges::equal(image.pixels.all(), readImage(other / name).pixels.all()))
            << name;
    }
}

TEST_F(ExportTab, TheFolderCanBeTypedAndAWrongOneIsANotice) {
    open({"--scene", "bars", "--mode", "sdr8"});
    window->use("folder", 0.98f);
    window->tap("End");
    window->act({"type", "/sub"});
    window->use("Save GLSL");
    window->waitFor("a notice", [](const Json& frame) {
        return contains(frame["notices"].dump(), "folder does not exist");
    });
    std::filesystem::create_directory(folder / "sub");
    EXPECT_CONTAINS(saved("Save HLSL", "sub/hdrlab-sdr8.hlsl"), "Output: the sRGB signal");
}

}  // namespace
}  // namespace hdrlab::test
