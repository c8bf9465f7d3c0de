#compdef hdrlab
# Completes hdrlab's command lines in zsh.

# The build puts three functions here, which tools/make_completions.cpp describes.
# @TABLES@

# _hdrlab_offer FLAG_OR_POSITION
_hdrlab_offer() {
    local choices=() paths='' result=1
    _hdrlab_values "$subcommand" "$1"
    _describe -t values value choices && result=0
    if [[ -z $subcommand && $1 == 1 ]] && ((CURRENT == 2)); then
        _hdrlab_commands
        _describe -t commands command choices && result=0
    fi
    case $paths in
    files) _files && result=0 ;;
    folders) _files -/ && result=0 ;;
    esac
    return result
}

_hdrlab() {
    local choices=() subcommand=''
    _hdrlab_commands
    local commands_named=(${choices%%:*})
    if ((CURRENT > 2)) && [[ -n ${(M)commands_named:#$words[2]} ]]; then
        subcommand=$words[2]
        shift words
        ((--CURRENT))
    fi
    _hdrlab_flags "$subcommand"
    _arguments -S : $choices
}

_hdrlab "$@"
