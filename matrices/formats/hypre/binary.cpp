// What HYPRE_IJMatrixPrintBinary and HYPRE_IJVectorPrintBinary write. All numbers are little-endian. A header
// of 64-bit words is followed by a matrix's rows, columns and values as three arrays, or by a vector's
// values.

#include <bit>
#include <cmath>
#include <span>

#include <saddlebench/matrices/formats/hypre/ranks.hpp>
#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/refuse.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::formats {
namespace {

constexpr std::size_t hypre_word_bytes = 8;
constexpr std::uint64_t hypre_header_version = 1;

// The words of the two headers, in their order.
enum class MatrixWord {
    version,
    index_bytes,
    value_bytes,
    rows,
    columns,
    entries,
    own_entries,
    first_row,
    last_row,
    first_column,
    last_column,
    count
};
enum class VectorWord {
    version,
    value_bytes,
    first_row,
    end_row,
    rows,
    own_rows,
    vectors,
    are_interleaved,
    count
};

/// Zero beyond the end.
template <class Word>
std::uint64_t header_word(std::string_view bytes, Word word) {
    const std::size_t at = static_cast<std::size_t>(word) * hypre_word_bytes;
    return at + hypre_word_bytes <= bytes.size() ? unsigned_from(bytes.substr(at, hypre_word_bytes), false)
                                                 : 0;
}

bool is_width_of_number(std::uint64_t bytes) {
    return bytes == 4 || bytes == 8 || bytes == 16;
}

/// Nothing marks the kind. The third word is a width in a matrix, and in a vector a row that only by chance
/// looks like one; then the length of the file decides.
bool holds_hypre_matrix(std::string_view bytes) {
    const auto word = [&](VectorWord which) { return header_word(bytes, which); };
    const bool fits_vector =
        word(VectorWord::end_row) - word(VectorWord::first_row) == word(VectorWord::own_rows) &&
        bytes.size() ==
            static_cast<std::size_t>(VectorWord::count) * hypre_word_bytes +
                word(VectorWord::value_bytes) * word(VectorWord::own_rows) * word(VectorWord::vectors);
    return is_width_of_number(header_word(bytes, MatrixWord::value_bytes)) && !fits_vector;
}

/// The file of one rank, whose header has the words `Word`.
template <class Word>
class RankFile {
  public:
    explicit RankFile(const Member& rank) : rank_(rank) {
        if (!is_hypre_binary(rank.bytes)) refuse(rank.name, "expected the header of hypre's binary form");
        if (rank.bytes.size() < at_) refuse(rank.name, "the file is cut short within hypre's header");
        value_bytes_ = (*this)[Word::value_bytes];
        if (value_bytes_ != sizeof(float) && value_bytes_ != sizeof(double)) {
            refuse(rank.name, "a value has {} bytes; complex values and long doubles are not supported",
                   value_bytes_);
        }
    }

    /// The last row of a rank without rows can be -1.
    Index operator[](Word word) const {
        const auto value = static_cast<Index>(header_word(rank_.bytes, word));
        if (value < -1 || value > max_count) {
            refuse(where(static_cast<std::size_t>(word) * hypre_word_bytes),
                   "the header has the size {}, which is negative or above the limit of {}", value,
                   max_count);
        }
        return value;
    }

    /// Refuses a file that has not just `count` values, each with `other_bytes` more.
    void require_values(Index count, Index other_bytes) const {
        const Index each = value_bytes_ + other_bytes;
        const auto left = static_cast<Index>(rank_.bytes.size() - at_);
        if (left > 0 && left == count * other_bytes) {
            refuse(rank_.name,
                   "the file has indices but no values, as hypre writes it for a rank with no entry in its "
                   "own columns; print the matrix as text, or on fewer ranks");
        }
        if (count < 0 || left % each != 0 || left / each != count) {
            refuse(rank_.name,
                   "the file is {}: its header promises {} entries of {} bytes, but {} bytes follow",
                   left / each < count ? "cut short" : "damaged", count, each, left);
        }
    }

    /// The next index, which is one of `count` from `first` on.
    Index index(std::string_view what, Index bytes, Index first, Index count) {
        const auto value = static_cast<Index>(take(bytes));
        if (value < first || value >= first + count) {
            refuse(where(at_ - bytes), "the {} {} is out of the range {} to {}", what, value, first,
                   first + count - 1);
        }
        return value;
    }

