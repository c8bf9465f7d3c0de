// Choosing a mode, and what the badge says of it. No window is needed.
#include <gtest/gtest.h>

#include "app/window/mode_switch.hpp"
#include "renderer/support/error.hpp"
#include "tests/support/files.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab::test {
namespace {

DisplayCapabilities taking(std::initializer_list<Mode> modes) {
    DisplayCapabilities capabilities;
    capabilities.modes.fill({.reason = "It cannot.", .remedy = "Try this."});
    for (const Mode mode : modes) capabilities[mode] = {.native = true, .reason = "It can."};
    return capabilities;
}

TEST(ChooseMode, AutoTakesTheBestThatTheDisplayShows) {
    DisplayCapabilities capabilities = taking({Mode::sdr8, Mode::sdr10, Mode::scrgb, Mode::pq});
    EXPECT_EQ(chooseMode(capabilities, {}).mode, Mode::sdr8);
    capabilities.display.bits.value = 10;
    EXPECT_EQ(chooseMode(capabilities, {}).mode, Mode::sdr10);
    capabilities.display.hdr = true;
    EXPECT_EQ(chooseMode(capabilities, {}).mode, Mode::pq);
    capabilities[Mode::pq].native = false;
    EXPECT_EQ(chooseMode(capabilities, {}).mode, Mode::scrgb);
}

TEST(ChooseMode, AutoPrefersWhatIsNotReadBack) {
    DisplayCapabilities capabilities = taking({Mode::sdr8, Mode::sdr10, Mode::scrgb, Mode::pq});
    capabilities.display.bits.value = 10;
    capabilities[Mode::sdr10].readsBack = capabilities[Mode::pq].readsBack = true;
    EXPECT_EQ(chooseMode(capabilities, {}).mode, Mode::sdr8);
    capabilities.display.hdr = true;
    EXPECT_EQ(chooseMode(capabilities, {}).mode, Mode::scrgb);
    capabilities[Mode::scrgb].readsBack = true;
    EXPECT_EQ(chooseMode(capabilities, {}).mode, Mode::pq);
}

TEST(ChooseMode, AModeThatIsNotNativeIsStillEncodedAndThenSimulated) {
    const ModeChoice choice = chooseMode(taking({Mode::sdr8}), Mode::pq);
    EXPECT_EQ(choice.mode, Mode::pq);
    EXPECT_EQ(choice.surface, Mode::sdr8);
    EXPECT_EQ(chooseMode(taking({Mode::sdr10}), Mode::sdr8).surface, Mode::sdr10);
}

TEST(Badge, GivesTheReasonAndTheRemedyForEveryModeThatIsNotNative) {
    const DisplayCapabilities capabilities = taking({Mode::sdr8});
    for (const Mode mode : {Mode::sdr10, Mode::scrgb, Mode::pq}) {
        const ui::Status status =
            ui::statusOf(capabilities, chooseMode(capabilities, mode), View::fitted);
        EXPECT_FALSE(status.native);
        EXPECT_CONTAINS(status.headline, "Simulated");
        EXPECT_EQ(status.detail, "It cannot. Try this.");
    }
    const ui::Status sdr = ui::statusOf(capabilities, chooseMode(capabilities, {}), View::fitted);
    EXPECT_EQ(sdr.headline, "Native SDR 8-bit");
    EXPECT_CONTAINS(sdr.detail, "not HDR");
}

// Offers PQ, and then fails to deliver it.
struct UnreliableSwapchain {
    DisplayCapabilities offered = taking({Mode::sdr8, Mode::scrgb, Mode::pq});
    Mode mode = Mode::sdr8;
    bool isMended = false;

    ModeSwitch::Surface surface() {
        return {offered, [this] { return mode; },
                [this](Mode wanted) {
                    if (wanted == Mode::pq && !isMended) throw DisplayError("out of surfaces");
                    mode = wanted;
                }};
    }
};

TEST(ModeSwitch, AFailedSwapKeepsThePreviousModeAndSaysWhy) {
    UnreliableSwapchain swapchain;
    ModeSwitch modeSwitch({});
    ui::Notices notices;
    LayeredSettings settings({}, {{&Settings::mode, Mode::scrgb}});
    modeSwitch.update(settings, swapchain.surface(), notices);
    settings.edit({{&Settings::mode, Mode::pq}});
    EXPECT_EQ(modeSwitch.update(settings, swapchain.surface(), notices).mode, Mode::scrgb);
    EXPECT_EQ(settings.get().mode, Mode::scrgb);
    EXPECT_CONTAINS(notices.texts().at(0), "out of surfaces");
    EXPECT_TRUE(settings.own().empty()) << "there is nothing to remember";
    EXPECT_FALSE(settings.canUndo());

    swapchain.isMended = true;
    settings.edit({{&Settings::mode, Mode::pq}});
    EXPECT_EQ(modeSwitch.update(settings, swapchain.surface(), notices).mode, Mode::pq);
}

TEST(ModeSwitch, AutoTakesTheNextBestModeAndStaysAuto) {
    UnreliableSwapchain swapchain;
    swapchain.offered.display.hdr = true;
    ui::Notices notices;
    LayeredSettings settings;
    EXPECT_EQ(ModeSwitch({}).update(settings, swapchain.surface(), notices).mode, Mode::scrgb);
    EXPECT_EQ(settings.get().mode, std::nullopt);
}

}  // namespace
}  // namespace hdrlab::test
