# One library per folder, so that an include in the wrong direction fails to link.

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/*.cube
    ${PROJECT_SOURCE_DIR}/assets/*.html ${PROJECT_SOURCE_DIR}/assets/*.toml)
list(TRANSFORM embedded PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE embedded_paths)
add_custom_command(OUTPUT embedded_files.inc
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DPATHS=${embedded}"
        -DOUTPUT=embedded_files.inc -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    DEPENDS ${embedded_paths} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    COMMENT "Embedding shaders and assets"
    VERBATIM)
add_custom_target(embedded_files DEPENDS embedded_files.inc)
add_dependencies(generated_sources embedded_files)

hdrlab_library(base embedded.cpp text.cpp PUBLIC glm::glm fmt::fmt)
add_dependencies(hdrlab_base embedded_files)
target_include_directories(hdrlab_base PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(hdrlab_base PRIVATE -Wno-overlength-strings)

hdrlab_library(color color/lut.cpp color/math.cpp color/primaries.cpp color/transfer.cpp PUBLIC hdrlab_base)
target_include_directories(hdrlab_color PUBLIC ${PROJECT_SOURCE_DIR}/shaders)

hdrlab_library(image
    image/avif.cpp image/exr_layers.cpp image/exr_read.cpp image/exr_write.cpp image/file.cpp
    image/icc.cpp image/image.cpp image/jpeg.cpp image/lettering.cpp image/orientation.cpp
    image/parallel.cpp image/pfm.cpp image/png_pixels.cpp image/png_read.cpp image/png_write.cpp
    image/radiance.cpp image/read.cpp image/signal.cpp image/system_font.cpp image/tags.cpp
    image/write.cpp
    PUBLIC hdrlab_color Threads::Threads
    PRIVATE PkgConfig::fontconfig PkgConfig::lcms2 PkgConfig::libavif PkgConfig::libjpeg
        PkgConfig::libpng PkgConfig::OpenEXR PkgConfig::stb PkgConfig::zlib)

hdrlab_library(compare
    compare/cause.cpp compare/difference.cpp compare/evidence.cpp compare/itp.cpp
    compare/previews.cpp compare/suspects.cpp
    PUBLIC hdrlab_image)

hdrlab_library(analysis analysis/chromaticity.cpp analysis/scopes.cpp analysis/statistics.cpp
    PUBLIC hdrlab_compare)

hdrlab_library(settings frame.cpp picture.cpp pipeline_setup.cpp setting.cpp PUBLIC hdrlab_image)

hdrlab_library(teaching
    teaching/detours.cpp teaching/export.cpp teaching/lesson.cpp teaching/pixel_trace.cpp
    teaching/shader_text.cpp
    PUBLIC hdrlab_settings)

hdrlab_library(gl
    gl/debug.cpp gl/handle.cpp gl/pass_timer.cpp gl/program.cpp
    gl/shader_source.cpp gl/target.cpp gl/texture.cpp
    PUBLIC hdrlab_base PkgConfig::epoxy)

hdrlab_library(scene
    scene/camera.cpp scene/color_bars.cpp scene/hud.cpp scene/lighting.cpp scene/mesh.cpp
    scene/painter.cpp scene/patterns.cpp scene/scene_renderer.cpp scene/set.cpp scene/shapes.cpp
    scene/textures.cpp
    PUBLIC hdrlab_image hdrlab_gl)

hdrlab_library(passes
    passes/backbuffer.cpp passes/bloom.cpp passes/image_view.cpp passes/inspect_pass.cpp
    passes/lut_textures.cpp passes/mistake_pass.cpp passes/output_pass.cpp
    passes/pipeline_uniforms.cpp
    passes/simulated_display.cpp
    PUBLIC hdrlab_gl hdrlab_settings
    PRIVATE PkgConfig::OpenEXR)

hdrlab_library(present
    present/abilities.cpp present/display_report.cpp present/edid.cpp present/egl_context.cpp
    present/headless_presenter.cpp present/routes.cpp present/surface_tag.cpp
    present/x11_monitor.cpp present/x11_presenter.cpp
    PUBLIC hdrlab_color hdrlab_gl
    PRIVATE PkgConfig::glfw3 PkgConfig::x11 PkgConfig::xext PkgConfig::xrandr)
target_compile_definitions(hdrlab_present PUBLIC GLFW_INCLUDE_NONE EGL_NO_X11)
# Xlib's macros would break the files after these.
set_source_files_properties(present/x11_monitor.cpp present/x11_presenter.cpp
    present/wayland/wayland_presenter.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(display_info_FOUND)
    target_link_libraries(hdrlab_present PRIVATE PkgConfig::display_info)
    target_compile_definitions(hdrlab_present PUBLIC HDRLAB_HAS_DISPLAY_INFO)
endif()
if(wayland_FOUND)
    target_sources(hdrlab_present PRIVATE
        present/wayland/color_manager.cpp present/wayland/connection.cpp
        present/wayland/display_watch.cpp present/wayland/egl_window.cpp
        present/wayland/outputs.cpp present/wayland/shm_buffer.cpp
        present/wayland/shm_swapchain.cpp present/wayland/wayland_presenter.cpp)
    hdrlab_add_protocol(hdrlab_present client staging/color-management/color-management-v1.xml)
    target_link_libraries(hdrlab_present PRIVATE PkgConfig::wayland)
    target_compile_definitions(hdrlab_present PUBLIC HDRLAB_HAS_WAYLAND)
endif()

hdrlab_library(renderer renderer.cpp source_stage.cpp
    PUBLIC hdrlab_analysis hdrlab_passes hdrlab_present hdrlab_scene hdrlab_teaching)

