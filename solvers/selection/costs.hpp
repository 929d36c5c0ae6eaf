#pragma once

// Estimates of work and memory, made from the matrix alone. Work is in seconds of the machine that
// docs/performance.md describes. Only ratios decide anything, and no clock is read, so a system gets the same
// method everywhere.

#include <saddlebench/solvers/structure/field.hpp>

namespace saddlebench {

struct Cost {
    double work = 0;
    double bytes = 0;
};

class CostModel {
  public:
    explicit CostModel(const System& system);

    /// Of factoring K itself.
    [[nodiscard]] Cost of_factoring_K() const;
    /// Of forming and factoring A + BᵀC/α.
    [[nodiscard]] Cost of_factoring_the_subsystem() const;
    /// Of a solve with multigrid, set-up included.
    [[nodiscard]] Cost of_multigrid(double steps) const;
    [[nodiscard]] double work_of_a_step() const;

  private:
    [[nodiscard]] Cost of_factoring(double entries, double separator, bool symmetric) const;

    double unknowns_;
    double entries_;
    double product_terms_;
    double separator_;
    bool is_symmetric_;
};

/// About how many steps the block-triangular preconditioner takes with multigrid, where it suits the field.
double expected_steps(const FieldStructure& field);

}  // namespace saddlebench
