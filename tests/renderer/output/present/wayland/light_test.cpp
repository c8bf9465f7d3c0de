// The light that each compositor would show for what the real program sends.
#include "renderer/capture/picture.hpp"
#include "tests/renderer/output/present/wayland/fixture.hpp"

namespace hdrlab::test {
namespace {

// One of the product's desktops, or a variant of one, and the light that its monitor shows.
class CompositorModel {
public:
    explicit CompositorModel(const std::string& name, int whiteNits = 200, int peakNits = 800)
        : desktop_(*std::ranges::find_if(
              capture::desktops(), [&](const auto& each) { return name.starts_with(each.name); })),
          monitor_{.whiteNits = static_cast<float>(whiteNits),
                   .peakNits = static_cast<float>(peakNits)} {
        if (name.starts_with("mutter48")) {
            desktop_.transferOfSrgb = desktop_.transferOfUndescribed = capture::kSrgb;
            desktop_.toneMapsPqForSdr = false;
        }
        // This is no real one. It stands for a compositor whose only SDR description is sRGB.
        if (name.ends_with("WithoutGamma22")) desktop_.transfers.erase(kGamma22);
    }

    // KWin on an SDR laptop panel, by its drm_output.cpp: white is always 200 nits. The signal
    // reaches as far as has been lent, and the target as far as the backlight could go.
    static CompositorModel dimmedKwin(double brightness, double lent = 1) {
        CompositorModel model("kwin", 200, 200);
        model.backlight_ = {brightness, lent};
        return model;
    }

    ServerOptions options() const {
        Statements output = desktop_.describe(monitor_);
        // In SDR, Hyprland still gives the monitor's HDR peak as its target.
        if (desktop_.name == "hyprland" && !monitor_.isHdr()) output["target_luminance"] = {0, 417};
        if (backlight_) {
            output["luminances"][1] = std::llround(200 * backlight_->lent);
            output["target_luminance"][1] = std::llround(200 / backlight_->brightness);
        }
        return {.desktop = desktop_, .outputs = {{backlight_ ? "eDP-1" : "DP-1", output}}};
    }

    // Hyprland takes it from `sdr_max_luminance`, which it tells no client. 80 is the default.
    double sdrWhiteNits() const { return desktop_.name == "hyprland" ? 80 : monitor_.whiteNits; }
    bool toneMapsAllPq() const { return desktop_.toneMapsPqForSdr && !monitor_.isHdr(); }

    // `value` is one channel of a grey: a code or a float.
    double nitsShown(double value, const ServerFrame& frame) const {
        const capture::Description d = descriptionOf(frame.tag);
        const glm::vec3 signal(static_cast<float>(value / frame.largestCode));
        const double nits = capture::lightOf(signal, desktop_.interpret(d)).g * d.nitsOfOne() *
                            desktop_.gainFor(d, monitor_);
        capture::Monitor monitor = monitor_;
        monitor.peakNits *= static_cast<float>(headroomLentTo(frame));
        // Any curve will do: the tests ask only whether a compositor leaves the light alone.
        return desktop_.toneMaps(d, monitor) ? nits / (1 + nits / monitor.peakNits)
                                             : std::min<double>(nits, monitor.peakNits);
    }

private:
    struct Backlight {
        double brightness, lent;
    };

    // By KWin's compositor.cpp. Only metadata can ask.
    double headroomLentTo(const ServerFrame& frame) const {
        const capture::Description d = descriptionOf(frame.tag);
        const double asked =
            d.maxCll.value_or(frame.tag.contains("set_mastering_luminance") ? d.targetPeak() : 0);
        return backlight_ ? std::clamp(asked / d.luminances.reference, 1.0,
                                       std::min(3.0, 1 / backlight_->brightness))
                          : 1;
    }

