#include "renderer/output/present/wayland/color_manager.hpp"

#include <cmath>

#include <fmt/core.h>

#include <hdrlab/error.hpp>

namespace hdrlab::wayland {
namespace {

using Kind = ImageDescription::Kind;
using Params = wp_image_description_creator_params_v1;

void noteFeature(ColorFeatures& f, uint32_t feature) {
    f.parametric |= feature == WP_COLOR_MANAGER_V1_FEATURE_PARAMETRIC;
    f.luminances |= feature == WP_COLOR_MANAGER_V1_FEATURE_SET_LUMINANCES;
    f.mastering |= feature == WP_COLOR_MANAGER_V1_FEATURE_SET_MASTERING_DISPLAY_PRIMARIES;
    f.extendedVolume |= feature == WP_COLOR_MANAGER_V1_FEATURE_EXTENDED_TARGET_VOLUME;
    f.windowsScrgb |= feature == WP_COLOR_MANAGER_V1_FEATURE_WINDOWS_SCRGB;
}

uint32_t transferOf(Kind kind) {
    switch (kind) {
    case Kind::srgb: return WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_SRGB;
    case Kind::gamma22: return WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_GAMMA22;
    case Kind::pq: return WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_ST2084_PQ;
    default: return WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_EXT_LINEAR;
    }
}

void noteTransfer(ColorFeatures& f, uint32_t transfer) {
    f.srgb |= transfer == transferOf(Kind::srgb);
    f.gamma22 |= transfer == transferOf(Kind::gamma22);
    f.linear |= transfer == transferOf(Kind::linear);
    f.pq |= transfer == transferOf(Kind::pq);
}

void notePrimaries(ColorFeatures& f, uint32_t primaries) {
    f.rec709 |= primaries == WP_COLOR_MANAGER_V1_PRIMARIES_SRGB;
    f.rec2020 |= primaries == WP_COLOR_MANAGER_V1_PRIMARIES_BT2020;
}

void setMetadata(Params* params, const HdrMetadata& metadata) {
    if (metadata.masteringGamut) {
        const Primaries& p = primariesOf(*metadata.masteringGamut);
        const auto millionths = [](double v) { return static_cast<int32_t>(std::lround(v * 1e6)); };
        wp_image_description_creator_params_v1_set_mastering_display_primaries(
            params, millionths(p.red.x), millionths(p.red.y), millionths(p.green.x),
            millionths(p.green.y), millionths(p.blue.x), millionths(p.blue.y),
            millionths(p.white.x), millionths(p.white.y));
    }
    if (metadata.masteringPeak != 0) {
        wp_image_description_creator_params_v1_set_mastering_luminance(params, 0,
                                                                       metadata.masteringPeak);
    }
    if (metadata.maxCll != 0) {
        wp_image_description_creator_params_v1_set_max_cll(params, metadata.maxCll);
        wp_image_description_creator_params_v1_set_max_fall(params, metadata.maxFall);
    }
}

}  // namespace

Request::Request(Connection& connection, wp_image_description_v1* description)
    : connection_(connection), description_(description, wp_image_description_v1_destroy) {
    static constexpr wp_image_description_v1_listener kListener{
        .failed = [](void* self, wp_image_description_v1*, uint32_t,
                     const char* message) { static_cast<Request*>(self)->failure_ = message; },
        .ready = [](void* self, wp_image_description_v1*,
                    uint32_t) { static_cast<Request*>(self)->ready_ = true; }};
    connection.adopt(description);
    wp_image_description_v1_add_listener(description, &kListener, this);
}

wp_image_description_v1* Request::whenReady() {
    if (!connection_.waitUntil([&] { return isAnswered(); }, 3)) {
        throw DisplayError("the compositor did not answer about a colour description");
    }
    if (failure_) {
        throw DisplayError(
            fmt::format("the compositor refused the colour description ({})", *failure_));
    }
    return description_.get();
}

ColorManager::ColorManager(Connection& connection, wl_surface* surface)
    : connection_(connection),
      manager_(connection.bind(wp_color_manager_v1_interface, wp_color_manager_v1_destroy)) {
    if (!manager_) return;
    static constexpr auto featuresOf = [](void* self) -> ColorFeatures& {
        return static_cast<ColorManager*>(self)->features_;
    };
    static constexpr wp_color_manager_v1_listener kListener{
        .supported_intent = kIgnore,  // The perceptual one is always there.
        .supported_feature = [](void* self, auto*,
                                uint32_t v) { noteFeature(featuresOf(self), v); },
        .supported_tf_named = [](void* self, auto*,
                                 uint32_t v) { noteTransfer(featuresOf(self), v); },
        .supported_primaries_named = [](void* self, auto*,
                                        uint32_t v) { notePrimaries(featuresOf(self), v); },
        .done = [](void* self, auto*) { featuresOf(self).present = true; }};
    wp_color_manager_v1_add_listener(manager_.get(), &kListener, this);
    connection.roundTrip();
    if (!features_.present) {
        features_ = {};
        manager_.reset();
        return;
    }
    surface_.reset(wp_color_manager_v1_get_surface(manager_.get(), surface));
}

wp_image_description_v1* ColorManager::create(const ImageDescription& description) const {
    if (description.kind == Kind::windowsScrgb)
        return wp_color_manager_v1_create_windows_scrgb(handle());

    Params* params = wp_color_manager_v1_create_parametric_creator(handle());
    wp_image_description_creator_params_v1_set_tf_named(params, transferOf(description.kind));
    wp_image_description_creator_params_v1_set_primaries_named(
        params, description.kind == Kind::pq ? WP_COLOR_MANAGER_V1_PRIMARIES_BT2020
                                             : WP_COLOR_MANAGER_V1_PRIMARIES_SRGB);
    if (description.luminances) {
        wp_image_description_creator_params_v1_set_luminances(
            params, 0, description.luminances->max, description.luminances->reference);
    }
    setMetadata(params, description.metadata);
    return wp_image_description_creator_params_v1_create(params);
}

std::shared_ptr<Request> ColorManager::request(const ImageDescription& description) {
    if (description.kind == Kind::none) return nullptr;
    return std::make_shared<Request>(connection_, create(description));
}

ReadyDescription ColorManager::prepare(const ImageDescription& description) {
    ReadyDescription ready{description, request(description)};
    if (ready.request) ready.request->whenReady();
    return ready;
}

void ColorManager::attach(const ReadyDescription& ready) {
    if (ready.request == attached_) return;
    attached_ = ready.request;
    if (!attached_) return wp_color_management_surface_v1_unset_image_description(surface_.get());
    wp_color_management_surface_v1_set_image_description(
        surface_.get(), attached_->whenReady(), WP_COLOR_MANAGER_V1_RENDER_INTENT_PERCEPTUAL);
}

}  // namespace hdrlab::wayland
