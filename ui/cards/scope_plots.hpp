// The histogram, the waveform and the chromaticity diagram. Each fills the width it is given.
#pragma once

#include "ui/model.hpp"
#include "ui/widgets/bitmap.hpp"
#include "ui/widgets/plot.hpp"

namespace hdrlab::ui {

// The cursor is in Rec.2020 nits.
void histogramPlot(const PipelineSetup& setup, const std::vector<size_t>& counts,
                   std::optional<glm::vec3> cursor, PlotRoom room);
void waveformPlot(const PipelineSetup& setup, const Bitmap& trace, std::optional<glm::vec3> cursor,
                  PlotRoom room);
void diagramPlot(const Model& model, const Bitmap& pixels, bool uniform,
                 std::optional<glm::vec3> cursor, PlotRoom room);

}  // namespace hdrlab::ui
