#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/formats/lines.hpp>
#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::formats {
namespace {

constexpr std::string_view add_a_banner =
    "put '%%MatrixMarket matrix coordinate real general' and a line 'ROWS COLUMNS ENTRIES' at the top";

/// Narrower lines are triplets or sizes. FreeFEM wraps a vector after 5 numbers, and MFEM after 8.
constexpr Index least_wrapped_width = 4;

/// The numbers of a text. All lines after the first are equally long, but the last of a vector may be
/// shorter.
class NumberTable {
  public:
    NumberTable(std::string_view text, const std::string& origin, Expect expect)
        : text_(text), origin_(origin) {
        Lines lines(text, origin);
        while (lines.next_data()) {
            const std::size_t before = numbers_.size();
            if (height_ == 0 && !parse_number(Lines(lines).word().substr(0, 1)) && is_prose(lines.line())) {
                if (text.find('\0') != std::string_view::npos)
                    refuse(origin,
                           "not a matrix file: it is binary and of no known format, or UTF-16 without a "
                           "byte-order mark");
                refuse(lines.where(),
                       "not a matrix file: {} begins neither Matrix Market, numbers, a header such as "
                       "'row,col,value', nor another known format",
                       excerpt(lines.line()));
            }
            while (!lines.at_end()) numbers_.push_back(lines.number("value"));
            const auto length = static_cast<Index>(numbers_.size() - before);
            if (height_ == 0) first_width_ = length;
            if (height_ <= 1) width_ = length;
            const bool ends_vector = expect == Expect::vector && length < width_ &&
                                     width_ >= least_wrapped_width && !Lines(lines).next_data();
            if (length != width_ && !ends_vector) {
                refuse(lines.where(), "this line has {} numbers, but the one before has {}", length, width_);
            }
            ++height_;
        }
        if (height_ == 0) refuse(origin, "the file holds no numbers");
    }

    [[nodiscard]] Index height() const { return height_; }
    [[nodiscard]] Index first_width() const { return first_width_; }
    [[nodiscard]] Index width() const { return width_; }
    [[nodiscard]] ConstSpan numbers() const { return numbers_; }
    [[nodiscard]] const std::string& origin() const { return origin_; }
    [[nodiscard]] double at(Index line, Index place) const {
        return numbers_[line == 0 ? place : first_width_ + (line - 1) * width_ + place];
    }
    [[nodiscard]] std::string where(Index line) const {
        Lines lines(text_, origin_);
        for (Index i = 0; i <= line; ++i) lines.next_data();
        return lines.where();
    }

  private:
    static bool is_prose(std::string_view line) {
        const std::string start = lower_case(line.substr(0, 3));
        return start.find_first_of("+-.") != 0 && start != "nan" && start != "inf" && start != "−";
    }

    std::string_view text_;
    std::string origin_;
    std::vector<double> numbers_;
    Index height_ = 0;
    Index first_width_ = 0;
    Index width_ = 0;
};

bool is_count(double value) {
    return value >= 0 && value == std::floor(value);
}

/// The extent of the indices in the first two places of the lines from `first` on.
struct IndexRange {
    double first_row = HUGE_VAL;
    double first_column = HUGE_VAL;
    double last_row = 0;
    double last_column = 0;
    bool whole = true;

