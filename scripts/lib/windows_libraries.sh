# shellcheck shell=bash
# hdrlab's libraries for Windows. They come from Debian 12's source packages on every host, so that
# each build has the same upstream versions.
# shellcheck disable=SC2154,SC2034  # build.sh sets source_dir and cache_dir, and cross_libraries.sh reads these.

mingw=x86_64-w64-mingw32
cross_name=Windows
cross_cache=${HDRLAB_WINDOWS_CACHE:-$cache_dir/windows}
cross_compiler=$mingw-gcc-posix
cross_archiver=$mingw-ar
toolchain=(--toolchain "$source_dir/cmake/mingw.cmake" -DHDRLAB_WINDOWS_PREFIX="$cross_cache/prefix")
source_suite=bookworm
has_threads=ON
# shellcheck source=scripts/lib/cross_libraries.sh
source "$source_dir/scripts/lib/cross_libraries.sh"

build_glfw3() { with_cmake -DGLFW_BUILD_{DOCS,EXAMPLES,TESTS}=OFF; }

build_libepoxy() {
    printf "[binaries]\nc = '%s'\nar = '%s'\n[host_machine]\nsystem = 'windows'\ncpu_family = 'x86_64'\ncpu = 'x86_64'\nendian = 'little'\n" \
        $mingw-gcc-posix $mingw-ar >cross.ini
    # It is thousands of tiny functions that each run once, and optimising them takes most of a minute.
    meson setup cross --cross-file cross.ini --prefix "$prefix" --libdir lib --default-library static \
        --buildtype plain -Degl=no -Dglx=no -Dx11=false -Dtests=false
    meson install -C cross
    describe epoxy "-lepoxy -lopengl32 -lgdi32" -DEPOXY_PUBLIC=extern
}

build_jxrlib() {
    # Its Windows code needs Microsoft's compiler. Its portable code knows of no 64-bit Windows.
    sed -i 's/__LP64__/_WIN64/' image/sys/ansi.h
    sed -i 's/\b_byteswap_ulong\b/jxr_byteswap_ulong/' image/*/*.[ch]
    local flags="-UWIN32 -D__ANSI__ -DDISABLE_PERF_MEASUREMENT"
    compile jxr "$flags -std=gnu99 -fpermissive -Icommon/include -Iimage/sys -Ijxrgluelib" \
        image/{sys,decode,encode}/*.c jxrgluelib/*.c
    install -D -m 644 -t "$prefix/include/jxrlib" common/include/*.h image/sys/*.h jxrgluelib/*.h
    sed -i 's/^\(#if.*\)\bWIN32\b/\1JXR_MICROSOFT_COMPILER/' "$prefix"/include/jxrlib/*.h
    describe libjxr -ljxr "-I$prefix/include/jxrlib ${flags#* }"
}

build_imgui() {
    cp misc/cpp/imgui_stdlib.{h,cpp} .
    compile imgui -I. imgui{,_draw,_stdlib,_tables,_widgets}.cpp backends/imgui_impl_{glfw,opengl3}.cpp
    install -D -m 644 -t "$prefix/include/backends" backends/imgui_impl_{glfw,opengl3}.h
    cp imconfig.h imgui{,_internal,_stdlib}.h imstb_textedit.h "$prefix/include"
    describe imgui "-limgui -lglfw3 -limm32 -lgdi32"
}

# GCC 12.2's std::filesystem::path takes narrow text as Latin-1, where later ones take UTF-8. A
# mended copy of its header comes first in the search path. With any other GCC the copy is unchanged.
mend_narrow_paths() {
    local header
    header=$($mingw-g++-posix -print-file-name=include/c++/bits/fs_path.h)
    mkdir -p "$prefix/include/bits"
    sed '/struct _UCvt : std::codecvt<wchar_t, char, std::mbstate_t>/i return __detail::__wstr_from_utf8(string_view(__f, __l - __f));' \
        "$header" >"$prefix/include/bits/fs_path.h"
    touch -r "$header" "$prefix/include/bits/fs_path.h"
}

# For the tests only.
build_windows_gtest() {
    local sources=/usr/src/googletest/googletest
    [[ ! -e $prefix/lib/libgtest.a ]] || return 0
    cp -r $sources/include/gtest "$prefix/include"
    in_scratch compile gtest "-O0 -I$sources" $sources/src/gtest-all.cc
    cp "$prefix"/lib/libgtest{,_main}.a
}

# Exits with $no_source if a source package cannot be had.
build_windows_libraries() {
    local own_sources=(glfw3 libepoxy jxrlib)
    install_build_packages "${mingw_packages[@]}" "${source_packages[@]}"
    fetch_libraries "${own_sources[@]}"
    copy_header_libraries
    # zlib is packaged for MinGW.
    cp -p "/usr/$mingw/lib/libz.a" "$prefix/lib"
    cp -p "/usr/$mingw/include/"{zlib,zconf}.h "$prefix/include"
    describe zlib -lz
    copy_licences libz-mingw-w64-dev libcli11-dev mingw-w64-common gcc-mingw-w64-base
    mend_narrow_paths
    build_libraries "${own_sources[@]}"
}
