#include "renderer/image/decoding.hpp"

#include <fmt/core.h>

#include "renderer/image/planes.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

// The tags with the user's overrides applied and the gaps filled.
class Decoding {
public:
    Decoding(const Tags& tags, const ReadOptions& options, Transfer untagged)
        : tags_(tags),
          options_(options),
          gamma_(options.transfer ? std::nullopt : tags.gamma),
          icc_(tags.icc && !options.transfer ? &*tags.icc : nullptr),
          transfer_(options.transfer.value_or(
              gamma_ || icc_ != nullptr
                  ? Transfer::srgb
                  : tags.transfer.value_or(tags.usualTransfer.value_or(untagged)))) {
        // HDR signals come with Rec.2020, unless something says otherwise.
        const Primaries usual = isAbsolute(transfer_) ? kRec2020 : kRec709;
        space_.primaries = options.primaries ? primariesOf(*options.primaries)
                                             : snapToStandard(tags.primaries.value_or(usual));
        if (!isUsable(space_.primaries)) {
            throw InputError("its chromaticities do not make a gamut; set --input-primaries");
        }
        space_.nitsOfOne = options.nitsOfOne ? options.nitsOfOne : tags.nitsOfOne;
        if (isAbsolute(transfer_)) space_.nitsOfOne = 1;
        weights_ = luminanceWeights(space_.primaries);
    }

    bool changesNothing() const { return transfer_ == Transfer::linear && !tags_.narrowRange; }
    // A profile's tables end at 0 and 1.
    bool clips(glm::vec3 value) const {
        return icc_ != nullptr &&
               std::max(largestChannel(value) - 1, largestChannel(-value)) > 0.01f;
    }

    // Decoding takes two steps: one for each channel, which can be a table, and one for whole
    // colours. `signal` is 1 at the largest code of so many bits.
    float channel(float signal, int bits) const {
        if (tags_.narrowRange) {
            const float code =
                signal * static_cast<float>((1 << bits) - 1) / std::ldexp(1.0f, bits - 8);
            signal = std::max(code - 16, 0.0f) / 219;
        }
        if (icc_ != nullptr) return signal;
        return gamma_ ? linearFromGamma(signal, *gamma_) : linearFromSignal(signal, transfer_);
    }

    void finish(std::span<glm::vec3> row) const {
        if (icc_ != nullptr) return icc_->decode(row);
        if (transfer_ != Transfer::hlg) return;
        for (glm::vec3& pixel : row) pixel = nitsFromHlgScene(pixel, weights_);
    }

    Image image(Grid<glm::vec3> pixels, Grid<float> alpha, int bits) const {
        Image image{.pixels = std::move(pixels),
                    .space = space_,
                    .description = description(),
                    .assumption = assumption(),
                    .storage = {gamma_ ? Transfer::gamma22 : transfer_,
                                tags_.significantBits.value_or(bits)},
                    .settings = tags_.settings,
                    .warnings = tags_.warnings,
                    .unapplied = tags_.unapplied,
                    .alpha = {std::move(alpha), tags_.alphaKind}};
        if (options_.nitsOfOne && isAbsolute(transfer_))
            image.warnings.push_back(
                fmt::format("--input-nits is ignored, as {} gives its own nits", curve()));
        if (!(tags_.pixelAspect >= 0.01 && tags_.pixelAspect <= 100)) {
            leaveUnapplied(image, "pixel aspect", fmt::format("{}", tags_.pixelAspect),
                           fmt::format("its pixel aspect, {:g}, is out of range and is ignored",
                                       tags_.pixelAspect));
        } else if (std::abs(tags_.pixelAspect - 1) > 1e-3) {
            image.pixelAspect = static_cast<float>(tags_.pixelAspect);
        }
        return image;
    }

private:
    std::string curve() const {
        if (icc_ != nullptr) return fmt::format("ICC profile \"{}\"", icc_->name());
        return gamma_ ? fmt::format("gamma {:.3g}", *gamma_) : describe(transfer_);
    }

    std::string description() const {
        std::string text =
            fmt::format("{}, {}, {}", tags_.format, curve(), nameOf(space_.primaries));
        if (tags_.narrowRange) text += ", narrow range";
        if (space_.nitsOfOne && !isAbsolute(transfer_))
            text += fmt::format(", 1.0 = {:g} nits", *space_.nitsOfOne);
        return text;
    }

