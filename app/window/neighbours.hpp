// The other images in an image's folder.
#pragma once

#include <deque>
#include <string>

namespace hdrlab {

// In natural order from the one after `image`, round to the one before it; or all that `backward`.
// The image itself need not exist any more. Throws InputError if its folder cannot be listed.
std::deque<std::string> neighboursOf(const std::string& image, bool backward);

}  // namespace hdrlab
