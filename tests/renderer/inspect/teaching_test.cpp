// The pixel trace and the mistakes.
#include <fmt/core.h>

#include "renderer/image/compare/cause.hpp"
#include "renderer/image/compare/regions.hpp"
#include "renderer/image/write.hpp"
#include "renderer/inspect/pixel_trace.hpp"
#include "renderer/settings/mistakes.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/shaders.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class Teaching : public GpuTest {
protected:
    // Every tone mapper, with the modes and the rest of the pipeline varied along the way.
    std::vector<Settings> variedSettings() {
        files = loadFiles({.lut = "teal-orange"});
        constexpr std::array kChanges{
            "", "mode=scrgb exposure=0.7 gamut=p3 tonemap-mode=luminance gamut-map=hue",
            "mode=sdr10 contrast=1.3 saturation=0.8 gamma=1.1 tonemap-mode=max-rgb",
            "lut=teal-orange tonemap-scale=stretch peak-nits=600 gamut=p3 gamut-map=perceptual",
            "mode=sdr8 sdr-transfer=gamma22"};
        std::vector<Settings> all;
        for (const ToneMapperInfo& mapper : kToneMappers) {
            for (size_t i = 0; i < 2; ++i) {
                all.push_back(with(plainSettings(Mode::pq),
                                   fmt::format("tonemap={} {}", mapper.name,
                                               kChanges[all.size() % kChanges.size()])));
            }
        }
        return all;
    }

    Image imageOf(const std::string& changes) {
        return decodeImage(encodeSignal(draw(with({}, "mode=pq " + changes), {192, 108})));
    }

    static constexpr std::array<glm::vec3, 4> kColors{
        {{0.25, 0.25, 0.25}, {0.75, 0.25, 0.125}, {8, 2, 0.5}, {-0.25, 1, -0.0625}}};
};

TEST_F(Teaching, TheTraceIsWhatTheGpuStores) {
    for (const Settings& settings : variedSettings()) {
        for (const glm::vec3 color : kColors) {
            const glm::vec3 stored = valueOf(color, settings);
            const Frame frame = frameOf(settings, {1, 1});
            const Renderer::PixelValues read = renderer.readPixel(frame, surface, {0, 0});
            const PixelTrace trace = tracePixel(read.source, frame.a.setup);
            EXPECT_EQ(read.backbuffer, stored);
            // A value on the edge between two codes may round either way.
            EXPECT_TRUE(isNear(trace.encoded, stored, settings.mode == Mode::scrgb ? 0.02 : 1))
                << infoOf(frame.a.setup.options.toneMapper).name;
            for (const TraceStep& step : trace.steps) {
                for (const std::string& file : step.files)
                    EXPECT_CONTAINS(shaderFile(file), "return");
            }
        }
    }
}

TEST(Probe, PrintsTheWorkedValues) {
    const Json json =
        Json::parse(runTool(hdrlabCommand({"probe", "-0.587641", "1.1329", "-0.100579", "--tonemap",
                                           "none", "--gamut", "rec709", "--json"})));
    EXPECT_EQ(json["pq_code"], (Json{491, 598, 366}));
    EXPECT_NEAR(json["scrgb"][1], 2.875, 0.001);
    EXPECT_EQ(json["stages"][0]["rgb"][0], -0.587641);
    EXPECT_EQ(json["stages"][4]["unit"], "nits");
    EXPECT_EQ(runHdrlab({"probe", "1", "nan", "1"}).status, 2);
}

TEST_F(Teaching, EachStageCanBeBypassedOrShown) {
    const auto code = [&](const char* changes) {
        return valueOf(glm::vec3(0.5f), with(plainSettings(Mode::pq),
                                             std::string("exposure=1 tonemap=reinhard ") + changes))
            .g;
    };
    const auto pq = [](double nits) { return std::round(1023 * reference::pq(nits)); };
    EXPECT_EQ(code(""), 574);
    EXPECT_EQ(code("skip-tonemap=on"), 594);
    EXPECT_EQ(code("show-stage=grade"), 594);
    EXPECT_EQ(code("show-stage=source"), pq(101.5));
    EXPECT_EQ(code("skip-grade=on skip-tonemap=on"), pq(101.5));
    EXPECT_EQ(code("skip-nits=on skip-tonemap=on"), pq(80));
    EXPECT_EQ(code("skip-encoding=on skip-tonemap=on"), std::round(0.203 * 1023));
    EXPECT_EQ(code("show-stage=signal skip-tonemap=on"),
              pq(203 * reference::lightOfSrgb(reference::pq(203))));
    EXPECT_LT(
        valueOf(kRec2020Green, with(plainSettings(Mode::scrgb), "gamut=rec709 skip-gamut=on")).r,
        -1);
}

TEST_F(Teaching, EveryMistakeShowsAndCompareNamesThoseThatItKnows) {
    const std::map<std::string_view, std::string> causes{{"pq-as-srgb", "pq-as-srgb"},
                                                         {"srgb-as-linear", "transfer-doubled"},
                                                         {"no-rec2020", "primaries-not-converted"},
                                                         {"scrgb-white", "gain"},
                                                         {"clip-negatives", "negatives-clipped"},
                                                         {"no-tonemap", "clipping"},
                                                         {"gamma22", "srgb-vs-gamma22"},
                                                         {"pq-8bit", "8-bit-rounding"}};
    for (const MistakeInfo& mistake : std::span(kMistakes).subspan(1)) {
        // Clipping can only be told from a picture that no tone mapper has bent.
        const std::string common = mistake.name == "no-tonemap"
                                       ? "hud=off tonemap=none peak-nits=4000"
                                       : (mistake.name.starts_with("ui-") ? "hud=on" : "");
        const Image right = imageOf(common);
        const Image wrong = imageOf(fmt::format("{} mistake={}", common, mistake.name));
        const Difference difference = measureDifference(right, wrong, 3);
        EXPECT_GT(difference.pixelsOverLimit, 30U) << mistake.name;
        if (!causes.contains(mistake.name)) continue;
        EXPECT_EQ(findCause(right, wrong, marksOver(difference.deltaE, 3)).value_or(Cause{}).id,
                  causes.at(mistake.name))
            << mistake.name;
    }
}

}  // namespace
}  // namespace hdrlab::test
