// Scratch files, and the optional corpus of public files.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include <glm/vec3.hpp>

#include "renderer/image/grid.hpp"
#include "tests/support/paths.hpp"

namespace hdrlab::test {

class TempFolder {
public:
    TempFolder();
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;
    ~TempFolder();

    std::string operator/(const std::string& name) const { return (path_ / name).string(); }
    std::string path() const { return path_.string(); }

private:
    std::filesystem::path path_;
};

std::string readText(const std::string& path);
void writeText(const std::string& path, std::string_view text);

// A 32-bit float EXR with no tags, written by OpenEXR and not by hdrlab.
void writeExr(const std::string& path, const Grid<glm::vec3>& pixels);

// The path of a file in tests/cases.
inline std::string caseFile(const std::string& name) {
    return sourceFile("tests/cases/" + name);
}

// The path of a file under $HDRLAB_CORPUS, or empty if it is not there.
std::string corpusFile(const std::string& name);

// ASCII text as Windows saves it: UTF-16 with a byte-order mark.
std::string asUtf16(std::string_view text);

// The message of the InputError that `attempt` throws, or "no error".
std::string inputErrorOf(const std::function<void()>& attempt);

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

}  // namespace hdrlab::test

#define SKIP_WITHOUT_CORPUS() \
    if (hdrlab::test::corpusFile("openexr").empty()) GTEST_SKIP() << "HDRLAB_CORPUS is not set"
#define EXPECT_CONTAINS(text, part) EXPECT_PRED2(hdrlab::test::contains, text, part)
