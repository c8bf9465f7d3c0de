hdrlab_library(app
    command_line.cpp info_command.cpp light_meter.cpp mode_switch.cpp output_file.cpp picture_loader.cpp
    render_command.cpp setting_flags.cpp settings_table.cpp trace.cpp viewer.cpp window.cpp
    window_command.cpp
    PUBLIC hdrlab_ui
    PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json PkgConfig::glfw3)
target_compile_definitions(hdrlab_app PRIVATE HDRLAB_VERSION="${PROJECT_VERSION}")

add_executable(hdrlab main.cpp)
target_link_libraries(hdrlab PRIVATE hdrlab_app)
set_target_properties(hdrlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
