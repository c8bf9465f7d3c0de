// Each classic mistake is made here in double precision, stored as a real file would store it, and
// must then be named.
#include <random>

#include <glm/common.hpp>

#include "renderer/image/compare/cause.hpp"
#include "renderer/image/compare/regions.hpp"
#include "renderer/image/light.hpp"
#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using reference::Rgb;
using Change = std::function<Rgb(Rgb)>;  // Rec.2020 nits.

template <typename F>
Rgb perChannel(Rgb v, F f) {
    return {f(v.r), f(v.g), f(v.b)};
}

const glm::dmat3 kNarrow = reference::matrix(Gamut::rec709, Gamut::rec2020);
const glm::dmat3 kWiden = reference::matrix(Gamut::rec2020, Gamut::rec709);

// Changes each Rec.709 channel, with 1.0 = 203 nits.
Change inRec709(double (*change)(double)) {
    return [=](Rgb nits) {
        return kWiden * perChannel(glm::max(kNarrow * nits / 203.0, 0.0), change) * 203.0;
    };
}

Change inPq(double (*change)(double)) {
    return [=](Rgb nits) {
        return perChannel(nits,
                          [=](double n) { return reference::nitsOfPq(change(reference::pq(n))); });
    };
}

class Naming : public GpuTest, public testing::WithParamInterface<bool> {
protected:
    // Two lights of the scene, and smooth colour fields that are nothing like it.
    std::vector<Grid<Rgb>> pictures(bool hdr) {
        constexpr glm::ivec2 kSize{128, 72};
        std::vector<Grid<Rgb>> all(3, Grid<Rgb>(kSize));
        const Signal dusk =
            draw(with({}, hdr ? "mode=scrgb" : "mode=scrgb gamut=rec709 peak-nits=203"), kSize);
        const Signal noon = draw(with({}, hdr ? "mode=scrgb scene=noon"
                                              : "mode=scrgb scene=noon gamut=rec709 peak-nits=203"),
                                 kSize);
        for (int y = 0; y < kSize.y; ++y) {
            for (int x = 0; x < kSize.x; ++x) {
                all[0].at(x, y) = glm::max(nitsAt(dusk, x, y), 0.0);
                all[1].at(x, y) = glm::max(nitsAt(noon, x, y), 0.0);
                const Rgb hue = perChannel(Rgb(0.11 * x, 0.07 * x + 2, 0.05 * y + 0.13 * x),
                                           [](double v) { return 0.52 + 0.48 * std::sin(v); });
                all[2].at(x, y) = (hdr ? hue * 900.0 : kWiden * hue * 203.0) * std::exp2(-y / 9.0);
            }
        }
        return all;
    }

    Image stored(
        const Grid<Rgb>& picture, Mode mode, const Change& change = [](Rgb nits) { return nits; }) {
        const bool isFloat = mode == Mode::scrgb;
        const Transfer transfer =
            mode == Mode::pq ? Transfer::pq : (isFloat ? Transfer::linear : Transfer::srgb);
        Image image{.pixels = Grid<glm::vec3>(picture.size()),
                    .storage = {transfer, isFloat ? 0 : infoOf(mode).bits}};
        if (infoOf(mode).hdr)
            image.space = isFloat ? ColorSpace{kRec709, 80} : ColorSpace{kRec2020, 1};
        const auto rounded = [&](double signal) {
            const double noise = GetParam() ? static_cast<double>(random_()) / 4294967296.0 : 0.5;
            return std::floor(std::clamp(signal, 0.0, 1.0) * maxCodeOf(mode) + noise) /
                   maxCodeOf(mode);
        };
        for (size_t i = 0; i < picture.all().size(); ++i) {
            const Rgb nits = change(picture.all()[i]);
            if (isFloat) {
                image.pixels.all()[i] = kNarrow * nits / 80.0;
            } else if (mode == Mode::pq) {
                image.pixels.all()[i] = perChannel(
                    nits, [&](double n) { return reference::nitsOfPq(rounded(reference::pq(n))); });
            } else {
                image.pixels.all()[i] = perChannel(kNarrow * nits / 203.0, [&](double v) {
                    return reference::lightOfSrgb(rounded(reference::srgb(v)));
                });
            }
        }
        return image;
    }

    static Cause causeOf(const Image& a, const Image& b) {
        return findCause(a, b, marksOver(measureDifference(a, b, 3).deltaE, 3))
            .value_or(Cause{"none"});
    }

