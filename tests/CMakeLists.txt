find_package(GTest REQUIRED)
include(GoogleTest)

# GoogleTest's macros take much longer to optimise than the tests take to run. The files that
# go over every pixel are the exception.
if(NOT MSVC)
    string(APPEND CMAKE_CXX_FLAGS_RELEASE " -O0")
    set_source_files_properties(support/reference.cpp support/spoil.cpp
        renderer/output/present/wayland/test_server.cpp PROPERTIES
        SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O2)
endif()

# These start no other program, and run on Windows too.
set(portable_tests
    renderer/export/shader_checks.cpp
    renderer/inspect/pixel_values_test.cpp
    renderer/inspect/tone_grid_test.cpp
    renderer/inspect/views_test.cpp
    renderer/output/c_api_test.cpp
    renderer/output/color/aces2_test.cpp
    renderer/output/color/gamut_test.cpp
    renderer/output/color/math_test.cpp
    renderer/output/color/tone_mappers_test.cpp
    renderer/output/engine_test.cpp
    renderer/output/gl/program_test.cpp
    renderer/output/library_test.cpp
    renderer/output/output_pass_test.cpp
    renderer/output/pitfalls_test.cpp
    renderer/save/save_test.cpp
    renderer/support/folder_test.cpp
    renderer/support/text_test.cpp
    ui/file_picker_test.cpp
    ui/layer_test.cpp
    ui/line_breaks_test.cpp)
if(WIN32)
    include(windows/tests.cmake)
    return()
endif()

hdrlab_library(test_support
    support/browser.cpp support/desktop.cpp support/xlib.cpp support/files.cpp support/gpu.cpp support/paths.cpp
    support/process.cpp support/reference.cpp support/spoil.cpp
    PUBLIC hdrlab_app GTest::gtest nlohmann_json::nlohmann_json
    PRIVATE PkgConfig::OpenEXR PkgConfig::x11)
target_compile_definitions(hdrlab_test_support PUBLIC
    HDRLAB_CMAKE="${CMAKE_COMMAND}" HDRLAB_GENERATOR="${CMAKE_GENERATOR}"
    HDRLAB_COMPILER="${CMAKE_CXX_COMPILER}" HDRLAB_C_COMPILER="${CMAKE_C_COMPILER}"
    HDRLAB_LINK_FLAGS="$<$<BOOL:${HDRLAB_SANITIZE}>:-fsanitize=address,undefined>")
