#include "renderer/image/formats/gain_map_metadata.hpp"

#include <fmt/core.h>
#include <pugixml.hpp>

#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// The properties of one namespace. XMP may write each as an attribute, an element or a list.
class XmpProperties {
public:
    XmpProperties(std::string_view xmp, std::string_view space) {
        if (!document_.load_buffer(xmp.data(), xmp.size()))
            throw InputError("its gain map is damaged: its XMP is not valid XML");
        document_.find_node([&](pugi::xml_node node) {
            for (const pugi::xml_attribute attribute : node.attributes()) {
                const std::string_view name = attribute.name();
                if (name.starts_with("xmlns:") && attribute.value() == space)
                    prefix_ = name.substr(6);
            }
            return !prefix_.empty();
        });
    }

    // Empty if it is not there.
    std::vector<std::string> texts(const char* property) const {
        const std::string name = fmt::format("{}:{}", prefix_, property);
        const pugi::xml_node node = document_.find_node([&](pugi::xml_node each) {
            return each.name() == name || !each.attribute(name.c_str()).empty();
        });
        if (node.empty()) return {};
        if (node.name() != name) return {node.attribute(name.c_str()).value()};
        std::vector<std::string> items;
        for (const pugi::xml_node item : node.first_child().children())
            items.emplace_back(item.child_value());
        return items.empty() ? std::vector<std::string>{node.child_value()} : items;
    }

    // One number for all channels, or three.
    glm::vec3 numbers(const char* property, std::optional<float> byDefault) const {
        const std::vector<std::string> items = texts(property);
        if (items.empty() && byDefault) return glm::vec3(*byDefault);
        glm::vec3 values{};
        for (int c = 0; c < 3; ++c) {
            const std::optional<float> value = items.size() == 1 || items.size() == 3
                                                   ? parseNumber(trimmed(items[c % items.size()]))
                                                   : std::nullopt;
            if (!value)
                throw UnusableGainMap(fmt::format("its {} is not one number or three", property));
            values[c] = *value;
        }
        return values;
    }

private:
    pugi::xml_document document_;
    std::string prefix_;
};

}  // namespace

GainMapMetadata gainMapFromXmp(std::string_view xmp) {
    const XmpProperties properties(xmp, kGainMapNamespace);
    for (const std::string& version : properties.texts("Version")) {
        if (!trimmed(version).starts_with("1."))
            throw UnusableGainMap(fmt::format("version {} is not supported", excerpt(version)));
    }
    GainMapMetadata metadata{.min = properties.numbers("GainMapMin", 0),
                             .max = properties.numbers("GainMapMax", std::nullopt),
                             .gamma = properties.numbers("Gamma", 1),
                             .baseOffset = properties.numbers("OffsetSDR", 1.0f / 64),
                             .alternateOffset = properties.numbers("OffsetHDR", 1.0f / 64),
                             .headrooms = {properties.numbers("HDRCapacityMin", 0).x}};
    metadata.headrooms.alternate =
        properties
            .numbers("HDRCapacityMax", std::max({metadata.max.r, metadata.max.g, metadata.max.b}))
            .x;
    const std::vector<std::string> isHdr = properties.texts("BaseRenditionIsHDR");
    if (!isHdr.empty() && lowerCase(trimmed(isHdr[0])) == "true") {
        std::swap(metadata.baseOffset, metadata.alternateOffset);
        std::swap(metadata.headrooms.base, metadata.headrooms.alternate);
    }
    return metadata;
}

GainMapMetadata gainMapFromApple(std::string_view xmp, std::optional<float> stopsByExif) {
    const XmpProperties properties(xmp, kAppleGainMapNamespace);
    // It is a ratio, as in Core Image and libavif. libultrahdr takes it for stops.
    const std::optional<float> stops =
        properties.texts("HDRGainMapHeadroom").empty()
            ? stopsByExif
            : std::log2(properties.numbers("HDRGainMapHeadroom", std::nullopt).x);
    if (!stops) throw UnusableGainMap("neither its XMP nor Apple's maker note gives its headroom");
    return {.max = glm::vec3(*stops), .headrooms = {0, *stops}, .isApples = true};
}

GainMapMetadata gainMapFromIso(ByteView bytes) {
    const auto take = [&](size_t count) {
        if (bytes.size() < count)
            throw InputError("its gain map is damaged: its metadata is truncated");
        uint32_t bigEndian = 0;
        for (const uint8_t byte : bytes.first(count)) bigEndian = (bigEndian << 8) | byte;
        bytes = bytes.subspan(count);
        return bigEndian;
    };
    if (const uint32_t needed = take(2); needed != 0)
        throw UnusableGainMap(fmt::format("version {} of ISO 21496-1 is not supported", needed));
    take(2);  // The writer's own version.

    // The last two are from a draft, which libultrahdr has written.
    enum Flag { kThreeChannels = 0x80, kOneDenominator = 0x08, kBackward = 0x04 };
    const uint32_t flags = take(1);
    if ((flags & kBackward) != 0)
        throw UnusableGainMap("a draft's backward direction is not supported");
    const bool sharesDenominator = (flags & kOneDenominator) != 0;
    const uint32_t shared = sharesDenominator ? take(4) : 0;
    const auto fraction = [&](bool isSigned) {
        const uint32_t bits = take(4);
        const double above = isSigned ? static_cast<double>(static_cast<int32_t>(bits)) : bits;
        const uint32_t below = sharesDenominator ? shared : take(4);
        if (below == 0) throw UnusableGainMap("its metadata divides by 0");
        return static_cast<float>(above / below);
    };

    GainMapMetadata metadata{.headrooms = {fraction(false), fraction(false)},
                             .usesBasePrimaries = (flags & kIsoBasePrimaries) != 0};
    const int channels = (flags & kThreeChannels) != 0 ? 3 : 1;
    for (int c = 0; c < 3; ++c) {
        for (glm::vec3* field : {&metadata.min, &metadata.max, &metadata.gamma,
                                 &metadata.baseOffset, &metadata.alternateOffset})
            (*field)[c] = c < channels ? fraction(field != &metadata.gamma) : field->x;
    }
    return metadata;
}

}  // namespace hdrlab
