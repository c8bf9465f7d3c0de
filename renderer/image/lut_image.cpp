#include "renderer/image/lut_image.hpp"

#include <fmt/core.h>

#include "renderer/image/formats/dds.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

// One way to take a picture as a cube.
struct Arrangement {
    const Grid<glm::vec3>& pixels;
    LutLayout layout;
    int side = 0;   // 0 if the picture's size does not fit the layout.
    int count = 1;  // Of the strips in an atlas.
    int index = 0;
    LutGreen green = LutGreen::down;

    glm::vec3 at(glm::ivec3 input) const {
        if (green == LutGreen::up) input.g = side - 1 - input.g;
        if (layout == LutLayout::hald)
            return sanitise(pixels.all()[input.r + side * (input.g + side * input.b)]);
        const int across = pixels.width() / side;
        return sanitise(pixels.at(input.b % across * side + input.r,
                                  (index + input.b / across) * side + input.g));
    }

    // Red is fastest and blue slowest, as in a .cube file.
    template <typename Visit>
    void forEachInput(Visit visit) const {
        for (int i = 0; i < side * side * side; ++i)
            visit(glm::ivec3(i % side, i / side % side, i / side / side));
    }
};

Arrangement arranged(const Grid<glm::vec3>& pixels, LutLayout layout) {
    const int width = pixels.width();
    const int height = pixels.height();
    const auto root = static_cast<int>(std::lround(std::sqrt(width)));
    const bool isUpright = height == width * width;  // As a single strip may be.
    if (layout == LutLayout::strip && !isUpright && root > 1 && root * root == width &&
        height % root == 0)
        return {pixels, layout, root, height / root};
    const auto side = static_cast<int>(std::lround(std::cbrt(pixels.all().size())));
    const bool isCube = side > 1 && int64_t{width} * height == int64_t{side} * side * side &&
                        width % side == 0 && height % side == 0;
    const bool fits =
        layout == LutLayout::tiles || (layout == LutLayout::hald ? width == height : isUpright);
    return {pixels, layout, isCube && fits ? side : 0};
}

// The wrong layout has jumps between entries that are neighbours in green or in blue.
double roughness(const Arrangement& cube) {
    double sum = 0;
    cube.forEachInput([&](glm::ivec3 input) {
        for (const int axis : {1, 2}) {
            glm::ivec3 before = input;
            if (--before[axis] < 0) continue;
            const glm::vec3 step = cube.at(input) - cube.at(before);
            sum += glm::dot(step, step);
        }
    });
    return sum;
}

// Green starts again below the first strip of an atlas. Tiles or a photograph go on smoothly there.
bool hasSeamBelow(const Grid<glm::vec3>& pixels, int rows) {
    const auto stepTo = [&](int y) {
        double sum = 0;
        for (int x = 0; x < pixels.width(); ++x)
            sum += glm::distance(sanitise(pixels.at(x, y)), sanitise(pixels.at(x, y - 1)));
        return sum;
    };
    double within = 0;
    for (int y = 1; y < rows; ++y) within += stepTo(y);
    return stepTo(rows) > 2.5 * within / (rows - 1);
}

LutLayout likelyLayout(const Grid<glm::vec3>& pixels) {
    const Arrangement strip = arranged(pixels, LutLayout::strip);
    const Arrangement tiles = arranged(pixels, LutLayout::tiles);
    const Arrangement hald = arranged(pixels, LutLayout::hald);
    if (hald.side > 0 && hald.side <= kMaxLutImageSide)
        return roughness(hald) <= roughness(tiles) ? hald.layout : tiles.layout;
    const bool isStrip = strip.side > 0 && (strip.count == 1 || hasSeamBelow(pixels, strip.side));
    return isStrip && hald.side == 0 ? strip.layout : tiles.layout;
}

// In a grade, a negative or a dark mode alike, black and white come out about as far apart in
// brightness as any two colours do. With green the wrong way, their places hold green and magenta.
LutGreen likelyGreen(const Arrangement& cube) {
    const auto brightness = [&](glm::ivec3 input) {
        return glm::dot(cube.at(input), glm::vec3(1));
    };
    float least = brightness({0, 0, 0});
    float most = least;
    cube.forEachInput([&](glm::ivec3 input) {
        least = std::min(least, brightness(input));
        most = std::max(most, brightness(input));
    });
    const int last = cube.side - 1;
    const float down = std::abs(brightness({last, last, last}) - brightness({0, 0, 0}));
    const float up = std::abs(brightness({last, 0, last}) - brightness({0, last, 0}));
    return up > 1.05f * down && up > 0.75f * (most - least) ? LutGreen::up : LutGreen::down;
}

std::string layoutInWords(const Arrangement& cube) {
    if (cube.count > 1)
        return fmt::format("strip {} of {} in an atlas", cube.index + 1, cube.count);
    constexpr std::array kNames{"a strip", "tiles", "a Hald image"};
    return kNames[static_cast<size_t>(cube.layout)];
}

// `name` is for a layout that the file itself gives.
ImageLut lutOf(Arrangement cube, const LutImageOptions& options, const char* name = nullptr) {
    if (cube.side > kMaxLutImageSide)
        throw InputError(fmt::format("a LUT of {} entries a side is over the limit of {}",
                                     cube.side, kMaxLutImageSide));
    // An atlas has one direction, and its first strip is the plainest.
    const bool mayBeUp = name == nullptr && cube.layout != LutLayout::hald;
    cube.green = options.green.value_or(mayBeUp ? likelyGreen(cube) : LutGreen::down);
    cube.index = static_cast<int>(options.index) - 1;
    if (cube.index < 0 || cube.index >= cube.count || options.index != std::floor(options.index)) {
        throw InputError(fmt::format("there is no LUT number {:g} for --lut-index; it has {}",
                                     options.index, cube.count));
    }

    Lut lut{.cube = {cube.side}};
    cube.forEachInput([&](glm::ivec3 input) {
        const glm::vec3 value = cube.at(input);
        lut.rows.push_back({value.r, value.g, value.b});
    });
    return {std::move(lut), fmt::format("{}, {} entries a side, with green running {}",
                                        name != nullptr ? name : layoutInWords(cube), cube.side,
                                        cube.green == LutGreen::up ? "up" : "down")};
}

}  // namespace

ImageLut lutFromImage(const Grid<glm::vec3>& pixels, const LutImageOptions& options) {
    const Arrangement cube =
        arranged(pixels, options.layout ? *options.layout : likelyLayout(pixels));
    if (cube.side > 0) return lutOf(cube, options);
    const bool mayBeAtlas = !options.layout && arranged(pixels, LutLayout::strip).side > 0;
    throw InputError(fmt::format(
        "an image of {}x{} is not a LUT{}: {}", pixels.width(), pixels.height(),
        options.layout ? " in that --lut-layout" : "",
        mayBeAtlas ? "it has the size of an atlas, but no seams; --lut-layout strip takes it as one"
                   : "a strip is N² by N, such as 256x16, an atlas is several strips high, and a "
                     "Hald image is square, such as 512x512"));
}

ImageLut lutFromImageFile(ByteView bytes, const LutImageOptions& options) {
    if (const auto slices = slicesOfDdsVolume(bytes))
        return lutOf({*slices, LutLayout::tiles, slices->width()}, options, "a volume");
    return lutFromImage(decodeImage(bytes, kAsStored).pixels, options);
}

}  // namespace hdrlab
