#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/commands.hpp"
#include "app/json.hpp"
#include "renderer/image/statistics.hpp"
#include "renderer/support/terminal.hpp"

namespace hdrlab {

int run(const AnalyzeOptions& options) {
    const Image image = flattened(readImage(options.file, options.read));
    for (const std::string& note : image.notes()) printNote(options.file + ": " + note);
    const Statistics s = statisticsOf(image);

    if (options.json) {
        Json json{{"width", image.pixels.width()},
                  {"height", image.pixels.height()},
                  {"format", image.description}};
        json.update(statisticsJson(s));
        json.update({{"pixel_aspect", tidy(image.pixelAspect)},
                     {"layer", image.layers.empty() ? Json() : Json(image.layer)},
                     {"layers", image.layers},
                     {"warnings", image.notes()}});
        printText(toText(json));
        return kExitDone;
    }
    printLine(fmt::format("Image       {}, {}{}", image.shape(), image.description,
                          image.space.nitsOfOne ? "" : "; 1.0 is taken as 203 nits"));
    if (image.layers.size() > 1)
        printLine(
            fmt::format("Layers      {}; this is {}", fmt::join(image.layers, ", "), image.layer));
    printLine(fmt::format("Luminance   min {:.5g}, mean {:.5g}, max {:.5g} nits", s.minNits,
                          s.meanNits, s.maxNits));
    printLine(fmt::format("MaxCLL      {:.5g} nits", s.maxCll));
    printLine(fmt::format("MaxFALL     {:.5g} nits", s.maxFall));
    printLine(fmt::format("Gamut       {}", describeGamut(s)));
    printLine(fmt::format("NaN or Inf  {} pixels{}", s.nonFinitePixels,
                          s.nonFinitePixels > 0 ? ", left out of the figures above" : ""));
    return kExitDone;
}

}  // namespace hdrlab
