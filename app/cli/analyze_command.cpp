#include <fmt/core.h>

#include "app/cli/commands.hpp"
#include "app/json.hpp"
#include "renderer/image/statistics.hpp"

namespace hdrlab {

int run(const AnalyzeOptions& options) {
    const Image image = readImage(options.file, options.read);
    if (!image.assumption.empty())
        fmt::print(stderr, "hdrlab: {}: {}\n", options.file, image.assumption);
    const Statistics s = statisticsOf(image);
    const std::array<double, 4>& gamut = s.gamutPercent;

    if (options.json) {
        fmt::print(
            "{}",
            toText({{"width", image.pixels.width()},
                    {"height", image.pixels.height()},
                    {"format", image.description},
                    {"max_cll", s.maxCll},
                    {"max_fall", s.maxFall},
                    {"luminance", {{"min", s.minNits}, {"mean", s.meanNits}, {"max", s.maxNits}}},
                    {"gamut",
                     {{"rec709", gamut[0]},
                      {"p3", gamut[1]},
                      {"rec2020", gamut[2]},
                      {"outside", gamut[3]}}},
                    {"nonfinite_pixels", s.nonFinitePixels}}));
        return kExitDone;
    }
    fmt::print("Image       {}x{}, {}{}\n", image.pixels.width(), image.pixels.height(),
               image.description, image.space.nitsOfOne ? "" : "; 1.0 is taken as 203 nits");
    fmt::print("Luminance   min {:.5g}, mean {:.5g}, max {:.5g} nits\n", s.minNits, s.meanNits,
               s.maxNits);
    fmt::print("MaxCLL      {:.5g} nits\nMaxFALL     {:.5g} nits\n", s.maxCll, s.maxFall);
    fmt::print("Gamut       Rec.709 {:.2f}%, P3 {:.2f}%, Rec.2020 {:.2f}%, beyond {:.2f}%\n",
               gamut[0], gamut[1], gamut[2], gamut[3]);
    fmt::print("NaN or Inf  {} pixels{}\n", s.nonFinitePixels,
               s.nonFinitePixels > 0 ? ", left out of the figures above" : "");
    return kExitDone;
}

}  // namespace hdrlab
