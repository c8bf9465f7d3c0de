#include "renderer/capture/server/environment.hpp"

#include <unistd.h>

#include <map>
#include <sstream>

#include "renderer/support/system.hpp"

namespace hdrlab::capture {
namespace {

namespace fs = std::filesystem;

// The manifests of one driver, with colons between. There may be one for each architecture.
std::string manifestsOf(std::string_view driver, const char* folder) {
    std::istringstream parents(environmentVariable("XDG_DATA_DIRS") +
                               ":/usr/local/share:/usr/share");
    std::string found;
    for (std::string parent; found.empty() && std::getline(parents, parent, ':');) {
        if (!parent.starts_with('/')) continue;
        std::error_code absent;
        for (const auto& entry : fs::directory_iterator(fs::path(parent) / folder, absent)) {
            const fs::path& file = entry.path();
            if (file.filename().string().find(driver) != std::string::npos &&
                file.extension() == ".json")
                found += (found.empty() ? "" : ":") + file.string();
        }
    }
    return found;
}

std::string lavapipe() {
    return manifestsOf("lvp_icd", "vulkan/icd.d");
}

}  // namespace

std::vector<std::string> environmentFor(const fs::path& socket, bool keepsDrivers) {
    std::map<std::string, std::string> variables;
    for (char** each = environ; *each != nullptr; ++each) {
        const std::string text = *each;
        if (const size_t equals = text.find('='); equals != std::string::npos)
            variables.emplace(text.substr(0, equals), text.substr(equals + 1));
    }
    // With either of these, the window could open on the real desktop.
    variables.erase("DISPLAY");
    variables.erase("WAYLAND_SOCKET");
    variables["WAYLAND_DISPLAY"] = socket.string();
    variables["XDG_SESSION_TYPE"] = "wayland";
    if (access(variables["XDG_RUNTIME_DIR"].c_str(), W_OK) != 0)
        variables["XDG_RUNTIME_DIR"] = socket.parent_path().string();

    if (keepsDrivers) {
        // The display takes no dmabuf. With this, Mesa's GPU drivers send shared memory instead.
        variables.try_emplace("MESA_VK_WSI_DEBUG", "sw");
    } else {
        variables["LIBGL_ALWAYS_SOFTWARE"] = "1";
        variables["GALLIUM_DRIVER"] = "llvmpipe";
        if (const std::string egl = manifestsOf("mesa", "glvnd/egl_vendor.d"); !egl.empty())
            variables["__EGL_VENDOR_LIBRARY_FILENAMES"] = egl;
        if (const std::string vulkan = lavapipe(); !vulkan.empty())
            variables["VK_DRIVER_FILES"] = vulkan;
    }

    std::vector<std::string> assignments;
    assignments.reserve(variables.size());
    for (const auto& [name, value] : variables) assignments.emplace_back(name + '=').append(value);
    return assignments;
}

bool hasSoftwareVulkan() {
    return !lavapipe().empty();
}

}  // namespace hdrlab::capture
