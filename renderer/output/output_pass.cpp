#include <hdrlab/output_pass.hpp>

#include <algorithm>
#include <list>

#include "renderer/output/output_program.hpp"

namespace hdrlab {

// One program for each context that it has drawn in.
struct OutputPass::State {
    State() = default;
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        programs.remove_if([](const OutputProgram& each) { return each.isInCurrentContext(); });
        const gl::Abandon theRest;
        programs.clear();
    }

    OutputProgram& current() {
        gl::requireContext();
        const auto found = std::ranges::find_if(programs, &OutputProgram::isInCurrentContext);
        return found != programs.end() ? *found : programs.emplace_back();
    }

    std::list<OutputProgram> programs;
};

OutputPass::OutputPass() = default;
OutputPass::OutputPass(OutputPass&&) noexcept = default;
OutputPass& OutputPass::operator=(OutputPass&&) noexcept = default;
OutputPass::~OutputPass() = default;

void OutputPass::draw(unsigned source, const OutputOptions& options, const Backbuffer& backbuffer) {
    if (!state_) state_ = std::make_unique<State>();
    state_->current().draw(source, options, backbuffer);
}

void OutputPass::prepare(unsigned source, const OutputOptions& options,
                         const Backbuffer& backbuffer) {
    if (!state_) state_ = std::make_unique<State>();
    state_->current().prepare(source, options, backbuffer);
}

}  // namespace hdrlab
