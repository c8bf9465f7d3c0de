# The optional parts: Wayland with colour management, and reading EDIDs.

pkg_check_modules(wayland QUIET IMPORTED_TARGET
    wayland-client>=1.20 wayland-egl wayland-scanner wayland-protocols>=1.41 glfw3>=3.4)
pkg_check_modules(display_info QUIET IMPORTED_TARGET libdisplay-info>=0.2)
if(NOT wayland_FOUND)
    message(STATUS "Wayland is left out: it needs wayland-protocols 1.41 and GLFW 3.4")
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
    add_custom_target(${name}-${side} DEPENDS ${stem}.h)
    add_dependencies(${target} ${name}-${side})
    add_dependencies(hdrlab_generated ${name}-${side})
    set_source_files_properties(${stem}.c PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_sources(${target} PRIVATE ${stem}.c)
    target_include_directories(${target} SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR})
endfunction()
