#include "renderer/image/compare/jitter/jitter.hpp"

#include "renderer/image/compare/jitter/checks.hpp"
#include "renderer/image/compare/regions.hpp"

namespace hdrlab {
namespace {

Marks marksOfChecks(const Image& a, const Image& b, const Difference& difference, float limit) {
    // Dither is a third of what the limit is meant for, and no check here is fooled by it.
    const float steadyLimit = limit * 2 / 3;
    if (difference.max <= steadyLimit) return {};

    const Metric metricA(a);
    const Metric metricB(b);
    const jitter::Survey survey(metricA, metricB, difference.deltaE);
    const jitter::Allowance allowance(a, b, survey);
    const jitter::Pair pair{metricA, metricB, difference.deltaE, survey, allowance, steadyLimit};
    Marks marks = a.isData ? Marks() : jitter::drift(pair);
    // If most of the picture is wrong, there is no telling its jitter from the rest.
    if (countOf(marks) > difference.deltaE.all().size() / 2)
        return marksOver(difference.deltaE, steadyLimit / 2);

    addMarks(marks, jitter::patchesAndDetails(pair));
    if (a.isData) return marks;
    addMarks(marks, jitter::extremes(pair));
    addMarks(marks, jitter::shift(pair, marks));
    return marks;
}

// The other checks see no further than a half float does. One infinite pixel is a fault,
// however lone, and so is a patch that differs beyond that range.
Marks vastFaults(const Image& a, const Image& b, const Marks& overLimit) {
    const auto isVast = [](glm::vec3 x, glm::vec3 y, uint8_t isOver) -> uint8_t {
        return std::min(largestChannel(x), largestChannel(y)) >= kLargestHalf ? isOver : 0;
    };
    const auto isInfiniteOnOneSide = [](glm::vec3 x, glm::vec3 y) -> uint8_t {
        return glm::any(glm::isinf(x)) != glm::any(glm::isinf(y)) ? 1 : 0;
    };
    Marks marks = dilated(eroded(mapped(isVast, a.pixels, b.pixels, overLimit)));
    addMarks(marks, mapped(isInfiniteOnOneSide, a.pixels, b.pixels));
    return marks;
}

}  // namespace

Marks marksBeyondJitter(const Image& a, const Image& b, const Difference& difference, float limit) {
    const auto overLimit = [&] { return marksOver(difference.deltaE, limit); };
    Marks marks = marksOfChecks(a, b, difference, limit);
    // The checks are stricter than the limit, which leaves room for dither. Data has none.
    if (a.isData && !marks.all().empty())
        marks = mapped(std::bit_and<uint8_t>(), marks, overLimit());
    if (difference.hasVastValues) addMarks(marks, vastFaults(a, b, overLimit()));
    if (difference.oneSidedNans > 0) addMarks(marks, marksOver(difference.deltaE, INFINITY));
    return marks;
}

}  // namespace hdrlab
