#pragma once

// Reads one part of a source from its file: a matrix, the split, the fields, or the solution.

#include <saddlebench/matrices/sources/mat_system.hpp>
#include <saddlebench/matrices/sources/right_hand_side.hpp>
#include <saddlebench/matrices/sources/source.hpp>

namespace saddlebench {

/// B, C and a plugin's matrices may well be triangular, but K, A, D and the mass matrices are not.
formats::Expect expectation_of(std::string_view matrix);

/// A matrix that must have n rows or columns. Without n, it must be square.
formats::Entries read_fitting(const formats::Contents& contents, const std::string& variable,
                              const std::string& name, std::optional<Index> n = {});

/// The rows that a file lists, or marks with ones among zeros.
ConstraintRows read_constraint_rows(const MatrixFile& file, Index size, std::vector<std::string>& notes);

/// Empty where the source names none.
std::vector<int> read_fields(const std::optional<FieldsSource>& fields);

void read_auxiliary(const std::string& name, const MatrixFile& file, System& system);
/// The same as it is read, for no system.
formats::NamedEntries auxiliary_as_given(const std::string& name, const MatrixFile& file);

/// `has_rhs` is false where f is to be K·x.
void read_solution(const MatrixFile& file, bool has_rhs, System& system);

}  // namespace saddlebench
