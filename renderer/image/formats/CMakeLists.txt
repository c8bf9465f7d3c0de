# image_format(FILE [LIBRARIES...]): FILE.cpp in this folder defines `Format FILEFormat()`.
set(rows "")
macro(image_format file)
    target_sources(hdrlab_image PRIVATE ${file}.cpp)
    target_link_libraries(hdrlab_image PRIVATE ${ARGN})
    string(APPEND rows "HDRLAB_FORMAT(${file})\n")
endmacro()

# optional_format(FILE MODULES...): the same, with HDRLAB_WITH_FILE defined if pkg-config has the
# modules and the option HDRLAB_FILE is on.
macro(optional_format file)
    string(TOUPPER ${file} name)
    option(HDRLAB_${name} "Read ${name} files, if the library for them is installed" ON)
    pkg_check_modules(format_${file} QUIET IMPORTED_TARGET ${ARGN})
    if(HDRLAB_${name} AND format_${file}_FOUND)
        image_format(${file} PkgConfig::format_${file})
        target_compile_definitions(hdrlab_image PRIVATE HDRLAB_WITH_${name})
    else()
        message(STATUS "hdrlab: ${name} is left out")
        image_format(${file})
    endif()
    # Their libraries' headers define macros that must not reach the next file of a batch.
    set_source_files_properties(${file}.cpp TARGET_DIRECTORY hdrlab_image PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endmacro()

# In the order that they are listed in.
image_format(exr PkgConfig::OpenEXR)
image_format(radiance)
image_format(pfm)
image_format(png PkgConfig::libpng)
image_format(jpeg PkgConfig::libjpeg PkgConfig::pugixml)
image_format(dds)
image_format(bmp PkgConfig::stb)
image_format(pnm)
image_format(tga PkgConfig::stb)
optional_format(avif libavif)
optional_format(jxl libjxl>=0.7 libjxl_threads)
optional_format(jxr libjxr)
optional_format(tiff libtiff-4>=4.5)

target_sources(hdrlab_image PRIVATE exr_chunks.cpp exr_tags.cpp stb_pixels.cpp unsupported.cpp)

file(CONFIGURE OUTPUT formats.inc CONTENT "${rows}")
target_include_directories(hdrlab_image PUBLIC ${CMAKE_CURRENT_BINARY_DIR})
