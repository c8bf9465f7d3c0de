// Mesa's other drivers. A DRM shim lets those for AMD and NVIDIA run with no GPU: they compile and
// submit everything, and nothing is drawn. Zink and softpipe do draw.
#include <regex>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/settings/frame_plan.hpp"
#include "app/window/ui_renderer.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/source/scene/baked_textures.hpp"
#include "renderer/support/system.hpp"
#include "tests/golden/cases.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

struct Gpu {
    std::string name;  // A part of GL_RENDERER.
    std::string shim;
    Words environment;
};

// radeonsi has two compilers, LLVM and ACO.
const Gpu kRadeon{"navi21", "libamdgpu_noop_drm_shim.so", {"AMDGPU_GPU_ID=navi21"}};
const Gpu kSteamDeck{
    "vangogh", "libamdgpu_noop_drm_shim.so", {"AMDGPU_GPU_ID=vangogh", "AMD_DEBUG=useaco"}};
const Gpu kGeForce{"NV134", "libnouveau_noop_drm_shim.so", {"NOUVEAU_CHIPSET=134"}};

bool hasShim(const Gpu& gpu) {
    // The loader only complains of a library that it cannot find.
    return run({"true"}, {"LD_PRELOAD=" + gpu.shim}).err.empty();
}

bool isOnShim() {
    return contains(environmentVariable("LD_PRELOAD"), "drm_shim");
}

// A shim must be loaded as a program starts, so the running test starts itself again.
Outcome rerunOn(const Gpu& gpu, const Words& environment = {}) {
    const testing::TestInfo& test = *testing::UnitTest::GetInstance()->current_test_info();
    // With its own thread, radeonsi sends no debug messages. ASan's symbolizer would start the shim
    // before there is an environment to name its GPU.
    const Words shared{"LD_PRELOAD=" + gpu.shim, "LIBGL_ALWAYS_SOFTWARE=0", "GALLIUM_THREAD=0",
                       "MESA_SHADER_CACHE_DISABLE=true",
                       "ASAN_OPTIONS=verify_asan_link_order=0:symbolize=0:malloc_context_size=0:" +
                           environmentVariable("ASAN_OPTIONS")};
    return Process({builtFile("tests/hdrlab_tests"),
                    fmt::format("--gtest_filter={}.{}", test.test_suite_name(), test.name())},
                   shared + gpu.environment + environment)
        .finish(2 * kPatienceSeconds);
}

// Every value of a menu or a switch, as name=value. Nothing for another kind of setting.
Words valuesOf(std::string_view name) {
    const Setting& row = *findSetting(name);
    Words values;
    if (std::holds_alternative<SwitchSetting>(row.kind)) values = {"on", "off"};
    if (const auto* choice = std::get_if<ChoiceSetting>(&row.kind)) {
        for (const auto& option : choice->options) values.emplace_back(option.name);
    }
    for (std::string& value : values) value = fmt::format("{}={}", name, value);
    return values;
}

// Lines of settings, in which each value of each setting meets each value of every other.
Words everyPairOf(std::initializer_list<std::string_view> names, std::vector<Words> settings) {
    for (const std::string_view name : names) settings.push_back(valuesOf(name));
    std::set<std::pair<std::string, std::string>> unmet;
    for (size_t first = 0; first < settings.size(); ++first) {
        for (size_t second = 0; second < first; ++second) {
            for (const std::string& a : settings[first])
                for (const std::string& b : settings[second]) unmet.insert(std::minmax(a, b));
        }
    }
    Words lines;
    while (!unmet.empty()) {
        Words line{unmet.begin()->first, unmet.begin()->second};
        const auto newPairs = [&](const std::string& value) {
            return std::ranges::count_if(line, [&](const std::string& other) {
                return unmet.contains(std::minmax(value, other));
            });
        };
        for (const Words& values : settings) {
            if (std::ranges::find_first_of(values, line) == values.end())
                line.push_back(std::ranges::max(values, {}, newPairs));
        }
        for (const std::string& a : line)
            for (const std::string& b : line) unmet.erase({a, b});
        lines.push_back(fmt::format("{}", fmt::join(line, " ")));
    }
    return lines;
}

