#pragma once

// Octave's text format, the default of its `save`. Each variable has a header of keywords, and then its data:
//
//     # name: B
//     # type: sparse matrix
//     # nnz: 1
//     # rows: 2
//     # columns: 3
//     1 2 0.5

#include <optional>
#include <string_view>

#include <saddlebench/matrices/formats/entries.hpp>
#include <saddlebench/matrices/formats/lines.hpp>

namespace saddlebench::formats::octave {

/// How the data of a type are laid out.
enum class Layout {
    scalar,
    range,
    full,
    diagonal,
    permutation,
    sparse,
    text,
    fields,
    wrapper,
    function,
    other
};

struct Header {
    Layout layout = Layout::other;
    std::string_view type;
    bool is_complex = false;
    Index rows = 1;
    Index columns = 1;
    Index stored = 0;            ///< the entries of a sparse matrix
    bool is_by_columns = false;  ///< of a full matrix's values, or of a permutation's indices
    bool has_more_dimensions = false;

    [[nodiscard]] bool is_numeric() const { return layout <= Layout::sparse; }
};

/// The VALUE of a line "# KEYWORD: VALUE".
std::optional<std::string_view> value_of(std::string_view keyword, std::string_view line);

/// Goes to the next line that is not blank, if it has this keyword, and returns its value as a count.
std::optional<Index> take_count(std::string_view keyword, Lines& lines);

/// Reads on from the line with a variable's name to the last line of its header. Of a type that is not
/// numeric, only the type is read.
Header read_header(Lines& lines);

/// Reads the data that follow the header of a real numeric variable.
Entries read_values(const Header& header, Lines lines, const std::string& origin);

}  // namespace saddlebench::formats::octave
