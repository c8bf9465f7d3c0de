add_executable(make_docs make_docs.cpp)
target_link_libraries(make_docs PRIVATE hdrlab_app)

add_custom_command(OUTPUT hdrlab.1.gz
    COMMAND make_docs man > hdrlab.1
    COMMAND gzip -9nf hdrlab.1
    DEPENDS make_docs)
add_custom_target(man_page ALL DEPENDS hdrlab.1.gz)
# So that a build of the program alone is enough for `cmake --install`.
add_dependencies(hdrlab man_page)
