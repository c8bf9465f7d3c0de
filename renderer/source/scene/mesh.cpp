#include "renderer/source/scene/mesh.hpp"

#include <algorithm>
#include <cstddef>

#include <glm/geometric.hpp>

namespace hdrlab {
namespace {

template <typename T>
void fill(GLenum binding, GLuint buffer, const std::vector<T>& values) {
    glBindBuffer(binding, buffer);
    glBufferData(binding, static_cast<GLsizeiptr>(values.size() * sizeof(T)), values.data(),
                 GL_STATIC_DRAW);
}

void addAttribute(GLuint location, size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, 3, GL_FLOAT, GL_FALSE, sizeof(Vertex),
                          reinterpret_cast<const void*>(offset));
}

}  // namespace

Mesh::Mesh(const Shape& shape) : indexCount_(static_cast<GLsizei>(shape.triangles.size())) {
    glBindVertexArray(layout_.name());
    fill(GL_ARRAY_BUFFER, vertices_.name(), shape.vertices);
    fill(GL_ELEMENT_ARRAY_BUFFER, indices_.name(), shape.triangles);
    addAttribute(0, offsetof(Vertex, position));
    addAttribute(1, offsetof(Vertex, normal));
    for (const Vertex& vertex : shape.vertices)
        radius_ = std::max(radius_, glm::length(vertex.position));
}

void Mesh::draw() const {
    glBindVertexArray(layout_.name());
    glDrawElements(GL_TRIANGLES, indexCount_, GL_UNSIGNED_SHORT, nullptr);
}

}  // namespace hdrlab
