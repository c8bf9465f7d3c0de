#include "renderer/course/marks.hpp"

#include <cmath>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace hdrlab {
namespace {

bool showsSet(const Settings& s) {
    return showsScene(s) || s.image == kSampleImage;
}

bool showsSun(const Settings& s) {
    return (showsScene(s) && s.scene == Scene::dusk) || s.image == kSampleImage;
}

template <TestPattern kPattern>
bool showsPattern(const Settings& s) {
    return shownPattern(s) == kPattern;
}

bool showsHud(const Settings& s) {
    return s.hud;
}

Spot spotOnScreen(const Mark& mark, const Frame& frame) {
    const Settings& settings = frame.a.settings;
    const PictureArea area =
        mark.isBar ? sceneAreaOf(frame.viewport) : pictureAreaOf(frame.a, frame.viewport);
    if (const auto* share = std::get_if<Spot>(&mark.place))
        return {area.corner + area.extent * share->centre, area.extent.y * share->radius};

    const Landmark landmark = std::get<Landmark>(mark.place);
    if (frame.a.picture) {
        const Image& image = frame.a.picture->image;
        const Spot spot = spotInSample(landmark, image, settings);
        const float zoom = area.extent.y / static_cast<float>(image.pixels.height());
        return {area.corner + spot.centre * zoom, spot.radius * zoom};
    }
    const Spot spot = spotOf(landmark, orbitOf(settings));
    const glm::vec2 aim = spotOf(settings.lookAt, orbitOf(settings)).centre;
    const float pixels =
        area.extent.y / 2 * settings.cameraZoom / tanHalfHeightAt(area.extent.x / area.extent.y);
    return {area.corner + area.extent / 2.0f + (spot.centre - aim) * pixels, spot.radius * pixels};
}

// From the usual camera, or one near it, nothing stands in front of a prop.
bool isSurelyInView(const Mark& mark, const Settings& settings) {
    const Orbit usual = orbitOf({});
    const Orbit orbit = orbitOf(settings);
    return !std::holds_alternative<Landmark>(mark.place) ||
           (std::abs(orbit.yawDegrees - usual.yawDegrees) < 3 &&
            std::abs(orbit.pitchDegrees - usual.pitchDegrees) < 3 && orbit.distanceMetres < 10);
}

}  // namespace

std::span<const Mark> markTable() {
    constexpr auto kGamutCard = showsPattern<TestPattern::gamut>;
    // The shares follow patterns.cpp and hud.cpp in renderer/source/patterns/.
    static const std::vector<Mark> table{
        {"sun", "Sun", "the scene at dusk", showsSun, Landmark::sun, {-0.6f, -0.8f}},
        {"paper", "Paper", "the scene", showsSet, Landmark::paper, {-0.3f, 0.95f}},
        {"window",
         "Patch",
         "pattern=window",
         showsPattern<TestPattern::window>,
         Spot{{0.5f, 0.5f}, 0.06f},
         {0.3f, 0.95f}},
        {"rec709-green", "Green", "pattern=gamut", kGamutCard, Spot{{0.187f, 0.5f}, 0.02f}, {1, 0}},
        {"rec2020-green",
         "Green",
         "pattern=gamut",
         kGamutCard,
         Spot{{0.813f, 0.5f}, 0.02f},
         {-1, 0}},
        {"ui-white", "White", "hud=on", showsHud, Spot{{0.14f, 0.2275f}, 0.008f}, {0, -1}, true},
        {"ui-half-white",
         "50% opacity",
         "hud=on",
         showsHud,
         Spot{{0.14f, 0.28f}, 0.03f},
         {0, 1},
         true},
    };
    return table;
}

std::vector<PlacedMark> placeMarks(std::span<const Mark* const> marks, const Frame& frame) {
    const Settings& settings = frame.a.settings;
    const PictureArea free = sceneAreaOf(frame.viewport);
    const bool wipes = frame.b && settings.split == Split::wipe;
    std::vector<PlacedMark> placed;
    const auto add = [&](const Mark* mark, Spot spot, glm::vec2 way) {
        if (spot.centre == glm::clamp(spot.centre, free.corner, free.corner + free.extent - 1.0f))
            placed.push_back({mark, spot, way});
    };
    for (const Mark* mark : marks) {
        if (!mark->isShown(settings) || !isSurelyInView(*mark, settings) ||
            toneGridOf(frame.a, frame.viewport) || settings.split == Split::difference)
            continue;
        const Spot spot = spotOnScreen(*mark, frame);
        const bool isCut = wipes && std::abs(wipePixels(settings, frame.viewport) - spot.centre.x) <
                                        spot.radius / 4;
        if (isCut) {
            for (const float way : {-1.0f, 1.0f}) {
                add(mark, {spot.centre + glm::vec2(way * spot.radius / 3, 0), spot.radius * 0.75f},
                    glm::normalize(glm::vec2(way, mark->labelWay.y / 2)));
            }
            continue;
        }
        add(mark, spot, mark->labelWay);
        if (wipes && mark->isBar) {
            const float mirrored = 2 * free.corner.x + free.extent.x - spot.centre.x;
            add(mark, {{mirrored, spot.centre.y}, spot.radius}, mark->labelWay);
        }
    }
    return placed;
}

}  // namespace hdrlab
