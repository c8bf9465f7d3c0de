#include "tests/support/gpu.hpp"

#include <fmt/core.h>

#include "app/settings/frame_plan.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/inspect/read_signal.hpp"
#include "renderer/settings/table.hpp"

namespace hdrlab::test {

Settings inMode(Mode mode) {
    return Overrides{{&Settings::mode, mode}}.appliedTo({});
}

Settings showing(const std::string& image) {
    return Overrides{{&Settings::image, image}}.appliedTo({});
}

Settings plainSettings(Mode mode) {
    return with(inMode(mode),
                "paper-white=203 peak-nits=1000 source-peak-nits=4000 tonemap=none dither=off");
}

Settings with(Settings settings, const std::string& changes) {
    return Overrides::parse(changes).appliedTo(std::move(settings));
}

testing::AssertionResult isNear(glm::dvec3 actual, glm::dvec3 expected, double tolerance) {
    const glm::dvec3 d = actual - expected;
    if (std::abs(d.x) <= tolerance && std::abs(d.y) <= tolerance && std::abs(d.z) <= tolerance) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << fmt::format(
               "({:.7g}, {:.7g}, {:.7g}) is not within {} of ({:.7g}, {:.7g}, {:.7g})", actual.x,
               actual.y, actual.z, tolerance, expected.x, expected.y, expected.z);
}

reference::Rgb nitsAt(const Signal& signal, int x, int y) {
    return reference::decode(signal.valueAt(x, y), signal.mode, signal.peakNits);
}

void GpuTest::TearDown() {
    EXPECT_EQ(gl::takeErrors(), 0);
}

void GpuTest::show(Grid<glm::vec3> pixels) {
    files.picture = std::make_shared<Picture>(Image{std::move(pixels)});
}

Frame GpuTest::frameOf(const Settings& settings, glm::ivec2 size) {
    return planFrame(settings, files, chooseMode(swapchain.capabilities(), settings.mode), {size});
}

Signal GpuTest::draw(const Settings& settings, glm::ivec2 size, const gl::Texture* ui) {
    Frame frame = frameOf(settings, size);
    frame.ui = ui;
    swapchain.setMode(frame.a.setup.mode);
    surface = beginFrame(swapchain, frame);
    renderer.draw(frame, surface);
    return renderer.capture(frame, surface);
}

Signal GpuTest::drawSimulated(const Settings& settings, glm::ivec2 size) {
    swapchain.setMode(Mode::sdr8);
    const Frame frame = frameOf(settings, size);
    surface = beginFrame(swapchain, frame);
    renderer.draw(frame, surface);
    return readSignal(gl::canvasOf(surface), setUpFor({}));
}

glm::vec3 GpuTest::valueOf(glm::vec3 color, const Settings& settings, glm::vec4 ui) {
    show(Grid<glm::vec3>({1, 1}, color));
    gl::Texture layer(GL_RGBA32F, {1, 1});
    layer.upload(GL_RGBA, GL_FLOAT, &ui);
    return draw(settings, {1, 1}, ui.a > 0 ? &layer : nullptr).valueAt(0, 0);
}

}  // namespace hdrlab::test
