#include "app/window/screenshots.hpp"

#include <mutex>

#include <fmt/core.h>

#include "renderer/image/write.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;

std::string saveBoth(const fs::path& stem, const Signal& backbuffer, const Signal& sdrCopy) {
    const Bytes main = encodeSignal(backbuffer);
    const Bytes copy = encodeSignal(sdrCopy);
    // Two shots of the same second must not each take half of one pair of names.
    static std::mutex naming;
    const std::scoped_lock lock(naming);
    for (int attempt = 1;; ++attempt) {
        const std::string name = stem.string() + (attempt == 1 ? "" : fmt::format("-{}", attempt));
        std::string mainPath = name + std::string(extensionFor(backbuffer.mode));
        std::error_code absent;
        if (!fs::exists(name + "-sdr.png", absent) && writeNewFile(mainPath, main) &&
            writeNewFile(name + "-sdr.png", copy)) {
            return mainPath;
        }
    }
}

}  // namespace

Screenshots::Screenshots(std::string folder, std::function<void()> onDone)
    : folder_(std::move(folder)), onDone_(std::move(onDone)) {}

void Screenshots::save(Signal backbuffer, Signal sdrCopy) {
    const std::string name = "hdrlab-" + timeStamp();
    jobs_.emplace_back(
        [stem = fullPath(folder_ == "." ? fs::path(name) : fs::path(folder_) / name),
         backbuffer = std::move(backbuffer),
         sdrCopy = std::move(sdrCopy)] { return saveBoth(stem, backbuffer, sdrCopy); },
        onDone_);
}

bool Screenshots::update(ui::Notices& notices) {
    return jobs_.remove_if([&](Background<std::string>& job) {
        if (!job.isDone()) return false;
        try {
            notices.inform(fmt::format("Saved {}, and an SDR copy beside it.", job.take()));
        } catch (const std::exception& error) {
            notices.warn(error.what());
        }
        return true;
    }) > 0;
}

}  // namespace hdrlab
