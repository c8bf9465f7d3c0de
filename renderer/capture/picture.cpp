#include "renderer/capture/picture.hpp"

#include <utility>

#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/gtc/packing.hpp>
#include <glm/matrix.hpp>

#include "renderer/capture/fault.hpp"
#include "renderer/image/light.hpp"
#include "renderer/output/color/math.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab::capture {
namespace {

// ITU-R BT.1886, whose shape depends on the display's black. That black is then taken off, as
// compositors map it to the monitor's own.
float lightOfBt1886(float signal, const Luminances& range) {
    const auto black = static_cast<float>(range.min / range.max);
    const float lift = std::pow(black, 1 / 2.4f);
    return (std::pow(std::max(lift + (1 - lift) * signal, lift), 2.4f) - black) / (1 - black);
}

float lightOfChannel(float signal, const Description& description) {
    if (!std::isfinite(signal)) return signal;
    switch (description.transfer) {
    case kPower: return linearFromGamma(signal, static_cast<float>(description.power));
    case kBt1886: return lightOfBt1886(signal, description.luminances);
    case kGamma22: return linearFromGamma(signal, 2.2f);
    case kGamma28: return linearFromGamma(signal, 2.8f);
    case kSrgb:
    case kExtendedSrgb: return linearFromSignal(signal, Transfer::srgb);
    case kPq: return linearFromSignal(signal, Transfer::pq) / kMaxPeakNits;
    case kHlg: return linearFromSignal(signal, Transfer::hlg);
    default: return signal;
    }
}

Description standInFor(const ReadOptions& given) {
    if (!given.transfer && !given.primaries && !given.nitsOfOne) return {};
    // In the order of Transfer.
    constexpr std::array kTransfers{kLinear, kSrgb, kGamma22, kPower, kPq, kHlg};
    const Transfer transfer = given.transfer.value_or(Transfer::gamma22);
    Description description{.kind = Description::Kind::parametric,
                            .transfer = kTransfers[static_cast<size_t>(transfer)],
                            .power = 2.4,
                            .primaries = isAbsolute(transfer) ? kRec2020 : kRec709};
    if (given.primaries) description.primaries = primariesOf(*given.primaries);
    description.luminances = defaultLuminancesOf(description.transfer);
    if (given.nitsOfOne && !isAbsolute(transfer))
        description.luminances = {0, *given.nitsOfOne, kReferenceWhiteNits};
    return description;
}

// The pixels of a layer that lie in the window.
class Placement {
public:
    Placement(const Layer& layer, const Rectangle& window)
        : target(layer.bounds() & window),
          position_(layer.position),
          start_(layer.shownPart().low),
          step_(layer.shownPart().size() / layer.bounds().size()) {}

    // From the window's coordinates to the upright buffer's, and from those to the surface's.
    glm::dvec2 inBuffer(glm::dvec2 point) const { return start_ + (point - position_) * step_; }
    glm::dvec2 inSurface(glm::dvec2 point) const { return (point - start_) / step_; }
    // The pixels of the upright buffer that an area of the window touches.
    std::pair<glm::ivec2, glm::ivec2> pixelsUnder(const Rectangle& area) const {
        const glm::dvec2 slack = step_ * 1e-6;  // So that rounding takes in no neighbour.
        return {glm::floor(inBuffer(area.low) + slack), glm::ceil(inBuffer(area.high) - slack)};
    }

    Rectangle target;

private:
    glm::dvec2 position_;
    glm::dvec2 start_;
    glm::dvec2 step_;
};

// As linear light, premultiplied by alpha.
Image decode(const Layer& layer, const Placement& placement, const Description& description) {
    // The protocol adapts every white to the display's, but conversion() leaves XYZ as it is.
    Primaries primaries = description.primaries;
    glm::mat3 toPrimaries(1);
    if (nameOf(primaries) == nameOf(kXyz)) {
        primaries = {kRec2020.red, kRec2020.green, kRec2020.blue, primaries.white};
        toPrimaries = glm::inverse(unadaptedXyzFromRgb(primaries)) *
                      unadaptedXyzFromRgb(description.primaries);
    }

    const std::pair range = placement.pixelsUnder(placement.target);
    const glm::ivec2 size = range.second - range.first;
    Image image{.pixels = Grid<glm::vec3>(size),
                .space = {primaries, static_cast<float>(description.nitsOfOne())},
                .alpha = {Grid<float>(size), Alpha::Kind::premultiplied}};
    parallelFor(size.y, [&](int y) {
        for (int x = 0; x < size.x; ++x) {
            const glm::ivec2 upright = range.first + glm::ivec2(x, y);
            const glm::vec4 stored = layer.buffer->at(layer.storedAt(upright));
            const bool isOpaque =
                stored.a >= 1 ||
                layer.opaque.contains(placement.inSurface(glm::dvec2(upright) + 0.5));
            const float alpha = isOpaque ? 1 : std::max(stored.a, 0.0f);
            // Wayland multiplies the signal by alpha, and not the light.
            const float share = alpha == 0 ? 1 : alpha;
            image.pixels.at(x, y) =
                toPrimaries * (share * lightOf(glm::vec3(stored) / share, description));
            image.alpha.values.at(x, y) = alpha;
        }
    });
    return image;
}

// Each pixel of the window gets the mean light of the area that it covers. Unlike a sharper filter,
// this makes no level that the program did not send.
void layOver(Image& window, const Image& layer, const Placement& placement,
             const glm::mat3& toWindow) {
    const glm::ivec2 origin = placement.pixelsUnder(placement.target).first;
    const glm::ivec2 start = placement.target.low;
    const glm::ivec2 size = placement.target.size();
    parallelFor(size.y, [&](int row) {
        for (glm::ivec2 p(start.x, start.y + row); p.x < start.x + size.x; ++p.x) {
            const Rectangle area{placement.inBuffer(p), placement.inBuffer(p + 1)};
            const auto [low, high] = placement.pixelsUnder({p, p + 1});
            glm::dvec4 sum(0);
            double total = 0;
            for (int y = low.y; y < high.y; ++y) {
                for (int x = low.x; x < high.x; ++x) {
                    const glm::dvec2 part = (area & Rectangle{{x, y}, {x + 1, y + 1}}).size();
                    const glm::ivec2 at = glm::ivec2(x, y) - origin;
                    sum +=
                        part.x * part.y *
                        glm::dvec4(layer.pixels.at(at.x, at.y), layer.alpha.values.at(at.x, at.y));
                    total += part.x * part.y;
                }
            }
            const glm::vec4 over = sum / total;
            glm::vec3& light = window.pixels.at(p.x, p.y);
            float& coverage = window.alpha.values.at(p.x, p.y);
            // A NaN that is covered must not come through.
            light =
                toWindow * glm::vec3(over) + (over.a >= 1 ? glm::vec3(0) : (1 - over.a) * light);
            coverage = over.a + (1 - over.a) * coverage;
        }
    });
}

void requireDecodable(const Layer& layer, const Description& description) {
    if (!description.obstacle.empty()) {
        throw Fault(
            Fault::unsupported,
            fmt::format("the program's image description has {}, which hdrlab cannot decode",
                        description.obstacle));
    }
    const Rectangle part = layer.shownPart();
    if ((part & Rectangle{{0, 0}, layer.uprightSize()}).size() != part.size())
        throw Fault(Fault::unsupported, "the program's viewport reaches outside its buffer");
    if (!layer.destination &&
        layer.bounds().size() * static_cast<double>(layer.scale) != part.size())
        throw Fault(
            Fault::unsupported,
            "the program's buffer scale or viewport gives its surface a fraction of a pixel");
}

}  // namespace

