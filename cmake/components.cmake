# The library's components. Each is a CMake target and a pkg-config file, and can be installed.

# A parent project would have to install shared libraries that it knows nothing of.
if(NOT PROJECT_IS_TOP_LEVEL)
    set(BUILD_SHARED_LIBS OFF)
endif()

# What it takes to include color/ and gl/, which the program's own passes share with the library.
add_library(hdrlab_toolkit INTERFACE)
target_include_directories(hdrlab_toolkit INTERFACE
    ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders ${PROJECT_BINARY_DIR}/renderer/output/generated)
target_compile_definitions(hdrlab_toolkit INTERFACE GLFW_INCLUDE_NONE EGL_NO_X11
    $<$<PLATFORM_ID:Windows>:NOMINMAX> $<$<PLATFORM_ID:Windows>:WIN32_LEAN_AND_MEAN>
    $<$<BOOL:${hdrlab_edid_FOUND}>:HDRLAB_HAS_DISPLAY_INFO>
    $<$<BOOL:${hdrlab_has_wayland}>:HDRLAB_HAS_WAYLAND>)
target_link_libraries(hdrlab_toolkit INTERFACE glm::glm fmt::fmt PkgConfig::hdrlab_epoxy)

# What a C compiler must be told to link, for a static library of C++.
set(hdrlab_cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER hdrlab_cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
list(REMOVE_DUPLICATES hdrlab_cxx_runtime)

# hdrlab_component(NAME PC_NAME DESCRIPTION SOURCES... [ON COMPONENT] [MODULES NAMES...] [LIBRARIES NAMES...])
# makes hdrlab::NAME. It passes on the component that it is built ON. MODULES are pkg-config's
# names for what else it links, and LIBRARIES the linker's.
function(hdrlab_component name pc_name description)
    cmake_parse_arguments(arg "" "ON" "MODULES;LIBRARIES" ${ARGN})
    set(target hdrlab_${name})
    add_library(${target} ${arg_UNPARSED_ARGUMENTS})
    add_library(hdrlab::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON
        SOVERSION 0 INSTALL_RPATH $ORIGIN WINDOWS_EXPORT_ALL_SYMBOLS ON)
    target_compile_features(${target} PUBLIC cxx_std_20)
    # color/math.cpp says what the last two are for.
    target_compile_options(${target} PRIVATE
        $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-missing-field-initializers -fno-math-errno>
        $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<NOT:$<BOOL:${EMSCRIPTEN}>>>:-fno-semantic-interposition>)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/renderer/output/include>)
    target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:hdrlab_toolkit> ${arg_LIBRARIES})
    if(arg_ON)
        target_link_libraries(${target} PUBLIC hdrlab_${arg_ON})
    endif()
    if(arg_MODULES)
        pkg_check_modules(${target}_needs REQUIRED QUIET IMPORTED_TARGET ${arg_MODULES})
        target_link_libraries(${target} PRIVATE PkgConfig::${target}_needs)
    endif()
    set_target_properties(${target} PROPERTIES HDRLAB_PC_NAME ${pc_name})
    if(HDRLAB_INSTALL)
        hdrlab_install_component()
    endif()
endfunction()

# Loops over pixels are vectorised only with these options. None of them changes a result.
function(hdrlab_vectorise target)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT HDRLAB_SANITIZE)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O3> -fno-math-errno -fno-trapping-math)
    endif()
endfunction()

# It reads the variables of hdrlab_component().
function(hdrlab_install_component)
    install(TARGETS ${target} EXPORT ${target} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(EXPORT ${target} NAMESPACE hdrlab:: FILE hdrlab-${name}-targets.cmake DESTINATION ${hdrlab_package_dir})

    # A shared library brings what it needs. With a static one, the user's linker must be told.
    set(modules "")
    set(libraries "")
    if(NOT BUILD_SHARED_LIBS)
        set(modules ${arg_MODULES})
        set(libraries ${arg_LIBRARIES} ${hdrlab_cxx_runtime})
    endif()
    file(CONFIGURE OUTPUT hdrlab-${name}-needs.cmake CONTENT "set(hdrlab_${name}_modules @modules@)\n")
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/hdrlab-${name}-needs.cmake DESTINATION ${hdrlab_package_dir})

    if(arg_ON)
        get_target_property(below hdrlab_${arg_ON} HDRLAB_PC_NAME)
        list(PREPEND modules ${below})
    elseif(NOT BUILD_SHARED_LIBS)
        list(APPEND modules fmt)
    endif()
    list(TRANSFORM libraries PREPEND -l)
    list(JOIN modules " " requires)
    list(JOIN libraries " " libraries)
    # These are counted from the file's own folder, as the prefix is known only when installing.
    file(RELATIVE_PATH up ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
    configure_file(${PROJECT_SOURCE_DIR}/cmake/hdrlab.pc.in ${pc_name}.pc @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${pc_name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

if(HDRLAB_INSTALL)
    include(CMakePackageConfigHelpers)
    include(GNUInstallDirs)
    set(hdrlab_package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/hdrlab)
    install(DIRECTORY renderer/output/include/hdrlab TYPE INCLUDE)
    configure_file(cmake/hdrlabConfig.cmake.in hdrlabConfig.cmake @ONLY)
    write_basic_package_version_file(hdrlabConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
    install(FILES ${PROJECT_BINARY_DIR}/hdrlabConfig.cmake ${PROJECT_BINARY_DIR}/hdrlabConfigVersion.cmake
        DESTINATION ${hdrlab_package_dir})
endif()
