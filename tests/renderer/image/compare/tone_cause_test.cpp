// Each mistake is made in the linear frame of a dim room with bright lamps and bloom, which then
// goes through the real output pass.
#include <glm/common.hpp>
#include <glm/exponential.hpp>
#include <glm/geometric.hpp>

#include "renderer/image/compare/cause.hpp"
#include "renderer/image/compare/jitter/jitter.hpp"
#include "renderer/image/compare/regions.hpp"
#include "renderer/image/read.hpp"
#include "renderer/image/write.hpp"
#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using Shader = std::function<glm::vec3(glm::vec3)>;

glm::vec3 asIs(glm::vec3 rgb) {
    return rgb;
}

glm::vec3 saturate(glm::vec3 rgb) {
    return glm::clamp(rgb, 0.0f, 1.0f);
}

glm::vec3 inRgba8(glm::vec3 rgb) {
    return glm::round(saturate(rgb) * 255.0f) / 255.0f;
}

struct Room {
    static constexpr glm::ivec2 kSize{160, 90};

    Shader texture = [](glm::vec3 srgb) {
        return glm::vec3(reference::lightOfSrgb(srgb.r), reference::lightOfSrgb(srgb.g),
                         reference::lightOfSrgb(srgb.b));
    };
    Shader beforeBloom = asIs;
    Shader afterBloom = asIs;
    float lamps = 1;  // Scales the lamps themselves, but not the light that they cast.

    // `shift` moves the camera, in pixels.
    Grid<glm::vec3> frame(float shift) const {
        Grid<glm::vec3> light(kSize);
        Grid<glm::vec3> glow(kSize);
        for (int y = 0; y < kSize.y; ++y) {
            for (int x = 0; x < kSize.x; ++x) {
                const glm::vec3 rgb = beforeBloom(lit(glm::vec2(x, y) + shift));
                light.at(x, y) = rgb;
                glow.at(x, y) = largestChannel(rgb) > 0.9f ? rgb : glm::vec3(0);
            }
        }
        for (int pass = 0; pass < 4; ++pass) glow = blurred(glow, {pass % 2, 1 - pass % 2});
        for (size_t i = 0; i < light.all().size(); ++i)
            light.all()[i] = afterBloom(light.all()[i] + 0.5f * glow.all()[i]);
        return light;
    }

private:
    glm::vec3 lit(glm::vec2 p) const {
        glm::vec3 lighting(0.02f);
        for (const auto& [place, colour] : {std::pair{glm::vec2(80.4, 40.4), glm::vec3(25)},
                                            {{25.4, 25.4}, {20, 1, 0}},
                                            {{135.4, 60.4}, {0, 2, 30}}}) {
            const glm::vec2 away = glm::abs(p - place);
            if (std::max(away.x, away.y) < 5) return colour * lamps;
            lighting += colour * 12.0f / (glm::dot(away, away) + 60);
        }
        const float plank = 0.5f + 0.2f * std::sin(std::floor(p.y / 12) * 2.4f);
        const float grain = 1 + 0.15f * std::sin(1.3f * p.y + 2 * std::sin(0.3f * p.x));
        return lighting * texture(plank * grain * glm::vec3(1, 0.8, 0.6));
    }

    static Grid<glm::vec3> blurred(const Grid<glm::vec3>& from, glm::ivec2 way) {
        Grid<glm::vec3> to(kSize, glm::vec3(0));
        for (int y = 4; y < kSize.y - 4; ++y) {
            for (int x = 4; x < kSize.x - 4; ++x) {
                const glm::vec3 share = from.at(x, y) / 9.0f;
                for (int i = -4; i <= 4 && share.g > 0; ++i)
                    to.at(x + i * way.x, y + i * way.y) += share;
            }
        }
        return to;
    }
};

struct Capture {
    const char* name;
    const char* settings;
    bool isJittered;
};

std::ostream& operator<<(std::ostream& out, const Capture& capture) {
    return out << capture.settings;
}

class BeforeToneMap : public GpuTest, public testing::WithParamInterface<Capture> {
protected:
    Cause causeOf(const Room& room, const std::string& changes = "", bool swapsSides = false) {
        if (!right_) right_ = shot({}, "", 0);
        const Image wrong = shot(room, changes, GetParam().isJittered ? 0.3f : 0);
        const Image& a = swapsSides ? wrong : *right_;
        const Image& b = swapsSides ? *right_ : wrong;
        const Difference difference = measureDifference(a, b, 3);
        const Marks marks = GetParam().isJittered ? marksBeyondJitter(a, b, difference, 3)
                                                  : marksOver(difference.deltaE, 3);
        return findCause(a, b, marks, GetParam().isJittered).value_or(Cause{});
    }

private:
    Image shot(const Room& room, const std::string& changes, float shift) {
        show(room.frame(shift));
        const Settings settings = with(with({}, GetParam().settings), "source-peak-nits=10000");
        return decodeImage(encodeSignal(draw(with(settings, changes), Room::kSize)));
    }

    std::optional<Image> right_;
};

