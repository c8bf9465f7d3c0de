// The panel's footer. It names each setting that alters the picture and has no control in view.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

class UnseenSettings {
public:
    // What the page must leave free. It is 0 if there are none.
    float height() const { return height_; }
    // Call it after the page is drawn.
    void draw(const Model& model);

private:
    float height_ = 0;
};

}  // namespace hdrlab::ui
