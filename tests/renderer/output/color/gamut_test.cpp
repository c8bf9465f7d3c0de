// Bringing colours into a gamut, judged in Oklab.
#include <glm/trigonometric.hpp>

#include "tests/support/cpu_pipeline.hpp"

namespace hdrlab::test {
namespace {

// By way of XYZ, with the two matrices of Ottosson's post.
glm::dvec3 oklabOf(glm::dvec3 rec2020) {
    const glm::dvec3 cones = xyzFromRgb(kRec2020) * rec2020 *
                             glm::dmat3(0.8189330101, 0.3618667424, -0.1288597137,  //
                                        0.0329845436, 0.9293118715, 0.0361456387,   //
                                        0.0482003018, 0.2643662691, 0.6338517070);
    return glm::dvec3(std::cbrt(cones.x), std::cbrt(cones.y), std::cbrt(cones.z)) *
           glm::dmat3(0.2104542553, 0.7936177850, -0.0040720468,  //
                      1.9779984951, -2.4285922050, 0.4505937099,  //
                      0.0259040371, 0.7827717662, -0.8086757660);
}

double degreesBetween(glm::dvec3 a, glm::dvec3 b) {
    return glm::degrees(std::abs(std::atan2(a.y * b.z - a.z * b.y, a.y * b.y + a.z * b.z)));
}

glm::dvec3 mappedOklab(glm::vec3 rec2020, const PipelineSetup& setup) {
    return oklabOf(shownNits(conversion(kRec709, kRec2020) * rec2020, setup) / 203.0);
}

TEST(GamutMaps, PerceptualHoldsHueAndLightnessWithNoJump) {
    for (const char* gamut : {"rec709", "p3", "rec2020"}) {
        const PipelineSetup setup = setupWith(fmt::format("gamut-map=perceptual gamut={}", gamut));
        for (const float saturation : {1.0f, 0.98f, 0.9f}) {
            glm::dvec3 inBefore(NAN);
            glm::dvec3 outBefore(NAN);
            for (int i = 0; i <= 1440; ++i) {
                const glm::vec3 wide =
                    glm::mix(glm::vec3(1), pureColor(static_cast<float>(i) / 1440), saturation);
                const glm::dvec3 in = oklabOf(wide);
                const glm::dvec3 out = mappedOklab(wide, setup);
                ASSERT_LT(degreesBetween(in, out), 3) << gamut << " " << i;
                ASSERT_NEAR(out.x, in.x, 0.01) << gamut << " " << i;
                // The gamut's own edge is this steep at blue.
                ASSERT_FALSE(glm::distance(out, outBefore) > 8 * glm::distance(in, inBefore))
                    << gamut << " " << i;
                inBefore = in;
                outBefore = out;
            }
        }
    }
}

TEST(GamutMaps, PerceptualLeavesPaleColoursAndKeepsVividOnesInOrder) {
    const PipelineSetup setup = setupWith("gamut-map=perceptual gamut=rec709");
    for (int hue = 0; hue < 12; ++hue) {
        double chromaBefore = 0;
        for (int step = 1; step <= 50; ++step) {
            const glm::vec3 wide = glm::mix(glm::vec3(1), pureColor(static_cast<float>(hue) / 12),
                                            static_cast<float>(step) / 50);
            const glm::dvec3 out = mappedOklab(wide, setup);
            const double chroma = std::hypot(out.y, out.z) / out.x;
            EXPECT_TRUE(step > 20 || isNear(out, oklabOf(wide), 1e-5)) << hue << " " << step;
            // Blue's hue itself turns as it deepens, into where Rec.709 has less room.
            EXPECT_TRUE(hue == 7 || hue == 8 || chroma > 0.99 * chromaBefore) << hue << " " << step;
            chromaBefore = chroma;
        }
    }
}

TEST(GamutMaps, TheOtherTwoTurnBlueByWhatTheManualSays) {
    for (const char* map : {"clip", "hue"}) {
        const PipelineSetup setup = setupWith(fmt::format("gamut-map={} gamut=rec709", map));
        EXPECT_NEAR(degreesBetween(oklabOf({0, 0, 1}), mappedOklab({0, 0, 1}, setup)), 19, 0.7)
            << map;
    }
}

}  // namespace
}  // namespace hdrlab::test
