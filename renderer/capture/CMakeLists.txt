# `hdrlab capture`. Only server/ needs Wayland, and it needs nothing of GLFW.

hdrlab_library(capture
    description.cpp desktops.cpp findings.cpp picture.cpp pixel_format.cpp rules.cpp window.cpp
    PUBLIC hdrlab_image)

if(hdrlab_has_capture)
    target_sources(hdrlab_capture PRIVATE
        server/color_management.cpp server/environment.cpp server/program.cpp server/run.cpp
        server/server.cpp server/shared_memory.cpp server/shell.cpp server/socket.cpp
        server/surfaces.cpp server/wire.cpp)
    foreach(protocol IN ITEMS stable/viewporter/viewporter stable/xdg-shell/xdg-shell
            staging/color-management/color-management-v1 staging/fractional-scale/fractional-scale-v1
            staging/single-pixel-buffer/single-pixel-buffer-v1 unstable/xdg-decoration/xdg-decoration-unstable-v1)
        hdrlab_add_protocol(hdrlab_capture server ${protocol}.xml)
    endforeach()
    if(wayland_server_wayland-protocols_VERSION VERSION_GREATER_EQUAL 1.44)
        hdrlab_add_protocol(hdrlab_capture server staging/color-representation/color-representation-v1.xml)
        target_compile_definitions(hdrlab_capture PRIVATE HDRLAB_HAS_COLOR_REPRESENTATION)
    endif()
    target_include_directories(hdrlab_capture SYSTEM INTERFACE ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(hdrlab_capture PUBLIC PkgConfig::wayland_server)
else()
    target_sources(hdrlab_capture PRIVATE no_server.cpp)
endif()
