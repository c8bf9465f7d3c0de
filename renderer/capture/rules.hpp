// The rules of version 1 of wp_color_manager_v1, and which desktops disconnect a program that
// breaks them. The lists come from each desktop's source.
#pragma once

#include "renderer/capture/desktops.hpp"
#include "renderer/capture/fault.hpp"

namespace hdrlab::capture {

// Collects the breaches of one run, each kind of them once.
class Rules {
public:
    explicit Rules(Desktop desktop) : desktop_(std::move(desktop)) {}

    // For any request of the protocol: whether it uses only what the desktop has offered.
    void checkOffer(const std::string& request, const Arguments& values);
    // For a request that adds to a description, which has `earlier` in it.
    void checkRepeat(const std::string& request, const Statements& earlier);
    void checkFinished(const Statements& requests);

    void secondColorSurface();
    void informationOfOwnDescription();

    const std::vector<Finding>& breaches() const { return breaches_; }

private:
    void add(std::string message, std::string fix, std::vector<std::string> disconnects);
    void checkLevel(const char* name, double level, const Description& description);

    Desktop desktop_;
    std::vector<Finding> breaches_;
};

}  // namespace hdrlab::capture
