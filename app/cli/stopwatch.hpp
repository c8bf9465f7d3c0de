// Timing GL work, for the benchmarks.
#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <vector>

#include <epoxy/gl.h>

namespace hdrlab {

// The median milliseconds of each job, with the GPU's work finished. The jobs take turns, so that a
// busy moment on the machine falls on all of them alike.
inline std::vector<double> medianMilliseconds(const std::vector<std::function<void()>>& jobs,
                                              int runs = 21) {
    constexpr int kWarmUps = 3;  // Shaders compile in these.
    std::vector<std::vector<double>> times(jobs.size());
    for (int run = -kWarmUps; run < runs; ++run) {
        for (size_t job = 0; job < jobs.size(); ++job) {
            const auto start = std::chrono::steady_clock::now();
            jobs[job]();
            glFinish();
            const std::chrono::duration<double, std::milli> taken =
                std::chrono::steady_clock::now() - start;
            if (run >= 0) times[job].push_back(taken.count());
        }
    }
    std::vector<double> medians;
    for (std::vector<double>& each : times) {
        std::ranges::sort(each);
        medians.push_back(each[each.size() / 2]);
    }
    return medians;
}

}  // namespace hdrlab
