#include "renderer/output/gl/es_dialect.hpp"

#include "renderer/output/gl/api.hpp"

namespace hdrlab::gl {
namespace {

// ES has neither of the two words. Only full-screen passes use the first, and they have no
// perspective. GeometryBuffer resolves its samples, so nothing reads the second.
constexpr const char* kPreamble = R"(
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp samplerCube;
#define noperspective
#define sampler2DMS sampler2D
)";

void replace(std::string& text, std::string_view part, const std::string& with) {
    text.replace(text.find(part), part.size(), with);
}

}  // namespace

void respellForEs(std::string& vertex, std::string& fragment) {
    constexpr std::string_view kVersion = "#version 330 core";
    constexpr std::string_view kClipDistance = "gl_ClipDistance[0]";
    constexpr std::string_view kMain = "void main() {";
    std::string extension;
    if (vertex.find(kClipDistance) != std::string::npos) {
        if (epoxy_has_gl_extension("WEBGL_clip_cull_distance")) {
            extension = "\n#extension GL_ANGLE_clip_cull_distance : require";
        } else {
            // This is only the second choice, because discarding is slow on phones.
            replace(vertex, kClipDistance, "vClipDistance");
            replace(vertex, kMain, "out float vClipDistance;\nvoid main() {");
            replace(
                fragment, kMain,
                "in float vClipDistance;\nvoid main() {\n    if (vClipDistance < 0.0) discard;");
        }
    }
    replace(vertex, kVersion, "#version 300 es" + extension + kPreamble);
    replace(fragment, kVersion, std::string("#version 300 es") + kPreamble);
}

}  // namespace hdrlab::gl
