// The virtual display against the compositors that it imitates. `scripts/test --newest` has them.
#include "renderer/capture/desktops.hpp"
#include "renderer/support/text.hpp"
#include "tests/renderer/capture/breaches.hpp"
#include "tests/renderer/output/present/hdr_desktop.hpp"
#include "tests/support/compositor.hpp"

namespace hdrlab::test {
namespace {

class VirtualDisplayAgainst : public VirtualDisplay,
                              public testing::WithParamInterface<std::string> {
protected:
    void SetUp() override {
        if (std::getenv("HDRLAB_HDR_OUTPUTS") == nullptr)
            GTEST_SKIP() << "run scripts/test --newest";
    }

    static std::set<std::string> offersIn(const std::string& events) {
        std::set<std::string> offers;
        for (const std::string_view line : splitLines(events)) {
            // The real ones take ICC profiles too.
            if (line.starts_with("supported_") && line != "supported_feature 0")
                offers.emplace(line);
        }
        return offers;
    }

    const std::string name = GetParam();
};

TEST_P(VirtualDisplayAgainst, ItOffersTheSameAndNamesTheBreachesThatDisconnect) {
    std::optional<HdrDesktop> hdr;
    std::optional<Compositor> kwin;
    if (name == "kwin") {
        kwin.emplace(Words{"kwin_wayland", "--virtual", "--no-lockscreen", "--socket", "test"});
    } else {
        hdr.emplace(name, glm::ivec2(640, 360), 203);
    }
    const Words real = kwin ? kwin->environment() : hdr->environment();
    EXPECT_EQ(offersIn(captureSteps({"print-events"}, {"--desktop", name}).err),
              offersIn(runTool(clientCommand({"print-events"}), real)));

    std::vector<Words> cases{kRec2020Pq + kDescribe,
                             {"scrgb"},
                             kRec709Linear + Words{"params.set_luminances=0,80,203", "describe"}};
    for (const Breach& breach : everyBreach()) cases.push_back(breach.steps);
    for (const Words& steps : cases) {
        bool isNamed = false;
        const Captured modelled = captureSteps(steps, {"--desktop", name});
        for (const Json& finding : modelled.json["findings"])
            isNamed |= contains(finding["disconnects"].dump(), name);
        EXPECT_EQ(isNamed, run(clientCommand(steps + Words{"sync"}), real).status == 99)
            << testing::PrintToString(steps);
    }
}

INSTANTIATE_TEST_SUITE_P(Newest, VirtualDisplayAgainst, testing::Values("weston", "mutter", "kwin"),
                         [](const auto& each) { return each.param; });

using VirtualDisplayBeside = VirtualDisplayAgainst;

TEST_P(VirtualDisplayBeside, ItsLightIsWithinOne8BitPqCode) {
    constexpr glm::ivec2 kMonitor{640, 360};
    // Greys and pale colours in two rows, which no gamut clips, and which show any turn or flip.
    const auto card = [](glm::ivec2 size, float top) {
        std::vector<uint64_t> cells;
        for (const glm::vec3 rgb : {glm::vec3(0.15f),
                                    glm::vec3(0.3f),
                                    glm::vec3(0.5f),
                                    glm::vec3(1),
                                    {0.9f, 0.6f, 0.5f},
                                    {0.5f, 0.8f, 0.6f},
                                    {0.4f, 0.5f, 0.7f},
                                    glm::vec3(0.75f)}) {
            const glm::uvec3 codes = glm::round(rgb * top * 1023.0f);
            cells.push_back(tenBit(codes.r, codes.g, codes.b));
        }
        return drawStep("XB30", size, cells, 4);
    };
    const auto named = [](int transfer, int primaries, const Words& more = {}) {
        return Words{fmt::format("params.set_tf_named={}", transfer),
                     fmt::format("params.set_primaries_named={}", primaries)} +
               more + kDescribe;
    };
    const Words full = card(kMonitor, 1);
    std::vector<Words> cases{
        full,
        named(11, 6) + card(kMonitor, 0.7f),
        named(11, 9, {"params.set_luminances=0,1000,300"}) + card(kMonitor, 0.7f),
        named(2, 6, {"params.set_luminances=0,600,200"}) + full,
        named(5, 1) + full,
        named(5, 1, {"params.set_luminances=0,500,203"}) + full,
        Words{"params.set_tf_power=26000",
              "params.set_primaries=700000,300000,200000,700000,140000,50000,312700,329000",
              "describe"} +
            full,
        Words{"surface.set_buffer_scale=2"} + card(2 * kMonitor, 0.9f),
        Words{"viewport.set_source=40960,0,81920,92160", "viewport.set_destination=640,360"} +
            full};
    const capture::Desktop& model =
        *std::ranges::find(capture::desktops(), name, &capture::Desktop::name);
    for (const int64_t primaries : model.primaries)
        cases.push_back(named(2, static_cast<int>(primaries)) + full);
    for (const int64_t transfer : model.transfers)
        cases.push_back(named(static_cast<int>(transfer), 1) + card(kMonitor, 0.65f));
    for (int transform = 1; transform < 8; ++transform) {
        cases.push_back(
            Words{fmt::format("surface.set_buffer_transform={}", transform)} +
            card(transform % 2 == 0 ? kMonitor : glm::ivec2(kMonitor.y, kMonitor.x), 1));
    }

    for (const int white : {203, 300}) {
        const HdrDesktop desktop(name, kMonitor, white);
        double worstOfAll = 0;
        for (const Words& steps : cases) {
            const Captured ours =
                shown(steps, {"--desktop", name, "--paper-white", std::to_string(white)});
            const Process client(
                clientCommand(Words{"toplevel.set_fullscreen"} + steps + Words{"idle"}),
                desktop.environment());
            double worst = 0;

            // It looks until the window has come, and on Mutter has faded in.
            waitUntil([&] {
                const Grid<glm::vec3> screen = desktop.grab();
                worst = 0;

                for (int i = 0; i < 16; ++i) {
                    const glm::ivec2 p =
                        kMonitor * glm::ivec2(2 * (i % 4) + 1, 2 * (i / 4) + 1) / 8;
                    const glm::vec3 nits = glm::max(ours.nitsAt(p.x, p.y), 0.0f);
                    for (int c = 0; c < 3; ++c)
                        worst = std::max(
                            worst, std::abs(screen.at(p.x, p.y)[c] - desktop.codeOf(nits[c])));
                }
                return worst <= 1;
            });
            ASSERT_LE(worst, 1) << white << testing::PrintToString(steps);
            worstOfAll = std::max(worstOfAll, worst);
        }
        std::printf("%zu cases with white at %d nits are within %.2f codes\n", cases.size(), white,
                    worstOfAll);
    }
}

INSTANTIATE_TEST_SUITE_P(Newest, VirtualDisplayBeside, testing::Values("weston", "mutter"),
                         [](const auto& each) { return each.param; });

}  // namespace
}  // namespace hdrlab::test
