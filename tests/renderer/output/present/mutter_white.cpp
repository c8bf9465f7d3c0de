// Preloaded into Mutter, this does what its HDR brightness slider does: it changes the reference
// white of the monitor's colour state. Mutter 50 gives a virtual monitor no such slider.
#include <dlfcn.h>

#include <cstdint>
#include <cstdlib>
#include <string_view>

// Mutter 50's ClutterLuminance, in nits.
struct ClutterLuminance {
    int type;
    float min, max, reference, masteringMax;
};

// NOLINTNEXTLINE(readability-identifier-naming): the name is Mutter's.
extern "C" const ClutterLuminance* clutter_eotf_get_default_luminance(uint64_t eotf) {
    const ClutterLuminance* usual = reinterpret_cast<decltype(&clutter_eotf_get_default_luminance)>(
        dlsym(RTLD_NEXT, "clutter_eotf_get_default_luminance"))(eotf);
    // Clutter's own calls are about surfaces and the screen cast, which keep the usual white.
    Dl_info caller{};
    dladdr(__builtin_return_address(0), &caller);
    const char* white = std::getenv("HDRLAB_MUTTER_WHITE");
    if (white == nullptr || usual->reference != 203 ||
        std::string_view(caller.dli_fname).find("clutter") != std::string_view::npos)
        return usual;
    static ClutterLuminance changed;
    changed = *usual;
    changed.reference = std::strtof(white, nullptr);
    return &changed;
}
