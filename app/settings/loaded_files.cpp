#include "app/settings/loaded_files.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "app/settings/frame_plan.hpp"
#include "renderer/image/cube.hpp"
#include "renderer/image/lut_image.hpp"
#include "renderer/output/gl/texture.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/embedded.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

std::shared_ptr<const Picture> open(const std::string& path, ReadOptions options,
                                    std::atomic<float>* progress) {
    if (path.empty()) return nullptr;
    options.progress = progress;
    options.keepsGainMap = true;
    return std::make_shared<const Picture>(
        path == kSampleImage ? decodeImage(asBytes(embeddedFile("assets/sample.jpg")), options)
                             : readImage(path, options));
}

// With its layout in words, if it is an image.
std::pair<std::shared_ptr<const Lut>, std::string> openLut(const std::string& name,
                                                           const LutImageOptions& options) {
    if (name.empty()) return {};
    if (isShippedLook(name))
        return {
            std::make_shared<const Lut>(parseCube(embeddedFile("assets/looks/" + name + ".cube"))),
            ""};
    const bool isImage = looksLikeImage(name);
    const Bytes bytes = readFile(name, isImage ? kMaxImageBytes : kMaxLutBytes);
    try {
        auto [lut, layout] = isImage ? lutFromImageFile(bytes, options)
                                     : ImageLut{parseCube(decodeText(asText(bytes)))};
        return {std::make_shared<const Lut>(std::move(lut)), std::move(layout)};
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

LutImageOptions lutOptionsOf(const Look& look) {
    return {look.lutLayout, look.lutGreen, look.lutIndex};
}

FileStamps stampsOf(const FilePaths& paths, const FileStamps& known) {
    FileStamps stamps;
    const auto add = [&](const std::string& path, bool isBuiltIn) {
        if (path.empty() || isBuiltIn) return;
        stamps[path] = known.contains(path) ? known.at(path) : stampOf(path);
    };
    for (const std::string& path : {paths.image, paths.versusImage})
        add(path, path == kSampleImage);
    for (const std::string& path : {paths.lut, paths.versusLut}) add(path, isShippedLook(path));
    return stamps;
}

}  // namespace

ReadOptions readOptionsOf(const Settings& settings) {
    return {settings.inputTransfer, settings.inputPrimaries, settings.layer, settings.inputNits};
}

FilePaths filePathsOf(const Settings& settings) {
    FilePaths paths{.image = settings.image,
                    .versusImage = settings.versusImage,
                    .lut = settings.lut,
                    .lutOptions = lutOptionsOf(settings)};
    if (!paths.image.empty()) paths.read = readOptionsOf(settings);
    if (settings.split == Split::off) return paths;

    const Settings other = versusSettings(settings);
    paths.versusLut = other.lut;
    paths.versusLutOptions = lutOptionsOf(other);
    // Side B may be the same file, read in another way.
    if (paths.versusImage.empty() && readOptionsOf(other) != paths.read)
        paths.versusImage = paths.image;
    if (!paths.versusImage.empty()) paths.versusRead = readOptionsOf(other);
    return paths;
}

LoadedFiles loadFiles(const FilePaths& paths, const LoadedFiles& previous,
                      std::atomic<float>* progress) {
    LoadedFiles files = previous;
    files.paths = paths;
    files.stamps = stampsOf(paths, previous.stamps);
    if (paths.image != previous.paths.image || paths.read != previous.paths.read) {
        files.picture = open(paths.image, paths.read, progress);
    }
    if (paths.versusImage != previous.paths.versusImage ||
        paths.versusRead != previous.paths.versusRead)
        files.versusPicture = open(paths.versusImage, paths.versusRead, progress);
    const auto lutOfA = [](const FilePaths& p) { return std::tie(p.lut, p.lutOptions); };
    const auto lutOfB = [](const FilePaths& p) {
        return std::tie(p.versusLut, p.versusLutOptions);
    };
    if (lutOfA(paths) != lutOfA(previous.paths))
        std::tie(files.lut, files.lutLayout) = openLut(paths.lut, paths.lutOptions);
    if (lutOfB(paths) != lutOfB(previous.paths)) {
        std::tie(files.versusLut, files.versusLutLayout) =
            lutOfB(paths) == lutOfA(paths) ? std::pair(files.lut, files.lutLayout)
                                           : openLut(paths.versusLut, paths.versusLutOptions);
    }
    return files;
}

LoadedFiles without(LoadedFiles files, const std::string& path) {
    for (const auto slot :
         {&FilePaths::image, &FilePaths::versusImage, &FilePaths::lut, &FilePaths::versusLut}) {
        if (files.paths.*slot == path) (files.paths.*slot).clear();
    }
    files.stamps.erase(path);
    return files;
}

void requireFit(glm::ivec2 size, const char* what) {
    if (std::max(size.x, size.y) > gl::maxSide()) {
        throw InputError(fmt::format("{}: {}x{} is more than this GL's limit of {} pixels a side",
                                     what, size.x, size.y, gl::maxSide()));
    }
}

void requireFit(const LoadedFiles& files) {
    if (files.picture) requireFit(files.picture->image.pixels.size(), files.paths.image.c_str());
    if (files.versusPicture)
        requireFit(files.versusPicture->image.pixels.size(), files.paths.versusImage.c_str());
}

std::vector<std::string> notesOf(const LoadedFiles& files, LutSpace lutSpace,
                                 const LoadedFiles& previous) {
    std::vector<std::string> notes;
    const auto note = [&](const std::string& path, const auto& picture, const auto& before) {
        if (!picture || picture == before || path == kSampleImage) return;
        for (const std::string& text : picture->image.notes())
            notes.push_back(fmt::format("{}: {}", path, text));
    };
    note(files.paths.image, files.picture, previous.picture);
    note(files.paths.versusImage, files.versusPicture, previous.versusPicture);
    const auto noteLayout = [&](const std::string& path, const std::string& layout) {
        if (layout.empty()) return;
        notes.push_back(
            fmt::format("{}: taken as {}; --lut-layout, --lut-green and --lut-index override that",
                        path, layout));
    };
    if (files.lut != previous.lut) noteLayout(files.paths.lut, files.lutLayout);
    if (files.versusLut != previous.versusLut && files.versusLut != files.lut)
        noteLayout(files.paths.versusLut, files.versusLutLayout);
    if (files.lut != previous.lut && !files.lutLayout.empty() && lutSpace == LutSpace::logC)
        notes.push_back(
            files.paths.lut +
            ": it is looked up in LogC, but most LUT images are made for --lut-space srgb");
    return notes;
}

}  // namespace hdrlab
