#include "renderer/image/formats/exr_tags.hpp"

#include <ImfHeader.h>
#include <ImfIntAttribute.h>
#include <ImfStandardAttributes.h>
#include <fmt/core.h>

#include "renderer/image/signal.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// After an OpenColorIO transform, Unreal's Movie Render Queue writes no chromaticities, but only
// the name that the configuration has for the result. These are the ACES configurations' names.
void setFromUnrealName(Tags& tags, const std::string& name, const ReadOptions& options) {
    static const std::map<std::string_view, std::string_view> kInteropIds{
        {"acescg", "lin_ap1"},
        {"aces - acescg", "lin_ap1"},
        {"aces2065-1", "lin_ap0"},
        {"aces - aces2065-1", "lin_ap0"},
        {"linear rec.709 (srgb)", "lin_rec709"},
        {"utility - linear - srgb", "lin_rec709"},
        {"utility - linear - rec.709", "lin_rec709"},
        {"linear p3-d65", "lin_p3d65"},
        {"utility - linear - p3-d65", "lin_p3d65"},
        {"linear rec.2020", "lin_rec2020"},
        {"utility - linear - rec.2020", "lin_rec2020"}};
    if (const auto known = kInteropIds.find(lowerCase(name)); known != kInteropIds.end())
        return setFromInteropId(tags, known->second, options);
    if (options.transfer && options.primaries) return;
    tags.leaveUnapplied(
        "Unreal colour space", name,
        fmt::format("its Unreal colour space, \"{}\", is not one that hdrlab knows, and is "
                    "ignored; set --input-transfer and --input-primaries",
                    excerpt(name)));
}

}  // namespace

void setFromExrHeader(Tags& tags, const Imf::Header& header, const Imf::Header& first,
                      const ReadOptions& options) {
    const auto textOf = [&](const char* name) {
        const auto* own = header.findTypedAttribute<Imf::StringAttribute>(name);
        return own != nullptr ? own : first.findTypedAttribute<Imf::StringAttribute>(name);
    };
    tags.transfer = Transfer::linear;
    tags.alphaKind = Alpha::Kind::premultiplied;
    tags.pixelAspect = header.pixelAspectRatio();
    if (const auto* isAces = header.findTypedAttribute<Imf::IntAttribute>("acesImageContainerFlag");
        isAces != nullptr && isAces->value() == 1)
        tags.primaries = kAp0;
    if (Imf::hasChromaticities(header)) {
        const Imf::Chromaticities& c = Imf::chromaticities(header);
        tags.primaries = Primaries{{c.red.x, c.red.y},
                                   {c.green.x, c.green.y},
                                   {c.blue.x, c.blue.y},
                                   {c.white.x, c.white.y}};
    }
    if (const auto* id = textOf("colorInteropID")) {
        setFromInteropId(tags, id->value(), options);
    } else if (const auto* name = textOf("unreal/colorSpace/destination");
               name != nullptr && !tags.primaries) {
        setFromUnrealName(tags, name->value(), options);
    }
    if (Imf::hasWhiteLuminance(header)) {
        tags.nitsOfOne = Imf::whiteLuminance(header);
        if (!(*tags.nitsOfOne > 0 && *tags.nitsOfOne <= 1e6f)) {
            throw InputError(
                fmt::format("its whiteLuminance, {:g}, is not a level in nits", *tags.nitsOfOne));
        }
    }
    if (const auto* settings = header.findTypedAttribute<Imf::StringAttribute>(kSettingsKey)) {
        tags.settings = settings->value();
    }
}

}  // namespace hdrlab
