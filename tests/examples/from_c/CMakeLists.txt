# A project that enables only C, and asks for components by name.
cmake_minimum_required(VERSION 3.25)
project(from_c LANGUAGES C)
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)

set(COMPONENTS swapchain save CACHE STRING "")
if(NOT TARGET hdrlab::output_pass)
    find_package(hdrlab REQUIRED COMPONENTS ${COMPONENTS})
endif()

add_executable(pass_alone pass_alone.c)
target_link_libraries(pass_alone PRIVATE hdrlab::output_pass)

if(TARGET hdrlab::save)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)
    add_executable(from_c from_c.c)
    target_link_libraries(from_c PRIVATE hdrlab::swapchain hdrlab::save PkgConfig::epoxy)
endif()
