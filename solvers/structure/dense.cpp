#include <saddlebench/solvers/structure/dense.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/support/random.hpp>
#include <saddlebench/solvers/kernels/machine/blas_threads.hpp>

#define lapack_complex_float std::complex<float>
#define lapack_complex_double std::complex<double>
#include <lapack.h>

namespace saddlebench::dense {
namespace {

constexpr double surely_apart = 1e-3;  ///< the fourth root of `entries_error`
/// Of any eigenvalue, relative to itself: that of a solve with a condition number of 1e6.
constexpr double least_error = 1e-10;
/// The reciprocal condition number at which the error of first order reaches a tenth of the root of
/// `entries_error`.
constexpr double well_conditioned = 1e-5;

int lapack_size(Eigen::Index size) {
    return static_cast<int>(std::max<Eigen::Index>(size, 1));
}

/// Calls `routine(work, work_size, info)` twice: to ask for the size of its workspace, and to compute.
template <class Scalar, class Routine>
void with_workspace(const char* name, Routine routine) {
    const BlasThreads blas;
    Scalar wanted = 0;
    int size = -1;
    int info = 0;
    routine(&wanted, &size, &info);
    size = static_cast<int>(std::real(wanted));
    std::vector<Scalar> work(size);
    routine(work.data(), &size, &info);
    if (info != 0) throw SolverError(fmt::format("LAPACK's {} did not converge (info = {})", name, info));
}

template <class Dense>
void require_finite(const Dense& M) {
    if (!M.allFinite()) throw SolverError("a dense matrix has entries that are not finite");
}

/// Fills `vectors`, unless it is empty, with the right eigenvectors in LAPACK's real form.
std::vector<Complex> geev(Matrix& M, Matrix& vectors) {
    if (M.size() == 0) return {};
    require_finite(M);
    const int n = lapack_size(M.rows());
    std::vector<double> real(n);
    std::vector<double> imaginary(n);
    with_workspace<double>("dgeev", [&](double* work, const int* size, int* info) {
        LAPACK_dgeev("N", vectors.size() > 0 ? "V" : "N", &n, M.data(), &n, real.data(), imaginary.data(),
                     nullptr, &n, vectors.data(), &n, work, size, info);
    });
    std::vector<Complex> values(n);
    for (int j = 0; j < n; ++j) values[j] = {real[j], imaginary[j]};
    return values;
}

double rounding_level(const Matrix& M) {
    return 4 * std::numeric_limits<double>::epsilon() * static_cast<double>(std::max(M.rows(), M.cols()));
}

/// How far the eigenvalues of M may be from the true ones, by how far a random change of this norm moves
/// them.
double movement_under(double norm, Matrix M, const std::vector<Uncertain>& values) {
    // Those of a Jordan block of k rows lie on a circle, which a change 10⁴ times as large as rounding's
    // widens by only 9/k of its radius. This covers blocks of some hundred rows.
    constexpr double safety = 30;
    RandomNumbers random(1);
    for (double& entry : M.reshaped()) entry += norm * (2 * random.uniform() - 1) / std::sqrt(M.rows());
    double farthest = 0;
    for (const Complex moved : eigenvalues(std::move(M))) {
        double nearest = INFINITY;
        for (const Uncertain& lambda : values) nearest = std::min(nearest, std::norm(moved - lambda.value));
        farthest = std::max(farthest, nearest);
    }
    return safety * std::sqrt(farthest);
}

}  // namespace

std::vector<Complex> eigenvalues(Matrix M) {
    Matrix none;
    return geev(M, none);
}

std::vector<Complex> complex_eigenvalues(ComplexMatrix M) {
    require_finite(M);
    const int n = lapack_size(M.rows());
    std::vector<Complex> values(n);
    std::vector<double> real_work(std::size_t{2} * n);
    with_workspace<Complex>("zgeev", [&](Complex* work, const int* size, int* info) {
        LAPACK_zgeev("N", "N", &n, M.data(), &n, values.data(), nullptr, &n, nullptr, &n, work, size,
                     real_work.data(), info);
    });
    return values;
}

std::vector<Uncertain> uncertain_eigenvalues(Matrix M, double noise) {
    if (M.size() == 0) return {};
    require_finite(M);
    const int n = lapack_size(M.rows());
    Matrix left(n, n), right(n, n);
    std::vector<double> real(n), imaginary(n), balance(n), inverse_conditions(n);
    int low = 0, high = 0;
    double size_of_M = 0;
    with_workspace<double>("dgeevx", [&](double* work, const int* size, int* info) {
        LAPACK_dgeevx("S", "V", "V", "E", &n, M.data(), &n, real.data(), imaginary.data(), left.data(), &n,
                      right.data(), &n, &low, &high, balance.data(), &size_of_M, inverse_conditions.data(),
                      nullptr, work, size, nullptr, info);
    });
    const double error = std::max(entries_error * size_of_M, noise);
    std::vector<Uncertain> values;
    values.reserve(n);
    for (int j = 0; j < n; ++j) values.push_back({{real[j], imaginary[j]}, error / inverse_conditions[j]});
    // The bound of first order says nothing of an eigenvalue that is nearly defective.
    const bool is_of_first_order = std::ranges::min(inverse_conditions) > well_conditioned;
    const double most = is_of_first_order ? INFINITY : error + movement_under(error, std::move(M), values);
    for (auto& [lambda, reach] : values)
        reach = std::max(std::min(reach, most), least_error * std::abs(lambda));
    return values;
}

Eigen::Index multiplicity(double value, Matrix M, const std::vector<Complex>& eigenvalues) {
    constexpr double surely_equal = 1e-8;  // about √ε
    const auto within = [&](double distance) {
        return std::ranges::count_if(eigenvalues,
                                     [&](Complex lambda) { return std::abs(lambda - value) < distance; });
    };
    if (within(surely_equal) == within(surely_apart)) return within(surely_equal);
    return std::ranges::count_if(uncertain_eigenvalues(std::move(M)), [&](Uncertain lambda) {
        return std::abs(lambda.value - value) < std::clamp(lambda.error, surely_equal, surely_apart);
    });
}

Eigensystem eigensystem(Matrix M) {
    Matrix packed(M.rows(), M.rows());
    Eigensystem result{geev(M, packed), packed.cast<Complex>()};
    // A conjugate pair shares two columns: the real and the imaginary part of the first one's vector.
    for (Eigen::Index j = 0; j < packed.cols(); ++j) {
        if (result.values[j].imag() <= 0) continue;
        result.vectors.col(j).imag() = packed.col(j + 1);
        result.vectors.col(j + 1) = result.vectors.col(j).conjugate();
    }
    return result;
}

std::vector<double> singular_values(Matrix M) {
    require_finite(M);
    const int rows = lapack_size(M.rows());
    const int columns = lapack_size(M.cols());
    const int one = 1;
    std::vector<double> sigma(std::min(rows, columns));
    with_workspace<double>("dgesvd", [&](double* work, const int* size, int* info) {
        LAPACK_dgesvd("N", "N", &rows, &columns, M.data(), &rows, sigma.data(), nullptr, &one, nullptr, &one,
                      work, size, info);
    });
    const double level = rounding_level(M) * sigma.front();
    std::ranges::replace_if(
        sigma, [&](double value) { return value <= level; }, 0);
    return sigma;
}

Eigen::Index nullity(Matrix M) {
    return std::ranges::count(singular_values(std::move(M)), 0);
}

RightSingular right_singular(ComplexMatrix M) {
    require_finite(M);
    const int rows = lapack_size(M.rows());
    const int columns = lapack_size(M.cols());
    const int one = 1;
    Eigen::VectorXd sigma = Eigen::VectorXd::Zero(M.cols());
    ComplexMatrix adjoint = ComplexMatrix::Identity(M.cols(), M.cols());
    std::vector<double> real_work(std::size_t{5} * columns);
    if (M.size() > 0) {
        with_workspace<Complex>("zgesvd", [&](Complex* work, const int* size, int* info) {
            LAPACK_zgesvd("N", "A", &rows, &columns, M.data(), &rows, sigma.data(), nullptr, &one,
                          adjoint.data(), &columns, work, size, real_work.data(), info);
        });
    }
    return {sigma, adjoint.adjoint()};
}

}  // namespace saddlebench::dense
