hdrlab_library(ui
    badge.cpp calibration_guide.cpp compare_section.cpp display_section.cpp follow_card.cpp fonts.cpp
    gestures.cpp guide.cpp interface.cpp layer.cpp legend.cpp lesson_guide.cpp notices.cpp panel.cpp
    scope_card.cpp scope_plots.cpp setting_row.cpp status.cpp tabs.cpp theme.cpp tone_plot.cpp
    widgets.cpp
    PUBLIC hdrlab_renderer PkgConfig::imgui
    PRIVATE PkgConfig::glfw3 PkgConfig::x11 ${CMAKE_DL_LIBS})
