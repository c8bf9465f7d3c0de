#include "renderer/image/formats/exr_layers.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <span>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

using Kind = ExrLayer::Kind;

// From a channel's last name, in lower case, to its full name.
using Channels = std::multimap<std::string, std::string>;

// Removes the channel, and returns its full name. Empty if there is none.
std::string take(Channels& channels, const char* name, const char* otherName = "?") {
    auto found = channels.find(name);
    if (found == channels.end()) found = channels.find(otherName);
    return found != channels.end() ? channels.extract(found).mapped() : "";
}

size_t channelCount(const ExrLayer& layer) {
    return 3 - std::ranges::count(layer.channels, "");
}

std::optional<ExrLayer> takePicture(Channels& channels) {
    ExrLayer layer{.channels = {take(channels, "r", "red"), take(channels, "g", "green"),
                                take(channels, "b", "blue")}};
    // With an X beside it, Y is a coordinate.
    if (channelCount(layer) == 0 && channels.contains("y") && !channels.contains("x")) {
        layer = {.kind = Kind::luminance,
                 .channels = {take(channels, "ry"), take(channels, "y"), take(channels, "by")}};
    }
    if (channelCount(layer) == 0) return std::nullopt;
    layer.alpha = take(channels, "a", "alpha");
    return layer;
}

// The layers of the channels whose names share the prefix `name`.
std::vector<ExrLayer> layersOfGroup(const std::string& name, Channels channels) {
    std::vector<ExrLayer> layers;
    if (std::optional<ExrLayer> picture = takePicture(channels)) {
        picture->name = name.empty() ? kUnnamedLayer : name;
        layers.push_back(*picture);
    } else if (!name.empty() && channels.size() <= 3) {
        ExrLayer& data = layers.emplace_back(ExrLayer{.name = name, .kind = Kind::data});
        std::ranges::transform(channels, data.channels.begin(),
                               [](const auto& each) { return each.second; });
        return layers;
    }
    for (const auto& [last, full] : channels)
        layers.push_back({.name = full, .kind = Kind::data, .channels = {full}});
    return layers;
}

int rankOfName(const std::string& name) {
    const std::string words = fmt::format(".{}.", lowerCase(name));
    const auto has = [&](const char* part) { return words.find(part) != std::string::npos; };
    if (words == ".rgb." || words == ".rgba.") return 4;
    if (has(".composite")) return 3;
    if (has("combined.") || has("beauty.")) return 2;
    return has(".image.") || has(".color.") || has(".final") || has(".rgba.") ? 1 : 0;
}

auto rank(const ExrLayer& layer) {
    const bool isData = layer.kind == Kind::data;
    // One channel of data can at least be shown as grey.
    return std::tuple(!isData, isData ? 3 - channelCount(layer) : channelCount(layer),
                      rankOfName(layer.name));
}

std::vector<ExrLayer> layersOf(const std::vector<ExrPart>& parts) {
    std::vector<ExrLayer> all;
    std::set<std::string> names;
    for (size_t index = 0; index < parts.size(); ++index) {
        std::map<std::string, Channels> groups;
        for (const std::string& channel : parts[index].channels) {
            const size_t dot = channel.rfind('.');
            const bool hasPrefix = dot != std::string::npos;
            groups[hasPrefix ? channel.substr(0, dot) : parts[index].name].emplace(
                lowerCase(hasPrefix ? channel.substr(dot + 1) : channel), channel);
        }
        for (const auto& [name, channels] : groups) {
            for (ExrLayer& layer : layersOfGroup(name, channels)) {
                layer.part = static_cast<int>(index);
                // Two parts, such as the eyes of a stereo pair, may use the same names.
                while (!names.insert(layer.name).second)
                    layer.name = parts[index].name + "." + layer.name;
                all.push_back(std::move(layer));
            }
        }
    }
    if (all.empty()) return all;
    const auto main = std::ranges::max_element(all, {}, rank);
    std::rotate(all.begin(), main, main + 1);
    // Velocities are often saved as R and G, and masks as R.
    for (ExrLayer& layer : std::span(all).subspan(1)) {
        if (layer.kind == Kind::color && layer.channels[2].empty()) layer.kind = Kind::data;
    }
    // A lone channel is the picture if there is no other. Loose ones, such as U and V, are not.
    const bool isLoose = all.size() > 1 && all[0].name == all[0].channels[0];
    if (all[0].kind == Kind::data && channelCount(all[0]) == 1 && !isLoose) {
        all[0].kind = Kind::luminance;
        std::swap(all[0].channels[0], all[0].channels[1]);
    }
    return all;
}

}  // namespace

ExrLayers::ExrLayers(const std::vector<ExrPart>& parts)
    : all_(layersOf(parts)), ofPart_(parts.size()) {
    if (all_.empty()) throw InputError("deep EXR files are not supported");
    for (const ExrLayer& layer : all_) {
        byName_[layer.name] = &layer;
        ofPart_[layer.part].push_back(&layer);
    }
}

const ExrLayer& ExrLayers::choose(const std::string& name) const {
    if (name.empty() && all_.front().kind != Kind::data) return all_.front();
    if (name.empty()) {
        throw InputError(fmt::format(
            "the EXR file has no colour or luminance channels, only {}; pick one with --layer",
            fmt::join(names(), ", ")));
    }
    if (const auto named = byName_.find(name); named != byName_.end()) return *named->second;
    throw InputError(fmt::format("there is no layer \"{}\"; it has {}", excerpt(name),
                                 fmt::join(names(), ", ")));
}

std::vector<std::string> ExrLayers::names() const {
    std::vector<std::string> names(all_.size());
    std::ranges::transform(all_, names.begin(), &ExrLayer::name);
    return names;
}

}  // namespace hdrlab
