# hdrlab.js and hdrlab.wasm. scripts/package --web puts them beside the files of assets/web/.

add_executable(hdrlab main.cpp page_window.cpp)
target_link_libraries(hdrlab PRIVATE hdrlab_app embind)
set_target_properties(hdrlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

foreach(script IN ITEMS renderer/output/present/web/canvases.js renderer/support/web/storage.js app/web/page.js)
    target_link_options(hdrlab PRIVATE --pre-js=${PROJECT_SOURCE_DIR}/${script})
    set_property(TARGET hdrlab APPEND PROPERTY LINK_DEPENDS ${PROJECT_SOURCE_DIR}/${script})
endforeach()
target_link_options(hdrlab PRIVATE
    --no-entry --embed-file=${HDRLAB_WEB_PREFIX}/fonts@/fonts
    -sMODULARIZE -sEXPORT_NAME=loadHdrlab -sENVIRONMENT=web -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
    -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB
    # A call with the wrong signature is only a warning to the linker, but ends the program.
    LINKER:--fatal-warnings
    # The page's content security policy forbids eval().
    -sDYNAMIC_EXECUTION=0)
