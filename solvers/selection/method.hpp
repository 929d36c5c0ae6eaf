#pragma once

#include <saddlebench/solvers/krylov/fgmres.hpp>
#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/selection/working_system.hpp>
#include <saddlebench/solvers/solver.hpp>

namespace saddlebench {

/// A result, with what it takes to rank it among others or to decide on another try.
struct Attempt {
    Result result;
    double residual = 0;  ///< of the working system
    double target = 0;    ///< the residual at which it expected to stop
    bool final = false;   ///< no other method could do better
};

/// One preconditioner, set up, under its outer iteration. Vectors are in the order and signs of the blocks,
/// and in the user's units.
class Method {
  public:
    /// `settings` leaves nothing to choose. Alpha may still be a rule.
    Method(const WorkingSystem& working, const Settings& settings);
    Method(const Method&) = delete;
    Method& operator=(const Method&) = delete;

    void precondition(ConstSpan r, Span z);
    Attempt solve(ConstSpan rhs, double time_limit, OnStall on_stall);

    SetupReport report;

  private:
    /// The same in the working system's units.
    void apply(ConstSpan r, Span z);
    [[nodiscard]] InnerWork inner_work() const;
    void list_backends();

    const WorkingSystem& working_;
    Setup setup_;
    std::unique_ptr<Preconditioner> preconditioner_;
    LinearMap K_;
    LinearMap apply_;
    Fgmres fgmres_;
};

}  // namespace saddlebench
