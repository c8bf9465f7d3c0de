/// \file
/// Saving a frame for `hdrlab compare`, or for any viewer of HDR pictures. It is in the optional
/// CMake target hdrlab::save.
#pragma once

#include <filesystem>

#include <hdrlab/backbuffer.hpp>
#include <hdrlab/error.hpp>

namespace hdrlab {

/// Call it after drawing and before present(), which leaves the pixels undefined. scRGB becomes an
/// EXR and the other modes a PNG, with the tags that say what light the numbers stand for. Unless
/// the path ends in .exr or .png, the right one is added. Returns the file's path. An older file of
/// that name is replaced only once the new one is whole, and not if it is read-only. All GL state
/// is left as it was found. Pass the Backbuffer that you drew with, as its mode is taken on trust.
///
/// Blocks until the GPU has finished the frame and the file is written. Throws FileError if that
/// fails, and DisplayError if no context is current. Throws std::invalid_argument if the extension
/// is not the mode's, or the framebuffer is missing, multisampled or smaller than the size.
std::filesystem::path saveBackbuffer(const Backbuffer& backbuffer, std::filesystem::path path);

}  // namespace hdrlab
