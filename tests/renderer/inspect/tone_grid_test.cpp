// The view of all tone mappers.
#include "tests/support/cpu_pipeline.hpp"

namespace hdrlab::test {
namespace {

using ToneGridTest = GpuTest;

TEST_F(ToneGridTest, EachTileIsThatMappersOwnPictureWithACaption) {
    const glm::vec3 color(6, 2, 0.5f);
    const Settings settings =
        with(plainSettings(Mode::pq), "all-tonemaps=on split=wipe mistake=pq-as-srgb");
    const glm::ivec2 size(900, 600);
    show(Grid<glm::vec3>({3, 2}, color));
    const Signal all = draw(settings, size);
    const ToneGrid grid({size}, 1.5f);
    for (const ToneMapperInfo& mapper : kToneMappers) {
        SCOPED_TRACE(mapper.name);
        const glm::ivec2 corner = grid.cornerOf(mapper.id);
        const glm::ivec2 middle = corner + grid.tile().size / 2;
        EXPECT_EQ(grid.mapperAt(middle), mapper.id);
        const PipelineSetup alone = setupWith(fmt::format("tonemap={}", mapper.name));
        EXPECT_LT(reference::deltaE(nitsAt(all, middle.x, middle.y), shownNits(color, alone)), 1.3);
        int inked = 0;
        for (int x = 0; x < grid.cellSize().x; ++x)
            inked +=
                nitsAt(all, corner.x + x, corner.y + grid.cellSize().y - grid.captionHeight() / 2)
                            .g > 20
                    ? 1
                    : 0;
        EXPECT_GT(inked, 4);
        EXPECT_LT(inked, grid.cellSize().x / 2);
    }
}

TEST_F(ToneGridTest, TheFirstFrameIsDrawnAndAZoomedTileShowsAsMuchAsTheWholeView) {
    Grid<glm::vec3> image({30, 20}, glm::vec3(1));
    image.at(15, 10) = glm::vec3(0);
    show(image);
    const Frame frame =
        frameOf(with(plainSettings(Mode::pq), "all-tonemaps=on zoom=30"), {900, 600});
    const Signal all = Renderer().encode(frame);
    const ToneGrid grid({{900, 600}}, 1.5f);
    const glm::ivec2 middle = grid.cornerOf(ToneMapper::none) + grid.tile().size / 2;
    EXPECT_EQ(all.valueAt(middle.x + 4, middle.y + 4).g, 0);
    EXPECT_EQ(all.valueAt(middle.x + 20, middle.y + 4).g, 594);
}

TEST(ToneGrid, FitsBesideThePanelAtAnyShape) {
    for (const glm::ivec2 size : {glm::ivec2(1280, 720), {700, 1400}, {3840, 400}}) {
        const ToneGrid grid({size, 368}, 1.5f);
        for (const ToneMapperInfo& mapper : kToneMappers) {
            const glm::ivec2 corner = grid.cornerOf(mapper.id);
            EXPECT_EQ(corner, glm::clamp(corner, glm::ivec2(368, 0), size - grid.cellSize()));
        }
        EXPECT_GT(grid.tile().size.x, 150);
        EXPECT_EQ(grid.mapperAt({10, 10}), std::nullopt);
    }
}

}  // namespace
}  // namespace hdrlab::test
