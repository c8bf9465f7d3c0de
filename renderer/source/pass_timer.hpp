// How long the GPU spends on each pass, without ever waiting for it.
#pragma once

#include <string_view>
#include <vector>

#include "renderer/output/gl/handle.hpp"

namespace hdrlab::gl {

struct PassTime {
    std::string_view name;
    float milliseconds = 0;
};

class PassTimer {
public:
    // Most browsers withhold the GPU's clock.
    static bool isAvailable();

    // Off, it costs nothing.
    void enable(bool on);

    // Runs `draw`, and times it unless its last time is still on its way. Calls must not nest.
    template <typename Draw>
    void time(std::string_view name, Draw draw) {
        const bool started = enabled_ && begin(name);
        draw();
        if (started) glEndQuery(GL_TIME_ELAPSED);
    }

    // The newest known time of each pass that has run.
    std::vector<PassTime> times();

private:
    struct Pass {
        PassTime time;
        Handle<Kind::query> query;
        bool pending = false;

        void collect();
    };

    bool begin(std::string_view name);

    bool enabled_ = false;
    std::vector<Pass> passes_;
};

}  // namespace hdrlab::gl
