// How the UI is laid out for the device. Only a page has any other form than the desktop's.
#pragma once

#include <glm/vec2.hpp>

namespace hdrlab::ui {

struct Form {
    bool isTouched = false;  // Controls are the size of a finger.
    // The picture is on top. Under it is a band for the cards or a lesson's figure, and under that
    // a sheet for the panel or a lesson's caption.
    bool isStacked = false;

    // The panel then scrolls as a whole.
    bool isCompact() const { return isTouched || isStacked; }
    bool operator==(const Form&) const = default;
};

inline Form formOfPage(glm::vec2 points, bool isTouched) {
    return {isTouched, points.x < 520 || (points.x < 900 && points.y > points.x)};
}

}  // namespace hdrlab::ui
