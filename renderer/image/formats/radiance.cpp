// Radiance .hdr files. Read here because stb_image takes a truncated file for a whole one and
// ignores EXPOSURE.
#include <cmath>
#include <sstream>

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/image/decoding.hpp"
#include "renderer/image/formats/format.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// Three mantissas and a shared exponent.
using Rgbe = std::array<uint8_t, 4>;

[[noreturn]] void truncated() {
    throw InputError("the Radiance file is truncated");
}

[[noreturn]] void damaged(std::string_view what) {
    throw InputError(fmt::format("the Radiance file is damaged: {}", what));
}

class Cursor {
public:
    explicit Cursor(ByteView bytes) : rest_(bytes) {}

    ByteView take(size_t count) {
        if (count > rest_.size()) truncated();
        const ByteView taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }
    uint8_t byte() { return take(1)[0]; }
    ByteView rest() const { return rest_; }

    std::string line() {
        const size_t end = asText(rest_).find('\n');
        if (end == std::string_view::npos) truncated();
        std::string text(asText(take(end + 1)).substr(0, end));
        if (text.ends_with('\r')) text.pop_back();
        return text;
    }

private:
    ByteView rest_;
};

struct Header {
    Tags tags{.format = "Radiance", .transfer = Transfer::linear};
    glm::dvec3 exposure{1};  // The gain that was applied to the stored values.
    glm::ivec2 size{};
    bool bottomUp = false;
    bool rightToLeft = false;
};

void readVariable(const std::string& line, Header& header) {
    std::istringstream value(line.substr(line.find('=') + 1));
    const auto number = [&] {
        double read = 0;
        if (!(value >> read))
            damaged(fmt::format("{} is not a number", line.substr(0, line.find('='))));
        return read;
    };
    if (line.starts_with("EXPOSURE=")) {
        // FreeImage writes 0 for "unknown".
        if (const double exposure = number(); exposure != 0) header.exposure *= exposure;
    } else if (line.starts_with("COLORCORR=")) {
        header.exposure *= glm::dvec3{number(), number(), number()};
    } else if (line.starts_with("PIXASPECT=")) {
        // Radiance gives the height over the width.
        if (const double aspect = number(); aspect != 0) header.tags.pixelAspect /= aspect;
    } else if (line.starts_with("GAMMA=")) {
        const std::optional<float> gamma = parseNumber(trimmed(value.str()));
        if (gamma != 1.0f && gamma != 0.0f)
            header.tags.leaveUnapplied(
                "GAMMA line", line,
                fmt::format("its {} is ignored, as Radiance files are linear", excerpt(line)));
    } else if (line.starts_with("PRIMARIES=")) {
        Primaries p;
        value >> p.red.x >> p.red.y >> p.green.x >> p.green.y >> p.blue.x >> p.blue.y >>
            p.white.x >> p.white.y;
        // Some programs write eight zeros for "unknown".
        if (value && isUsable(p)) header.tags.primaries = p;
        if (!header.tags.primaries && p.red.x != 0)
            header.tags.leaveUnapplied("PRIMARIES line", line,
                                       "its PRIMARIES make no gamut, and are ignored");
    } else if (line.starts_with("FORMAT=") && line.find("xyze") != std::string::npos) {
        header.tags.primaries = kXyz;
    } else if (line.starts_with("FORMAT=") && lowerCase(line).find("rgbe") == std::string::npos) {
        throw InputError(fmt::format("Radiance files with {} are not supported", excerpt(line)));
    }
}

Header readHeader(Cursor& cursor) {
    Header header;
    for (std::string line = cursor.line(); !line.empty(); line = cursor.line()) {
        readVariable(line, header);
    }
    for (const double gain : {header.exposure.r, header.exposure.g, header.exposure.b}) {
        if (!(gain > 1e-30 && gain < 1e30)) damaged("EXPOSURE is not a gain");
    }
    std::istringstream resolution(cursor.line());
    std::string rows;
    std::string columns;
    int64_t height = 0;
    int64_t width = 0;
    if (!(resolution >> rows >> height >> columns >> width)) damaged("it has no resolution line");
    if ((rows != "-Y" && rows != "+Y") || (columns != "+X" && columns != "-X")) {
        throw InputError("Radiance files stored by columns are not supported");
    }
    header.size = checkedSize(width, height);
    header.bottomUp = rows == "+Y";
    header.rightToLeft = columns == "-X";
    return header;
}

