#include "renderer/image/compare/regions.hpp"

#include <climits>

#include "renderer/image/compare/metric.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {
namespace {

constexpr int kRegionCell = 8;

// The marked pixels of a cell, or of several.
struct Marked {
    glm::ivec2 first{INT_MAX};
    glm::ivec2 last{-1};
    size_t pixels = 0;
    glm::dvec3 sumA{};  // Of the files' own values.
    glm::dvec3 sumB{};
    float largestDeltaE = 0;
    glm::ivec2 worstPixel{};
    bool isSolid = false;

    void add(const Marked& other) {
        first = glm::min(first, other.first);
        last = glm::max(last, other.last);
        if (pixels == 0 || other.largestDeltaE > largestDeltaE) worstPixel = other.worstPixel;
        pixels += other.pixels;
        sumA += other.sumA;
        sumB += other.sumB;
        largestDeltaE = std::max(largestDeltaE, other.largestDeltaE);
        isSolid |= other.isSolid;
    }

    Region region(const Metric& a, const Metric& b) const {
        const auto count = static_cast<double>(pixels);
        return {{first, last - first + 1},
                pixels,
                a.exactLight(sumA / count),
                b.exactLight(sumB / count),
                largestDeltaE,
                worstPixel,
                isSolid};
    }
};

// Marks side by side in one row.
struct Run {
    int y;
    int first;
    int end;
};

// Calls visit() with the runs of each group of marks that touch.
template <typename Visit>
void forEachGroup(Marks marks, Visit visit) {
    std::vector<Run> group;
    // Moves the run that holds this pixel from the marks to the group.
    const auto take = [&](int x, int y) {
        const std::span row = marks.row(y);
        Run run{y, x, x};
        while (run.first > 0 && row[run.first - 1] != 0) --run.first;
        while (run.end < marks.width() && row[run.end] != 0) ++run.end;
        std::fill_n(&row[run.first], run.end - run.first, 0);
        group.push_back(run);
    };
    const auto takeBeside = [&](Run run, int y) {
        if (y < 0 || y >= marks.height()) return;
        for (int x = std::max(run.first - 1, 0); x < std::min(run.end + 1, marks.width()); ++x) {
            if (marks.at(x, y) != 0) take(x, y);
        }
    };
    const std::string_view all = asText(marks.all());
    for (size_t seed = all.find('\1'); seed != std::string_view::npos;
         seed = all.find('\1', seed)) {
        group.clear();
        take(static_cast<int>(seed % marks.width()), static_cast<int>(seed / marks.width()));
        // The group grows as it is gone through.
        for (size_t done = 0; done < group.size();) {
            const Run run = group[done++];
            takeBeside(run, run.y - 1);
            takeBeside(run, run.y + 1);
        }
        visit(group);
    }
}

}  // namespace

bool hasMarks(const Marks& marks, const Box& box) {
    for (int y = box.corner.y; y < box.end().y; ++y) {
        if (asText(marks.row(y).subspan(box.corner.x, box.size.x)).find('\1') !=
            std::string_view::npos)
            return true;
    }
    return false;
}

Marks marksOver(const Grid<float>& deltaE, float limit) {
    // A NaN on one side is a difference too.
    return mapped([=](float value) -> uint8_t { return value <= limit ? 0 : 1; }, deltaE);
}

std::vector<Region> regionsOf(const Marks& marks, const Image& a, const Image& b,
                              const Grid<float>& deltaE) {
    if (marks.all().empty()) return {};
    const Metric metricA(a);
    const Metric metricB(b);
    const Marks solid = eroded(marks);
    Grid<Marked> cells((marks.size() + kRegionCell - 1) / kRegionCell);
    forEachTile(marks.size(), [&](const Box& box) {
        if (!hasMarks(marks, box)) return;
        for (int y = box.corner.y; y < box.end().y; ++y) {
            for (int left = box.corner.x; left < box.end().x; left += kRegionCell) {
                // One row of a cell.
                Marked row{.first = {INT_MAX, y}, .last = {-1, y}};
                for (int x = left; x < std::min(left + kRegionCell, box.end().x); ++x) {
                    if (marks.at(x, y) == 0) continue;
                    if (row.pixels++ == 0) row.first = row.worstPixel = {x, y};
                    row.last.x = x;
                    row.sumA += a.pixels.at(x, y);
                    row.sumB += b.pixels.at(x, y);
                    if (deltaE.at(x, y) > row.largestDeltaE) {
                        row.largestDeltaE = deltaE.at(x, y);
                        row.worstPixel.x = x;
                    }
                    row.isSolid |= solid.at(x, y) != 0;
                }
                if (row.pixels > 0) cells.at(left / kRegionCell, y / kRegionCell).add(row);
            }
        }
    });
    Marks used =
        mapped([](const Marked& cell) -> uint8_t { return cell.pixels > 0 ? 1 : 0; }, cells);

    std::vector<Region> regions;
    forEachGroup(std::move(used), [&](std::span<const Run> group) {
        Marked all;
        for (const Run& run : group) {
            for (int x = run.first; x < run.end; ++x) all.add(cells.at(x, run.y));
        }
        regions.push_back(all.region(metricA, metricB));
    });
    std::ranges::stable_sort(regions, std::greater(), &Region::pixels);
    return regions;
}

Marks withoutSmallGroups(const Marks& marks, size_t leastMarks, int reach) {
    if (countOf(marks) < leastMarks) return {};
    Marks joints = marks;
    for (int step = 0; step < reach; ++step) joints = dilated(joints);
    const auto marksOf = [&](const Run& run) {
        return marks.row(run.y).subspan(run.first, run.end - run.first);
    };
    Marks kept;
    forEachGroup(std::move(joints), [&](std::span<const Run> group) {
        size_t count = 0;
        for (const Run& run : group) count += std::ranges::count(marksOf(run), 1);
        if (count < leastMarks) return;
        if (kept.all().empty()) kept = Marks(marks.size());
        for (const Run& run : group) std::ranges::copy(marksOf(run), &kept.at(run.first, run.y));
    });
    return kept;
}

}  // namespace hdrlab
