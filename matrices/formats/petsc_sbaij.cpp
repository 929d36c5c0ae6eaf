// PETSc's SBAIJ holds a symmetric matrix as full square blocks on and above the diagonal. Its binary file has
// just those entries, under the header of any other sparse matrix, so only their pattern tells it apart.

#include <algorithm>
#include <cmath>
#include <iterator>
#include <memory>

#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/refuse.hpp>

namespace saddlebench::formats {
namespace {

/// The two halves of a diagonal block may have been summed in different orders.
constexpr double block_asymmetry_by_rounding = 1e-12;

/// The size of the full blocks that the stored entries make, if none lies below the diagonal. Otherwise 0.
int upper_block_size(const Entries& stored) {
    if (stored.rows != stored.columns) return 0;
    int size = 1;
    for (const Entry& entry : stored.list) size = std::max(size, entry.row - entry.column + 1);
    const auto is_below = [&](const Entry& entry) { return entry.column / size < entry.row / size; };
    if (stored.rows % size != 0 || std::any_of(stored.list.begin(), stored.list.end(), is_below)) return 0;

    std::vector<std::pair<int, int>> blocks;
    blocks.reserve(stored.list.size());
    for (const Entry& entry : stored.list) blocks.emplace_back(entry.row / size, entry.column / size);
    std::sort(blocks.begin(), blocks.end());
    const Index count = std::unique(blocks.begin(), blocks.end()) - blocks.begin();
    return static_cast<double>(count) * size * size == static_cast<double>(stored.list.size()) ? size : 0;
}

/// What the diagonal blocks hold below their diagonals. PETSc fills that in for single entries, but takes a
/// whole block as it is given, and then may never look at it.
enum class LowerHalves { empty, mirror_the_upper, differ };

LowerHalves lower_halves(const Entries& stored, int size) {
    std::vector<Entry> diagonal_blocks;
    std::copy_if(stored.list.begin(), stored.list.end(), std::back_inserter(diagonal_blocks),
                 [&](const Entry& entry) { return entry.row / size == entry.column / size; });
    const auto by_place = [](const Entry& a, const Entry& b) {
        return std::pair(a.row, a.column) < std::pair(b.row, b.column);
    };
    std::sort(diagonal_blocks.begin(), diagonal_blocks.end(), by_place);
    const auto at = [&](int row, int column) {
        const auto found =
            std::lower_bound(diagonal_blocks.begin(), diagonal_blocks.end(), Entry{row, column, 0}, by_place);
        return found != diagonal_blocks.end() && found->row == row && found->column == column ? found->value
                                                                                              : 0;
    };
    LowerHalves halves = LowerHalves::empty;
    for (const auto& [row, column, value] : diagonal_blocks) {
        if (column >= row || value == 0) continue;
        const double scale =
            std::max({std::abs(value), std::abs(at(row, row)), std::abs(at(column, column))});
        if (std::abs(value - at(column, row)) > block_asymmetry_by_rounding * scale)
            return LowerHalves::differ;
        halves = LowerHalves::mirror_the_upper;
    }
    return halves;
}

/// Whether it has nonzero entries above the diagonal that have no counterpart below.
bool lacks_lower_entries(const Entries& stored) {
    Index surplus = 0;
    for (const auto& [row, column, value] : stored.list) {
        if (value != 0 && row != column) surplus += row < column ? 1 : -1;
    }
    return surplus > 0;
}

Entries from_upper_triangle(Entries entries) {
    std::erase_if(entries.list, [](const Entry& entry) { return entry.column < entry.row; });
    mirror(entries, Symmetry::symmetric);
    return entries;
}

Entries likelier_reading(const Entries& stored, const std::string& name, int size, Expect expect) {
    // Without entries below the diagonal, it could as well be a triangular AIJ matrix.
    const LowerHalves halves = lower_halves(stored, size);
    const bool is_symmetric = halves == LowerHalves::mirror_the_upper ||
                              (halves == LowerHalves::empty && expect == Expect::both_triangles);
    Entries entries = is_symmetric ? from_upper_triangle(stored) : stored;
    const std::string part = size == 1 ? "triangle" : fmt::format("triangle of {0}×{0} blocks", size);
    entries.note(
        is_symmetric
            ? fmt::format("only the upper {} is stored, so it is read as PETSc's symmetric SBAIJ; for the "
                          "stored entries alone, write FILE:{}.stored",
                          part, name)
            : fmt::format("only the upper {} is stored, and it is read as that; if it is PETSc's symmetric "
                          "SBAIJ, write FILE:{}.symmetric",
                          part, name));
    return entries;
}

}  // namespace

std::vector<Item> petsc_sparse_items(const std::string& name, Entries stored) {
    const int size = upper_block_size(stored);
    std::vector<Item> items;
    if (size == 0 || !lacks_lower_entries(stored)) {
        items.push_back(ready_item(name, Item::Kind::sparse_matrix, std::move(stored)));
        return items;
    }
    const auto kept = std::make_shared<const Entries>(std::move(stored));
    return {{name, Item::Kind::sparse_matrix,
             [=](Expect expect) { return likelier_reading(*kept, name, size, expect); }},
            {name + ".stored", Item::Kind::unknown, [=](Expect) { return *kept; }},
            {name + ".symmetric", Item::Kind::unknown, [=](Expect) { return from_upper_triangle(*kept); }}};
}

}  // namespace saddlebench::formats