    // The wrong picture is stored in `mode`; the right one both that way and as floats.
    void expectNamed(const char* id, Mode mode, const Change& change, const char* mention = "") {
        int index = 0;
        for (const Grid<Rgb>& picture : pictures(infoOf(mode).hdr)) {
            const Image wrong = stored(picture, mode, change);
            for (const Mode rightMode : {mode, Mode::scrgb}) {
                const Cause cause = causeOf(stored(picture, rightMode), wrong);
                EXPECT_EQ(cause.id, id)
                    << "picture " << index << " in " << infoOf(rightMode).name << " against "
                    << infoOf(mode).name << ": " << cause.explanation;
                EXPECT_CONTAINS(cause.explanation, mention);
            }
            ++index;
        }
    }

private:
    std::mt19937 random_{2124};
};

TEST_P(Naming, Gain) {
    expectNamed(
        "gain", Mode::pq, [](Rgb n) { return n * 80.0 / 203.0; },
        "White is 80 nits in the actual picture and 203 in the expected one.");
    expectNamed(
        "gain", Mode::scrgb, [](Rgb n) { return n * 100.0 / 80.0; },
        "White is 100 nits in the actual picture and 80");
    expectNamed(
        "gain", Mode::pq, [](Rgb n) { return n * 2.03; },
        "White is 203 nits in the actual picture and 100");
    expectNamed(
        "gain", Mode::sdr8, [](Rgb n) { return n * 1.2; },
        "The actual picture is the expected one multiplied by 1.2");
}

TEST_P(Naming, Primaries) {
    expectNamed("primaries-not-converted", Mode::pq, [](Rgb n) { return kNarrow * n; });
    expectNamed("primaries-not-converted", Mode::scrgb, [](Rgb n) { return kWiden * n; });
    expectNamed("primaries-converted-twice", Mode::pq, [](Rgb n) { return kWiden * n; });
}

TEST_P(Naming, SrgbAgainstGamma22) {
    for (const Mode mode : {Mode::sdr8, Mode::sdr10}) {
        expectNamed("srgb-vs-gamma22", mode,
                    inRec709([](double v) { return std::pow(reference::srgb(v), 2.2); }),
                    "darkens");
        expectNamed("srgb-vs-gamma22", mode,
                    inRec709([](double v) { return reference::lightOfSrgb(std::pow(v, 1 / 2.2)); }),
                    "lifts");
    }
}

TEST_P(Naming, TransferFunctions) {
    expectNamed("transfer-missing", Mode::sdr8, inRec709(reference::lightOfSrgb));
    expectNamed("transfer-doubled", Mode::sdr8, inRec709(reference::srgb));
    expectNamed("transfer-missing", Mode::pq,
                inPq([](double s) { return reference::nitsOfPq(s) / 10000; }));
    expectNamed("transfer-doubled", Mode::pq,
                inPq([](double s) { return reference::pq(s * 10000); }));
}

TEST_P(Naming, Clipping) {
    expectNamed(
        "clipping", Mode::pq, [](Rgb n) { return glm::min(n, 300.0); }, "clipped at about 30");
    expectNamed(
        "clipping", Mode::scrgb, [](Rgb n) { return kWiden * glm::clamp(kNarrow * n, 0.0, 80.0); },
        "about 80 nits");
    for (const Mode mode : {Mode::scrgb, Mode::pq}) {
        expectNamed("negatives-clipped", mode,
                    [](Rgb n) { return kWiden * glm::max(kNarrow * n, 0.0); });
    }
}

// An SDR file cuts off highlights and wide colours by itself, whatever else is tried on it.
TEST_P(Naming, OnlyClippingGetsTheCreditForWhatAFileCannotHold) {
    Grid<Rgb> picture = pictures(false).front();
    for (int y = 28; y < 36; ++y) std::fill_n(&picture.at(28, y), 8, Rgb(4060));
    const Image hdr = stored(picture, Mode::scrgb);
    EXPECT_EQ(causeOf(hdr, stored(picture, Mode::sdr8)).explanation,
              "The actual picture is the expected one clipped at about 203 nits.");
    EXPECT_EQ(causeOf(stored(picture, Mode::sdr8), hdr).id, "clipping");
    EXPECT_EQ(causeOf(hdr, stored(picture, Mode::sdr8, [](Rgb n) { return n * 1.3; })).id, "gain");

    const Grid<Rgb> wide = pictures(true).back();
    const Cause both = causeOf(stored(wide, Mode::scrgb), stored(wide, Mode::sdr8));
    EXPECT_EQ(both.id, "clipping");
    EXPECT_CONTAINS(both.explanation, "203 nits, and with negative Rec.709 values clipped");
}

TEST_P(Naming, Range) {
    expectNamed("limited-range", Mode::pq, inPq([](double s) { return (64 + 876 * s) / 1023; }),
                "black is grey");
    expectNamed("limited-range", Mode::sdr8, inRec709([](double v) {
                    return reference::lightOfSrgb((255 * reference::srgb(v) - 16) / 219);
                }),
                "crushes");
}

