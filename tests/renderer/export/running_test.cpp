// The ways in which this system can compile an exported shader. Each ends in a GL program.
#include "renderer/output/gl/target.hpp"
#include "tests/renderer/export/shader_checks.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

void attachShader(GLuint program, GLenum stage, const std::string& code) {
    const gl::Handle<gl::Kind::shader> shader(glCreateShader(stage));
    const char* text = code.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());
    std::array<char, 999> log{};
    glGetShaderInfoLog(shader.name(), log.size(), nullptr, log.data());
    // What SPIRV-Cross writes may get warnings, but our own text must not.
    const bool isOurs = contains(code, "// hdrlab's");
    EXPECT_FALSE(contains(log.data(), isOurs ? ":" : "error")) << log.data() << code;
    glAttachShader(program, shader.name());
}

// `shader` starts with its version line.
std::vector<glm::vec4> runInGl(const std::string& shader, std::span<const Call> calls,
                               std::span<const glm::vec4> lutRows) {
    const std::string version = shader.substr(0, shader.find('\n') + 1);
    const gl::Handle<gl::Kind::program> program;
    attachShader(program.name(), GL_VERTEX_SHADER,
                 version +
                     "void main() { gl_Position = vec4(4 * (gl_VertexID & 1) - 1, "
                     "2 * (gl_VertexID & 2) - 1, 0, 1); }");
    attachShader(program.name(), GL_FRAGMENT_SHADER, shader);
    glLinkProgram(program.name());
    glUseProgram(program.name());

    const gl::Handle<gl::Kind::buffer> block;
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, block.name());
    glBufferData(GL_UNIFORM_BUFFER, std::ssize(std::as_bytes(calls)), calls.data(), GL_STATIC_DRAW);

    // In both of the forms that the shader's comment gives.
    std::vector<glm::vec4> rows(lutRows.begin(), lutRows.end());
    rows.resize(size_t{2} * 2048);
    const gl::Target target(GL_RGBA32F, {calls.size(), 1});
    gl::Texture lines(GL_RGBA32F, {2048, 2});
    lines.upload(GL_RGBA, GL_FLOAT, rows.data());
    lines.bind(0);
    const gl::Handle<gl::Kind::buffer> buffer;
    const gl::Handle<gl::Kind::texture> texture;
    glBindBuffer(GL_TEXTURE_BUFFER, buffer.name());
    glBufferData(GL_TEXTURE_BUFFER, std::ssize(rows) * 16, rows.data(), GL_STATIC_DRAW);
    glBindTexture(GL_TEXTURE_BUFFER, texture.name());
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer.name());

    target.canvas().bind();
    gl::FullScreenTriangle().draw();
    std::vector<glm::vec4> signals(calls.size());
    glReadPixels(0, 0, static_cast<GLsizei>(calls.size()), 1, GL_RGBA, GL_FLOAT, signals.data());
    return signals;
}

// glslang compiles it to SPIR-V for Vulkan, and SPIRV-Cross turns that into GLSL that can run here.
std::string throughSpirv(const std::string& shader, const Words& flags) {
    const TempFolder folder;
    writeText(folder / "in.frag", shader);
    EXPECT_EQ(runTool(Words{"glslangValidator", "-V", "--quiet", "-o", folder / "out.spv"} + flags +
                      Words{folder / "in.frag"}),
              "");
    return runTool({"spirv-cross", "--version", "330", "--no-es", "--no-420pack-extension",
                    folder / "out.spv"});
}

Route glRoute(const char* name, Language language,
              const std::function<std::string(const std::string&)>& prepare,
              const char* missingTool = nullptr) {
    return {name, language,
            [=](const std::string& shader, auto calls, auto lutRows) {
                return runInGl(prepare(shader), calls, lutRows);
            },
            missingTool};
}

std::vector<Route> glRoutes() {
    const char* missing = nullptr;
    for (const char* tool : {"glslangValidator", "spirv-cross"}) {
        if (!isInstalled(tool)) missing = tool;
    }
    return {
        glRoute("gl33", Language::glsl,
                [](const auto& code) { return "#version 330 core\n" + code; }),
        glRoute("es30", Language::glsl,
                [](const auto& code) { return "#version 300 es\n" + code; }),
        glRoute(
            "vulkan", Language::glsl,
            [](const auto& code) { return throughSpirv("#version 450\n" + code, {}); }, missing),
        glRoute(
            "hlsl", Language::hlsl,
            [](const auto& code) {
                return throughSpirv(code, {"-D", "-e", "main"});
            },
            missing)};
}

INSTANTIATE_TEST_SUITE_P(Gl, ExportedShader, testing::ValuesIn(glRoutes()),
                         ExportedShader::nameOfRoute);

}  // namespace
}  // namespace hdrlab::test
