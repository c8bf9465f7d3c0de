# Builds text files and JPEGs into a target, as {"path", "text"} initialisers in an included file.

if(CMAKE_SCRIPT_MODE_FILE)
    set(entries "")
    foreach(path file IN ZIP_LISTS PATHS FILES)
        if(path MATCHES "\\.jpg$")
            file(READ "${file}" bytes HEX)
            file(SIZE "${file}" size)
            string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
            string(APPEND entries "{\"${path}\", {\"${bytes}\", ${size}}},\n")
        else()
            file(READ "${file}" text)
            string(APPEND entries "{\"${path}\", R\"embedded(${text})embedded\"},\n")
        endif()
    endforeach()
    file(WRITE "${OUTPUT}" "${entries}")
    return()
endif()

# hdrlab_embed(TARGET NAME ROOT PATTERNS... [ROOT PATTERNS...]): writes NAME.inc. Each ROOT is an
# absolute folder, which the patterns and the embedded paths start from.
function(hdrlab_embed target name)
    set(paths "")
    set(files "")
    foreach(argument IN LISTS ARGN)
        if(IS_ABSOLUTE "${argument}")
            set(root "${argument}")
            continue()
        endif()
        file(GLOB found CONFIGURE_DEPENDS RELATIVE "${root}" "${root}/${argument}")
        list(APPEND paths ${found})
        list(TRANSFORM found PREPEND "${root}/")
        list(APPEND files ${found})
    endforeach()
    add_custom_command(OUTPUT ${name}.inc
        COMMAND ${CMAKE_COMMAND} "-DPATHS=${paths}" "-DFILES=${files}" -DOUTPUT=${name}.inc
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
        DEPENDS ${files} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
        COMMENT "Embedding ${name}"
        VERBATIM)
    add_custom_target(hdrlab_${name} DEPENDS ${name}.inc)
    add_dependencies(${target} hdrlab_${name})
    add_dependencies(hdrlab_generated hdrlab_${name})
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
endfunction()
