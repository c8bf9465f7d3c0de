cmake_minimum_required(VERSION 3.25)
project(hdrlab VERSION 0.1.0 DESCRIPTION "See HDR output done right, and check your own" LANGUAGES C CXX)

option(HDRLAB_APP "Build the program, and not only the library" ${PROJECT_IS_TOP_LEVEL})
option(HDRLAB_SAVE "Build hdrlab::save, which writes PNG and EXR files, even without the program" OFF)
option(HDRLAB_INSTALL "Add what is built to `cmake --install`" ${PROJECT_IS_TOP_LEVEL})

# Inside another project, its own build type and flags apply.
if(PROJECT_IS_TOP_LEVEL)
    include(cmake/flags.cmake)
endif()

# What a linter needs before it can read the sources.
add_custom_target(hdrlab_generated)

include(cmake/embed.cmake)
include(cmake/dependencies.cmake)
include(cmake/components.cmake)
add_subdirectory(renderer/output)
if(HDRLAB_SAVE OR HDRLAB_APP)
    add_subdirectory(renderer/save)
endif()

if(HDRLAB_APP)
    include(cmake/app.cmake)
endif()
