/// \file
/// How the library fails. It never prints and never exits. An argument that can never be right
/// throws std::invalid_argument, and the rest throws one of these.
#pragma once

#include <stdexcept>

namespace hdrlab {

/// The driver or the window system cannot do what was asked. what() names the cause.
struct DisplayError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The display has gone, so there is nothing to fall back to.
struct DisplayLost : DisplayError {
    using DisplayError::DisplayError;
};

/// On Windows, the driver was reset and took the GL context with it. To go on, destroy every
/// Swapchain and GL object, and make them again.
struct ContextLost : DisplayLost {
    using DisplayLost::DisplayLost;
};

/// A file cannot be written. what() has its path and the system's reason.
struct FileError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

}  // namespace hdrlab
