#include "renderer/image/compare/jitter/jitter.hpp"

#include "renderer/image/compare/jitter/checks.hpp"
#include "renderer/image/compare/regions.hpp"

namespace hdrlab {

Marks marksBeyondJitter(const Image& a, const Image& b, const Difference& difference, float limit) {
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

}  // namespace hdrlab
