#include "tests/support/reference.hpp"

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>
#include <glm/matrix.hpp>

namespace hdrlab::reference {
namespace {

constexpr double kM1 = 0.1593017578125;
constexpr double kM2 = 78.84375;
constexpr double kC1 = 0.8359375;
constexpr double kC2 = 18.8515625;
constexpr double kC3 = 18.6875;

template <typename F>
Rgb each(Rgb v, F f) {
    return {f(v.x), f(v.y), f(v.z)};
}

glm::dmat3 rows(const glm::dmat3& m) {
    return glm::transpose(m);
}

glm::dmat3 toXyz(Gamut gamut) {
    constexpr std::array<std::array<double, 6>, 3> kXy{{{0.64, 0.33, 0.3, 0.6, 0.15, 0.06},
                                                        {0.68, 0.32, 0.265, 0.69, 0.15, 0.06},
                                                        {0.708, 0.292, 0.17, 0.797, 0.131, 0.046}}};
    const auto column = [](double x, double y) { return Rgb(x / y, 1, (1 - x - y) / y); };
    const auto& c = kXy[static_cast<size_t>(gamut)];
    const glm::dmat3 m(column(c[0], c[1]), column(c[2], c[3]), column(c[4], c[5]));
    const Rgb y = glm::inverse(m) * column(0.3127, 0.329);
    return {m[0] * y[0], m[1] * y[1], m[2] * y[2]};
}

double luminance(Rgb rgb, Gamut gamut) {
    return (toXyz(gamut) * rgb).y;
}

glm::dmat3 lmsMatrix() {
    return rows({1688, 2146, 262, 683, 2951, 462, 99, 309, 3688}) / 4096.0;
}

glm::dmat3 ictcpMatrix() {
    return rows({2048, 2048, 0, 6610, -13613, 7003, 17933, -17390, -543}) / 4096.0;
}

Rgb ictcp(Rgb nits) {
    return ictcpMatrix() * each(lmsMatrix() * nits, pq);
}

double contrasted(double x, double contrast) {
    return lightOfLogC((logC(x) - logC(0.18)) * contrast + logC(0.18));
}

// `f` up to `start`, and beyond that a copy of it that is enlarged to end at `end` and not at 1.
template <typename F>
double enlarged(F f, double x, double start, double end) {
    const double k = (end - f(start)) / (1 - f(start));
    return x <= start ? f(x) : f(start) + k * (f(start + (x - start) / k) - f(start));
}

// Sobotka's inset and log range, and Wrensch's polynomial.
Rgb agx(Rgb rgb, double end) {
    const glm::dmat3 inset = rows({0.842479062253094, 0.0784335999999992, 0.0792237451477643,
                                   0.0423282422610123, 0.878468636469772, 0.0791661274605434,
                                   0.0423756549057051, 0.0784336, 0.879142973793104});
    const auto curve = [](double v) {
        const double x = (std::clamp(std::log2(v), -12.47393, 4.026069) + 12.47393) / 16.499999;
        double sum = 0;
        for (const double c : {15.5, -40.14, 31.96, -6.868, 0.4298, 0.1191, -0.00232})
            sum = sum * x + c;
        return sum;
    };
    const auto squared = [&](double v) { return curve(v) * curve(v); };
    const Rgb signal = each(inset * rgb, [&](double v) {
        return v < 0.18 ? curve(v) : std::sqrt(enlarged(squared, v, 0.18, std::pow(end, 1 / 1.1)));
    });
    return each(glm::inverse(inset) * signal,
                [](double v) { return std::pow(std::max(v, 0.0), 2.2); });
}

Rgb pbrNeutral(Rgb rgb, double end) {
    const double x = std::min({rgb.r, rgb.g, rgb.b});
    rgb -= x < 0.08 ? x - 6.25 * x * x : 0.04;
    const double p = std::max({rgb.r, rgb.g, rgb.b});
    if (p <= 0.76) return rgb;
    const double d = end - 0.76;
    const double mapped = end - d * d / (p + d - 0.76);
    const double g = 1 / (0.15 * (p - mapped) * 0.24 / d + 1);
    return rgb * (mapped / p * g) + mapped * (1 - g);
}

double bt2446a(double nits, double source, double peak) {
    if (source <= peak) return std::min(nits, peak);
    const auto rho = [](double top) { return 1 + 32 * std::pow(top / 10000, 1 / 2.4); };
    const double y =
        std::log(1 + (rho(source) - 1) * std::pow(std::min(nits / source, 1.0), 1 / 2.4)) /
        std::log(rho(source));
    double c = 0.5 * y + 0.5;
    if (y < 0.9909) c = y <= 0.7399 ? 1.077 * y : -1.151 * y * y + 2.7811 * y - 0.6302;
    return std::min(nits, peak * std::pow((std::pow(rho(peak), c) - 1) / (rho(peak) - 1), 2.4));
}

double eetf(double nits, double source, double peak) {
    if (source <= peak) return std::min(nits, peak);
    const double e = std::min(pq(nits) / pq(source), 1.0);
    const double top = pq(peak) / pq(source);
    const double k = std::max(1.5 * top - 0.5, 0.0);
    if (e < k) return nits;
    const double t = (e - k) / (1 - k);
    return nitsOfPq(pq(source) *
                    ((2 * t * t * t - 3 * t * t + 1) * k + (t * t * t - 2 * t * t + t) * (1 - k) +
                     (3 * t * t - 2 * t * t * t) * top));
}

double sdrCurve(ToneMapper mapper, double x) {
    const auto h = [](double v) {
        return (v * (0.15 * v + 0.05) + 0.004) / (v * (0.15 * v + 0.5) + 0.06) - 1.0 / 15;
    };
    if (mapper == ToneMapper::reinhard) return x / (1 + x);
    if (mapper == ToneMapper::hable) return h(2 * x) / h(11.2);
    const double v = 0.6 * x;
    return v * (2.51 * v + 0.03) / (v * (2.43 * v + 0.59) + 0.14);
}

struct Tone {
    const Settings& s;
    ToneMapper mapper;
    Gamut gamut;
    double white;
    double peak;
    double source;

