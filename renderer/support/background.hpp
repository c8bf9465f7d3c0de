// Work on another thread that the window's loop looks in on.
#pragma once

#include <functional>
#include <future>
#include <memory>

namespace hdrlab {

// On a thread, or in a page between two frames. Letting go of the result waits for the work.
[[nodiscard]] std::shared_ptr<void> startInBackground(std::function<void()> work);

// Destroying it waits for the work, so closing the window loses nothing.
template <typename Result>
class Background {
public:
    // `onDone` is called on the other thread, once isDone() is true.
    template <typename Work>
    Background(Work work, std::function<void()> onDone) {
        auto task = std::make_shared<std::packaged_task<Result()>>(std::move(work));
        result_ = task->get_future();
        worker_ = startInBackground([task = std::move(task), onDone = std::move(onDone)] {
            (*task)();
            onDone();
        });
    }

    bool isDone() const {
        return result_.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    }

    // Once only. Throws what the work threw.
    Result take() {
        worker_.reset();
        return result_.get();
    }

private:
    std::future<Result> result_;
    std::shared_ptr<void> worker_;
};

}  // namespace hdrlab