set_source_files_properties(support/paths.cpp support/xlib.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_property(SOURCE support/paths.cpp PROPERTY COMPILE_DEFINITIONS
    HDRLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}" HDRLAB_BUILD_DIR="${PROJECT_BINARY_DIR}")

add_executable(hdrlab_tests
    ${portable_tests}
    app/cli/command_line_test.cpp
    app/window/capture_test.cpp
    app/cli/compare_contents_test.cpp
    app/cli/compare_folders_test.cpp
    app/cli/compare_test.cpp
    app/cli/completions_test.cpp
    app/cli/help_test.cpp
    app/cli/output_safety_test.cpp
    app/cli/report_test.cpp
    app/course/claims_test.cpp
    app/course/lesson_file_test.cpp
    app/course/steps_test.cpp
    app/course/tasks_test.cpp
    app/course/window_test.cpp
    app/settings/first_launch_test.cpp
    app/settings/link_test.cpp
    app/settings/patches_test.cpp
    app/settings/preset_test.cpp
    app/settings/saved_settings_test.cpp
    app/cli/render_test.cpp
    app/robustness_test.cpp
    renderer/export/running_test.cpp
    renderer/export/text_test.cpp
    renderer/inspect/framing_test.cpp
    renderer/inspect/measure_test.cpp
    renderer/output/color/lut_test.cpp
    renderer/inspect/teaching_test.cpp
    examples/components_test.cpp
    examples/minimal_test.cpp
    golden/golden_test.cpp
    renderer/image/compare/cause_test.cpp
    renderer/image/compare/jitter_test.cpp
    renderer/image/compare/tone_cause_test.cpp
    renderer/image/corpus_test.cpp
    renderer/image/damage_test.cpp
    renderer/image/dds_test.cpp
    renderer/image/dump_formats_test.cpp
    renderer/image/exr_test.cpp
    renderer/image/formats_test.cpp
    renderer/image/gain_map_test.cpp
    renderer/image/jpeg_writer_test.cpp
    renderer/image/lut_image_test.cpp
    renderer/image/screenshot_formats_test.cpp
    renderer/image/tags_test.cpp
    renderer/image/unapplied_test.cpp
    app/window/refinement_test.cpp
    app/state/layered_settings_test.cpp
    app/state/pattern_steps_test.cpp
    app/state/session_test.cpp
    app/window/editing_test.cpp
    app/window/everyday_test.cpp
    app/window/export_tab_test.cpp
    app/window/file_loader_test.cpp
    app/window/meter_test.cpp
    app/window/monitors_test.cpp
    app/window/patch_report_test.cpp
    app/window/steady_metadata_test.cpp
    app/window/window_test.cpp
    renderer/output/windows_test.cpp
    renderer/output/present/capabilities_test.cpp
    renderer/output/present/compositors_test.cpp
    renderer/output/present/display_test.cpp
    renderer/real_drivers_test.cpp
    renderer/source/high_quality_test.cpp
    renderer/source/meter_patterns_test.cpp
    renderer/source/scene_test.cpp
    scripts/packages_test.cpp
    scripts/scripts_test.cpp
    stored/stored_test.cpp
    support/process_test.cpp
    ui/tone_plot_test.cpp
    web/light_test.cpp
    web/page_test.cpp
    web/site.cpp
    web/webgl_test.cpp
    wine/program_test.cpp
    wine/window_test.cpp
    wine/wine.cpp)
target_link_libraries(hdrlab_tests PRIVATE hdrlab_test_support GTest::gtest_main
    PkgConfig::lcms2 PkgConfig::OpenEXR PkgConfig::zlib)
# The linker keeps its first copy of each template. The tests' unoptimised ones would slow the loops over pixels.
target_link_options(hdrlab_tests PRIVATE LINKER:--whole-archive,$<TARGET_FILE:hdrlab_image>,--no-whole-archive)
if(hdrlab_has_capture)
    target_sources(hdrlab_tests PRIVATE
        renderer/capture/desktops_test.cpp
        renderer/capture/endings_test.cpp
        renderer/capture/findings_test.cpp
        renderer/capture/picture_test.cpp
        renderer/capture/programs_test.cpp)
    pkg_check_modules(wayland_client REQUIRED QUIET IMPORTED_TARGET wayland-client)
    add_executable(capture_client renderer/capture/client.cpp)
    target_link_libraries(capture_client PRIVATE PkgConfig::wayland_client ${CMAKE_DL_LIBS})
    foreach(protocol IN ITEMS stable/viewporter/viewporter stable/xdg-shell/xdg-shell
            staging/color-management/color-management-v1)
        hdrlab_add_protocol(capture_client client ${protocol}.xml)
    endforeach()
    add_dependencies(hdrlab_tests capture_client)
    pkg_check_modules(sdl3 QUIET IMPORTED_TARGET sdl3)
    if(sdl3_FOUND)
        add_executable(sdl_bars renderer/capture/sdl_bars.cpp)
        target_link_libraries(sdl_bars PRIVATE PkgConfig::sdl3)
    endif()
    target_compile_definitions(hdrlab_tests PRIVATE HDRLAB_HAS_CAPTURE)
else()
    add_test(NAME VirtualDisplay.ThisBuildLeavesCaptureOut COMMAND sh -c "exit 77")
    set_tests_properties(VirtualDisplay.ThisBuildLeavesCaptureOut PROPERTIES SKIP_RETURN_CODE 77)
endif()
if(hdrlab_window_has_wayland AND hdrlab_has_capture)
    target_sources(hdrlab_tests PRIVATE
        examples/measured_test.cpp
        renderer/output/present/wayland/drivers_test.cpp
        renderer/output/present/wayland/light_test.cpp
        renderer/output/present/wayland/presenter_test.cpp
        renderer/output/present/wayland/test_server.cpp)
    target_link_options(hdrlab_tests PRIVATE LINKER:--wrap=poll)
    target_compile_definitions(hdrlab_tests PRIVATE HDRLAB_WINDOW_HAS_WAYLAND)
else()
    add_test(NAME Wayland.ThisBuildLeavesWaylandOut COMMAND sh -c "exit 77")
    set_tests_properties(Wayland.ThisBuildLeavesWaylandOut PROPERTIES SKIP_RETURN_CODE 77)
endif()
# Mutter's screen cast is asked for over D-Bus, and comes over PipeWire.
pkg_check_modules(screen_cast QUIET IMPORTED_TARGET libsystemd libpipewire-0.3)
if(hdrlab_window_has_wayland AND hdrlab_has_capture AND screen_cast_FOUND)
    target_sources(hdrlab_tests PRIVATE
        renderer/output/present/hdr_desktop.cpp renderer/output/present/hdr_output_test.cpp
        renderer/output/present/screen_cast.cpp renderer/capture/real_desktops_test.cpp)
    target_link_libraries(hdrlab_tests PRIVATE PkgConfig::screen_cast)
    add_library(mutter_white MODULE renderer/output/present/mutter_white.cpp)
    add_dependencies(hdrlab_tests mutter_white)
else()
    add_test(NAME HdrOutput.NeedsScriptsTestNewest COMMAND sh -c "exit 77")
    set_tests_properties(HdrOutput.NeedsScriptsTestNewest PROPERTIES SKIP_RETURN_CODE 77)
endif()

# The program with every optional format left out. The linker takes these files before the library's own.
set(optional_formats avif.cpp jxl.cpp jxr.cpp tiff.cpp)
list(TRANSFORM optional_formats PREPEND ../renderer/image/formats/)
add_executable(hdrlab_lean ../app/main.cpp ${optional_formats})
target_link_libraries(hdrlab_lean PRIVATE hdrlab_app)

# The sanitizers are there for the product. In the tests' own code they mostly add time.
if(HDRLAB_SANITIZE)
    target_compile_options(hdrlab_test_support PUBLIC -fno-sanitize=all)
endif()

add_library(interrupted_write MODULE app/cli/interrupted_write.cpp)
add_library(two_monitors MODULE app/window/two_monitors.cpp)
target_link_libraries(two_monitors PRIVATE glfw ${CMAKE_DL_LIBS})
add_dependencies(hdrlab_tests hdrlab hdrlab_lean interrupted_write two_monitors)
gtest_discover_tests(hdrlab_tests NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

# The tests build these against the installed library. This is for the warnings and the lint.
add_subdirectory(../examples/imgui imgui)
add_subdirectory(../examples/minimal minimal)
add_subdirectory(examples/from_c)
if(sdl3_FOUND)
    add_subdirectory(../examples/sdl sdl)
endif()

pkg_check_modules(placebo QUIET IMPORTED_TARGET libplacebo)
if(placebo_FOUND)
    add_executable(placebo_bench bench/placebo_bench.cpp)
    target_link_libraries(placebo_bench PRIVATE hdrlab_app PkgConfig::placebo)
endif()

foreach(page IN ITEMS settings guide)
    add_test(NAME Docs.${page}IsUpToDate COMMAND sh -c "\"$0\" $1 | diff - \"$2\""
        $<TARGET_FILE:make_docs> ${page} ${PROJECT_SOURCE_DIR}/docs/${page}.md)
endforeach()
