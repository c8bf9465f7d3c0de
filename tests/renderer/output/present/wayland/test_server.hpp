// The virtual display of `hdrlab capture`, on a thread, and made to do what real compositors do
// only now and then: change their mind, leave events out and refuse things. It records every frame.
#pragma once

#include <mutex>
#include <thread>

#include "renderer/capture/server/server.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {

using capture::Arguments;
using capture::descriptionOf;
using capture::kGamma22;
using capture::kLinear;
using capture::kPq;
using capture::Statements;

// Prefers gamma 2.2, as KWin does even in HDR.
capture::Output hdrOutput(const std::string& name, int whiteNits, int peakNits);

struct ServerOptions {
    bool colorManager = true;
    capture::Desktop desktop = capture::desktops().front();
    std::vector<capture::Output> outputs{hdrOutput("DP-1", 200, 800)};
    // A description that has this request, with these arguments, fails.
    Statements refused;
};

struct ServerFrame {
    Statements tag;
    std::string format;
    glm::ivec2 size{};
    double largestCode = 1;  // 1 for floats.
    // Codes or floats, from the first and the last row.
    glm::dvec3 top{};
    glm::dvec3 bottom{};
    double largest = 0;  // Of any grey pixel, if they are floats.
};

// 0 if it names none.
int64_t transferOf(const Statements& tag);
// The light that a value stands for, as a multiple of the desktop's white. SDR is gamma 2.2.
double relativeToWhite(double value, const ServerFrame& frame);

class TestServer {
public:
    explicit TestServer(const ServerOptions& options = {});

    Words environment() const;
    std::vector<ServerFrame> frames() const;
    // Waits for the newest frame to satisfy `condition`. Throws if it never does.
    ServerFrame waitFor(const std::function<bool(const ServerFrame&)>& condition) const;
    // What a real compositor would have closed the connection for, or shown wrongly.
    Words violations() const;

    void changeOutput(size_t index, const capture::Output& output);
    void moveWindowTo(size_t outputIndex);
    void resizeWindow(glm::ivec2 size, int scaleIn120ths);
    void movePointer(glm::vec2 point, bool isDown);
    // From now on, a request for a description gets no answer.
    void fallSilent();
    void hangUp();

private:
    // Takes the server from its thread, once it has handled every request that has been sent.
    std::unique_lock<std::mutex> caughtUp() const;
    bool intercept(const capture::Request& request);
    void broadcast(const wl_interface& interface, const char* event, const Arguments& values);

    mutable std::mutex mutex_;
    mutable capture::Server server_;
    mutable Words violations_;
    Statements refused_;
    std::vector<ServerFrame> frames_;
    std::set<capture::Handle> unready_;
    std::optional<bool> isButtonDown_;  // Empty until the pointer has entered.
    bool isSilent_ = false;
    std::jthread thread_;
};

}  // namespace hdrlab::test
