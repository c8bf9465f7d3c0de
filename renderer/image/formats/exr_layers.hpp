// Sorting an EXR file's parts and channels into layers.
#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

namespace hdrlab {

struct ExrPart {
    std::string name;
    std::vector<std::string> channels;  // Empty for deep data, which hdrlab does not read.
};

struct ExrLayer {
    enum class Kind { data, luminance, color };

    int part = 0;
    std::string name;
    Kind kind = Kind::color;
    // R, G and B; RY, Y and BY; or up to three of data. One that is absent is empty.
    std::array<std::string, 3> channels;
    std::string alpha;

    // Under the names that OpenEXR gives it.
    bool hasChroma() const {
        return kind == Kind::luminance && channels[0].ends_with("RY") &&
               channels[2].ends_with("BY");
    }
    const std::string& channel(int index) const { return channels[static_cast<size_t>(index)]; }
};

// What the layer with no name of its own is called.
inline constexpr const char* kUnnamedLayer = "RGB";

// Every channel is in one of them. The main picture comes first: colour before grey, then the
// unnamed layer, then one named as renderers name their finished picture.
class ExrLayers {
public:
    // Throws InputError if there are none.
    explicit ExrLayers(const std::vector<ExrPart>& parts);
    ExrLayers(const ExrLayers&) = delete;

    // The main picture if `name` is empty. Throws InputError if there is no such layer.
    const ExrLayer& choose(const std::string& name) const;
    const std::vector<const ExrLayer*>& ofPart(int part) const { return ofPart_[part]; }
    std::vector<std::string> names() const;

private:
    std::vector<ExrLayer> all_;
    std::vector<std::vector<const ExrLayer*>> ofPart_;
    std::map<std::string_view, const ExrLayer*> byName_;
};

}  // namespace hdrlab
