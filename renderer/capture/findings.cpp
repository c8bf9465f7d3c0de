#include "renderer/capture/findings.hpp"

#include <fmt/core.h>

#include "renderer/image/file_primaries.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab::capture {
namespace {

using Findings = std::vector<Finding>;

// Whether it can hold light above the desktop's white.
bool isHdr(const SurfaceFacts& surface) {
    const Description& d = surface.used;
    if (d.kind == Description::Kind::none) return false;
    const double top = std::max(d.nitsOfOne(), surface.pixels.maxCll);
    return top > 1.01 * d.luminances.reference ||
           (surface.buffer.format->isHalfFloat && d.transfer == kLinear);
}

// Rounding and dither may take a pixel this far past a level: two 10-bit PQ codes, or one 8-bit.
bool exceeds(double nits, double level, int bits) {
    return nits > level * (bits > 8 ? 1.02 : 1.05);
}

// Empty unless every Mesa Vulkan driver that was loaded is from before colour management.
std::string oldVulkanDriverIn(const Clues& clues) {
    std::string old;
    for (const std::filesystem::path library : clues.libraries) {
        if (!library.filename().string().starts_with("libvulkan_")) continue;
        try {
            // A driver that speaks the protocol has its name in it.
            const Bytes driver = readFile(library, size_t{1} << 30);
            if (asText(driver).find("wp_color_manager_v1") != std::string_view::npos) return "";
            old = library.filename().string();
        } catch (const InputError&) {
            return "";
        }
    }
    return old;
}

Finding whySdr(const Picture& picture, const Desktop& desktop, const Clues& clues) {
    const auto because = [](const std::string& reason, const char* fix) {
        return Finding{"sdr-on-hdr", "The program sent SDR to an HDR display. " + reason, fix};
    };
    const auto loaded = [&](std::string_view name) {
        return std::ranges::any_of(clues.libraries, [&](const std::string& path) {
            return path.find(name) != std::string::npos;
        });
    };
    const bool isUndescribed = std::ranges::all_of(
        picture.surfaces, [](const auto& each) { return each.requests.empty(); });
    if (loaded("/libgtk-4.so") && !desktop.transfers.contains(kSrgb)) {
        return because(
            "It uses GTK 4, which describes nothing on a desktop that does not offer the transfer "
            "function srgb.",
            "That fault is in GTK, as of 4.24. It does send HDR with --desktop mutter.");
    }
    if (loaded("/libgtk-4.so") && isUndescribed) {
        return because("It uses GTK 4, which describes its frames only if it is told to.",
                       "Run it with GDK_DEBUG=color-mgmt.");
    }
    if (const std::string driver = oldVulkanDriverIn(clues); !driver.empty()) {
        return because(fmt::format("It loaded the Vulkan driver {} from a Mesa that is too old to "
                                   "offer HDR on Wayland.",
                                   driver),
                       "Install Mesa 25.1 or later. Debian 13 has it in its backports.");
    }
    if (loaded("/libvulkan_") && !desktop.features.contains(kExtendedVolume)) {
        return because(
            "It uses Vulkan, and on this desktop Mesa offers PQ but not scRGB, which needs the "
            "feature extended_target_volume.",
            "Turn HDR on in the program, and have it use PQ where it cannot have scRGB.");
    }
    if (!isUndescribed)
        return because("It described its pixels as SDR.", "Turn HDR on in the program.");
    if (loaded("/libEGL_mesa.so") && !loaded("/libvulkan_")) {
        return because("It draws with OpenGL, whose frames Mesa's EGL does not describe.",
                       "Use its Vulkan renderer, or describe the surface with wp_color_manager_v1, "
                       "as hdrlab's library does.");
    }
    return because(clues.boundColorManager ? "It knows of colour management, but described nothing."
                                           : "It never asked for colour management.",
                   "Turn HDR on in the program. It must describe its surface with "
                   "wp_color_manager_v1, or pick an HDR colour space in Vulkan.");
}

void checkFormat(const SurfaceFacts& surface, Findings& findings) {
    const PixelFormat& format = *surface.buffer.format;
    if (surface.used.transfer == kPq && format.bits() <= 8) {
        findings.push_back(
            {"pq-in-8-bits",
             fmt::format("It sent PQ as {}, whose steps show as bands.", format.name),
             "Use a buffer of 10 bits or more."});
    }
    const bool isDeep = format.bits() > 8 && &format != &kSinglePixel;
    if (surface.requests.empty() && (isDeep || isHdr(surface))) {
        const bool passesWhite =
            !isHdr(surface) && surface.pixels.maxCll > 1.01 * surface.used.nitsOfOne();
        findings.push_back(
            {"undescribed",
             fmt::format(
                 "It sent {} with no description, so a desktop takes it for SDR.{}", format.name,
                 passesWhite
                     ? " Its values above 1 are saved unclipped, but no desktop has to show them."
                     : ""),
             "If it is HDR, set an image description. Until then, --input-transfer and "
             "--input-primaries tell hdrlab what the pixels mean."});
    }
    if (surface.pixels.nonFinitePixels > 0) {
        findings.push_back({"nan",
                            fmt::format("It sent NaN or infinity in {} of its pixels.",
                                        surface.pixels.nonFinitePixels),
                            "Look for a division by zero, or pow() of a negative number. `hdrlab "
                            "shot.exr --overlay nan` shows where they are."});
    }
}

void checkDeclaredPeak(const SurfaceFacts& surface, Findings& findings) {
    const Description& d = surface.sent;
    const auto above = [&](const char* what, double level, const char* fix) {
        if (level <= 0 || !exceeds(surface.pixels.maxCll, level, surface.buffer.format->bits()))
            return false;
        findings.push_back({"above-declared-peak",
                            fmt::format("Its pixels reach {} nits, above its own {} of {:g}.",
                                        nitsText(surface.pixels.maxCll), what, level),
                            fix});
        return true;
    };
    constexpr const char* kFix =
        "Raise that, or tone map to it. Desktops and monitors may clip what is above it.";
    if (above("MaxCLL", d.maxCll.value_or(0), kFix)) return;
    above(d.mastering ? "mastering peak" : "maximum luminance", d.targetPeak(),
          d.mastering ? kFix
                      : "Declare the real peak with set_mastering_luminance, or in Vulkan with "
                        "vkSetHdrMetadataEXT. Desktops may clip what is above it.");
}

// Red, green and blue each lie in their own corner, and white in the middle.
bool isPlausibleDisplay(const Primaries& p) {
    return isUsable(p) && p.red.x > 0.5 && p.red.x < 0.8 && p.green.y > 0.5 && p.green.y < 1.01 &&
           p.blue.y < 0.15 && std::hypot(p.white.x - kD65.x, p.white.y - kD65.y) < 0.05;
}

void checkMetadata(const SurfaceFacts& surface, Findings& findings) {
    const Description& d = surface.sent;
    const auto wrong = [&](std::string message, const char* fix) {
        findings.push_back({"wrong-metadata", std::move(message), fix});
    };
    // SMPTE ST 2086 gives these ranges.
    if (d.mastering && (d.mastering->min > 5 || d.mastering->max > kMaxPeakNits ||
                        (d.mastering->max > d.mastering->min && d.mastering->max < 5))) {
        wrong(fmt::format("No display has its mastering range of {:g} to {:g} nits.",
                          d.mastering->min, d.mastering->max),
              "Check the units. Wayland takes the minimum in ten-thousandths of a nit and the "
              "maximum in nits, and Vulkan takes both in nits.");
    }
    if (d.masteringPrimaries && !isPlausibleDisplay(*d.masteringPrimaries)) {
        wrong(fmt::format("No display has its mastering primaries, {}.",
                          nameOf(*d.masteringPrimaries)),
              "Give red, green, blue and white, in that order and in millionths. Video files have "
              "green first, and count in fifty-thousandths.");
    }
    if (d.maxFall > 0.0 && exceeds(surface.pixels.maxFall, d.maxFall.value_or(0) + 0.5,
                                   surface.buffer.format->bits())) {
        wrong(fmt::format("This frame's average is {} nits, above its own MaxFALL of {:g}.",
                          nitsText(surface.pixels.maxFall), d.maxFall.value_or(0)),
              "Give the highest average of any frame, or leave MaxFALL out.");
    }
}

}  // namespace

