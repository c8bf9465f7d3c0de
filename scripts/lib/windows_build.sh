# shellcheck shell=bash
# Cross-builds the checkout for Windows.
# shellcheck disable=SC2154  # build.sh sets source_dir.

# shellcheck source=scripts/lib/windows_libraries.sh
source "$source_dir/scripts/lib/windows_libraries.sh"

# It lies in the checkout, where a Debian root can see it.
windows_build=$source_dir/build/windows

# build_for_windows TARGET [NAME=VALUE...]
build_for_windows() {
    # shellcheck disable=SC2034  # configure and build read it.
    local build_dir=$windows_build
    configure CMAKE_TOOLCHAIN_FILE="$source_dir/cmake/mingw.cmake" HDRLAB_WINDOWS_PREFIX="$prefix" \
        CMAKE_BUILD_TYPE=Release "${@:2}"
    build "$1"
}

# Leaves the zip in build/, and its name in zip_name.
package_for_windows() {
    local name
    name=hdrlab-$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$windows_build/CMakeCache.txt")-windows
    local folder=$windows_build/$name
    rm -rf "$folder" && mkdir -p "$folder"
    zip_name=$name.zip
    "$mingw-strip" -o "$folder/hdrlab.exe" "$windows_build/hdrlab.exe"
    cp -r "$source_dir"/{LICENSE,README.md,docs} "$prefix/licences" "$folder"
    (cd "$windows_build" && cmake -E tar cf "../$zip_name" --format=zip "$name")
    rm -r "$folder"
    say "wrote $source_dir/build/$zip_name"
}
