# shellcheck shell=bash
# Gets Wine ready for the tests of the Windows build, and a Vulkan driver for it and for mpv.
# shellcheck disable=SC2154  # build.sh sets build_dir and cache_dir.

# Prints the manifest of a software Vulkan driver that can tag a Wayland surface, or nothing. Debian
# 13's own cannot. That of its backports is unpacked and not installed, so the other tests keep their Mesa.
colour_managed_vulkan_driver() {
    local folder=$cache_dir/vulkan
    if is_on_offer mesa-vulkan-drivers 25.1; then
        find /usr/share/vulkan/icd.d -name 'lvp_icd*.json' | head -n 1
        return
    fi
    [[ -e $folder/driver.json ]] || (
        mkdir -p "$folder/lists/partial" && cd "$folder" &&
            echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(debian_mirror) trixie-backports main" >sources.list &&
            apt_in "$folder" update && apt_in "$folder" download mesa-vulkan-drivers/trixie-backports &&
            dpkg-deb --extract ./*.deb . &&
            printf '{"file_format_version": "1.0.0", "ICD": {"api_version": "1.4.0", "library_path": "%s"}}\n' \
                "$(find "$folder" -name libvulkan_lvp.so)" >driver.json
    ) >&2 || { say "******** SKIPPED: HDR through Vulkan, as Debian's backports cannot be had ********" && return 0; }
    echo "$folder/driver.json"
}

start_wine() {
    # Without the overrides, a crash or a first run would wait at a dialogue.
    export WINEPREFIX=$build_dir/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=;winedbg.exe=d"
    # Debian's Wine 10 crashes if this is set.
    unset TMPDIR
    if [[ ! -e $WINEPREFIX/.complete ]]; then
        say "making a Wine prefix"
        rm -rf "$WINEPREFIX"
        if ! timeout 300 env -u DISPLAY -u WAYLAND_DISPLAY sh -c 'wineboot --init && wineserver --wait' &>"$WINEPREFIX.log"; then
            cat "$WINEPREFIX.log" >&2
            say "Wine failed to make it, or took over five minutes" && return 1
        fi
        touch "$WINEPREFIX/.complete"
    fi
}
