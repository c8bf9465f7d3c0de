// What an engine needs of the library: no stalls, few queries, its own formats and a loading
// thread.
#include <future>

#include <hdrlab/swapchain.hpp>

#include "tests/support/files.hpp"
#include "tests/support/plain_gl.hpp"

namespace hdrlab::test {
namespace {

// Counts the calls of one GL function while it lives.
template <auto& function>
class Calls;

template <typename Result, typename... Arguments, Result (*GLAPIENTRY& function)(Arguments...)>
class Calls<function> {
public:
    explicit Calls(const char* name) {
        count = 0;
        real_ = reinterpret_cast<decltype(real_)>(Swapchain::glFunction(name));
        function = counted;
    }
    Calls(const Calls&) = delete;
    Calls& operator=(const Calls&) = delete;
    ~Calls() { function = real_; }

    static inline int count = 0;

private:
    static Result GLAPIENTRY counted(Arguments... arguments) {
        ++count;
        return real_(arguments...);
    }

    static inline Result (*real_)(Arguments...) = nullptr;
};

class LibraryInEngine : public LibraryTest {};

TEST_F(LibraryInEngine, AfterPrepareNoSliderOrMenuCompilesAShader) {
    swapchain.setMode(Mode::pq);
    Backbuffer backbuffer = swapchain.beginFrame({1, 1});
    const GLuint scene = textureOf({glm::vec3(1)});
    const GLuint ui = uiTextureOf(glm::vec4(0.5f), GL_RGBA8);
    OutputOptions options = kUntouched;
    output.draw(scene, options, backbuffer);

    const Calls<epoxy_glLinkProgram> links("glLinkProgram");
    options.toneMapper = ToneMapper::hable;
    options.contrast = 2;
    options.uiTexture = ui;
    output.prepare(scene, options, backbuffer);
    EXPECT_EQ(firstRowOf(backbuffer).at(0), glm::vec3(594)) << "it must draw nothing";
    const int prepared = links.count;
    EXPECT_EQ(prepared, 5);

    // More shaders than the pass keeps of those that were not prepared.
    OutputOptions other = kUntouched;
    for (int i = 1; i <= 17; ++i) {
        other.source.primaries.red.x += 0.001;
        output.draw(scene, other, backbuffer);
    }
    for (const float contrast : {1.0f, 0.7f}) {
        for (const auto& [source, layer] : {std::pair{scene, 0U}, {scene, ui}, {0U, ui}}) {
            options.contrast = contrast;
            options.uiTexture = layer;
            options.source.nitsOfOne = 203 * contrast;
            backbuffer.peakNits -= 50;
            output.draw(source, options, backbuffer);
        }
    }
    EXPECT_EQ(links.count, prepared + 17);
}

TEST_F(LibraryInEngine, WithoutRestoringStateAFrameMakesFewQueries) {
    const GLuint scene = textureOf({glm::vec3(1)});
    const auto queriesOfAFrame = [&](bool restores) {
        const Calls<epoxy_glGetIntegerv> integers("glGetIntegerv");
        const Calls<epoxy_glGetIntegeri_v> indexed("glGetIntegeri_v");
        const Calls<epoxy_glIsEnabled> switches("glIsEnabled");
        output.draw(scene, {.restoresGlState = restores}, swapchain.beginFrame());
        swapchain.present();
        return integers.count + indexed.count + switches.count;
    };
    EXPECT_GT(queriesOfAFrame(true), 40);
    EXPECT_LE(queriesOfAFrame(false), 2);
}

TEST_F(LibraryInEngine, AnSdrGameKeepsEveryCodeAndInHdrItsWhiteIsPaperWhite) {
    std::vector<glm::vec3> codes(256);
    std::vector<glm::vec3> signals(256);
    for (int i = 0; i < 256; ++i) {
        codes[i] = {i, 255 - i, i * 7 % 256};
        signals[i] = codes[i] / 255.0f;
    }
    // Half the signal is 21.40% of the light in IEC 61966-2-1, and 0.5 ^ 2.2 is 21.76%.
    for (const auto& [source, sdr, nitsOfHalf] :
         {std::tuple{SourceTransfer::srgb, SdrTransfer::srgb, 43.45},
          {SourceTransfer::gamma22, SdrTransfer::gamma22, 44.18}}) {
        const OutputOptions options{.toneMapper = ToneMapper::none, .sourceTransfer = source};
        swapchain.setMetadata({.sdrTransfer = sdr});
        EXPECT_EQ(drawn(signals, options, Mode::sdr8), codes);
        const auto row =
            drawn({glm::vec3(0.5f), glm::vec3(1), glm::vec3(NAN)}, options, Mode::scrgb);
        EXPECT_NEAR(row.at(0).g * 80, nitsOfHalf, 0.05);
        EXPECT_NEAR(row.at(1).g * 80, 203, 0.2);
        EXPECT_EQ(row.at(2), glm::vec3(0));
    }

    // A game that relies on GL to encode its light.
    swapchain.setMode(Mode::sdr8);
    swapchain.setMetadata({});
    const GLuint scene = textureOf(signals);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, 256, 1, 0, GL_RGB, GL_FLOAT, signals.data());
    glEnable(GL_FRAMEBUFFER_SRGB);
    const Backbuffer backbuffer = swapchain.beginFrame({256, 1});
    output.draw(scene, kUntouched, backbuffer);
    EXPECT_EQ(firstRowOf(backbuffer), codes);
}

TEST_F(LibraryInEngine, UiWithNoSceneLiesOverBlackWhateverTheGrade) {
    swapchain.setMode(Mode::pq);
    const Backbuffer backbuffer = swapchain.beginFrame({1, 1});
    const auto lifting =
        std::make_shared<Lut>(Lut{.curve = {.size = 2}, .rows = {{0.5f, 0.5f, 0.5f}, {1, 1, 1}}});
    // ST 2084: 100 nits is code 520.
    for (const auto& [ui, code] : {std::pair{0.0f, 0.0f}, {1.0f, 520.0f}}) {
        output.draw(0,
                    {.lut = lifting,
                     .uiTexture = uiTextureOf(glm::vec4(ui)),
                     .uiNits = 100,
                     .dither = false},
                    backbuffer);
        EXPECT_EQ(firstRowOf(backbuffer).at(0), glm::vec3(code));
    }
}

TEST_F(LibraryInEngine, ALoadingThreadMakesTexturesAndPreparesThePass) {
    swapchain.setMode(Mode::pq);
    const Backbuffer backbuffer = swapchain.beginFrame({1, 1});
    SharedContext loader = swapchain.sharedContext();
    EXPECT_EQ(glIsFramebuffer(backbuffer.framebuffer), GL_TRUE) << "ours must stay current";
    loader.release();  // This thread does not have it, and keeps its own.

    const GLuint scene = std::async(std::launch::async, [&] {
                             loader.makeCurrent();
                             const GLuint loaded = textureOf({glm::vec3(1)});
                             output.prepare(loaded, kUntouched, backbuffer);
                             std::async(std::launch::async, [&] {
                                 EXPECT_THROW(loader.makeCurrent(), DisplayError);
                             }).get();
                             loader.release();
                             return loaded;
                         }).get();
    const Calls<epoxy_glLinkProgram> links("glLinkProgram");
    output.draw(scene, kUntouched, backbuffer);
    EXPECT_EQ(firstRowOf(backbuffer).at(0), glm::vec3(594));
    EXPECT_EQ(links.count, 0);
}

TEST_F(LibraryInEngine, EachMisuseSaysWhatToDoAndLeavesNoGlError) {
    const Backbuffer backbuffer = swapchain.beginFrame();
    const GLuint plain = textureOf({glm::vec3(1)});
    const GLuint srgb = uiTextureOf(glm::vec4(1), GL_SRGB8_ALPHA8);
    GLuint multisampled = 0;
    glGenTextures(1, &multisampled);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, multisampled);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA16F, 4, 4, GL_TRUE);
    Backbuffer huge = backbuffer;
    huge.size.width = 1 << 20;
    Backbuffer incomplete = backbuffer;
    glGenFramebuffers(1, &incomplete.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, incomplete.framebuffer);

    const std::pair<const char*, std::function<void()>> misuses[]{
        {"resolve it", [&] { output.draw(multisampled, {}, backbuffer); }},
        {"resolve it", [&] { output.prepare(plain, {.uiTexture = multisampled}, backbuffer); }},
        {"name at least one", [&] { output.draw(0, {}, backbuffer); }},
        {"make it GL_RGBA8", [&] { output.draw(plain, {.uiTexture = srgb}, backbuffer); }},
        {"decoded twice",
         [&] { output.draw(srgb, {.sourceTransfer = SourceTransfer::srgb}, backbuffer); }},
        {"keep each side within", [&] { output.draw(plain, {}, huge); }},
        {"keep each side within", [&] { output.prepare(plain, {}, huge); }},
        {"keep each side within", [&] { swapchain.beginFrame(huge.size); }},
        {"give it its size", [&] { output.prepare(plain, {}, {}); }},
        {"attach a texture", [&] { output.draw(plain, {}, incomplete); }},
        {"no gamut 7", [&] { output.draw(plain, {.gamut = Gamut{7}}, backbuffer); }},
        {"no gamut -1", [&] { swapchain.setMetadata({.gamut = Gamut{-1}}); }}};
    for (const auto& [remedy, misuse] : misuses) {
        EXPECT_CONTAINS(messageOf(misuse), remedy);
        EXPECT_EQ(glGetError(), GL_NO_ERROR) << remedy;
    }
    output.draw(srgb, kUntouched, swapchain.beginFrame());
    EXPECT_EQ(firstRowOf(backbuffer).at(0), glm::vec3(255)) << "GL decodes such a source itself";
}

// The types are GLADloadfunc of glad 2 and GLADloadproc of glad 1.
TEST_F(LibraryInEngine, EitherGladTakesItsFunctionWithNoCast) {
    void (*(*const glad2)(const char*))() = Swapchain::glFunction;
    void* (*const glad1)(const char*) = Swapchain::glProcAddress;
    EXPECT_EQ(reinterpret_cast<void*>(glad2("glGetString")), glad1("glGetString"));
    EXPECT_EQ(reinterpret_cast<PFNGLGETSTRINGPROC>(glad1("glGetString"))(GL_VERSION),
              glGetString(GL_VERSION));
    EXPECT_EQ(glad1(nullptr), nullptr);
}

}  // namespace
}  // namespace hdrlab::test
