# shellcheck shell=bash
# Cross-builds hdrlab's libraries from Debian's source packages, as static libraries in a cache.
# windows_libraries.sh and web_libraries.sh each describe a target, and add the recipes that are its own.
# A source package NAME has a function build_NAME, which runs in its unpacked source.
# shellcheck disable=SC2154  # The target's file sets the variables.

prefix=$cross_cache/prefix
# The exit status when a source package cannot be had.
no_source=77

slow_sources=(imath openexr)
portable_sources=(libpng1.6 libjpeg-turbo lcms2 libdeflate libexif pugixml imgui fmtlib)

# Fails only if the source package cannot be had.
download_source() {
    if [[ ! -v source_lists_updated ]]; then
        mkdir -p "$cross_cache/lists/partial"
        update_lists
        echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]" \
            "${HDRLAB_DEBIAN_MIRROR:-$(debian_mirror)} $source_suite main" >"$cross_cache/sources.list"
        apt_in "$cross_cache" update >&2 || return 1
        source_lists_updated=1
    fi
    ! apt_in "$cross_cache" source --download-only "$1" &>/dev/null || return 0
    # Some mirrors lack Debian's patches to a package. Its upstream half will do.
    rm -f ./*.dsc
    apt_in "$cross_cache" source --tar-only "$1" &>/dev/null || true
    compgen -G './*.orig.tar.?z' >/dev/null && say "$1 is built without Debian's patches, which the mirror lacks"
}

fetch_source() {
    local folder=$cross_cache/sources/$1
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
    cmake -B cross -G Ninja "${toolchain[@]}" \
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
        $cross_compiler -O2 -DNDEBUG -w -I"$prefix/include" $flags -c {}
    rm -f "$prefix/lib/lib$name.a"
    "$cross_archiver" rcs "$prefix/lib/lib$name.a" objects/*.o
}

in_scratch() (cd "$(mktemp -d -p "$cross_cache")" && "$@" && rm -r "$PWD")

build_imath() { with_cmake; }

build_openexr() {
    # Only the C++ library is used. The C one does not compile with newer MinGWs.
    sed -i -E '/add_subdirectory\( *(OpenEXRCore|OpenEXRUtil|src\/lib\/OpenEXR(Core|Util))/d' CMakeLists.txt src/lib/CMakeLists.txt
    with_cmake -DOPENEXR_{BUILD_TOOLS,INSTALL_EXAMPLES}=OFF -DOPENEXR_LIB_SUFFIX= -DCMAKE_CXX_FLAGS="-include cstdint" \
        -DOPENEXR_ENABLE_THREADING="$has_threads"
    describe OpenEXR "-lOpenEXR -lIlmThread -lIex -lImath-3_1 -lz" "-I$prefix/include/OpenEXR -I$prefix/include/Imath"
}

build_libpng1.6() {
    cp scripts/pnglibconf.h.prebuilt pnglibconf.h
    compile png -I. png{,error,get,mem,pread,read,rio,rtran,rutil,set,trans,wio,write,wtran,wutil}.c
    cp png.h pngconf.h pnglibconf.h "$prefix/include"
    describe libpng "-lpng -lz"
}

build_libjpeg-turbo() {
    cmake -B cross -G Ninja "${toolchain[@]}" -DCMAKE_INSTALL_PREFIX="$prefix" \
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

build_fmtlib() { with_cmake -DFMT_{DOC,TEST}=OFF; }

# copy_licences PACKAGES...: those of installed packages.
copy_licences() {
    local package
    for package in "$@"; do
        install -D -m 644 "/usr/share/doc/$package/copyright" "$prefix/licences/${package%-dev}/copyright"
    done
}

# These are headers that suit any system.
copy_header_libraries() {
    local package
    mkdir -p "$prefix"/{built,include,lib/pkgconfig} "$cross_cache/work"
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
    copy_licences libglm-dev nlohmann-json3-dev libtomlplusplus-dev libutfcpp-dev libstb-dev
    install -D -m 644 -t "$prefix/licences/common-licenses" /usr/share/common-licenses/{Apache-2.0,GPL-3,LGPL-2.1}
}

# Builds each of these, unless it was built already by the same recipe.
build_sources() {
    local name recipe work
    for name in "$@"; do
        recipe=$(declare -f "build_$name" with_cmake compile | cat - <(echo "$cross_compiler") | cksum)
        [[ $(cat "$prefix/built/$name" 2>/dev/null) != "$recipe" ]] || continue
        say "building $name for $cross_name"
        work=$cross_cache/work/$name
        rm -rf "$work" && cp -a "$cross_cache/sources/$name/tree" "$work"
        mkdir -p "$prefix/licences/$name"
        find "$work" -maxdepth 1 \( -iname 'licen[cs]e*' -o -name 'COPYING*' \) -exec cp {} "$prefix/licences/$name" \;
        # In a condition, the shell would ignore the failure of every step but the last.
        (cd "$work" || exit; "build_$name") &>"$work.log" &
        wait $! || { tail -n 30 "$work.log" >&2 && say "$name did not build; see $work.log" && return 1; }
        rm -rf "$work" "$work.log"
        echo "$recipe" >"$prefix/built/$name"
    done
}

# fetch_libraries [MORE...]: the portable ones, and these. Exits with $no_source if one cannot be had.
fetch_libraries() {
    local name
    for name in "${slow_sources[@]}" "${portable_sources[@]}" "$@"; do fetch_source "$name"; done
}

# build_libraries [MORE...]
build_libraries() {
    local slow
    # Two lanes keep the cores busy while one of them is configuring.
    build_sources "${slow_sources[@]}" &
    slow=$!
    build_sources "$@" "${portable_sources[@]}" &
    wait $! || { wait $slow; return 1; }
    wait $slow
}
