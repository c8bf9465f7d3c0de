// Drawing with the real renderer on the headless swap chain, and reading the backbuffer.
#pragma once

#include <algorithm>

#include <gtest/gtest.h>

#include "app/settings/loaded_files.hpp"
#include "renderer/image/cube.hpp"
#include "renderer/renderer.hpp"
#include "tests/support/reference.hpp"

namespace hdrlab::test {

Settings inMode(Mode mode);
Settings showing(const std::string& image);

// The settings of the worked values in docs/pipeline.md.
Settings plainSettings(Mode mode);

// From flags without their dashes: with(settings, "tonemap=hejl peak-nits=400").
Settings with(Settings settings, const std::string& changes);

inline constexpr glm::vec3 kRec2020Green{-0.587641f, 1.1329f, -0.100579f};  // In Rec.709.

testing::AssertionResult isNear(glm::dvec3 actual, glm::dvec3 expected, double tolerance);

// In Rec.2020.
reference::Rgb nitsAt(const Signal& signal, int x, int y);

// The pixels from `first` up to `end` for which test(nits, x, y) holds.
template <typename Test>
int countWhere(const Signal& signal, glm::ivec2 first, glm::ivec2 end, Test test) {
    int count = 0;
    for (int y = first.y; y < end.y; ++y) {
        for (int x = first.x; x < end.x; ++x) count += test(nitsAt(signal, x, y), x, y);
    }
    return count;
}

template <typename Test>
int countPixels(const Signal& signal, Test test) {
    return countWhere(signal, {0, 0}, signal.pixels.size(),
                      [&](reference::Rgb nits, int, int) { return test(nits); });
}

class GpuTest : public testing::Test {
protected:
    void TearDown() override;

    // Shows linear Rec.709 pixels from now on.
    void show(Grid<glm::vec3> pixels);

    Signal draw(const Settings& settings, glm::ivec2 size, const gl::Texture* ui = nullptr);
    // What a display that takes only sdr8 gets.
    Signal drawSimulated(const Settings& settings, glm::ivec2 size);

    // The backbuffer's value for one colour, under premultiplied sRGB `ui`.
    glm::vec3 valueOf(glm::vec3 color, const Settings& settings, glm::vec4 ui = glm::vec4(0));

    Frame frameOf(const Settings& settings, glm::ivec2 size);
    PipelineSetup setUpFor(const Settings& settings) { return frameOf(settings, {1, 1}).a.setup; }

    Swapchain swapchain = Swapchain::headless({});
    Backbuffer surface;  // Of the last frame.
    Renderer renderer;
    LoadedFiles files;
};

}  // namespace hdrlab::test
