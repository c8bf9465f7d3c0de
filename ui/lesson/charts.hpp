// The lessons' plots of curves. Each fills what is left of the current window.
#pragma once

#include "renderer/settings/frame.hpp"

namespace hdrlab::ui {

void toneCurveChart(const Frame& frame);
void pqCurveChart(const PipelineSetup& setup);
void pqStepsChart();
void sdrCurvesChart(const PipelineSetup& setup);
void hlgCurveChart(const Settings& settings);

}  // namespace hdrlab::ui