Findings findingsOf(const Picture& picture, const Desktop& desktop, const Monitor& monitor,
                    const Clues& clues) {
    Findings findings;
    if (monitor.isHdr() && std::ranges::none_of(picture.surfaces, isHdr))
        findings.push_back(whySdr(picture, desktop, clues));
    int fewestBits = 16;
    for (const SurfaceFacts& surface : picture.surfaces) {
        checkFormat(surface, findings);
        if (isHdr(surface)) fewestBits = std::min(fewestBits, surface.buffer.format->bits());
        if (surface.requests.empty()) continue;
        checkDeclaredPeak(surface, findings);
        checkMetadata(surface, findings);
    }
    if (exceeds(picture.statistics.maxCll, monitor.peakNits, fewestBits)) {
        findings.push_back(
            {"above-display-peak",
             fmt::format("It asks for {} nits, above the display's peak of {:g}.",
                         nitsText(picture.statistics.maxCll), monitor.peakNits),
             desktop.output == Desktop::Output::pqAlone && monitor.isHdr()
                 ? "Give the user a setting for the peak, and tone map to it. This desktop reports "
                   "10,000 nits for every monitor."
                 : "Tone map to the target_luminance of the preferred description. Otherwise the "
                   "desktop or the monitor decides what happens to that light."});
    }
    return findings;
}

}  // namespace hdrlab::capture
