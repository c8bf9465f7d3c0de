# shellcheck shell=bash
# Cross-builds hdrlab's libraries for Windows, as static libraries in a cache. They come from
# Debian 12's source packages on every host, so that each build has the same upstream versions.
# shellcheck disable=SC2154  # build.sh sets source_dir and cache_dir.

windows_cache=${HDRLAB_WINDOWS_CACHE:-$cache_dir/windows}
prefix=$windows_cache/prefix
mingw=x86_64-w64-mingw32
# The exit status when a source package cannot be had.
no_source=77

# Each has a function build_NAME below, which runs in its unpacked source.
slow_sources=(imath openexr)
other_sources=(glfw3 libepoxy libpng1.6 libjpeg-turbo lcms2 libdeflate libexif pugixml jxrlib imgui fmtlib)

# Fails only if the source package cannot be had.
download_source() {
    if [[ ! -v source_lists_updated ]]; then
        mkdir -p "$windows_cache/lists/partial"
        update_lists
        echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]" \
            "${HDRLAB_DEBIAN_MIRROR:-$(debian_mirror)} bookworm main" >"$windows_cache/sources.list"
        apt_in "$windows_cache" update >&2 || return 1
        source_lists_updated=1
    fi
    ! apt_in "$windows_cache" source --download-only "$1" &>/dev/null || return 0
    # Some mirrors lack Debian's patches to a package. Its upstream half will do.
    rm -f ./*.dsc
    apt_in "$windows_cache" source --tar-only "$1" &>/dev/null || true
    compgen -G './*.orig.tar.?z' >/dev/null && say "$1 is built without Debian's patches, which the mirror lacks"
}

fetch_source() {
    local folder=$windows_cache/sources/$1
    [[ ! -d $folder/tree ]] || return 0
    rm -rf "$folder"
    mkdir -p "$folder"
    pushd "$folder" >/dev/null || exit
    download_source "$1" || { say "cannot get Debian's source package $1" && exit $no_source; }
    if compgen -G './*.dsc' >/dev/null; then dpkg-source -q --no-check --extract ./*.dsc; else tar -xf ./*.orig.tar.?z; fi
    mv ./*/ tree
    popd >/dev/null || exit
}

# with_cmake [OPTIONS...]
with_cmake() {
    cmake -B cross -G Ninja --toolchain "$source_dir/cmake/mingw.cmake" -DHDRLAB_WINDOWS_PREFIX="$prefix" \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O2 -DNDEBUG" -DCMAKE_POLICY_VERSION_MINIMUM=3.5 "$@"
    cmake --build cross --parallel "$(nproc)" --target install
}

# describe MODULE LIBS [CFLAGS]: writes its file for pkg-config.
describe() {
    printf 'Name: %s\nDescription: %s\nVersion: 0\nLibs: -L%s %s\nCflags: -I%s %s\n' \
        "$1" "$1" "$prefix/lib" "$2" "$prefix/include" "${3:-}" >"$prefix/lib/pkgconfig/$1.pc"
}

