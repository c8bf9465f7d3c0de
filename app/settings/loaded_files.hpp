// The files that the settings name, read.
#pragma once

#include "renderer/settings/picture.hpp"

namespace hdrlab {

struct InputPaths {
    std::string image;
    std::string versusImage;
    ReadOptions read;
    std::string lut;
    std::string versusLut;
    bool operator==(const InputPaths&) const = default;
};

struct Inputs {
    InputPaths paths;
    std::shared_ptr<const Picture> picture;
    std::shared_ptr<const Picture> versusPicture;
    std::shared_ptr<const Lut> lut;
    std::shared_ptr<const Lut> versusLut;
};

std::vector<std::string> shippedLookNames();
bool isShippedLook(const std::string& name);

InputPaths inputPathsOf(const Settings& settings);

// Reads what `previous` does not hold already. Throws InputError.
Inputs loadInputs(const InputPaths& paths, const Inputs& previous = {},
                  std::atomic<float>* progress = nullptr);

// Throws InputError if a picture is too large for the current GL context.
void requireFit(const Inputs& inputs);

// "x.png: no colour tags; assumed ...", for each picture that `previous` does not hold.
std::vector<std::string> assumptionsOf(const Inputs& inputs, const Inputs& previous = {});

}  // namespace hdrlab
