// A shape on the GPU, for shaders/scene/mesh.vert.
#pragma once

#include "renderer/output/gl/handle.hpp"
#include "renderer/source/scene/shapes.hpp"

namespace hdrlab {

class Mesh {
public:
    explicit Mesh(const Shape& shape);
    void draw() const;
    // Of the smallest ball around its origin that holds it.
    float radius() const { return radius_; }

private:
    gl::Handle<gl::Kind::vertexArray> layout_;
    gl::Handle<gl::Kind::buffer> vertices_;
    gl::Handle<gl::Kind::buffer> indices_;
    GLsizei indexCount_;
    float radius_ = 0;
};

}  // namespace hdrlab
