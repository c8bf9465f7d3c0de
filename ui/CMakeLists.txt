hdrlab_library(ui
    badge.cpp compare_section.cpp legend.cpp display_section.cpp fonts.cpp gestures.cpp layer.cpp notices.cpp panel.cpp
    setting_row.cpp status.cpp theme.cpp tone_plot.cpp widgets.cpp
    PUBLIC hdrlab_renderer
    PRIVATE PkgConfig::imgui PkgConfig::glfw3 PkgConfig::x11 ${CMAKE_DL_LIBS})
