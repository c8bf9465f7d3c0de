# shellcheck shell=bash
# The Debian packages that hdrlab needs, and the function that installs the missing ones.
# shellcheck disable=SC2034  # The lists are read by the scripts that source this file.

build_packages=(
    g++ cmake ninja-build pkgconf
    libglfw3-dev libepoxy-dev libegl-dev libimgui-dev libstb-dev libglm-dev
    libx11-dev libxext-dev libxrandr-dev libfontconfig-dev
    libopenexr-dev libpng-dev zlib1g-dev libavif-dev libjpeg-dev liblcms2-dev libexif-dev
    libcli11-dev libtomlplusplus-dev nlohmann-json3-dev libfmt-dev libutfcpp-dev
    libgl1 libegl-mesa0 libgl1-mesa-dri fonts-roboto-unhinted fonts-dejavu-core
)
test_packages=(libgtest-dev xvfb xdotool openbox ffmpeg openimageio-tools
    libplacebo-dev)
lint_packages=(git clang-format clang-tidy glslang-tools shellcheck)

# Debian 12's are too old for colour management, so these are for 13 and later.
wayland_packages=(libwayland-dev wayland-protocols libdisplay-info-dev libdecor-0-plugin-1-cairo)
compositor_packages=(mutter kwin-wayland dbus)

say() { printf 'hdrlab: %s\n' "$*" >&2; }

# Prints one field of /etc/os-release.
os_release() { sed -n "s/^$1=//p" /etc/os-release 2>/dev/null | tr -d '"'; }

is_debian() { [[ $(os_release ID) == debian ]]; }

# Testing and unstable have no version number.
has_wayland_hdr() {
    local version
    version=$(os_release VERSION_ID)
    ! is_debian || ((${version:-99} >= 13))
}

if has_wayland_hdr; then build_packages+=("${wayland_packages[@]}"); fi

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        say "this needs root and sudo is not installed. Run as root: $*"
        return 1
    fi
}

# Prints those of the named packages that dpkg does not have installed.
missing_packages() {
    local installed package
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
    for package in "$@"; do
        [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || echo "$package"
    done
}

install_packages() {
    local missing=("$@")
    if command -v dpkg-query >/dev/null; then
        mapfile -t missing < <(missing_packages "$@")
    fi
    ((${#missing[@]})) || return 0

    if ! is_debian; then
        say "this is not Debian, so nothing is installed for you."
        say "if the build fails, install your distribution's version of: ${missing[*]}"
        return 0
    fi
    say "installing missing packages: ${missing[*]}"
    # One unreachable third-party source fails the update but rarely the install.
    as_root apt-get update -qq >&2 || say "apt-get update failed; trying with the lists at hand"
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
