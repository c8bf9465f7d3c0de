// Work on another thread that the window's loop looks in on.
#pragma once

#include <functional>
#include <future>
#include <thread>

namespace hdrlab {

// Destroying it waits for the work, so closing the window loses nothing.
template <typename Result>
class Background {
public:
    // `onDone` is called on the other thread, once isDone() is true.
    template <typename Work>
    Background(Work work, std::function<void()> onDone) {
        std::packaged_task<Result()> task(std::move(work));
        result_ = task.get_future();
        thread_ = std::jthread([task = std::move(task), onDone = std::move(onDone)]() mutable {
            task();
            onDone();
        });
    }

    bool isDone() const {
        return result_.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    }
    // Once only. Throws what the work threw.
    Result take() { return result_.get(); }

private:
    std::future<Result> result_;
    std::jthread thread_;
};

}  // namespace hdrlab
