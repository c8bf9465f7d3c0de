// For the project's own window tests: with HDRLAB_TRACE set to a path, each frame adds a line of
// JSON to that file. It is not part of the public interface.
#pragma once

#include <fstream>

#include "ui/model.hpp"

namespace hdrlab {

class Trace {
public:
    Trace();

    // A test presses F9, which does nothing else, to learn when its earlier input has been handled.
    void noteFence() { ++fences_; }

    // Call once the frame is presented. `idle` says that no more are due.
    void addFrame(const ui::Model& model, const Backbuffer& surface, bool idle);

private:
    std::ofstream file_;
    int frame_ = 0;
    int fences_ = 0;
    int glErrors_ = 0;
};

}  // namespace hdrlab
