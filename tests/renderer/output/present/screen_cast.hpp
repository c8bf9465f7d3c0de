// Mutter's screen cast of its virtual monitor, in HDR.
#pragma once

#include <memory>

#include "renderer/image/grid.hpp"
#include "tests/support/files.hpp"

struct sd_bus;

namespace hdrlab::test {

class ScreenCast {
public:
    // `runtime` holds the sockets of D-Bus and PipeWire.
    explicit ScreenCast(const std::filesystem::path& runtime);

    // 8-bit PQ codes in Rec.2020. Black if no frame came.
    Grid<glm::vec3> grab(glm::ivec2 size) const;

private:
    std::filesystem::path runtime_;
    std::shared_ptr<sd_bus> bus_;  // A cast lasts as long as the connection that made it.
    uint32_t node_ = 0;
};

}  // namespace hdrlab::test
