// `hdrlab compare` passes nothing in a folder unseen, and writes only where it is meant to.
#include <sys/stat.h>

#include <fmt/core.h>

#include "tests/app/cli/compare_fixture.hpp"

namespace hdrlab::test {
namespace {

class CompareFolders : public CompareTest {
protected:
    void link(const std::string& name, const std::string& target) {
        std::filesystem::create_directories(std::filesystem::path(folder / name).parent_path());
        std::filesystem::create_symlink(target, folder / name);
    }

    Words folders{folder / "a", folder / "b"};
};

TEST_F(CompareFolders, EveryPictureIsComparedOrIsAnErrorAndTheRestAreListed) {
    for (const std::string side : {"a", "b"}) {
        const bool isActual = side == "b";
        writeText(folder / (side + "/shot.tga"),
                  std::string("\0\0\2\0\0\0\0\0\0\0\0\0\1\0\1\0\x18\0", 18) +
                      std::string(3, isActual ? '\xff' : '\0'));
        for (const char* name : {"/.hidden.exr", "/.cache/deep.exr", "/nameless",
                                 "-elsewhere/far.exr", "/.git/lfs/old.exr"})
            image(side + name, isActual ? 2 : 1);
        link(side + "/linked", "../" + side + "-elsewhere");
        image(side + "/same.exr");
        for (const char* name : {"/shot.pam", "/shot.sgi", "/shot.raw", "/notes.txt"})
            writeText(folder / (side + name), "1234");
        writeText(folder / (side + "/._same.exr"), std::string("\0\5\x16\7\0\2", 6));
    }
    writeText(folder / "a/notes.txt", "Pfizer starts as a PFM file does.");
    image("a/emptied");
    writeText(folder / "b/emptied", "");
    image("b/maps/same.exr.diff.png");
    image("b/unrelated.diff.png");
    mkfifo((folder / "b/pipe").c_str(), 0600);

    const Outcome outcome = compare(folders + Words{"--junit", folder / "junit.xml"});
    EXPECT_EQ(outcome.status, 2);
    for (const std::string name :
         {"shot.tga", ".hidden.exr", ".cache/deep.exr", "nameless", "linked/far.exr"})
        EXPECT_CONTAINS(outcome.out, "FAIL " + name + ": 1 pixel(s)");
    for (const char* part :
         {"FAIL shot.pam", "FAIL shot.sgi", "FAIL shot.raw", "emptied: the file is empty",
          "FAIL unrelated.diff.png: missing", "PASS same.exr",
          "SKIP notes.txt: it is not a picture", "1 of 11 match"})
        EXPECT_CONTAINS(outcome.out, part);

    Words skipped;
    for (const Json json = jsonOf(folders); const Json& each : json["skipped"])
        skipped.push_back(each["name"]);
    EXPECT_EQ(skipped,
              (Words{"._same.exr", ".git", "maps/same.exr.diff.png", "notes.txt", "pipe"}));
    const std::string xml = readText(folder / "junit.xml");
    EXPECT_CONTAINS(xml, R"(tests="16" failures="6" errors="4" skipped="5")");
    EXPECT_CONTAINS(
        xml, R"(name="notes.txt"><skipped message="it is not a picture, and its bytes differ"/>)");
}

TEST_F(CompareFolders, LinksThatLoopEndAndThoseThatLeadNowhereAreErrors) {
    for (const std::string side : {"a", "b"}) {
        image(side + "/sub/x.exr");
        link(side + "/sub/up", "..");
        link(side + "/root", "/");
        link(side + "/out", "../" + side + "-out");
        link(side + "-out/back", "../" + side + "/sub");
    }
    const Outcome loops = compare(folders);
    EXPECT_EQ(loops.status, 0) << loops.out;
    for (const char* part : {"SKIP sub/up: it is a link to a folder that it is in", "SKIP root",
                             "SKIP out/back/up", "2 of 2 match"})
        EXPECT_CONTAINS(loops.out, part);

    link("a/shots", "nowhere");
    link("a/self.exr", "self.exr");
    // Each of these doubles the number of paths to the last.
    for (int depth = 0; depth < 10; ++depth) {
        for (const char* name : {"l", "r"})
            link(fmt::format("maze/{}/{}", depth, name), fmt::format("../{}", depth + 1));
    }
    std::filesystem::create_directory(folder / "maze/10");
    link("b/maze", "../maze/0");
    const Outcome broken = compare(folders);
    EXPECT_EQ(broken.status, 2);
    for (const char* part :
         {"a/shots: cannot read", "FAIL self.exr", "paths lead to this folder", "PASS sub/x.exr"})
        EXPECT_TRUE(contains(broken.out, part)) << part;
}

TEST_F(CompareFolders, UpdateWritesThroughNoLink) {
    const std::string before = readText(image("shared/x.exr"));
    link("a/sub", "../shared");
    link("a/file.exr", "../shared/x.exr");
    link("a/dangling.exr", "../shared/made.exr");
    image("a/plain.exr");
    std::filesystem::create_hard_link(folder / "shared/x.exr", folder / "a/hard.exr");
    for (const char* name :
         {"sub/x.exr", "sub/deeper/new.exr", "file.exr", "dangling.exr", "plain.exr", "hard.exr"})
        image(std::string("b/") + name, 2);
    link("named", "a");

    for (const char* expected : {"named", "a/"}) {
        const Outcome outcome =
            compare({folder / expected, folder / "b", "--update", "--report", folder / "r.html"});
        EXPECT_CONTAINS(outcome.err, "sub/deeper/new.exr is not updated, as");
        EXPECT_CONTAINS(readText(folder / "r.html"), "/sub is a link");
        EXPECT_EQ(readText(folder / "a/plain.exr"), readText(folder / "b/plain.exr"));
    }
    for (const char* name : {"a/file.exr", "a/dangling.exr"})
        compare({folder / name, folder / "b/file.exr", "--update"});
    EXPECT_EQ(readText(folder / "shared/x.exr"), before);
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder / "shared"), {}), 1);
}

TEST_F(CompareFolders, ManyUnpairedFilesTakeLittleTimeAndABoundedReport) {
    for (int i = 0; i < 20000; ++i) {
        for (const char* side : {"a", "b"})
            writeText(folder / fmt::format("{0}/{0}{1:0>100}.png", side, i), "");
    }
    // Trying each with each would need far more processor time than this.
    const Outcome outcome =
        run(Words{"prlimit", "--cpu=25"} +
            hdrlabCommand(Words{"compare"} + folders + Words{"--report", folder / "r.html"}));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(outcome.out.ends_with("0 of 40000 match\n"));
    const std::string page = readText(folder / "r.html");
    EXPECT_LT(page.size(), 9U << 20);
    EXPECT_TRUE(contains(page, "40000 of 40000 failed") && contains(page, "this page leaves out"));
}

}  // namespace
}  // namespace hdrlab::test
