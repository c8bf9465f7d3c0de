// Keeps the open picture in step with the settings, reading files off the main thread.
#pragma once

#include <future>
#include <thread>

#include "renderer/source_stage.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class PictureLoader {
public:
    // `settings` are those of the picture that is shown now. `onDone` is called on the other
    // thread.
    PictureLoader(const Settings& settings, std::function<void()> onDone);

    // Starts a read if the settings ask for another picture, and shows one that has arrived. If it
    // could not be read, the settings go back to the picture that stays. True if anything changed.
    bool update(Settings& settings, SourceStage& source, ui::Notices& notices);

    // "Reading x.exr…", or empty.
    std::string activity() const;

private:
    struct Request {
        std::string path;
        ReadOptions options;
        bool operator==(const Request&) const = default;
    };

    static Request requestOf(const Settings& settings);
    void start(const Settings& settings);
    void finish(Settings& settings, SourceStage& source, ui::Notices& notices);

    std::function<void()> onDone_;
    Request shown_;
    Request reading_;
    std::future<std::shared_ptr<const Picture>> result_;
    std::jthread thread_;
};

}  // namespace hdrlab
