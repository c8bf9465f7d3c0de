// The failures that users see. Each message names the thing and the cause. For the library's
// DisplayError the program exits with 3.
#pragma once

#include <stdexcept>
#include <string>

#include <hdrlab/error.hpp>

namespace hdrlab {

// A flag, a setting or a file is wrong. The program exits with 2.
struct InputError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The command line is wrong. A second line points to the help of `command`.
struct UsageError : InputError {
    UsageError(const std::string& fault, std::string invocation)
        : InputError(fault), command(std::move(invocation)) {}
    std::string command;
};

// Another program has locked a file, perhaps only for a moment.
struct FileInUse : InputError {
    using InputError::InputError;
};

// A file may be from a later release. It is not damaged, and must not be treated so.
struct UnknownFormat : InputError {
    using InputError::InputError;
};

}  // namespace hdrlab
