// What the file browser lists and picks. No ImGui.
#pragma once

#include <optional>

#include "renderer/support/folder.hpp"
#include "ui/browser/open_as.hpp"

namespace hdrlab::ui {

struct Place {
    std::string name;
    std::filesystem::path folder;
};

// Home and its usual folders, the folder that the program was started in, and the drives.
std::vector<Place> places();

class FilePicker {
public:
    // Lists `folder` afresh, with the row of this name selected if there is one.
    void goTo(const std::filesystem::path& folder, const std::string& selectedName = "");
    // A part of a name narrows the list. A path lists its folder, narrowed by what follows that.
    void type(std::string text);
    // Empty takes each file by its extension.
    void setUse(std::optional<OpenAs> use);
    void select(int row);

    // Goes into the selected or typed folder, or returns the selected or typed file.
    std::optional<FileToOpen> accept();

    const std::filesystem::path& folder() const { return listed_; }
    const std::string& typed() const { return typed_; }
    std::optional<OpenAs> use() const { return use_; }
    // The first is "..", unless this is the top or a name is typed.
    const std::vector<FolderEntry>& rows() const { return rows_; }
    int selected() const { return selected_; }  // -1 for none.
    const std::string& error() const { return error_; }

private:
    std::filesystem::path typedPath() const;
    void list(const std::filesystem::path& folder);
    void narrow(const std::string& selectedName = "");

    std::filesystem::path start_;  // Where a typed path starts.
    std::filesystem::path listed_;
    std::vector<FolderEntry> entries_;
    std::vector<FolderEntry> rows_;
    std::string typed_;
    std::optional<OpenAs> use_;
    int selected_ = -1;
    std::string listingError_;
    std::string error_;
};

}  // namespace hdrlab::ui