    std::optional<Backlight> backlight_;
    capture::Desktop desktop_;
    capture::Monitor monitor_;
};

class LikeCompositor : public Wayland, public testing::WithParamInterface<std::string> {};

bool isHdr(const ServerFrame& frame) {
    return transferOf(frame.tag) == kPq || transferOf(frame.tag) == kLinear;
}

// A frame with another mode's tag would decode to some other light.
TEST_P(LikeCompositor, PaperWhiteIsTheDesktopsWhiteInEveryFrameOfEveryMode) {
    const CompositorModel model{GetParam(), 320, 900};
    const TestServer server(model.options());
    runTool(hdrlabCommand(showCard({"--cycle-modes", "--frames", "41"})), server.environment());

    std::set<std::string> formats;
    ASSERT_GE(server.frames().size(), 40U);
    for (const ServerFrame& frame : server.frames()) {
        formats.insert(frame.format);
        const double white = isHdr(frame) ? 320 : model.sdrWhiteNits();
        ASSERT_NEAR(model.nitsShown(frame.top.g, frame) / white, 1, 0.006)
            << testing::PrintToString(frame.tag);
        ASSERT_NEAR(model.nitsShown(frame.bottom.g, frame) / white, 0.5, 0.005);
    }
    EXPECT_EQ(formats, (std::set<std::string>{"ARGB8888", "ARGB2101010", "XBGR16161616F"}));
    EXPECT_EQ(server.violations(), Words{});
}

TEST_P(LikeCompositor, ShadowsAndHighlightsShowTheSameNitsInEveryMode) {
    writeCard(2.5f, 0.01f);
    for (const auto& [white, peak] : {std::pair{203, 1000}, {203, 600}, {300, 1400}, {80, 80}}) {
        const CompositorModel model{GetParam(), white, peak};
        const TestServer server(model.options());
        runTool(hdrlabCommand(showCard({"--cycle-modes", "--frames", "9", "--tonemap", "none"})),
                server.environment());
        ASSERT_GE(server.frames().size(), 8U);
        for (const ServerFrame& frame : server.frames()) {
            SCOPED_TRACE(testing::PrintToString(std::tuple(white, peak, frame.tag)));
            // No tag can prevent that, and auto does not pick PQ there.
            if (transferOf(frame.tag) == kPq && model.toneMapsAllPq()) continue;
            const double paper = isHdr(frame) ? white : model.sdrWhiteNits();
            const double highlight = std::min<double>(isHdr(frame) ? 2.5 * paper : paper, peak);
            EXPECT_NEAR(model.nitsShown(frame.top.g, frame), highlight, 0.006 * highlight);
            // Half an 8-bit step is 3.5% here. The wrong SDR curve is 40%.
            EXPECT_NEAR(model.nitsShown(frame.bottom.g, frame), 0.01 * paper, 0.0004 * paper);
        }
        EXPECT_EQ(server.violations(), Words{});
    }
}

// As after a calibration, which tends to end a little above what the monitor says.
TEST_P(LikeCompositor, APeakAboveTheDisplaysLeavesPaperWhiteAlone) {
    const CompositorModel model{GetParam(), 203, 1000};
    for (const char* mode : {"pq", "scrgb"}) {
        const TestServer server(model.options());
        runTool(hdrlabCommand(showCard({"--mode", mode, "--peak-nits", "1050", "--frames", "1"})),
                server.environment());
        const ServerFrame frame = server.frames().at(0);
        EXPECT_NEAR(model.nitsShown(frame.top.g, frame), 203, 1.2) << mode;
        EXPECT_EQ(server.violations(), Words{});
    }
}

TEST_P(LikeCompositor, AnSdrOutputIsNotTakenForHdr) {
    const Json info = infoOn(TestServer(CompositorModel{GetParam(), 80, 80}.options()));
    EXPECT_EQ(info["hdr"], false);
    EXPECT_EQ(info["auto_mode"], "sdr8");
    EXPECT_EQ(info["display"]["peak_nits"]["value"], 80);
}

TEST_P(LikeCompositor, PatternsStayWithinWhatExtendedLinearDeclares) {
    if (GetParam() == "sway") GTEST_SKIP() << "with no set_luminances, no range can be declared";
    double brightest = 0;
    for (const char* scene :
         {"dusk", "bars", "nits", "ramps", "gamut", "near-black", "peak-clip", "window"}) {
        const TestServer server(CompositorModel{GetParam()}.options());
        runTool(hdrlabCommand({"--scene", scene, "--mode", "scrgb", "--no-panel", "--size",
                               "320x180", "--frames", "1"}),
                server.environment());
        const ServerFrame frame = server.frames().at(0);
        const double nits = frame.largest * descriptionOf(frame.tag).nitsOfOne();
        EXPECT_LE(nits, descriptionOf(frame.tag).targetPeak() * 1.001) << scene;
        EXPECT_GE(frame.tag.at("set_max_cll")[0], std::floor(nits * 0.99)) << scene;
        EXPECT_EQ(server.violations(), Words{});
        brightest = std::max(brightest, nits);
    }
    EXPECT_NEAR(brightest, 10000, 10);
}

TEST_P(LikeCompositor, ScreenshotsSpeakOfNitsOnTheDisplay) {
    const CompositorModel model{GetParam(), 320, 900};
    for (const char* name : {"shot.png", "shot.exr"}) {
        const TestServer server(model.options());
        runTool(hdrlabCommand(showCard({"--screenshot", folder / name})), server.environment());
        const Image shot = readImage(folder / name);
        EXPECT_NEAR(shot.pixels.at(0, 0).g * shot.space.nitsOfOne.value_or(0), 320, 1.6) << name;
    }
}

const Words kInKde{"XDG_CURRENT_DESKTOP=KDE"};

TEST_F(Wayland, OnADimmedLaptopKwinIsAskedForTheHeadroomThatItOffers) {
    writeCard(1.8f, 1);
    const CompositorModel model = CompositorModel::dimmedKwin(0.5);
    for (const char* metadata : {"on", "off"}) {
        const TestServer server(model.options());
        runTool(hdrlabCommand(
                    showCard({"--tonemap", "none", "--hdr-metadata", metadata, "--frames", "1"})),
                server.environment() + kInKde);
        const ServerFrame frame = server.frames().at(0);
        EXPECT_NEAR(model.nitsShown(frame.top.g, frame), 360, 0.006 * 360) << metadata;
        EXPECT_NEAR(model.nitsShown(frame.bottom.g, frame), 200, 0.006 * 200) << metadata;
        EXPECT_EQ(server.violations(), Words{});
    }
}

TEST_F(Wayland, OnlyKwinsOfferIsBelievedAndOnlyAsFarAsItIsKept) {
    const auto peakOn = [](const ServerOptions& options, const Words& desktop = kInKde) {
        const Json info = infoOn(TestServer(options), desktop);
        return info["hdr"] == true ? info["display"]["peak_nits"]["value"].get<int>() : 0;
    };
    EXPECT_EQ(peakOn(CompositorModel::dimmedKwin(1).options()), 0);
    // The backlight takes seconds to rise, and the picture must not follow it.
    for (const double lent : {1.0, 1.5})
        EXPECT_EQ(peakOn(CompositorModel::dimmedKwin(0.5, lent).options()), 400);
    EXPECT_EQ(peakOn(CompositorModel::dimmedKwin(0.1).options()), 600);
    EXPECT_EQ(peakOn(CompositorModel::dimmedKwin(0.5).options(), {"XDG_CURRENT_DESKTOP=other"}), 0);
    ServerOptions hyprland = CompositorModel("hyprland", 80, 80).options();
    hyprland.outputs[0].name = "eDP-1";
    EXPECT_EQ(peakOn(hyprland), 0);
}

// The figures are those of gamescope's pull request 2401.
TEST_F(Wayland, WithKwinsWhiteAtThePeakItSaysToLowerThatAndNotToTurnHdrOn) {
    ServerOptions options = CompositorModel("kwin", 200, 400).options();
    options.outputs[0].description["luminances"].back() = 400;
    const TestServer server(options);
    const std::string info = runTool(hdrlabCommand({"info"}), server.environment());
    EXPECT_CONTAINS(
        info,
        "no headroom.\nThe desktop's white is 400 nits, and the display's peak 400. Lower the SDR");
    EXPECT_FALSE(contains(info, "turn HDR on"));
    RunningWindow window({"--scene", "bars", "--size", "400x300"}, server.environment());
    EXPECT_CONTAINS(window.settle()["badge"].get<std::string>(), "Native PQ, but no headroom");
}

INSTANTIATE_TEST_SUITE_P(Wayland, LikeCompositor,
                         testing::Values("kwin", "mutter48", "mutter48WithoutGamma22", "mutter50",
                                         "weston", "hyprland", "sway"),
                         [](const auto& each) { return each.param; });

}  // namespace
}  // namespace hdrlab::test
