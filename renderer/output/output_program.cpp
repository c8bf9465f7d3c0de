#include "renderer/output/output_program.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/core.h>

#include "renderer/output/color/tone_mappers.hpp"
#include "renderer/output/gl/state_guard.hpp"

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

// Returns its size.
Size bindTexture(GLuint texture, int unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, 0);
    if (glIsTexture(texture) == GL_TRUE) glBindTexture(GL_TEXTURE_2D, texture);
    Size size;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &size.width);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, &size.height);
    if (size.width == 0) {
        throw std::invalid_argument(fmt::format(
            "texture {} is not a GL_TEXTURE_2D with an image, in this context", texture));
    }
    return size;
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

void OutputProgram::draw(GLuint source, const OutputOptions& options,
                         const Backbuffer& backbuffer) {
    const glsl::Pipeline p = pipelineFor(options, backbuffer);
    const Size size = backbuffer.size;
    const Rect area = options.scissor.value_or(Rect{0, 0, size.width, size.height});
    if (std::min({size.width, size.height, area.width, area.height}) < 1) return;
    if (backbuffer.framebuffer != 0 && glIsFramebuffer(backbuffer.framebuffer) == GL_FALSE)
        throw std::invalid_argument(
            fmt::format("this context has no framebuffer {}", backbuffer.framebuffer));

    const gl::StateGuard guard;
    // An upload binds to whichever unit is active, so each table gets its own first.
    glActiveTexture(GL_TEXTURE0 + kLutUnit);
    if (options.lut) luts_.textureOf(options.lut).bind(kLutUnit);
    glActiveTexture(GL_TEXTURE0 + kAces2Unit);
    if (options.toneMapper == ToneMapper::aces2) aces2_.textureOf(p.aces2).bind(kAces2Unit);
    const bool hasUi = options.uiTexture != 0;
    Key key{
        .shader = {{"kSpeedups", options.speedups},
                   {"kStaysInPq", options.speedups && staysInPq(options, backbuffer)},
                   {"kStretchesSource", bindTexture(source, kSourceUnit) != size},
                   {"kHasUi", hasUi},
                   {"kStretchesUi", hasUi && bindTexture(options.uiTexture, kUiUnit) != size},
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

    gl::canvasOf(backbuffer).bind();
    if (options.scissor) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(area.x, area.y, area.width, area.height);
    }
    triangle_.draw();
}

}  // namespace hdrlab
