#pragma once

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// Row i's sum over its diagonal entry, or 1 unless that is positive.
double row_balance(const SparseMatrix& A, Index i);

/// Whether that is as small as a diffusion's, with a moderate time step.
inline bool is_balanced(double balance) {
    constexpr double of_a_moderate_step = 0.3;  // beyond it the diagonal preconditions, as for a mass matrix
    return std::abs(balance) < of_a_moderate_step;
}

/// Whether it is more than the rounding of a file with eight digits.
inline bool is_supported(double balance) {
    constexpr double eighth_digit = 1e-7;
    return std::abs(balance) > eighth_digit;
}

/// Some 2000 unknowns that lie together, with the matrix that they have when A is scaled to a unit diagonal.
/// So what it shows does not depend on their units.
class Patch {
  public:
    enum class Reach {
        connected,  ///< only what A connects to the seed
        onwards,    ///< then also the following rows
    };
    Patch(const SparseMatrix& A, Index seed, Reach reach);

    /// Whether a few steps of CG gain as much as a condition number of 15 promises.
    [[nodiscard]] bool is_well_conditioned() const;
    /// Whether there is no eigenvalue below about the root of the rounding unit.
    [[nodiscard]] bool is_definite() const;
    /// Whether relaxation leads from the constant to a positive vector that most rows annihilate.
    [[nodiscard]] bool has_a_smooth_vector() const;

  private:
    SparseMatrix S_;
    bool has_positive_diagonal_ = true;
};

/// Sweeps of Gauss-Seidel on A v = 0. They remove what is rough in v, such as the unknowns' units.
void relax_towards_null(const SparseMatrix& A, Vector& v);

}  // namespace saddlebench
