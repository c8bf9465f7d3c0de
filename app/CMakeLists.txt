# The window, which a desktop and a page have in common.
hdrlab_library(app
    cli/output_file.cpp
    settings/calibrations.cpp settings/config_file.cpp settings/csv.cpp settings/exports.cpp
    settings/flags.cpp settings/frame_plan.cpp settings/lesson_file.cpp settings/lessons.cpp
    settings/link.cpp settings/loaded_files.cpp settings/patch_file.cpp settings/patches.cpp settings/preset.cpp
    settings/saved_progress.cpp settings/saved_settings.cpp settings/shell_command.cpp
    settings/toml_settings.cpp
    state/calibration_guide.cpp state/edit_rules.cpp state/layered_settings.cpp state/pattern_steps.cpp
    state/session.cpp state/session_calibration.cpp state/session_lessons.cpp
    window/file_loader.cpp window/file_saver.cpp window/file_watch.cpp window/for_sharing.cpp
    window/mode_switch.cpp window/neighbours.cpp window/patch_report.cpp window/readbacks.cpp
    window/refinement.cpp window/steady_metadata.cpp window/trace.cpp window/ui_renderer.cpp
    window/warm_up.cpp window/window_commands.cpp window/window_exports.cpp window/window_loop.cpp
    window/window_meter.cpp window/window_run.cpp
    PUBLIC hdrlab_ui
    PRIVATE nlohmann_json::nlohmann_json PkgConfig::tomlplusplus)
target_compile_definitions(hdrlab_app PRIVATE HDRLAB_VERSION="${PROJECT_VERSION}")

if(EMSCRIPTEN)
    add_subdirectory(web)
    return()
endif()

target_sources(hdrlab_app PRIVATE
    window/desktop_window.cpp window/monitors.cpp
    cli/analyze_command.cpp cli/bench_command.cpp cli/color_commands.cpp cli/command_line.cpp
    cli/capture/json_report.cpp cli/capture/text_report.cpp cli/capture_command.cpp
    cli/parser/command_flags.cpp cli/parser/command_table.cpp cli/parser/flag_kinds.cpp
    cli/parser/help.cpp cli/parser/misspelling.cpp cli/parser/read_arguments.cpp
    cli/compare/comparison.cpp cli/compare/folder_pairs.cpp cli/compare/html_report.cpp
    cli/compare/html_viewer.cpp cli/compare/json_report.cpp cli/compare/junit_report.cpp
    cli/compare/markup.cpp cli/compare/mask.cpp cli/compare/relation_plot.cpp
    cli/compare/update.cpp cli/compare/verdict.cpp
    cli/compare_command.cpp cli/info_command.cpp cli/render_command.cpp
    cli/self_test.cpp cli/window_command.cpp)
target_link_libraries(hdrlab_app PUBLIC hdrlab_capture PRIVATE CLI11::CLI11)
if(NOT WIN32)
    # For ImGui's GLFW back end.
    target_link_libraries(hdrlab_app PRIVATE PkgConfig::x11)
endif()

add_executable(hdrlab main.cpp)
target_link_libraries(hdrlab PRIVATE hdrlab_app)
set_target_properties(hdrlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(WIN32)
    enable_language(RC)
    target_sources(hdrlab PRIVATE ../assets/windows/hdrlab.rc)
    target_include_directories(hdrlab PRIVATE ../assets/windows)
    target_link_options(hdrlab PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
endif()
