#include "app/window/file_loader.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "app/state/edit_rules.hpp"
#include "app/window/neighbours.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/terminal.hpp"

namespace hdrlab {
namespace {

void announce(std::string note, ui::Notices& notices) {
    printNote(note);
    notices.inform(std::move(note));
}

// An error about a file starts with its path.
bool isAbout(std::string_view error, const std::string& path) {
    return error.starts_with(path + ":");
}

// The user may have made other edits while the image was being read.
void amendStep(LayeredSettings& state, const Overrides& changes) {
    state.amend(changes, &rowOf(&Settings::image));
}

glm::ivec2 imageSizeOf(const LoadedFiles& files) {
    return files.picture ? files.picture->image.pixels.size() : glm::ivec2(0);
}

}  // namespace

FileLoader::FileLoader(LoadedFiles files, Settings settings, std::function<void()> onDone)
    : files_(std::move(files)),
      working_(std::move(settings)),
      onDone_(std::move(onDone)),
      watch_(onDone_) {}

void FileLoader::stepImage(LayeredSettings& state, bool backward, ui::Notices& notices) {
    const Settings& settings = state.get();
    if (settings.image.empty() || settings.image == kSampleImage)
        return notices.inform("Open an image with Ctrl+O first, to go through its folder.");
    try {
        // A step that is still under way may have given the layer up.
        const bool isStepping = !step_.images.empty() && step_.images.front() == settings.image;
        step_ = {neighboursOf(settings.image, backward), isStepping ? step_.layer : settings.layer};
    } catch (const InputError& error) {
        return notices.warn(error.what());
    }
    if (step_.images.empty()) return notices.inform("There is no other image in this folder.");
    state.edit({{&Settings::image, step_.images.front()}, {&Settings::layer, step_.layer}});
}

void FileLoader::stepOn(LayeredSettings& state, const std::string& failure, ui::Notices& notices) {
    // It may only lack the layer.
    if (!state.get().layer.empty()) return amendStep(state, {{&Settings::layer, ""}});
    announce("Skipped " + failure, notices);
    step_.images.pop_front();
    if (step_.images.empty()) return goBack(state, failure);
    amendStep(state, {{&Settings::image, step_.images.front()}, {&Settings::layer, step_.layer}});
}

// Takes back the changes to the file that could not be read, and the zoom, pan, LUT space or
// wipe that came with it. If `failure` names no file, any of them may be the one.
void FileLoader::goBack(LayeredSettings& state, std::string_view failure) const {
    const bool image = isAbout(failure, reading_.image);
    const bool lut = isAbout(failure, reading_.lut);
    const bool sideB =
        isAbout(failure, reading_.versusImage) || (!lut && isAbout(failure, reading_.versusLut));
    const bool any = !image && !lut && !sideB;
    Overrides instead;
    for (const Override& back : changesBetween(state.get(), working_)) {
        const Setting& row = *back.row;
        const bool isImages = row.field.group == Group::image || fittedImage().has(row);
        const bool isLuts = &row == &rowOf(&Settings::lut) || &row == &rowOf(&Settings::lutSpace) ||
                            lutAsDetected().has(row);
        if ((isImages && (image || any)) || (isLuts && (lut || any)) ||
            (row.section == Section::compare && (sideB || any)))
            instead.set(back);
    }
    state.refuse(instead);
}

void FileLoader::finish(Background<LoadedFiles>& job, LayeredSettings& state,
                        ui::Notices& notices) {
    const Settings& settings = state.get();
    const bool isStep = !step_.images.empty() && step_.images.front() == settings.image;
    try {
        LoadedFiles arrived = job.take();
        requireFit(arrived);
        // What was said of a file goes when the file does.
        for (const std::string& note : notesOf(files_, settings.lutSpace, arrived))
            notices.withdraw(note);
        for (std::string& note : notesOf(arrived, settings.lutSpace, files_))
            announce(std::move(note), notices);
        for (const auto& [path, stamp] : arrived.stamps) {
            if (!files_.stamps.contains(path) && isAbout(failure_, path))
                notices.withdraw(failure_);
        }
        if (arrived.lut && arrived.lut != files_.lut && !isShippedLook(settings.lut))
            notices.inform(fmt::format("Loaded {} as the LUT.", settings.lut));
        if (isStep && imageSizeOf(arrived) != imageSizeOf(files_)) amendStep(state, fittedImage());
        files_ = std::move(arrived);
    } catch (const std::exception& error) {
        // The fault may be another file's, which no other image would mend.
        if (isStep && isAbout(error.what(), settings.image))
            return stepOn(state, error.what(), notices);
        failure_ = fmt::format("{}. What was open before stays.", error.what());
        notices.warn(failure_);
        goBack(state, failure_);
    }
}

void FileLoader::finishReload(Background<LoadedFiles>& job, const Reload& reload,
                              const Settings& settings, ui::Notices& notices) {
    // What was read may be half of one version and half of the next.
    if (stampOf(reload.path) != reload.stamp) return;
    std::string& complaint = complaints_[reload.path];
    notices.withdraw(complaint);
    try {
        LoadedFiles arrived = job.take();
        requireFit(arrived);
        const std::vector<std::string> said = notesOf(files_, settings.lutSpace);
        for (std::string& note : notesOf(arrived, settings.lutSpace, files_)) {
            if (std::ranges::count(said, note) == 0) announce(std::move(note), notices);
        }
        files_ = std::move(arrived);
        notices.inform(fmt::format("Read {} again.", reload.path));
    } catch (const FileInUse& error) {
        // The end of the lock may not change the stamp. With the old one it is tried again.
        complaint = fmt::format("{}. Waiting for it…", error.what());
        return notices.inform(complaint);
    } catch (const std::exception& error) {
        complaint = fmt::format("{}. Its last good version stays.", error.what());
        notices.warn(complaint);
    }
    files_.stamps[reload.path] = reload.stamp;
}

bool FileLoader::update(LayeredSettings& state, ui::Notices& notices) {
    const Settings& settings = state.get();
    const bool arrived = job_ && job_->isDone();
    if (job_ && !arrived) return false;
    if (job_ && reload_) {
        finishReload(*job_, *reload_, settings, notices);
    } else if (job_ && reading_ == filePathsOf(settings)) {
        // Otherwise the user has moved on to another file meanwhile.
        finish(*job_, state, notices);
    }
    job_.reset();
    reload_.reset();

    progress_ = 0;
    reading_ = filePathsOf(settings);
    if (reading_ == files_.paths) {
        working_ = settings;
        step_ = {};
        const std::optional<std::string> path = watch_.changed(files_.stamps);
        if (!path) return arrived;
        reload_ = {*path, stampOf(*path)};
    }
    job_.emplace([paths = reading_, previous = reload_ ? without(files_, reload_->path) : files_,
                  progress = &progress_] { return loadFiles(paths, previous, progress); },
                 onDone_);
    return true;
}

std::string FileLoader::activity() const {
    return job_ ? fmt::format("Reading… {:.0f}%", 100 * progress_) : "";
}

}  // namespace hdrlab
