#include "renderer/output/c/result.hpp"

#include <array>
#include <cstdio>

#include <hdrlab/error.hpp>

namespace hdrlab::c {
namespace {

// Of a fixed size, so that running out of memory can be reported too.
thread_local std::array<char, 2048> latestMessage{};

hdrlab_result noted(hdrlab_result result, const char* message) {
    std::snprintf(latestMessage.data(), latestMessage.size(), "%s", message);
    return result;
}

}  // namespace

hdrlab_result resultOfException() noexcept {
    try {
        throw;
    } catch (const std::invalid_argument& error) {
        return noted(HDRLAB_INVALID_ARGUMENT, error.what());
    } catch (const ContextLost& error) {
        return noted(HDRLAB_CONTEXT_LOST, error.what());
    } catch (const DisplayLost& error) {
        return noted(HDRLAB_DISPLAY_LOST, error.what());
    } catch (const DisplayError& error) {
        return noted(HDRLAB_DISPLAY_ERROR, error.what());
    } catch (const FileError& error) {
        return noted(HDRLAB_FILE_ERROR, error.what());
    } catch (const std::exception& error) {
        return noted(HDRLAB_SYSTEM_ERROR, error.what());
    } catch (...) {
        return noted(HDRLAB_SYSTEM_ERROR, "an unknown exception was thrown");
    }
}

}  // namespace hdrlab::c

const char* hdrlab_error_message() {
    return hdrlab::c::latestMessage.data();
}
