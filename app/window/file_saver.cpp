#include "app/window/file_saver.hpp"

#include <mutex>

#include "renderer/support/text.hpp"

namespace hdrlab {

void FileSaver::save(const std::filesystem::path& stem,
                     std::function<std::vector<NewFile>()> encode) {
    jobs_.emplace_back(
        [stem = fullPath(stem), encode = std::move(encode)] {
            const std::vector<NewFile> files = encode();
            // Two shots of the same second must not each take half of one pair of names.
            static std::mutex naming;
            const std::scoped_lock lock(naming);
            std::vector<std::string> names = writeUnderNewName(stem.string(), files);
            for (std::string& name : std::span(names).subspan(1))
                name = std::filesystem::path(name).filename().string();
            return listOf(names);
        },
        onDone_);
}

bool FileSaver::update(ui::Notices& notices) {
    return jobs_.remove_if([&](Background<std::string>& job) {
        if (!job.isDone()) return false;
        try {
            notices.inform("Saved " + job.take() + ".");
        } catch (const std::exception& error) {
            notices.warn(error.what());
        }
        return true;
    }) > 0;
}

}  // namespace hdrlab
