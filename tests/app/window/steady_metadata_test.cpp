#include "app/window/steady_metadata.hpp"

#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using namespace std::chrono_literals;

class Metadata : public GpuTest {
protected:
    FrameMetadata after(std::chrono::milliseconds wait, const Settings& settings,
                        glm::ivec2 size = {8, 8}) {
        time += wait;
        return metadata.update(renderer, frameOf(settings, size), Mode::pq, false, time);
    }

    FrameMetadata atRest(const Settings& settings) {
        after(16ms, settings);
        return after(1s, settings);
    }

    SteadyMetadata metadata;
    SteadyMetadata::Clock::time_point time;
};

TEST_F(Metadata, FollowsALutOrAnImageThatArrivesAfterItsSetting) {
    const TempFolder folder;
    writeText(folder / "half.cube", "LUT_1D_SIZE 2\n0 0 0\n0.5 0.5 0.5\n");
    Settings settings =
        with(plainSettings(Mode::pq), "tonemap=none paper-white=200 lut-space=srgb");
    settings.lut = folder / "half.cube";
    show(Grid<glm::vec3>({8, 8}, glm::vec3(1)));
    EXPECT_NEAR(atRest(settings).levels->maxCll, 200, 1);

    files.lut = loadFiles({.lut = settings.lut}).lut;
    EXPECT_NEAR(atRest(settings).levels->maxCll, 200 * reference::lightOfSrgb(0.5), 1);

    show(Grid<glm::vec3>({8, 8}, glm::vec3(0)));
    EXPECT_NEAR(atRest(settings).levels->maxCll, 0, 1);
}

TEST_F(Metadata, WhileAControlIsHeldItMakesRoomOnceAndOtherwiseStays) {
    const Settings start = with(plainSettings(Mode::pq), "peak-nits=400");
    show(Grid<glm::vec3>({8, 8}, glm::vec3(1)));
    FrameMetadata expected = atRest(start);
    expected.brightestNits = 10000;
    for (const char* change : {"peak-nits=500", "peak-nits=500", "peak-nits=900"})
        EXPECT_EQ(
            metadata.update(renderer, frameOf(with(start, change), {8, 8}), Mode::pq, true, time),
            expected);
    EXPECT_EQ(atRest(with(start, "peak-nits=900")).brightestNits, 900);
}

TEST_F(Metadata, ADragThatEndsWhereItBeganGivesTheRoomBack) {
    const Settings start = with(plainSettings(Mode::pq), "peak-nits=400");
    show(Grid<glm::vec3>({8, 8}, glm::vec3(1)));
    const FrameMetadata before = atRest(start);
    metadata.update(renderer, frameOf(with(start, "peak-nits=500"), {8, 8}), Mode::pq, true, time);
    EXPECT_EQ(atRest(start), before);
}

// The compositor holds the pointer during a resize, and each step is drawn several times.
TEST_F(Metadata, StaysUntilAResizeHasEnded) {
    const Settings settings = with(plainSettings(Mode::pq), "tonemap=none paper-white=200");
    show(Grid<glm::vec3>({8, 8}, glm::vec3(1)));
    const FrameMetadata before = atRest(settings);
    for (int frame = 0; frame < 24; ++frame)
        EXPECT_EQ(after(16ms, settings, {9 + frame / 3, 8}), before);
    EXPECT_NEAR(after(1s, settings, {16, 8}).levels->maxFall, 100, 1);
}

TEST_F(Metadata, AHigherPeakThatIsNotDraggedIsDeclaredAtOnce) {
    const Settings start = with(plainSettings(Mode::pq), "peak-nits=400");
    show(Grid<glm::vec3>({8, 8}, glm::vec3(1)));
    atRest(start);
    EXPECT_EQ(after(16ms, with(start, "peak-nits=900")).brightestNits, 900);
}

}  // namespace
}  // namespace hdrlab::test
