# The tests that are built for Windows. They run from the top of the source tree.
add_executable(hdrlab_tests ${portable_tests}
    support/files.cpp support/gpu.cpp support/paths.cpp support/reference.cpp
    windows/driver_crash_test.cpp windows/hlsl_test.cpp windows/main.cpp windows/system_test.cpp
    windows/swapchain_test.cpp
    windows/stand_in/display.cpp windows/stand_in/interop.cpp windows/stand_in/swap_chain.cpp)
target_link_libraries(hdrlab_tests PRIVATE hdrlab_app GTest::gtest PkgConfig::OpenEXR d3d11 d3dcompiler dxgi dxguid)
target_compile_definitions(hdrlab_tests PRIVATE HDRLAB_SOURCE_DIR="." HDRLAB_BUILD_DIR="build/windows")
# The stand-in sees COM as C does, with each object's table of functions in the open.
set_source_files_properties(windows/stand_in/display.cpp windows/stand_in/interop.cpp
    windows/stand_in/swap_chain.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_test(NAME Windows COMMAND hdrlab_tests WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

add_subdirectory(../examples/minimal minimal)
