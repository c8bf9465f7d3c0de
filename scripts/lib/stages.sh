# shellcheck shell=bash
# Runs commands as the stages of a longer run, and reports the time of each.

# A file, so that a stage in the background can write to it too.
stage_times=$(mktemp)

# stage COMMAND...: its patterns for CTest are left out of the report.
stage() {
    local start=$SECONDS status=0 verdict=passed name=$*
    "$@" || status=$? verdict=FAILED
    printf '%5d s  %s  %s\n' $((SECONDS - start)) $verdict "${name%% --[te]*-regex *}" >>"$stage_times"
    return $status
}

# Fails if a stage did.
report_stages() {
    local times
    times=$(cat "$stage_times" && rm "$stage_times")
    printf '\n%s\n%5d s  in all\n' "$times" $SECONDS
    [[ $times != *FAILED* ]]
}
