#include "tests/support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <random>
#include <sstream>

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>

#include "renderer/support/error.hpp"

namespace hdrlab::test {

TempFolder::TempFolder() {
    std::random_device random;
    do {
        path_ =
            std::filesystem::temp_directory_path() / ("hdrlab-test-" + std::to_string(random()));
    } while (!create_directory(path_));
    // Compositors refuse a runtime folder that others can read.
    permissions(path_, std::filesystem::perms::owner_all);
}

TempFolder::~TempFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string readText(const std::string& path) {
    std::ostringstream text;
    text << std::ifstream(std::filesystem::path(path), std::ios::binary).rdbuf();
    return text.str();
}

void writeText(const std::string& path, std::string_view text) {
    std::filesystem::create_directories(std::filesystem::path(path).parent_path());
    std::ofstream(std::filesystem::path(path), std::ios::binary) << text;
}

void writeExr(const std::string& path, const Grid<glm::vec3>& pixels) {
    Imf::Header header(pixels.width(), pixels.height());
    Imf::FrameBuffer frame;
    int component = 0;
    for (const char* name : {"R", "G", "B"}) {
        header.channels().insert(name, Imf::Channel(Imf::FLOAT));
        frame.insert(name, Imf::Slice::Make(Imf::FLOAT, &pixels.at(0, 0)[component++],
                                            header.dataWindow(), sizeof(glm::vec3)));
    }
    Imf::OutputFile file(path.c_str(), header);
    file.setFrameBuffer(frame);
    file.writePixels(pixels.height());
}

std::string asUtf16(std::string_view text) {
    std::string wide = "\xff\xfe";
    for (const char c : text) wide += {c, '\0'};
    return wide;
}

std::string inputErrorOf(const std::function<void()>& attempt) {
    try {
        attempt();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

std::string corpusFile(const std::string& name) {
    const char* folder = std::getenv("HDRLAB_CORPUS");
    if (folder == nullptr) return "";
    const std::filesystem::path path = std::filesystem::path(folder) / name;
    return exists(path) ? path.string() : "";
}

}  // namespace hdrlab::test
