#include "renderer/source/pass_timer.hpp"

#include <algorithm>

namespace hdrlab::gl {

void PassTimer::Pass::collect() {
    GLint available = GL_FALSE;
    if (pending) glGetQueryObjectiv(query.name(), GL_QUERY_RESULT_AVAILABLE, &available);
    if (available == GL_FALSE) return;
    GLuint64 nanoseconds = 0;
    glGetQueryObjectui64v(query.name(), GL_QUERY_RESULT, &nanoseconds);
    time.milliseconds = static_cast<float>(nanoseconds) / 1e6f;
    pending = false;
}

bool PassTimer::isAvailable() {
    return !kIsWebGl || epoxy_has_gl_extension("EXT_disjoint_timer_query_webgl2");
}

void PassTimer::enable(bool on) {
    enabled_ = on && isAvailable();
    if (!on) passes_.clear();
}

bool PassTimer::begin(std::string_view name) {
    const auto found =
        std::ranges::find_if(passes_, [&](const Pass& pass) { return pass.time.name == name; });
    Pass& pass = found != passes_.end() ? *found : passes_.emplace_back(Pass{.time = {name}});
    pass.collect();
    if (pass.pending) return false;
    glBeginQuery(GL_TIME_ELAPSED, pass.query.name());
    pass.pending = true;
    return true;
}

std::vector<PassTime> PassTimer::times() {
    std::vector<PassTime> times;
    for (Pass& pass : passes_) {
        pass.collect();
        times.push_back(pass.time);
    }
    return times;
}

}  // namespace hdrlab::gl
