// Saving screenshots and exports without holding the window up.
#pragma once

#include <list>

#include "app/cli/output_file.hpp"
#include "renderer/support/background.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class FileSaver {
public:
    // `onDone` is called on another thread.
    explicit FileSaver(std::function<void()> onDone) : onDone_(std::move(onDone)) {}

    // Calls `encode` on another thread, and saves its result as writeUnderNewName() does.
    void save(const std::filesystem::path& stem, std::function<std::vector<NewFile>()> encode);

    // Reports those that are finished. True if there were any.
    bool update(ui::Notices& notices);

private:
    std::function<void()> onDone_;
    std::list<Background<std::string>> jobs_;
};

}  // namespace hdrlab
