#include "app/settings/link.hpp"

#include <gtest/gtest.h>

#include "app/settings/lessons.hpp"
#include "tests/support/files.hpp"
#include "tests/support/session.hpp"

namespace hdrlab::test {
namespace {

TEST(Links, CarrySettingsByTheirPresetKeysOverTheDefaultPicture) {
    const Settings remembered =
        Overrides::parse("exposure=2 pattern=nits ui-scale=2").appliedTo({});
    const Link link = parseLink("scene=night&peak_nits=600&hud&utm_source=mail&fbclid=1&");
    EXPECT_TRUE(link.complaints.empty());
    EXPECT_EQ(link.overrides.appliedTo(remembered),
              Overrides::parse("scene=night peak-nits=600 hud=on ui-scale=2").appliedTo({}));
    EXPECT_EQ(parseLink("lesson=3").overrides.appliedTo(remembered), remembered);
    EXPECT_EQ(parseLink("preset=hdr400").overrides.appliedTo({}).peakNits, 400);
}

TEST(Links, OpenALessonByItsNumberOrAtAStep) {
    EXPECT_EQ(parseLink("lesson=3").lesson, findLesson("pq"));
    EXPECT_TRUE(parseLink("lesson=3&present").presents);
    EXPECT_EQ(queryOf(findLesson("3:4")), "lesson=pq:4");
    EXPECT_EQ(parseLink("lesson=pq%3A4").lesson, findLesson("3:4"));
}

TEST(Links, EachBadPartIsNamedAndCostsOnlyItself) {
    for (const auto& [part, complaint] : {std::pair{"exposure=lots", "lots"},
                                          {"exposur=1", "did you mean exposure"},
                                          {"lesson=99", "99"},
                                          {"image=absent.exr", "absent.exr"},
                                          {"paper-white=500", "above"},
                                          {"scene=%1b%5B2J%zz%", "\\x1b[2J%zz%"}}) {
        const Link link = parseLink(std::string("peak-nits=400&") + part + "&contrast=1.5");
        ASSERT_EQ(link.complaints.size(), 1) << part;
        EXPECT_CONTAINS(link.complaints[0], complaint);
        EXPECT_EQ(link.overrides.appliedTo({}),
                  Overrides::parse("peak-nits=400 contrast=1.5").appliedTo({}));
    }
}

TEST(Links, ACopiedOneBringsBackEachStepOfTheCourse) {
    for (const auto& lesson : lessons()) {
        for (const LessonStep& step : lesson->steps) {
            // The sample takes long to decode, and the page's own tests have it.
            const std::string query = queryOf(step.settings.appliedTo({}));
            if (contains(query, "image=")) continue;
            const Link link = parseLink(query);
            EXPECT_EQ(link.complaints, std::vector<std::string>()) << query;
            EXPECT_EQ(queryOf(link.overrides.appliedTo({})), query);
        }
    }
}

TEST(Links, ACopiedOneHasNoFileAndNoPreferenceButTheMode) {
    Settings settings =
        Overrides::parse("image=me.exr layer=a lut=me.cube mode=pq ui-scale=2 time=3")
            .appliedTo({});
    EXPECT_EQ(queryOf(withoutOwnFiles(settings)), "mode=pq&scene=dusk");
    settings = Overrides::parse("lut=bleach time=3 animate=off").appliedTo({});
    EXPECT_EQ(parseLink(queryOf(withoutOwnFiles(settings))).overrides.appliedTo({}), settings);
}

struct PeakOffer : testing::Test, WithSession {};

TEST_F(PeakOffer, IsMadeOnlyInABrowsersRealHdrAndUntilItIsAnswered) {
    const auto isOfferedBy = [&](const Session& asked) {
        return asked.offersPeak({capabilities, chooseMode(capabilities, Mode::scrgb)}, false);
    };
    capabilities.platform = "web";
    EXPECT_FALSE(isOfferedBy(session));
    capabilities[Mode::scrgb].native = true;
    EXPECT_TRUE(isOfferedBy(session));
    capabilities.platform = "wayland";
    EXPECT_FALSE(isOfferedBy(session));
    capabilities.platform = "web";
    send(ui::DeclinePeakOffer());
    EXPECT_FALSE(isOfferedBy(session));
    EXPECT_FALSE(isOfferedBy(Session(LayeredSettings(), notices)));
}

}  // namespace
}  // namespace hdrlab::test
