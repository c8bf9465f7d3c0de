// Following one pixel through the pipeline.
#pragma once

#include "renderer/inspect/pixel_trace.hpp"
#include "ui/model.hpp"

namespace hdrlab::ui {

class FollowCard {
public:
    static std::string titleOf(const Model& model);

    // All but the title.
    void draw(const Model& model);
    void close(const Model& model);
    // The opened stage's formula and source, in a window of its own that ends at `right`.
    void drawDetail(const Model& model, float right);

private:
    bool stageRow(const Model& model, Stage stage, std::string_view title, glm::vec3 swatchColor);

    std::optional<Stage> opened_;
};

}  // namespace hdrlab::ui
