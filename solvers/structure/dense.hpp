#pragma once

#include <Eigen/Core>
#include <complex>
#include <optional>
#include <vector>

/// The dense factorisations behind spectra and theory, by LAPACK. They throw SolverError where it fails.
namespace saddlebench::dense {

using Complex = std::complex<double>;
using Matrix = Eigen::MatrixXd;
using ComplexMatrix = Eigen::MatrixXcd;

/// Of a matrix that solves have made, relative to its norm.
inline constexpr double entries_error = 1e-12;

std::vector<Complex> eigenvalues(Matrix M);
std::vector<Complex> complex_eigenvalues(ComplexMatrix M);

struct Uncertain {
    Complex value = 0;
    double error = 0;  ///< how far it may be from the true one
};

/// Rounding errors of size ε move the eigenvalues of a Jordan block of k rows by the kth root of ε, and their
/// condition numbers show that. `noise` is the error in M, where that is more than solves usually leave.
std::vector<Uncertain> uncertain_eigenvalues(Matrix M, double noise = 0);

/// How many of M's eigenvalues are `value`, as far as rounding lets them be told from it.
Eigen::Index multiplicity(double value, Matrix M, const std::vector<Complex>& eigenvalues);

struct Eigensystem {
    std::vector<Complex> values;
    ComplexMatrix vectors;  ///< column j belongs to values[j], and has norm 1
};
Eigensystem eigensystem(Matrix M);

/// Descending, with zero for those at the level of rounding.
std::vector<double> singular_values(Matrix M);

/// How many singular values are zero up to rounding.
Eigen::Index nullity(Matrix M);

struct RightSingular {
    Eigen::VectorXd values;  ///< descending, one for each column of M
    ComplexMatrix vectors;   ///< square and unitary
};
RightSingular right_singular(ComplexMatrix M);

}  // namespace saddlebench::dense
