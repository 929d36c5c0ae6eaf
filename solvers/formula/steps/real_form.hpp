#pragma once

// A complex matrix is held as its real form. Sums, products, inverses and conjugate transposes are the same
// for both. Whatever looks at single entries needs to know which rows and columns belong together.

#include <saddlebench/solvers/formula/steps/engine.hpp>

namespace saddlebench::formula {

/// The rows or the columns of a real form, as those of the complex matrix. It is empty for a real matrix.
struct ComplexSide {
    ComplexSide() = default;
    /// From the `complex_places` of its unknowns, in a system of so many complex ones. It is real unless both
    /// parts of each unknown are there.
    ComplexSide(const std::vector<int>& places, Index unknowns);

    [[nodiscard]] bool is_real() const { return index.empty(); }
    /// The complex row or column that this one is a part of.
    [[nodiscard]] Index operator[](Index k) const { return is_real() ? k : index[k]; }

    std::vector<int> index;
    std::vector<bool> is_imaginary;
    std::vector<int> partner;  ///< the other part of the same unknown
};

Matrix conjugate_of(Engine& engine, const Matrix& M, const ComplexSide& rows, const ComplexSide& columns);

/// Either one as a complex matrix again.
Matrix real_or_imaginary_part(Engine& engine, const Matrix& M, const ComplexSide& rows,
                              const ComplexSide& columns, bool is_imaginary);

/// i·I. Throws InputError for a side that has only one part of its unknowns.
Matrix times_i(Engine& engine, const ComplexSide& side, Extent size);

/// The absolute value of each entry of a complex matrix. A real one stays as it is.
Matrix moduli_of(Engine& engine, const Matrix& M, const ComplexSide& rows, const ComplexSide& columns);

}  // namespace saddlebench::formula
