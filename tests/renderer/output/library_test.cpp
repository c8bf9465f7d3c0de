// The library as another program sees it: through its public headers and plain GL.
#include <algorithm>
#include <cmath>
#include <map>
#include <random>

#include <epoxy/gl.h>
#include <gtest/gtest.h>
#include <hdrlab/output_pass.hpp>
#include <hdrlab/swapchain.hpp>

#include "renderer/output/color/tone_mappers.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/plain_gl.hpp"

namespace hdrlab::test {
namespace {

class Library : public LibraryTest {};

// ITU-R BT.2408: 203 nits is 58% in PQ, which is code 594.
TEST_F(Library, PaperWhiteIsTheReferenceWhite) {
    EXPECT_EQ(drawn({glm::vec3(1)}, kUntouched).at(0), glm::vec3(594));
    EXPECT_NEAR(drawn({glm::vec3(1)}, kUntouched, Mode::scrgb).at(0).g, 203.0 / 80, 0.002);
    EXPECT_EQ(drawn({glm::vec3(1)}, kUntouched, Mode::sdr8).at(0), glm::vec3(255));
}

TEST_F(Library, TheBackbufferSaysHowMuchLightAndTheMetadataItsPeak) {
    swapchain.setMode(Mode::pq);
    swapchain.setMetadata({.peakNits = 400});
    Backbuffer backbuffer = swapchain.beginFrame({2, 1});
    backbuffer.paperWhiteNits = 100;
    output.draw(textureOf({glm::vec3(1), glm::vec3(50)}), kUntouched, backbuffer);
    EXPECT_EQ(firstRowOf(backbuffer), (std::vector{glm::vec3(520), glm::vec3(668)}));
}

TEST_F(Library, NanIsBlackAndInfinityIsTheLargestHalf) {
    for (const ToneMapperInfo& mapper : kToneMappers) {
        for (const Mode mode : {Mode::pq, Mode::scrgb}) {
            const OutputOptions options{
                .saturation = 1.2f, .toneMapper = mapper.id, .dither = false};
            EXPECT_EQ(
                drawn({glm::vec3(NAN), glm::vec3(INFINITY), {1, -NAN, 1}, {INFINITY, 1, -INFINITY}},
                      options, mode),
                drawn({glm::vec3(0), glm::vec3(65504), {1, 0, 1}, {65504, 1, -65504}}, options,
                      mode))
                << mapper.name;
        }
    }
    OutputOptions options = kUntouched;
    options.uiTexture = textureOf({glm::vec3(NAN)});
    EXPECT_EQ(drawn({glm::vec3(1)}, options, Mode::scrgb).at(0), glm::vec3(0)) << "opaque black UI";
}

TEST_F(Library, ANumberThatIsNanIsItsDefaultAndOneOutOfRangeItsEnd) {
    const std::vector<glm::vec3> colors{{0.5f, 0.2f, 0.1f}, glm::vec3(30)};
    EXPECT_EQ(drawn(colors, {.exposureStops = NAN,
                             .contrast = NAN,
                             .saturation = NAN,
                             .gamma = NAN,
                             .sourcePeakNits = NAN,
                             .uiNits = NAN}),
              drawn(colors, {}));
    EXPECT_EQ(drawn(colors, {.contrast = -1, .saturation = INFINITY, .gamma = 9}),
              drawn(colors, {.contrast = 0.25f, .saturation = 3, .gamma = 2}));
    EXPECT_EQ(drawn(colors, {.exposureStops = INFINITY, .dither = false}).at(1), glm::vec3(769));
}

TEST_F(Library, AWrongArgumentThrowsAndDoesNotPrint) {
    testing::internal::CaptureStderr();
    const Backbuffer backbuffer = swapchain.beginFrame();
    const GLuint source = textureOf({glm::vec3(1)});
    EXPECT_THROW(output.draw(0, {}, backbuffer), std::invalid_argument);
    EXPECT_THROW(output.draw(source, {.uiTexture = 9999}, backbuffer), std::invalid_argument);
    EXPECT_THROW(output.draw(source, {.source = {Primaries{}}}, backbuffer), std::invalid_argument);
    const auto shortLut = std::make_shared<Lut>(Lut{.cube = {.size = 2}, .rows = {{0, 0, 0}}});
    EXPECT_THROW(output.draw(source, {.lut = shortLut}, backbuffer), std::invalid_argument);
    EXPECT_THROW(output.draw(source, {}, {.framebuffer = 999, .size = {1, 1}}),
                 std::invalid_argument);
    EXPECT_THROW(swapchain.setMode(static_cast<Mode>(kModes.size())), std::invalid_argument);
    EXPECT_THROW(Swapchain(nullptr), std::invalid_argument);
    EXPECT_THROW(Swapchain::headless({}, {.glMajor = 9}), DisplayError);
    EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST_F(Library, ASmallerTextureIsStretchedAndAScissorLeavesTheRest) {
    swapchain.setMode(Mode::pq);
    const Backbuffer backbuffer = swapchain.beginFrame({3, 1});
    output.draw(textureOf({glm::vec3(0), glm::vec3(2)}), kUntouched, backbuffer);
    EXPECT_EQ(firstRowOf(backbuffer).at(1), glm::vec3(594));
    output.draw(textureOf({glm::vec3(INFINITY), glm::vec3(NAN)}), kUntouched, backbuffer);
    EXPECT_EQ(firstRowOf(backbuffer).at(0), glm::vec3(769));
    output.draw(textureOf({glm::vec3(0)}), kUntouched, backbuffer);
    OutputOptions options = kUntouched;
    options.scissor = {1, 0, 2, 1};
    output.draw(textureOf({glm::vec3(0.18f)}), options, backbuffer);
    EXPECT_EQ(firstRowOf(backbuffer), (std::vector{glm::vec3(0), glm::vec3(420), glm::vec3(420)}));
}

TEST_F(Library, UiWithNoAlphaAddsItsLight) {
    // IEC 61966-2-1: half the signal is 21.4% of the light.
    OutputOptions options = kUntouched;
    options.uiTexture = uiTextureOf({0.5f, 0, 0.5f, 0});
    const auto nits = [&] { return drawn({{0.214f, 1, 0}}, options, Mode::scrgb).at(0) * 80.0f; };
    EXPECT_TRUE(isNear(nits(), {203, 203, 43.4}, 0.3)) << "two half signals make white";
    options.uiBlend = UiBlend::linear;
    EXPECT_TRUE(isNear(nits(), {86.9, 203, 43.4}, 0.3));
    options.uiTexture = uiTextureOf({0.5f, 0, 0.5f, 0.001f});
    EXPECT_TRUE(isNear(nits(), {86.9, 203, 43.4}, 0.5)) << "a trace of alpha changes little";
}

TEST_F(Library, ExpansionTakesTheWhiteOfAnAbsoluteSourceToThePeak) {
    OutputOptions options = kUntouched;
    options.expansion = Expansion::bt2446a;
    const std::vector relative = drawn({glm::vec3(1), glm::vec3(0.25f)}, options, Mode::scrgb);
    EXPECT_NEAR(relative.at(0).g * 80, 1000, 5);
    // BT.2446's own case is SDR at 100 nits, which becomes HDR at 1000.
    for (const float white : {100.0f, 300.0f}) {
        options.source.nitsOfOne = white;
        EXPECT_EQ(drawn({glm::vec3(1), glm::vec3(0.25f)}, options, Mode::scrgb), relative);
    }
}

// The exact variant is shaders/color/pipeline.glsl as it stands.
TEST_F(Library, EverySpeedUpGivesThePlainPipelinesSignal) {
    std::mt19937 random(2084);
    std::vector<glm::vec3> colors(2048);
    for (glm::vec3& color : colors) {
        for (int c = 0; c < 3; ++c)
            color[c] = std::exp2(static_cast<float>(random() % 2000) / 100 - 13);
    }
    for (const ToneMapperInfo& mapper : kToneMappers) {
        // With P3, BT.2390 cannot stay in PQ.
        for (const Gamut gamut : {Gamut::rec2020, Gamut::p3}) {
            OutputOptions options{.gamut = gamut, .toneMapper = mapper.id};
            const std::vector<glm::vec3> fast = drawn(colors, options);
            options.speedups = false;
            const std::vector<glm::vec3> plain = drawn(colors, options);
            // A signal that is d codes off rounds the other way in a share d of dithered pixels.
            double sum = 0;
            for (size_t i = 0; i < colors.size(); ++i) {
                const glm::vec3 d = glm::abs(fast[i] - plain[i]);
                ASSERT_LE(std::max({d.r, d.g, d.b}), 1) << mapper.name;
                sum += d.r + d.g + d.b;
            }
            EXPECT_LT(sum / (3 * 2048), 0.02) << mapper.name;
        }
    }
}

std::map<std::string, std::array<GLint, 4>> glState() {
    std::map<std::string, std::array<GLint, 4>> state;
    for (const GLenum name : {GL_CURRENT_PROGRAM,
                              GL_VERTEX_ARRAY_BINDING,
                              GL_DRAW_FRAMEBUFFER_BINDING,
                              GL_READ_FRAMEBUFFER_BINDING,
                              GL_PIXEL_UNPACK_BUFFER_BINDING,
                              GL_PIXEL_PACK_BUFFER_BINDING,
                              GL_ACTIVE_TEXTURE,
                              GL_VIEWPORT,
                              GL_SCISSOR_BOX,
                              GL_COLOR_WRITEMASK,
                              GL_POLYGON_MODE,
                              GL_BLEND,
                              GL_CULL_FACE,
                              GL_DEPTH_TEST,
                              GL_STENCIL_TEST,
                              GL_SCISSOR_TEST,
                              GL_RASTERIZER_DISCARD,
                              GL_COLOR_LOGIC_OP,
                              GL_DITHER,
                              GL_FRAMEBUFFER_SRGB,
                              GL_CLIP_DISTANCE0,
                              GL_CLIP_ORIGIN,
                              GL_UNPACK_ALIGNMENT,
                              GL_UNPACK_SKIP_PIXELS,
                              GL_UNPACK_SWAP_BYTES}) {
        glGetIntegerv(name, state[std::to_string(name)].data());
    }
    GLint active = 0;
    glGetIntegerv(GL_ACTIVE_TEXTURE, &active);
    for (GLenum unit = 0; unit < 8; ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        std::array<GLint, 4>& bound = state["unit " + std::to_string(unit)];
        glGetIntegerv(GL_TEXTURE_BINDING_2D, &bound[0]);
        glGetIntegerv(GL_SAMPLER_BINDING, &bound[1]);
    }
    glActiveTexture(active);
    glGetIntegeri_v(GL_VIEWPORT, 1, state["viewport 1"].data());
    return state;
}

// As an engine might leave it.
void upsetGlState() {
    std::array<GLuint, 4> names{};
    glGenSamplers(1, &names[0]);
    for (GLuint unit = 0; unit < 8; ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        textureOf({glm::vec3(7)});
        glBindSampler(unit, names[0]);
    }
    glGenVertexArrays(1, &names[1]);
    glBindVertexArray(names[1]);
    glGenFramebuffers(1, &names[2]);
    glBindFramebuffer(GL_FRAMEBUFFER, names[2]);
    glGenBuffers(1, &names[3]);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, names[3]);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, names[3]);
    for (const GLenum name : {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_STENCIL_TEST,
                              GL_SCISSOR_TEST, GL_RASTERIZER_DISCARD, GL_COLOR_LOGIC_OP, GL_DITHER,
                              GL_FRAMEBUFFER_SRGB, GL_CLIP_DISTANCE0}) {
        glEnable(name);
    }
    glBlendFunc(GL_ZERO, GL_ZERO);
    glLogicOp(GL_CLEAR);
    glCullFace(GL_FRONT_AND_BACK);
    glViewport(5, 6, 7, 8);
    glViewportIndexedf(1, 1, 2, 3, 4);
    glScissor(9, 9, 1, 1);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
}

TEST_F(Library, GlStateNeitherChangesThePictureNorIsChanged) {
    if (epoxy_gl_version() < 45) GTEST_SKIP() << "this GL has no glClipControl";
    const GLuint source = textureOf({glm::vec3(1), glm::vec3(0)}, Size{1, 2});
    OutputOptions options = kUntouched;
    options.lut = std::make_shared<Lut>(Lut{.curve = {.size = 2}, .rows = {{0, 0, 0}, {1, 1, 1}}});
    upsetGlState();
    const auto before = glState();

    swapchain.setMode(Mode::pq);
    const Backbuffer backbuffer = swapchain.beginFrame({1, 2});
    output.draw(source, options, backbuffer);
    swapchain.present();
    EXPECT_THROW(output.draw(0, options, backbuffer), std::invalid_argument);
    EXPECT_EQ(glState(), before);

    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    EXPECT_EQ(firstRowOf(backbuffer).at(0), glm::vec3(594));
}

TEST_F(Library, WithoutRestoringStateThePictureIsTheSameAndTheStateIsAsDocumented) {
    if (epoxy_gl_version() < 45) GTEST_SKIP() << "this GL has no glClipControl";
    const GLuint source = textureOf({glm::vec3(1), glm::vec3(0)}, Size{1, 2});
    OutputOptions options = kUntouched;
    options.lut = std::make_shared<Lut>(Lut{.curve = {.size = 2}, .rows = {{0, 0, 0}, {1, 1, 1}}});
    options.scissor = {0, 0, 1, 1};
    options.restoresGlState = false;
    swapchain.setMode(Mode::pq);
    const Backbuffer backbuffer = swapchain.beginFrame({1, 2});
    upsetGlState();
    const auto before = glState();
    output.draw(source, options, backbuffer);

    const auto after = glState();
    for (const GLenum name : {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_SCISSOR_TEST})
        EXPECT_EQ(glIsEnabled(name), GL_FALSE) << name;
    for (const char* unit : {"unit 0", "unit 3"}) EXPECT_EQ(after.at(unit)[1], 0) << "a sampler";
    for (const std::string& kept : {std::string("unit 4"), std::to_string(GL_UNPACK_ALIGNMENT),
                                    std::to_string(GL_PIXEL_UNPACK_BUFFER_BINDING)})
        EXPECT_EQ(after.at(kept), before.at(kept)) << kept;
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    EXPECT_EQ(firstRowOf(backbuffer).at(0), glm::vec3(594));
}

TEST(LibraryContext, IsOfTheVersionAndProfileThatWereAskedFor) {
    if (const Swapchain any = Swapchain::headless({}); epoxy_gl_version() < 43)
        GTEST_SKIP() << "this driver has no OpenGL 4.3";
    const Swapchain swapchain = Swapchain::headless(
        {}, {.glMajor = 4, .glMinor = 3, .compatibilityProfile = true, .debug = true});
    GLint profile = 0;
    GLint flags = 0;
    reinterpret_cast<void (*)(GLenum, GLint*)>(Swapchain::glFunction("glGetIntegerv"))(
        GL_CONTEXT_PROFILE_MASK, &profile);
    glGetIntegerv(GL_CONTEXT_FLAGS, &flags);
    EXPECT_EQ(profile, GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    EXPECT_NE(flags & GL_CONTEXT_FLAG_DEBUG_BIT, 0);
}

TEST(LibraryContext, AClampOfTheCompatibilityProfileDoesNotCutScrgb) {
    Swapchain swapchain = Swapchain::headless({1, 1}, {.compatibilityProfile = true});
    swapchain.setMode(Mode::scrgb);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
    const Backbuffer backbuffer = swapchain.beginFrame();
    OutputPass().draw(textureOf({glm::vec3(1)}), kUntouched, backbuffer);
    EXPECT_NEAR(firstRowOf(backbuffer).at(0).g, 203.0 / 80, 0.002);
    GLint clamp = 0;
    glGetIntegerv(GL_CLAMP_FRAGMENT_COLOR, &clamp);
    EXPECT_EQ(clamp, GL_TRUE);
}

TEST(LibraryContext, APassWorksInANewOneAndDeletesNothingOfTheUsersThere) {
    auto output = std::make_unique<OutputPass>();
    const auto drawWhite = [&](Swapchain& swapchain) {
        const Backbuffer backbuffer = swapchain.beginFrame();
        output->draw(textureOf({glm::vec3(1)}), kUntouched, backbuffer);
        EXPECT_EQ(firstRowOf(backbuffer).at(0), glm::vec3(255));
    };
    {
        Swapchain first = Swapchain::headless({1, 1});
        drawWhite(first);
    }
    Swapchain second = Swapchain::headless({1, 1});
    const GLuint mine = glCreateProgram();
    drawWhite(second);
    output.reset();
    EXPECT_EQ(glIsProgram(mine), GL_TRUE);
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

TEST(LibraryContext, WithoutOneThePassThrowsAndCanStillBeDestroyed) {
    EXPECT_THROW(Swapchain::headless({}, {.glMajor = 9}), DisplayError);
    OutputPass output;
    EXPECT_THROW(output.draw(1, {}, {}), DisplayError);
    Swapchain swapchain = Swapchain::headless({1, 1});
    output.draw(textureOf({glm::vec3(1)}), {}, swapchain.beginFrame());
}

}  // namespace
}  // namespace hdrlab::test
