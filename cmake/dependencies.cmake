# What the library needs. A parent project's own GLFW, GLM and fmt are used if it has them.

find_package(PkgConfig REQUIRED)
if(NOT TARGET glfw)
    find_package(glfw3 3.3 REQUIRED)
endif()
if(NOT TARGET glm::glm)
    find_package(glm REQUIRED)
endif()
if(NOT TARGET fmt::fmt)
    find_package(fmt REQUIRED)
endif()

# The installed package looks for this same list.
set(hdrlab_modules epoxy)
set(hdrlab_has_wayland FALSE)

if(NOT WIN32)
    list(APPEND hdrlab_modules x11 xext xrandr)

    pkg_check_modules(hdrlab_edid QUIET libdisplay-info>=0.2)
    if(hdrlab_edid_FOUND)
        list(APPEND hdrlab_modules libdisplay-info)
    endif()

    pkg_check_modules(hdrlab_wayland QUIET
        wayland-client>=1.20 wayland-egl wayland-scanner wayland-protocols>=1.41)
    get_target_property(glfw_is_installed glfw IMPORTED)
    if(glfw_is_installed AND NOT glfw3_VERSION)
        find_package(glfw3 QUIET)
    endif()
    # GLFW_BUILD_WAYLAND is an option of GLFW 3.4 and later, where that is built from source.
    if(hdrlab_wayland_FOUND AND (glfw3_VERSION VERSION_GREATER_EQUAL 3.4 OR GLFW_BUILD_WAYLAND))
        set(hdrlab_has_wayland TRUE)
        list(APPEND hdrlab_modules wayland-client wayland-egl)
    else()
        message(STATUS "hdrlab: Wayland is left out: it needs wayland-protocols 1.41 and GLFW 3.4")
    endif()
endif()

pkg_check_modules(hdrlab_system REQUIRED QUIET IMPORTED_TARGET ${hdrlab_modules})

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