// The output pass alone has millions of variants, so each shader's main settings meet in pairs.
Words tourOfTheShaders() {
    Words lines =
        everyPairOf({"scene", "quality", "msaa", "scene-format", "animate"}, {}) +
        everyPairOf({"mode", "tonemap", "tonemap-mode", "tonemap-scale", "gamut", "gamut-map",
                     "lut-space", "dither", "sdr-transfer"},
                    {{"lut=teal-orange", "lut="},
                     {"ui-blend=srgb10", "ui-blend=linear", ""},
                     {"contrast=1", "contrast=1.2"},
                     {"saturation=1", "saturation=1.2"},
                     {"gamma=1", "gamma=1.2"}}) +
        everyPairOf({"mode", "mistake", "skip-nits", "skip-encoding", "hud", "dither"}, {}) +
        everyPairOf({"mode", "view", "sdr-transfer"}, {{"ui-blend=srgb10", ""}}) +
        everyPairOf({"mode", "split", "overlay"},
                    {{"versus=mode=pq", "versus=mode=scrgb", "versus=mode=sdr8"}});
    // The longest variants are the likeliest to spill.
    for (const std::string& toneMapper : valuesOf("tonemap")) {
        lines.push_back(toneMapper +
                        " gamut=p3 gamut-map=perceptual lut=teal-orange contrast=1.2 "
                        "saturation=1.2 gamma=1.2 ui-blend=srgb10 expand=bt2446a image=" +
                        sourceFile("tests/golden/sdr8.png"));
    }
    for (const Setting& row : settingsTable()) lines = lines + valuesOf(row.name);
    return lines;
}

// What the driver says through KHR_debug. Each compiler reports every shader's figures there.
struct DriverLog {
    int shaders = 0;
    Words faults;

    static void GLAPIENTRY add(GLenum /*source*/, GLenum /*type*/, GLuint /*id*/, GLenum severity,
                               GLsizei /*length*/, const GLchar* text, const void* self) {
        static const std::regex spills("(Spilled [SV]GPRs|Scratch|local): [1-9]");
        DriverLog& log = **static_cast<DriverLog* const*>(self);
        const bool hasFigures = contains(text, "Spilled VGPRs: ") || contains(text, " gpr: ");
        log.shaders += hasFigures ? 1 : 0;
        if (severity != GL_DEBUG_SEVERITY_NOTIFICATION ||
            (hasFigures && std::regex_search(text, spills)))
            log.faults.emplace_back(text);
    }
};

class RealDriver : public testing::TestWithParam<Gpu> {};

TEST_P(RealDriver, DrawsTheShadersVariantsWithNoErrorWarningOrSpill) {
    if (!isOnShim()) {
        if (!hasShim(GetParam())) GTEST_SKIP() << "mesa-drm-shim is not installed";
        const Outcome outcome = rerunOn(GetParam());
        EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
        return;
    }
    DriverLog log;
    DriverLog* const address = &log;
    Swapchain swapchain = Swapchain::headless({}, {.debug = true});
    ASSERT_TRUE(contains(gl::rendererName(), GetParam().name)) << gl::rendererName();
    gl::enableDebugOutput();
    glDebugMessageCallback(DriverLog::add, &address);

    UiRenderer window(swapchain, nullptr, [] {});
    ui::Notices notices;
    LoadedFiles files;
    for (const std::string& line : tourOfTheShaders()) {
        const Settings settings = with(inMode(Mode::pq), line);
        if (files.paths != filePathsOf(settings)) files = loadFiles(filePathsOf(settings));
        ModeChoice choice = chooseMode(swapchain.capabilities(), settings.mode);
        // On a display of its own mode, and then simulated.
        for (const Mode surface : {choice.mode, Mode::sdr8}) {
            swapchain.setMode(choice.surface = surface);
            Frame frame = window.layOut({settings, files, choice, notices,
                                         window.interface.viewport({800, 450}, 1, settings)});
            // One variant of the output pass for each line: with UI everywhere, or with none.
            frame.clearColumns = {};
            if (!contains(line, "ui-blend")) frame.ui = nullptr;
            frame.a.setup.samples = 2;
            frame.a.setup.resolution = settings.animate ? 0.5f : 1;
            window.draw(frame);
        }
        EXPECT_EQ(gl::takeErrors(), 0) << line;
        EXPECT_EQ(std::exchange(log.faults, {}), Words{}) << line;
    }
    EXPECT_GT(log.shaders, 200) << "with no figures from the driver, a spill would go unseen";
    fmt::print("{} shaders\n", log.shaders);
}

INSTANTIATE_TEST_SUITE_P(Drivers, RealDriver, testing::Values(kRadeon, kSteamDeck, kGeForce),
                         [](const auto& each) { return each.param.name; });

