#include "app/settings/loaded_files.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "app/settings/frame_plan.hpp"
#include "renderer/output/gl/texture.hpp"
#include "renderer/support/embedded.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

std::shared_ptr<const Picture> open(const std::string& path, ReadOptions options,
                                    std::atomic<float>* progress) {
    if (path.empty()) return nullptr;
    options.progress = progress;
    return std::make_shared<const Picture>(readImage(path, options));
}

std::shared_ptr<const Lut> openLut(const std::string& name) {
    if (name.empty()) return nullptr;
    if (isShippedLook(name))
        return std::make_shared<const Lut>(
            parseCube(embeddedFile("assets/looks/" + name + ".cube")));
    const std::string text = decodeText(asText(readFile(name, kMaxLutBytes)));
    try {
        return std::make_shared<const Lut>(parseCube(text));
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

}  // namespace

std::vector<std::string> shippedLookNames() {
    return embeddedNames("assets/looks/");
}

bool isShippedLook(const std::string& name) {
    return std::ranges::count(shippedLookNames(), name) != 0;
}

InputPaths inputPathsOf(const Settings& settings) {
    InputPaths paths{
        .image = settings.image, .versusImage = settings.versusImage, .lut = settings.lut};
    if (settings.split != Split::off) paths.versusLut = versusSettings(settings).lut;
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
    if (paths.lut != previous.paths.lut) inputs.lut = openLut(paths.lut);
    if (paths.versusLut != previous.paths.versusLut) {
        inputs.versusLut = paths.versusLut == paths.lut ? inputs.lut : openLut(paths.versusLut);
    }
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
