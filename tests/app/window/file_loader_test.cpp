// Stepping through a folder, and reading files again when they change.
#include "app/window/file_loader.hpp"

#include "app/state/edit_rules.hpp"
#include "app/window/neighbours.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

class Loading : public GpuTest {
protected:
    std::string writeGrey(const std::string& name, float level, glm::ivec2 size = {4, 4}) {
        writeExr(folder / name, Grid<glm::vec3>(size, glm::vec3(level)));
        return folder / name;
    }

    FileLoader& start(const Settings& first = {}) {
        state.impose(overridesOf(first, kAllGroups));
        return loader.emplace(loadFiles(filePathsOf(settings)), settings, [] {});
    }

    bool updateUntil(const std::function<bool(const LoadedFiles&)>& condition) {
        return waitUntil([&] {
            loader->update(state, notices);
            return condition(loader->files());
        });
    }

    bool settle() {
        return updateUntil(
            [&](const LoadedFiles& now) { return now.paths == filePathsOf(settings); });
    }

    // The level of the image that it comes to.
    float step(bool backward = false) {
        loader->stepImage(state, backward, notices);
        settle();
        return levelOf(loader->files().picture);
    }

    static float levelOf(const std::shared_ptr<const Picture>& picture) {
        return picture->image.pixels.at(0, 0).g;
    }
    bool says(std::string_view part) const {
        return std::ranges::any_of(notices.texts(),
                                   [&](const auto& text) { return contains(text, part); });
    }

    TempFolder folder;
    LayeredSettings state;
    const Settings& settings = state.get();
    ui::Notices notices;
    std::optional<FileLoader> loader;
};

TEST_F(Loading, StepsInNaturalOrderPastABadFileAndKeepsTheViewAtTheSameSize) {
    const Settings first = with(showing(writeGrey("f2.exr", 2)), "zoom=8 pan-x=1");
    writeText(folder / "f9.exr", "not an image");
    writeText(folder / "f9.txt", "not named as one");
    writeGrey("f1.exr", 1);
    writeGrey("f10.exr", 10);
    writeGrey("f11.exr", 11, {8, 4});
    start(first);
    EXPECT_EQ(step(), 10);
    EXPECT_TRUE(says("Skipped " + folder / "f9.exr: not an image"));
    EXPECT_EQ(step(true), 2);
    EXPECT_EQ(settings, first);
    EXPECT_EQ(step(true), 1);
    EXPECT_EQ(step(true), 11) << "it goes round";
    EXPECT_EQ(settings, showing(folder / "f11.exr"));
    state.undo();
    EXPECT_EQ(settings, with(showing(folder / "f1.exr"), "zoom=8 pan-x=1")) << "it was one step";

    std::filesystem::remove(folder / "f10.exr");
    EXPECT_EQ(
        neighboursOf(folder / "f10.exr", false),
        (std::deque{folder / "f11.exr", folder / "f1.exr", folder / "f2.exr", folder / "f9.exr"}));
}

TEST_F(Loading, AnEditDuringAStepPastABadFileIsUndoneAlone) {
    writeText(folder / "b.exr", "not an image");
    writeGrey("c.exr", 3);
    start(showing(writeGrey("a.exr", 1))).stepImage(state, false, notices);
    state.edit(Overrides::parse("exposure=1"));
    ASSERT_TRUE(settle());
    for (const char* name : {"c.exr", "a.exr"}) {
        state.undo();
        EXPECT_EQ(settings, showing(folder / name));
    }
}

TEST_F(Loading, StepsLeaveNoPileOfNotesAndPushOutNoWarning) {
    for (const char* name : {"a.exr", "b.exr", "c.exr"}) writeGrey(name, 1);
    start(showing(folder / "a.exr"));
    step();
    EXPECT_TRUE(says("b.exr"));
    step();
    EXPECT_TRUE(says("c.exr"));
    EXPECT_FALSE(says("b.exr"));

    notices.warn("The disk is full.");
    for (int count = 0; count < 10; ++count) notices.inform(std::to_string(count));
    EXPECT_EQ(notices.texts(), (Words{"The disk is full.", "7", "8", "9"}));
}

