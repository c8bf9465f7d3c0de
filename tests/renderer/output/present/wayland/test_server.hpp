// A small Wayland compositor for what real ones cannot do without a GPU: be HDR, change their mind,
// leave events out and refuse things. It records every frame with the tag that came with it.
#pragma once

#include <map>
#include <memory>
#include <set>

#include "color-management-v1-server.h"
#include "tests/support/process.hpp"

namespace hdrlab::test {

using Arguments = std::vector<int64_t>;
// An image description, as the requests or events that state it: {"set_max_cll", {1000}}.
using Statements = std::map<std::string, Arguments>;

inline constexpr int64_t kGamma22 = WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_GAMMA22;
inline constexpr int64_t kLinear = WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_EXT_LINEAR;
inline constexpr int64_t kSrgb = WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_SRGB;
inline constexpr int64_t kPq = WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_ST2084_PQ;

struct ServerOutput {
    std::string name;
    Statements description;
};

// Prefers gamma 2.2, as KWin does even in HDR.
ServerOutput hdrOutput(const std::string& name, int whiteNits, int peakNits);

struct ServerOptions {
    bool colorManager = true;
    std::set<uint32_t> features{WP_COLOR_MANAGER_V1_FEATURE_PARAMETRIC,
                                WP_COLOR_MANAGER_V1_FEATURE_SET_LUMINANCES,
                                WP_COLOR_MANAGER_V1_FEATURE_SET_MASTERING_DISPLAY_PRIMARIES,
                                WP_COLOR_MANAGER_V1_FEATURE_EXTENDED_TARGET_VOLUME,
                                WP_COLOR_MANAGER_V1_FEATURE_WINDOWS_SCRGB};
    std::set<int64_t> transfers{kGamma22, kLinear, kSrgb, kPq};
    std::vector<ServerOutput> outputs{hdrOutput("DP-1", 200, 800)};
    // A description that has this request, with these arguments, fails.
    Statements refused;
};

struct ServerFrame {
    Statements tag;
    uint32_t format = 0;
    glm::ivec2 size{};
    // Codes or floats, from the first and the last row.
    glm::dvec3 top{};
    glm::dvec3 bottom{};
    double largest = 0;  // Of any grey pixel.
};

class TestServer {
public:
    explicit TestServer(ServerOptions options = {});
    TestServer(const TestServer&) = delete;
    TestServer& operator=(const TestServer&) = delete;
    ~TestServer();

    Words environment() const;
    std::vector<ServerFrame> frames() const;
    // Waits for the newest frame to satisfy `condition`. Throws if it never does.
    ServerFrame waitFor(const std::function<bool(const ServerFrame&)>& condition) const;
    // What a real compositor would have closed the connection for.
    Words violations() const;

    void changeOutput(size_t index, const ServerOutput& output);
    void moveWindowTo(size_t outputIndex);
    void resizeWindow(glm::ivec2 size, int scaleIn120ths);
    void movePointer(glm::vec2 point, bool isDown);
    // From now on, a request for a description gets no answer.
    void fallSilent();
    void hangUp();

private:
    class State;
    std::unique_ptr<State> state_;
};

}  // namespace hdrlab::test
