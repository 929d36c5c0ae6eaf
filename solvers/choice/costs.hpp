#pragma once

// What the two kinds of method would cost on a system, from its matrix alone.

#include <saddlebench/solvers/backends/factoring/forecast.hpp>
#include <saddlebench/solvers/solve/stopping/iteration.hpp>
#include <saddlebench/solvers/solve/stopping/progress.hpp>
#include <saddlebench/solvers/solve/working_system.hpp>

namespace saddlebench {

/// The work of a method that is not exact, in the seconds of `unit_cost`.
struct Effort {
    double set_up = 0;
    double step = 0;
    double earlier_step = 0;               ///< what each of those adds to a step, by orthogonalisation
    double steps = 0;                      ///< that a solve is expected to take, and a probe too
    Precision remedy = Precision::single;  ///< the least of the factorisation that would take over

    /// Of the set-up, the probe and so many solves.
    [[nodiscard]] double total(int solves) const;
};

/// What a factorisation of earlier values has shown.
struct EarlierFactoring {
    Fill fill;
    Ordering ordering;
};

/// A symbolic factorisation takes as long as ten steps of multigrid, so it is made only for a question that a
/// cheap bound leaves open.
class CostModel {
  public:
    CostModel(const WorkingSystem& working, const unit_cost::OfFactoring& unit, int solves,
              std::optional<EarlierFactoring> earlier = {});

    /// The cheapest, in at least this precision.
    [[nodiscard]] Factoring of_factoring(Precision least = Precision::single) const;
    [[nodiscard]] bool factoring_exceeds(double work) const;
    [[nodiscard]] const Fill& fill() const;

    /// The numbers are as in `IterativeChoice`.
    [[nodiscard]] Effort of_multigrid(double steps, double weight = 1, double set_ups = 1) const;
    [[nodiscard]] double bytes_of_multigrid(double steps) const;
    [[nodiscard]] Effort of_single_precision() const;

    /// The budget of one solve, as a rule that each of its steps must ask once. This model must outlive it.
    [[nodiscard]] GivesUp budget_for(const Effort& effort, bool begins_with_a_probe) const;

    /// Whether A + BᵀC/α is about as sparse as K. A long row of C makes it dense.
    [[nodiscard]] bool has_sparse_subsystem() const;
    [[nodiscard]] int solves() const { return wishes_.solves; }

  private:
    const WorkingSystem* working_;
    unit_cost::OfFactoring unit_;
    FactoringWishes wishes_;
    double unknowns_;
    double entries_;
    bool is_symmetric_;
    double least_factoring_work_ = 0;
    mutable std::optional<Fill> fill_;
};

}  // namespace saddlebench
