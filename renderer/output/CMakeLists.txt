# The library's three components for drawing and presenting. Their public headers are in include/hdrlab/.

if(EMSCRIPTEN)
    set(for_this_gl gl/es_dialect.cpp gl/webgl.cpp)
else()
    set(for_this_gl MODULES epoxy)
endif()
hdrlab_component(output_pass hdrlab-output-pass "Grades, tone maps and encodes a GL texture for an HDR or SDR backbuffer"
    output_pass.cpp output_program.cpp table_textures.cpp user_texture.cpp c/output_pass_calls.cpp c/result.cpp
    c/structs.cpp color/aces2.cpp color/math.cpp color/pipeline.cpp color/primaries.cpp gl/handle.cpp
    gl/program.cpp gl/shader_source.cpp gl/state_guard.cpp gl/target.cpp gl/texture.cpp
    ${for_this_gl})
target_link_libraries(hdrlab_output_pass PRIVATE fmt::fmt "$<$<LINK_LANGUAGE:C>:${hdrlab_cxx_runtime}>")

set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
include(${PROJECT_SOURCE_DIR}/cmake/tone_mappers.cmake)
hdrlab_embed(hdrlab_output_pass library_shaders
    ${PROJECT_SOURCE_DIR}/shaders color/*.glsl speedups/*.glsl tonemap/*.glsl tonemap/*/*.glsl
        passes/*.glsl passes/fullscreen.vert passes/output.frag web/*
    ${generated} tonemap/switch.glsl)

if(NOT hdrlab_has_swapchain)
    return()
endif()

if(EMSCRIPTEN)
    set(for_this_system present/web/web_presenter.cpp)
elseif(WIN32)
    set(for_this_system
        present/dxgi/crash_marker.cpp present/dxgi/display_watch.cpp present/dxgi/flip_chain.cpp
        present/dxgi/interop.cpp present/dxgi/link.cpp present/dxgi/read_back_bridge.cpp
        present/dxgi/wgl_context.cpp present/dxgi/dxgi_presenter.cpp present/windows.cpp
        LIBRARIES d3d11 dxgi gdi32 opengl32)
else()
    set(for_this_system
        present/desktop.cpp present/edid.cpp present/linux.cpp present/routes.cpp
        present/egl/egl_context.cpp present/egl/egl_surface.cpp present/x11/x11_monitor.cpp
        present/x11/x11_presenter.cpp
        MODULES ${hdrlab_window_modules})
endif()
hdrlab_component(swapchain hdrlab "An OpenGL swap chain for HDR, on a Wayland, X11 or Windows window"
    shared_context.cpp swapchain.cpp c/swapchain_calls.cpp gl/read_back.cpp present/best_mode.cpp
    present/display_report.cpp present/image_description.cpp present/headless/headless_presenter.cpp
    ${for_this_system}
    ON output_pass)
# Xlib's macros would break the files after these.
set_source_files_properties(present/x11/x11_monitor.cpp present/x11/x11_presenter.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(hdrlab_has_wayland)
    target_sources(hdrlab_swapchain PRIVATE
        present/wayland/color_manager.cpp present/wayland/connection.cpp
        present/wayland/display_watch.cpp present/wayland/egl_window.cpp
        present/wayland/outputs.cpp present/wayland/shm_buffer.cpp
        present/wayland/shm_swapchain.cpp present/wayland/description_updater.cpp
        present/wayland/wayland_presenter.cpp)
    hdrlab_add_protocol(hdrlab_swapchain client staging/color-management/color-management-v1.xml)
endif()

if(TARGET glfw)
    # Its pkg-config file does not name GLFW, so that a program with a copy of its own gets no second one.
    hdrlab_component(output hdrlab-glfw "hdrlab's swap chain on a GLFW window"
        c/glfw_calls.cpp glfw_window.cpp
        ON swapchain)
    target_link_libraries(hdrlab_output PUBLIC glfw)
endif()
