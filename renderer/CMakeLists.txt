# One library per folder, so that an include in the wrong direction fails to link.

hdrlab_library(color color/math.cpp color/primaries.cpp color/transfer.cpp
    PUBLIC glm::glm fmt::fmt)
target_include_directories(hdrlab_color PUBLIC ${PROJECT_SOURCE_DIR}/shaders)

hdrlab_library(image
    image/exr_layers.cpp image/exr_read.cpp image/exr_write.cpp image/file.cpp image/image.cpp
    image/parallel.cpp image/png_pixels.cpp image/png_read.cpp image/png_write.cpp
    image/radiance.cpp image/read.cpp image/signal.cpp image/tags.cpp image/write.cpp
    PUBLIC hdrlab_color Threads::Threads
    PRIVATE PkgConfig::OpenEXR PkgConfig::libpng PkgConfig::zlib)

hdrlab_library(settings picture.cpp pipeline_setup.cpp setting.cpp PUBLIC hdrlab_image)

file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
add_custom_command(OUTPUT embedded_shaders.inc
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/shaders -DOUTPUT=embedded_shaders.inc
        -P ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake
    DEPENDS ${shaders} ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake
    VERBATIM)
hdrlab_library(gl
    gl/debug.cpp gl/handle.cpp gl/program.cpp gl/shader_source.cpp gl/target.cpp gl/texture.cpp
    embedded_shaders.inc
    PUBLIC PkgConfig::epoxy glm::glm fmt::fmt)
add_custom_target(embedded_shaders DEPENDS embedded_shaders.inc)
add_dependencies(hdrlab_gl embedded_shaders)
add_dependencies(generated_sources embedded_shaders)
target_include_directories(hdrlab_gl PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

hdrlab_library(scene
    scene/camera.cpp scene/lighting.cpp scene/mesh.cpp scene/painter.cpp scene/scene_renderer.cpp
    scene/set.cpp scene/shapes.cpp scene/textures.cpp
    PUBLIC hdrlab_color hdrlab_gl)

hdrlab_library(passes
    passes/backbuffer.cpp passes/bloom.cpp passes/image_view.cpp passes/output_pass.cpp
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
    PUBLIC hdrlab_passes hdrlab_present hdrlab_scene)

