hdrlab_library(ui
    browser/browser.cpp browser/file_picker.cpp
    cards/card_deck.cpp cards/follow_card.cpp cards/scope_card.cpp cards/scope_plots.cpp
    gestures.cpp interface.cpp
    lesson/callouts.cpp lesson/caption.cpp lesson/charts.cpp lesson/diagrams.cpp
    lesson/gamut_solid.cpp lesson/lesson_controls.cpp lesson/lesson_view.cpp
    layer.cpp notices.cpp panel/badge.cpp panel/compare_section.cpp panel/display_section.cpp
    panel/export_tab.cpp panel/calibration_card.cpp panel/measure_buttons.cpp panel/panel.cpp
    panel/peak_offer.cpp panel/status.cpp panel/tabs.cpp
    panel/tone_controls.cpp panel/tone_plot.cpp panel/unseen_settings.cpp pixel_marks.cpp
    split_marks.cpp tone_grid_marks.cpp
    widgets/fonts.cpp widgets/legend.cpp widgets/line_breaks.cpp widgets/plot.cpp widgets/rare_letters.cpp
    widgets/setting_row.cpp widgets/slider.cpp widgets/theme.cpp widgets/widgets.cpp
    PUBLIC hdrlab_renderer PkgConfig::imgui
    PRIVATE PkgConfig::stb ${CMAKE_DL_LIBS})
if(EMSCRIPTEN)
    target_sources(hdrlab_ui PRIVATE touch.cpp)
endif()
