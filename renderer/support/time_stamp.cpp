#include <array>
#include <ctime>

#include "renderer/support/system.hpp"

namespace hdrlab {

std::string timeStamp() {
    const std::time_t now = std::time(nullptr);
    std::array<char, 32> text{};
    return {text.data(),
            std::strftime(text.data(), text.size(), "%Y%m%d-%H%M%S", std::localtime(&now))};
}

}  // namespace hdrlab