    std::string assumption() const {
        const bool knowsCurve = options_.transfer || tags_.transfer || tags_.gamma || tags_.icc;
        const bool knowsGamut = options_.primaries || tags_.primaries;
        const std::string gamut = nameOf(space_.primaries);
        if (!knowsCurve && !knowsGamut)
            return fmt::format("no colour tags; assumed {} with {} primaries", curve(), gamut);
        if (!knowsCurve) return fmt::format("no transfer function tagged; assumed {}", curve());
        return knowsGamut ? "" : fmt::format("no primaries tagged; assumed {}", gamut);
    }

    const Tags& tags_;
    const ReadOptions& options_;
    std::optional<float> gamma_;
    const IccProfile* icc_;
    Transfer transfer_;  // With either of those two, it stands for any SDR curve.
    ColorSpace space_;
    glm::vec3 weights_{};
};

}  // namespace

Image imageFromIntegers(const IntegerPixels& samples, const Tags& tags,
                        const ReadOptions& options) {
    const Decoding decoding(tags, options, Transfer::srgb);
    std::vector<float> light(size_t{1} << samples.bits);
    const auto maxCode = static_cast<float>(light.size() - 1);
    for (size_t code = 0; code < light.size(); ++code)
        light[code] = decoding.channel(static_cast<float>(code) / maxCode, samples.bits);

    // It is the codes that were multiplied, and not the light.
    const bool dividesByAlpha = samples.hasAlpha && tags.alphaKind == Alpha::Kind::premultiplied;
    auto pixels = Grid<glm::vec3>::unset(samples.rgba.size());
    Grid<float> alpha(samples.hasAlpha ? pixels.size() : glm::ivec2(0));
    parallelFor(pixels.height(), [&](int y) {
        const std::span in = samples.rgba.row(y);
        const std::span out = pixels.row(y);
        for (size_t x = 0; x < in.size(); ++x) {
            glm::uvec3 codes(in[x].r, in[x].g, in[x].b);
            if (dividesByAlpha && in[x].a > 0)
                codes = glm::min(glm::vec3(codes) * maxCode / static_cast<float>(in[x].a) + 0.5f,
                                 maxCode);
            out[x] = {light[codes.r], light[codes.g], light[codes.b]};
        }
        decoding.finish(out);
        for (int x = 0; x < alpha.width(); ++x)
            alpha.at(x, y) = static_cast<float>(in[x].a) / maxCode;
    });
    Image image = decoding.image(std::move(pixels), std::move(alpha), samples.bits);
    if (dividesByAlpha) image.alpha.kind = Alpha::Kind::straight;
    return image;
}

Image imageFromFloats(Grid<glm::vec3> values, const Tags& tags, const ReadOptions& options,
                      Grid<float> alpha) {
    const Decoding decoding(tags, options, Transfer::linear);
    // As with integers. A float dump's alpha is not trusted so far if the user gives its curve.
    const bool dividesByAlpha = alpha.width() > 0 && tags.alphaKind == Alpha::Kind::premultiplied &&
                                !decoding.changesNothing() &&
                                (tags.significantBits || !options.transfer);
    std::vector<size_t> clipped(values.height());  // For each row, a hash of what is lost.
    if (!decoding.changesNothing()) {
        const int bits = std::min(tags.significantBits.value_or(16), 16);
        parallelFor(values.height(), [&](int y) {
            const std::span row = values.row(y);
            const auto coverage = [&](size_t x) {
                return dividesByAlpha && alpha.row(y)[x] > 0 ? alpha.row(y)[x] : 1;
            };
            for (size_t x = 0; x < row.size(); ++x) {
                if (decoding.clips(row[x]))
                    clipped[y] = clipped[y] * 31 +
                                 std::hash<std::string_view>()(contentOf(row.subspan(x, 1)));
                const glm::vec3 v = row[x] / coverage(x);
                row[x] = {decoding.channel(v.r, bits), decoding.channel(v.g, bits),
                          decoding.channel(v.b, bits)};
            }
            decoding.finish(row);
            for (size_t x = 0; dividesByAlpha && x < row.size(); ++x) row[x] *= coverage(x);
        });
    }
    Image image = decoding.image(std::move(values), std::move(alpha), 0);
    if (std::ranges::any_of(clipped, std::identity())) {
        leaveUnapplied(
            image, "set of values outside 0 to 1", contentOf(std::span(clipped)),
            "it has values outside 0 to 1, which its ICC profile does not cover; if they are "
            "linear, set --input-transfer linear");
    }
    return image;
}

}  // namespace hdrlab
