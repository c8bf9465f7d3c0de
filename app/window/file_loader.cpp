#include "app/window/file_loader.hpp"

#include <fmt/core.h>

namespace hdrlab {

InputLoader::InputLoader(Inputs inputs, Settings settings, std::function<void()> onDone)
    : inputs_(std::move(inputs)), working_(std::move(settings)), onDone_(std::move(onDone)) {}

void InputLoader::finish(Background<Inputs>& job, Settings& settings, ui::Notices& notices) {
    try {
        Inputs arrived = job.take();
        requireFit(arrived);
        for (std::string& note : assumptionsOf(arrived, inputs_)) notices.inform(std::move(note));
        inputs_ = std::move(arrived);
    } catch (const std::exception& error) {
        notices.warn(error.what());
        for (const auto field :
             {&Settings::image, &Settings::versusImage, &Settings::versus, &Settings::lut}) {
            settings.*field = working_.*field;
        }
        settings.inputTransfer = working_.inputTransfer;
        settings.inputPrimaries = working_.inputPrimaries;
        settings.zoom = working_.zoom;
        settings.panXPixels = working_.panXPixels;
        settings.panYPixels = working_.panYPixels;
    }
}

bool InputLoader::update(Settings& settings, ui::Notices& notices) {
    const bool arrived = job_ && job_->isDone();
    if (job_ && !arrived) return false;
    // The user may have moved on to another file meanwhile.
    if (job_ && reading_ == inputPathsOf(settings)) finish(*job_, settings, notices);
    job_.reset();

    if (inputPathsOf(settings) == inputs_.paths) {
        working_ = settings;
        return arrived;
    }
    reading_ = inputPathsOf(settings);
    progress_ = 0;
    job_.emplace([paths = reading_, previous = inputs_,
                  progress = &progress_] { return loadInputs(paths, previous, progress); },
                 onDone_);
    return true;
}

std::string InputLoader::activity() const {
    return job_ ? fmt::format("Reading… {:.0f}%", 100 * progress_) : "";
}

}  // namespace hdrlab
