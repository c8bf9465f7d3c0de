// Believing a display, and never sending a compositor something that it would hang up on.
#include <cmath>

#include <gtest/gtest.h>

#include "renderer/output/present/edid.hpp"
#include "renderer/output/present/image_description.hpp"
#include "tests/support/edid.hpp"
#include "tests/support/files.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab::test {
namespace {

using Nits = Reported<float>;

constexpr ColorFeatures kMutter{.present = true,
                                .parametric = true,
                                .luminances = true,
                                .srgb = true,
                                .linear = true,
                                .pq = true,
                                .rec709 = true,
                                .rec2020 = true};

ColorFeatures everything() {
    ColorFeatures features = kMutter;
    features.mastering = features.extendedVolume = features.windowsScrgb = features.gamma22 = true;
    return features;
}

TEST(DisplayReport, HeadroomMeansHdrWhateverCurveIsPreferred) {
    const DisplayInfo display =
        mergeReports({.peakNits = 800, .referenceWhiteNits = 200}, {.peakNits = 1400});
    EXPECT_TRUE(display.hdr);
    EXPECT_EQ(display.peakNits, (Nits{800, Origin::compositor}));
    EXPECT_EQ(display.peakNits.value / display.referenceWhiteNits.value, 4);
}

TEST(DisplayReport, MissingAndZeroValuesBecomeLabelledDefaults) {
    const DisplayInfo display =
        mergeReports({.primaries = Primaries{}, .referenceWhiteNits = 0, .signalPeakNits = 10000},
                     {.bits = 0, .peakNits = 0, .fullFrameNits = 0});
    EXPECT_TRUE(display.hdr);
    EXPECT_EQ(display.peakNits, (Nits{1000, Origin::fallback}));
    EXPECT_EQ(display.fullFrameNits, (Nits{1000, Origin::fallback}));
    EXPECT_EQ(display.referenceWhiteNits, (Nits{203, Origin::fallback}));
    EXPECT_EQ(display.primaries.origin, Origin::fallback);
    EXPECT_EQ(display.bits.origin, Origin::fallback);
}

TEST(DisplayReport, TheSignalsLimitsAreNotTakenForThePanels) {
    const DisplayReport mutter{.primaries = kRec2020, .peakNits = 10000, .referenceWhiteNits = 203};
    const DisplayInfo display = mergeReports(mutter, {.primaries = kP3, .peakNits = 600});
    EXPECT_TRUE(display.hdr);
    EXPECT_EQ(display.peakNits, (Nits{600, Origin::edid}));
    EXPECT_EQ(display.primaries, (Reported<Primaries>{kP3, Origin::edid}));
    EXPECT_EQ(mergeReports(mutter, {}).peakNits, (Nits{1000, Origin::fallback}));
}

TEST(DisplayReport, AnEdidAloneDoesNotMeanHdrIsOn) {
    EXPECT_FALSE(mergeReports({}, {.peakNits = 1000}).hdr);
    const DisplayInfo off =
        mergeReports({.referenceWhiteNits = 80, .signalPeakNits = 80}, {.peakNits = 1000});
    EXPECT_FALSE(off.hdr);
    EXPECT_EQ(off.peakNits.value, 80);
}

TEST(DisplayReport, AWideGamutAloneDoesNotMeanHdrIsOn) {
    for (const float white : {80.0f, 200.0f, 400.0f}) {
        const DisplayReport wide{.peakNits = std::max(white, 200.0f),
                                 .referenceWhiteNits = white,
                                 .signalPeakNits = white,
                                 .signalPrimaries = kRec2020};
        EXPECT_EQ(mergeReports(wide, {}).hdr, white == 400) << white;
    }
    // KWin takes the white of an SDR monitor from its ICC profile.
    EXPECT_FALSE(
        mergeReports({.peakNits = 400, .referenceWhiteNits = 400, .signalPrimaries = kP3}, {}).hdr);
}

TEST(DisplayReport, AnEdidGivesLevelsPrimariesAndDepth) {
#ifndef HDRLAB_HAS_DISPLAY_INFO
    GTEST_SKIP() << "this build has no libdisplay-info";
#endif
    const DisplayInfo display = mergeReports({}, parseEdid(hdrMonitorEdid()));
    EXPECT_EQ(display.model, "Test HDR 800");
    EXPECT_EQ(display.serial, kEdidSerial);
    EXPECT_EQ(display.peakNits, (Nits{800, Origin::edid}));
    EXPECT_EQ(display.fullFrameNits, (Nits{400, Origin::edid}));
    EXPECT_NEAR(display.minNits.value, 0.32, 0.001);
    EXPECT_EQ(display.bits.value, 10);
    EXPECT_NEAR(display.primaries.value.green.x, 0.265, 0.001);
    EXPECT_FALSE(parseEdid(std::vector<uint8_t>(128, 7)).peakNits);
}

void expectValid(const ImageDescription& description) {
    EXPECT_TRUE(std::isnormal(description.signalPerNit));
    if (description.luminances) {
        EXPECT_GT(description.luminances->reference, 0U);
        EXPECT_LE(description.luminances->reference,
                  std::max(description.luminances->max, description.metadata.masteringPeak));
    }
    const HdrMetadata& m = description.metadata;
    EXPECT_LE(m.maxFall, m.maxCll);
    EXPECT_EQ(m.maxFall == 0, m.maxCll == 0);
    EXPECT_LE(m.maxCll, m.masteringPeak != 0 ? m.masteringPeak : 10000);
}

TEST(ImageDescription, IsValidWhateverItIsGiven) {
    ColorFeatures linear = everything();
    linear.windowsScrgb = false;
    for (const Mode mode : {Mode::pq, Mode::scrgb}) {
        for (const float white : {0.0f, 80.0f, 203.0f, NAN}) {
            for (const float peak : {0.0f, 80.0f, 1000.0f, 1e9f}) {
                for (const LightLevels levels : {LightLevels{0, 0}, {270, 500}, {5000, NAN}}) {
                    const FrameMetadata content{
                        .peakNits = peak, .sendsMetadata = true, .levels = levels};
                    expectValid(imageDescriptionFor(mode, linear, {white}, content));
                    expectValid(imageDescriptionFor(mode, kMutter, {white}, content));
                }
            }
        }
    }
    const HdrMetadata swapped = metadataFor({.sendsMetadata = true, .levels = {{270, 500}}}, 1);
    EXPECT_EQ(swapped.maxCll, 270U);
    EXPECT_EQ(swapped.maxFall, 270U);
}

TEST(ImageDescription, UsesOnlyWhatIsOffered) {
    const FrameMetadata content{.sendsMetadata = true, .levels = {{900, 100}}};
    EXPECT_EQ(imageDescriptionFor(Mode::pq, kMutter, {203}, content).metadata,
              (HdrMetadata{.maxCll = 900, .maxFall = 100}));
    EXPECT_EQ(imageDescriptionFor(Mode::pq, everything(), {203}, {.sendsMetadata = false}).metadata,
              HdrMetadata{});
    EXPECT_EQ(imageDescriptionFor(Mode::sdr8, kMutter, {80}, {SdrTransfer::gamma22}).kind,
              ImageDescription::Kind::none);
    EXPECT_EQ(imageDescriptionFor(Mode::sdr8, everything(), {80}, {SdrTransfer::gamma22}).kind,
              ImageDescription::Kind::gamma22);
}

TEST(Route, SaysHowEachModeTravelsOrWhyItCannot) {
    const Carriers egl{.eglConfig = true};
    EXPECT_CONTAINS(routeFor(Mode::scrgb, everything(), egl).support.reason, "extended linear");
    ColorFeatures bounded = everything();
    bounded.extendedVolume = false;
    EXPECT_CONTAINS(routeFor(Mode::scrgb, bounded, egl).support.reason, "windows_scrgb");
    const Route shm = routeFor(Mode::scrgb, kMutter, {.sharedMemory = true});
    EXPECT_TRUE(shm.support.readsBack);
    EXPECT_CONTAINS(shm.support.reason, "wl_shm");
    EXPECT_CONTAINS(shm.support.reason, "extended linear");

    ColorFeatures noPq = kMutter;
    noPq.pq = false;
    for (const Route& route :
         {routeFor(Mode::pq, {}, egl), routeFor(Mode::pq, noPq, egl),
          routeFor(Mode::pq, kMutter, {}), routeFor(Mode::sdr10, kMutter, {})}) {
        EXPECT_FALSE(route.support.native);
        EXPECT_NE(route.support.reason, "");
        EXPECT_NE(route.support.remedy, "");
    }
}

TEST(Badge, DoesNotClaimHdrOnAnSdrDisplayOrAnUnconfirmedSurface) {
    DisplayCapabilities capabilities{
        .display = mergeReports({.peakNits = 80, .referenceWhiteNits = 80}, {})};
    capabilities.modes.fill({.native = true});
    const auto headline = [&] {
        return ui::statusOf(capabilities, chooseMode(capabilities, Mode::pq), {}).headline;
    };
    EXPECT_EQ(headline(), "Native PQ, but the display is SDR");

    const ModeChoice simulated = chooseMode(capabilities, Mode::pq, View::dimmed);
    EXPECT_EQ(simulated.surface, Mode::sdr8);
    EXPECT_EQ(simulated.levels.peakNits, 1000);

    capabilities[Mode::pq] =
        routeFor(Mode::pq, {}, {.eglConfig = true, .eglColorSpace = true}).support;
    EXPECT_EQ(headline(), "PQ requested, unconfirmed");
}

TEST(Badge, SaysNoHeadroomOnlyIfThePeakIsKnownAndNoCalibrationMakesRoom) {
    DisplayCapabilities capabilities{
        .display = {.peakNits = {400, Origin::edid}, .referenceWhiteNits = {400}, .hdr = true}};
    capabilities.modes.fill({.native = true});
    ModeChoice choice = chooseMode(capabilities, Mode::pq);
    EXPECT_EQ(ui::statusOf(capabilities, choice, {}).headline, "Native PQ, but no headroom");
    choice.levels.paperWhiteNits = 200;
    EXPECT_EQ(ui::statusOf(capabilities, choice, {}).headline, "Native HDR: PQ");
    capabilities.display.builtIn = true;
    EXPECT_CONTAINS(ui::noHeadroomAdvice(capabilities.display), "Lower the screen's brightness");
    capabilities.display.peakNits.origin = Origin::fallback;
    EXPECT_EQ(ui::noHeadroomAdvice(capabilities.display), "");
}

}  // namespace
}  // namespace hdrlab::test
