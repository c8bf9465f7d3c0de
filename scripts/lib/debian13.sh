# shellcheck shell=bash
# Runs a command on the checkout inside a cached Debian 13 root, for systems too old for Wayland HDR.

debian13_root=${HDRLAB_DEBIAN13_ROOT:-/var/cache/hdrlab/debian13}

# The mirror that this system itself uses.
debian_mirror() {
    # shellcheck disable=SC2016  # apt expands this.
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1
}

make_debian13_root() {
    [[ ! -e $debian13_root/.complete ]] || return 0
    install_packages debootstrap
    local mirror
    mirror=$(debian_mirror)
    [[ -n $mirror ]] || { as_root apt-get update -qq && mirror=$(debian_mirror); }
    [[ -n $mirror ]] || { say "apt's sources name no Debian mirror to make a Debian 13 root from" && return 1; }

    say "making a Debian 13 root in $debian13_root"
    as_root mkdir -p "$debian13_root"
    as_root unshare --mount debootstrap --variant=minbase trixie "$debian13_root" "$mirror" >/dev/null
    # Packages must not start their services from inside it.
    printf '#!/bin/sh\nexit 101\n' | as_root install /dev/stdin "$debian13_root/usr/sbin/policy-rc.d"
    as_root touch "$debian13_root/.complete"
}

# Runs as root in a mount namespace of its own, so the mounts end with the command.
enter_root() {
    local root=$1 checkout=$2 corpus=$3
    shift 3
    mkdir -p "$root/src" "$root/data"
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind -o ro "$checkout" "$root/src"
    if [[ -d $corpus ]]; then
        mount --bind -o ro "$corpus/.." "$root/data"
        corpus=/data/$(basename "$corpus")
    fi
    cp --remove-destination -L /etc/resolv.conf /etc/hosts "$root/etc/"
    chroot "$root" env -C /src HOME=/root LANG=C.UTF-8 TMPDIR=/tmp \
        PATH=/usr/sbin:/usr/bin HDRLAB_CORPUS="$corpus" "$@"
}

# in_debian13 CHECKOUT COMMAND...
in_debian13() {
    local checkout=$1
    shift
    make_debian13_root
    # Each checkout gets its own build folder there.
    as_root unshare --mount bash -euc "$(declare -f enter_root); enter_root \"\$@\"" enter_root \
        "$debian13_root" "$checkout" "${HDRLAB_CORPUS:-}" \
        HDRLAB_BUILD_DIR="/build/$(cksum <<<"$checkout" | cut -d ' ' -f 1)" \
        HDRLAB_WERROR="${HDRLAB_WERROR:-}" "$@"
}