# compile NAME FLAGS FILES...: for libraries whose own build files cannot cross-build, or take long to.
compile() {
    local name=$1 flags=$2
    shift 2
    mkdir objects
    # shellcheck disable=SC2016,SC2086  # The inner shell expands these, and the flags are several words.
    printf '%s\0' "$@" | xargs -0 -P "$(nproc)" -I {} sh -c '"$@" -o "objects/$(echo "$0" | tr / _).o"' {} \
        $mingw-gcc-posix -O2 -DNDEBUG -w -I"$prefix/include" $flags -c {}
    rm -f "$prefix/lib/lib$name.a"
    $mingw-ar rcs "$prefix/lib/lib$name.a" objects/*.o
}

in_scratch() (cd "$(mktemp -d -p "$windows_cache")" && "$@" && rm -r "$PWD")

build_imath() { with_cmake; }

build_openexr() {
    # Only the C++ library is used. The C one does not compile with newer MinGWs.
    sed -i -E '/add_subdirectory\( *(OpenEXRCore|OpenEXRUtil|src\/lib\/OpenEXR(Core|Util))/d' CMakeLists.txt src/lib/CMakeLists.txt
    with_cmake -DOPENEXR_{BUILD_TOOLS,INSTALL_EXAMPLES}=OFF -DOPENEXR_LIB_SUFFIX= -DCMAKE_CXX_FLAGS="-include cstdint"
    describe OpenEXR "-lOpenEXR -lIlmThread -lIex -lImath-3_1 -lz" "-I$prefix/include/OpenEXR -I$prefix/include/Imath"
}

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

build_libpng1.6() {
    cp scripts/pnglibconf.h.prebuilt pnglibconf.h
    compile png -I. png{,error,get,mem,pread,read,rio,rtran,rutil,set,trans,wio,write,wtran,wutil}.c
    cp png.h pngconf.h pnglibconf.h "$prefix/include"
    describe libpng "-lpng -lz"
}

build_libjpeg-turbo() {
    cmake -B cross -G Ninja --toolchain "$source_dir/cmake/mingw.cmake" -DCMAKE_INSTALL_PREFIX="$prefix" \
        -D{ENABLE_SHARED,WITH_SIMD,WITH_TURBOJPEG}=OFF -DCMAKE_POLICY_VERSION_MINIMUM=3.5
    cmake --build cross --parallel "$(nproc)" --target jpeg-static
    cp cross/libjpeg.a "$prefix/lib"
    cp cross/jconfig.h j{error,morecfg,peglib}.h "$prefix/include"
    cp README.ijg "$prefix/licences/libjpeg-turbo"
    describe libjpeg -ljpeg
}

build_lcms2() {
    compile lcms2 -Iinclude src/*.c
    cp include/lcms2.h "$prefix/include"
    describe lcms2 -llcms2
}

build_libdeflate() {
    compile deflate -I. lib/*.c lib/x86/*.c
    cp libdeflate.h "$prefix/include"
    describe libdeflate -ldeflate
}

build_libexif() {
    echo '#include <stdint.h>' >libexif/_stdint.h
    printf '#define GETTEXT_PACKAGE "libexif"\n#define LOCALEDIR ""\n' >config.h
    compile exif -I. libexif/*.c libexif/*/*.c
    install -D -m 644 -t "$prefix/include/libexif" libexif/*.h
    describe libexif -lexif
}

build_pugixml() {
    compile pugixml -Isrc src/pugixml.cpp
    cp src/*.hpp "$prefix/include"
    describe pugixml -lpugixml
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

build_fmtlib() { with_cmake -DFMT_{DOC,TEST}=OFF; }

# zlib is packaged for MinGW, and the rest of these are headers that suit any system.
copy_installed_libraries() {
    local package
    cp -p "/usr/$mingw/lib/libz.a" "$prefix/lib"
    cp -p "/usr/$mingw/include/"{zlib,zconf}.h "$prefix/include"
    describe zlib -lz
    cp -rp /usr/include/{CLI,glm,nlohmann,toml++,utf8*,stb/stb_{image,truetype}.h} "$prefix/include"
    describe tomlplusplus ""
    if ! grep -qs stb_image "$prefix/lib/libstb.a"; then
        in_scratch compile stb "-DSTB_IMAGE_IMPLEMENTATION -DSTB_TRUETYPE_IMPLEMENTATION -x c" \
            /usr/include/stb/stb_{image,truetype}.h
    fi
    describe stb -lstb
    for package in CLI11 glm nlohmann_json; do
        mkdir -p "$prefix/lib/cmake/$package"
        printf 'if(NOT TARGET %s)\n    add_library(%s INTERFACE IMPORTED)\n    target_include_directories(%s INTERFACE "%s")\nendif()\n' \
            "$package::$package"{,,} "$prefix/include" >"$prefix/lib/cmake/$package/${package}Config.cmake"
    done
    for package in libz-mingw-w64-dev libcli11-dev libglm-dev nlohmann-json3-dev libtomlplusplus-dev libutfcpp-dev \
        libstb-dev mingw-w64-common gcc-mingw-w64-base; do
        install -D -m 644 "/usr/share/doc/$package/copyright" "$prefix/licences/${package%-dev}/copyright"
    done
    install -D -m 644 -t "$prefix/licences/common-licenses" /usr/share/common-licenses/{Apache-2.0,GPL-3,LGPL-2.1}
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

# Builds each of these, unless it was built already by the same recipe.
build_sources() {
    local name recipe work
    for name in "$@"; do
        recipe=$(declare -f "build_$name" with_cmake compile | cksum)
        [[ $(cat "$prefix/built/$name" 2>/dev/null) != "$recipe" ]] || continue
        say "building $name for Windows"
        work=$windows_cache/work/$name
        rm -rf "$work" && cp -a "$windows_cache/sources/$name/tree" "$work"
        mkdir -p "$prefix/licences/$name"
        find "$work" -maxdepth 1 \( -iname 'licen[cs]e*' -o -name 'COPYING*' \) -exec cp {} "$prefix/licences/$name" \;
        # In a condition, the shell would ignore the failure of every step but the last.
        (cd "$work" || exit; "build_$name") &>"$work.log" &
        wait $! || { tail -n 30 "$work.log" >&2 && say "$name did not build; see $work.log" && return 1; }
        rm -rf "$work" "$work.log"
        echo "$recipe" >"$prefix/built/$name"
    done
}

# Exits with $no_source if a source package cannot be had.
build_windows_libraries() {
    local name slow
    install_build_packages "${mingw_packages[@]}"
    mkdir -p "$prefix"/{built,include,lib/pkgconfig} "$windows_cache/work"
    for name in "${slow_sources[@]}" "${other_sources[@]}"; do fetch_source "$name"; done
    copy_installed_libraries
    mend_narrow_paths
    # Two lanes keep the cores busy while one of them is configuring.
    build_sources "${slow_sources[@]}" &
    slow=$!
    build_sources "${other_sources[@]}" &
    wait $! || { wait $slow; return 1; }
    wait $slow
}
