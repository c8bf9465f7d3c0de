# image_format(FILE [LIBRARIES...]): FILE.cpp in this folder defines `Format FILEFormat()`.
set(rows "")
macro(image_format file)
    target_sources(hdrlab_image PRIVATE ${file}.cpp)
    target_link_libraries(hdrlab_image PRIVATE ${ARGN})
    string(APPEND rows "HDRLAB_FORMAT(${file})\n")
endmacro()

# In the order that they are tried and listed in.
image_format(exr PkgConfig::OpenEXR)
image_format(radiance)
image_format(pfm)
image_format(png PkgConfig::libpng)
image_format(avif PkgConfig::libavif)
image_format(jpeg PkgConfig::libjpeg)

file(CONFIGURE OUTPUT formats.inc CONTENT "${rows}")
target_include_directories(hdrlab_image PUBLIC ${CMAKE_CURRENT_BINARY_DIR})
