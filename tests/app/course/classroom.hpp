// A lesson on an 8-bit SDR screen, with the real UI and no window.
#pragma once

#include <fmt/core.h>

#include "app/settings/frame_plan.hpp"
#include "app/settings/lessons.hpp"
#include "app/window/ui_renderer.hpp"
#include "renderer/inspect/read_signal.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/session.hpp"

namespace hdrlab::test {

// Every step of the course, named as --lesson takes it.
inline Words allSteps() {
    Words names;
    for (const auto& lesson : lessons()) {
        for (size_t step = 1; step <= lesson->steps.size(); ++step)
            names.push_back(fmt::format("{}:{}", lesson->number.value_or(0), step));
    }
    return names;
}

class Classroom : public GpuTest, protected WithSession {
protected:
    using Box = glm::vec4;  // Left, top, right and bottom.

    Classroom() { capabilities[Mode::sdr8].native = true; }

    const LessonStep& open(const std::string& name) {
        send(ui::OpenLesson{findLesson(name)});
        return page().step();
    }
    ui::LessonPage page() const { return session.lessonPage().value_or(ui::LessonPage()); }

    Frame plan() {
        if (const FilePaths paths = filePathsOf(settings); std::exchange(loaded, paths) != paths)
            files = loadFiles(paths);
        choice = chooseMode(capabilities, settings.mode, settings.view);
        return planFrame(settings, files, choice, {size});
    }
    bool isSolved() {
        session.checkGoals(plan().a);
        return page().isSolved();
    }

    UiRenderer::Scenario scenario() {
        return {settings,
                files,
                choice,
                notices,
                uiRenderer.interface.viewport(size, uiScale, settings),
                uiScale,
                {.lesson = session.lessonPage()}};
    }
    // The caption takes some frames to find its height.
    void layOut() {
        plan();
        uiRenderer.interface.setLesson(session.lessonPage());
        for (int pass = 0; pass < 4; ++pass) frame = uiRenderer.layOut(scenario());
        boxes = uiRenderer.model(scenario(), frame).controls.boxes;
    }
    // Draws it too, and reads the screen's codes.
    void look() {
        layOut();
        swapchain.setMode(Mode::sdr8);
        frame = uiRenderer.settle(scenario());
        boxes = uiRenderer.model(scenario(), frame).controls.boxes;
        screen = readSignal(gl::canvasOf(beginFrame(swapchain, frame)), setUpFor({}));
    }

    // The mean of the screen's codes around a point.
    glm::vec3 colorAt(glm::ivec2 point, int reach = 1) const {
        glm::vec3 sum(0);
        for (int y = -reach; y <= reach; ++y) {
            for (int x = -reach; x <= reach; ++x) sum += screen.valueAt(point.x + x, point.y + y);
        }
        return sum / static_cast<float>((2 * reach + 1) * (2 * reach + 1));
    }
    // A share of the picture, across and down.
    glm::ivec2 pointAt(float x, float y) const {
        const PictureArea area = sceneAreaOf(frame.viewport);
        return area.corner + area.extent * glm::vec2(x, y);
    }
    const std::vector<ui::Readings::MarkedLight>& marks() const {
        return uiRenderer.readbacks.readings().marks;
    }

    // Half of 1280 by 720, which has the same layout.
    glm::ivec2 size{640, 360};
    float uiScale = 0.5f;

    FilePaths loaded;
    ModeChoice choice;
    UiRenderer uiRenderer{swapchain, nullptr, [] {}};

    // From the last look().
    Frame frame;
    std::map<std::string, Box> boxes;
    Signal screen;
};

}  // namespace hdrlab::test
