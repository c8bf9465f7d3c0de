#include "renderer/capture/rules.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace hdrlab::capture {
namespace {

using Names = std::vector<std::string>;

const Names kEveryDesktop{"kwin", "mutter", "weston", "hyprland", "sway"};

bool offers(const Desktop& desktop, const std::string& request, const Arguments& values) {
    static const std::map<std::string, Feature> kFeatures{
        {"create_icc_creator", kIcc},           {"create_windows_scrgb", kWindowsScrgb},
        {"set_primaries", kSetPrimaries},       {"set_tf_power", kSetPower},
        {"set_luminances", kSetLuminances},     {"set_mastering_display_primaries", kMastering},
        {"set_mastering_luminance", kMastering}};
    if (request == "set_tf_named") return desktop.transfers.contains(values[0]);
    if (request == "set_primaries_named") return desktop.primaries.contains(values[0]);
    if (request == "set_image_description") return desktop.intents.contains(values[0]);
    const auto feature = kFeatures.find(request);
    return feature == kFeatures.end() || desktop.features.contains(feature->second);
}

// Two requests can set the transfer function, and two the primaries.
std::string propertyOf(const std::string& request) {
    if (request.starts_with("set_tf")) return "set_tf";
    return request.starts_with("set_primaries") ? "set_primaries" : request;
}

Names thoseThatRefuseARepeatOf(const std::string& property) {
    if (property == "set_luminances") return {"mutter", "weston", "hyprland"};
    if (property == "set_mastering_display_primaries")
        return {"kwin", "weston", "hyprland", "sway"};
    if (property == "set_mastering_luminance") return {"kwin", "weston", "sway"};
    return property.starts_with("set_max") ? Names{"kwin", "weston"} : kEveryDesktop;
}

}  // namespace

void Rules::add(std::string message, std::string fix, Names disconnects) {
    // A fix has no numbers in it, so it stands for the kind of breach.
    if (std::ranges::count(breaches_, fix, &Finding::fix) != 0) return;
    breaches_.push_back(
        {"protocol-breach", std::move(message), std::move(fix), std::move(disconnects)});
}

void Rules::checkOffer(const std::string& request, const Arguments& values) {
    if (offers(desktop_, request, values)) return;
    Names lacking;
    for (const Desktop& each : desktops()) {
        // The real Mutter and Weston take ICC profiles, though their models do not.
        const bool takesIt = request == "create_icc_creator"
                                 ? each.name == "mutter" || each.name == "weston"
                                 : offers(each, request, values);
        if (!each.title.empty() && !takesIt) lacking.push_back(each.name);
    }
    add(fmt::format("It sent {}({}), which this desktop had not offered.", request,
                    fmt::join(values, ", ")),
        fmt::format("Check the supported_* events of wp_color_manager_v1 before calling {}.",
                    request),
        lacking);
}

void Rules::checkRepeat(const std::string& request, const Statements& earlier) {
    const std::string property = propertyOf(request);
    for (const auto& statement : earlier) {
        if (propertyOf(statement.first) != property) continue;
        add(fmt::format("It sent {} after {} for one description.", request, statement.first),
            fmt::format("Make a new description to change what {} has set.", statement.first),
            thoseThatRefuseARepeatOf(property));
    }
}

void Rules::checkLevel(const char* name, double level, const Description& description) {
    const double min = description.mastering.value_or(description.luminances).min;
    if (level > min && level <= description.targetPeak()) return;
    // Version 2 of the protocol dropped this rule. Weston has only version 1.
    Names disconnects{"weston"};
    if (description.mastering && level != 0) disconnects.emplace_back("sway");
    add(fmt::format("Its {} of {:g} is outside the mastering range, {:g} to {:g} nits.", name,
                    level, min, description.targetPeak()),
        level == 0 ? fmt::format("Leave {} out if it is unknown. Mesa sends a zero in "
                                 "VkHdrMetadataEXT as it is, so there give a real value.",
                                 name)
                   : fmt::format("Keep {} within the mastering range, or widen that.", name),
        disconnects);
}

void Rules::checkFinished(const Statements& requests) {
    const Description d = descriptionOf(requests);
    const auto has = [&](const char* property) {
        return std::ranges::any_of(
            requests, [&](const auto& each) { return propertyOf(each.first) == property; });
    };
    if (!has("set_tf") || !has("set_primaries")) {
        add("It made a description that lacks a transfer function or primaries.",
            "Set both before calling create.",
            requests.empty() ? kEveryDesktop : Names{"kwin", "mutter", "weston", "sway"});
    }
    if (requests.contains("set_tf_power") && (d.power < 1 || d.power > 10)) {
        add(fmt::format("Its transfer function has an exponent of {:g}, outside 1 to 10.", d.power),
            "Multiply the exponent by 10,000 for set_tf_power.", {"mutter", "weston"});
    }
    const auto [min, max, reference] = d.luminances;
    if (std::min(max, reference) <= min) {
        Names disconnects{"mutter", "weston", "hyprland"};
        if (std::min(max, reference) < min) disconnects.insert(disconnects.begin(), "kwin");
        add(fmt::format("Its minimum luminance, {:g} nits, is not below both its maximum of {:g} "
                        "and its reference white of {:g}.",
                        min, max, reference),
            "For set_luminances, give the minimum in ten-thousandths of a nit, and the other two "
            "in nits.",
            disconnects);
    } else if (reference > max && !desktop_.features.contains(kExtendedVolume)) {
        add(fmt::format("Its reference white of {:g} nits is above its maximum of {:g}.", reference,
                        max),
            "Do that only where the feature extended_target_volume is offered.", {"mutter"});
    }
    if (d.mastering && d.mastering->max <= d.mastering->min) {
        Names disconnects{"kwin", "weston", "sway"};
        if (d.mastering->max > 0) disconnects.insert(disconnects.end() - 1, "hyprland");
        add(fmt::format("Its mastering range, {:g} to {:g} nits, is empty.", d.mastering->min,
                        d.mastering->max),
            "Leave set_mastering_luminance out if the range is unknown. Its minimum is in "
            "ten-thousandths of a nit, and its maximum in nits.",
            disconnects);
    }
    if (d.maxCll) checkLevel("MaxCLL", *d.maxCll, d);
    if (d.maxFall) checkLevel("MaxFALL", *d.maxFall, d);
    if (d.maxCll && d.maxFall && *d.maxFall > *d.maxCll) {
        add(fmt::format("Its MaxFALL of {:g} is above its MaxCLL of {:g}.", *d.maxFall, *d.maxCll),
            "MaxCLL is the brightest pixel and MaxFALL a frame's average. They may be swapped.",
            *d.maxCll > 0 ? Names{"weston", "sway"} : Names{"weston"});
    }
}

void Rules::secondColorSurface() {
    add("It called get_surface twice for one wl_surface.",
        "Only one part of a program can describe a surface. If Vulkan or EGL is to do it, do not "
        "call get_surface yourself; if you are, use VK_COLOR_SPACE_PASS_THROUGH_EXT.",
        kEveryDesktop);
}

void Rules::informationOfOwnDescription() {
    add("It called get_information on a description that it had made itself.",
        "Call it only on the description of an output, or on a preferred one.",
        {"mutter", "weston", "hyprland", "sway"});
}

}  // namespace hdrlab::capture
