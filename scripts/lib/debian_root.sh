# shellcheck shell=bash
# Runs a command on the checkout inside a cached root of another Debian release.

# The mirror that this system itself uses.
debian_mirror() {
    # shellcheck disable=SC2016  # apt expands this.
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1
}

# make_root SUITE FOLDER
make_root() {
    local suite=$1 root=$2 mirror
    [[ ! -e $root/.complete ]] || return 0
    install_packages debootstrap
    mirror=$(debian_mirror)
    [[ -n $mirror ]] || { as_root apt-get update -qq && mirror=$(debian_mirror); }
    [[ -n $mirror ]] || { say "apt's sources name no Debian mirror to make a $suite root from" && return 1; }

    say "making a Debian $suite root in $root"
    as_root mkdir -p "$root"
    # Every release's script is sid's, and an old debootstrap does not know the new names.
    as_root unshare --mount debootstrap --variant=minbase "$suite" "$root" "$mirror" sid >/dev/null
    # Packages must not start their services from inside it.
    printf '#!/bin/sh\nexit 101\n' | as_root install /dev/stdin "$root/usr/sbin/policy-rc.d"
    # It is only a cache, and waiting for the disk after each file takes minutes.
    echo force-unsafe-io | as_root install -m 644 /dev/stdin "$root/etc/dpkg/dpkg.cfg.d/no-sync"
    as_root touch "$root/.complete"
}

# Runs as root in a mount namespace of its own, so the mounts end with the command.
enter_root() {
    local root=$1 checkout=$2 corpus=$3 builds
    shift 3
    # Each checkout has its own build folder, and sees it at the same path, which suits the caches.
    builds=$root/builds/$(cksum <<<"$checkout" | cut -d ' ' -f 1)
    mkdir -p "$root"/{src,data,build} "$builds"
    mount --bind "$builds" "$root/build"
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind -o ro "$checkout" "$root/src"
    if [[ -d $corpus ]]; then
        mount --bind -o ro "$corpus/.." "$root/data"
        corpus=/data/$(basename "$corpus")
    fi
    cp --remove-destination -L /etc/resolv.conf /etc/hosts "$root/etc/"
    chroot "$root" env -C /src -u CCACHE_DIR -u XDG_CACHE_HOME HOME=/root LANG=C.UTF-8 TMPDIR=/tmp \
        PATH=/usr/sbin:/usr/bin HDRLAB_CORPUS="$corpus" "$@"
}

# in_debian SUITE FOLDER CHECKOUT COMMAND...
in_debian() {
    local suite=$1 root=$2 checkout=$3
    shift 3
    make_root "$suite" "$root"
    as_root unshare --mount bash -euc "$(declare -f enter_root); enter_root \"\$@\"" enter_root \
        "$root" "$checkout" "${HDRLAB_CORPUS:-}" HDRLAB_BUILD_DIR=/build HDRLAB_WERROR="${HDRLAB_WERROR:-}" "$@"
}

# in_debian13 COMMAND...
# shellcheck disable=SC2154  # build.sh sets source_dir.
in_debian13() { in_debian trixie "${HDRLAB_DEBIAN13_ROOT:-/var/cache/hdrlab/debian13}" "$source_dir" "$@"; }
