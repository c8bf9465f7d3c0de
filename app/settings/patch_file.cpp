#include "app/settings/patch_file.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// The column that a heading names, or nothing. A unit is known only where it is the right one, so
// that "R (8-bit)" is not read as 10 bits.
std::string_view columnOf(const std::string& heading, const csv::Row& header) {
    // In xyY, the capital is the luminance.
    const auto has = [&](const char* cell) { return std::ranges::count(header.cells, cell) != 0; };
    if (heading == "Y" && has("y")) return "nits";
    // The capitals of XYZ are no chromaticity.
    if (heading == "X" && (has("x") || has("Z"))) return "";
    static const std::map<std::string, std::string_view> columns{{"name", "name"},
                                                                 {"nits", "nits"},
                                                                 {"x", "x"},
                                                                 {"y", "y"},
                                                                 {"code", "code"},
                                                                 {"pqcode", "code"},
                                                                 {"signal", "signal"},
                                                                 {"signal%", "signal"},
                                                                 {"r", "r"},
                                                                 {"red", "r"},
                                                                 {"g", "g"},
                                                                 {"green", "g"},
                                                                 {"b", "b"},
                                                                 {"blue", "b"},
                                                                 {"size", "size"},
                                                                 {"size%", "size"},
                                                                 {"background", "background"},
                                                                 {"backgroundnits", "background"}};
    std::string key = lowerCase(heading);
    std::erase_if(
        key, [](char c) { return std::string_view(" _-()[]").find(c) != std::string_view::npos; });
    const auto found = columns.find(key);
    return found != columns.end() ? found->second : "";
}

struct PatchTable {
    char separator = ',';
    csv::Row header;
    std::vector<csv::Row> rows;
};

// The header is the row that names the most columns, and whatever is above it is a title. A lone
// column has no separator, and its commas are then decimal ones.
PatchTable findTable(std::string_view text) {
    PatchTable best;
    ptrdiff_t most = 0;
    for (const char separator : {';', '\t', ','}) {
        const std::vector<csv::Row> rows = csv::split(text, separator);
        const auto named = [](const csv::Row& row) {
            return std::ranges::count_if(
                row.cells, [&](const auto& cell) { return !columnOf(cell, row).empty(); });
        };
        const auto header = std::ranges::max_element(rows, {}, named);
        if (header == rows.end() || named(*header) <= most) continue;
        most = named(*header);
        best = {separator, *header, {header + 1, rows.end()}};
    }
    if (most == 0)
        throw InputError(
            "no row names the columns; start with one such as \"name,nits,size\" or \"r,g,b\"");
    return best;
}

class PatchReader {
public:
    PatchReader(const PatchTable& table, std::vector<std::string>& notes)
        : width_(table.header.cells.size()) {
        for (size_t index = 0; index < width_; ++index) {
            const std::string& heading = table.header.cells[index];
            const std::string_view column = columnOf(heading, table.header);
            if (column.empty() && !heading.empty())
                notes.push_back(fmt::format("the column \"{}\" is not used", excerpt(heading)));
            if (!column.empty() && !indices_.emplace(column, index).second)
                throw InputError(
                    fmt::format("line {}: two columns give {}", table.header.line, column));
        }
        requireLevelColumn(table.header);
        std::set<char> marks;
        for (const csv::Row& row : table.rows) {
            for (const auto& [column, index] : indices_) {
                if (column == "name") continue;
                const std::string_view figure = figureIn(row, column);
                if (const std::optional<char> mark = csv::decimalMarkOf(figure))
                    marks.insert(*mark);
                if (table.separator == ',' && figure.find('.') != std::string_view::npos)
                    marks.insert('.');
            }
        }
        if (marks.size() == 1) decimalMark = *marks.begin();
    }

    Patch read(const csv::Row& row, const Source& usual) const {
        if (row.hasOpenQuote) throw InputError("a quote is never closed");
        if (row.cells.size() > width_)
            throw InputError(
                "it has more cells than the header; put a cell that holds a separator in quotes");
        return {std::string(cellIn(row, "name")), colorIn(row),
                numberIn(row, "size", 1, 100).value_or(usual.windowPercent),
                numberIn(row, "background", 0, kMaxPeakNits).value_or(usual.backgroundNits)};
    }

    // Other programs write 8-bit codes, or signals from 0 to 1. Either would play as near-black.
    void noteSmallScales(const std::vector<csv::Row>& rows, std::vector<std::string>& notes) const {
        const auto largestIn = [&](std::initializer_list<std::string_view> columns) {
            float largest = 0;
            for (const csv::Row& row : rows) {
                for (const std::string_view column : columns)
                    largest = std::max(largest, numberIn(row, column, 0, kMaxPqCode).value_or(0));
            }
            return largest;
        };
        if (const float code = largestIn({"code", "r", "g", "b"}); code > 0 && code <= 255) {
            notes.push_back(
                fmt::format("codes are read as 10-bit PQ, from 0 to 1023, so the largest here is "
                            "only {:.2g} nits",
                            nitsOfPqCode(static_cast<int>(code))));
        }
        if (const float signal = largestIn({"signal"}); signal > 0 && signal <= 1)
            notes.emplace_back("signal is read from 0 to 100, and none here is above 1");
    }

