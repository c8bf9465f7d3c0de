// A file in the user's configuration folder. Trouble with it never stops the program, and never
// costs the user what the file held.
#pragma once

#include <filesystem>
#include <functional>

#include "ui/notices.hpp"

namespace hdrlab {

class ConfigFile {
public:
    // In configFolder().
    explicit ConfigFile(std::string_view name);

    // Passes the text to `parse`, if there is a file. If that throws InputError, the file is kept
    // under another name. If it is from a newer version or cannot be read just now, it is left
    // alone, and not written until a later read() works.
    void read(const std::function<void(std::string_view)>& parse, ui::Notices& notices);
    void write(std::string_view text, ui::Notices& notices);
    // False if the last read() or write() gave up with a warning.
    bool isWritable() const { return writable_; }

private:
    void keepAside(std::string_view cause, ui::Notices& notices);

    std::filesystem::path path_;
    bool writable_ = true;
};

}  // namespace hdrlab
