#include "renderer/support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace hdrlab {

int coreCount() {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void parallelFor(int count, const std::function<void(int)>& work) {
    std::atomic<int> next = 0;
    const auto takeItems = [&] {
        for (int item = next++; item < count; item = next++) work(item);
    };
    std::vector<std::future<void>> others;
    for (int core = 1; core < std::min(coreCount(), count); ++core) {
        others.push_back(std::async(std::launch::async, takeItems));
    }
    takeItems();
    for (auto& other : others) other.get();
}

}  // namespace hdrlab