    double value() {
        const std::uint64_t bits = take(value_bytes_);
        const double number = value_bytes_ == sizeof(float)
                                  ? std::bit_cast<float>(static_cast<std::uint32_t>(bits))
                                  : std::bit_cast<double>(bits);
        if (!std::isfinite(number))
            refuse(where(at_ - value_bytes_), "a value is {}, but must be finite", number);
        return number;
    }

  private:
    [[nodiscard]] std::string where(std::size_t byte) const {
        return fmt::format("{}: byte {}", rank_.name, byte);
    }

    std::uint64_t take(Index bytes) {
        at_ += bytes;
        return unsigned_from(std::string_view(rank_.bytes).substr(at_ - bytes, bytes), false);
    }

    const Member& rank_;
    std::size_t at_ = static_cast<std::size_t>(Word::count) * hypre_word_bytes;
    Index value_bytes_ = 0;
};

void add_matrix_rank(RankFile<MatrixWord> file, const Member& rank, Index first_column, RankRows& rows,
                     Entries& entries) {
    const Index first_row = file[MatrixWord::first_row];
    const Index own_rows = file[MatrixWord::last_row] - first_row + 1;
    const Index count = file[MatrixWord::own_entries];
    const Index width = file[MatrixWord::index_bytes];
    if (width > static_cast<Index>(hypre_word_bytes) || own_rows < 0)
        refuse(rank.name, "hypre's header is damaged");
    file.require_values(count, 2 * width);
    rows.add(first_row, first_row + own_rows - 1, rank.name);

    entries.list.resize(entries.list.size() + count);
    const std::span own = std::span(entries.list).last(count);
    for (Entry& entry : own)
        entry.row = static_cast<int>(file.index("row", width, first_row, own_rows) - rows.base());
    for (Entry& entry : own)
        entry.column =
            static_cast<int>(file.index("column", width, first_column, entries.columns) - first_column);
    for (Entry& entry : own) entry.value = file.value();
}

void add_vector_rank(RankFile<VectorWord> file, const Member& rank, RankRows& rows, Entries& entries) {
    const Index first_row = file[VectorWord::first_row];
    const Index own_rows = file[VectorWord::own_rows];
    const Index vectors = entries.columns;
    const bool are_interleaved = file[VectorWord::are_interleaved] != 0;
    if (vectors < 1) refuse(rank.name, "hypre's header is damaged");
    file.require_values(own_rows * vectors, 0);
    rows.add(first_row, first_row + own_rows - 1, rank.name);
    for (Index k = 0; k < own_rows * vectors; ++k) {
        const Index row = first_row - rows.base() + (are_interleaved ? k / vectors : k % own_rows);
        const Index column = are_interleaved ? k % vectors : k / own_rows;
        entries.list.push_back({static_cast<int>(row), static_cast<int>(column), file.value()});
    }
}

/// add(file, rank, rows, entries) for each rank, all of which must agree on the size.
template <class Word, class Add>
Entries from_all_ranks(const std::vector<Member>& ranks, Word columns, Add add) {
    const RankFile<Word> first(ranks.front());
    Entries entries{ranks.front().name, first[Word::rows], first[columns]};
    RankRows rows;
    for (const Member& rank : ranks) {
        const RankFile<Word> file(rank);
        if (file[Word::rows] != entries.rows || file[columns] != entries.columns) {
            refuse(rank.name,
                   "the size is {}×{}, but that of rank 0 is {}×{}; is this file from another run?",
                   file[Word::rows], file[columns], entries.rows, entries.columns);
        }
        add(file, rank, rows, entries);
    }
    rows.require_total(entries.rows, ranks.back().name);
    check_sizes(entries.origin, static_cast<double>(entries.rows), static_cast<double>(entries.columns),
                static_cast<double>(entries.list.size()));
    rows.note_on(entries);
    return entries;
}

}  // namespace

bool is_hypre_binary(std::string_view bytes) {
    return header_word(bytes, MatrixWord::version) == hypre_header_version &&
           is_width_of_number(header_word(bytes, MatrixWord::index_bytes));
}

Entries parse_hypre_binary(const std::vector<Member>& ranks) {
    if (!holds_hypre_matrix(ranks.front().bytes))
        return from_all_ranks(ranks, VectorWord::vectors, add_vector_rank);
    const Index first_column = RankFile<MatrixWord>(ranks.front())[MatrixWord::first_column];
    return from_all_ranks(
        ranks, MatrixWord::columns,
        [&](RankFile<MatrixWord> file, const Member& rank, RankRows& rows, Entries& entries) {
            add_matrix_rank(file, rank, first_column, rows, entries);
        });
}

}  // namespace saddlebench::formats
