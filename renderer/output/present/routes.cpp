#include "renderer/output/present/routes.hpp"

#include <fmt/core.h>

#include "renderer/output/present/desktop.hpp"

namespace hdrlab {
namespace {

// How the compositor is told what the pixels mean, or empty if it cannot be.
std::string imageDescriptionFor(Mode mode, const ColorFeatures& f) {
    if (mode == Mode::pq)
        return f.parametric && f.pq && f.rec2020 ? "tagged ST 2084 and BT.2020" : "";
    if (f.windowsScrgb && !f.describesScrgb()) return "tagged windows_scrgb";
    return f.takesLinear() ? "tagged extended linear" : "";
}

// Without an extended volume, linear values outside the declared range are undefined.
std::string caveat(Mode mode, const ColorFeatures& f) {
    if (mode != Mode::scrgb || f.windowsScrgb || f.describesScrgb()) return "";
    return f.luminances ? " The compositor may clip colours beyond Rec.709."
                        : " The compositor may clip above its white and beyond Rec.709.";
}

Route simulated(std::string reason, std::string remedy) {
    return {{.reason = std::move(reason), .remedy = std::move(remedy)}};
}

}  // namespace

Route routeFor(Mode mode, const ColorFeatures& features, const Carriers& carriers,
               std::string_view desktop) {
    const ModeInfo info = infoOf(mode);
    const std::string depth = mode == Mode::scrgb ? "FP16" : fmt::format("{}-bit", info.bits);

    if (info.hdr && !features.present) {
        if (!carriers.eglColorSpace || !carriers.eglConfig) {
            return simulated("This compositor has no colour management.",
                             waylandRemedyFor(desktop));
        }
        return {
            .support = {.native = true,
                        .confirmed = false,
                        .reason = fmt::format("{}, requested through an EGL colour space. Nothing "
                                              "confirms that the compositor honours it.",
                                              depth),
                        .route = "EGL"},
            .eglColorSpace = true};
    }
    const std::string tag = info.hdr ? imageDescriptionFor(mode, features) : "";
    if (info.hdr && tag.empty()) {
        return simulated(fmt::format("The compositor does not take {}.", info.title),
                         waylandRemedyFor(desktop));
    }
    if (!carriers.eglConfig && !carriers.sharedMemory) {
        return simulated(fmt::format("Neither EGL nor the compositor takes {} windows.", depth),
                         "Try another mode, or a newer GPU driver.");
    }
    const char* carrier = carriers.eglConfig ? "EGL" : "wl_shm read-back (EGL has no such window)";
    return {.support = {.native = true,
                        .reason = fmt::format("{} through {}{}{}.{}", depth, carrier,
                                              tag.empty() ? "" : ", ", tag, caveat(mode, features)),
                        .route = carriers.eglConfig ? "EGL" : "wl_shm read-back",
                        .readsBack = !carriers.eglConfig}};
}

}  // namespace hdrlab
