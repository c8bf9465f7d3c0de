// Shader programs and their uniforms.
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using ProgramTest = GpuTest;

std::string_view withOwnShader(std::string_view path) {
    if (path != "own.frag") return shaderFile(path);
    return R"(
uniform bool kLit;
uniform float uLevel;
out vec4 color;
void main() { color = vec4(kLit ? uLevel : 0.0); }
)";
}

TEST_F(ProgramTest, AUniformThatTheShaderLacksIsAnErrorAndAnUnusedOneIsNot) {
    const gl::Program program(withOwnShader, gl::kFullScreenVertex, "own.frag", {{"kLit", false}});
    program.use();
    EXPECT_NO_THROW(program.set("uLevel", 1.0f));
    EXPECT_THROW(program.set("uLevle", 1.0f), std::logic_error);
    EXPECT_THROW(program.set("kLit", 1), std::logic_error) << "it is a constant now";
    EXPECT_THROW(gl::Program(withOwnShader, gl::kFullScreenVertex, "own.frag", {{"kNo", 0}}),
                 std::logic_error);
}

TEST(VariantCache, CompilesOnlyForANewKeyAndDropsTheLeastRecentlyUsed) {
    gl::VariantCache<gl::Constants, int> cache;
    int compiles = 0;
    const auto get = [&](const gl::Value& value) {
        return cache.get({{"kValue", value}}, [&] { return ++compiles; });
    };
    EXPECT_EQ(get(1), 1);
    EXPECT_EQ(get(true), 2) << "the type is part of the key";
    for (int other = 2; other < 100; ++other) {
        get(other);
        ASSERT_EQ(get(1), 1);
    }
    EXPECT_EQ(get(true), 101);
}

TEST(ShaderSource, ReachesTheDriverAsAsciiAlone) {
    const gl::ShaderFiles files = [](std::string_view) -> std::string_view {
        return "// ΔE, 4×4\nvoid main() {}\n";
    };
    EXPECT_EQ(gl::assembleShader(files, "any.frag", {}),
              "#version 330 core\n// E, 44\nvoid main() {}\n");
}

}  // namespace
}  // namespace hdrlab::test
