// The Open dialog. It is drawn in ImGui, so it is the same on every desktop.
#pragma once

#include "ui/browser/file_picker.hpp"
#include "ui/model.hpp"

namespace hdrlab::ui {

class Browser {
public:
    // Letters and Enter go to its text field, which always has the keyboard.
    enum class Key { up, down, pageUp, pageDown, tab, escape };

    // It starts at `image` if that is a file, and otherwise where it was last.
    void open(const std::string& image);
    bool isOpen() const { return isOpen_; }
    void press(Key key);
    void draw(const Model& model);

private:
    void placeList(const Model& model, float height);
    bool fileList(const Model& model, float height);
    void useButtons(const Model& model);
    bool nameField(float width);

    FilePicker picker_;
    std::vector<Place> places_;
    bool isOpen_ = false;
    bool showsSelection_ = false;  // Whether the list has still to scroll to it.
    int clickedRow_ = -1;
    int rowsInView_ = 1;
};

}  // namespace hdrlab::ui
