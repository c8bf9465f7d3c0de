# shellcheck shell=bash
# Runs commands as the stages of a longer run, and reports the time of each.

# A file, so that a stage in the background can write to it too.
stage_times=$(mktemp)

# stage COMMAND...
stage() {
    local start=$SECONDS status=0 verdict=passed
    "$@" || status=$? verdict=FAILED
    printf '%5d s  %s  %s\n' $((SECONDS - start)) $verdict "${*:1:3}" >>"$stage_times"
    return $status
}

# Fails if a stage did.
report_stages() {
    local times
    times=$(cat "$stage_times" && rm "$stage_times")
    printf '\n%s\n%5d s  in all\n' "$times" $SECONDS
    [[ $times != *FAILED* ]]
}
