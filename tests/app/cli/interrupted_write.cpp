// Preloaded into the program, this sends it the signal $INTERRUPT while a draft is on the disk.
#include <unistd.h>

#include <csignal>
#include <cstdlib>

int fsync(int fd) {
    const char* number = std::getenv("INTERRUPT");
    if (number != nullptr) std::raise(static_cast<int>(std::strtol(number, nullptr, 10)));
    return fdatasync(fd);
}
