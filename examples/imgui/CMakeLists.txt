cmake_minimum_required(VERSION 3.25)
project(imgui_sliders LANGUAGES CXX)

if(NOT TARGET hdrlab::output)
    find_package(hdrlab REQUIRED COMPONENTS output)
endif()

# epoxy is the example's own GL loader. Debian's Dear ImGui has the two back ends built in.
find_package(PkgConfig REQUIRED)
pkg_check_modules(imgui_example REQUIRED IMPORTED_TARGET imgui epoxy)

add_executable(sliders sliders.cpp)
target_link_libraries(sliders PRIVATE hdrlab::output PkgConfig::imgui_example)