// Each of the four bytes is run-length coded on its own, across the row.
void readPlanarRow(Cursor& cursor, std::span<Rgbe> row) {
    for (size_t plane = 0; plane < 4; ++plane) {
        for (size_t x = 0; x < row.size();) {
            const uint8_t code = cursor.byte();
            const bool isRun = code > 128;
            const size_t count = isRun ? code - 128U : code;
            if (count == 0 || count > row.size() - x) damaged("a run does not fit its row");
            const ByteView values = cursor.take(isRun ? 1 : count);
            for (size_t i = 0; i < count; ++i) row[x++][plane] = values[isRun ? 0 : i];
        }
    }
}

// Whole pixels. The pixel (1, 1, 1, n) repeats the one before it.
void readFlatRow(Cursor& cursor, std::span<Rgbe> row) {
    int shift = 0;
    for (size_t x = 0; x < row.size();) {
        const ByteView pixel = cursor.take(4);
        if (pixel[0] != 1 || pixel[1] != 1 || pixel[2] != 1) {
            row[x++] = {pixel[0], pixel[1], pixel[2], pixel[3]};
            shift = 0;
            continue;
        }
        const size_t count = size_t{pixel[3]} << shift;
        if (x == 0 || shift > 16 || count > row.size() - x) damaged("a run does not fit its row");
        for (size_t i = 0; i < count; ++i, ++x) row[x] = row[x - 1];
        shift += 8;
    }
}

void readRow(Cursor& cursor, std::span<Rgbe> row) {
    const ByteView next = cursor.rest();
    const bool planar =
        row.size() >= 8 && next.size() >= 4 && next[0] == 2 && next[1] == 2 && next[2] < 128;
    if (!planar) return readFlatRow(cursor, row);
    if (size_t{next[2]} * 256 + next[3] != row.size()) damaged("a row has the wrong length");
    cursor.take(4);
    readPlanarRow(cursor, row);
}

Image decodeRadiance(ByteView bytes, const ReadOptions& options) {
    Cursor cursor(bytes);
    Header header = readHeader(cursor);
    std::vector<Rgbe> row(static_cast<size_t>(header.size.x));

    // A dry run proves that the file holds every row, before memory is set aside for them.
    Cursor dryRun = cursor;
    for (int y = 0; y < header.size.y; ++y) readRow(dryRun, row);
    if (const std::string_view rest = trimmed(asText(dryRun.rest())); !rest.empty())
        header.tags.leaveUnapplied(
            "data after the last row", rest,
            fmt::format("the {} bytes after its last row are ignored", rest.size()));

    std::array<glm::vec3, 256> scales{};
    for (size_t exponent = 1; exponent < scales.size(); ++exponent)
        scales[exponent] =
            glm::min(std::ldexp(1.0, static_cast<int>(exponent) - 136) / header.exposure, 1e36);

    Grid<glm::vec3> pixels(header.size);
    for (int y = 0; y < header.size.y; ++y) {
        readRow(cursor, row);
        options.report(y, header.size.y);
        const std::span out = pixels.row(header.bottomUp ? header.size.y - 1 - y : y);
        for (size_t x = 0; x < row.size(); ++x) {
            const Rgbe& p = row[header.rightToLeft ? row.size() - 1 - x : x];
            out[x] = glm::vec3(p[0], p[1], p[2]) * scales[p[3]];
        }
    }
    return imageFromFloats(std::move(pixels), header.tags, options);
}

}  // namespace

Format radianceFormat() {
    return {.name = "Radiance",
            .signatures = {{"#?"}},
            .extensions = {".hdr"},
            .decode = decodeRadiance};
}

}  // namespace hdrlab