TEST_P(BeforeToneMap, AClampAndAnIntegerBufferAreToldApart) {
    const Cause clamp = causeOf({.beforeBloom = saturate});
    EXPECT_EQ(clamp.id, "scene-clamped");
    EXPECT_CONTAINS(clamp.explanation, "The actual picture passes paper white by little");
    EXPECT_CONTAINS(causeOf({.beforeBloom = saturate}, "", true).explanation,
                    "The expected picture passes");
    EXPECT_EQ(causeOf({.afterBloom = inRgba8}).id, "integer-buffer");
}

TEST_P(BeforeToneMap, AnSdrToneMapIsNamed) {
    const Shader reinhard = [](glm::vec3 x) { return x / (1.0f + x); };
    const Shader exponential = [](glm::vec3 x) { return 1.0f - glm::exp(-x); };
    for (const Shader& curve : {reinhard, exponential}) {
        const Cause plain = causeOf({.afterBloom = curve});
        EXPECT_EQ(plain.id, "sdr-tone-map");
        EXPECT_CONTAINS(plain.explanation, "The actual picture never passes paper white");
        EXPECT_CONTAINS(plain.explanation, "an SDR tone map left in");
        const Cause encoded = causeOf(
            {.afterBloom = [&](glm::vec3 x) { return glm::pow(curve(x), glm::vec3(1 / 2.2f)); }});
        EXPECT_CONTAINS(encoded.explanation, "an SDR tone map and a gamma encode left in");
    }
}

TEST_P(BeforeToneMap, ACurveBetweenHardAndSoftIsOnlySaidToStopAtWhite) {
    const Shader tight = [](glm::vec3 x) {
        return x / glm::pow(1.0f + glm::pow(x, glm::vec3(4)), glm::vec3(0.25f));
    };
    EXPECT_EQ(causeOf({.afterBloom = tight}).id, "sdr-range");
}

TEST_P(BeforeToneMap, PaperWhiteIsToldFromThePeak) {
    const Cause white = causeOf({}, "paper-white=80");
    EXPECT_CONTAINS(white.explanation,
                    "White is 80 nits in the actual picture and 203 in the expected one.");
    // gt7's shoulder is so short that it counts as clipping at the peak.
    const bool isGt7 = std::string_view(GetParam().name).starts_with("gt7");
    EXPECT_EQ(white.id, isGt7 ? "gain" : "scene-gain");
    for (const char* peak : {"peak-nits=400", "peak-nits=2000"})
        EXPECT_EQ(causeOf({}, peak).id, "different-peak") << peak;
}

TEST_P(BeforeToneMap, TexturesThatAreNotDecodedAreNamed) {
    EXPECT_EQ(causeOf({.texture = asIs}).id, "textures-not-decoded");
}

TEST_P(BeforeToneMap, OtherChangesHaveNoCause) {
    for (const char* change : {"contrast=0.6", "contrast=1.2", "saturation=0.7", "tonemap=agx",
                               "tonemap=hable", "tonemap=hejl", "tonemap=bt2446a"})
        EXPECT_EQ(causeOf({}, change).explanation, "") << change;
    EXPECT_EQ(causeOf({.lamps = 0}).explanation, "");
    // Haze follows the lighting, and so flattens textures much as the missing decode does.
    const Shader hazy = [](glm::vec3 srgb) { return Room{}.texture(srgb) + 0.25f; };
    EXPECT_EQ(causeOf({.texture = hazy}).explanation, "");
    for (const Shader& change : {Shader([](glm::vec3 x) { return x + 0.03f; }),
                                 Shader([](glm::vec3 x) { return x * glm::vec3(1.5, 1, 0.7); })})
        EXPECT_EQ(causeOf({.afterBloom = change}).explanation, "");
}

INSTANTIATE_TEST_SUITE_P(Cause, BeforeToneMap,
                         testing::Values(Capture{"gt7", "tonemap=gt7 mode=scrgb", false},
                                         Capture{"gt7_jittered", "tonemap=gt7 mode=pq", true},
                                         Capture{"bt2390", "tonemap=bt2390 mode=pq", false},
                                         Capture{"aces_jittered", "tonemap=aces-fit mode=scrgb",
                                                 true}),
                         [](const auto& each) { return each.param.name; });

TEST(LinearBuffer, ShowsTheSameMistakesAsGainAndClipping) {
    const auto causeOf = [](const Room& room) {
        const Image a{Room{}.frame(0)};
        const Image b{room.frame(0)};
        return findCause(a, b, marksOver(measureDifference(a, b, 3).deltaE, 3))
            .value_or(Cause{})
            .id;
    };
    EXPECT_EQ(causeOf({.afterBloom = [](glm::vec3 x) { return x * 0.6f; }}), "gain");
    EXPECT_EQ(causeOf({.afterBloom = saturate}), "clipping");
    EXPECT_EQ(causeOf({.beforeBloom = saturate}), "scene-clamped");
    EXPECT_EQ(causeOf({.beforeBloom = inRgba8, .afterBloom = inRgba8}), "integer-buffer");
    EXPECT_EQ(causeOf({.texture = asIs}), "textures-not-decoded");
}

}  // namespace
}  // namespace hdrlab::test
