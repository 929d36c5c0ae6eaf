#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace saddlebench::harness {

struct CsvRow {
    int line = 0;
    std::vector<std::string> fields;  ///< trimmed, and as many as the header has
};

struct Csv {
    char separator = ',';
    CsvRow header;
    std::vector<CsvRow> rows;
};

/// Reads what people and spreadsheets write: commas, semicolons or tabs, quotes, empty rows and # comments.
/// Throws an InputError that starts with `file` and the line.
Csv parse_csv(std::string_view text, const std::string& file);

/// One line of CSV. A field that a spreadsheet would take for a formula gets a ' in front, which
/// `parse_csv` takes off again.
std::string csv_line(const std::vector<std::string>& fields);

}  // namespace saddlebench::harness
