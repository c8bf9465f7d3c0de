#include "renderer/capture/server/color_management.hpp"

#include <algorithm>

#include "color-management-v1-server.h"
#include "renderer/capture/server/surfaces.hpp"
#ifdef HDRLAB_HAS_COLOR_REPRESENTATION
#include "color-representation-v1-server.h"
#endif

namespace hdrlab::capture {
namespace {

struct DescriptionState {
    Statements statements;
    bool isOutputs = false;  // If not, the client made it.
};

// It offers only what is the default anyway. GTK describes no surface unless this is there.
void offerColorRepresentation([[maybe_unused]] Wire& wire) {
#ifdef HDRLAB_HAS_COLOR_REPRESENTATION
    static const Arguments kPremultiplied{
        WP_COLOR_REPRESENTATION_SURFACE_V1_ALPHA_MODE_PREMULTIPLIED_ELECTRICAL};
    static const Arguments kFullRangeRgb{WP_COLOR_REPRESENTATION_SURFACE_V1_COEFFICIENTS_IDENTITY,
                                         WP_COLOR_REPRESENTATION_SURFACE_V1_RANGE_FULL};
    wire.offer(wp_color_representation_manager_v1_interface, 1, [](const Handle& manager) {
        manager->send("supported_alpha_mode", kPremultiplied);
        manager->send("supported_coefficients_and_ranges", kFullRangeRgb);
        manager->send("done");
    });
    wire.handle(wp_color_representation_surface_v1_interface, [](const Request& request) {
        if (request.name == "set_alpha_mode" && request.numbers != kPremultiplied)
            throw Fault(Fault::unsupported,
                        "the program set an alpha mode that the display had not offered");
        if (request.name == "set_coefficients_and_range" && request.numbers != kFullRangeRgb)
            throw Fault(
                Fault::unsupported,
                "the program set YCbCr or limited range, which the display had not offered");
    });
#endif
}

}  // namespace

ColorManagement::ColorManagement(Wire& wire, const Desktop& desktop,
                                 std::function<const Output&()> preferred)
    : rules_(desktop), preferred_(std::move(preferred)) {
    if (desktop.features.empty()) return;
    offerColorRepresentation(wire);
    // Version 1 is the one that every desktop has, and its rules are the strictest.
    wire.offer(wp_color_manager_v1_interface, 1, [this, desktop](const Handle& manager) {
        wasBound_ = true;
        for (const int64_t each : desktop.intents) manager->send("supported_intent", {each});
        for (const int64_t each : desktop.features) manager->send("supported_feature", {each});
        for (const int64_t each : desktop.transfers) manager->send("supported_tf_named", {each});
        for (const int64_t each : desktop.primaries)
            manager->send("supported_primaries_named", {each});
        manager->send("done");
    });
    const auto route = [&](const wl_interface& interface,
                           void (ColorManagement::*handler)(const Request&)) {
        wire.handle(interface, [this, handler](const Request& request) {
            rules_.checkOffer(request.name, request.numbers);
            (this->*handler)(request);
        });
    };
    route(wp_color_manager_v1_interface, &ColorManagement::onManagerRequest);
    route(wp_image_description_creator_params_v1_interface, &ColorManagement::onCreatorRequest);
    route(wp_image_description_creator_icc_v1_interface, &ColorManagement::onCreatorRequest);
    route(wp_color_management_surface_v1_interface, &ColorManagement::onColorSurfaceRequest);
    route(wp_image_description_v1_interface, &ColorManagement::onDescriptionRequest);

    wire.handle(wp_color_management_output_v1_interface, [this](const Request& request) {
        if (request.created)
            makeReady(request.created, request.target->state<const Output*>()->description, true);
    });
    wire.handle(wp_color_management_surface_feedback_v1_interface, [this](const Request& request) {
        if (request.created) makeReady(request.created, preferred_().description, true);
    });
}

int64_t ColorManagement::identityOf(const Statements& output) {
    return outputIdentities_.try_emplace(output, ++lastIdentity_).first->second;
}

void ColorManagement::announcePreference(const Handle& feedback) {
    feedback->send("preferred_changed", {identityOf(preferred_().description)});
}

void ColorManagement::makeReady(const Handle& description, const Statements& statements,
                                bool isOutputs) {
    description->state<DescriptionState>() = {statements, isOutputs};
    description->send("ready", {isOutputs ? identityOf(statements) : ++lastIdentity_});
}

void ColorManagement::onManagerRequest(const Request& request) {
    if (request.name == "get_output")
        request.created->state<const Output*>() = request.objects[0]->state<const Output*>();
    if (request.name == "get_surface_feedback") announcePreference(request.created);
    if (request.name == "create_windows_scrgb")
        makeReady(request.created, {{request.name, {}}}, false);
    if (request.name != "get_surface") return;

    std::erase_if(colorSurfaces_, [](const Handle& each) { return !each->isAlive(); });
    for (const Handle& other : colorSurfaces_) {
        if (other->state<Handle>() == request.objects[0]) rules_.secondColorSurface();
    }
    colorSurfaces_.emplace_back(request.created)->state<Handle>() = request.objects[0];
}

void ColorManagement::onCreatorRequest(const Request& request) {
    auto& statements = request.target->state<Statements>();
    if (request.name != "create") {
        rules_.checkRepeat(request.name, statements);
        statements[request.name] = request.numbers;
        return;
    }
    if (!statements.contains("set_icc_file")) rules_.checkFinished(statements);
    // One that says nothing is not the same as none.
    makeReady(request.created, statements.empty() ? Statements{{"create", {}}} : statements, false);
}

void ColorManagement::onColorSurfaceRequest(const Request& request) {
    Statements& description = surfaceOf(request.target).pending.layer.description;
    description.clear();
    if (request.name != "set_image_description") return;
    const auto& given = request.objects[0]->state<DescriptionState>();
    description = given.isOutputs ? requestsFor(given.statements) : given.statements;
}

void ColorManagement::onDescriptionRequest(const Request& request) {
    if (request.name != "get_information") return;
    const auto& [statements, isOutputs] = request.target->state<DescriptionState>();
    if (!isOutputs) rules_.informationOfOwnDescription();
    for (const auto& [event, values] : statements) request.created->send(event, values);
    request.created->send("done");
    request.created->destroy();
}

}  // namespace hdrlab::capture
