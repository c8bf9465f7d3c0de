// Listing folders, and telling that a file has changed.
#include "renderer/support/folder.hpp"

#include <gtest/gtest.h>

#include "renderer/support/file.hpp"
#include "tests/support/files.hpp"

namespace hdrlab::test {
namespace {

TEST(Folder, NaturalOrderTakesNumbersByValueAndLettersInAnyCase) {
    const std::vector<std::string> names{"1.exr",
                                         "a.exr",
                                         "a01.exr",
                                         "a1.exr",
                                         "A2.exr",
                                         "a2.exr",
                                         "a2b3.exr",
                                         "a2b10.exr",
                                         "a10.exr",
                                         "a99999999999999999999.exr",
                                         "a100000000000000000000.exr",
                                         "B.exr",
                                         "é.exr"};
    for (size_t i = 0; i < names.size(); ++i) {
        for (size_t j = 0; j < names.size(); ++j)
            EXPECT_EQ(comesBefore(names[i], names[j]), i < j) << names[i] << " " << names[j];
    }
}

TEST(Folder, AListHasFoldersFirstAndAMissingFolderIsNamed) {
    const TempFolder folder;
    for (const char* name : {"é10", "é9", "z/inside", ".dot"}) writeText(folder / name, "four");
    std::string listed;
    for (const FolderEntry& entry : listFolder(folder.path())) {
        listed += entry.name + (entry.isHidden ? " hidden" : "") +
                  (entry.isFolder ? "/" : " " + std::to_string(entry.bytes)) + ", ";
    }
    EXPECT_EQ(listed, "z/, .dot hidden 4, é9 4, é10 4, ");
    EXPECT_CONTAINS(inputErrorOf([&] { listFolder(folder / "none"); }), "none: cannot list: ");
    EXPECT_TRUE(std::filesystem::is_directory(drives().at(0)));
}

TEST(Folder, AStampChangesWhenTheFileIsWrittenReplacedOrDeleted) {
    const TempFolder folder;
    const std::string path = folder / "file";
    writeText(path, "one");
    FileStamp last = stampOf(path);
    const auto hasChanged = [&] {
        const FileStamp before = last;
        last = stampOf(path);
        return last != before;
    };
    readFile(path, 9);
    EXPECT_FALSE(hasChanged());
    writeText(path, "three");
    EXPECT_TRUE(hasChanged());
    writeFile(path, asBytes("seven"));
    EXPECT_TRUE(hasChanged());
    std::filesystem::remove(path);
    EXPECT_TRUE(hasChanged());
    EXPECT_FALSE(hasChanged());
}

}  // namespace
}  // namespace hdrlab::test
