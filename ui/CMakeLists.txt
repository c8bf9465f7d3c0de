hdrlab_library(ui
    panel/badge.cpp guides/calibration_guide.cpp panel/compare_section.cpp panel/display_section.cpp cards/follow_card.cpp widgets/fonts.cpp
    gestures.cpp guides/guide.cpp interface.cpp layer.cpp widgets/legend.cpp guides/lesson_guide.cpp notices.cpp panel/panel.cpp
    cards/scope_card.cpp cards/scope_plots.cpp widgets/setting_row.cpp panel/status.cpp panel/tabs.cpp widgets/theme.cpp panel/tone_plot.cpp
    widgets/widgets.cpp
    PUBLIC hdrlab_renderer PkgConfig::imgui
    PRIVATE PkgConfig::glfw3 PkgConfig::x11 ${CMAKE_DL_LIBS})
