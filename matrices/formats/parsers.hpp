#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <saddlebench/matrices/formats/entries.hpp>

// One parser for each format. They take decoded text or bytes, and `origin` names the file in messages.

namespace saddlebench::formats {

/// One matrix or vector of a file, read when it is asked for.
struct Item {
    enum class Kind { sparse_matrix, dense_matrix, vector, unknown };
    std::string name;
    Kind kind;
    std::function<Entries(Expect)> read;
};

/// An item that has been read already.
inline Item ready_item(std::string name, Item::Kind kind, Entries entries) {
    return {std::move(name), kind, [kept = std::move(entries)](Expect) { return kept; }};
}

bool is_matrix_market(std::string_view text);
Entries parse_matrix_market(std::string_view text, const std::string& origin);

/// Numbers without a banner: triplets with or without a size line, a full matrix, or a vector.
Entries parse_plain_text(std::string_view text, const std::string& origin, Expect expect);

/// Harwell-Boeing and Rutherford-Boeing: the item "A", and "rhs" where the file has one.
bool is_harwell_boeing(std::string_view text);
std::vector<Item> parse_harwell_boeing(std::string_view text, const std::string& origin);

/// PETSc binary: the items "Mat1", "Mat2", "Vec1", "IS1" and so on. An index set comes counted from 1.
bool is_petsc_binary(std::string_view bytes);
std::vector<Item> parse_petsc_binary(std::string_view bytes, const std::string& origin);

/// A MAT-file's numeric variables, with the fields of a struct as "Problem.A".
bool is_mat_file(std::string_view bytes);
std::vector<Item> open_mat_file(std::string_view bytes, const std::string& origin);
/// Refuses a MAT-file whose lengths, checksums or nesting are wrong.
void check_mat_elements(std::string_view bytes, const std::string& origin);
constexpr std::size_t mat_header_bytes = 128;

}  // namespace saddlebench::formats
