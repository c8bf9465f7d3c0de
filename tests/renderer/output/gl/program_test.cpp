// Shader programs and their uniforms.
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using ProgramTest = GpuTest;

TEST_F(ProgramTest, AUniformThatTheShaderLacksIsAnErrorAndAnUnusedOneIsNot) {
    const gl::Program program(shaderFile, gl::kFullScreenVertex, "passes/blur.frag",
                              {{"kHighlightsOnly", 0}});
    program.use();
    EXPECT_NO_THROW(program.set("uThreshold", 1.0f));
    EXPECT_THROW(program.set("uTreshold", 1.0f), std::logic_error);
    EXPECT_THROW(program.set("kHighlightsOnly", 1), std::logic_error) << "it is a constant now";
    EXPECT_THROW(gl::Program(shaderFile, gl::kFullScreenVertex, "passes/blur.frag", {{"kNo", 0}}),
                 std::logic_error);
}

}  // namespace
}  // namespace hdrlab::test
