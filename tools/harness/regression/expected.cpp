#include "tools/harness/regression/expected.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/matrices/support/text.hpp>

#include "tools/harness/records/fields.hpp"
#include "tools/harness/records/key_names.hpp"
#include "tools/harness/regression/verdict.hpp"
#include "tools/support/csv.hpp"

namespace saddlebench::harness {
namespace {

/// Where the comma does not separate fields, it can only be a decimal comma.
std::string with_decimal_point(const std::string& field, char separator) {
    std::string changed = field;
    std::replace(changed.begin(), changed.end(), ',', '.');
    return separator != ',' && parse_number(changed) ? changed : field;
}

bool is_theory_value(const std::string& field, char separator) {
    return parse_number(with_decimal_point(field, separator)) || is_claim_state(field);
}

bool selects_cells(const std::string& column, const OwnColumns& own) {
    return is_size_of_a_block(column) ? own.keys.contains(column)
                                      : is_key(column) && !own.values.contains(column);
}

/// The proper spelling of a column's name, or nothing for a column of remarks. A theory cell names its own
/// values, so there the content tells.
std::optional<std::string> column_name(const Csv& csv, std::size_t column, const Node& header, Kind kind,
                                       const OwnColumns& own) {
    const std::string& text = header.text();
    if (selects_cells(text, own) || own.values.contains(text)) return text;
    if (kind == Kind::theory && !has_key_prefix(text)) {
        const auto has_value = [&](const CsvRow& row) {
            return is_theory_value(row.fields[column], csv.separator);
        };
        if (std::any_of(csv.rows.begin(), csv.rows.end(), has_value)) return text;
    }
    std::vector<std::string> known(own.values.begin(), own.values.end());
    for (const Field& field : fields()) {
        if (field.expected_of == kind) known.emplace_back(field.name);
    }
    for (std::string& key : key_names()) known.push_back(std::move(key));
    if (!has_key_prefix(text) && !is_misspelling(text, known)) return std::nullopt;
    return header.choice("column", known);
}

Value iteration_count(const Node& field) {
    const std::string& text = field.text();
    if (text.starts_with('>')) {
        return fmt::format(">{}", Node::scalar(text.substr(1)).under(field.key(), field.where()).integer(0));
    }
    if (text == name(Outcome::breakdown) || text == name(Outcome::time_limit)) return text;
    return static_cast<double>(field.integer(0));
}

void read_field(const Node& field, Kind kind, Expected& expected) {
    const std::string& column = field.key();
    if (kind == Kind::theory || (find_field(column) == nullptr && is_claim_state(field.text()))) {
        expected.values.set(column, to_value(field.text()));
    } else if (column == "reason") {
        expected.reason = field.text();
    } else if (column == "known_iterations") {
        expected.known_iterations = iteration_count(field);
    } else {
        expected.values.set(column, column == "iterations" ? iteration_count(field) : field.number());
    }
}

}  // namespace

ExpectedValues::ExpectedValues(const std::filesystem::path& file, Kind kind, const OwnColumns& own)
    : ExpectedValues(read_text(file, csv_size_limit), file.string(), kind, own) {}

ExpectedValues::ExpectedValues(std::string_view table, std::string origin, Kind kind, const OwnColumns& own)
    : file_(std::move(origin)) {
    const Csv csv = parse_csv(table, file_);
    const auto place = [&](const CsvRow& row) { return fmt::format("{}:{}", file_, row.line); };

    std::vector<std::string> columns;  // empty for remarks
    std::string remarks;
    for (const std::string& field : csv.header.fields) {
        const Node header = Node::scalar(field, place(csv.header));
        const std::string column = column_name(csv, columns.size(), header, kind, own).value_or("");
        if (column.empty()) {
            remarks += (remarks.empty() ? "" : ", ") + excerpt(field);
        } else if (std::count(columns.begin(), columns.end(), column) > 0) {
            header.fail(fmt::format("the column {} is given twice", excerpt(column)));
        }
        columns.push_back(column);
        if (selects_cells(column, own)) key_columns_.push_back(column);
    }
    std::string hint;
    if (!remarks.empty()) {
        const std::string passed = "passed over as remarks, since no key or value is so named: " + remarks;
        notes_.push_back(fmt::format("{}: {}", place(csv.header), passed));
        hint = "; " + passed;
    }

    for (const CsvRow& row : csv.rows) {
        const Node whole = Node::map(place(row));
        Keys keys;
        Expected expected;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const std::string text = with_decimal_point(row.fields[i], csv.separator);
            if (std::count(key_columns_.begin(), key_columns_.end(), columns[i]) > 0) {
                keys.set(columns[i], text);
            } else if (!text.empty() && !columns[i].empty()) {
                read_field(Node::scalar(text).under(columns[i], place(row)), kind, expected);
            }
        }
        if (expected.known_iterations && expected.reason.empty())
            whole.fail("a known difference needs a reason");
        const bool comparable = std::ranges::any_of(
            expected.values, [](const Keys::Entry& value) { return !is_only_shown(value.first); });
        if (!comparable) whole.fail("the row has no value to compare with" + hint);
        const auto [first, fresh] = rows_.emplace(selector(keys), Entry{row.line, std::move(expected)});
        if (!fresh) whole.fail(fmt::format("selects the same cells as line {}{}", first->second.line, hint));
    }
}

