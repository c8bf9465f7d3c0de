# A project that takes hdrlab in with add_subdirectory, and fails if that changes its own set-up.
cmake_minimum_required(VERSION 3.25)
project(parent LANGUAGES CXX)

function(describe result)
    set(text "")
    foreach(name IN ITEMS BUILD_TYPE CXX_FLAGS CXX_FLAGS_RELEASE CXX_STANDARD CXX_EXTENSIONS
            EXE_LINKER_FLAGS UNITY_BUILD EXPORT_COMPILE_COMMANDS)
        string(APPEND text "${name}=${CMAKE_${name}} ")
    endforeach()
    foreach(name IN ITEMS COMPILE_OPTIONS COMPILE_DEFINITIONS INCLUDE_DIRECTORIES LINK_OPTIONS)
        get_directory_property(value ${name})
        string(APPEND text "${name}=${value} ")
    endforeach()
    set(${result} "${text}" PARENT_SCOPE)
endfunction()

describe(before)
add_subdirectory(../../.. hdrlab)
describe(after)
if(NOT before STREQUAL after)
    message(FATAL_ERROR "hdrlab changed\n${before}\nto\n${after}")
endif()
foreach(name IN ITEMS COMPILE_OPTIONS COMPILE_DEFINITIONS LINK_OPTIONS)
    get_target_property(value hdrlab::output INTERFACE_${name})
    if(value)
        message(FATAL_ERROR "hdrlab::output passes on ${value}")
    endif()
endforeach()

# Only to make the test quick.
set_target_properties(hdrlab_output_pass hdrlab_swapchain hdrlab_output PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_subdirectory(../../../examples/minimal minimal)
