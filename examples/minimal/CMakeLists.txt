cmake_minimum_required(VERSION 3.25)
project(minimal LANGUAGES CXX)

if(NOT TARGET hdrlab::output)
    find_package(hdrlab REQUIRED)
endif()

# The example's own GL loader. Any other does as well.
find_package(PkgConfig REQUIRED)
pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)

add_executable(minimal minimal.cpp)
target_link_libraries(minimal PRIVATE hdrlab::output PkgConfig::epoxy)
