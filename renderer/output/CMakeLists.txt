add_library(hdrlab_output STATIC
    output_pass.cpp color/math.cpp color/pipeline.cpp color/primaries.cpp gl/handle.cpp
    gl/lut_textures.cpp gl/pipeline_program.cpp gl/program.cpp gl/shader_source.cpp
    gl/state_guard.cpp gl/target.cpp gl/texture.cpp present/capabilities.cpp
    present/display_report.cpp present/edid.cpp present/routes.cpp present/surface_tag.cpp
    present/egl/egl_context.cpp present/headless/headless_presenter.cpp present/x11/x11_monitor.cpp
    present/x11/x11_presenter.cpp)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
include(${PROJECT_SOURCE_DIR}/cmake/tone_mappers.cmake)
hdrlab_embed(hdrlab_output library_shaders
    ${PROJECT_SOURCE_DIR}/shaders color/*.glsl speedups/*.glsl tonemap/*.glsl
        passes/*.glsl passes/fullscreen.vert passes/output.frag
    ${generated} tonemap/switch.glsl)

target_include_directories(hdrlab_output PUBLIC include ${generated}/include
    ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders ${generated})
target_link_libraries(hdrlab_output PUBLIC glm::glm fmt::fmt PkgConfig::epoxy
    PRIVATE PkgConfig::glfw3 PkgConfig::x11 PkgConfig::xext PkgConfig::xrandr)
target_compile_definitions(hdrlab_output PUBLIC GLFW_INCLUDE_NONE EGL_NO_X11)
# Xlib's macros would break the files after these.
set_source_files_properties(present/x11/x11_monitor.cpp present/x11/x11_presenter.cpp
    present/wayland/wayland_presenter.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(display_info_FOUND)
    target_link_libraries(hdrlab_output PRIVATE PkgConfig::display_info)
    target_compile_definitions(hdrlab_output PUBLIC HDRLAB_HAS_DISPLAY_INFO)
endif()
if(wayland_FOUND)
    target_sources(hdrlab_output PRIVATE
    present/wayland/color_manager.cpp present/wayland/connection.cpp
    present/wayland/display_watch.cpp present/wayland/egl_window.cpp present/wayland/outputs.cpp
    present/wayland/shm_buffer.cpp present/wayland/shm_swapchain.cpp
    present/wayland/wayland_presenter.cpp)
    hdrlab_add_protocol(hdrlab_output client staging/color-management/color-management-v1.xml)
    target_link_libraries(hdrlab_output PRIVATE PkgConfig::wayland)
    target_compile_definitions(hdrlab_output PUBLIC HDRLAB_HAS_WAYLAND)
endif()
