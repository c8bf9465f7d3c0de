# shellcheck shell=bash
# Configures and builds the checkout. Messages go to standard error, which keeps standard output
# for the program's results.

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=${HDRLAB_BUILD_DIR:-$source_dir/build}

# shellcheck source=scripts/lib/packages.sh
source "$source_dir/scripts/lib/packages.sh"

# configure [NAME=VALUE...]: runs CMake unless the build folder already has these options.
configure() {
    local option stale=false arguments=()
    [[ -f $build_dir/build.ninja || -f $build_dir/Makefile ]] || stale=true
    for option in "$@"; do
        arguments+=("-D$option")
        grep -qsx "${option%%=*}:[A-Z]*=${option#*=}" "$build_dir/CMakeCache.txt" || stale=true
    done
    $stale || return 0
    if [[ ! -f $build_dir/CMakeCache.txt ]] && command -v ninja >/dev/null; then
        arguments+=(-G Ninja)
    fi
    cmake -S "$source_dir" -B "$build_dir" "${arguments[@]}" >&2
}

# build TARGET
build() {
    cmake --build "$build_dir" --parallel "$(nproc)" --target "$1" |
        sed -u '/^ninja: no work to do/d; /Re-checking globbed/d' >&2
}
