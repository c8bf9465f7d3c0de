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

hdrlab_library(base support/embedded.cpp support/system.cpp support/text.cpp PUBLIC glm::glm fmt::fmt)
add_dependencies(hdrlab_base embedded_files)
target_include_directories(hdrlab_base PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(hdrlab_base SYSTEM PRIVATE ${UTF8_INCLUDE_DIR})
target_compile_options(hdrlab_base PRIVATE -Wno-overlength-strings)

hdrlab_library(color image/cube.cpp output/color/math.cpp output/color/primaries.cpp image/transfer.cpp PUBLIC hdrlab_base)
target_include_directories(hdrlab_color PUBLIC ${PROJECT_SOURCE_DIR}/shaders)

hdrlab_library(image
    image/formats/exr_layers.cpp image/writers/exr.cpp support/file.cpp
    image/icc.cpp image/image.cpp image/lettering.cpp image/orientation.cpp
    support/parallel.cpp image/writers/png_pixels.cpp image/writers/png.cpp
    image/read.cpp image/signal.cpp support/system_font.cpp image/tags.cpp
    image/write.cpp
    PUBLIC hdrlab_color Threads::Threads
    PRIVATE PkgConfig::fontconfig PkgConfig::lcms2 PkgConfig::libexif
        PkgConfig::OpenEXR PkgConfig::stb PkgConfig::zlib)
add_subdirectory(image/formats)

hdrlab_library(compare
    image/compare/cause.cpp image/compare/difference.cpp image/compare/samples.cpp image/compare/itp.cpp
    image/compare/previews.cpp image/compare/hypotheses.cpp
    PUBLIC hdrlab_image)

hdrlab_library(analysis inspect/chromaticity.cpp inspect/scopes.cpp image/statistics.cpp
    PUBLIC hdrlab_compare)

hdrlab_library(settings settings/frame.cpp settings/picture.cpp settings/pipeline_setup.cpp settings/setting_spec.cpp PUBLIC hdrlab_image)

hdrlab_library(teaching
    settings/detours.cpp inspect/export.cpp inspect/lesson.cpp inspect/pixel_trace.cpp
    inspect/shader_text.cpp
    PUBLIC hdrlab_settings)

hdrlab_library(gl
    inspect/gl_debug.cpp output/gl/handle.cpp source/pass_timer.cpp output/gl/program.cpp
    output/gl/shader_source.cpp output/gl/target.cpp output/gl/texture.cpp
    PUBLIC hdrlab_base PkgConfig::epoxy)

hdrlab_library(scene
    source/scene/camera.cpp source/patterns/color_bars.cpp source/patterns/hud.cpp source/scene/lighting.cpp source/scene/mesh.cpp
    source/scene/painter.cpp source/patterns/patterns.cpp source/scene/scene_renderer.cpp source/scene/set.cpp source/scene/shapes.cpp
    source/scene/textures.cpp
    PUBLIC hdrlab_image hdrlab_gl)

hdrlab_library(passes
    inspect/read_signal.cpp source/bloom.cpp source/image_view.cpp inspect/inspect_pass.cpp
    output/lut_textures.cpp inspect/mistake_pass.cpp output/output_pass.cpp
    output/gl/pipeline_uniforms.cpp
    inspect/simulated_display.cpp
    PUBLIC hdrlab_gl hdrlab_settings
    PRIVATE PkgConfig::OpenEXR)

hdrlab_library(present
    output/present/capabilities.cpp output/present/display_report.cpp output/present/edid.cpp output/present/egl/egl_context.cpp
    output/present/headless/headless_presenter.cpp output/present/routes.cpp output/present/surface_tag.cpp
    output/present/x11/x11_monitor.cpp output/present/x11/x11_presenter.cpp
    PUBLIC hdrlab_color hdrlab_gl
    PRIVATE PkgConfig::glfw3 PkgConfig::x11 PkgConfig::xext PkgConfig::xrandr)
target_compile_definitions(hdrlab_present PUBLIC GLFW_INCLUDE_NONE EGL_NO_X11)
# Xlib's macros would break the files after these.
set_source_files_properties(output/present/x11/x11_monitor.cpp output/present/x11/x11_presenter.cpp
    output/present/wayland/wayland_presenter.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(display_info_FOUND)
    target_link_libraries(hdrlab_present PRIVATE PkgConfig::display_info)
    target_compile_definitions(hdrlab_present PUBLIC HDRLAB_HAS_DISPLAY_INFO)
endif()
if(wayland_FOUND)
    target_sources(hdrlab_present PRIVATE
        output/present/wayland/color_manager.cpp output/present/wayland/connection.cpp
        output/present/wayland/display_watch.cpp output/present/wayland/egl_window.cpp
        output/present/wayland/outputs.cpp output/present/wayland/shm_buffer.cpp
        output/present/wayland/shm_swapchain.cpp output/present/wayland/wayland_presenter.cpp)
    hdrlab_add_protocol(hdrlab_present client staging/color-management/color-management-v1.xml)
    target_link_libraries(hdrlab_present PRIVATE PkgConfig::wayland)
    target_compile_definitions(hdrlab_present PUBLIC HDRLAB_HAS_WAYLAND)
endif()

hdrlab_library(renderer renderer.cpp source/source_stage.cpp
    PUBLIC hdrlab_analysis hdrlab_passes hdrlab_present hdrlab_scene hdrlab_teaching)

