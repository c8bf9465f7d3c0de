#include "app/picture_loader.hpp"

#include <fmt/core.h>

#include "renderer/error.hpp"

namespace hdrlab {

PictureLoader::PictureLoader(const Settings& settings, std::function<void()> onDone)
    : onDone_(std::move(onDone)), shown_(requestOf(settings)) {}

PictureLoader::Request PictureLoader::requestOf(const Settings& settings) {
    if (settings.image.empty()) return {};
    return {settings.image, readOptionsOf(settings)};
}

void PictureLoader::start(const Settings& settings) {
    reading_ = requestOf(settings);
    std::packaged_task task([settings] { return openPicture(settings); });
    result_ = task.get_future();
    thread_ = std::jthread([task = std::move(task), onDone = onDone_]() mutable {
        task();
        onDone();
    });
}

void PictureLoader::finish(Settings& settings, SourceStage& source, ui::Notices& notices) {
    try {
        source.show(result_.get(), reading_.path);
    } catch (const std::exception& error) {
        notices.warn(error.what());
        settings.image = shown_.path;
        if (!shown_.path.empty()) {
            settings.inputTransfer = shown_.options.transfer;
            settings.inputPrimaries = shown_.options.primaries;
        }
        return;
    }
    if (reading_.path != shown_.path) {
        settings.zoom.reset();
        settings.panXPixels = settings.panYPixels = 0;
    }
    shown_ = reading_;
    const Picture* picture = source.picture();
    if (picture != nullptr && !picture->image.assumption.empty()) {
        notices.inform(fmt::format("{}: {}", shown_.path, picture->image.assumption));
    }
}

bool PictureLoader::update(Settings& settings, SourceStage& source, ui::Notices& notices) {
    bool changed = false;
    if (result_.valid()) {
        if (result_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return false;
        if (reading_ == requestOf(settings)) finish(settings, source, notices);
        result_ = {};
        changed = true;
    }
    if (requestOf(settings) == shown_) return changed;
    start(settings);
    return true;
}

std::string PictureLoader::activity() const {
    return result_.valid() && !reading_.path.empty() ? fmt::format("Reading {}…", reading_.path)
                                                     : "";
}

}  // namespace hdrlab
