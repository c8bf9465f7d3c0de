#include "renderer/image/icc.hpp"

#include <algorithm>
#include <cmath>

#include <lcms2.h>

#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

using Profile = std::unique_ptr<void, decltype(&cmsCloseProfile)>;

[[noreturn]] void unusable() {
    throw InputError(
        "its ICC profile is damaged, or is for neither RGB nor grey; set both "
        "--input-transfer and --input-primaries to do without it");
}

Profile open(ByteView bytes) {
    return {cmsOpenProfileFromMem(bytes.data(), static_cast<cmsUInt32Number>(bytes.size())),
            cmsCloseProfile};
}

// It takes over `curve`.
Profile rgbProfile(const Primaries& p, cmsToneCurve* curve) {
    const auto point = [](Chromaticity c) { return cmsCIExyY{c.x, c.y, 1}; };
    const cmsCIExyY white = point(p.white);
    const cmsCIExyYTRIPLE corners{point(p.red), point(p.green), point(p.blue)};
    const std::unique_ptr<cmsToneCurve, decltype(&cmsFreeToneCurve)> owner(curve, cmsFreeToneCurve);
    const std::array curves{curve, curve, curve};
    return {cmsCreateRGBProfile(&white, &corners, curves.data()), cmsCloseProfile};
}

std::shared_ptr<void> transformTo(const Primaries& primaries, const Profile& from, bool isGrey) {
    const Profile to = rgbProfile(primaries, cmsBuildGamma(nullptr, 1));
    cmsHTRANSFORM transform =
        to ? cmsCreateTransform(from.get(), isGrey ? TYPE_GRAY_FLT | EXTRA_SH(2) : TYPE_RGB_FLT,
                                to.get(), TYPE_RGB_FLT, INTENT_RELATIVE_COLORIMETRIC,
                                cmsFLAGS_NOCACHE)
           : nullptr;
    if (transform == nullptr) unusable();
    return {transform, cmsDeleteTransform};
}

// Asking where pure red, green and blue land works for profiles of any kind.
Primaries measurePrimaries(const std::shared_ptr<void>& toRec2020, bool isNarrow) {
    glm::mat3 corners = isNarrow ? (glm::mat3(219) + 16.0f) / 255.0f : glm::mat3(1);
    cmsDoTransform(toRec2020.get(), &corners, &corners, 3);
    const glm::dmat3 xyz = xyzFromRgb(kRec2020) * glm::dmat3(corners);
    const auto point = [](glm::dvec3 c) {
        return Chromaticity{c.x / (c.x + c.y + c.z), c.y / (c.x + c.y + c.z)};
    };
    const Primaries measured = snapToStandard({point(xyz[0]), point(xyz[1]), point(xyz[2])});
    if (!isUsable(measured)) unusable();
    return measured;
}

}  // namespace

std::optional<Cicp> cicpOfProfile(ByteView bytes) {
    // Little CMS before 2.18 refuses this tag at its standard 12 bytes, so it is taken raw. Those
    // versions write it with four more bytes of 0 before its values.
    const Profile profile = open(bytes);
    std::array<uint8_t, 16> tag{};
    if (!profile || cmsReadRawTag(profile.get(), cmsSigcicpTag, tag.data(), tag.size()) < 12)
        return std::nullopt;
    const uint8_t* values = &tag[tag[8] == 0 && tag[9] == 0 ? 12 : 8];
    return Cicp{values[0], values[1], values[2], values[3] != 0};
}

Bytes profileWithSrgbCurve(Gamut gamut) {
    constexpr std::array kSrgb{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
    const Profile profile =
        rgbProfile(primariesOf(gamut), cmsBuildParametricToneCurve(nullptr, 4, kSrgb.data()));
    const std::unique_ptr<cmsMLU, decltype(&cmsMLUfree)> name(cmsMLUalloc(nullptr, 1), cmsMLUfree);
    constexpr std::array kNames{"sRGB", "Display P3", "Rec.2020 with sRGB's transfer function"};
    cmsMLUsetASCII(name.get(), "en", "US", kNames.at(static_cast<size_t>(gamut)));
    cmsWriteTag(profile.get(), cmsSigProfileDescriptionTag, name.get());

    cmsUInt32Number size = 0;
    cmsSaveProfileToMem(profile.get(), nullptr, &size);
    Bytes bytes(size);
    cmsSaveProfileToMem(profile.get(), bytes.data(), &size);
    // Its date would make the same picture a different file each time.
    constexpr std::array<uint8_t, 12> kStartOf2000{7, 208, 0, 1, 0, 1};
    std::ranges::copy(kStartOf2000, &bytes.at(24));
    return bytes;
}

IccProfile::IccProfile(ByteView bytes) {
    const Profile profile = open(bytes);
    if (!profile) unusable();
    const bool isGrey = cmsGetColorSpace(profile.get()) == cmsSigGrayData;
    const std::shared_ptr<void> toRec2020 = transformTo(kRec2020, profile, isGrey);
    // Just under narrow range's black, even a gamma of 3 gives twice this.
    glm::vec3 dark(15 / 255.0f);
    cmsDoTransform(toRec2020.get(), &dark, &dark, 1);
    expandsNarrowRange_ = dark.g < 1e-4f;
    if (!isGrey) primaries_ = measurePrimaries(toRec2020, expandsNarrowRange_);
    transform_ = transformTo(primaries_, profile, isGrey);

    std::array<char, 80> text{};
    cmsGetProfileInfoASCII(profile.get(), cmsInfoDescription, "en", "US", text.data(), text.size());
    name_ = text.data();
}

std::optional<Transfer> IccProfile::knownCurve() const {
    // Whether the light at each signal is the curve's, times one factor.
    const auto follows = [&](const std::array<float, 4>& signals, float tolerance, auto curve) {
        std::array<float, 4> factors{};
        std::ranges::transform(signals, factors.begin(), [&](float signal) {
            glm::vec3 grey(signal);
            decode({&grey, 1});
            return grey.g / curve(signal);
        });
        const auto [least, most] = std::ranges::minmax(factors);
        return least > 0 && most < least * (1 + tolerance);
    };
    if (follows({0.1f, 0.25f, 0.5f, 1}, 0.005f, [](float signal) { return signal; }))
        return Transfer::linear;
    // Below 100 nits, where tone mapping changes little.
    if (follows({0.25f, 0.3f, 0.4f, 0.5f}, 0.12f,
                [](float signal) { return linearFromSignal(signal, Transfer::pq); }))
        return Transfer::pq;
    // As scene light, or with the OOTF of a 1000-nit display.
    for (const float gamma : {1.0f, 1.2f}) {
        if (follows({0.25f, 0.5f, 0.75f, 0.95f}, 0.05f, [=](float signal) {
                return std::pow(linearFromSignal(signal, Transfer::hlg), gamma);
            }))
            return Transfer::hlg;
    }
    return std::nullopt;
}

void IccProfile::decode(std::span<glm::vec3> pixels) const {
    cmsDoTransform(transform_.get(), pixels.data(), pixels.data(),
                   static_cast<cmsUInt32Number>(pixels.size()));
}

}  // namespace hdrlab
