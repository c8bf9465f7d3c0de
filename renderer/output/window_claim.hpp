// Keeping each window to one swap chain.
#pragma once

#include <set>
#include <stdexcept>

#include "renderer/output/present/platform.hpp"

namespace hdrlab {

// A second swap chain would hide the first one's frames, or make the compositor hang up.
class WindowClaim {
public:
    explicit WindowClaim(const NativeWindow& window) : key_(keyOf(window)) {
        if (claimed_->insert(key_).second) return;
        throw std::invalid_argument(
            "the window has a swap chain already; destroy that first, or change its mode instead");
    }
    WindowClaim(const WindowClaim&) = delete;
    WindowClaim& operator=(const WindowClaim&) = delete;
    ~WindowClaim() { claimed_->erase(key_); }

private:
    // Each claim keeps the set alive, as a global swap chain may outlive a static variable.
    static std::shared_ptr<std::set<WindowKey>> all() {
        static const auto keys = std::make_shared<std::set<WindowKey>>();
        return keys;
    }

    std::shared_ptr<std::set<WindowKey>> claimed_ = all();
    WindowKey key_;
};

}  // namespace hdrlab
