#include "renderer/image/transfer.hpp"

#include <algorithm>
#include <cmath>

#include <glm/geometric.hpp>

#include "renderer/output/color/math.hpp"

namespace hdrlab {
namespace {

// ITU-R BT.2100's inverse OETF: a square law up to half the signal, then an exponential.
float sceneFromHlg(float signal) {
    constexpr float a = 0.17883277f;
    constexpr float b = 0.28466892f;
    constexpr float c = 0.55991073f;
    const float v = std::max(signal, 0.0f);
    return v <= 0.5f ? v * v / 3 : (std::exp((v - c) / a) + b) / 12;
}

}  // namespace

std::string describe(Transfer transfer) {
    constexpr std::array names{"linear", "sRGB", "gamma 2.2", "gamma 2.4", "PQ", "HLG"};
    return names[static_cast<size_t>(transfer)];
}

float linearFromGamma(float signal, float gamma) {
    return std::copysign(std::pow(std::abs(signal), gamma), signal);
}

float linearFromSignal(float signal, Transfer transfer) {
    switch (transfer) {
    case Transfer::linear: break;
    case Transfer::srgb: return glsl::linearFromSrgb(signal);
    case Transfer::gamma22: return linearFromGamma(signal, 2.2f);
    case Transfer::gamma24: return linearFromGamma(signal, 2.4f);
    case Transfer::pq: return glsl::nitsFromPq(std::min(signal, 1.0f));
    case Transfer::hlg: return sceneFromHlg(signal);
    }
    return signal;
}

glm::vec3 nitsFromHlgScene(glm::vec3 scene, glm::vec3 luminanceWeights) {
    return 1000.0f * std::pow(std::max(glm::dot(luminanceWeights, scene), 0.0f), 0.2f) * scene;
}

}  // namespace hdrlab
