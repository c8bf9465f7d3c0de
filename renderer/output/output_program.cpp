#include "renderer/output/output_program.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/core.h>

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {
namespace {

enum TextureUnit { kSourceUnit, kUiUnit, kLutUnit };
static_assert(kLutUnit < StateGuard::kTextureUnits);

std::string uniformOf(std::string_view field) {
    std::string name = fmt::format("u_{}", field);
    std::ranges::replace(name, '.', '_');
    return name;
}

// The shader's pipeline(). With the choices as constants, the compiler drops the steps that are
// off, and the multiplications by 0 and 1.
std::string pipelineFunction(const glsl::Pipeline& p) {
    std::string uniforms;
    std::string body;
    forEachChoice(p,
                  [&](const char* field, const auto& value) { body += assignment(field, value); });
    forEachAmount(p, [&](const char* field, const auto& value) {
        uniforms += fmt::format("uniform {} {};\n", Constant(value).type, uniformOf(field));
        body += fmt::format("    p.{} = {};\n", field, uniformOf(field));
    });
    return fmt::format("{}Pipeline pipeline() {{\n    Pipeline p;\n{}    return p;\n}}\n", uniforms,
                       body);
}

}  // namespace

void PipelineProgram::bindInput(const Program& program, const char* name, GLuint texture, int unit,
                                Size size) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, 0);
    if (glIsTexture(texture) == GL_TRUE) glBindTexture(GL_TEXTURE_2D, texture);
    Size own;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &own.width);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, &own.height);
    if (own.width == 0) {
        throw std::invalid_argument(fmt::format(
            "texture {} is not a GL_TEXTURE_2D with an image, in this context", texture));
    }
    (own == size ? nearest_ : bilinear_).bind(unit);
    program.set(name, unit);
}

void PipelineProgram::draw(GLuint source, const OutputOptions& options,
                           const Backbuffer& backbuffer, Constants constants) {
    glsl::Pipeline p = pipelineFor(options, backbuffer);
    if (backbuffer.size.width < 1 || backbuffer.size.height < 1) return;
    // Otherwise each new paper white would compile a shader for an absolute image.
    p.exposureGain *= std::exchange(p.sourceScale, 1);

    const StateGuard guard;
    constants.insert({{"kSpeedups", options.speedups},
                      {"kHasUi", options.uiTexture != 0},
                      {"kMaxCode", backbuffer.mode == Mode::scrgb ? 0 : maxCodeOf(backbuffer.mode)},
                      {"kDither", options.dither}});
    const Program& program = programs_.use(constants, pipelineFunction(p));
    forEachAmount(p, [&](const char* field, const auto& value) {
        program.set(uniformOf(field).c_str(), value);
    });
    if (options.lut) {
        program.set("uLut", luts_.textureOf(options.lut), kLutUnit);
        nearest_.bind(kLutUnit);
    }
    bindInput(program, "uSource", source, kSourceUnit, backbuffer.size);
    if (options.uiTexture != 0)
        bindInput(program, "uUi", options.uiTexture, kUiUnit, backbuffer.size);

    canvasOf(backbuffer).bind();
    if (const std::optional<Rect>& area = options.scissor) {
        if (area->width < 1 || area->height < 1) return;
        glEnable(GL_SCISSOR_TEST);
        glScissor(area->x, area->y, area->width, area->height);
    }
    triangle_.draw();
}

}  // namespace hdrlab::gl
