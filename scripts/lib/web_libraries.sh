# shellcheck shell=bash
# hdrlab's libraries for a browser. They come from Debian 13's source packages, as its ImGui takes touch.
# shellcheck disable=SC2154,SC2034  # build.sh sets source_dir and cache_dir, and cross_libraries.sh reads these.

cross_name="the web"
cross_cache=$cache_dir/web
# The flag is also in cmake/emscripten.cmake. It decides how setjmp works too, so C needs it.
cross_compiler="emcc -fwasm-exceptions"
cross_archiver=emar
toolchain=(--toolchain "$source_dir/cmake/emscripten.cmake" -DHDRLAB_WEB_PREFIX="$cross_cache/prefix")
source_suite=trixie
has_threads=OFF
# shellcheck source=scripts/lib/cross_libraries.sh
source "$source_dir/scripts/lib/cross_libraries.sh"

build_zlib() {
    # As its configure does. Otherwise the size of a file offset depends on the flags of each compile.
    sed -i 's/^#ifdef HAVE_UNISTD_H .*/#if 1/' zconf.h
    compile z -I. adler32.c compress.c crc32.c deflate.c inf{fast,late,trees}.c trees.c uncompr.c zutil.c
    cp zlib.h zconf.h "$prefix/include"
    describe zlib -lz
}

# The page feeds it input, so it needs no GLFW.
build_imgui() {
    cp misc/cpp/imgui_stdlib.{h,cpp} .
    compile imgui "-I. -DIMGUI_IMPL_OPENGL_ES3" imgui{,_draw,_stdlib,_tables,_widgets}.cpp backends/imgui_impl_opengl3.cpp
    install -D -m 644 -t "$prefix/include/backends" backends/imgui_impl_opengl3.h
    cp imconfig.h imgui{,_internal,_stdlib}.h imstb_textedit.h "$prefix/include"
    describe imgui -limgui
}

# Exits with $no_source if a source package cannot be had.
build_web_libraries() {
    install_build_packages "${web_packages[@]}" "${source_packages[@]}"
    fetch_libraries zlib
    copy_header_libraries
    # A page cannot read the system's fonts, so these go into the program.
    install -D -p -m 644 -t "$prefix/fonts" /usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf \
        /usr/share/fonts/truetype/roboto/unhinted/RobotoTTF/Roboto-{Regular,Medium}.ttf
    copy_licences emscripten fonts-roboto-unhinted fonts-dejavu-core
    # OpenEXR and libpng need it first.
    build_sources zlib
    # shellcheck disable=SC2119  # It needs no more.
    build_libraries
}
