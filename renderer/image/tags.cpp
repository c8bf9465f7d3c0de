#include "renderer/image/tags.hpp"

#include <map>

#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

std::optional<Primaries> primariesFromCicp(int code) {
    switch (code) {
    case 1: return kRec709;
    case 2: return std::nullopt;
    case 5: return Primaries{{0.64, 0.33}, {0.29, 0.60}, {0.15, 0.06}};  // Rec.601, 625 lines
    case 6:
    case 7: return Primaries{{0.63, 0.34}, {0.31, 0.595}, {0.155, 0.07}};  // Rec.601, 525 lines
    case 9: return kRec2020;
    case 10: return Primaries{{1, 0}, {0, 1}, {0, 0}, {1.0 / 3, 1.0 / 3}};    // XYZ
    case 11: return Primaries{kP3.red, kP3.green, kP3.blue, {0.314, 0.351}};  // Cinema DCI-P3
    case 12: return kP3;
    default:
        throw InputError(
            fmt::format("CICP primaries {} are not supported; set --input-primaries", code));
    }
}

// A name's runs of letters, and its runs of digits, in lower case.
std::vector<std::string> wordsOfName(std::string_view name) {
    std::vector<std::string> words;
    const auto kindOf = [](char c) {
        return c >= '0' && c <= '9' ? 1 : (c >= 'a' && c <= 'z' ? 2 : 0);
    };
    int before = 0;
    for (const char c : lowerCase(name)) {
        if (kindOf(c) != 0 && kindOf(c) != before) words.emplace_back();
        if (kindOf(c) != 0) words.back() += c;
        before = kindOf(c);
    }
    return words;
}

// For a profile with no cicp tag. False if it is not one for PQ or HLG.
bool setFromHdrProfile(Tags& tags, const IccProfile& icc, std::optional<Transfer> curve,
                       const ReadOptions& options) {
    const std::vector<std::string> words = wordsOfName(icc.name());
    const auto has = [&](const char* word) { return std::ranges::count(words, word) != 0; };
    if (!curve || !isAbsolute(*curve)) {
        const bool isHlg = has("hlg") || (has("hybrid") && has("gamma"));
        const bool isPq = has("pq") || has("peq") || has("2084") || has("quantizer") ||
                          has("quantiser") ||
                          lowerCase(icc.name()).find("hdr10") != std::string::npos;
        if (!isHlg && !isPq) return false;
        curve = isHlg ? Transfer::hlg : Transfer::pq;
        if (!options.transfer) {
            tags.warnings.push_back(
                fmt::format("its ICC profile is taken as {} because of its name, \"{}\"; "
                            "--input-transfer overrides that",
                            describe(*curve), excerpt(icc.name())));
        }
    }
    tags.transfer = curve;
    tags.primaries =
        (has("2020") || has("2100")) && lowerCase(icc.name()).find("p3") == std::string::npos
            ? kRec2020
            : icc.primaries();
    tags.narrowRange = has("narrow") || has("limited");
    return true;
}

}  // namespace

void leaveUnapplied(Image& image, const std::string& part, std::string_view content,
                    std::string warning) {
    Tags tags{.warnings = std::move(image.warnings), .unapplied = std::move(image.unapplied)};
    tags.leaveUnapplied(part, content, std::move(warning));
    image.warnings = std::move(tags.warnings);
    image.unapplied = std::move(tags.unapplied);
}

std::string fileWithout(ByteView file, std::initializer_list<std::string_view> pieces) {
    std::string content(asText(file));
    for (const std::string_view piece : pieces) {
        // A short one could be among the pixels by chance.
        if (piece.size() < 16) continue;
        for (size_t at = content.find(piece); at != std::string::npos;
             at = content.find(piece, at + piece.size()))
            std::fill_n(&content[at], piece.size(), '\0');
    }
    return content;
}

void setFromCicp(Tags& tags, const Cicp& cicp, const ReadOptions& options) {
    tags.narrowRange = !cicp.isFullRange;
    if (cicp.matrix != 0)
        tags.leaveUnapplied(
            "CICP matrix", std::to_string(cicp.matrix),
            fmt::format("its CICP matrix {} is ignored, and its channels are taken as RGB",
                        cicp.matrix));
    if (!options.primaries) tags.primaries = primariesFromCicp(cicp.primaries);
    if (options.transfer) return;
    switch (cicp.transfer) {
    // These name a camera's curve. Displays show it with the gamma 2.4 of ITU-R BT.1886.
    case 1:
    case 6:
    case 14:
    case 15: tags.transfer = Transfer::gamma24; break;
    case 2: break;
    case 4: tags.transfer = Transfer::gamma22; break;
    case 5: tags.gamma = 2.8f; break;
    case 8: tags.transfer = Transfer::linear; break;
    case 13: tags.transfer = Transfer::srgb; break;
    case 16: tags.transfer = Transfer::pq; break;
    case 18: tags.transfer = Transfer::hlg; break;
    default:
        throw InputError(fmt::format(
            "CICP transfer function {} is not supported; set --input-transfer", cicp.transfer));
    }
}

