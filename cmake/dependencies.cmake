# What the library needs. A parent project's own GLFW, GLM and fmt are used if it has them.
# Without the program, a component whose window libraries are missing is left out.

find_package(PkgConfig REQUIRED)
if(NOT TARGET glm::glm)
    find_package(glm REQUIRED)
endif()
if(NOT TARGET fmt::fmt)
    find_package(fmt REQUIRED)
endif()
if(EMSCRIPTEN)
    # WebGL needs no loader, and the page is the only window.
    add_library(PkgConfig::hdrlab_epoxy INTERFACE IMPORTED)
    set(hdrlab_has_swapchain TRUE)
    return()
endif()
pkg_check_modules(hdrlab_epoxy REQUIRED QUIET IMPORTED_TARGET epoxy)

set(required_by_app "")
if(HDRLAB_APP)
    set(required_by_app REQUIRED)
endif()

set(hdrlab_has_swapchain TRUE)
set(hdrlab_has_wayland FALSE)
set(hdrlab_window_modules "")
if(NOT WIN32)
    set(hdrlab_window_modules x11 xext xrandr)
    pkg_check_modules(hdrlab_x11 ${required_by_app} QUIET ${hdrlab_window_modules})
    if(NOT hdrlab_x11_FOUND)
        set(hdrlab_has_swapchain FALSE)
        message(STATUS "hdrlab: hdrlab::swapchain and hdrlab::output are left out: they need x11, xext and xrandr")
    endif()

    pkg_check_modules(hdrlab_edid QUIET libdisplay-info>=0.2)
    if(hdrlab_edid_FOUND)
        list(APPEND hdrlab_window_modules libdisplay-info)
    endif()

    pkg_check_modules(hdrlab_wayland QUIET
        wayland-client>=1.20 wayland-egl wayland-scanner wayland-protocols>=1.41)
    if(hdrlab_wayland_FOUND)
        set(hdrlab_has_wayland TRUE)
        list(APPEND hdrlab_window_modules wayland-client wayland-egl)
    else()
        message(STATUS "hdrlab: Wayland is left out: it needs libwayland 1.20 and wayland-protocols 1.41")
    endif()
endif()

if(NOT TARGET glfw)
    find_package(glfw3 3.3 ${required_by_app} QUIET)
endif()
if(NOT TARGET glfw)
    message(STATUS "hdrlab: hdrlab::output is left out: it needs GLFW 3.3 or later")
endif()

# Generates one protocol's glue for TARGET. SIDE is client or server.
function(hdrlab_add_protocol target side path)
    pkg_get_variable(protocols wayland-protocols pkgdatadir)
    pkg_get_variable(scanner wayland-scanner wayland_scanner)
    get_filename_component(name ${path} NAME_WE)
    set(stem ${CMAKE_CURRENT_BINARY_DIR}/${name}-${side})
    add_custom_command(OUTPUT ${stem}.h ${stem}.c
        COMMAND ${scanner} ${side}-header ${protocols}/${path} ${stem}.h
        COMMAND ${scanner} private-code ${protocols}/${path} ${stem}.c
        DEPENDS ${protocols}/${path}
        VERBATIM)
    add_custom_target(${target}_${name} DEPENDS ${stem}.h)
    add_dependencies(${target} ${target}_${name})
    add_dependencies(hdrlab_generated ${target}_${name})
    set_source_files_properties(${stem}.c PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_sources(${target} PRIVATE ${stem}.c)
    target_include_directories(${target} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
endfunction()
