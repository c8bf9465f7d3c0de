// Following one pixel through the pipeline.
#pragma once

#include "renderer/inspect/pixel_trace.hpp"
#include "ui/model.hpp"

namespace hdrlab::ui {

class FollowCard {
public:
    static std::string titleOf(const Model& model);

    // All but the title. A compact card has one line for each stage.
    void draw(const Model& model, bool isCompact);
    void close() { opened_.reset(); }
    // The opened stage's formula and source, in a window of its own that ends at `right`.
    void drawDetail(const Model& model, float right);

private:
    void stageRow(const Model& model, Stage stage, std::string_view title, glm::vec3 swatchColor,
                  bool isCompact);

    std::optional<Stage> opened_;
};

}  // namespace hdrlab::ui
