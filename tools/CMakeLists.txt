foreach(tool IN ITEMS make_docs make_completions)
    add_executable(${tool} ${tool}.cpp)
    target_link_libraries(${tool} PRIVATE hdrlab_app)
endforeach()

add_custom_command(OUTPUT hdrlab.1.gz
    COMMAND make_docs man > hdrlab.1
    COMMAND gzip -9nf hdrlab.1
    DEPENDS make_docs)
foreach(shell IN ITEMS bash zsh)
    set(template ${CMAKE_CURRENT_SOURCE_DIR}/completions/hdrlab.${shell})
    add_custom_command(OUTPUT hdrlab.${shell}
        COMMAND make_completions ${shell} ${template} > hdrlab.${shell}
        DEPENDS make_completions ${template}
        VERBATIM)
endforeach()
add_custom_target(shell_files ALL DEPENDS hdrlab.1.gz hdrlab.bash hdrlab.zsh)
# So that a build of the program alone is enough for `cmake --install`.
add_dependencies(hdrlab shell_files)
