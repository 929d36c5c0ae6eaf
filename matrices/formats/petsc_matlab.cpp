// PETSc's viewer ascii_matlab. It writes a script, which is parsed and never run:
//
//     % Size = 3 3
//     zzz = zeros(6,3);
//     zzz = [
//     1 1  2.0000000000000000e+00
//     ];
//      Mat_0 = spconvert(zzz);
//
// A dense matrix has its rows between the brackets, and a vector has a value on each line. An index set comes
// in a piece for each rank, as such a vector or as a range like [3 : 3 : 9].

#include <algorithm>
#include <optional>
#include <utility>

#include <saddlebench/matrices/formats/lines.hpp>
#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::formats {
namespace {

/// Goes to the next line between the brackets. False at the closing one.
bool next_in_brackets(Lines& lines) {
    if (!lines.next_data()) refuse(lines.where(), "the file ends before the closing '];'");
    return !lines.line().starts_with(']');
}

/// Returns how many rows there are.
Index read_full_rows(Lines& lines, Entries& entries) {
    int row = 0;
    for (; next_in_brackets(lines); ++row) {
        if (row == entries.rows)
            refuse(lines.where(), "there are more than the {} rows of the size line", row);
        for (int column = 0; column < entries.columns; ++column)
            entries.list.push_back({row, column, lines.number("value")});
        lines.finish(entries.columns == 1 ? "one real value" : "a row of real values");
    }
    return row;
}

/// Reads one rank's piece of an index set, from its first line on. Single indices become ranges of one.
void read_indices(Lines& lines, std::vector<Range>& ranges) {
    const std::string_view line = trimmed(lines.line());
    if (line.ends_with("[...")) {
        while (next_in_brackets(lines)) {
            const double index = lines.index("index", max_count) + 1;
            ranges.push_back({index, 1, index});
            lines.finish("one index");
        }
        return;
    }
    const std::size_t bracket = line.find('[');
    const std::string_view inside = bracket == std::string_view::npos ? "" : line.substr(bracket + 1);
    if (!inside.ends_with("];") || std::count(inside.begin(), inside.end(), ':') != 2)
        refuse(lines.where(), "expected a list or a range of indices, but found {}", excerpt(line));
    const std::string_view numbers = inside.substr(0, inside.size() - 2);
    const auto number = [&](std::size_t from, std::size_t to) {
        return lines.number_in(trimmed(numbers.substr(from, to - from)), "index");
    };
    const std::size_t first = numbers.find(':');
    const std::size_t second = numbers.rfind(':');
    ranges.push_back({number(0, first), number(first + 1, second), number(second + 1, numbers.size())});
}

Entries index_set(const std::vector<Range>& ranges, const std::string& origin) {
    Index length = 0;
    for (const Range& range : ranges) length += range.length(origin);
    if (length > std::ssize(ranges) + max_range_length)
        refuse(origin, "the ranges of an index set are above the limit of {} values", max_range_length);
    std::vector<double> indices;
    for (const Range& range : ranges) {
        for (const double index : range.values(origin)) indices.push_back(index);
    }
    return dense_entries(origin, length, 1, indices);
}

/// Goes past the pieces of the index set whose heading is the present line.
std::vector<Range> read_pieces(Lines& lines) {
    std::vector<Range> ranges;
    bool has_piece = false;
    for (Lines ahead = lines; ahead.next(); lines = ahead) {
        const std::string_view line = trimmed(ahead.line());
        // A set of blocks has two headings.
        if (line.starts_with('%') && has_piece) return ranges;
        if (line.starts_with('%') || line.empty()) continue;
        read_indices(ahead, ranges);
        has_piece = true;
    }
    if (!has_piece) refuse(lines.where(), "the file ends before the indices of an index set");
    return ranges;
}

}  // namespace

bool is_petsc_matlab(std::string_view text) {
    const std::string_view start = trimmed(text.substr(0, 100));
    return start.starts_with("%Mat Object") || start.starts_with("%Vec Object") ||
           start.starts_with("%IS Object");
}

std::vector<Item> parse_petsc_matlab(std::string_view text, const std::string& origin) {
    std::vector<Item> items;
    int matrices = 0;
    int vectors = 0;
    int index_sets = 0;
    std::optional<Entries> sized;  // by the size line of the matrix that comes next
    for (Lines lines(text, origin); lines.next();) {
        const std::string_view line = trimmed(lines.line());
        if (line.starts_with("% Size =")) {
            while (lines.word() != "=" && !lines.line().empty()) {
            }
            const double rows = lines.number("number of rows");
            const double columns = lines.number("number of columns");
            const Index most_entries = std::min<Index>(max_count, static_cast<Index>(lines.bytes_left() / 2));
            check_sizes(lines.where(), rows, columns, static_cast<double>(most_entries));
            sized = Entries{origin, static_cast<Index>(rows), static_cast<Index>(columns)};
        } else if (line.starts_with("%IS Object")) {
            items.push_back(
                {fmt::format("IS{}", ++index_sets), Item::Kind::vector,
                 [origin, ranges = read_pieces(lines)](Expect) { return index_set(ranges, origin); }});
        } else if (line.starts_with('%') || line.empty() || line.ends_with(");")) {
            continue;
        } else if (!line.ends_with("= [")) {
            refuse(lines.where(), "expected the start of a matrix or a vector, but found {}", excerpt(line));
        } else if (sized) {
            if (line.starts_with("zzz")) {
                while (next_in_brackets(lines)) sized->list.push_back(read_triplet(lines, *sized));
            } else if (const Index rows = read_full_rows(lines, *sized); rows != sized->rows) {
                refuse(lines.where(), "the size line says {} rows, but there are {}", sized->rows, rows);
            }
            items.push_back(ready_item(fmt::format("Mat{}", ++matrices), Item::Kind::sparse_matrix,
                                       *std::exchange(sized, {})));
        } else {
            Entries vector{origin, max_count, 1};
            vector.rows = read_full_rows(lines, vector);
            items.push_back(
                ready_item(fmt::format("Vec{}", ++vectors), Item::Kind::vector, std::move(vector)));
        }
    }
    if (items.empty() || sized) refuse(origin, "the file ends before the values of a matrix or a vector");
    return items;
}

}  // namespace saddlebench::formats
