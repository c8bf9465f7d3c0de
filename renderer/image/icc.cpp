#include "renderer/image/icc.hpp"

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

Profile linearProfile(const Primaries& p) {
    const auto point = [](Chromaticity c) { return cmsCIExyY{c.x, c.y, 1}; };
    const cmsCIExyY white = point(p.white);
    const cmsCIExyYTRIPLE corners{point(p.red), point(p.green), point(p.blue)};
    const std::unique_ptr<cmsToneCurve, decltype(&cmsFreeToneCurve)> line(cmsBuildGamma(nullptr, 1),
                                                                          cmsFreeToneCurve);
    const std::array curves{line.get(), line.get(), line.get()};
    return {cmsCreateRGBProfile(&white, &corners, curves.data()), cmsCloseProfile};
}

std::shared_ptr<void> transformTo(const Primaries& primaries, const Profile& from, bool isGrey) {
    const Profile to = linearProfile(primaries);
    cmsHTRANSFORM transform =
        to ? cmsCreateTransform(from.get(), isGrey ? TYPE_GRAY_FLT | EXTRA_SH(2) : TYPE_RGB_FLT,
                                to.get(), TYPE_RGB_FLT, INTENT_RELATIVE_COLORIMETRIC,
                                cmsFLAGS_NOCACHE)
           : nullptr;
    if (transform == nullptr) unusable();
    return {transform, cmsDeleteTransform};
}

// Asking where pure red, green and blue land works for profiles of any kind.
Primaries measurePrimaries(const Profile& profile) {
    glm::mat3 corners(1);
    cmsDoTransform(transformTo(kRec2020, profile, false).get(), &corners, &corners, 3);
    const glm::dmat3 xyz = xyzFromRgb(kRec2020) * glm::dmat3(corners);
    const auto point = [](glm::dvec3 c) {
        return Chromaticity{c.x / (c.x + c.y + c.z), c.y / (c.x + c.y + c.z)};
    };
    const Primaries measured = snapToStandard({point(xyz[0]), point(xyz[1]), point(xyz[2])});
    if (!isUsable(measured)) unusable();
    return measured;
}

}  // namespace

IccProfile::IccProfile(ByteView bytes) {
    const Profile profile(
        cmsOpenProfileFromMem(bytes.data(), static_cast<cmsUInt32Number>(bytes.size())),
        cmsCloseProfile);
    if (!profile) unusable();
    const bool isGrey = cmsGetColorSpace(profile.get()) == cmsSigGrayData;
    if (!isGrey) primaries_ = measurePrimaries(profile);
    transform_ = transformTo(primaries_, profile, isGrey);

    std::array<char, 80> text{};
    cmsGetProfileInfoASCII(profile.get(), cmsInfoDescription, "en", "US", text.data(), text.size());
    name_ = text.data();
    const auto* cicp =
        static_cast<const cmsVideoSignalType*>(cmsReadTag(profile.get(), cmsSigcicpTag));
    if (cicp != nullptr &&
        (cicp->TransferCharacteristics == 16 || cicp->TransferCharacteristics == 18)) {
        hdrCicp_ = {cicp->ColourPrimaries, cicp->TransferCharacteristics};
    }
}

void IccProfile::decode(std::span<glm::vec3> pixels) const {
    cmsDoTransform(transform_.get(), pixels.data(), pixels.data(),
                   static_cast<cmsUInt32Number>(pixels.size()));
}

}  // namespace hdrlab
