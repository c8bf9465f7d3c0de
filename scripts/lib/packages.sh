# shellcheck shell=bash
# The packages that hdrlab needs, by their Debian names, and installing the missing ones.
# shellcheck disable=SC2034  # The lists are read by the scripts that source this file.

build_packages=(
    g++ cmake ninja-build pkgconf ccache
    libglfw3-dev libepoxy-dev libegl-dev libimgui-dev libstb-dev libglm-dev
    libx11-dev libxext-dev libxrandr-dev libfontconfig-dev
    libopenexr-dev libpng-dev zlib1g-dev libjpeg-dev liblcms2-dev libexif-dev
    libdeflate-dev libpugixml-dev libavif-dev libjxl-dev libjxr-dev libtiff-dev
    libcli11-dev libtomlplusplus-dev nlohmann-json3-dev libfmt-dev libutfcpp-dev
    libgl1 libegl-mesa0 libgl1-mesa-dri fonts-roboto-unhinted fonts-dejavu-core
)
test_packages=(libgtest-dev xvfb xdotool openbox ffmpeg openimageio-tools
    libplacebo-dev libavif-bin libjxl-tools libjxr-tools groff-base bash-completion zsh
    fonts-droid-fallback glslang-tools spirv-cross libimage-exiftool-perl xclip)
browser_packages=(chromium)
server_packages=(python3)
lint_packages=(git clang-format clang-tidy shellcheck)

source_packages=(debian-archive-keyring dpkg-dev xz-utils)
web_packages=(emscripten)
mingw_packages=(g++-mingw-w64-x86-64-posix libz-mingw-w64-dev meson)
wine_packages=(wine wine64 dxvk-wine64 mesa-vulkan-drivers libglx-mesa0)

compositor_packages=(mutter kwin-wayland dbus libpipewire-0.3-dev libsystemd-dev mpv mesa-vulkan-drivers libsdl3-dev
    mesa-drm-shim)
hdr_output_packages=(weston pipewire wireplumber libgtk-4-bin)
ultra_hdr_packages=(libuhdr-bin)

# For systems without apt. Nobody has tried these two lists.
dnf_packages=(
    gcc-c++ cmake ninja-build pkgconf glfw-devel libepoxy-devel mesa-libEGL-devel imgui-devel
    stb-devel glm-devel libX11-devel libXext-devel libXrandr-devel fontconfig-devel openexr-devel
    libpng-devel zlib-devel libavif-devel libjpeg-turbo-devel lcms2-devel libexif-devel cli11-devel
    tomlplusplus-devel json-devel fmt-devel utf8cpp-devel wayland-devel wayland-protocols-devel
    libdeflate-devel libjxl-devel jxrlib-devel pugixml-devel libtiff-devel libdisplay-info-devel
    google-roboto-fonts
)
pacman_packages=(
    gcc cmake ninja pkgconf glfw libepoxy mesa stb glm libx11 libxext libxrandr fontconfig openexr
    libpng zlib libavif libjpeg-turbo lcms2 libexif cli11 tomlplusplus nlohmann-json fmt utf8cpp
    libdeflate libjxl jxrlib pugixml libtiff wayland wayland-protocols libdisplay-info ttf-roboto
)

say() { printf 'hdrlab: %s\n' "$*" >&2; }

has() { command -v "$1" >/dev/null; }

is_writable() { mkdir -p "$1" 2>/dev/null && [[ -w $1 ]]; }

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

update_lists() {
    [[ ! -v lists_updated ]] || return 0
    lists_updated=1
    # One unreachable third-party source fails the update but rarely the install.
    as_root apt-get update -qq >&2 || say "apt-get update failed; trying with the lists at hand"
}

# apt_in FOLDER ARGUMENTS...: apt with that folder's own sources.list and lists, so that the system's stay as they are.
apt_in() {
    apt-get -qq -o "Dir::Etc::SourceList=$1/sources.list" -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=$1/lists" \
        -o "Dir::Cache=$1/apt" -o "APT::Sandbox::User=$(id -un)" "${@:2}"
}

# is_on_offer PACKAGE VERSION: whether at least that version is installed, or else can be.
is_on_offer() {
    local version
    version=$(dpkg-query -W -f '${db:Status-Status} ${Version}\n' "$1" 2>/dev/null | sed -n 's/^installed //p')
    [[ -n $version ]] || version=$(LC_ALL=C apt-cache policy "$1" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9]\)/\1/p')
    [[ -n $version ]] && dpkg --compare-versions "${version%%$'\n'*}" ge "$2"
}

# Without apt, CMake finds out these two for itself. `capture` needs only the protocol.
has_color_protocol() { ! has apt-get || is_on_offer wayland-protocols 1.41; }

has_wayland_hdr() { ! has apt-get || { has_color_protocol && is_on_offer libglfw3-dev 3.4; }; }

# Debian 12's is too old for C++20.
has_emscripten() {
    has apt-get || { say "the site is built with Debian's Emscripten, and this system has no apt" && exit 1; }
    is_on_offer libglfw3-dev 0 || update_lists
    is_on_offer emscripten 3.1.69
}

print_install_command() {
    # Once it has been built here, they are there.
    [[ ! -e ${build_dir:-}/hdrlab && ! -v command_printed ]] || return 0
    command_printed=1
    say "this system has no apt, so nothing is installed for you."
    if has dnf; then
        say "this command is untried: sudo dnf install ${dnf_packages[*]}"
    elif has pacman; then
        say "this command is untried: sudo pacman -S --needed ${pacman_packages[*]}"
    else
        say "install your distribution's version of: $*"
    fi
    say "Dear ImGui must come with imgui.pc and its GLFW and OpenGL 3 back ends."
}

install_packages() {
    has apt-get || { print_install_command "$@" && return 0; }
    local missing
    mapfile -t missing < <(missing_packages "$@")
    ((${#missing[@]})) || return 0
    say "installing missing packages: ${missing[*]}"
    update_lists
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# install_build_packages [MORE...]: the Wayland ones too, if those on offer are new enough.
install_build_packages() {
    install_packages "${build_packages[@]}" "$@"
    has apt-get && has_color_protocol || return 0
    local packages=(libwayland-dev wayland-protocols)
    if has_wayland_hdr; then
        ! is_on_offer libdisplay-info-dev 0.2 || packages+=(libdisplay-info-dev)
        ! is_on_offer libdecor-0-plugin-1-cairo 0 || packages+=(libdecor-0-plugin-1-cairo)
    fi
    install_packages "${packages[@]}"
}