TEST_F(Loading, AFileThatFailsIsTakenBackAndOtherEditsStay) {
    const Settings first = with(showing(writeGrey("a.exr", 1)), "zoom=8");
    start(first);
    for (const char* name : {"image", "lut", "versus-image"}) {
        state.edit(withConsequences({{rowNamed(name), folder / "missing"}}, settings, Mode::pq));
        state.edit(Overrides::parse("exposure=1"));
        EXPECT_TRUE(settle());
        EXPECT_EQ(settings, with(first, "exposure=1")) << name;
        state.undo();
        EXPECT_FALSE(state.canUndo()) << name;
        EXPECT_TRUE(state.own().empty()) << name;
    }
}

TEST_F(Loading, TheLutThatStaysKeepsItsSpaceWhenAPresetNamesAMissingOne) {
    start(with({}, "lut=bleach lut-space=srgb"));
    state.edit(defaultsOf(std::array{Group::look}) +
               Overrides{{&Settings::lut, folder / "moved.cube"}, {&Settings::contrast, 2}});
    ASSERT_TRUE(settle());
    EXPECT_EQ(settings, with({}, "lut=bleach lut-space=srgb contrast=2"));
}

TEST_F(Loading, AnImageThatWentDuringALessonCostsNoOtherSetting) {
    start(showing(writeGrey("a.exr", 1)));
    state.edit(Overrides::parse("lut=bleach"));
    state.setGuide(defaultsOf(kPictureGroups) + Overrides::parse("split=wipe versus=tonemap=none"));
    ASSERT_TRUE(settle());
    std::filesystem::remove(folder / "a.exr");
    state.setGuide({});
    ASSERT_TRUE(settle());
    EXPECT_EQ(settings, with({}, "lut=bleach"));
    EXPECT_EQ(state.own(), Overrides::parse("lut=bleach"));
}

TEST_F(Loading, AnErrorGoesWhenItsFileOpensAfterAll) {
    start();
    state.edit({{&Settings::image, folder / "late.exr"}});
    ASSERT_TRUE(updateUntil([&](const auto&) { return says("What was open before stays."); }));
    state.edit({{&Settings::image, writeGrey("late.exr", 1)}});
    ASSERT_TRUE(updateUntil([](const LoadedFiles& now) { return now.picture != nullptr; }));
    EXPECT_FALSE(says("cannot read"));
}

TEST_F(Loading, SaysThatALutHasArrived) {
    start();
    state.edit({{&Settings::lut, caseFile("resolve-video-range.cube")}});
    EXPECT_TRUE(updateUntil([&](const auto&) { return says("range.cube as the LUT."); }));
}

TEST_F(Loading, ALutImageIsReadAgainWhenItsLayoutIsSet) {
    start();
    state.edit({{&Settings::lut, caseFile("lut-atlas.png")}});
    ASSERT_TRUE(settle());
    EXPECT_TRUE(says("strip 1 of 3"));
    const std::vector<hdrlab::Rgb> first = loader->files().lut->rows;
    state.edit(Overrides::parse("lut-index=2"));
    ASSERT_TRUE(settle());
    EXPECT_NE(loader->files().lut->rows, first);
    EXPECT_TRUE(says("strip 2 of 3") && !says("strip 1 of 3"));

    state.edit(Overrides::parse("lut-index=4"));
    ASSERT_TRUE(settle());
    EXPECT_TRUE(says("there is no LUT number 4"));
    EXPECT_EQ(settings.lutIndex, 2);
}

