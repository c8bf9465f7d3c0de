hdrlab_library(app
    analyze_command.cpp bench_command.cpp
    calibrations.cpp color_commands.cpp command_line.cpp compare_command.cpp
    comparison.cpp config_file.cpp folder_pairs.cpp frame_plan.cpp info_command.cpp input_loader.cpp
    inputs.cpp instruments.cpp lessons.cpp light_meter.cpp memory.cpp mode_switch.cpp output_file.cpp
    preset.cpp render_command.cpp reports.cpp rows_color.cpp rows_output.cpp rows_source.cpp
    rows_tools.cpp screenshots.cpp setting_flags.cpp settings_table.cpp shell_command.cpp studio.cpp
    toml_settings.cpp trace.cpp viewer.cpp viewer_actions.cpp window.cpp window_command.cpp
    PUBLIC hdrlab_ui hdrlab_compare
    PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json PkgConfig::glfw3 PkgConfig::tomlplusplus)
target_compile_definitions(hdrlab_app PRIVATE HDRLAB_VERSION="${PROJECT_VERSION}")

add_executable(hdrlab main.cpp)
target_link_libraries(hdrlab PRIVATE hdrlab_app)
set_target_properties(hdrlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
