// What an exported shader must compute. Each compiler instantiates these tests with its own Route.
#pragma once

#include <functional>
#include <span>

#include "renderer/export/export.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {

// One pixel's arguments, as the shader's constant buffer has them.
struct Call {
    enum class Entry { output, outputFor, outputWithUi };

    glm::vec3 rgb{};
    float entry = 0;
    glm::vec4 ui{};
    float paperWhiteNits = 0;
    float peakNits = 0;
    float uiNits = 0;
    float unused = 0;
};

inline constexpr size_t kCallsInARun = 256;

struct Route {
    const char* name;
    Language language;
    // `shader` is a whole fragment shader with no version line. It draws pixel x of a row from call
    // x, in uniform block 0. The LUT's rows go in texture 0.
    std::function<std::vector<glm::vec4>(const std::string& shader, std::span<const Call> calls,
                                         std::span<const glm::vec4> lutRows)>
        run;
    const char* missingTool = nullptr;  // If set, the tests are skipped.
};

class ExportedShader : public GpuTest, public testing::WithParamInterface<Route> {
public:
    static std::string nameOfRoute(const testing::TestParamInfo<Route>& info) {
        return info.param.name;
    }

protected:
    void SetUp() override;

    // The Rec.2020 nits that a display would show for each call.
    std::vector<reference::Rgb> shown(const Settings& settings, std::vector<Call> calls);
};

}  // namespace hdrlab::test
