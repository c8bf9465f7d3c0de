// Threads need HTTP headers that a plain static host does not send, so a page has only one.
#include "renderer/support/background.hpp"

#include <algorithm>

#include <emscripten/emscripten.h>
#include <emscripten/eventloop.h>

namespace hdrlab {
namespace {

class DeferredWork {
public:
    // It waits for a frame or two, or as long as the last work took, so the page stays alive.
    explicit DeferredWork(std::function<void()> work)
        : work_(std::move(work)),
          timer_(emscripten_set_timeout([](void* self) { static_cast<DeferredWork*>(self)->run(); },
                                        std::clamp(lastMilliseconds, 40.0, 500.0), this)) {}
    DeferredWork(const DeferredWork&) = delete;
    DeferredWork& operator=(const DeferredWork&) = delete;
    ~DeferredWork() {  // NOLINT(bugprone-exception-escape): as on a thread, the work must not
                       // throw.
        emscripten_clear_timeout(timer_);
        if (work_) run();
    }

private:
    void run() {
        const double start = emscripten_get_now();
        work_();
        work_ = nullptr;
        lastMilliseconds = emscripten_get_now() - start;
    }

    static inline double lastMilliseconds = 0;
    std::function<void()> work_;
    int timer_;
};

}  // namespace

std::shared_ptr<void> startInBackground(std::function<void()> work) {
    return std::make_shared<DeferredWork>(std::move(work));
}

}  // namespace hdrlab
