// Windows has no fork(). The program starts itself again, and the two share a block of memory.
#include <algorithm>
#include <atomic>
#include <csignal>
#include <memory>
#include <stdexcept>

#include <fmt/core.h>

#include "renderer/support/system.hpp"
#include "renderer/support/windows/win32.hpp"

namespace hdrlab {
namespace {

constexpr std::string_view kSubprocessFlag = "--subprocess";

// The start of the block. The result follows it, and then the input.
struct alignas(64) Job {
    intptr_t work;  // Relative to origin(), as the program may be loaded at another address.
    size_t resultBytes;
    size_t inputBytes;

    std::span<std::byte> result() { return {reinterpret_cast<std::byte*>(this + 1), resultBytes}; }
    std::span<uint8_t> input() {
        return {reinterpret_cast<uint8_t*>(this + 1) + resultBytes, inputBytes};
    }
};

Job* jobIn(const win32::Handle& block) {
    return static_cast<Job*>(MapViewOfFile(block.get(), FILE_MAP_WRITE, 0, 0, 0));
}

intptr_t origin() {
    return reinterpret_cast<intptr_t>(&runInSubprocess);
}

[[noreturn]] void failToStart() {
    throw std::runtime_error("cannot start a process: " + win32::describe(GetLastError()));
}

}  // namespace

bool runInSubprocess(SubprocessWork work, std::span<const uint8_t> input,
                     std::span<std::byte> result) {
    static std::atomic<int> serial = 0;
    const std::string name = fmt::format("hdrlab-{}-{}", GetCurrentProcessId(), serial++);
    const uint64_t bytes = sizeof(Job) + result.size() + input.size();
    const win32::Handle block(CreateFileMappingA(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE,
                                                 static_cast<DWORD>(bytes >> 32),
                                                 static_cast<DWORD>(bytes), name.c_str()));
    if (!block.isOpen() || GetLastError() == ERROR_ALREADY_EXISTS) failToStart();
    const std::unique_ptr<Job, decltype(&UnmapViewOfFile)> job(jobIn(block), UnmapViewOfFile);
    if (!job) failToStart();
    *job = {reinterpret_cast<intptr_t>(work) - origin(), result.size(), input.size()};
    std::ranges::copy(input, job->input().begin());
    // It is taken now, as a crashing library may write over the sizes.
    const std::span<std::byte> shared = job->result();

    std::wstring line = win32::wideOf(fmt::format("hdrlab {} {}", kSubprocessFlag, name));
    STARTUPINFOW start{.cb = sizeof(start), .dwFlags = STARTF_FORCEOFFFEEDBACK};
    PROCESS_INFORMATION started{};
    if (CreateProcessW(win32::programPath().c_str(), line.data(), nullptr, nullptr, FALSE,
                       DETACHED_PROCESS, nullptr, nullptr, &start, &started) == FALSE)
        failToStart();
    const win32::Handle process(started.hProcess);
    const win32::Handle thread(started.hThread);
    WaitForSingleObject(process.get(), INFINITE);
    DWORD status = 1;
    GetExitCodeProcess(process.get(), &status);
    if (status == 0) std::ranges::copy(shared, result.begin());
    return status == 0;
}

void win32::serveAsSubprocess(const std::vector<std::string>& arguments) {
    if (arguments.size() != 2 || arguments[0] != kSubprocessFlag) return;
    const Handle block(OpenFileMappingA(FILE_MAP_WRITE, FALSE, arguments[1].c_str()));
    Job* job = jobIn(block);
    if (job == nullptr) return;

    // A crash here is expected, and should leave neither a dialogue nor a report.
    static constexpr auto end = [](UINT status) {
        return TerminateProcess(GetCurrentProcess(), status);
    };
    SetErrorMode(SEM_NOGPFAULTERRORBOX);
    SetUnhandledExceptionFilter([](EXCEPTION_POINTERS*) -> LONG { return end(1); });
    std::signal(SIGABRT, [](int) { end(1); });
    try {
        reinterpret_cast<SubprocessWork>(origin() + job->work)(job->input(), job->result());
    } catch (...) {
        end(1);
    }
    end(0);
}

}  // namespace hdrlab
