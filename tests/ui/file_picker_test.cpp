// What the file browser lists, and what Enter does.
#include "ui/browser/file_picker.hpp"

#include <gtest/gtest.h>

#include "renderer/support/file.hpp"
#include "tests/support/files.hpp"

namespace hdrlab::test {
namespace {

using ui::OpenAs;

class Picking : public testing::Test {
protected:
    void SetUp() override {
        for (const char* name : {"shot10.exr", "shot2.PNG", "look.cube", "mine.toml", "notes.txt",
                                 ".hidden.exr", "more/100%s##a.exr"})
            writeText(folder / name, "x");
        picker.goTo(folder.path());
    }

    // The selected row is in brackets.
    std::string listed() const {
        std::string text;
        int row = 0;
        for (const FolderEntry& entry : picker.rows())
            text += row++ == picker.selected() ? "[" + entry.name + "] " : entry.name + " ";
        return text;
    }

    void expectOpens(const std::string& name, OpenAs use) {
        const ui::FileToOpen file = picker.accept().value_or(ui::FileToOpen{"nothing"});
        EXPECT_EQ(std::filesystem::path(file.path), fullPath(folder / name));
        EXPECT_EQ(file.use, use) << name;
    }

    TempFolder folder;
    ui::FilePicker picker;
};

TEST_F(Picking, ListsWhatCanBeOpenedAndTypingNarrowsIt) {
    EXPECT_EQ(listed(), ".. [more] look.cube mine.toml shot2.PNG shot10.exr ");
    picker.type("SHOT");
    EXPECT_EQ(listed(), "[shot2.PNG] shot10.exr ");
    picker.select(7);
    expectOpens("shot10.exr", OpenAs::image);
    picker.type(".h");
    EXPECT_EQ(listed(), "[.hidden.exr] ");
    picker.type("notes.txt");
    expectOpens("notes.txt", OpenAs::image);
}

TEST_F(Picking, AFileIsTakenByItsExtensionUnlessAUseIsPicked) {
    picker.type("look");
    expectOpens("look.cube", OpenAs::lut);
    picker.type("mine");
    expectOpens("mine.toml", OpenAs::preset);
    picker.goTo(folder.path(), "shot2.PNG");
    picker.setUse(OpenAs::lut);
    EXPECT_EQ(listed(), ".. more look.cube [shot2.PNG] shot10.exr ");
    expectOpens("shot2.PNG", OpenAs::lut);
}

TEST_F(Picking, GoesIntoFoldersAndBackUp) {
    EXPECT_FALSE(picker.accept());
    EXPECT_EQ(listed(), ".. [100%s##a.exr] ");
    for (const char* up : {"..", "../"}) {
        picker.goTo(folder / "more");
        picker.type(up);
        EXPECT_FALSE(picker.accept());
        EXPECT_EQ(picker.folder(), fullPath(folder.path())) << up;
        EXPECT_EQ(picker.typed(), "");
    }
    writeText(folder / "above/x", "x");
    picker.goTo(folder / "more");
    picker.select(0);
    EXPECT_FALSE(picker.accept());
    EXPECT_CONTAINS(listed(), ".. above [more] ");
}

TEST_F(Picking, TakesATypedPathAndNamesOneThatIsWrong) {
    picker.type("more/1");
    expectOpens("more/100%s##a.exr", OpenAs::image);
    picker.goTo(drives().at(0));
    EXPECT_FALSE(contains(listed(), ".. ")) << "there is nothing above it";
    picker.type('"' + fullPath(folder / "look.cube").string() + '"');
    expectOpens("look.cube", OpenAs::lut);

    picker.type(fullPath(folder / "absent.exr").string());
    EXPECT_FALSE(picker.accept());
    EXPECT_CONTAINS(picker.error(), "absent.exr: cannot open: ");
    picker.type(fullPath(folder / "absent/a").string());
    EXPECT_CONTAINS(picker.error(), "absent: cannot list: ");
}

TEST_F(Picking, KnowsHomeAndTheDrives) {
    if (homeFolder().empty()) GTEST_SKIP() << "this user has no home";
    picker.type("~/");
    EXPECT_EQ(picker.folder() / "", homeFolder() / "");
    EXPECT_EQ(ui::places().front().folder, homeFolder());
    EXPECT_EQ(ui::places().back().folder, drives().back());
}

}  // namespace
}  // namespace hdrlab::test
