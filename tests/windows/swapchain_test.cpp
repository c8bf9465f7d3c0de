// The DXGI presenter, on the stand-in.
#include "app/cli/command_line.hpp"
#include "app/settings/saved_settings.hpp"
#include "tests/windows/fixture.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab::test {
namespace {

class EachRoute : public Dxgi, public testing::WithParamInterface<StandIn::Interop> {
protected:
    void SetUp() override {
        Dxgi::SetUp();
        standIn.interop = GetParam();
        open();
    }
};

TEST_P(EachRoute, EveryModeHoldsTheIntendedLightTheRightWayUpThroughSwapsAndResizes) {
    for (int swap = 0; swap < 12; ++swap) {
        const Mode mode = kModes[swap * 3 % 4];
        swapchain->setMode(mode);
        if (swap % 5 == 4) glfwSetWindowSize(window, 201 + swap, 130 - swap);
        show();
        expectRightLight();
        EXPECT_EQ(swapchain->capabilities()[mode].route,
                  GetParam() == StandIn::Interop::working ? "interop" : "read-back");
    }
    EXPECT_EQ(standIn.shown.width, 210);
    EXPECT_EQ(standIn.devices, 1);
}

TEST_P(EachRoute, ALostDeviceIsMadeAgainWhereverItIsNoticed) {
    show();
    backbuffer = swapchain->beginFrame();
    standIn.deviceIsLost = true;
    swapchain->present();
    EXPECT_TRUE(wakes());
    show();
    expectRightLight();
    EXPECT_EQ(backbuffer.mode, Mode::pq);

    standIn.deviceIsLost = true;
    swapchain->setMode(Mode::scrgb);
    show();
    expectRightLight();
    standIn.deviceIsLost = true;
    EXPECT_TRUE(wakes());
    EXPECT_EQ(standIn.devices, 4);

    standIn.deviceIsLost = true;
    standIn.hasGpu = false;
    EXPECT_THROW(submit(), DisplayLost);
}

INSTANTIATE_TEST_SUITE_P(Dxgi, EachRoute,
                         testing::Values(StandIn::Interop::absent, StandIn::Interop::working,
                                         StandIn::Interop::black));

TEST_F(Dxgi, AnHwndTakesOneSwapChainWhichWakesItsProgramAndHasALoadingContext) {
    const NativeWindow handles{.hwnd = glfwGetWin32Window(window), .wake = glfwPostEmptyEvent};
    open({.route = FrameRoute::readBack}, &handles);
    const SharedContext loader = swapchain->sharedContext();
    show();
    EXPECT_EQ(backbuffer.size, (Size{100, 60}));
    expectRightLight();
    EXPECT_CONTAINS(messageOf([&] { Swapchain{window}; }), "has a swap chain already");
    EXPECT_CONTAINS(messageOf([&] { Swapchain({.hwnd = window}, {1, 1}); }), "not a window");
}

TEST_F(Dxgi, TwoHundredNativeSwapsKeepTheLightAndTheDevice) {
    open();
    for (int swap = 0; swap < 200 && !HasFailure(); ++swap) {
        swapchain->setMode(kModes[swap % 4]);
        show(false);
        expectRightLight();
    }
    EXPECT_EQ(standIn.devices, 1);
}

TEST_F(Dxgi, AFrameIsNotShownInAModeThatItWasNotDrawnFor) {
    standIn.interop = StandIn::Interop::working;
    open();
    // These two share a format, and SDR's white would be PQ's 10,000 nits.
    swapchain->setMode(Mode::sdr10);
    swapchain->beginFrame();
    swapchain->setMode(Mode::pq);
    swapchain->present();
    EXPECT_EQ(standIn.presents, 0);
}

TEST_F(Dxgi, ARouteCanBeForcedAndInteropThatFailsLaterGivesWay) {
    standIn.interop = StandIn::Interop::black;
    EXPECT_THROW(open({.route = FrameRoute::interop}), DisplayError);
    standIn.interop = StandIn::Interop::working;
    EXPECT_EQ(Swapchain(window, {.route = FrameRoute::readBack}).capabilities()[Mode::pq].route,
              "read-back");
    open();
    show();
    standIn.interopLocks = false;
    show();
    expectRightLight();
    EXPECT_CONTAINS(swapchain->capabilities()[Mode::pq].reason,
                    "read-back: the driver cannot lock");
}

TEST_F(Dxgi, InteropIsNotTakenFromADriverThatRepeatsAFrameOrClampsFloats) {
    standIn.interop = StandIn::Interop::stale;
    EXPECT_EQ(Swapchain(window).capabilities()[Mode::pq].route, "read-back");
    standIn.interop = StandIn::Interop::clamping;
    open();
    EXPECT_EQ(swapchain->capabilities()[Mode::pq].route, "interop");
    swapchain->setMode(Mode::scrgb);
    show();
    expectRightLight();
}

TEST_F(Dxgi, Direct3dTakesTheGpuThatGlNamesAndFailingThatTheFirstOfItsMaker) {
    standIn.interop = StandIn::Interop::working;
    standIn.monitors.resize(3);
    standIn.monitors[0].adapterVendor = 0x8086;
    standIn.glVendor = "ATI Technologies Inc.";
    const auto adapterWith = [&](std::optional<size_t> named) {
        standIn.glIsOn = named;
        const Swapchain opened(window);
        return standIn.deviceIsOn;
    };
    EXPECT_EQ(adapterWith(2), 2U);
    EXPECT_EQ(adapterWith(std::nullopt), 1U);
    EXPECT_EQ(adapterWith(7), 1U);
}

TEST_F(Dxgi, AResetThatTakesTheGlContextIsReportedForGood) {
    standIn.interop = StandIn::Interop::working;
    open();
    show();
    standIn.resetsDriverAtPresent = standIn.presents;
    EXPECT_THROW(swapchain->poll(), ContextLost);
    EXPECT_THROW(submit(), ContextLost);
}

TEST_F(Dxgi, TheProgramOpensItsWindowAgainAfterAReset) {
    standIn.interop = StandIn::Interop::working;
    const auto lastFrameOf = [](int resetsAt) {
        standIn.resetsDriverAtPresent = resetsAt;
        const Command command = parseCommandLine(
            {"--scene", "bars", "--size", "160x90", "--no-panel", "--frames", "3"});
        EXPECT_EQ(run(std::get<WindowOptions>(command)), kExitDone);
        const ptrdiff_t rowBytes = 640;  // Only the top row, as the notice is at the bottom.
        return std::vector(standIn.shown.pixels.begin(), standIn.shown.pixels.begin() + rowBytes);
    };
    const std::vector<uint8_t> afterReset = lastFrameOf(2);
    EXPECT_EQ(std::pair(standIn.devices, standIn.presents), std::pair(2, 5));
    EXPECT_EQ(afterReset, lastFrameOf(-1));
}

TEST_F(Dxgi, AResetThatFirstShowsAsAFailedGlCallOpensTheWindowAgainToo) {
    standIn.interop = StandIn::Interop::working;
    const auto check = std::exchange(epoxy_glCheckFramebufferStatus, [](GLenum) -> GLenum {
        if (standIn.presents == 0 || standIn.devices > 1) return GL_FRAMEBUFFER_COMPLETE;
        standIn.resetsDriverAtPresent = standIn.presents;
        return 0;
    });
    const Command command = parseCommandLine(
        {"--scene", "bars", "--size", "160x90", "--no-panel", "--cycle-modes", "--frames", "4"});
    ui::Notices notices;
    const Overrides remembered = SavedSettings(notices).remembered();
    EXPECT_NO_THROW(run(std::get<WindowOptions>(command)));
    epoxy_glCheckFramebufferStatus = check;
    EXPECT_EQ(standIn.devices, 2);
    EXPECT_EQ(SavedSettings(notices).remembered(), remembered);
}

TEST_F(Dxgi, AQueryThatFailsIsNotTakenForAnAnswer) {
    standIn.describesOutputs = false;
    open();
    show();
    EXPECT_CONTAINS(swapchain->capabilities()[Mode::pq].reason, "DXGI does not say");
    standIn.describesOutputs = true;
    EXPECT_TRUE(wakes());
    show();
    standIn.listsPaths = false;
    Sleep(600);
    EXPECT_FALSE(swapchain->poll());
    ++standIn.generation;  // The displays are being rearranged.
    EXPECT_FALSE(swapchain->poll());
    EXPECT_EQ(display().referenceWhiteNits.value, 240);
}

TEST_F(Dxgi, ReadBackDoesNotWaitForTheFrameThatWasJustDrawn) {
    open();
    show();
    const int before = standIn.presents;
    const auto wait =
        std::exchange(epoxy_glClientWaitSync,
                      [](GLsync, GLbitfield, GLuint64) -> GLenum { return GL_TIMEOUT_EXPIRED; });
    submit();
    submit();
    EXPECT_EQ(standIn.presents, before);
    submit();
    EXPECT_EQ(standIn.presents, before + 1);
    epoxy_glClientWaitSync = wait;
    glFinish();
    swapchain->poll();
    EXPECT_EQ(standIn.presents, before + 3);
}

TEST_F(Dxgi, WithHdrOnItStartsInHdrAtTheDesktopsWhite) {
    open();
    show();
    EXPECT_EQ(backbuffer.mode, Mode::pq);
    EXPECT_EQ(backbuffer.paperWhiteNits, 240);
    EXPECT_EQ(backbuffer.signalPerNit, 1);
    EXPECT_EQ(display().referenceWhiteNits.origin, Origin::sdrWhiteLevel);
    EXPECT_EQ(display().peakNits, (Reported<float>{1400, Origin::dxgi}));
    EXPECT_EQ(display().fullFrameNits.value, 700);
    EXPECT_EQ(describe(display().primaries.value), "P3");
    EXPECT_EQ(display().model, "Bright");
}

TEST_F(Dxgi, AtRestItFollowsTheSliderTheSwitchAndAMove) {
    open();
    show();
    const int queries = standIn.whiteLevelQueries;
    for (int i = 0; i < 200; ++i) EXPECT_FALSE(swapchain->poll());
    EXPECT_LT(standIn.whiteLevelQueries - queries, 10);

    const auto after = [&](const std::function<void()>& change) {
        change();
        EXPECT_TRUE(wakes());
        show();
        expectRightLight();
        return backbuffer;
    };
    EXPECT_EQ(after([] { standIn.monitors[0].sdrWhiteLevel = 1500; }).paperWhiteNits, 120);
    EXPECT_EQ(after([] { standIn.windowIsOn = 1; }).mode, Mode::sdr8);
    EXPECT_EQ(display().model, "Office");
    EXPECT_EQ(display().serial, "ABC1234#UID1");
    EXPECT_CONTAINS(swapchain->capabilities()[Mode::scrgb].remedy, "Use HDR");
    EXPECT_THROW(swapchain->setMode(Mode::scrgb), DisplayError);
    EXPECT_EQ(after([] {
                  standIn.monitors[1].hdr = true;
                  ++standIn.generation;
              }).peakNits,
              270);
    EXPECT_EQ(after([] {
                  standIn.monitors[1].hdr = false;
                  ++standIn.generation;
              }).mode,
              Mode::sdr8);
}

// Godot's manual, "HDR output": the reported peak changes, and the white stays.
TEST_F(Dxgi, AtRestItFollowsALaptopsBrightness) {
    standIn.monitors[0].isBuiltIn = true;
    open();
    show();
    EXPECT_TRUE(display().builtIn);
    standIn.describesOutputs = false;
    Sleep(600);
    EXPECT_FALSE(swapchain->poll());
    standIn.describesOutputs = true;
    standIn.monitors[0].peakNits = 700;
    Sleep(600);
    EXPECT_TRUE(swapchain->poll());
    show();
    EXPECT_EQ(std::pair(backbuffer.peakNits, backbuffer.paperWhiteNits), std::pair(700.0f, 240.0f));
    standIn.windowIsOn = 1;
    EXPECT_TRUE(wakes());
    EXPECT_FALSE(display().builtIn);
}

TEST_F(Dxgi, WithTheSliderAboveThePeakTheBadgeSaysThatThereIsNoHeadroom) {
    standIn.monitors[0] = {L"Dim", true, 400, 6000};
    open();
    const DisplayCapabilities& capabilities = swapchain->capabilities();
    const auto badge = [&] { return ui::statusOf(capabilities, chooseMode(capabilities, {}), {}); };
    EXPECT_FALSE(badge().native);
    EXPECT_CONTAINS(badge().detail,
                    "480 nits, and the display's peak 400. Lower the SDR brightness");
    standIn.monitors[0].sdrWhiteLevel = 2500;
    // The first waking may only ask for a first frame, before the slider is read again.
    while (!badge().native) ASSERT_TRUE(wakes());
    EXPECT_EQ(badge().headline, "Native HDR: PQ");
}

TEST_F(Dxgi, AColourSpaceThatIsRefusedIsNotCalledNative) {
    standIn.takesPq = false;
    open();
    EXPECT_FALSE(swapchain->capabilities()[Mode::pq].native);
    show();
    EXPECT_EQ(backbuffer.mode, Mode::scrgb);
    expectRightLight();
}

TEST_F(Dxgi, OnlyOneFrameWaitsForTheDisplayOnEachDevice) {
    open();
    for (const int devices : {1, 2}) {
        show();
        EXPECT_EQ(std::pair(standIn.devices, standIn.shown.mostQueued), std::pair(devices, 1U));
        standIn.deviceIsLost = true;
    }
}

TEST_F(Dxgi, VsyncOffTearsOnlyWhereThatIsAllowed) {
    for (const bool allowed : {true, false}) {
        output.reset();
        swapchain.reset();
        standIn.allowsTearing = allowed;
        open();
        show(false);
        EXPECT_EQ(std::pair(standIn.shown.interval, standIn.shown.tears), std::pair(0U, allowed));
        show(true);
        EXPECT_EQ(std::pair(standIn.shown.interval, standIn.shown.tears), std::pair(1U, false));
    }
}

TEST_F(Dxgi, MetadataGoesOnlyOnRequestAndTheDebugLayerMayBeMissing) {
    open({.debug = true});
    EXPECT_TRUE(standIn.askedForDebugLayer);
    show();
    EXPECT_EQ(standIn.metadata, std::nullopt);
    swapchain->setMetadata(
        {.gamut = Gamut::p3, .peakNits = 900, .sendsMetadata = true, .levels = {{800, 90}}});
    show();
    EXPECT_EQ(standIn.metadata, (StandIn::Metadata{34000, 900, 800, 90}));
    swapchain->setMetadata({});
    show();
    EXPECT_EQ(standIn.metadata, std::nullopt);
}

}  // namespace
}  // namespace hdrlab::test
