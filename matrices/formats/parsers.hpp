#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <saddlebench/matrices/formats/archive.hpp>
#include <saddlebench/matrices/formats/entries.hpp>
#include <saddlebench/matrices/support/files.hpp>
#include <saddlebench/matrices/support/refuse.hpp>

// One parser for each format. They take decoded text or bytes, and `origin` names the file in messages.

namespace saddlebench::formats {

/// One matrix or vector of a file, read when it is asked for.
struct Item {
    enum class Kind { sparse_matrix, dense_matrix, vector, unknown };
    std::string name;
    Kind kind;
    std::function<Entries(Expect)> read;
    std::optional<std::pair<Index, Index>> shape = {};  ///< where it is known without reading
};

/// An item that has been read already.
inline Item ready_item(std::string name, Item::Kind kind, Entries entries) {
    return {std::move(name), kind, [kept = std::move(entries)](Expect) { return kept; }};
}

/// An item that is refused if it is asked for.
inline Item refused_item(std::string name, Item::Kind kind, std::string where, std::string cause) {
    return {std::move(name), kind, [where = std::move(where), cause = std::move(cause)](Expect) -> Entries {
                refuse(where, "{}", cause);
            }};
}

/// A block or a right-hand side that cannot be read must not be taken for one that is left out.
inline bool names_part_of_system(std::string_view variable) {
    return variable.size() == 1 && std::string_view("ABCDKbfg").find(variable) != std::string_view::npos;
}

/// How many levels of structs can be named, as in "Problem.aux.x".
constexpr int max_struct_depth = 4;

constexpr const char* complex_is_not_read =
    "the matrix is complex; those are read from Matrix Market, MAT and NumPy files";

bool is_matrix_market(std::string_view text);
Entries parse_matrix_market(std::string_view text, const std::string& origin);

/// Numbers without a banner: triplets with or without a size line, a full matrix, or a vector.
Entries parse_plain_text(std::string_view text, const std::string& origin, Expect expect);

/// A table's numbers with spaces between them, each on the line that it had.
struct SpacedTable {
    enum class Header { other, triplets, axes };

    std::string text;
    Header header = Header::other;
};
/// Nothing for a text without separators, quotes or a header.
std::optional<SpacedTable> from_csv(std::string_view text, const std::string& origin);

/// What FreeFEM's << writes for a sparse matrix, in the forms COO and Morse.
bool is_freefem(std::string_view text);
Entries parse_freefem(std::string_view text, const std::string& origin);

/// What deal.II's SparseMatrix::print writes.
bool is_dealii(std::string_view text);
Entries parse_dealii(std::string_view text, const std::string& origin);

/// What MFEM's PrintMatlab writes.
bool is_mfem(std::string_view text);
Entries parse_mfem(std::string_view text, const std::string& origin);

/// hypre's IJ format, with the text of each rank.
enum class Ranks { one, several };
bool is_hypre(std::string_view text, Ranks ranks);
Entries parse_hypre(const std::vector<Member>& ranks);
/// Its binary form, with the bytes of each rank.
bool is_hypre_binary(std::string_view bytes);
Entries parse_hypre_binary(const std::vector<Member>& ranks);
/// NAME.00000, NAME.00001 and so on, with or without .bin, for any one of them. Any other file stands alone.
std::vector<std::filesystem::path> files_of_all_ranks(const std::filesystem::path& path);
/// The item that the files of several ranks make, where `path` is one of them.
std::optional<Item> open_hypre_ranks(const std::filesystem::path& path);

/// PETSc's ascii_matlab, with the items named as in its binary files.
bool is_petsc_matlab(std::string_view text);
std::vector<Item> parse_petsc_matlab(std::string_view text, const std::string& origin);

Item numpy_item(std::string name, std::string bytes, const std::string& origin);
/// The named arrays of a NumPy archive, or the one sparse matrix that they make.
bool is_npz(const std::vector<Member>& members);
std::vector<Item> open_npz(std::vector<Member> members, const std::string& origin);
/// The named arrays of a zip archive, each unpacked when it is read. Empty for a zip with other content.
std::vector<Item> open_numpy_zip(const SharedBytes& zip, const std::string& origin);

/// Harwell-Boeing and Rutherford-Boeing: the item "A", and "rhs" where the file has one.
bool is_harwell_boeing(std::string_view text);
std::vector<Item> parse_harwell_boeing(std::string_view text, const std::string& origin);

/// PETSc binary: the items "Mat1", "Mat2", "Vec1", "IS1" and so on. An index set comes counted from 1.
bool is_petsc_binary(std::string_view bytes);
std::vector<Item> parse_petsc_binary(std::string_view bytes, const std::string& origin);
/// The item for a sparse matrix of such a file. One that may be the upper half of a symmetric matrix also
/// gets an item for each reading, "NAME.stored" and "NAME.symmetric".
std::vector<Item> petsc_sparse_items(const std::string& name, Entries stored);

/// The numeric variables of Octave's text format, named as those of a MAT-file are.
bool is_octave_text(std::string_view text);
std::vector<Item> open_octave_text(std::shared_ptr<const std::string> text, const std::string& origin);

/// A MAT-file's numeric variables, with the fields of a struct as "Problem.A".
bool is_mat_file(std::string_view bytes);
std::vector<Item> open_mat_file(const SharedBytes& bytes, const std::string& origin);

}  // namespace saddlebench::formats
