cmake_minimum_required(VERSION 3.25)
project(sdl LANGUAGES C)

if(NOT TARGET hdrlab::swapchain)
    find_package(hdrlab REQUIRED COMPONENTS swapchain)
endif()

# epoxy is the example's own GL loader. Any other does as well.
find_package(PkgConfig REQUIRED)
pkg_check_modules(sdl_example REQUIRED IMPORTED_TARGET sdl3 epoxy)

add_executable(sdl sdl.c)
set_target_properties(sdl PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_link_libraries(sdl PRIVATE hdrlab::swapchain PkgConfig::sdl_example)
