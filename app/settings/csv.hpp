// CSV as spreadsheets save it and open it.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace hdrlab::csv {

struct Dialect {
    char separator = ',';
    char decimalMark = '.';
};

struct Row {
    int line = 0;                    // Where it starts, counted from 1.
    std::vector<std::string> cells;  // Unquoted and trimmed, without the empty ones at the end.
    bool hasOpenQuote = false;       // It then runs to the end of the text.
};

// Quotes are those of RFC 4180. Empty rows are left out.
std::vector<Row> split(std::string_view text, char separator);

// The decimal mark that a number must have, if it shows that. "0,5" does, and "1,000" does not.
std::optional<char> decimalMarkOf(std::string_view number);

// Takes either decimal mark, and marks between thousands. `decimalMark` is the file's, if that is
// known. Throws InputError if the cell is no number, or could be two.
float numberOf(std::string_view cell, std::optional<char> decimalMark);

// A cell that a spreadsheet takes as text, and never as a formula, a number or a date.
std::string textCell(std::string_view text);
// `number` has a decimal point.
std::string numberCell(std::string number, const Dialect& dialect);
// With its line break.
std::string joined(std::span<const std::string> cells, const Dialect& dialect);

}  // namespace hdrlab::csv
