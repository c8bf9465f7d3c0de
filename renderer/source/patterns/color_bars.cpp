#include "renderer/source/patterns/color_bars.hpp"

#include <string>

#include "renderer/output/color/math.hpp"

namespace hdrlab {
namespace {

constexpr float kWidth = 1920;
constexpr int kGrey = 409;
constexpr int kWhite = 593;

struct Patch {
    float width;  // Of 1920.
    glm::ivec3 codes;
    std::string label;
};

Patch grey(float width, int code, std::string label = "") {
    return {width, glm::ivec3(code), std::move(label)};
}

glm::vec3 nitsOfCodes(glm::ivec3 codes) {
    return glsl::nitsFromPq(glm::vec3(codes) / 1023.0f);
}

// `top` and `bottom` are in twelfths of the height. Labels keep to the top edge, clear of the
// middle.
void drawRow(Sheet<glm::vec3>& sheet, float top, float bottom, const std::vector<Patch>& patches) {
    float x = 0;
    for (const Patch& patch : patches) {
        const Box box{{x / kWidth, top / 12}, {(x + patch.width) / kWidth, bottom / 12}};
        sheet.fill(box, nitsOfCodes(patch.codes));
        sheet.write(patch.label, box.at(0.5f, 0) + glm::vec2(0, 0.016f),
                    glm::vec3(patch.codes.g > 400 ? 0 : 100), 0.7f);
        x += patch.width;
    }
}

std::vector<Patch> bars(int on, const std::string& label) {
    return {grey(240, kGrey, "40% grey"),
            grey(206, on, label),
            {206, {on, on, 0}},
            {206, {0, on, on}},
            {204, {0, on, 0}},
            {206, {on, 0, on}},
            {206, {on, 0, 0}},
            {206, {0, 0, on}},
            grey(240, kGrey)};
}

}  // namespace

void drawColorBars(Sheet<glm::vec3>& sheet) {
    drawRow(sheet, 0, 1, bars(1023, "100% PQ"));
    drawRow(sheet, 1, 7, bars(kWhite, "58% PQ"));

    // Full range has no room for the steps at -7% and 109%, so they repeat their neighbours.
    std::vector<Patch> steps{grey(240, kWhite, "58%"), grey(206, 0)};
    for (int step = 0; step <= 10; ++step) {
        steps.push_back(grey(step == 4 || step == 5 ? 102 : 103, (step * 1023 + 5) / 10,
                             std::to_string(step * 10) + "%"));
    }
    steps.insert(steps.end(), {grey(103, 1023), grey(240, kWhite)});
    drawRow(sheet, 7, 8, steps);

    // One code to a pixel, starting under the left edge of the green bar.
    sheet.paint({{0, 8.0f / 12}, {1, 9.0f / 12}}, [](glm::vec2 position, glm::ivec2 /*pixel*/) {
        return nitsOfCodes(
            glm::ivec3(glm::clamp(static_cast<int>(position.x * kWidth) - 857, 0, 1023)));
    });

    drawRow(sheet, 9, 12,
            {{80, {589, 592, 370}, "709"},
             {80, {491, 586, 592}, "709"},
             {80, {478, 584, 355}, "709"},
             grey(136, 0, "0%"),
             grey(70, 0, "-2%"),
             grey(68, 0),
             grey(70, 20, "+2%"),
             grey(68, 0),
             grey(70, 41, "+4%"),
             grey(238, 0),
             grey(438, kWhite, "58% white"),
             grey(282, 0, "ITU-R BT.2111"),
             {80, {551, 347, 584}, "709"},
             {80, {544, 334, 225}, "709"},
             {80, {296, 201, 582}, "709"}});
}

}  // namespace hdrlab
