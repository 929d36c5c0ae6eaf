#pragma once

#include <optional>
#include <string>
#include <vector>

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

enum class Definiteness { positive_definite, positive_semidefinite, indefinite, unknown };

/// A larger matrix is not factored just to be described.
constexpr Index definiteness_size_limit = 200'000;

/// That of the symmetric part (A + Aᵀ)/2, scaled to a unit diagonal. An eigenvalue from -1e-7 to 1e-10 counts
/// as zero. A negative definite matrix counts as indefinite: the signs of a System are normalised.
Definiteness definiteness(const SparseMatrix& A);

/// What the matrices alone say about a system.
struct Diagnosis {
    bool symmetric = false;  ///< A = Aᵀ
    Definiteness definiteness = Definiteness::unknown;
    std::optional<double> k;  ///< of C = kB
    double norm_A = 0;
    double norm_B = 0;
    double norm_C = 0;
    double norm_D = 0;
    double norm_BtC = 0;
    std::optional<double> alpha_estimate;  ///< none where ‖A‖₂ or ‖BᵀC‖₂ is zero
    std::vector<std::string>
        null_space;             ///< each sign that K is singular; none does not prove that it is not
    double least_residual = 0;  ///< a lower bound on ‖f - K x‖₂/‖f‖₂
};

Diagnosis diagnose(const System& system);

}  // namespace saddlebench
