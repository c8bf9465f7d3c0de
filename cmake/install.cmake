# `cmake --install`, and the Debian package.

install(TARGETS hdrlab)
if(BUILD_SHARED_LIBS)
    file(RELATIVE_PATH libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(hdrlab PROPERTIES INSTALL_RPATH $ORIGIN/${libraries})
endif()
# The program has these built in. The copies are for reading, and for starting from.
install(DIRECTORY assets/lessons assets/looks assets/presets DESTINATION ${CMAKE_INSTALL_DATADIR}/hdrlab)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
if(NOT UNIX)
    return()
endif()

install(FILES ${PROJECT_BINARY_DIR}/tools/hdrlab.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES assets/hdrlab.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES assets/hdrlab.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)

install(FILES ${PROJECT_BINARY_DIR}/tools/hdrlab.bash RENAME hdrlab COMPONENT completions
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
# Under /usr, Debian's zsh looks in a folder of its own. The prefix is known only when installing,
# and CPack's is a staging folder that ends in /usr.
install(CODE [[
    set(zsh_folder site-functions)
    if(CMAKE_INSTALL_PREFIX MATCHES "/usr/?$" AND EXISTS /etc/debian_version)
        set(zsh_folder vendor-completions)
    endif()]] COMPONENT completions)
install(FILES ${PROJECT_BINARY_DIR}/tools/hdrlab.zsh RENAME _hdrlab COMPONENT completions
    DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/\${zsh_folder}")

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The hdrlab authors")
set(CPACK_PACKAGE_DESCRIPTION "Shows a test scene or an image as scRGB or 10-bit PQ, measures it, and
compares screenshots. On an SDR screen it simulates an HDR display.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are opened at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libegl1, libgl1, libegl-mesa0, libgl1-mesa-dri, fonts-roboto-unhinted, fonts-dejavu-core")
if(hdrlab_window_has_wayland)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", libwayland-cursor0, libxkbcommon0")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libdecor-0-plugin-1-cairo | libdecor-0-plugin-1")
endif()
include(CPack)