void setFromIcc(Tags& tags, ByteView profile, const ReadOptions& options) {
    if (profile.empty()) return;
    const std::optional<Cicp> cicp = cicpOfProfile(profile);
    // For an SDR curve, the rest of the profile says the same, and may say it better.
    if (cicp && (cicp->transfer == 16 || cicp->transfer == 18))
        return setFromCicp(tags, *cicp, options);
    tags.narrowRange = cicp && !cicp->isFullRange;
    if (options.transfer && options.primaries) return;

    IccProfile icc(profile);
    const std::optional<Transfer> curve = icc.knownCurve();
    if ((!cicp || cicp->transfer == 2) && setFromHdrProfile(tags, icc, curve, options)) return;
    tags.primaries = icc.primaries();
    // A linear profile's own tables would end at 1.0.
    if (curve == Transfer::linear) {
        tags.transfer = curve;
    } else {
        if (icc.expandsNarrowRange() && !options.transfer) tags.narrowRange = false;
        tags.icc = std::move(icc);
    }
}

void setFromInteropId(Tags& tags, std::string_view id, const ReadOptions& options) {
    static const std::map<std::string_view, Transfer> kCurves{
        {"lin", Transfer::linear},  {"srgb", Transfer::srgb},   {"srgbe", Transfer::srgb},
        {"g22", Transfer::gamma22}, {"g24", Transfer::gamma24}, {"pq", Transfer::pq},
        {"hlg", Transfer::hlg}};
    static const std::map<std::string_view, float> kGammas{{"g18", 1.8f}, {"g26", 2.6f}};
    static const std::map<std::string_view, Primaries> kPrimaries{
        {"rec709", kRec709}, {"p3d65", kP3},          {"rec2020", kRec2020}, {"ap0", kAp0},
        {"ap1", kAp1},       {"adobergb", kAdobeRgb}, {"ciexyzd65", kXyz}};

    // It is CURVE_GAMUT_scene or CURVE_GAMUT_display, perhaps after a namespace.
    std::string text(id.substr(id.rfind(':') + 1));
    std::ranges::replace(text, '_', ' ');
    const std::vector<std::string_view> words = splitWords(text);
    if (words.size() >= 2 && (kCurves.contains(words[0]) || kGammas.contains(words[0])) &&
        kPrimaries.contains(words[1])) {
        tags.primaries = kPrimaries.at(words[1]);
        if (kCurves.contains(words[0])) tags.transfer = kCurves.at(words[0]);
        if (kGammas.contains(words[0])) tags.gamma = kGammas.at(words[0]);
    } else if (!options.transfer || !options.primaries) {
        tags.leaveUnapplied("colorInteropID", id,
                            fmt::format("its colorInteropID, \"{}\", is not a colour space that "
                                        "hdrlab knows, and is ignored",
                                        excerpt(id)));
    }
}

void warnOfDisputedAspect(Tags& tags, std::string_view specification) {
    if (std::abs(tags.pixelAspect - 1) > 1e-3)
        tags.warnings.push_back(
            fmt::format("its pixel aspect is read as the {} specification says, but ffmpeg writes "
                        "it the other way round",
                        specification));
}

void warnOfXmpOrientation(Tags& tags, std::string_view xmp, bool isTurnedAlready) {
    constexpr std::string_view kProperty = "tiff:Orientation";
    const size_t name = xmp.find(kProperty);
    const size_t digit = xmp.find_first_of("0123456789", name);
    if (!isTurnedAlready && digit < name + kProperty.size() + 4 && xmp[digit] > '1')
        tags.leaveUnapplied(
            "XMP orientation", xmp.substr(digit, 1),
            fmt::format("its orientation {} is only in XMP, and is ignored, as browsers ignore it",
                        xmp[digit]));
}

void warnOfOtherPictures(Tags& tags, std::string_view what, std::string_view content) {
    tags.leaveUnapplied(fmt::format("set of further {}", what), content,
                        fmt::format("it has several {}, and only the first is read", what));
}

void warnOfOtherChannels(Tags& tags, std::string_view content) {
    tags.leaveUnapplied(kFurtherChannels, content,
                        "its channels besides colour and alpha are left out");
}

}  // namespace hdrlab
