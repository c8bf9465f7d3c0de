# shellcheck shell=bash
# Completes hdrlab's command lines in bash. It does not need the bash-completion package.

# The build puts three functions here, which tools/make_completions.cpp describes.
# @TABLES@

# Sets `words` to the line up to the cursor. Bash's own list is also split at = and :.
_hdrlab_split_line() {
    local line=${COMP_LINE:0:COMP_POINT} piece
    words=()
    for piece in "${COMP_WORDS[@]:0:COMP_CWORD+1}"; do
        [[ ${#words[@]} != 0 && $line != [[:space:]]* ]] || words+=('')
        line=${line#"${line%%[![:space:]]*}"}
        words[${#words[@]} - 1]+=${line:0:${#piece}}
        line=${line:${#piece}}
    done
}

# Bash passes the part of the last word that it will replace as $2.
_hdrlab() {
    local words choices=() paths='' subcommand=''
    _hdrlab_split_line
    local last=$((${#words[@]} - 1)) at=1
    local typed=${words[last]//[\"\']/}

    _hdrlab_commands
    local commands=("${choices[@]}")
    if ((last > 1)) && [[ " ${commands[*]} " == *" ${words[1]} "* ]]; then
        subcommand=${words[1]} at=2
    fi

    # Finds the flag whose value is being typed, or else which argument that is.
    local flag='' position=1 flags_ended='' prefix=''
    for (( ; at < last; ++at)); do
        if [[ -n $flag ]]; then
            flag=''
        elif [[ -n $flags_ended || ${words[at]} != -[-[:alpha:]]* ]]; then
            position=$((position + 1))
        elif [[ ${words[at]} == -- ]]; then
            flags_ended=yes
        elif _hdrlab_values "$subcommand" "${words[at]}"; then
            flag=${words[at]}
        fi
    done
    if [[ -z $flag$flags_ended && $typed == --*=* ]]; then
        flag=${typed%%=*} prefix=${typed%%=*}=
    fi

    choices=() paths=''
    if [[ -z $flag$flags_ended && $typed == -* ]]; then
        _hdrlab_flags "$subcommand"
    elif ! _hdrlab_values "$subcommand" "${flag:-$position}" && [[ -z $flag$typed ]]; then
        _hdrlab_flags "$subcommand"
    elif ((last == 1)) && [[ -z $flag ]]; then
        choices=("${commands[@]}")
    fi

    local choice kept=$((${#typed} > ${#2} ? ${#typed} - ${#2} : 0))
    COMPREPLY=()
    for choice in "${choices[@]/#/$prefix}"; do
        [[ $choice != "$typed"* ]] || COMPREPLY+=("${choice:kept}")
    done

    # Bash knows best how to quote a path, but lists them only if nothing else is offered.
    if [[ $paths == folders ]]; then
        compopt -o dirnames
    elif [[ $paths == files && ${#COMPREPLY[@]} == 0 ]]; then
        compopt -o default
    elif [[ $paths == files ]]; then
        compopt -o filenames
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$2")
    fi
}

complete -F _hdrlab hdrlab
