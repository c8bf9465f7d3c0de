// Reading any supported image file.
#pragma once

#include <atomic>

#include "renderer/image/file_primaries.hpp"
#include "renderer/image/image.hpp"
#include "renderer/image/transfer.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

// What the user says about a file, which wins over its tags.
struct ReadOptions {
    std::optional<Transfer> transfer;
    std::optional<InputGamut> primaries;
    std::string layer;  // Empty for the file's main picture.
    std::optional<float> nitsOfOne;
    bool keepsGainMap = false;  // If not, it is applied in full.
    // If set, follows the share that has been read, for another thread to show.
    std::atomic<float>* progress = nullptr;

    void report(int done, int total) const {
        if (progress != nullptr) *progress = static_cast<float>(done) / static_cast<float>(total);
    }
    bool operator==(const ReadOptions&) const = default;
};

// For files whose numbers are not light: they come as they are, with integers scaled to 0 to 1.
inline const ReadOptions kAsStored{Transfer::linear, InputGamut::rec709};

inline constexpr int kMaxImageSide = 32768;
// A page has 2 GiB of memory in all, and its size_t has 32 bits.
inline constexpr int64_t kMaxImagePixels = sizeof(size_t) > 4 ? 256'000'000 : 64'000'000;
inline constexpr size_t kMaxImageBytes = size_t{sizeof(size_t) > 4 ? 4 : 1} << 30;

// Throws InputError unless the size is within the limits above.
glm::ivec2 checkedSize(int64_t width, int64_t height);

// "EXR, PNG and JPEG". The second is empty if this build has every format.
std::string supportedFormats();
std::string leftOutFormats();

// Whether the extension is that of a picture: of any format, and of one that this build reads.
bool isNamedLikeImage(const std::filesystem::path& path);
bool isNamedLikeReadableImage(const std::filesystem::path& path);

// Whether a file starts as an image does, of a supported format or not.
bool looksLikeImage(const std::filesystem::path& path);

// Whether a file is of a format that has layers.
bool canHaveLayers(const std::filesystem::path& path);

// The format comes from the content. Throws InputError with the path and the cause.
Image decodeImage(ByteView bytes, const ReadOptions& options = {});
Image readImage(const std::filesystem::path& path, const ReadOptions& options = {});

}  // namespace hdrlab
