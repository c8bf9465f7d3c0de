# The program's half of the renderer. scripts/lint checks that includes run one way.

hdrlab_library(support support/embedded.cpp support/folder.cpp support/interrupts.cpp
    support/terminal.cpp support/text.cpp support/time_stamp.cpp
    PUBLIC hdrlab::swapchain hdrlab::save hdrlab_toolkit)
if(NOT EMSCRIPTEN)
    find_package(Threads REQUIRED)
    target_sources(hdrlab_support PRIVATE support/background.cpp)
    target_link_libraries(hdrlab_support PUBLIC hdrlab::output Threads::Threads)
endif()
if(EMSCRIPTEN)
    target_sources(hdrlab_support PRIVATE
        support/linux/folder.cpp support/web/background.cpp support/web/file.cpp support/web/system.cpp)
elseif(WIN32)
    target_sources(hdrlab_support PRIVATE support/windows/subprocess.cpp support/windows/file.cpp
        support/windows/folder.cpp support/windows/system.cpp support/windows/system_font.cpp)
    target_link_libraries(hdrlab_support PRIVATE advapi32 shell32)
else()
    target_sources(hdrlab_support PRIVATE
        support/linux/file.cpp support/linux/folder.cpp support/linux/system.cpp support/linux/system_font.cpp)
    target_link_libraries(hdrlab_support PRIVATE PkgConfig::fontconfig ${CMAKE_DL_LIBS})
endif()
target_include_directories(hdrlab_support SYSTEM PRIVATE ${UTF8_INCLUDE_DIR})
hdrlab_embed(hdrlab_support embedded_files ${PROJECT_SOURCE_DIR}
    assets/looks/* assets/lessons/* assets/presets/* assets/report/* assets/sample.jpg
    shaders/inspect/* shaders/passes/*.frag shaders/scene/*.* shaders/scene/*/*)
target_compile_options(hdrlab_support PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-overlength-strings>)

hdrlab_library(image
    image/cube.cpp image/decoding.cpp image/exif.cpp image/false_color.cpp image/file_primaries.cpp
    image/gain_map.cpp image/icc.cpp image/image.cpp image/lettering.cpp image/lut_image.cpp
    image/orientation.cpp image/read.cpp image/statistics.cpp image/tags.cpp image/write.cpp
    image/compare/itp.cpp
    image/formats/exr_layers.cpp image/formats/exr_pixels.cpp image/formats/exr_zip.cpp
    image/formats/gain_map_metadata.cpp image/formats/raw_pixels.cpp image/formats/tiff_strips.cpp
    image/writers/gain_map_maker.cpp image/writers/jpeg.cpp
    PUBLIC hdrlab_support
    PRIVATE PkgConfig::lcms2 PkgConfig::libdeflate PkgConfig::libexif PkgConfig::OpenEXR
    PkgConfig::stb PkgConfig::zlib)
hdrlab_vectorise(hdrlab_image)
add_subdirectory(image/formats)
if(NOT EMSCRIPTEN)
    target_sources(hdrlab_image PRIVATE
        image/compare/cause.cpp image/compare/difference.cpp
        image/compare/fit.cpp image/compare/hypotheses.cpp
        image/compare/level_curve.cpp image/compare/metric.cpp image/compare/previews.cpp
        image/compare/regions.cpp image/compare/relation.cpp image/compare/samples.cpp
        image/compare/texture_cause.cpp image/compare/tone_causes.cpp image/compare/jitter/allowance.cpp
        image/compare/jitter/drift.cpp image/compare/jitter/extremes.cpp image/compare/jitter/jitter.cpp
        image/compare/jitter/patches.cpp image/compare/jitter/shift.cpp image/compare/jitter/survey.cpp)
    add_subdirectory(capture)
endif()

hdrlab_library(renderer
    picture_output.cpp renderer.cpp settings/debug_overrides.cpp settings/frame.cpp
    settings/landmarks.cpp settings/mode_choice.cpp
    settings/overrides.cpp settings/picture.cpp settings/pipeline_setup.cpp settings/setting_spec.cpp
    settings/table.cpp settings/table_color.cpp settings/table_output.cpp settings/table_source.cpp
    settings/table_tools.cpp settings/tone_grid.cpp source/bloom.cpp
    source/image_view.cpp source/pass_timer.cpp source/patterns/color_bars.cpp
    source/patterns/hud.cpp source/patterns/patterns.cpp source/scene/accumulator.cpp
    source/scene/baked_textures.cpp source/scene/camera.cpp source/scene/geometry_buffer.cpp source/scene/lighting.cpp
    source/scene/mesh.cpp source/scene/mirror.cpp source/scene/painter.cpp source/scene/probes.cpp
    source/scene/scene_programs.cpp source/scene/scene_renderer.cpp source/scene/set.cpp
    source/scene/shapes.cpp source/scene/still_life.cpp source/scene/textures.cpp source/scene/waves.cpp
    source/source_stage.cpp source/pattern_fill.cpp source/patterns/lit_areas.cpp
    export/constants.cpp export/entry_points.cpp export/export.cpp export/language.cpp export/lift.cpp
    inspect/chromaticity.cpp inspect/display_model.cpp inspect/gl_debug.cpp inspect/inspect_pass.cpp
    inspect/inspector.cpp inspect/mistake_pass.cpp inspect/pixel_trace.cpp inspect/pixel_values.cpp
    inspect/scopes.cpp inspect/simulated_display.cpp inspect/tone_grid_pass.cpp
    course/formulas.cpp course/lesson.cpp course/marks.cpp course/visible_step.cpp
    PUBLIC hdrlab_image
    PRIVATE PkgConfig::OpenEXR)
# Under ASan, GCC warns falsely inside std::regex.
if(HDRLAB_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    target_compile_options(hdrlab_renderer PRIVATE -Wno-maybe-uninitialized)
endif()