std::string ExpectedValues::selector(const Keys& cell) const {
    std::string text;
    for (const auto& column : key_columns_) text += canonical(std::string(trimmed(cell.text(column)))) + '\0';
    return text;
}

/// Earlier releases wrote `fgmres` for a cell that leaves the outer method to `auto`.
std::string ExpectedValues::selector_of_cell(Keys cell) const {
    if (cell.text("method") == "auto" && !rows_.contains(selector(cell))) cell.set("method", "fgmres");
    return selector(cell);
}

std::optional<Expected> ExpectedValues::find(const Keys& cell) const {
    const auto row = rows_.find(selector_of_cell(cell));
    return row != rows_.end() ? std::optional(row->second.expected) : std::nullopt;
}

std::vector<std::string> ExpectedValues::unused(const std::vector<Row>& cells) const {
    std::set<std::string> used;
    for (const Row& cell : cells) used.insert(selector_of_cell(cell.keys));
    std::set<int> lines;
    for (const auto& [text, entry] : rows_) {
        if (!used.contains(text)) lines.insert(entry.line);
    }
    std::vector<std::string> places;
    places.reserve(lines.size());
    for (const int line : lines) places.push_back(fmt::format("{}:{}", file_, line));
    return places;
}

std::string baseline_csv(const Run& run) {
    std::vector<std::string> columns = run.description.sweep;
    std::vector<Keys> lines;
    for (const Row& row : run.rows) {
        const bool fresh = row.record && row.record->has_result();
        if (!fresh && !row.baseline) continue;
        Keys& line = lines.emplace_back(row.keys.only(run.description.sweep));
        for (const auto& [column, value] : fresh ? measured(*row.record) : row.baseline->values) {
            if (row.keys.find(column) != nullptr) continue;
            if (std::count(columns.begin(), columns.end(), column) == 0) columns.push_back(column);
            // The digits that rounding moves would change the file at each update.
            const double* real = std::get_if<double>(&value);
            const bool rounded = real != nullptr && *real != std::floor(*real);
            line.set(column, rounded ? fmt::format("{:.6g}", std::abs(*real) < 1e-7 ? 0 : *real) : value);
        }
    }
    std::string text = csv_line(columns);
    for (const Keys& line : lines) {
        std::vector<std::string> texts;
        texts.reserve(columns.size());
        for (const auto& column : columns) texts.push_back(line.text(column));
        text += csv_line(texts);
    }
    return text;
}

}  // namespace saddlebench::harness
