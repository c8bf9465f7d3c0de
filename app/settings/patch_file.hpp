// A user's patches, as CSV. docs/measuring.md has the columns.
#pragma once

#include "app/settings/patches.hpp"

namespace hdrlab {

// `usual` has the size and the background of a row that gives none. Throws InputError with the
// line, the column and the cause.
PatchList parsePatchFile(std::string_view bytes, const Source& usual);

}  // namespace hdrlab
