// Running `hdrlab capture` on client.cpp, whose header explains the steps.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>
#include <glm/gtc/packing.hpp>

#include "renderer/image/light.hpp"
#include "renderer/image/read.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/reference.hpp"

namespace hdrlab::test {

// The numbers are the protocol's.
inline const Words kRec2020Pq{"params.set_tf_named=11", "params.set_primaries_named=6"};
inline const Words kRec709Linear{"params.set_tf_named=5", "params.set_primaries_named=1"};
inline const Words kDescribe{"describe"};

inline Words clientCommand(const Words& steps) {
    return Words{builtFile("tests/capture_client")} + steps;
}

// A pixel of AB30, and one of AB4H.
inline uint64_t tenBit(uint64_t r, uint64_t g, uint64_t b) {
    return r | g << 10 | b << 20 | uint64_t{3} << 30;
}
inline uint64_t halves(glm::vec3 rgb, float alpha = 1) {
    return glm::packHalf4x16({rgb, alpha});
}
inline uint64_t halves(float grey) {
    return halves(glm::vec3(grey));
}

inline uint64_t pqGrey(double nits) {
    const auto code = static_cast<uint64_t>(std::lround(1023 * reference::pq(nits)));
    return tenBit(code, code, code);
}

// With no `columns`, the cells are in one row.
inline Words drawStep(const std::string& fourcc, glm::ivec2 size,
                      const std::vector<uint64_t>& cells, size_t columns = 0) {
    return {fmt::format("draw={},{},{},{},{}", fourcc, size.x, size.y,
                        columns != 0 ? columns : cells.size(), fmt::join(cells, ","))};
}

struct Captured : Outcome {
    Json json;
    Image image;  // Empty if none was saved.

    // In Rec.2020.
    glm::vec3 nitsAt(int x, int y) const { return NitsOf(image.space)(image.pixels.at(x, y)); }
    Words findings() const {
        Words ids;
        for (const Json& finding : json["findings"]) ids.push_back(finding["id"]);
        return ids;
    }
};

class VirtualDisplay : public testing::Test {
protected:
    Captured captureProgram(const Words& command, const Words& flags = {},
                            const Words& environment = {}) const {
        std::filesystem::remove(shot);
        Captured result{
            runHdrlab(Words{"capture", "--json", "--out", shot} + flags + Words{"--"} + command,
                      Words{"TMPDIR=" + sockets.path()} + environment)};
        if (!result.out.empty()) result.json = Json::parse(result.out);
        if (std::filesystem::exists(shot)) result.image = readImage(shot);
        return result;
    }

    Captured captureSteps(const Words& steps, const Words& flags = {},
                          const Words& environment = {}) const {
        return captureProgram(clientCommand(steps), flags, environment);
    }

    // Throws unless the capture succeeds.
    Captured shown(const Words& steps, const Words& flags = {}) const {
        Captured result = captureSteps(steps, flags);
        if (result.status != 0) throw std::runtime_error(result.err);
        return result;
    }

    TempFolder folder;
    TempFolder sockets;
    std::string shot = folder / "shot.exr";
};

}  // namespace hdrlab::test
