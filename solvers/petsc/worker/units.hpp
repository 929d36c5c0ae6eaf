#pragma once

#include <saddlebench/solvers/accuracy/iteration.hpp>
#include <saddlebench/solvers/petsc/worker/system.hpp>

namespace saddlebench::petsc {

/// The equilibration of a distributed system, and the measures of error that rest on it. Vectors are in the
/// units of the system as it stands, before or after `equilibrate`.
class Units {
  public:
    explicit Units(DistributedSystem& system) : system_(system) {}

    /// Replaces K, f and the known solution by those of R·K·Q.
    void equilibrate();
    /// The inverse for a vector of unknowns.
    void to_given_units(Vec x) const;
    /// The vector that is all ones in the user's units, after `equilibrate`.
    [[nodiscard]] Owned<Vec> given_constant() const;

    FieldNorms norms(Vec x);
    void remove_constant_pressure(Vec x) const;
    /// The norms of the two blocks of a residual or right-hand side, in the user's units.
    [[nodiscard]] std::array<double, 2> given_norms(Vec r) const;
    ResidualCheck check(Vec x, Vec r, PerField<bool> zero);
    /// Whether the terms of each row of K x cancel, as the native engine asks of a null vector.
    bool is_null_vector(Vec x);

  private:
    /// R and Q from the diagonal of A and the norms of the rows of B and C, unless the launcher sent its own.
    void find_scaling();
    [[nodiscard]] Owned<Mat> block(int row, int column) const;
    /// |K|·x, for this rank's rows.
    [[nodiscard]] std::vector<double> absolute_product(Vec x) const;
    [[nodiscard]] double constant_pressure(Vec x) const;

    DistributedSystem& system_;
    bool scaled_ = false;
};

}  // namespace saddlebench::petsc
