# shellcheck shell=bash
# Builds the checkout with Emscripten, and lays the site out.
# shellcheck disable=SC2154  # build.sh sets source_dir and build_dir.

# shellcheck source=scripts/lib/web_libraries.sh
source "$source_dir/scripts/lib/web_libraries.sh"

# Leaves the site in $build_dir/web.
build_site() {
    local site=$build_dir/web build_dir=$build_dir/emscripten
    build_web_libraries
    configure CMAKE_TOOLCHAIN_FILE="$source_dir/cmake/emscripten.cmake" HDRLAB_WEB_PREFIX="$prefix" \
        CMAKE_BUILD_TYPE=Release HDRLAB_INSTALL=OFF ${HDRLAB_WERROR:+"HDRLAB_WERROR=$HDRLAB_WERROR"}
    build hdrlab
    rm -rf "$site" && mkdir -p "$site"
    cp "$build_dir"/hdrlab.{js,wasm} "$source_dir"/assets/{hdrlab.svg,web/*} "$site"
    # The progress bar needs the size before compression. The hash keeps a cache from mixing two builds.
    sed -i "s/@BYTES@/$(stat -c %s "$site/hdrlab.wasm")/; s/@BUILD@/$(cat "$site"/* | cksum | cut -d ' ' -f 1)/g" "$site/index.html"
    { printf '==> hdrlab <==\n' && cat "$source_dir/LICENSE" && echo && (cd "$prefix/licences" && tail -n +1 -- */*); } >"$site/licences.txt"
}
