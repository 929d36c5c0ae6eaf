#pragma once

#include <optional>

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// The k ≠ 0 with R = k·Lᵀ up to rounding, if there is one. For (Bᵀ, C) this is the k of C = kB.
std::optional<double> transpose_multiple(const SparseMatrix& L, const SparseMatrix& R);

/// Whether M = Mᵀ up to rounding.
bool is_symmetric(const SparseMatrix& M);

/// Whether K·[0; 1] = 0 up to rounding, so that the pressure is fixed only up to a constant.
bool has_constant_pressure_null_space(const System& system);

}  // namespace saddlebench
