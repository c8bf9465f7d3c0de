// The environment variables that point a program at the virtual display.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace hdrlab::capture {

// This process's own variables as NAME=value, with those changes made.
std::vector<std::string> environmentFor(const std::filesystem::path& socket, bool keepsDrivers);

// False if Mesa's software Vulkan driver, lavapipe, is not installed.
bool hasSoftwareVulkan();

}  // namespace hdrlab::capture
