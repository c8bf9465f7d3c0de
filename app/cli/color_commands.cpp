// `probe` and `export`: the pipeline for a Rec.709 colour, with no GL.
#include <fmt/core.h>

#include "app/cli/commands.hpp"
#include "app/cli/output_file.hpp"
#include "app/json.hpp"
#include "app/settings/loaded_files.hpp"
#include "app/settings/shell_command.hpp"
#include "renderer/inspect/export.hpp"
#include "renderer/inspect/pixel_trace.hpp"
#include "renderer/settings/debug_overrides.hpp"
#include "renderer/source/source_info.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/terminal.hpp"

namespace hdrlab {
namespace {

// An image, if the settings name one, only decides what `auto` means. With none, --expand
// takes the colours to be an SDR image's.
PipelineSetup setupForRec709(const Settings& settings) {
    if (settings.mistake != Mistake::none || settings.skipNits || settings.skipEncoding) {
        throw InputError(
            "--mistake, --skip-nits and --skip-encoding are only for the window and `render`");
    }
    const LoadedFiles files = loadFiles(filePathsOf(settings));
    for (const std::string& note : notesOf(files, settings.lutSpace)) printNote(note);
    SourceInfo source = sourceInfoOf(files.picture.get(), TestPattern::off);
    if (!files.picture && settings.expand == SdrToHdr::bt2446a)
        source = {SourceKind::image, {}, {1, 1, 1}};
    return forRec709(setUpPipeline(withDebugOverrides(settings), settings.mode.value_or(Mode::pq),
                                   {}, source, files.lut));
}

void printRow(std::string_view title, glm::vec3 rgb, std::string_view unit,
              std::string_view space) {
    // Matrices leave dust where the answer is 0.
    const auto shown = [](float value) { return std::abs(value) < 5e-5f ? 0 : value; };
    fmt::print("{:<15}{:>11.5g}{:>11.5g}{:>11.5g}   {}, {}\n", title, shown(rgb.r), shown(rgb.g),
               shown(rgb.b), unit, space);
}

}  // namespace

int run(const ProbeOptions& options) {
    const PipelineSetup setup = setupForRec709(options.flags.appliedTo({}));
    const PixelTrace trace = tracePixel(options.rgb, setup);
    if (options.json) {
        Json json;
        for (const TraceStep& step : trace.steps) {
            json["stages"].push_back({{"name", step.name},
                                      {"rgb", tidy(step.rgb)},
                                      {"unit", step.unit},
                                      {"space", step.space}});
        }
        json["pq_code"] = {trace.pqCode.r, trace.pqCode.g, trace.pqCode.b};
        json["scrgb"] = tidy(trace.scrgb);
        json["mode"] = infoOf(setup.mode).name;
        json["backbuffer"] = tidy(trace.encoded);
        fmt::print("{}", toText(json));
        return kExitDone;
    }
    fmt::print("Paper white {:g} nits, peak {:g} nits, {}\n\n", setup.paperWhiteNits,
               setup.peakNits, infoOf(setup.options.toneMapper).title);
    for (const TraceStep& step : trace.steps) printRow(step.title, step.rgb, step.unit, step.space);
    printRow("scRGB", trace.scrgb, "x 80 nits", "Rec.709");
    printRow("PQ", trace.pqCode, "10-bit code", "Rec.2020");
    if (!infoOf(setup.mode).hdr)
        printRow(infoOf(setup.mode).title, trace.encoded, "code", "Rec.709");
    return kExitDone;
}

int run(const ExportOptions& options) {
    if (options.glsl == options.cube) throw InputError("export needs one of --glsl and --cube");
    const Settings settings = options.flags.appliedTo({});
    refuseToReplace(inputsOf(options.flags, settings), options.out, "--out");
    const PipelineSetup setup = setupForRec709(settings);
    const std::string origin = fmt::format("Made by: hdrlab export {}{}",
                                           options.cube ? "--cube" : "--glsl", flagsOf(settings));
    const std::string text =
        options.cube ? exportCube(setup, options.cubeSize, origin) : exportGlsl(setup, origin);
    if (options.out.empty()) {
        printText(text);
    } else {
        writeFile(options.out, asBytes(text));
    }
    return kExitDone;
}

}  // namespace hdrlab
