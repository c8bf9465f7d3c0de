// The two kinds of failure that users see. Each message names the thing and the cause.
#pragma once

#include <stdexcept>

namespace hdrlab {

// A flag, a setting or a file is wrong. The program exits with 2.
struct InputError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// A file is from a later release. It is not damaged, and must not be treated so.
struct NewerFormat : InputError {
    using InputError::InputError;
};

// There is no usable GL or display. The program exits with 3.
struct DisplayError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The display has gone, so there is nothing to fall back to.
struct DisplayLost : DisplayError {
    using DisplayError::DisplayError;
};

}  // namespace hdrlab
