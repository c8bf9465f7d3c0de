# shellcheck shell=bash
# Configures and builds the checkout. Messages go to standard error, which keeps standard output
# for the program's results.

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=${HDRLAB_BUILD_DIR:-$source_dir/build}
cache_dir=${XDG_CACHE_HOME:-${HOME:-}/.cache}/hdrlab
# With paths counted from the checkout, another checkout finds the same compiles in the cache.
export CCACHE_DIR=${CCACHE_DIR:-$cache_dir/ccache} CCACHE_BASEDIR=$source_dir

# shellcheck source=scripts/lib/packages.sh
source "$source_dir/scripts/lib/packages.sh"

# configure [NAME=VALUE...]: runs CMake unless the build folder already has these options.
configure() {
    local option stale=false arguments=()
    [[ -f $build_dir/build.ninja || -f $build_dir/Makefile ]] || stale=true
    # The tests that build other projects take it from the environment.
    export CMAKE_CXX_COMPILER_LAUNCHER=
    if has ccache && is_writable "$CCACHE_DIR"; then CMAKE_CXX_COMPILER_LAUNCHER=ccache; fi
    for option in "$@" "CMAKE_CXX_COMPILER_LAUNCHER=$CMAKE_CXX_COMPILER_LAUNCHER"; do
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
