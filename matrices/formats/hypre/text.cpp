// What HYPRE_IJMatrixPrint, HYPRE_IJVectorPrint and their ParCSR relatives write. An entry takes a line,
// below one of these headers:
//
//     a matrix             FIRST_ROW LAST_ROW FIRST_COLUMN LAST_COLUMN
//     a vector             FIRST_ROW LAST_ROW
//     several vectors      the same, and then a line COUNT STORAGE STRIDE STRIDE
//     an older ParVector   ROWS_IN_ALL, and then a line FIRST_ROW END, where END is one past the last row

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/formats/hypre/ranks.hpp>
#include <saddlebench/matrices/formats/lines.hpp>
#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::formats {
namespace {

/// The numbers on the next line of data, if it has only numbers, and at most four.
std::vector<double> numbers_on_next_line(Lines& lines) {
    std::vector<double> numbers;
    for (const bool has_line = lines.next_data(); has_line && !lines.at_end();) {
        const auto number = parse_number(lines.word());
        if (!number || numbers.size() == 4) return {};
        numbers.push_back(*number);
    }
    return numbers;
}

/// The same for a line of a header. The last row of a rank without rows can be -1.
std::vector<Index> indices_on_next_line(Lines& lines) {
    std::vector<Index> indices;
    for (const double number : numbers_on_next_line(lines)) {
        if (number < -1 || number > max_count || number != std::floor(number)) return {};
        indices.push_back(static_cast<Index>(number));
    }
    return indices;
}

struct RankHeader {
    enum class Form { matrix, vector, several_vectors, sized_vector };
    Form form;
    Index first_row;
    Index last_row;
    Index first_column = 0;
    Index last_column = 0;
    Index rows_in_all = 0;  ///< of a sized vector
};

std::optional<RankHeader> read_rank_header(Lines& lines) {
    using Form = RankHeader::Form;
    const auto checked = [](const RankHeader& header) {
        const bool are_ranges =
            header.first_row <= header.last_row + 1 && header.first_column <= header.last_column + 1;
        return are_ranges ? std::optional(header) : std::nullopt;
    };
    const std::vector<Index> first = indices_on_next_line(lines);
    if (first.size() == 4) return checked({Form::matrix, first[0], first[1], first[2], first[3]});
    Lines ahead = lines;
    const std::vector<Index> second = indices_on_next_line(ahead);
    if (first.size() == 1 && second.size() == 2) {
        lines = ahead;
        return checked({Form::sized_vector, second[0], second[1] - 1, 0, 0, first[0]});
    }
    if (first.size() != 2) return std::nullopt;
    if (second.size() != 4 || second[0] < 2) return checked({Form::vector, first[0], first[1]});
    lines = ahead;
    return checked({Form::several_vectors, first[0], first[1], 0, second[0] - 1});
}

/// Whether a text ends in a number with its whole exponent, as in 1.5e-01.
bool ends_with_exponent(std::string_view text) {
    const std::string last = lower_case(text.substr(text.find_last_of(" \t\n") + 1));
    const std::size_t letter = last.find('e');
    return letter != std::string::npos && last.size() - letter >= std::string_view("e-01").size();
}

/// Reads the entries of one rank, from behind its header.
class RankReader {
  public:
    RankReader(std::string_view text, Lines lines, const RankHeader& header)
        : text_(text), lines_(lines), header_(header) {}

