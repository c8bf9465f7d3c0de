// `probe` and `export`: the pipeline for a Rec.709 colour, with no GL.
#include <fmt/core.h>

#include "app/cli/commands.hpp"
#include "app/cli/output_file.hpp"
#include "app/json.hpp"
#include "app/settings/exports.hpp"
#include "renderer/image/read.hpp"
#include "renderer/inspect/pixel_trace.hpp"
#include "renderer/settings/debug_overrides.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/terminal.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

LoadedFiles filesFor(const Settings& settings) {
    if (settings.mistake != Mistake::none || settings.skipNits || settings.skipEncoding) {
        throw InputError(
            "--mistake, --skip-nits and --skip-encoding are only for the window and `render`");
    }
    LoadedFiles files = loadFiles(filePathsOf(settings));
    for (const std::string& note : notesOf(files, settings.lutSpace)) printNote(note);
    return files;
}

std::optional<ExportForm> formNamedBy(const std::string& path) {
    for (const ExportForm form : {ExportForm::glsl, ExportForm::hlsl, ExportForm::cube}) {
        if (lowerCase(path).ends_with(fmt::format(".{}", nameOf(form)))) return form;
    }
    return std::nullopt;
}

// By its flag, or else by the file's name.
ExportForm formOf(const ExportOptions& options) {
    const std::array flags{options.glsl, options.hlsl, options.cube};
    const auto given = std::ranges::count(flags, true);
    const std::optional<ExportForm> named = formNamedBy(options.out);
    if (given == 0 && named) return *named;
    if (given != 1) throw InputError("export needs one of --glsl, --hlsl and --cube");
    const auto form = static_cast<ExportForm>(std::ranges::find(flags, true) - flags.begin());
    if (named.value_or(form) != form || isNamedLikeImage(options.out))
        printNote(
            fmt::format("{} gets the text of --{}, despite its name", options.out, nameOf(form)));
    return form;
}

// `render FILE` reads its file and `export FILE` writes it, which is easy to mix up.
void refuseToReplaceImage(const std::string& path) {
    std::error_code absent;
    if (std::filesystem::is_regular_file(path, absent) && looksLikeImage(path)) {
        throw InputError(fmt::format(
            "export would replace the image {}; to export the look for it, give it as --image",
            path));
    }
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
    const Settings settings = options.flags.appliedTo({});
    const PipelineSetup setup = setupForRec709(settings, filesFor(settings));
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
    refuseToReplaceImage(options.out);
    const ExportForm form = formOf(options);
    const Settings settings = options.flags.appliedTo({});
    refuseToReplace(inputsOf(options.flags, settings), options.out, "--out");
    if (form != ExportForm::cube && options.cubeSize != kExportedCubeSize)
        printNote("--cube-size is ignored: it is for --cube");
    if (leavesStagesOut(settings))
        printNote("this export lacks the stages that --show-stage or a --skip flag leaves out");
    const std::string text = exportOf(form, settings, filesFor(settings), options.cubeSize);
    if (options.out.empty()) {
        printText(text);
    } else {
        writeFile(options.out, asBytes(text));
    }
    return kExitDone;
}

}  // namespace hdrlab
