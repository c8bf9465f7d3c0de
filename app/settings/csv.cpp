#include "app/settings/csv.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab::csv {
namespace {

bool isDigits(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
}

// Whether it is a whole number with `mark` between its thousands.
bool isGrouped(std::string_view number, char mark) {
    const size_t first = number.find(mark);
    if (first < 1 || first > 3 || number[0] == '0' || !isDigits(number.substr(0, first)))
        return false;
    const std::string_view rest = number.substr(first + 1);
    return rest.size() == 3 && isDigits(rest);
}

// Other countries put a space, a narrow one or an apostrophe between thousands.
std::string withoutSpacing(std::string_view cell) {
    std::string number(cell);
    for (const std::string_view mark : {"  ", " ", "\xe2\x80\xaf", "'", "\xe2\x80\x99"}) {
        const size_t at = number.find(mark);
        if (at == std::string::npos) continue;
        const std::string marked = std::string(number).replace(at, mark.size(), "_");
        if (isGrouped(marked.substr(0, marked.find_first_of(".,")), '_'))
            number.erase(at, mark.size());
    }
    return number;
}

}  // namespace

std::vector<Row> split(std::string_view text, char separator) {
    std::vector<Row> rows;
    Row row;
    std::string cell;
    const auto endCell = [&] {
        row.cells.emplace_back(trimmed(cell));
        cell.clear();
    };
    int lineNumber = 0;
    for (const std::string_view line : splitLines(text)) {
        ++lineNumber;
        if (!row.hasOpenQuote) row = {lineNumber};
        for (size_t at = 0; at < line.size(); ++at) {
            if (row.hasOpenQuote && line.substr(at).starts_with("\"\"")) {
                cell += line[at++];
            } else if (line[at] == '"' && (row.hasOpenQuote || trimmed(cell).empty())) {
                row.hasOpenQuote = !row.hasOpenQuote;
            } else if (line[at] == separator && !row.hasOpenQuote) {
                endCell();
            } else {
                cell += line[at];
            }
        }
        if (row.hasOpenQuote) {
            cell += ' ';
            continue;
        }
        endCell();
        while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
        if (!row.cells.empty()) rows.push_back(row);
    }
    if (row.hasOpenQuote) rows.push_back(row);
    return rows;
}

std::optional<char> decimalMarkOf(std::string_view number) {
    const size_t last = number.find_last_of(".,");
    if (last == std::string_view::npos || isGrouped(number, number[last])) return std::nullopt;
    return number[last];
}

float numberOf(std::string_view cell, std::optional<char> decimalMark) {
    std::string number = withoutSpacing(cell);
    if (const std::optional<char> own = decimalMarkOf(number)) decimalMark = own;
    if (const size_t at = number.find_first_of(".,"); at != std::string::npos && !decimalMark) {
        throw InputError(
            fmt::format("{0} could be {1}{2} or a number with decimals; write {1}{2} or {0}0",
                        number, number.substr(0, at), number.substr(at + 1)));
    }
    const char point = decimalMark.value_or('.');
    const char grouping = point == '.' ? ',' : '.';
    if (isGrouped(number.substr(0, number.find(point)), grouping))
        number.erase(number.find(grouping), 1);
    if (number.find(grouping) == std::string::npos) std::ranges::replace(number, point, '.');
    const std::optional<float> value = parseNumber(number);
    if (!value) throw InputError(fmt::format("\"{}\" is not a number", excerpt(cell)));
    return *value;
}

std::string textCell(std::string_view text) {
    const std::string cell = printable(trimmed(text));
    const bool isFormula = cell.find_first_of("=+-@") == 0;
    const bool isFigure = cell.find_first_of("0123456789") != std::string::npos &&
                          cell.find_first_not_of("0123456789.,:/-+%()$ eE") == std::string::npos;
    return isFormula || isFigure ? "'" + cell : cell;
}

std::string numberCell(std::string number, const Dialect& dialect) {
    std::ranges::replace(number, '.', dialect.decimalMark);
    return number;
}

std::string joined(std::span<const std::string> cells, const Dialect& dialect) {
    std::string line;
    for (const std::string& cell : cells) {
        // Whichever separator a spreadsheet expects, it must not find a formula inside a text.
        const bool isQuoted = cell.find_first_of(",;\"") != std::string::npos &&
                              (cell.find(dialect.separator) != std::string::npos ||
                               cell.find_first_not_of("0123456789,-") != std::string::npos);
        if (isQuoted) line += '"';
        for (const char c : cell) line.append(c == '"' ? 2 : 1, c);
        if (isQuoted) line += '"';
        line += &cell == &cells.back() ? '\n' : dialect.separator;
    }
    return line;
}

}  // namespace hdrlab::csv
