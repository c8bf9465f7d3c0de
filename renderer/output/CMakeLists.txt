# The library: hdrlab::output. Its public headers are in include/hdrlab/.

add_library(hdrlab_output STATIC
    output_pass.cpp output_program.cpp swapchain.cpp table_textures.cpp user_texture.cpp color/aces2.cpp color/math.cpp
    color/pipeline.cpp color/primaries.cpp gl/handle.cpp gl/program.cpp gl/read_back.cpp
    gl/shader_source.cpp gl/state_guard.cpp gl/target.cpp gl/texture.cpp present/best_mode.cpp
    present/display_report.cpp present/image_description.cpp
    present/headless/headless_presenter.cpp)
add_library(hdrlab::output ALIAS hdrlab_output)
set_target_properties(hdrlab_output PROPERTIES EXPORT_NAME output POSITION_INDEPENDENT_CODE ON)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
include(${PROJECT_SOURCE_DIR}/cmake/tone_mappers.cmake)
hdrlab_embed(hdrlab_output library_shaders
    ${PROJECT_SOURCE_DIR}/shaders color/*.glsl speedups/*.glsl tonemap/*.glsl tonemap/*/*.glsl
        passes/*.glsl passes/fullscreen.vert passes/output.frag
    ${generated} tonemap/switch.glsl)

# What it takes to include color/ and gl/, which the program's own passes share with the library.
add_library(hdrlab_toolkit INTERFACE)
target_include_directories(hdrlab_toolkit INTERFACE
    ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders ${generated})
target_compile_definitions(hdrlab_toolkit INTERFACE GLFW_INCLUDE_NONE EGL_NO_X11
    $<$<PLATFORM_ID:Windows>:NOMINMAX> $<$<PLATFORM_ID:Windows>:WIN32_LEAN_AND_MEAN>
    $<$<BOOL:${hdrlab_edid_FOUND}>:HDRLAB_HAS_DISPLAY_INFO>
    $<$<BOOL:${hdrlab_has_wayland}>:HDRLAB_HAS_WAYLAND>)
target_link_libraries(hdrlab_toolkit INTERFACE glm::glm fmt::fmt PkgConfig::hdrlab_system)

target_compile_features(hdrlab_output PUBLIC cxx_std_20)
# color/math.cpp says what the last two are for.
target_compile_options(hdrlab_output PRIVATE
    $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-missing-field-initializers -fno-math-errno -fno-semantic-interposition>)
target_include_directories(hdrlab_output PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(hdrlab_output
    PUBLIC glfw
    PRIVATE $<BUILD_INTERFACE:hdrlab_toolkit> fmt::fmt PkgConfig::hdrlab_system)

if(WIN32)
    target_sources(hdrlab_output PRIVATE
        present/dxgi/display_watch.cpp present/dxgi/flip_chain.cpp present/dxgi/interop.cpp
        present/dxgi/link.cpp present/dxgi/read_back_bridge.cpp present/dxgi/wgl_context.cpp
        present/dxgi/dxgi_presenter.cpp present/windows.cpp)
    target_link_libraries(hdrlab_output PRIVATE d3d11 dxgi gdi32 opengl32)
else()
    target_sources(hdrlab_output PRIVATE
        present/desktop.cpp present/edid.cpp present/linux.cpp present/routes.cpp
        present/egl/egl_context.cpp present/egl/egl_surface.cpp present/x11/x11_monitor.cpp
        present/x11/x11_presenter.cpp)
endif()
# Xlib's macros would break the files after these.
set_source_files_properties(present/x11/x11_monitor.cpp present/x11/x11_presenter.cpp
    present/wayland/wayland_presenter.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(hdrlab_has_wayland)
    target_sources(hdrlab_output PRIVATE
        present/wayland/color_manager.cpp present/wayland/connection.cpp
        present/wayland/display_watch.cpp present/wayland/egl_window.cpp
        present/wayland/outputs.cpp present/wayland/shm_buffer.cpp
        present/wayland/shm_swapchain.cpp present/wayland/description_updater.cpp
        present/wayland/wayland_presenter.cpp)
    hdrlab_add_protocol(hdrlab_output client staging/color-management/color-management-v1.xml)
endif()

if(HDRLAB_INSTALL)
    include(CMakePackageConfigHelpers)
    include(GNUInstallDirs)
    set(package ${CMAKE_INSTALL_LIBDIR}/cmake/hdrlab)
    install(TARGETS hdrlab_output EXPORT hdrlab INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(DIRECTORY include/hdrlab TYPE INCLUDE FILES_MATCHING PATTERN *.hpp)
    install(EXPORT hdrlab NAMESPACE hdrlab:: FILE hdrlabTargets.cmake DESTINATION ${package})
    configure_file(${PROJECT_SOURCE_DIR}/cmake/hdrlabConfig.cmake.in hdrlabConfig.cmake @ONLY)
    write_basic_package_version_file(hdrlabConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/hdrlabConfig.cmake
        ${CMAKE_CURRENT_BINARY_DIR}/hdrlabConfigVersion.cmake DESTINATION ${package})
endif()
