// Ownership of one GL object.
#pragma once

#include <utility>

#include "renderer/output/gl/api.hpp"

namespace hdrlab::gl {

enum class Kind {
    texture,
    framebuffer,
    renderbuffer,
    buffer,
    vertexArray,
    query,
    sampler,
    program,
    shader
};

// Whether a context of OpenGL 3.3 or later is current.
bool hasContext();
// Throws DisplayError if none is.
void requireContext();

// Handles that end in its scope delete nothing. It is for those of a context that is not current,
// whose names would mean other objects in this one.
struct Abandon {
    Abandon();
    Abandon(const Abandon&) = delete;
    Abandon& operator=(const Abandon&) = delete;
    ~Abandon();
};

void destroy(Kind kind, GLuint name);
GLuint create(Kind kind);

template <Kind kind>
class Handle {
public:
    Handle() : name_(create(kind)) {}
    explicit Handle(GLuint adopted) : name_(adopted) {}
    Handle(Handle&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    Handle& operator=(Handle&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    ~Handle() {
        if (name_ != 0) destroy(kind, name_);
    }

    GLuint name() const { return name_; }

private:
    GLuint name_;
};

}  // namespace hdrlab::gl
