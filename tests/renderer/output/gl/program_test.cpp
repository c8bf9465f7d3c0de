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

}  // namespace
}  // namespace hdrlab::test
