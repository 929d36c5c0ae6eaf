#pragma once

#include <saddlebench/solvers/kernels/system_operator.hpp>
#include <saddlebench/solvers/krylov/fgmres.hpp>
#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/solver.hpp>
#include <saddlebench/solvers/stopwatch.hpp>

namespace saddlebench {

/// What to do when the residual falls too slowly to meet the tolerance in a few hundred steps.
enum class OnStall { go_on, give_up };

/// One preconditioner, set up, under its outer iteration. Vectors are in the order and signs of the blocks.
class Method {
  public:
    /// `settings` leaves nothing to choose. Alpha may still be a rule.
    Method(const System& system, const SystemOperator& K, const Settings& settings);
    Method(const Method&) = delete;
    Method& operator=(const Method&) = delete;

    void precondition(ConstSpan r, Span z);
    Result solve(ConstSpan f, double time_limit, OnStall on_stall);

    SetupReport report;

  private:
    [[nodiscard]] InnerWork inner_work() const;
    void list_backends();

    Setup setup_;
    std::unique_ptr<Preconditioner> preconditioner_;
    LinearMap K_;
    LinearMap apply_;
    Fgmres fgmres_;
    bool has_dominant_rows_;
};

}  // namespace saddlebench
