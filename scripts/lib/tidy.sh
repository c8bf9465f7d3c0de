# shellcheck shell=bash
# Runs clang-tidy on the build's own batches of files, as parsing the system's headers is most of its
# work. A batch that has passed is not checked again until something that it depends on changes.
# shellcheck disable=SC2154  # build.sh sets the folders.

# run_tidy BATCH FLAGS...
run_tidy() {
    # The analyser spends minutes inside GoogleTest's macros and finds nothing of ours there.
    # Elsewhere its default budget of paths, ten times this one, doubles the time.
    local checks=
    ! grep -qF "$source_dir/tests/" "$1" || checks='-clang-analyzer-*'
    clang-tidy --config-file="$source_dir/.clang-tidy" --checks="$checks" --quiet \
        --header-filter="^${source_dir//[^[:alnum:]\/]/.}/(app|examples|ui|renderer|tests|tools)/" "$1" -- "${@:2}" \
        -Xclang -analyzer-config -Xclang max-nodes=20000 2>&1 | sed '/warnings\? generated/d'
}

# tidy_key BATCH FLAGS...: a hash of all that the verdict depends on. Clang finds the included files
# anew each time, so a header that has come to hide another counts too. The checkout's place does not.
tidy_key() {
    local files facts
    files=$("${tidy_program%/*}/clang++" "${@:2}" -w -D__clang_analyzer__ -M -MT '' "$1" | sed 's/^://; s/\\$//') || return
    facts=$(printf '%s\n' "$tidy_version" "${@:2}" && declare -f run_tidy && cat "$source_dir/.clang-tidy" "$1" &&
        xargs printf '%s\0' <<<"$files" | tail -z -n +2 | xargs -0 -r b2sum) || return
    facts=${facts//"$build_dir"/BUILD}
    b2sum -l 256 <<<"${facts//"$source_dir"/SOURCE}" | cut -d ' ' -f 1
}

tidy_batch() {
    local flags key
    mapfile -t flags <"$1.flags"
    key=$(tidy_key "$1" "${flags[@]}") || return 1
    if [[ ! -e $tidy_passes/$key ]]; then
        run_tidy "$1" "${flags[@]}" || return 1
        touch "$1.checked"
        # A file that was saved meanwhile may not be the one that passed.
        [[ $(tidy_key "$1" "${flags[@]}") == "$key" ]] || return 0
    fi
    touch "$tidy_passes/$key"
}

# write_batches FOLDER PATTERN FLAGS...: a source file and a list of flags for each compile of the build.
write_batches() {
    local command words batch count=0
    # shellcheck disable=SC2162  # Without -r, it takes out JSON's backslashes.
    while read command; do
        eval "words=($command)"
        batch=$1/$((++count)).cpp
        if [[ ${words[-1]} == *.cxx ]]; then grep '^#include' "${words[-1]}"; else echo "#include \"${words[-1]}\""; fi |
            grep -E "$2" | sed 's|$|  // NOLINT(bugprone-suspicious-include)|' >"$batch" || rm "$batch"
        # The compiler comes first, and "-o OBJECT -c SOURCE" last.
        printf '%s\n' "${words[@]:1:${#words[@]}-5}" -Wno-unknown-warning-option "${@:3}" >"$batch.flags"
        [[ ${words[-1]} != *.c ]] || echo -xc >>"$batch.flags"
        # The only C of ours is in the examples. The rest is written by wayland-scanner.
    done < <(sed -En 's/^ *"command": "(.*(\.cpp|\.cxx|examples\/[^ ]*\.c|_c\.c)(\\")?)",?$/\1/p' "$build_dir/compile_commands.json")
}

# tidy_build PATTERN FLAGS...: checks the files that match the pattern.
tidy_build() (
    # Clang's path analyser looks into included sources only if the batch's path has "UnifiedSource".
    # Each run has a folder of its own, as CI may have two going at once.
    batches=$(mktemp -d "$build_dir/UnifiedSource.XXXXXX")
    trap 'rm -rf "$batches"' EXIT
    write_batches "$batches" "$@"
    count() { find "$batches" -name "$1" | wc -l; }
    (($(count '*.cpp'))) || { say "no file of the build matches $1" && exit 1; }

    tidy_program=$(realpath "$(command -v clang-tidy)")
    # A distribution's patches change the program and its libraries, and not their version number.
    tidy_version=$({ ldd "$tidy_program" || true; } | awk '/clang|LLVM/ { print $3 }' | xargs cksum "$tidy_program")
    tidy_passes=$cache_dir/tidy
    is_writable "$tidy_passes" || tidy_passes=$batches
    find "$tidy_passes" -type f -mtime +30 -delete

    export source_dir build_dir tidy_program tidy_version tidy_passes
    export -f run_tidy tidy_key tidy_batch
    # shellcheck disable=SC2016  # The inner shell expands it.
    find "$batches" -name '*.cpp' -printf '%s %p\n' | sort -rn | cut -d ' ' -f 2- |
        xargs -d '\n' -n 1 -P "$(nproc)" bash -o pipefail -c 'tidy_batch "$1"' tidy
    say "clang-tidy checked $(count '*.checked') of $(count '*.cpp') batches; the rest had passed as they are"
)