    /// `whole` has the first and last row and column of all ranks together.
    void read_into(Entries& entries, const RankHeader& whole) {
        const bool is_matrix = header_.form == RankHeader::Form::matrix;
        const bool has_line_end =
            text_.find_first_of('\n', text_.find_last_not_of(" \t\n\x1a")) != std::string_view::npos;
        Index count = 0;
        Index row = header_.first_row - 1;
        for (; lines_.next_data(); ++count) {
            const bool is_last = lines_.bytes_left() == lines_.line().size();
            if (is_last && !has_line_end && !ends_with_exponent(trimmed(text_))) refuse_as_cut();
            row = index("row", header_.first_row, header_.last_row, "");
            const auto add = [&](Index column) {
                entries.list.push_back({static_cast<int>(row - whole.first_row),
                                        static_cast<int>(column - whole.first_column),
                                        lines_.number("value")});
            };
            if (is_matrix) {
                add(index("column", whole.first_column, whole.last_column,
                          "; is the file of a later rank missing?"));
            } else {
                for (Index column = 0; column < entries.columns; ++column) add(column);
            }
            lines_.finish("one entry");
        }
        if (const Index rows = header_.last_row - header_.first_row + 1; !is_matrix && count != rows)
            refuse(lines_.where(), "the header promises {} values, but {} follow", rows, count);
        if (has_line_end || !is_matrix) return;
        if (row != header_.last_row) refuse_as_cut();
        entries.notes.push_back(lines_.where() + ": the last line has no line end; is the file cut short?");
    }

  private:
    [[noreturn]] void refuse_as_cut() const {
        refuse(lines_.where(), "the file is cut short: hypre ends every line, and this one has no line end");
    }

    Index index(std::string_view what, Index first, Index last, std::string_view hint) {
        const double value = lines_.number(what);
        if (value < static_cast<double>(first) || value > static_cast<double>(last) ||
            value != std::floor(value))
            refuse(lines_.where(), "the {} {} is not a whole number from {} to {}{}", what, value, first,
                   last, hint);
        return static_cast<Index>(value);
    }

    std::string_view text_;
    Lines lines_;
    RankHeader header_;
};

}  // namespace

bool is_hypre(std::string_view text, Ranks ranks) {
    using Form = RankHeader::Form;
    Lines lines(text, {});
    const std::optional<RankHeader> header = read_rank_header(lines);
    if (!header) return false;
    if (header->first_row > header->last_row) return ranks == Ranks::several && !lines.next_data();
    if (header->form == Form::matrix) return numbers_on_next_line(lines).size() == 3;
    if (header->form == Form::several_vectors)
        return lines.next_data() && parse_number(lines.word()) == static_cast<double>(header->first_row);
    const auto starts_with = [&](Index row) {
        const std::vector<double> entry = numbers_on_next_line(lines);
        return entry.size() == 2 && entry[0] == static_cast<double>(row);
    };
    // Alone, a table of two lines would be a 2×2 matrix.
    return starts_with(header->first_row) && (ranks == Ranks::several || header->form == Form::sized_vector ||
                                              starts_with(header->first_row + 1));
}

Entries parse_hypre(const std::vector<Member>& ranks) {
    std::vector<RankReader> readers;
    std::optional<RankHeader> whole;
    RankRows rows;
    double most_entries = 0;
    for (const Member& rank : ranks) {
        Lines lines(rank.bytes, rank.name);
        const std::optional<RankHeader> own = read_rank_header(lines);
        if (!own || (whole && own->form != whole->form))
            refuse(lines.where(), "expected the first and last row of a rank, as hypre writes them");
        rows.add(own->first_row, own->last_row, lines.where());
        if (!whole) whole = own;
        whole->last_column = own->last_column;
        readers.emplace_back(rank.bytes, lines, *own);
        most_entries += static_cast<double>(std::count(rank.bytes.begin(), rank.bytes.end(), '\n'));
    }
    if (whole->form == RankHeader::Form::sized_vector)
        rows.require_total(whole->rows_in_all, ranks.back().name);

    Entries entries{ranks.front().name, rows.count(), whole->last_column - whole->first_column + 1};
    check_sizes(entries.origin, static_cast<double>(entries.rows), static_cast<double>(entries.columns),
                most_entries);
    for (RankReader& reader : readers) reader.read_into(entries, *whole);
    rows.note_on(entries);
    return entries;
}

}  // namespace saddlebench::formats
