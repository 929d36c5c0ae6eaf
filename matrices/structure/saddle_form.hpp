#pragma once

#include <optional>
#include <string>
#include <vector>

#include <saddlebench/matrices/split.hpp>
#include <saddlebench/matrices/system.hpp>

// The two steps that bring a user's matrix to the form [A Bᵀ; -C D]. Both add to the notes.

namespace saddlebench {

/// For each row of the square matrix K, whether it is a constraint; none is, where no split can be found.
/// K has no stored zeros.
std::vector<bool> find_constraints(const SparseMatrix& K, const Split& split,
                                   std::vector<std::string>& notes);

/// The same for a split that is made of whole fields, which are given as for `set_fields`.
std::vector<bool> constraints_by_fields(const SparseMatrix& K, const std::vector<int>& fields,
                                        std::vector<std::string>& notes);

/// The same for a K without zeros on its diagonal, where the signs of kᵢⱼkⱼᵢ show two blocks.
std::optional<std::vector<bool>> constraints_by_coupling_signs(const SparseMatrix& K);

/// A smaller field whose own block is symmetric where the rest of K is not, and whose constant both that
/// block and the other rows annihilate, as a Laplacian and a gradient do.
std::optional<std::vector<bool>> stabilised_pressure(const SparseMatrix& K);

/// Notes the signs which suggest that a user gave the blocks of K as they stand in it, and not as [A Bᵀ; -C
/// D].
void note_doubtful_signs(System& system);

/// Negates rows so that A has a positive diagonal and C points the way of B, and records it in the layout.
void normalise_signs(System& system);

/// Negates the rows that the layout already names.
void repeat_signs(System& system);

}  // namespace saddlebench
