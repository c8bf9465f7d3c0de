#include "renderer/support/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstring>

#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/interrupts.hpp"
#include "renderer/support/large_vector.hpp"
#include "renderer/support/linux/descriptor.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const fs::path& path, std::string_view verb, std::string_view cause) {
    throw InputError(fmt::format("{}: cannot {}: {}", path.string(), verb, cause));
}

bool writeAll(const Descriptor& file, ByteView bytes) {
    while (!bytes.empty()) {
        const ssize_t written = write(file.number(), bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) return false;
        if (written > 0) bytes = bytes.subspan(static_cast<size_t>(written));
    }
    return true;
}

// Renaming over a device or a pipe would replace it.
void writeInPlace(const fs::path& path, ByteView bytes) {
    const Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!file.isOpen() || !writeAll(file, bytes)) fail(path, "write", std::strerror(errno));
}

// The new contents of `target`, safely on its disk under a hidden name.
class Draft {
public:
    Draft(const fs::path& target, ByteView bytes) {
        static std::atomic<int> serial = 0;
        const auto tick = std::chrono::steady_clock::now().time_since_epoch().count();
        path_ =
            target.parent_path() / fmt::format(".hdrlab-{}-{}-{:x}.tmp", getpid(), serial++, tick);
        const Descriptor file(open(path(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
        if (!file.isOpen()) {
            fail(target, "write",
                 errno == ENOENT ? "its folder does not exist" : std::strerror(errno));
        }
        if (!writeAll(file, bytes) || fsync(file.number()) != 0) {
            const int cause = errno;
            unlink(path());
            fail(target, "write", std::strerror(cause));
        }
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() { unlink(path()); }

    const char* path() const { return path_.c_str(); }

private:
    InterruptsDeferred deferred_;  // So that none leaves the draft behind.
    fs::path path_;
};

}  // namespace

fs::path fullPath(const fs::path& path) {
    return fs::absolute(path);
}

Bytes readFile(const fs::path& path, size_t maxBytes) {
    // Without O_NONBLOCK, opening a pipe would wait for a writer.
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    struct stat status {};
    if (!file.isOpen() || fstat(file.number(), &status) != 0) {
        fail(path, "read", std::strerror(errno));
    }
    if (S_ISDIR(status.st_mode)) fail(path, "read", "it is a folder, not a file");
    if (!S_ISREG(status.st_mode)) fail(path, "read", "it is not a regular file");
    if (static_cast<size_t>(status.st_size) > maxBytes) {
        fail(path, "read", fmt::format("it is larger than the limit of {} MiB", maxBytes >> 20));
    }

    Bytes bytes;
    bytes.reserve(static_cast<size_t>(status.st_size));
    preferLargePages(bytes.data(), bytes.capacity());
    bytes.resize(static_cast<size_t>(status.st_size));
    size_t filled = 0;
    while (filled < bytes.size()) {
        const ssize_t got = read(file.number(), &bytes[filled], bytes.size() - filled);
        if (got == 0) break;
        if (got < 0 && errno != EINTR) fail(path, "read", std::strerror(errno));
        if (got > 0) filled += static_cast<size_t>(got);
    }
    bytes.resize(filled);
    return bytes;
}

void writeFile(const fs::path& path, ByteView bytes) {
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (exists && S_ISDIR(old.st_mode)) fail(path, "write", "it is a folder, not a file");
    if (exists && access(path.c_str(), W_OK) != 0) fail(path, "write", std::strerror(errno));
    if (exists && !S_ISREG(old.st_mode)) return writeInPlace(path, bytes);

    // A link keeps pointing at the new contents.
    const fs::path target = exists ? fs::canonical(path) : path;
    const Draft draft(target, bytes);
    if (exists) chmod(draft.path(), old.st_mode & 0777);
    if (rename(draft.path(), target.c_str()) != 0) fail(path, "write", std::strerror(errno));
}

bool writeNewFile(const fs::path& path, ByteView bytes) {
    const Draft draft(path, bytes);
    // Network file systems have only the second of these.
    if (renameat2(AT_FDCWD, draft.path(), AT_FDCWD, path.c_str(), RENAME_NOREPLACE) == 0 ||
        (errno == EINVAL && link(draft.path(), path.c_str()) == 0)) {
        return true;
    }
    if (errno != EEXIST) fail(path, "write", std::strerror(errno));
    return false;
}

}  // namespace hdrlab