    std::optional<char> decimalMark;  // If the numbers show one, and agree.

private:
    void requireLevelColumn(const csv::Row& header) const {
        for (const std::string_view column : {"nits", "signal", "code", "r", "g", "b"}) {
            if (indices_.contains(column)) return;
        }
        std::vector<std::string> headings;
        for (const std::string& cell : header.cells) headings.push_back('"' + excerpt(cell) + '"');
        throw InputError(
            fmt::format("line {}: none of {} is a level that hdrlab knows; head a column nits, "
                        "signal or code, or three r, g and b, or three x, y and Y",
                        header.line, listOf(headings)));
    }

    std::string_view cellIn(const csv::Row& row, std::string_view column) const {
        const auto found = indices_.find(column);
        if (found == indices_.end() || found->second >= row.cells.size()) return {};
        return row.cells[found->second];
    }

    std::string_view figureIn(const csv::Row& row, std::string_view column) const {
        std::string_view cell = cellIn(row, column);
        if ((column == "size" || column == "signal") && cell.ends_with('%')) cell.remove_suffix(1);
        return trimmed(cell);
    }

    std::optional<float> numberIn(const csv::Row& row, std::string_view column, float min,
                                  float max) const {
        if (cellIn(row, column).empty()) return std::nullopt;
        try {
            const float value = csv::numberOf(figureIn(row, column), decimalMark);
            if (value < min || value > max)
                throw InputError(
                    fmt::format("{:g} is out of range; it takes {:g} to {:g}", value, min, max));
            return value + 0.0f;  // Adding zero turns -0 into 0.
        } catch (const InputError& error) {
            throw InputError(fmt::format("{}: {}", column, error.what()));
        }
    }

    std::optional<float> nitsOfCodeIn(const csv::Row& row, std::string_view column) const {
        const std::optional<float> code = numberIn(row, column, 0, kMaxPqCode);
        if (!code) return std::nullopt;
        if (*code != std::round(*code))
            throw InputError(fmt::format("{}: {:g} is not a whole 10-bit code", column, *code));
        return nitsOfPqCode(static_cast<int>(*code));
    }

    glm::vec3 colorIn(const csv::Row& row) const {
        const auto nits = numberIn(row, "nits", 0, kMaxPeakNits);
        const auto signal = numberIn(row, "signal", 0, 100);
        const auto grey = nitsOfCodeIn(row, "code");
        const auto r = nitsOfCodeIn(row, "r");
        const auto g = nitsOfCodeIn(row, "g");
        const auto b = nitsOfCodeIn(row, "b");
        const auto x = numberIn(row, "x", 0, 1);
        const auto y = numberIn(row, "y", 0.001f, 1);
        const std::array forms{nits.has_value(), signal.has_value(), grey.has_value(), r || g || b};
        if (std::ranges::count(forms, true) != 1)
            throw InputError(
                "give its level in exactly one way: nits, signal, code, or r, g and b");
        if (x || y) {
            if (!nits || !x || !y) throw InputError("x, y and nits go together");
            return withinPq(nitsOfXyY({*x, *y, *nits}));
        }
        if (nits) return glm::vec3(*nits);
        if (signal) return glm::vec3(nitsOfPqCode(pqCodeOfPercent(*signal)));
        if (grey) return glm::vec3(*grey);
        if (!r || !g || !b) throw InputError("r, g and b go together");
        return {*r, *g, *b};
    }

    static glm::vec3 withinPq(glm::vec3 nits) {
        // Enough for rounded coordinates, and for P3's red, which lies just outside Rec.2020.
        constexpr float kSlack = 0.005f;
        const float largest = glsl::maxChannel(nits);
        if (glsl::minChannel(nits) < -kSlack * largest)
            throw InputError("x and y are outside Rec.2020");
        if (largest > kMaxPeakNits * (1 + kSlack))
            throw InputError(fmt::format(
                "that colour needs {:.0f} nits in one channel, and PQ ends at 10000", largest));
        return glm::clamp(nits, 0.0f, kMaxPeakNits);
    }

    size_t width_;
    std::map<std::string_view, size_t> indices_;
};

}  // namespace

PatchList parsePatchFile(std::string_view bytes, const Source& usual) {
    const std::string text = decodeText(bytes);
    if (text.find('\0') != std::string::npos)
        throw InputError("it is not a text file; save the sheet as CSV");
    const PatchTable table = findTable(text);
    if (table.rows.empty())
        throw InputError(
            fmt::format("there are no patches under the header on line {}", table.header.line));
    PatchList list;
    const PatchReader reader(table, list.notes);
    for (const csv::Row& row : table.rows) {
        try {
            list.patches.push_back(reader.read(row, usual));
        } catch (const InputError& error) {
            throw InputError(fmt::format("line {}: {}", row.line, error.what()));
        }
    }
    reader.noteSmallScales(table.rows, list.notes);
    // Which code page it has cannot be told.
    if (text.find(kReplacementCharacter) != std::string::npos)
        list.notes.emplace_back(
            "some letters are lost, as it is not Unicode; save it as CSV UTF-8");
    // The spreadsheet that saved it will want the same back.
    const bool hasSemicolons = table.separator == ';' && table.header.cells.size() > 1;
    if (hasSemicolons || reader.decimalMark == ',')
        list.dialect = {';', reader.decimalMark.value_or(',')};
    return list;
}

}  // namespace hdrlab
