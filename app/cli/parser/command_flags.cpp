#include "app/cli/parser/command_flags.hpp"

#include "app/cli/parser/flag_kinds.hpp"
#include "app/settings/loaded_files.hpp"
#include "app/settings/patches.hpp"
#include "renderer/image/cube.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

Flag fileArgument(const char* valueName, const char* help, std::string& path) {
    return argument(valueName, fileFlag("", valueName, help, path));
}

Flag jsonFlag(bool& json) {
    return switchFlag("--json", "Print JSON.", json);
}

Flag glDebugFlag(bool& glDebug) {
    return rare(switchFlag(
        "--gl-debug",
        "Print the driver's KHR_debug messages, and on Windows those of Direct3D's debug layer.",
        glDebug));
}

Flag routeFlag(FrameRoute& route) {
    return rare(choiceFlag("--route", "On Windows, how frames cross from GL to Direct3D.",
                           {"auto", "interop", "read-back"}, [&route](size_t index) {
                               route = static_cast<FrameRoute>(index);
                               if (!kIsWindows && route != FrameRoute::automatic)
                                   throw InputError("it is only for Windows");
                           }));
}

Flag lessonFlag(std::optional<LessonPlace>& place) {
    Flag flag{.name = "--lesson",
              .valueName = "NAME",
              .help =
                  "Open a lesson, by name or number, or a file of your own. The course starts at "
                  "0, and NAME:2 at a lesson's second step.",
              .paths = Flag::Paths::files,
              .take = [&place](const std::string& text) { place = findLesson(text); }};
    for (const auto& lesson : lessons()) flag.choices.push_back({lesson->name, lesson->title});
    return flag;
}

Flag patchesFlag(std::optional<std::string>& patches) {
    Flag flag{.name = "--patches",
              .valueName = "NAME",
              .help =
                  "Play patches for a light meter, and print their targets. The window fills the "
                  "screen unless it is given a --size. N and B step, and the targets are CSV.",
              .values = "a CSV file",
              .paths = Flag::Paths::files,
              .take = [&patches](const std::string& text) { patches = text; }};
    for (const std::string name : kBuiltInPatches) {
        flag.choices.push_back({name});
        flag.values += ", " + name;
    }
    return flag;
}

void prepareForPatches(WindowOptions& options) {
    if (!options.patches) {
        if (options.patchSeconds > 0) throw InputError("--patch-seconds needs --patches");
        return;
    }
    const SettingFlags& flags = options.flags;
    if (options.lesson || options.presents || flags.has("image") || flags.has("scene") ||
        flags.has("pattern"))
        throw InputError(
            "--patches says what to show; give no FILE, --scene, --pattern, --lesson or --present "
            "with it");
    options.panel = false;
    options.fullscreen |= !options.size;
}

// The same flags, which also add themselves to `words` when they are given.
Flags recorded(Flags flags, std::vector<std::string>& words) {
    for (Flag& flag : flags) {
        flag.turn = [&words, name = flag.name, turn = flag.turn](bool on) {
            turn(on);
            if (on) words.push_back(name);
        };
        flag.take = [&words, name = flag.name, take = flag.take](const std::string& text) {
            take(text);
            words.insert(words.end(), {name, text});
        };
    }
    return flags;
}

Flag desktopFlag(const capture::Desktop*& desktop) {
    std::vector<std::string> names;
    for (const capture::Desktop& each : capture::desktops()) names.push_back(each.name);
    names.emplace_back("all");
    return choiceFlag(
        "--desktop",
        "The desktop to imitate. generic offers all that hdrlab can decode. With all, "
        "the program runs on each of the others, at two whites.",
        names, [&desktop](size_t index) {
            const std::span all = capture::desktops();
            desktop = index < all.size() ? &all[index] : nullptr;
        });
}

// The settings that override a file's tags here stand in for a surface's description.
Flags standInFlags(SettingFlags& given) {
    const std::map<std::string, std::string> helps{
        {"--input-transfer", "The transfer function of a surface that has no description."},
        {"--input-primaries", "The primaries of a surface that has no description."},
        {"--input-nits",
         "The light of 1.0 in a surface that has no description: 80 for scRGB. Its reference white "
         "is then 203 nits."}};
    Flags flags;
    for (Flag flag : readFlags(given)) {
        if (!helps.contains(flag.name)) continue;
        flag.help = helps.at(flag.name);
        flag.isSetting = false;
        flag.isRare = flag.name == "--input-nits";
        flags.push_back(flag);
    }
    return flags;
}

}  // namespace