    double curve(double x) const {
        const double headroom = peak / white;
        if (mapper == ToneMapper::none) return std::min(x, headroom);
        if (mapper == ToneMapper::bt2390) return eetf(x * white, source, peak) / white;
        if (mapper == ToneMapper::bt2446a) return bt2446a(x * white, source, peak) / white;
        if (mapper == ToneMapper::hejl) {
            const double u = std::max(x - 0.004, 0.0);
            const double c = std::max(1 - peak / 1000, 0.01);
            return u * (1.11 * u + 0.9) / (u * (c * u + 1.05) + 1.67);
        }
        if (mapper == ToneMapper::acesFit && s.toneScale == ToneScale::anchored)
            return enlarged([&](double v) { return sdrCurve(mapper, v); }, x, 0.2, headroom);
        return headroom * sdrCurve(mapper, s.toneScale == ToneScale::anchored ? x / headroom : x);
    }

    Rgb map(Rgb rgb) const {
        if (mapper == ToneMapper::gt7) {
            const Rgb wide = matrix(Gamut::rec2020, gamut) * rgb;
            return matrix(gamut, Gamut::rec2020) * gt7(2.5 * wide, 2.5 * peak / white) / 2.5;
        }
        if (mapper == ToneMapper::agx || mapper == ToneMapper::pbrNeutral) {
            const double end = s.toneScale == ToneScale::anchored ? peak / white : 1;
            const Rgb narrow = matrix(Gamut::rec709, gamut) * rgb;
            const Rgb in = glm::max(narrow, 0.0);
            const Rgb out =
                glm::min(mapper == ToneMapper::agx ? agx(in, end) : pbrNeutral(in, end), end);
            const double chroma = std::max({out.r, out.g, out.b}) - std::min({out.r, out.g, out.b});
            return matrix(gamut, Gamut::rec709) *
                   (out + (narrow - in) * chroma / std::max({in.r, in.g, in.b, 1e-20})) * peak /
                   white / end;
        }
        if (s.toneMode == ToneMode::channel) return each(rgb, [&](double x) { return curve(x); });
        const double level = s.toneMode == ToneMode::luminance ? luminance(rgb, gamut)
                                                               : std::max({rgb.r, rgb.g, rgb.b});
        return level > 0 ? rgb * std::min(curve(level), peak / white) / level : Rgb(0);
    }
};

}  // namespace

double pq(double nits) {
    const double y = std::pow(std::max(nits, 0.0) / 10000, kM1);
    return std::pow((kC1 + kC2 * y) / (1 + kC3 * y), kM2);
}

double nitsOfPq(double signal) {
    const double e = std::pow(std::max(signal, 0.0), 1 / kM2);
    return 10000 * std::pow(std::max(e - kC1, 0.0) / (kC2 - kC3 * e), 1 / kM1);
}

double srgb(double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

double lightOfSrgb(double signal) {
    return signal <= 0.04045 ? signal / 12.92 : std::pow((signal + 0.055) / 1.055, 2.4);
}

double logC(double light) {
    return light > 0.011361 ? 0.244161 * std::log10(5.555556 * light + 0.047996) + 0.386036
                            : 5.301883 * light + 0.092814;
}

double lightOfLogC(double signal) {
    return signal > logC(0.011361)
               ? (std::pow(10, (signal - 0.386036) / 0.244161) - 0.047996) / 5.555556
               : (signal - 0.092814) / 5.301883;
}

glm::dmat3 matrix(Gamut to, Gamut from) {
    return glm::inverse(toXyz(to)) * toXyz(from);
}

double deltaE(Rgb rec2020NitsA, Rgb rec2020NitsB) {
    const Rgb d = ictcp(rec2020NitsA) - ictcp(rec2020NitsB);
    return 720 * std::sqrt(d.x * d.x + d.y * d.y / 4 + d.z * d.z);
}

Rgb gt7(Rgb x, double peak) {
    x = glm::max(x, 0.0);
    const Rgb s = each(x, [&](double v) {
        const double k = 0.556 / 0.75;
        if (v >= 0.444 * peak) return peak * (0.444 + k * (1 - std::exp((0.444 - v / peak) / k)));
        return glm::mix(0.538 * std::pow(v / 0.538, 1.28), v, glm::smoothstep(0.0, 0.538, v));
    });
    const Rgb original = ictcp(100.0 * x);
    const double keep = 1 - glm::smoothstep(0.98, 1.16, original.x / pq(100 * peak));
    const Rgb wanted(ictcp(100.0 * s).x, original.y * keep, original.z * keep);
    const Rgb q = glm::inverse(lmsMatrix()) * each(glm::inverse(ictcpMatrix()) * wanted, nitsOfPq);
    return glm::min(0.4 * s + 0.6 * glm::max(q / 100.0, 0.0), peak);
}

Rgb displayNits(Rgb scene, const Settings& settings) {
    const Settings& s = settings;
    const bool hdr = s.mode == Mode::pq || s.mode == Mode::scrgb;
    const double white = s.paperWhiteNits.value_or(NAN);
    const Tone tone{s,     s.toneMapper.value_or(ToneMapper::none), hdr ? s.gamut : Gamut::rec709,
                    white, hdr ? s.peakNits.value_or(NAN) : white,  s.sourcePeakNits.value_or(NAN)};

    Rgb rgb = scene * std::pow(2.0, s.exposureStops);
    rgb = each(rgb, [&](double x) { return contrasted(x, s.contrast); });
    const double y = luminance(rgb, Gamut::rec709);
    rgb = y + (rgb - y) * double{s.saturation};
    if (y > 0) rgb *= std::pow(y, s.gamma.value_or(1) - 1.0);
    rgb = glm::max(matrix(tone.gamut, Gamut::rec709) * rgb, 0.0);
    rgb = glm::clamp(tone.map(rgb), 0.0, tone.peak / white);
    return glm::clamp(matrix(Gamut::rec2020, tone.gamut) * rgb * white, 0.0, tone.peak);
}

Rgb decode(Rgb value, Mode mode, double sdrWhiteNits) {
    if (mode == Mode::pq) return each(value / 1023.0, nitsOfPq);
    const glm::dmat3 widen = matrix(Gamut::rec2020, Gamut::rec709);
    if (mode == Mode::scrgb) return widen * value * 80.0;
    return widen * each(value / (mode == Mode::sdr8 ? 255.0 : 1023.0), lightOfSrgb) * sdrWhiteNits;
}

}  // namespace hdrlab::reference
