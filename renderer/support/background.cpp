#include "renderer/support/background.hpp"

#include <thread>

namespace hdrlab {

std::shared_ptr<void> startInBackground(std::function<void()> work) {
    return std::make_shared<std::jthread>(std::move(work));
}

}  // namespace hdrlab
