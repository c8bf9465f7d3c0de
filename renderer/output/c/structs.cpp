#include "renderer/output/c/structs.hpp"

#include <stdexcept>

#include <fmt/core.h>

#include "renderer/output/color/known_enum.hpp"

namespace hdrlab::c {
namespace {

std::optional<float> unlessZero(float value) {
    return value != 0 ? std::optional(value) : std::nullopt;
}

void requireDefaults(bool startedFromThem, const char* name) {
    if (startedFromThem) return;
    throw std::invalid_argument(
        fmt::format("start each hdrlab_{0} from hdrlab_default_{0}(), and not from zeros", name));
}

hdrlab_reported toC(Reported<float> reported) {
    return {reported.value, static_cast<hdrlab_origin>(reported.origin)};
}

hdrlab_display_info toC(const DisplayInfo& d) {
    return {.connector = d.connector.c_str(),
            .model = d.model.c_str(),
            .serial = d.serial.c_str(),
            .primaries = c::toC(d.primaries.value),
            .primaries_origin = static_cast<hdrlab_origin>(d.primaries.origin),
            .bits = d.bits.value,
            .bits_origin = static_cast<hdrlab_origin>(d.bits.origin),
            .min_nits = toC(d.minNits),
            .peak_nits = toC(d.peakNits),
            .full_frame_nits = toC(d.fullFrameNits),
            .reference_white_nits = toC(d.referenceWhiteNits),
            .hdr = d.hdr,
            .built_in = d.builtIn};
}

hdrlab_mode_support toC(const ModeSupport& s) {
    return {.native = s.native,
            .confirmed = s.confirmed,
            .reason = s.reason.c_str(),
            .remedy = s.remedy.c_str(),
            .route = s.route.c_str(),
            .reads_back = s.readsBack};
}

}  // namespace

Backbuffer fromC(const hdrlab_backbuffer& b) {
    return {.framebuffer = b.framebuffer,
            .size = {b.size.width, b.size.height},
            .mode = Mode{b.mode},
            .sdrTransfer = SdrTransfer{b.sdr_transfer},
            .paperWhiteNits = unlessZero(b.paper_white_nits).value_or(kReferenceWhiteNits),
            .peakNits = unlessZero(b.peak_nits).value_or(kDefaultPeakNits),
            .signalPerNit = unlessZero(b.signal_per_nit).value_or(1)};
}

Lut::Table fromC(const hdrlab_lut_table* table) {
    if (table == nullptr) return {};
    const Lut::Table result{table->size, std::to_array(table->min), std::to_array(table->max)};
    return result.min == Rgb{} && result.max == Rgb{} ? Lut::Table{table->size} : result;
}

OutputOptions fromC(const hdrlab_output_options* options) {
    if (options == nullptr) return {};
    const hdrlab_output_options& o = *options;
    requireDefaults(o.started_from_defaults, "output_options");
    const auto& [r, g, b, w] = o.source.primaries;
    const Rect scissor{o.scissor.x, o.scissor.y, o.scissor.width, o.scissor.height};
    return {.source = {{{r.x, r.y}, {g.x, g.y}, {b.x, b.y}, {w.x, w.y}},
                       unlessZero(o.source.nits_of_one)},
            .exposureStops = o.exposure_stops,
            .contrast = o.contrast,
            .saturation = o.saturation,
            .gamma = o.gamma,
            .lut = o.lut != nullptr ? o.lut->lut : nullptr,
            .lutSpace = LutSpace{o.lut_space},
            .gamut = Gamut{o.gamut},
            .gamutMap = GamutMap{o.gamut_map},
            .toneMapper = ToneMapper{o.tone_mapper},
            .toneMode = ToneMode{o.tone_mode},
            .toneScale = ToneScale{o.tone_scale},
            .sourcePeakNits = o.source_peak_nits,
            .uiTexture = o.ui_texture,
            .uiNits = unlessZero(o.ui_nits),
            .uiBlend = UiBlend{o.ui_blend},
            .dither = o.dither,
            .scissor = o.has_scissor ? std::optional(scissor) : std::nullopt,
            .speedups = o.speedups,
            .expansion = Expansion{o.expansion},
            .sourceTransfer = SourceTransfer{o.source_transfer},
            .restoresGlState = o.restores_gl_state};
}

ContextOptions fromC(const hdrlab_context_options* options) {
    if (options == nullptr) return {};
    requireKnown("frame route", FrameRoute{options->route}, FrameRoute::readBack);
    return {.glMajor = options->gl_major,
            .glMinor = options->gl_minor,
            .compatibilityProfile = options->compatibility_profile,
            .debug = options->debug,
            .route = FrameRoute{options->route}};
}

NativeWindow fromC(const hdrlab_native_window& w) {
    return {.waylandDisplay = w.wayland_display,
            .waylandSurface = w.wayland_surface,
            .x11Display = w.x11_display,
            .x11Window = w.x11_window,
            .hwnd = w.hwnd,
            .wake = [wake = w.wake, data = w.wake_data] {
                if (wake != nullptr) wake(data);
            }};
}

FrameMetadata fromC(const hdrlab_frame_metadata& m) {
    requireDefaults(m.started_from_defaults, "frame_metadata");
    const LightLevels levels{m.levels.max_cll, m.levels.max_fall};
    return {.sdrTransfer = SdrTransfer{m.sdr_transfer},
            .gamut = Gamut{m.gamut},
            .peakNits = unlessZero(m.peak_nits),
            .sendsMetadata = m.sends_metadata,
            .levels = levels != LightLevels{} ? std::optional(levels) : std::nullopt,
            .brightestNits = unlessZero(m.brightest_nits)};
}

hdrlab_primaries toC(const Primaries& primaries) {
    const auto& [r, g, b, w] = primaries;
    return {{r.x, r.y}, {g.x, g.y}, {b.x, b.y}, {w.x, w.y}};
}

hdrlab_backbuffer toC(const Backbuffer& b) {
    return {.framebuffer = b.framebuffer,
            .size = {b.size.width, b.size.height},
            .mode = static_cast<hdrlab_mode>(b.mode),
            .sdr_transfer = static_cast<hdrlab_sdr_transfer>(b.sdrTransfer),
            .paper_white_nits = b.paperWhiteNits,
            .peak_nits = b.peakNits,
            .signal_per_nit = b.signalPerNit};
}

hdrlab_display_capabilities toC(const DisplayCapabilities& capabilities) {
    hdrlab_display_capabilities result{.platform = capabilities.platform.c_str(),
                                       .display = toC(capabilities.display),
                                       .desktop = capabilities.desktop.c_str()};
    static const ModeSupport kSpare;
    for (size_t i = 0; i < std::size(result.modes); ++i)
        result.modes[i] = toC(i < kModes.size() ? capabilities.modes[i] : kSpare);
    return result;
}

}  // namespace hdrlab::c

hdrlab_output_options hdrlab_default_output_options() {
    const hdrlab::OutputOptions o;
    // The defaults of the other fields are zeros.
    return {.started_from_defaults = true,
            .source = {hdrlab::c::toC(o.source.primaries)},
            .contrast = o.contrast,
            .saturation = o.saturation,
            .gamma = o.gamma,
            .gamut = static_cast<hdrlab_gamut>(o.gamut),
            .tone_mapper = static_cast<hdrlab_tone_mapper>(o.toneMapper),
            .source_peak_nits = o.sourcePeakNits,
            .dither = o.dither,
            .speedups = o.speedups,
            .restores_gl_state = o.restoresGlState};
}

hdrlab_frame_metadata hdrlab_default_frame_metadata() {
    const hdrlab::FrameMetadata m;
    return {.started_from_defaults = true,
            .gamut = static_cast<hdrlab_gamut>(m.gamut),
            .sends_metadata = m.sendsMetadata};
}