    IndexRange(const NumberTable& table, Index first) {
        for (Index line = first; line < table.height(); ++line) {
            const double row = table.at(line, 0);
            const double column = table.at(line, 1);
            whole = whole && is_count(row) && is_count(column);
            first_row = std::min(first_row, row);
            first_column = std::min(first_column, column);
            last_row = std::max(last_row, row);
            last_column = std::max(last_column, column);
        }
    }
    [[nodiscard]] bool counts_from_zero() const { return first_row == 0 && first_column == 0; }
    [[nodiscard]] bool valid() const {
        return whole && (counts_from_zero() || std::min(first_row, first_column) > 0);
    }
};

bool starts_with_indices(const NumberTable& table) {
    for (Index line = 0; line < table.height(); ++line) {
        if (!is_count(table.at(line, 0))) return false;
    }
    return true;
}

bool has_size_line(const NumberTable& table) {
    if (table.first_width() == 2) return true;
    const double count = table.at(0, 2);
    if (table.height() == 1 || count < 1 || !is_count(count)) return false;
    const IndexRange range(table, 1);
    const bool spans = table.at(0, 0) >= range.last_row && table.at(0, 1) >= range.last_column;
    const bool counts = count == static_cast<double>(table.height() - 1);
    if (spans && counts) return true;
    const bool has_room = table.at(0, 0) * table.at(0, 1) >= count;
    if (spans ? range.valid() : counts && has_room && table.at(0, 0) > 1 && table.at(0, 1) > 1) {
        refuse(table.where(0),
               "ambiguous: this is an entry, or a size line that does not fit the {} entries below; {}",
               table.height() - 1, add_a_banner);
    }
    return false;
}

Entries from_triplets(const NumberTable& table, bool size_line) {
    const Index first = size_line ? 1 : 0;
    const IndexRange range(table, first);
    const double base = range.counts_from_zero() ? 0 : 1;
    const double rows = size_line ? table.at(0, 0) : std::floor(range.last_row) + 1 - base;
    const double columns = size_line ? table.at(0, 1) : std::floor(range.last_column) + 1 - base;
    check_sizes(table.where(0), rows, columns, static_cast<double>(table.height() - first));
    Entries entries{table.origin(), static_cast<Index>(rows), static_cast<Index>(columns)};
    for (Index line = first; line < table.height(); ++line) {
        const auto index = [&](Index place, double count) {
            const double value = table.at(line, place);
            if (!is_count(value - base) || value - base >= count) {
                refuse(table.where(line), "the {} index {} is not a whole number from {} to {}",
                       place == 0 ? "row" : "column", value, base, count - 1 + base);
            }
            return static_cast<int>(value - base);
        };
        entries.list.push_back({index(0, rows), index(1, columns), table.at(line, 2)});
    }
    entries.note(fmt::format("no banner; read as {}triplets counted from {}, of a general {}×{} matrix",
                             size_line ? "a size line and " : "", base, rows, columns));
    return entries;
}

Entries from_full_rows(const NumberTable& table) {
    Entries entries = dense_entries(table.origin(), table.width(), table.height(), table.numbers());
    transpose(entries);
    if (entries.rows > 1 && entries.columns > 1) {
        entries.may_be_wrapped = entries.columns >= least_wrapped_width;
        entries.note(
            fmt::format("no banner; read as the rows of a full {}×{} matrix", entries.rows, entries.columns));
    }
    return entries;
}

Entries from_size_and_values(const NumberTable& table) {
    const double rows = table.at(0, 0);
    const double columns = table.at(0, 1);
    check_sizes(table.where(0), rows, columns, rows * columns);
    if (rows * columns != static_cast<double>(table.height() - 1)) {
        refuse(table.where(0), "as a size line this says {}×{}, but {} values follow", rows, columns,
               table.height() - 1);
    }
    Entries entries = dense_entries(table.origin(), static_cast<Index>(rows), static_cast<Index>(columns),
                                    table.numbers().subspan(2));
    entries.note("no banner; read as a size line and values, column after column");
    return entries;
}

/// A vector that runs on over the lines, below its length or with a shorter last line. Nothing for other
/// texts.
std::optional<Entries> from_wrapped_vector(const NumberTable& table) {
    ConstSpan values = table.numbers();
    if (table.first_width() == 1 && table.width() > 1) {
        values = values.subspan(1);
        if (table.at(0, 0) != static_cast<double>(values.size()))
            refuse(table.where(0), "as a length this says {}, but {} values follow", table.at(0, 0),
                   values.size());
        return dense_entries(table.origin(), std::ssize(values), 1, values);
    }
    const bool ends_short = std::ssize(values) < table.height() * table.first_width();
    if (!ends_short || table.first_width() < least_wrapped_width ||
        (table.height() > 2 && table.first_width() != table.width()))
        return std::nullopt;
    Entries entries = dense_entries(table.origin(), 1, std::ssize(values), values);
    unwrap(entries);
    return entries;
}

Entries interpret(const NumberTable& table, Expect expect) {
    if (auto wrapped = expect == Expect::vector ? from_wrapped_vector(table) : std::nullopt)
        return std::move(*wrapped);
    if (table.first_width() == 2 && table.width() == 1) return from_size_and_values(table);
    if (table.first_width() == 2 && table.width() == 3) return from_triplets(table, true);
    if (table.first_width() != table.width()) {
        refuse(table.where(1), "this line has {} numbers, but the one before has {}", table.width(),
               table.first_width());
    }
    if (expect == Expect::vector && !starts_with_indices(table)) return from_full_rows(table);
    if (table.width() == 2 && table.height() > 2) {
        refuse(table.where(0),
               "ambiguous: two numbers on a line are two columns, or indices without values; {}",
               add_a_banner);
    }
    if (table.width() != 3 || (expect == Expect::vector && table.height() == 1)) return from_full_rows(table);
    const bool indexed = IndexRange(table, 0).valid();
    if (table.height() <= 3 && !indexed) return from_full_rows(table);
    const bool size_line = has_size_line(table);
    if (table.height() == 3 && !size_line && expect != Expect::vector) {
        refuse(table.where(0), "ambiguous: these are three triplets, or a full 3×3 matrix; {}", add_a_banner);
    }
    return from_triplets(table, size_line);
}

}  // namespace

Entries parse_plain_text(std::string_view text, const std::string& origin, Expect expect) {
    const std::optional<SpacedTable> csv = from_csv(text, origin);
    const NumberTable table(csv ? csv->text : text, origin, expect);
    if (!csv || csv->header == SpacedTable::Header::other) return interpret(table, expect);
    return csv->header == SpacedTable::Header::triplets ? from_triplets(table, false) : from_full_rows(table);
}

}  // namespace saddlebench::formats
