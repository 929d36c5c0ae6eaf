#pragma once

#include <saddlebench/solvers/dense_rows/woodbury.hpp>
#include <saddlebench/solvers/inner/assignment.hpp>
#include <saddlebench/solvers/outer_solver.hpp>
#include <saddlebench/solvers/preconditioners/transforming.hpp>
#include <saddlebench/solvers/selection/tuning/tune.hpp>
#include <saddlebench/solvers/selection/vetting.hpp>
#include <saddlebench/solvers/solver.hpp>

namespace saddlebench {

/// One solve, with its vectors in the order and signs of the blocks.
struct Request {
    ConstSpan rhs;
    double time_limit = 0;
    GivesUp gives_up = {};  ///< as in `Goal`
    ConstSpan guess = {};
    std::function<bool(const Solver::Step&)> callback = {};
    std::function<bool()> interrupted = {};
    bool must_be_right = true;  ///< false for a solve that only counts steps, and so needs no trial
};

/// A result, with what it takes to rank it among others or to decide on another try.
struct Attempt {
    Result result;
    double residual = 0;  ///< of the working system
    double target = 0;    ///< the residual at which it expected to stop
    bool final = false;   ///< no other method could do better

    /// So it is where the method has failed its trial, and has a remedy.
    [[nodiscard]] bool was_skipped() const { return result.solution.size() == 0; }
};

/// One preconditioner, set up, under its outer iteration. Vectors are in the order and signs of the blocks,
/// and in the user's units.
class Method {
  public:
    /// `settings` leaves nothing to choose. A parameter may still be a rule. `earlier` is from
    /// `release_inner_solvers`.
    Method(const WorkingSystem& working, const Settings& settings, Setup::InnerSolvers earlier = {});
    Method(const Method&) = delete;
    Method& operator=(const Method&) = delete;

    void precondition(ConstSpan r, Span z);
    Attempt solve(const Request& request);
    /// What a trial would add to `vetting`. Later solves do not get to know it.
    Vetting vetting_after_a_trial();

    /// The part of the constructor's time that went to reading files.
    [[nodiscard]] double reading_seconds() const { return setup_->reading_seconds_; }
    /// For the same method on new values. This one can then only be destroyed.
    Setup::InnerSolvers release_inner_solvers() { return std::move(setup_->inner_); }

    /// Whether all of its solves are exact.
    [[nodiscard]] bool is_factored() const;
    /// What there is to say of the set-up.
    [[nodiscard]] Notes setup_notes() const;

    SetupReport report;
    Vetting vetting;

  private:
    Method(const WorkingSystem& working, SettledParameters settled, Setup::InnerSolvers earlier);

    /// Null for an ordinary preconditioner.
    [[nodiscard]] TransformingPreconditioner* transforming() const;
    /// From the working system, or from that without its dense rows and columns.
    void make_preconditioner(const System& system, Setup::InnerSolvers earlier);
    /// From the latter, and adds them to it. False where that system has no such preconditioner.
    bool make_around_dense_rows(const Thinning& thinning, Setup::InnerSolvers earlier);
    /// z = P⁻¹r in the working system's units.
    void apply(ConstSpan r, Span z);
    /// Solves the working system from zero.
    Outcome iterate(ConstSpan b, Span x, Stopping stopping, const Monitor& monitor);
    [[nodiscard]] Doubt doubt_about(const Request& request) const;
    [[nodiscard]] InnerWork inner_work() const;
    void list_backends();

    const WorkingSystem& working_;
    Notes search_notes_;
    BackendAssignment backends_;
    std::unique_ptr<Setup> setup_;
    std::unique_ptr<Preconditioner> preconditioner_;
    std::optional<Woodbury> dense_rows_;
    OuterSetup outer_setup_;
    std::unique_ptr<OuterSolver> outer_;
};

}  // namespace saddlebench
