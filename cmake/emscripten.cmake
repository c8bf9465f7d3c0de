# A toolchain file for Debian's Emscripten. HDRLAB_WEB_PREFIX names the folder that holds the libraries.
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES HDRLAB_WEB_PREFIX)
set(CMAKE_FIND_ROOT_PATH ${HDRLAB_WEB_PREFIX})
set(CMAKE_PREFIX_PATH ${HDRLAB_WEB_PREFIX})
include(/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake)
set(ENV{PKG_CONFIG_LIBDIR} ${HDRLAB_WEB_PREFIX}/lib/pkgconfig)

# The browser's own exceptions cost nothing until one is thrown. Some builds replace CMAKE_CXX_FLAGS.
add_compile_options(-fwasm-exceptions)
add_link_options(-fwasm-exceptions)