glm::vec3 lightOf(glm::vec3 signal, const Description& description) {
    for (int c = 0; c < 3; ++c) signal[c] = lightOfChannel(signal[c], description);
    if (description.transfer != kHlg) return signal;
    // HLG is defined with Rec.2020, and the protocol assumes a display of 1000 nits.
    static const glm::vec3 kWeights = luminanceWeights(kRec2020);
    return nitsFromHlgScene(signal, kWeights) / 1000.0f;
}

Picture pictureOf(const Window& window, const Desktop& desktop, const Monitor& monitor,
                  const ReadOptions& standIn) {
    requireSaneSize("window", window.size);
    Picture picture{.image = {.pixels = Grid<glm::vec3>(window.size),
                              .space = {kRec709, glsl::kScrgbNits},
                              .alpha = {Grid<float>(window.size)}}};
    for (const Layer& layer : window.layers) {
        const Placement placement(layer, {{0, 0}, window.size});
        if (placement.target.isEmpty()) continue;
        const Description sent = descriptionOf(layer.description);
        const Description used = sent.kind == Description::Kind::none ? standInFor(standIn) : sent;
        requireDecodable(layer, used);
        const Image light = decode(layer, placement, desktop.interpret(used));
        const double scale = used.nitsOfOne() * desktop.gainFor(used, monitor) / glsl::kScrgbNits;
        layOver(picture.image, light, placement,
                conversion(kRec709, light.space.primaries) * static_cast<float>(scale));
        picture.surfaces.push_back(
            {*layer.buffer, layer.bounds(), layer.description, sent, used, statisticsOf(light)});
    }
    if (picture.surfaces.empty())
        throw Fault(Fault::unsupported,
                    "the program's window geometry has none of its pixels in it");

    const Alpha coverage = std::exchange(picture.image.alpha, {});
    const auto seeThrough =
        std::ranges::count_if(coverage.values.all(), [](float a) { return a < 0.999f; });
    picture.percentSeeThrough =
        100 * static_cast<double>(seeThrough) / (window.size.x * window.size.y);
    picture.statistics = statisticsOf(picture.image);
    return picture;
}

Signal signalOf(const Picture& picture, Mode mode) {
    const Grid<glm::vec3>& pixels = picture.image.pixels;
    const NitsOf nitsOf(picture.image.space);
    const auto encode = [&](glm::vec3 scrgb) -> glm::vec<3, uint16_t> {
        if (mode == Mode::scrgb) return glm::packHalf(scrgb);
        glm::vec3 signal = glm::min(nitsOf(scrgb), kMaxPeakNits);
        for (int c = 0; c < 3; ++c) signal[c] = glsl::pqFromNits(signal[c]);
        return glm::round(signal * static_cast<float>(maxCodeOf(Mode::pq)));
    };
    // The picture has not been fitted to any display, so its own peak is the one to declare.
    Signal signal{.mode = mode,
                  .gamut = Gamut::rec2020,
                  .peakNits = std::clamp(static_cast<float>(picture.statistics.maxCll),
                                         kReferenceWhiteNits, kMaxPeakNits),
                  .pixels = Grid<glm::vec<4, uint16_t>>(pixels.size())};
    parallelFor(pixels.height(), [&](int y) {
        for (int x = 0; x < pixels.width(); ++x)
            signal.pixels.at(x, y) = {encode(pixels.at(x, y)), 0};
    });
    return signal;
}

}  // namespace hdrlab::capture
