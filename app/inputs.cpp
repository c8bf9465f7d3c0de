#include "app/inputs.hpp"

#include <fmt/core.h>

#include "renderer/gl/texture.hpp"

namespace hdrlab {
namespace {

std::shared_ptr<const Picture> open(const std::string& path, ReadOptions options,
                                    std::atomic<float>* progress) {
    if (path.empty()) return nullptr;
    options.progress = progress;
    return std::make_shared<const Picture>(readImage(path, options));
}

}  // namespace

InputPaths inputPathsOf(const Settings& settings) {
    InputPaths paths{.image = settings.image, .versusImage = settings.versusImage};
    if (!paths.image.empty()) paths.read = {settings.inputTransfer, settings.inputPrimaries};
    return paths;
}

Inputs loadInputs(const InputPaths& paths, const Inputs& previous, std::atomic<float>* progress) {
    Inputs inputs = previous;
    inputs.paths = paths;
    if (paths.image != previous.paths.image || paths.read != previous.paths.read) {
        inputs.picture = open(paths.image, paths.read, progress);
    }
    if (paths.versusImage != previous.paths.versusImage)
        inputs.versusPicture = open(paths.versusImage, {}, progress);
    return inputs;
}

void requireFit(const Inputs& inputs) {
    if (inputs.picture)
        gl::requireFit(inputs.picture->image.pixels.size(), inputs.paths.image.c_str());
    if (inputs.versusPicture)
        gl::requireFit(inputs.versusPicture->image.pixels.size(), inputs.paths.versusImage.c_str());
}

std::vector<std::string> assumptionsOf(const Inputs& inputs, const Inputs& previous) {
    std::vector<std::string> notes;
    const auto note = [&](const std::string& path, const auto& picture, const auto& before) {
        if (picture && picture != before && !picture->image.assumption.empty()) {
            notes.push_back(fmt::format("{}: {}", path, picture->image.assumption));
        }
    };
    note(inputs.paths.image, inputs.picture, previous.picture);
    note(inputs.paths.versusImage, inputs.versusPicture, previous.versusPicture);
    return notes;
}

}  // namespace hdrlab
