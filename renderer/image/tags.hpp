// What a file says about its light and shape.
#pragma once

#include "renderer/image/icc.hpp"
#include "renderer/image/read.hpp"

namespace hdrlab {

struct Tags {
    std::string format;  // "16-bit PNG"
    std::optional<Transfer> transfer;
    std::optional<float> gamma;     // A power law, where no Transfer fits.
    std::optional<IccProfile> icc;  // A curve of any other shape.
    std::optional<Transfer>
        usualTransfer;  // For a file that says none of these, if not sRGB or linear.
    std::optional<Primaries> primaries;
    std::optional<float> nitsOfOne;
    bool narrowRange = false;            // Black and white are at 16 and 235, times 2^(bits - 8).
    std::optional<int> significantBits;  // If fewer than the samples have.
    Alpha::Kind alphaKind = Alpha::Kind::straight;
    double pixelAspect = 1;
    std::string settings;
    std::vector<std::string> warnings;  // Whatever else it says, which is not honoured.
    UnappliedParts unapplied;

    // Warns of a part that bears on the picture and cannot be applied. `content` is its bytes.
    void leaveUnapplied(const std::string& part, std::string_view content, std::string warning) {
        unapplied[part] = unapplied[part] * 31 + std::hash<std::string_view>()(content);
        warnings.push_back(std::move(warning));
    }
};

// As Tags::leaveUnapplied(), for a picture that has been decoded.
void leaveUnapplied(Image& image, const std::string& part, std::string_view content,
                    std::string warning);

// The bytes of some numbers, as the content of a part.
template <typename T>
std::string_view contentOf(std::span<T> values) {
    return {reinterpret_cast<const char*>(values.data()), values.size_bytes()};
}

// For a part whose own bytes cannot be found: the whole file, less these pieces of it, such as
// dates.
std::string fileWithout(ByteView file, std::initializer_list<std::string_view> pieces);

// Fills in tags from the code points of ITU-T H.273. Throws InputError for an unsupported one,
// unless `options` overrides it.
void setFromCicp(Tags& tags, const Cicp& cicp, const ReadOptions& options);

// The same from an ICC profile. Does nothing if there are no bytes.
void setFromIcc(Tags& tags, ByteView profile, const ReadOptions& options);

// From an ID of the Color Interop Forum, such as lin_ap1_scene. One that is not known gets a
// warning.
void setFromInteropId(Tags& tags, std::string_view id, const ReadOptions& options);

// For pixels that are not square.
void warnOfDisputedAspect(Tags& tags, std::string_view specification);

void warnOfXmpOrientation(Tags& tags, std::string_view xmp, bool isTurnedAlready);

// For a file with several frames, pages or faces. `content` has the bytes of all but the first.
void warnOfOtherPictures(Tags& tags, std::string_view what, std::string_view content);

void warnOfOtherChannels(Tags& tags, std::string_view content);

}  // namespace hdrlab
