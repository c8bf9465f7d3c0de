#include "renderer/output/present/wayland/display_watch.hpp"

#include <unistd.h>

#include <utility>

#include <hdrlab/error.hpp>
#include "renderer/output/present/edid.hpp"

namespace hdrlab::wayland {
namespace {

struct Information {
    DisplayReport report;
    bool isLinear = false;
    bool done = false;
};

Information& informationOf(void* data) {
    return *static_cast<Information*>(data);
}

Primaries fromMillionths(int rx, int ry, int gx, int gy, int bx, int by, int wx, int wy) {
    return {{rx / 1e6, ry / 1e6}, {gx / 1e6, gy / 1e6}, {bx / 1e6, by / 1e6}, {wx / 1e6, wy / 1e6}};
}

constexpr wp_image_description_info_v1_listener kInformationListener{
    .done = [](void* data, auto*) { informationOf(data).done = true; },
    .icc_file = [](void*, auto*, int32_t file, uint32_t) { close(file); },
    .primaries =
        [](void* data, auto*, auto... xy) {
            informationOf(data).report.signalPrimaries = fromMillionths(xy...);
        },
    .primaries_named = kIgnore,
    .tf_power = kIgnore,
    .tf_named =
        [](void* data, auto*, uint32_t transfer) {
            informationOf(data).isLinear =
                transfer == WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_EXT_LINEAR;
            // This much is known even if the luminances never come.
            if (transfer == WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_ST2084_PQ) {
                informationOf(data).report.signalPeakNits = kMaxPeakNits;
            }
        },
    .luminances =
        [](void* data, auto*, uint32_t /*min*/, uint32_t max, uint32_t reference) {
            informationOf(data).report.signalPeakNits = max;
            informationOf(data).report.referenceWhiteNits = reference;
        },
    .target_primaries =
        [](void* data, auto*, auto... xy) {
            informationOf(data).report.primaries = fromMillionths(xy...);
        },
    .target_luminance =
        [](void* data, auto*, uint32_t min, uint32_t max) {
            if (max > 0) informationOf(data).report.minNits = static_cast<float>(min) / 10000;
            informationOf(data).report.peakNits = max;
        },
    .target_max_cll = kIgnore,
    .target_max_fall = [](void* data, auto*,
                          uint32_t nits) { informationOf(data).report.fullFrameNits = nits; }};

DisplayReport read(Connection& connection, wp_image_description_v1* description) {
    Information information;
    const Owned<wp_image_description_info_v1> request(
        wp_image_description_v1_get_information(description), wp_image_description_info_v1_destroy);
    wp_image_description_info_v1_add_listener(request.get(), &kInformationListener, &information);
    connection.waitUntil([&] { return information.done; }, 1);
    if (!information.report.primaries)
        information.report.primaries = information.report.signalPrimaries;
    // A linear signal goes on above its maximum, as far as the target does.
    if (information.isLinear && information.report.peakNits > 0.0f)
        information.report.signalPeakNits.reset();
    return information.report;
}

}  // namespace

DisplayWatch::DisplayWatch(Connection& connection, const ColorManager& color, wl_surface* window)
    : connection_(connection), color_(color), outputs_(connection, window) {
    if (color.handle() == nullptr) return;
    static constexpr wp_color_management_surface_feedback_v1_listener kListener{
        [](void* data, wp_color_management_surface_feedback_v1*, uint32_t /*identity*/) {
            DisplayWatch& self = *static_cast<DisplayWatch*>(data);
            self.stale_ = self.hasPreference_ = true;
        }};
    feedback_.reset(wp_color_manager_v1_get_surface_feedback(color.handle(), window));
    Connection::wakeWindowFor(feedback_.get());
    wp_color_management_surface_feedback_v1_add_listener(feedback_.get(), &kListener, this);
}

void DisplayWatch::follow(const Outputs::Output* output) {
    outputColor_.reset();
    if (output == nullptr || color_.handle() == nullptr) return;
    static constexpr wp_color_management_output_v1_listener kListener{
        [](void* self, wp_color_management_output_v1*) {
            static_cast<DisplayWatch*>(self)->stale_ = true;
        }};
    outputColor_.reset(wp_color_manager_v1_get_output(color_.handle(), output->handle.get()));
    Connection::wakeWindowFor(outputColor_.get());
    wp_color_management_output_v1_add_listener(outputColor_.get(), &kListener, this);
}

DisplayReport DisplayWatch::askCompositor() {
    if (!feedback_) return {};
    wp_image_description_v1* description = nullptr;
    // A window that is not on screen yet is told to prefer plain sRGB. Until the compositor
    // announces a preference, the monitor's own description is the better guide.
    if (!hasPreference_ && outputColor_) {
        description = wp_color_management_output_v1_get_image_description(outputColor_.get());
    } else if (color_.features().parametric) {
        description =
            wp_color_management_surface_feedback_v1_get_preferred_parametric(feedback_.get());
    } else {
        description = wp_color_management_surface_feedback_v1_get_preferred(feedback_.get());
    }
    try {
        return read(connection_, Request(connection_, description).whenReady());
    } catch (const DisplayLost&) {
        throw;
    } catch (const DisplayError&) {
        return {};  // The defaults stand in, and are labelled as such.
    }
}

const DisplayInfo& DisplayWatch::update(const WindowHost& host, const std::string& desktop) {
    outputs_.update(host);
    const Outputs::Output* output = outputs_.current();
    if (const uint32_t id = output != nullptr ? output->globalId : 0; id != outputId_) {
        outputId_ = id;
        follow(output);
        stale_ = true;
    }
    if (std::exchange(stale_, false)) {
        DisplayReport report = askCompositor();
        if (output != nullptr) report.name = output->name;
        report.desktop = desktop;
        mustAskForHeadroom_ = lendsHeadroom(report);
        display_ = mergeReports(report, readEdidOf(report.name));
    }
    return display_;
}

}  // namespace hdrlab::wayland
