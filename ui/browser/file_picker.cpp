#include "ui/browser/file_picker.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/image/read.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab::ui {
namespace {

namespace fs = std::filesystem;

// Without dots or a last slash, so that its parent is the folder above it.
fs::path plainFolder(const fs::path& folder) {
    // The full path has lost its dots on Windows, where MinGW would spoil \\server\share.
    const fs::path plain = kIsWindows ? fullPath(folder) : fullPath(folder).lexically_normal();
    return plain.has_filename() ? plain : plain.parent_path();
}

bool suits(const std::string& name, std::optional<OpenAs> use) {
    const OpenAs usual = usualUseOf(name);
    return usual == OpenAs::image ? isNamedLikeReadableImage(name) : use.value_or(usual) == usual;
}

}  // namespace

std::vector<Place> places() {
    std::vector<Place> found;
    std::error_code absent;
    if (const fs::path home = homeFolder(); !home.empty()) {
        found.push_back({"Home", home});
        for (const char* name : {"Desktop", "Documents", "Downloads", "Pictures"}) {
            if (fs::is_directory(home / name, absent)) found.push_back({name, home / name});
        }
    }
    if (const fs::path current = fs::current_path(absent); !current.empty())
        found.push_back({"Working folder", current});
    for (const fs::path& drive : drives())
        found.push_back({(drive.has_filename() ? drive.filename() : drive).string(), drive});
    return found;
}

fs::path FilePicker::typedPath() const {
    const std::string text = pathFromTyped(typed_);
    // MinGW would put a share on the present drive.
    return kIsWindows && text.starts_with("\\\\") ? fs::path(text) : start_ / text;
}

void FilePicker::list(const fs::path& folder) {
    listed_ = folder;
    entries_.clear();
    listingError_.clear();
    try {
        entries_ = listFolder(folder);
    } catch (const InputError& error) {
        listingError_ = error.what();
    }
}

void FilePicker::narrow(const std::string& selectedName) {
    const std::string name = typedPath().filename().string();
    const std::string part = lowerCase(name);
    rows_.clear();
    if (part.empty() && listed_.has_relative_path()) rows_.push_back({"..", true});
    const size_t first = rows_.size();
    for (const FolderEntry& entry : entries_) {
        // A name that is typed in full is taken, whatever it is like.
        const bool isListed = (!entry.isHidden || part.starts_with('.')) &&
                              (entry.isFolder || suits(entry.name, use_)) &&
                              lowerCase(entry.name).find(part) != std::string::npos;
        if (isListed || entry.name == name) rows_.push_back(entry);
    }
    const auto wanted =
        std::ranges::find(rows_, part.empty() ? selectedName : name, &FolderEntry::name);
    // With a typed folder and no name, Enter must go into that folder.
    const bool namesFolder = !typed_.empty() && (part.empty() || part == "." || part == "..");
    selected_ = namesFolder || rows_.size() == first ? -1 : static_cast<int>(first);
    if (wanted != rows_.end()) selected_ = static_cast<int>(wanted - rows_.begin());
    error_ = listingError_;
}

void FilePicker::goTo(const fs::path& folder, const std::string& selectedName) {
    start_ = plainFolder(folder);
    typed_.clear();
    list(start_);
    narrow(selectedName);
}

void FilePicker::type(std::string text) {
    typed_ = std::move(text);
    const fs::path folder = plainFolder(typedPath().parent_path());
    if (folder != listed_) list(folder);
    narrow();
}

void FilePicker::setUse(std::optional<OpenAs> use) {
    use_ = use;
    narrow(selected_ < 0 ? "" : std::string(rows_[static_cast<size_t>(selected_)].name));
}

void FilePicker::select(int row) {
    if (!rows_.empty()) selected_ = std::clamp(row, 0, static_cast<int>(rows_.size()) - 1);
}

std::optional<FileToOpen> FilePicker::accept() {
    if (selected_ < 0 && typed_.empty()) return std::nullopt;
    const fs::path path =
        selected_ < 0 ? typedPath() : listed_ / rows_[static_cast<size_t>(selected_)].name;
    std::error_code cause;
    const fs::file_status status = fs::status(path, cause);
    if (cause) {
        error_ = fmt::format("{}: cannot open: {}", path.string(), cause.message());
    } else if (fs::is_directory(status)) {
        goTo(path, path.filename() == ".." ? listed_.filename().string() : "");
    } else {
        return FileToOpen{path.string(), use_.value_or(usualUseOf(path))};
    }
    return std::nullopt;
}

}  // namespace hdrlab::ui