Command parseWindow(const Parse& parse) {
    WindowOptions options;
    parse(Flags{
              {.valueName = "FILE",
               .help = "An image to open, in place of the test scene.",
               .paths = Flag::Paths::files,
               .isPositional = true,
               .take = [&](const std::string& path) { options.flags.set("image", path); }},
              sizeFlag("The window's size, in place of 1280x720.", options.size),
              switchFlag("--fullscreen", "Fill the screen. F11 switches.", options.fullscreen),
              {.name = "--no-panel",
               .help = "Start with the panel hidden. H shows it.",
               .isRare = true,
               .turn = [&](bool on) { options.panel = !on; }},
              lessonFlag(options.lesson),
              switchFlag(
                  "--present",
                  "Show the lessons to a class. The window fills the screen unless it is given a "
                  "--size, and with no --lesson it starts where you left off. F5 switches.",
                  options.presents),
              {.name = "--monitor",
               .valueName = "NAME",
               .help = "The monitor to open on, by number or name. The first is 1, and a wrong one "
                       "lists them all. On Wayland the window then fills it.",
               .take = [&](const std::string& name) { options.monitor = name; }},
              patchesFlag(options.patches),
              rare(numberFlag("--patch-seconds",
                              "Show each patch for this long, from 1 to 3600, in place of waiting "
                              "for N. Space pauses.",
                              options.patchSeconds, {1, 3600})),
              rare(countFlag("--frames", "Draw this many frames, then exit.", {1, 1'000'000'000},
                             [&](int count) { options.frames = count; })),
              rare(fileFlag("--screenshot", "OUT", "Save the last frame's backbuffer, and exit.",
                            options.screenshot)),
              {.name = "--capture-dir",
               .valueName = "DIR",
               .help = "Where F12 and the Export tab save, in place of the current folder.",
               .paths = Flag::Paths::folders,
               .isRare = true,
               .take = [&](const std::string& path) { options.captureFolder = path; }},
              rare(switchFlag("--cycle-modes",
                              "Swap to the next mode on every frame, to test a compositor.",
                              options.cycleModes)),
              routeFlag(options.route),
              glDebugFlag(options.glDebug),
          } +
          settingFlags(options.flags,
                       {"mode", "tonemap", "peak-nits", "paper-white", "scene", "quality"}));
    prepareForPatches(options);
    return options;
}

Command parseRender(const Parse& parse) {
    RenderOptions options;
    std::string file;
    parse(Flags{
              fileArgument("FILE", "An image to draw, in place of the test scene.", file),
              fileFlag("--out", "OUT",
                       "The file to write: .exr for scrgb, .png for the other modes, or .jpg for "
                       "SDR and HDR in one; without it, an image gets a new file in the current "
                       "folder, such as photo-sdr8.png.",
                       options.out),
              sizeFlag("The size, in place of the image's own or 1280x720.", options.size),
              rare(switchFlag("--panel", "Draw the panel too.", options.panel)),
              glDebugFlag(options.glDebug),
          } +
          settingFlags(options.flags, {"mode", "exposure", "tonemap", "peak-nits", "paper-white",
                                       "scene", "quality"}));
    if (file.empty()) return options;
    if (options.flags.has("image"))
        throw InputError(file + " and --image both say which image to draw; give only one");
    options.flags.set("image", file);
    return options;
}

Command parseCapture(const Parse& parse) {
    CaptureOptions options;
    capture::RunOptions& run = options.run;
    std::optional<glm::ivec2> size;
    float after = -1;
    SettingFlags standIn;
    constexpr float kDay = 86400;
    parse(
        Flags{
            {.valueName = "PROGRAM",
             .help = "The program to run. Its output goes to standard error.",
             .isAfterDashes = true,
             .take = [&](const std::string& word) { run.command.push_back(word); }},
            fileFlag("--out", "OUT", "Save the frame: .exr for scRGB, or .png for PQ.",
                     options.out),
            numberFlag("--after",
                       "Save this many seconds after the first frame. Without it or --frame, that "
                       "happens when the program goes quiet or exits, or after 5 seconds.",
                       after, {0, kDay}),
            countFlag("--frame", "Save this frame, counting from 1.", {1, 1'000'000'000},
                      [&](int frame) { run.frame = frame; }),
            numberFlag("--timeout", "The seconds to wait for any one frame, in place of 30.",
                       run.timeoutSeconds, {0.1f, kDay}),
            sizeFlag("The monitor's size, in place of 1920x1080.", size),
            switchFlag("--fullscreen", "Ask the window to fill the monitor.", run.fullscreen),
            numberFlag("--peak-nits", "The monitor's peak, in place of 1000.", run.monitor.peakNits,
                       {1, kMaxPeakNits}),
            numberFlag("--paper-white", "The desktop's white, in place of 203 nits.",
                       run.monitor.whiteNits, {1, kMaxPeakNits}),
            choiceFlag(
                "--gamut", "The monitor's gamut.", {"rec2020", "p3", "rec709"},
                [&](size_t index) { run.monitor.gamut = kGamuts[kGamuts.size() - 1 - index]; }),
            desktopFlag(options.desktop),
            switchFlag("--keep-drivers", "Do not point the program at Mesa's software drivers.",
                       run.keepsDrivers),
            switchFlag("--strict", "Exit with 1 if there is a warning.", options.strict),
            jsonFlag(options.json),
        } +
        standInFlags(standIn));
    options.standIn = readOptionsOf(standIn.appliedTo({}));
    run.monitor.size = size.value_or(run.monitor.size);
    // The protocol has only whole nits.
    run.monitor.whiteNits = std::round(run.monitor.whiteNits);
    run.monitor.peakNits = std::round(run.monitor.peakNits);
    if (after >= 0) run.afterSeconds = after;
    if (run.afterSeconds && run.frame) throw InputError("give --after or --frame, and not both");
    if (run.monitor.whiteNits > run.monitor.peakNits)
        throw InputError("--paper-white can be at most --peak-nits");
    return options;
}

Command parseCompare(const Parse& parse) {
    CompareOptions options;
    SettingFlags both;
    SettingFlags onlyA;
    SettingFlags onlyB;
    const Flags judging{
        numberFlag("--max-delta-e", "The largest ΔE ITP that passes, in place of 3.",
                   options.maxDeltaE, {0, 10000}),
        switchFlag("--allow-jitter",
                   "Pass what two correct GPUs differ by: shifts under half a pixel, edge "
                   "pixels, dither and rounding.",
                   options.allowJitter),
        numberFlag("--allow-percent", "Let this percentage of pixels differ.", options.allowPercent,
                   {0, 100}),
        choiceFlag("--alpha", "What to do with alpha, where both have it.", {"compare", "ignore"},
                   [&](size_t index) { options.comparesAlpha = index == 0; }),
        {.name = "--mask",
         .valueName = "MASK",
         .help = "Leave out a box, given as X,Y,W,H, or wherever an image of the same size "
                 "is not black. It can be repeated.",
         .paths = Flag::Paths::files,
         .isRepeated = true,
         .take = [&](const std::string& mask) { options.masks.push_back(mask); }},
    };
    const Flags reading = readFlags(both) + sideFlags('a', onlyA) + sideFlags('b', onlyB);
    parse(Flags{
              required(fileArgument("A", "The expected image, or a folder of them.", options.a)),
              required(fileArgument("B", "The actual image or folder, to be checked.", options.b)),
          } +
          recorded(judging, options.flagWords) +
          Flags{
              switchFlag("--update",
                         "Copy each actual image that fails, or is new, over the expected one.",
                         options.update),
              fileFlag("--diff", "OUT", "Write a heat map: a PNG, or for folders a folder of them.",
                       options.diff),
              fileFlag("--report", "OUT.html", "Write one page that shows the differences.",
                       options.report),
              fileFlag("--junit", "OUT.xml", "Write JUnit XML.", options.junit),
              jsonFlag(options.json),
          } +
          recorded(reading, options.flagWords));
    options.readA = readOptionsOf(onlyA.appliedTo(both.appliedTo({})));
    options.readB = readOptionsOf(onlyB.appliedTo(both.appliedTo({})));
    return options;
}

Command parseAnalyze(const Parse& parse) {
    AnalyzeOptions options;
    SettingFlags flags;
    parse(Flags{required(fileArgument("FILE", "An image.", options.file)), jsonFlag(options.json)} +
          readFlags(flags));
    options.read = readOptionsOf(flags.appliedTo({}));
    return options;
}

Command parseProbe(const Parse& parse) {
    ProbeOptions options;
    const auto channel = [](const char* name, const char* help, float& value) {
        return required(argument(name, numberFlag("", help, value, {-1e30f, 1e30f})));
    };
    parse(Flags{channel("R", "Red in linear Rec.709, where 1 is paper white.", options.rgb[0]),
                channel("G", "Green.", options.rgb[1]), channel("B", "Blue.", options.rgb[2]),
                jsonFlag(options.json)} +
          settingFlags(options.flags,
                       {"mode", "exposure", "gamut", "tonemap", "peak-nits", "paper-white"}));
    return options;
}

Command parseExport(const Parse& parse) {
    ExportOptions options;
    parse(
        Flags{
            argument("OUT", fileFlag("--out", "", "The file to write, in place of standard output.",
                                     options.out)),
            switchFlag("--glsl", "Write a shader for OpenGL 3.3, OpenGL ES 3.0 and Vulkan.",
                       options.glsl),
            switchFlag("--hlsl", "Write a shader for Direct3D 11 and 12.", options.hlsl),
            switchFlag("--cube", "Write a 3D LUT that takes LogC with Rec.2020 primaries.",
                       options.cube),
            countFlag("--cube-size", "The LUT's size, in place of 65.", {2, kMaxCubeSize},
                      [&](int size) { options.cubeSize = size; }),
        } +
        settingFlags(options.flags,
                     {"mode", "exposure", "gamut", "tonemap", "peak-nits", "paper-white"}));
    return options;
}

Command parseBench(const Parse& parse) {
    BenchOptions options;
    parse(
        Flags{sizeFlag("The size, in place of 1920x1080.", options.size), jsonFlag(options.json)} +
        settingFlags(options.flags, {"mode", "tonemap", "scene", "quality", "msaa"}));
    return options;
}

Command parseInfo(const Parse& parse) {
    InfoOptions options;
    parse({switchFlag("--self-test",
                      "Check known colours in each native mode, and print the result to paste "
                      "into a bug report. Exits with 1 if one fails.",
                      options.selfTest),
           routeFlag(options.route), jsonFlag(options.json)});
    return options;
}

}  // namespace hdrlab
