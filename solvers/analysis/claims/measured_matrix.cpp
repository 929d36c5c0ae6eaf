#include <saddlebench/solvers/analysis/claims/measured_matrix.hpp>

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/solvers/analysis/claims/claims.hpp>
#include <saddlebench/solvers/analysis/claims/unit_free.hpp>
#include <saddlebench/solvers/analysis/eigenvalue_errors.hpp>
#include <saddlebench/solvers/formula/steps/entrywise.hpp>
#include <saddlebench/solvers/kernels/machine/memory.hpp>

namespace saddlebench::claims {

using formula::End;

namespace {

/// Up to this size LAPACK takes about as long as Lanczos's method, and gives every digit.
constexpr Index quickly_dense = 800;

}  // namespace

MeasuredMatrix::MeasuredMatrix(const System& system, const formula::Formula& matrix,
                               formula::ParameterValues parameters)
    : apart_(system),
      values_(matrix, formula::Meant::matrix, apart_.engine, std::move(parameters)),
      matrix_(values_.matrix_of_the_formula()) {}

const SparseMatrix& MeasuredMatrix::entries() {
    return NativeEngine::entries_of(*values_.formed(matrix_));
}

SparseMatrix MeasuredMatrix::sure_entries() {
    // A product factor by factor has other rounding errors than the entries have.
    const auto sure_rows = [&](const formula::Expression& matrix, const SparseMatrix& M) {
        constexpr double agreeing_to = 1e-3;
        const std::vector<double> random = formula::random_vector(matrix.columns);
        const Eigen::Map<const Vector> v(random.data(), M.cols());
        Vector product(M.rows());
        values_.product_with(matrix)(random, view(product));
        const Vector sizes = M.cwiseAbs() * v.cwiseAbs();
        return Vector(((product - M * v).array().abs() <= agreeing_to * sizes.array()).cast<double>());
    };
    const SparseMatrix& M = entries();
    const Vector rows = sure_rows(matrix_, M);
    const Vector columns = sure_rows(values_.algebra.transposed(matrix_), M.transpose());
    return rows.asDiagonal() * M * columns.asDiagonal();
}

Index MeasuredMatrix::nullity() {
    if (nullity_) return *nullity_;
    const SparseMatrix M = sure_entries();
    nullity_ = dense::nullity(M.toDense());
    if (*nullity_ > 0) nullity_ = std::min(*nullity_, dense::nullity(balanced(M).toDense()));
    return *nullity_;
}

const Numbers& MeasuredMatrix::eigenvalues() {
    if (eigenvalues_) return *eigenvalues_;
    if (longer_side() > dense_size_limit)
        throw TooLarge(fmt::format("it takes all eigenvalues of a matrix with {} rows, and the limit is {}",
                                   longer_side(), dense_size_limit));
    const formula::ComplexSide side = values_.columns_of(matrix_);
    PlacesOfParts places;
    for (Index k = 0; k < std::ssize(side.index); ++k) {
        if (side.is_imaginary[k]) continue;
        places.real.push_back(k);
        places.imaginary.push_back(side.partner[k]);
    }
    return eigenvalues_.emplace(
        eigenvalues_with_errors(entries().toDense(), places, 0, [&] { return nullity(); }));
}

const std::vector<double>& MeasuredMatrix::singular_values() {
    if (!singular_values_) singular_values_ = dense::singular_values(entries().toDense());
    return *singular_values_;
}

Uncertain MeasuredMatrix::taken(const formula::RitzValue& found) {
    constexpr double least_error = 1e-8;  // at which an isolated value counts as settled
    is_rough_ = is_rough_ || !found.has_settled;
    return {found.value, std::clamp(found.last_change, least_error, 1.0) * std::abs(found.value)};
}

Uncertain MeasuredMatrix::eigenvalue(End end) {
    if (longer_side() > quickly_dense && !eigenvalues_) {
        const formula::RitzValue found = extreme_eigenvalue(values_, matrix_, end);
        // Far from normality, Ritz values can settle where there is no eigenvalue.
        if ((found.is_by_lanczos && found.has_settled) || longer_side() > dense_size_limit)
            return taken(found);
    }
    Numbers parts;
    for (const Uncertain lambda : eigenvalues()) {
        if (end != End::least_nonzero || std::abs(lambda.value) > lambda.error)
            parts.push_back({lambda.value.real(), lambda.error});
    }
    return parts.empty() ? Uncertain() : extreme_of(parts, end == End::largest ? 1 : -1);
}

/// From XᵀX or XXᵀ, whichever is smaller. That squares the condition, so a square X is inverted instead.
Uncertain MeasuredMatrix::iterated_singular_value(End end) {
    formula::Algebra& algebra = values_.algebra;
    const auto root_of = [&](const formula::Expression& X, End which) {
        const formula::Expression other = algebra.transposed(X);
        const formula::Expression square =
            X.rows.global < X.columns.global ? algebra.product(X, other) : algebra.product(other, X);
        return power_of(taken(extreme_eigenvalue(values_, square, which)), {0.5});
    };
    if (end == End::largest || !matrix_.is_square()) return root_of(matrix_, end);
    try {
        // A backend pins a constant null vector, and then solves with another matrix.
        if (!values_.has_inverse(matrix_)) return {};
        return Uncertain{1} / root_of(algebra.inverse(matrix_), End::largest);
    } catch (const MemoryShortage&) {
        throw;
    } catch (const SolverError&) {
        return {};
    }
}

Uncertain MeasuredMatrix::singular_value(End end) {
    if (matrix_.is_zero()) return {};
    if (longer_side() > quickly_dense && !singular_values_) {
        const Uncertain found = iterated_singular_value(end);
        if (found.value != 0.0 || longer_side() > dense_size_limit) return found;
    }
    if (end == End::least && nullity() > 0) return {};
    const double value = end == End::largest ? singular_values().front() : singular_values().back();
    return {value, dense::entries_error * singular_values().front()};
}

Index MeasuredMatrix::rank() {
    const Index copies = values_.columns_of(matrix_).is_real() ? 1 : 2;
    const Index full = std::min(matrix_.rows.global, matrix_.columns.global);
    if (longer_side() > quickly_dense && singular_value(End::least).value != 0.0) return full / copies;
    if (longer_side() > dense_size_limit)
        throw TooLarge(
            fmt::format("it takes the rank of a deficient matrix with a side of {}, and the limit is {}",
                        longer_side(), dense_size_limit));
    return (full - nullity()) / copies;
}

}  // namespace saddlebench::claims