TEST_F(Loading, AStepKeepsALayerWhereThereIsOneAndStaysPutIfNothingOpens) {
    for (const char* name : {"a.exr", "b.exr"})
        std::filesystem::copy_file(caseFile("layers-image.exr"), folder / name);
    writeGrey("c.exr", 3);
    start(with(showing(folder / "a.exr"), "layer=AO"));
    step();
    EXPECT_EQ(settings, with(showing(folder / "b.exr"), "layer=AO"));
    EXPECT_EQ(step(), 3);
    EXPECT_EQ(settings.layer, "");

    for (const char* name : {"a.exr", "b.exr"}) writeText(folder / name, "spoilt");
    EXPECT_EQ(step(), 3);
    EXPECT_EQ(settings.image, folder / "c.exr");
}

TEST_F(Loading, AHalfWrittenOrDeletedFileLeavesTheLastGoodPictureUntilItIsWhole) {
    const std::string whole = readText(writeGrey("next.exr", 2));
    start(with(showing(writeGrey("a.exr", 1)), "zoom=8"));
    writeText(settings.image, whole.substr(0, whole.size() / 2));
    EXPECT_TRUE(updateUntil([&](const auto&) { return says("Its last good version stays."); }));
    std::filesystem::remove(settings.image);
    EXPECT_TRUE(updateUntil([&](const auto&) { return says("a.exr: cannot read"); }));
    EXPECT_EQ(levelOf(loader->files().picture), 1);
    EXPECT_FALSE(waitUntil([&] { return loader->update(state, notices); }, 0.7))
        << "it is not tried again until it changes";

    state.edit({{&Settings::lut, "bleach"}});
    EXPECT_TRUE(updateUntil([](const LoadedFiles& now) { return now.lut != nullptr; }));
    std::filesystem::rename(folder / "next.exr", settings.image);
    EXPECT_TRUE(updateUntil([](const LoadedFiles& now) { return levelOf(now.picture) == 2; }));
    EXPECT_EQ(notices.texts(), Words{"Read " + settings.image + " again."});
    EXPECT_EQ(settings.zoom, 8);
}

TEST_F(Loading, TheLutAndSideBAreReadAgainTooAndReachThePicture) {
    const auto writeLut = [&](const std::string& row) {
        writeText(folder / "look.cube", "LUT_1D_SIZE 2\n" + row + row);
    };
    writeLut("0.2 0.2 0.2\n");
    Settings first = with(plainSettings(Mode::sdr8), "lut-space=srgb split=wipe");
    first.image = writeGrey("a.exr", 1);
    first.versusImage = writeGrey("b.exr", 1);
    first.lut = folder / "look.cube";
    files = start(first).files();
    EXPECT_EQ(draw(settings, {4, 4}).valueAt(0, 0).g, 51);

    writeLut("0.60 0.60 0.60\n");
    writeGrey("b.exr", 0, {2, 2});
    EXPECT_TRUE(updateUntil([&](const LoadedFiles& now) {
        return now.lut != files.lut && levelOf(now.versusPicture) == 0;
    }));
    EXPECT_EQ(loader->files().picture, files.picture) << "it has not changed";
    files = loader->files();
    const Signal shown = draw(settings, {4, 4});
    EXPECT_EQ(shown.valueAt(0, 0).g, 153);
    EXPECT_EQ(shown.valueAt(3, 0).g, 0);
}

TEST(FileWatch, WaitsUntilAFileIsLeftAloneButNotForEver) {
    const TempFolder folder;
    const std::string path = folder / "growing";
    const FileStamps stamps{{path, stampOf(path)}};
    ChangeFinder finder;
    const auto look = [&] { return finder.look(stamps); };
    EXPECT_FALSE(look());
    for (size_t length = 1; length <= 9; ++length) {
        writeText(path, std::string(length, 'x'));
        EXPECT_EQ(look().has_value(), length == 9) << length;
    }
    EXPECT_FALSE(look());
    EXPECT_EQ(look(), path);
}

}  // namespace
}  // namespace hdrlab::test
