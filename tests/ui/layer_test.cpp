// Text of the user's, drawn in the UI's layer.
#include "ui/layer.hpp"

#include "tests/support/gpu.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::test {
namespace {

class UiLayer : public GpuTest {
protected:
    std::vector<float> pictureOf(std::string_view text) {
        constexpr glm::ivec2 kSize{48, 40};
        const auto widgets = [&] {
            ui::beginOverlay("text", {0, 0}, {0, 0}, kSize.x);
            ui::paragraph(text);
            ImGui::End();
        };
        // ImGui sizes a window in one frame, and shows it in the next.
        layer.draw(kSize, 1, widgets);
        const gl::Texture* drawn = layer.draw(kSize, 1, widgets);
        EXPECT_FALSE(layer.lacksLetters());
        std::vector<float> greens(static_cast<size_t>(kSize.x) * kSize.y);
        for (int at = 0; drawn != nullptr && at < kSize.x * kSize.y; ++at)
            greens[at] = gl::readTexel(*drawn, {at % kSize.x, at / kSize.x}).g;
        return greens;
    }

    // A letter that no font has shows as a stand-in, which is the same for all of them.
    void expectToldApart(std::string_view one, std::string_view other) {
        const std::vector<float> first = pictureOf(one);
        EXPECT_NE(pictureOf(other), first);
        EXPECT_EQ(pictureOf(one), first);
    }

    ui::Layer layer{nullptr};
};

TEST_F(UiLayer, DrawsVietnameseAndSurvivesWhatNoFontHas) {
    expectToldApart("ế", "ộ");
    const std::vector<float> plain = pictureOf("a");
    for (const char* text : {"\xcd\xb8", "\xef\xb7\x90", "😀", "\xff\xe6"}) pictureOf(text);
    EXPECT_EQ(pictureOf("a"), plain);
}

TEST_F(UiLayer, DrawsJapaneseFromAnotherFont) {
    const auto isThere = [](const FontFace& face) {
        return face.file != systemFonts().regular && std::filesystem::exists(face.file);
    };
    if (std::ranges::none_of(fallbackFontsFor(U'夕'), isThere))
        GTEST_SKIP() << "no font here has Japanese";
    expectToldApart("夕", "け");
}

}  // namespace
}  // namespace hdrlab::test
