#include "app/cli/parser/command_flags.hpp"

#include <fmt/format.h>

#include "app/settings/loaded_files.hpp"
#include "renderer/image/cube.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {

Command window(CLI::App& app, const Parse& parse) {
    WindowOptions options;
    addFlag(app, "FILE", "", "An image to open.",
            [&](const std::string& path) { options.flags.set("image", path); });
    addSize(app, options.size, "The window's size. Default: 1280x720.");
    app.add_flag("--fullscreen", options.fullscreen, "Fill the screen. F11 switches.");
    app.add_flag("!--no-panel", options.panel, "Start with the panel hidden. H shows it.");
    app.add_option("--frames", options.frames, "Draw this many frames, then exit.")
        ->type_name("N")
        ->check(CLI::Range(1, 1'000'000'000).description(""));
    addText(app, "--screenshot", "OUT", "Save the last frame's backbuffer, and exit.",
            options.screenshot);
    addFlag(app, "--lesson", "NAME",
            "Open a lesson, by name or number; NAME:2 starts at its second step.",
            [&](const std::string& text) { options.lesson = findLesson(text); });
    addText(app, "--capture-dir", "DIR", "Where F12 saves. Default: the current folder.",
            options.captureFolder);
    app.add_flag("--cycle-modes", options.cycleModes,
                 "Swap to the next mode on every frame, to test a compositor.");
    addRoute(app, options.route);
    addGlDebug(app, options.glDebug);
    addSettings(app, options.flags);
    parse();
    return options;
}

Command render(CLI::App& app, const Parse& parse) {
    RenderOptions options;
    addText(app, "--out", "OUT", "The file to write: .exr for scrgb, .png for the others.",
            options.out)
        ->required();
    addSize(app, options.size, "Default: the image's own size, or 1280x720.");
    app.add_flag("--panel", options.panel, "Draw the panel too.");
    addGlDebug(app, options.glDebug);
    addSettings(app, options.flags);
    parse();
    return options;
}

Command compare(CLI::App& app, const Parse& parse) {
    CompareOptions options;
    addText(app, "A", "", "The expected image, or a folder of them.", options.a)->required();
    addText(app, "B", "", "The image or folder to check.", options.b)->required();
    addNumber(app, "--max-delta-e", "The largest ΔE ITP that passes. Default: 3.",
              options.maxDeltaE, {0, 10000});
    app.add_flag("--allow-jitter", options.allowJitter,
                 wrapped("Pass what two correct GPUs differ by: shifts under half a pixel, edge "
                         "pixels, dither and rounding."));
    addNumber(app, "--allow-percent", "Let this percentage of pixels differ. Default: 0.",
              options.allowPercent, {0, 100});
    addFlag(app, "--alpha", "VALUE", "compare, where both have alpha, or ignore. Default: compare.",
            [&](const std::string& text) {
                if (text != "compare" && text != "ignore")
                    throw InputError(fmt::format("\"{}\" is not one of compare, ignore", text));
                options.comparesAlpha = text == "compare";
            });
    app.add_option("--mask", options.masks,
                   wrapped("Leave out a box, given as X,Y,W,H, or wherever an image of the same "
                           "size is not black. It can be repeated."))
        ->type_name("MASK")
        ->allow_extra_args(false)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    app.add_flag("--update", options.update, "Copy each B that fails over its A.");
    addText(app, "--diff", "OUT", "Write a heat map: a PNG, or for folders a folder of them.",
            options.diff);
    addText(app, "--report", "OUT.html", "Write one page on which to look at the differences.",
            options.report);
    addText(app, "--junit", "OUT.xml", "Write JUnit XML.", options.junit);
    addJson(app, options.json);
    SettingFlags both;
    SettingFlags onlyA;
    SettingFlags onlyB;
    addReadFlags(app, both);
    addSideFlags(app, 'a', onlyA);
    addSideFlags(app, 'b', onlyB);
    parse();
    options.readA = readOptionsOf(onlyA.appliedTo(both.appliedTo({})));
    options.readB = readOptionsOf(onlyB.appliedTo(both.appliedTo({})));
    return options;
}

Command analyze(CLI::App& app, const Parse& parse) {
    AnalyzeOptions options;
    addText(app, "FILE", "", "An image.", options.file)->required();
    addJson(app, options.json);
    SettingFlags flags;
    addReadFlags(app, flags);
    parse();
    options.read = readOptionsOf(flags.appliedTo({}));
    return options;
}

Command probe(CLI::App& app, const Parse& parse) {
    ProbeOptions options;
    int channel = 0;
    for (const char* name : {"R", "G", "B"}) {
        addNumber(app, name, "Linear Rec.709, where 1 is paper white.", options.rgb[channel++],
                  {-1e30f, 1e30f})
            ->required();
    }
    addJson(app, options.json);
    addSettings(app, options.flags);
    parse();
    return options;
}

Command exportCommand(CLI::App& app, const Parse& parse) {
    ExportOptions options;
    bool glsl = false;
    app.add_flag("--glsl", glsl, "One self-contained GLSL function.");
    app.add_flag("--cube", options.cube, "A 3D LUT that takes LogC with Rec.2020 primaries.");
    app.add_option("--cube-size", options.cubeSize, "Its size. Default: 65.")
        ->type_name("N")
        ->check(CLI::Range(2, kMaxCubeSize).description(""));
    addText(app, "OUT,--out", "", "The file to write. Default: standard output.", options.out);
    addSettings(app, options.flags);
    parse();
    if (glsl == options.cube) throw InputError("export needs one of --glsl and --cube");
    return options;
}

Command bench(CLI::App& app, const Parse& parse) {
    BenchOptions options;
    addSize(app, options.size, "Default: 1920x1080.");
    addJson(app, options.json);
    addSettings(app, options.flags);
    parse();
    return options;
}

Command info(CLI::App& app, const Parse& parse) {
    InfoOptions options;
    app.add_flag("--self-test", options.selfTest,
                 wrapped("Present each native mode, check known colours in it, and print a report "
                         "to paste into a bug report. Exits with 1 if one fails."));
    addRoute(app, options.route);
    addJson(app, options.json);
    parse();
    return options;
}

}  // namespace hdrlab
