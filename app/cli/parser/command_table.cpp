#include "app/cli/parser/command_table.hpp"

namespace hdrlab {

std::span<const CommandSpec> commandTable() {
    static const std::vector<CommandSpec> table{
        {"",
         "Open the window.",
         parseWindow,
         {{"Learn HDR, on any screen", "hdrlab --lesson 0"},
          {"Look at an image, and measure its light", "hdrlab photo.exr --scope waveform"},
          {"Save an image as an HDR10 PNG", "hdrlab render photo.exr --mode pq --out hdr10.png"},
          {"Test a screenshot",
           "hdrlab compare expected.exr actual.png --allow-jitter --report report.html"}}},
        {"render",
         "Draw an image or the test scene to a file. Needs no display.",
         parseRender,
         {{"Tone map an image to SDR, as photo-sdr8.png", "hdrlab render photo.exr"},
          {"Save it as HDR10 for a 600-nit display",
           "hdrlab render photo.exr --mode pq --peak-nits 600 --out hdr10.png"},
          {"Save it to share, as a JPEG with a gain map",
           "hdrlab render photo.exr --out share.jpg"},
          {"Save a test pattern as scRGB", "hdrlab render --scene bars --out bars.exr"}}},
        {"capture",
         "Run a Wayland program on a virtual HDR display, and save its frame.",
         parseCapture,
         {{"Save a frame in nits, and check how it was sent",
           "hdrlab capture --out shot.exr -- ./my-game --level 3"},
          {"See what it sends on each desktop", "hdrlab capture --desktop all -- ./my-game"}}},
        {"compare",
         "Compare two images or folders, and name the likely mistake.",
         parseCompare,
         {{"Test a folder of screenshots in CI",
           "hdrlab compare expected/ actual/ --allow-jitter --junit junit.xml"},
          {"Read B as PQ, whatever its tags say",
           "hdrlab compare expected.exr actual.png --input-transfer-b pq"}}},
        {"analyze",
         "Measure an image's light levels and gamut.",
         parseAnalyze,
         {{"Measure an image", "hdrlab analyze photo.exr"},
          {"Measure a dump of an scRGB backbuffer, for a script",
           "hdrlab analyze dump.exr --input-nits 80 --json"}}},
        {"probe",
         "Follow one colour through the pipeline.",
         parseProbe,
         {{"Find the PQ code of paper white", "hdrlab probe 1 1 1 --tonemap none"},
          {"Fit a bright orange under 600 nits",
           "hdrlab probe 8 2 0.5 --tonemap bt2390 --peak-nits 600"}}},
        {"export",
         "Write the grade, tone map and encoding as GLSL, HLSL or a LUT.",
         parseExport,
         {{"Write a shader for your own program",
           "hdrlab export --glsl --tonemap gt7 --peak-nits 800 --out output.glsl"},
          {"Write one in HLSL, for an scRGB swap chain",
           "hdrlab export --hlsl --mode scrgb --out output.hlsl"},
          {"Write a LUT that gives SDR",
           "hdrlab export --cube --cube-size 33 --mode sdr8 sdr.cube"}}},
        {"bench",
         "Time the passes.",
         parseBench,
         {{"Time a tone mapper on an image", "hdrlab bench --image photo.exr --tonemap agx"}}},
        {"info",
         "Say which modes this display takes, and why.",
         parseInfo,
         {{"Find out why HDR is off", "hdrlab info"},
          {"Report on your hardware", "hdrlab info --self-test"}}},
    };
    return table;
}

std::string CommandSpec::invocation() const {
    return isWindow() ? "hdrlab" : "hdrlab " + std::string(name);
}

Flags CommandSpec::flags() const {
    Flags all;
    std::string asked;
    parse([&](const Flags& own) { all = own + questionFlags(*this, asked); });
    for (Flag& flag : all) {
        // What these wrote to is gone.
        flag.turn = nullptr;
        flag.take = nullptr;
    }
    return all;
}

Flags questionFlags(const CommandSpec& command, std::string& asked) {
    const auto question = [&asked](const char* name, const char* help) {
        const auto turn = [&asked, name](bool /*on*/) { asked = name; };
        return Flag{.name = name, .help = help, .isQuestion = true, .turn = turn};
    };
    Flags flags{question("--help", "Show examples and the main flags, as -h does."),
                question("--help-all", "Show every flag in full.")};
    if (command.isWindow())
        flags.insert(flags.begin(),
                     question("--version", "Show the version, and the formats that it reads."));
    return flags;
}

}  // namespace hdrlab
