hdrlab_library(app
    cli/analyze_command.cpp cli/bench_command.cpp
    settings/calibrations.cpp cli/color_commands.cpp cli/command_line.cpp cli/compare_command.cpp
    cli/compare/comparison.cpp settings/config_file.cpp cli/compare/folder_pairs.cpp settings/frame_plan.cpp cli/info_command.cpp window/file_loader.cpp
    settings/loaded_files.cpp window/readbacks.cpp settings/lessons.cpp window/light_meter.cpp settings/saved_settings.cpp window/mode_switch.cpp cli/output_file.cpp
    settings/preset.cpp cli/render_command.cpp cli/compare/reports.cpp settings/table_color.cpp settings/table_output.cpp settings/table_source.cpp
    settings/table_tools.cpp window/screenshots.cpp settings/flags.cpp settings/table.cpp settings/shell_command.cpp window/ui_renderer.cpp
    settings/toml_settings.cpp window/trace.cpp window/window_loop.cpp window/window_actions.cpp window/window.cpp cli/window_command.cpp
    PUBLIC hdrlab_ui hdrlab_compare
    PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json PkgConfig::glfw3 PkgConfig::tomlplusplus)
target_compile_definitions(hdrlab_app PRIVATE HDRLAB_VERSION="${PROJECT_VERSION}")

add_executable(hdrlab main.cpp)
target_link_libraries(hdrlab PRIVATE hdrlab_app)
set_target_properties(hdrlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