TEST_P(Naming, Rounding) {
    expectNamed("8-bit-rounding", Mode::pq,
                inPq([](double s) { return std::round(s * 255) / 255; }));
    expectNamed("8-bit-rounding", Mode::sdr10, inRec709([](double v) {
                    return reference::lightOfSrgb(std::round(reference::srgb(v) * 255) / 255);
                }));
    for (const Grid<Rgb>& picture : pictures(false)) {
        EXPECT_EQ(causeOf(stored(picture, Mode::scrgb), stored(picture, Mode::sdr8)).id,
                  "8-bit-rounding");
    }
}

TEST_P(Naming, FlipAndSwap) {
    expectNamed("red-blue-swapped", Mode::pq, [](Rgb n) { return Rgb(n.b, n.g, n.r); });
    expectNamed("red-blue-swapped", Mode::sdr8, [](Rgb n) {
        const Rgb rgb = kNarrow * n;
        return kWiden * Rgb(rgb.b, rgb.g, rgb.r);
    });
    for (Grid<Rgb>& picture : pictures(true)) {
        const Image right = stored(picture, Mode::pq);
        for (int y = 0; y < picture.height() / 2; ++y)
            std::ranges::swap_ranges(picture.row(y), picture.row(picture.height() - 1 - y));
        EXPECT_EQ(causeOf(right, stored(picture, Mode::pq)).id, "vertical-flip");
    }
}

TEST_P(Naming, AMistakeInTheExpectedPictureIsFoundToo) {
    const Grid<Rgb> picture = pictures(true).front();
    const Cause cause = causeOf(stored(picture, Mode::pq, [](Rgb n) { return glm::min(n, 300.0); }),
                                stored(picture, Mode::pq));
    EXPECT_CONTAINS(cause.explanation, "The expected picture is the actual one clipped");
}

TEST_P(Naming, UnrelatedPicturesAndOtherChangesHaveNoCause) {
    for (const Mode mode : {Mode::pq, Mode::sdr8}) {
        std::vector<Grid<Rgb>> all = pictures(mode == Mode::pq);
        const Grid<Rgb> dusk = all.front();
        all.emplace_back(dusk.size(), Rgb(0));
        all.emplace_back(dusk.size(), Rgb(40));
        for (size_t a = 0; a < 3; ++a) {
            for (size_t b = a + 1; b < all.size(); ++b) {
                EXPECT_EQ(causeOf(stored(all[a], mode), stored(all[b], mode)).explanation, "")
                    << a << " " << b;
            }
        }
        Grid<Rgb> patched = dusk;
        for (int y = 10; y < 16; ++y) std::fill_n(&patched.at(10, y), 6, Rgb(90));
        EXPECT_EQ(causeOf(stored(dusk, mode), stored(patched, mode)).explanation, "");
        for (const Change& change : {Change([](Rgb n) { return n * Rgb(1.15, 1, 0.8); }),
                                     Change([](Rgb n) { return n + 3.0; }),
                                     Change([](Rgb n) { return n / (1.0 + n / 300.0); })}) {
            EXPECT_EQ(causeOf(stored(dusk, mode), stored(dusk, mode, change)).explanation, "");
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Cause, Naming, testing::Bool(),
                         [](const auto& each) { return each.param ? "dithered" : "rounded"; });

TEST(Difference, MatchesADoublePrecisionCalculation) {
    std::mt19937 random(7);
    const auto level = [&] { return std::exp2(static_cast<float>(random() % 2400) / 100 - 18); };
    Image a{Grid<glm::vec3>({50, 40})};
    Image b{Grid<glm::vec3>({50, 40}), {kRec2020, 1}};
    std::vector<double> expected;
    for (size_t i = 0; i < 2000; ++i) {
        a.pixels.all()[i] = {level(), level(), level()};
        b.pixels.all()[i] = glm::vec3{level(), level(), level()} * 100.0f;
        expected.push_back(
            reference::deltaE(kWiden * Rgb(a.pixels.all()[i]) * 203.0, b.pixels.all()[i]));
    }
    const Difference d = measureDifference(a, b, 100);
    double sum = 0;
    for (size_t i = 0; i < expected.size(); ++i) {
        ASSERT_NEAR(d.deltaE.all()[i], expected[i], 0.06);
        sum += expected[i];
    }
    EXPECT_EQ(d.worstPixel.y * 50 + d.worstPixel.x,
              std::ranges::max_element(expected) - expected.begin());
    std::ranges::sort(expected);
    EXPECT_NEAR(d.mean, sum / 2000, 0.01);
    EXPECT_NEAR(d.p99, expected[1979], 0.06);
}

}  // namespace
}  // namespace hdrlab::test
