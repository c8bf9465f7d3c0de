#include "renderer/image/formats/exr_layers.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// From a channel's last name, in lower case, to its full name.
using Channels = std::map<std::string, std::string>;

std::string find(const Channels& channels, const char* name, const char* otherName = "") {
    if (channels.contains(name)) return channels.at(name);
    return channels.contains(otherName) ? channels.at(otherName) : "";
}

std::optional<ExrLayer> asPicture(const Channels& channels) {
    const std::array rgb{find(channels, "r", "red"), find(channels, "g", "green"),
                         find(channels, "b", "blue")};
    if (std::ranges::any_of(rgb, [](const std::string& name) { return !name.empty(); })) {
        return ExrLayer{.channels = rgb};
    }
    // With an X beside it, Y is a coordinate.
    if (channels.contains("y") && !channels.contains("x")) {
        return ExrLayer{.channels = {find(channels, "ry"), channels.at("y"), find(channels, "by")},
                        .isLuminance = true};
    }
    if (channels.size() == 1) {
        return ExrLayer{.channels = {"", channels.begin()->second, ""}, .isLuminance = true};
    }
    return std::nullopt;
}

int rankOfName(const std::string& name) {
    const std::string lower = lowerCase(name);
    if (lower.empty() || lower == "rgb" || lower == "rgba") return 3;
    if (lower.starts_with("composite")) return 2;
    return lower.ends_with("combined") || lower.ends_with("beauty") ? 1 : 0;
}

int rank(const ExrLayer& layer) {
    const auto present = std::ranges::count_if(
        layer.channels, [](const std::string& name) { return !name.empty(); });
    return 4 * static_cast<int>(present) + rankOfName(layer.name);
}

}  // namespace

ExrLayer chooseLayer(const std::vector<ExrPart>& parts) {
    std::optional<ExrLayer> best;
    std::vector<std::string> allChannels;
    for (size_t index = 0; index < parts.size(); ++index) {
        std::map<std::string, Channels> layers;
        for (const std::string& channel : parts[index].channels) {
            const size_t dot = channel.rfind('.');
            const bool inLayer = dot != std::string::npos;
            const std::string layer = inLayer ? channel.substr(0, dot) : parts[index].name;
            layers[layer][lowerCase(inLayer ? channel.substr(dot + 1) : channel)] = channel;
            allChannels.push_back(channel);
        }
        for (const auto& [name, channels] : layers) {
            std::optional<ExrLayer> layer = asPicture(channels);
            if (!layer) continue;
            layer->part = static_cast<int>(index);
            layer->name = name;
            if (!best || rank(*layer) > rank(*best)) best = layer;
        }
    }
    if (best) return *best;
    if (allChannels.empty()) throw InputError("deep EXR files are not supported");
    throw InputError(fmt::format("the EXR file has no colour or luminance channels, only {}",
                                 fmt::join(allChannels, ", ")));
}

}  // namespace hdrlab
