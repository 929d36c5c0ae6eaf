#pragma once

// MATLAB's operations on arrays. Each throws a Mistake where the sizes do not fit.

#include <saddlebench/solvers/formula/problems/array.hpp>

namespace saddlebench::formula {

using Unary = std::function<Complex(Complex)>;
using Binary = std::function<Complex(Complex, Complex)>;

// Real wherever the result is, and exact for small whole powers.
Complex quotient_of(Complex above, Complex below);
Complex power_of(Complex base, Complex exponent);

/// The matrix with value(i, j) in each place.
Array filled(Workshop& shop, Index rows, Index columns,
             const std::function<Complex(Index i, Index j)>& value);
Array constant(Workshop& shop, Index rows, Index columns, Complex value);
/// With value(k, i, j) where j - i is the k-th of the offsets, which are distinct. `source` is what it reads.
Array banded(Workshop& shop, Index rows, Index columns, const std::vector<Index>& offsets,
             const Array& source, const std::function<Complex(Index k, Index i, Index j)>& value);
Array identity_times(Workshop& shop, Index size, Complex value);

Array scaled(Workshop& shop, const Array& X, Complex factor);
Array transposed(Workshop& shop, const Array& X, bool conjugates);
/// f of each entry.
Array mapped(Workshop& shop, const Array& X, const Unary& f);
/// f of each pair of entries. A number, a row or a column is repeated to fit.
Array combined(Workshop& shop, const Array& X, const Array& Y, const Binary& f);
/// X + sign·Y
Array sum_of(Workshop& shop, const Array& X, const Array& Y, double sign);
Array product_of(Workshop& shop, const Array& X, const Array& Y);
/// Of a number or a diagonal matrix.
Array inverse_of(Workshop& shop, const Array& X);
Array kron(Workshop& shop, const Array& X, const Array& Y);
/// The same entries, column by column.
Array reshaped(Workshop& shop, const Array& X, Index rows, Index columns);
/// As a column.
Array diagonal_of(Workshop& shop, const Array& X, Index offset);

}  // namespace saddlebench::formula
