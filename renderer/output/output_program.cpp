#include "renderer/output/output_program.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include <fmt/core.h>

#include "renderer/output/color/tone_mappers.hpp"
#include "renderer/output/user_texture.hpp"

namespace hdrlab {
namespace {

enum TextureUnit { kSourceUnit, kUiUnit, kLutUnit, kAces2Unit };
static_assert(kAces2Unit < gl::StateGuard::kTextureUnits);

// Whether shaders/speedups/stay_in_pq.glsl gives the pipeline's own result.
bool staysInPq(const OutputOptions& options, const Backbuffer& backbuffer) {
    return options.toneMapper == ToneMapper::bt2390 && options.toneMode == ToneMode::channel &&
           options.gamut == Gamut::rec2020 && options.uiTexture == 0 &&
           backbuffer.mode == Mode::pq && backbuffer.signalPerNit == 1;
}

// For UI with no scene. A grade could lift the black behind it.
OutputOptions forUiAlone(const OutputOptions& options) {
    return {.gamut = options.gamut,
            .toneMapper = ToneMapper::none,
            .uiTexture = options.uiTexture,
            .uiNits = options.uiNits,
            .uiBlend = options.uiBlend,
            .dither = options.dither,
            .speedups = options.speedups};
}

// The options, and every way of turning off the steps that a slider or a menu can turn off.
std::vector<OutputOptions> withEachStepOnAndOff(const OutputOptions& options) {
    std::vector all{options};
    const auto vary = [&](auto step) {
        const OutputOptions off;
        if (options.*step == off.*step) return;
        for (OutputOptions each : std::vector(all)) {
            each.*step = off.*step;
            all.push_back(std::move(each));
        }
    };
    vary(&OutputOptions::contrast);
    vary(&OutputOptions::saturation);
    vary(&OutputOptions::gamma);
    vary(&OutputOptions::lut);
    vary(&OutputOptions::uiTexture);
    return all;
}

}  // namespace

// Writes the shader's pipeline(). The specialisation constants let the compiler drop the steps that
// are off, and the multiplications by 0 and 1.
OutputProgram::Variant OutputProgram::compile(const Key& key, const glsl::Pipeline& p) {
    std::string body;
    for (const auto& [field, value] : key.pipeline)
        body += fmt::format("    p.{} = {};\n", field, gl::glslLiteralOf(value));

    std::string declarations;
    std::vector<std::string> uniformNames;
    forEachUniform(p, [&](const char* field, const auto& value) {
        std::string& name = uniformNames.emplace_back(fmt::format("u_{}", field));
        std::ranges::replace(name, '.', '_');
        declarations += fmt::format("uniform {} {};\n", gl::glslTypeOf(value), name);
        body += fmt::format("    p.{} = {};\n", field, name);
    });

    const gl::Substitutes files{
        {"passes/parameters.glsl",
         fmt::format("{}Pipeline pipeline() {{\n    Pipeline p;\n{}    return p;\n}}\n",
                     declarations, body)},
        {"tonemap/switch.glsl", glslOf(infoOf(static_cast<ToneMapper>(p.toneMapper)))}};
    return {gl::Program(gl::libraryShader, gl::kFullScreenVertex, "passes/output.frag", key.shader,
                        files),
            std::move(uniformNames)};
}

void OutputProgram::bindBlack() {
    if (!black_) {
        const gl::StateGuard guard;
        black_.emplace(GL_RGBA8, glm::ivec2(1))
            .upload(GL_RGBA, GL_FLOAT, std::array<float, 4>{}.data());
    }
    black_->bind(kSourceUnit);
}

OutputProgram::Key OutputProgram::use(GLuint source, const OutputOptions& given,
                                      const Backbuffer& backbuffer) {
    const bool hasUi = given.uiTexture != 0;
    const bool isUiAlone = source == 0;
    if (isUiAlone && !hasUi)
        throw std::invalid_argument("the source and the UI texture are both 0; name at least one");
    const OutputOptions options = isUiAlone ? forUiAlone(given) : given;
    const glsl::Pipeline p = pipelineFor(options, backbuffer);

    if (options.lut) luts_.textureOf(options.lut).bind(kLutUnit);
    if (options.toneMapper == ToneMapper::aces2) aces2_.textureOf(p.aces2).bind(kAces2Unit);
    if (isUiAlone) bindBlack();
    const bool isLinear = options.sourceTransfer == SourceTransfer::linear;
    const gl::UserTexture scene{"source", source,
                                isLinear ? nullptr : "leave the source's transfer function linear"};
    const gl::UserTexture ui{"UI", options.uiTexture, "make it GL_RGBA8"};
    const bool stretchesSource = !isUiAlone && bindChecked(scene, kSourceUnit) != backbuffer.size;
    const bool stretchesUi = hasUi && bindChecked(ui, kUiUnit) != backbuffer.size;

    Key key{
        .shader = {{"kSpeedups", options.speedups},
                   {"kStaysInPq", options.speedups && staysInPq(options, backbuffer)},
                   {"kSourceTransfer", static_cast<int>(options.sourceTransfer)},
                   {"kStretchesSource", stretchesSource},
                   {"kHasUi", hasUi},
                   {"kStretchesUi", stretchesUi},
                   {"kMaxCode", backbuffer.mode == Mode::scrgb ? 0 : maxCodeOf(backbuffer.mode)},
                   {"kDither", options.dither}}};
    forEachSpecialisationConstant(p, [&](const char* field, const auto& value) {
        key.pipeline.push_back({field, value});
    });
    const Variant& variant = variants_.get(key, [&] { return compile(key, p); });

    const gl::Program& program = variant.program;
    program.use();
    auto uniformName = variant.uniformNames.begin();
    forEachUniform(
        p, [&](const char*, const auto& value) { program.set((uniformName++)->c_str(), value); });
    for (const auto& [name, unit] : {std::pair{"uSource", kSourceUnit},
                                     {"uUi", kUiUnit},
                                     {"uLut", kLutUnit},
                                     {"uAces2", kAces2Unit}}) {
        program.set(name, int{unit});
        sampler_.bind(unit);
    }
    return key;
}

void OutputProgram::draw(GLuint source, const OutputOptions& options,
                         const Backbuffer& backbuffer) {
    const Size size = backbuffer.size;
    const Rect area = options.scissor.value_or(Rect{0, 0, size.width, size.height});
    if (std::min({size.width, size.height, area.width, area.height}) < 1) return;
    gl::requireFits(size, maxSide_);

    std::optional<gl::StateGuard> guard;
    if (options.restoresGlState) {
        guard.emplace();
    } else {
        gl::resetDrawState(traits_);
    }
    gl::bindChecked(backbuffer);
    use(source, options, backbuffer);
    if (options.scissor) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(area.x, area.y, area.width, area.height);
    }
    if (!triangle_) triangle_.emplace();
    triangle_->draw();

    // An engine that uses no samplers would never unbind these, and would lose its own filtering.
    for (int unit = 0; unit <= kAces2Unit; ++unit) glBindSampler(unit, 0);
    glDisable(GL_SCISSOR_TEST);
}

void OutputProgram::prepare(GLuint source, const OutputOptions& options,
                            const Backbuffer& backbuffer) {
    // The size decides whether a texture is stretched, which takes another shader.
    gl::requirePixels(backbuffer.size);
    const gl::StateGuard guard;
    // Many drivers finish a shader only at its first draw, when they know the target's format.
    const gl::Target pixel(gl::formatOf(backbuffer.mode), {1, 1});
    const gl::FullScreenTriangle triangle;
    pixel.canvas().bind();
    const auto keep = [&](GLuint scene, const OutputOptions& with) {
        variants_.pin(use(scene, with, backbuffer));
        triangle.draw();
    };
    if (source == 0 || options.uiTexture != 0) keep(0, options);
    if (source != 0) {
        for (const OutputOptions& each : withEachStepOnAndOff(options)) keep(source, each);
    }
    glFinish();  // Another context may use the result next.
}

}  // namespace hdrlab