// Each shader's code goes to standard error as it is first drawn with, after the part's name.
void paintEachPartOfTheScene() {
    const Swapchain swapchain = Swapchain::headless({});
    ASSERT_TRUE(contains(gl::rendererName(), kRadeon.name)) << gl::rendererName();
    Painter painter(Quality::high);
    while (painter.programs().leftToCompile() > 0) painter.programs().compileNext();
    const BakedTextures baked;
    const gl::GeometryBuffer buffer({GL_RGBA16F, {160, 90}, 4});
    const ViewParameters view{.kind = ViewKind::main,
                              .camera = orbitCamera(sceneViewOf({}, {{160, 90}}), {160, 90}),
                              .scene = Scene::night,  // Its sky has the stars too.
                              .baked = &baked};
    for (const gl::Program& program : painter.programs().all())
        painter.setViewUniforms(program, view);
    using Part = Painter::Part;
    for (const auto& [name, part] :
         {std::pair{"sky", Part::sky}, {"sea", Part::sea}, {"floor", Part::floor}}) {
        fmt::print(stderr, "\npart {}\n", name);
        painter.paintPart(view, part, buffer.canvas());
        glFinish();
    }
}

TEST(Drivers, TheSkyTheSeaAndTheFloorKeepTheirBudgetOnAmd) {
    if (isOnShim()) return paintEachPartOfTheScene();
    if (!hasShim(kRadeon)) GTEST_SKIP() << "mesa-drm-shim is not installed";
    const Outcome outcome =
        rerunOn(kRadeon, {"AMD_DEBUG=useaco,ps,asm,stats,mono", "radeonsi_sync_compile=true"});
    ASSERT_EQ(outcome.status, 0) << outcome.out;

    std::map<std::string, int> longest;
    std::string part;
    int instructions = 0;
    Words labels;
    for (const std::string_view line : splitLines(outcome.err)) {
        const std::vector<std::string_view> words = splitWords(line);
        if (line.starts_with("part ")) part = words[1];
        if (part.empty() || words.empty()) continue;
        if (line.starts_with("BB")) labels.emplace_back(line.substr(0, line.find(':')));
        if (line.starts_with("\tv_")) ++instructions;
        if (words.size() > 1 && std::ranges::count(labels, words[1]) > 0)
            ADD_FAILURE() << "the " << part << " has a loop, whose trips would go uncounted";
        if (!line.starts_with("Max Waves:")) continue;
        fmt::print("{}: {} vector instructions, {} waves\n", part, instructions, words[2]);
        EXPECT_GE(std::stoi(std::string(words[2])), 8) << part;
        longest[part] = std::max(longest[part], std::exchange(instructions, 0));
        labels.clear();
    }
    for (const char* name : {"sky", "sea", "floor"}) {
        EXPECT_GT(longest[name], 300) << name << " was not found in the driver's listing";
        EXPECT_LE(longest[name], 1200) << name;
    }
}

TEST(Drivers, TheGoldensPassOnZink) {
    const Words zink{"MESA_LOADER_DRIVER_OVERRIDE=zink", "GALLIUM_DRIVER=zink",
                     "LIBGL_ALWAYS_SOFTWARE=1"};
    if (!contains(runHdrlab({"info"}, zink).out, "zink"))
        GTEST_SKIP() << "this system has no Zink, or no Vulkan driver for it";
    for (const GoldenCase& golden : goldenCases()) {
        if (!hasItsFont(golden)) continue;
        const Outcome outcome = renderAndCompare(golden, {}, zink);
        EXPECT_EQ(outcome.status, 0) << golden.file << "\n" << outcome.out << outcome.err;
    }
}

TEST(Drivers, SoftpipeDrawsTheDraftWithoutMultisamplingAndSaysSo) {
    const Words softpipe{"GALLIUM_DRIVER=softpipe", "LIBGL_ALWAYS_SOFTWARE=1"};
    if (!contains(runHdrlab({"info"}, softpipe).out, "softpipe"))
        GTEST_SKIP() << "this Mesa has no softpipe";
    const TempFolder folder;
    const Words render{"render", "--size", "160x90", "--mode", "pq", "--out"};
    const Outcome bare = runHdrlab(render + Words{folder / "bare.png", "--gl-debug"}, softpipe);
    ASSERT_EQ(bare.status, 0) << bare.err;
    EXPECT_CONTAINS(bare.err, "cannot multisample");
    EXPECT_EQ(splitLines(trimmed(bare.err)).size(), 1) << bare.err;

    const Outcome usual = runHdrlab(render + Words{folder / "usual.png", "--msaa", "1"});
    EXPECT_EQ(usual.err, "");
    const Outcome verdict =
        runHdrlab({"compare", folder / "usual.png", folder / "bare.png", "--allow-jitter"});
    EXPECT_EQ(verdict.status, 0) << verdict.out;
}

}  // namespace
}  // namespace hdrlab::test
