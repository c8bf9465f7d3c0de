// Real compositors with an HDR output, and no GPU. `scripts/test --newest` has them.
#pragma once

#include <list>
#include <optional>

#include "tests/renderer/output/present/screen_cast.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {

class HdrDesktop {
public:
    // `name` is "weston" or "mutter".
    HdrDesktop(const std::string& name, glm::ivec2 size, int whiteNits);

    Words environment() const;
    // What the compositor sends to the monitor, as 8-bit PQ codes in Rec.2020.
    Grid<glm::vec3> grab() const;
    // The code that grab() should give for this light.
    double codeOf(double nits) const;

private:
    void start(const Words& command, const std::string& socket);
    void startWeston();
    void startMutter();

    TempFolder folder_;
    glm::ivec2 size_;
    int whiteNits_;
    std::list<Process> processes_;
    std::optional<ScreenCast> cast_;
};

}  // namespace hdrlab::test
