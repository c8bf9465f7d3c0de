#include "renderer/image/compare/itp.hpp"

namespace hdrlab {

const ItpSpace& ItpSpace::get() {
    static const ItpSpace space;
    return space;
}

ItpSpace::ItpSpace()
    : itpFromPqLms_(glm::mat3(720, 0, 0, 0, 360, 0, 0, 0, 720) * glsl::kIctcpFromPqLms) {
    const uint32_t end = std::bit_cast<uint32_t>(kHighestNits) + (2U << kFractionBits);
    for (auto bits = std::bit_cast<uint32_t>(kLowestNits); bits < end;
         bits += 1U << kFractionBits) {
        table_.push_back(glsl::pqFromNits(std::bit_cast<float>(bits)));
    }
}

}  // namespace hdrlab
