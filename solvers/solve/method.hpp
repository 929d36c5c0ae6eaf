#pragma once

#include <saddlebench/solvers/backends/assignment.hpp>
#include <saddlebench/solvers/solve/corrector.hpp>
#include <saddlebench/solvers/solve/dense_rows/woodbury.hpp>
#include <saddlebench/solvers/solve/native_iteration.hpp>
#include <saddlebench/solvers/solve/presolved.hpp>
#include <saddlebench/solvers/solver.hpp>

namespace saddlebench {

/// Settings that leave nothing to choose, and whose parameters have their values.
struct SettledParameters {
    /// The start of one. The values are in the options of its `settings`, which keep the rules too.
    SetupReport report;
    Notes notes = {};  ///< on the search
};

/// One solve, with its vectors in the order and signs of the blocks.
struct Request {
    ConstSpan rhs;
    double time_limit = 0;
    GivesUp gives_up = {};  ///< as in `Goal`
    Start start = {};
    std::function<bool(const Solver::Step&)> callback = {};
    std::function<bool()> interrupted = {};
    bool needs_an_iterate = true;  ///< as in `Goal`
};

/// A result, with what it takes to rank it among others or to decide on another try.
struct Attempt {
    Result result;
    double residual = 0;  ///< of the system that was iterated on
    double target = 0;    ///< the residual at which it expected to stop
    bool final = false;   ///< no other method could do better

    /// So it is where the method has failed its probe, and has a remedy.
    [[nodiscard]] bool was_skipped() const {
        return !result.converged() && result.iterations == result.probe_iterations;
    }
};

/// One preconditioner, set up, under its outer iteration. Vectors are in the order and signs of the blocks,
/// and in the user's units.
class Method {
  public:
    /// `earlier` is from `release_inner_solvers`.
    Method(const WorkingSystem& working, SettledParameters settled, Setup::InnerSolvers earlier = {});
    Method(const Method&) = delete;
    Method& operator=(const Method&) = delete;

    void precondition(ConstSpan r, Span z);
    /// Whether P is one factorisation of all of K.
    [[nodiscard]] bool factors_K() const;
    /// P⁻¹r for each r, with such a P.
    std::vector<Vector> precondition_together(std::vector<Vector> r);
    /// K with such signs that `precondition` makes of it the matrix that the outer method iterates on.
    /// Without a preconditioner they are the user's.
    [[nodiscard]] SparseMatrix iterated_matrix() const;
    Attempt solve(const Request& request);
    /// For a result that has met a tolerance and has no warning: raises its estimate to what a probe shows,
    /// and warns where that is large. The request's guess is the solution.
    void probe_error(const Request& request, Result& result);

    /// The part of the constructor's time that went to reading files.
    [[nodiscard]] double reading_seconds() const { return setup_->reading_seconds_; }
    /// For the same method on new values. This one can then only be destroyed.
    Setup::InnerSolvers release_inner_solvers() { return std::move(setup_->inner_); }

    /// Whether all of its solves are exact.
    [[nodiscard]] bool is_factored() const;
    /// What there is to say of the set-up.
    [[nodiscard]] Notes setup_notes() const;
    [[nodiscard]] const Corrector& corrector() const { return *corrector_; }

    SetupReport report;

  private:
    /// Null for an ordinary preconditioner.
    [[nodiscard]] TransformingPreconditioner* transforming() const;
    /// From the working system or its thinned form, or from the core of that if the settings want a presolve.
    void make_preconditioner(const System& system, Setup::InnerSolvers earlier);
    /// From the thinned form, and adds the dense rows to it. False where that has no such preconditioner.
    bool make_around_dense_rows(const Thinning& thinning, Setup::InnerSolvers earlier);
    std::unique_ptr<Corrector> make_corrector(const MethodChoice& outer, bool stops_on_error);
    /// z = P⁻¹r in the working system's units.
    void apply(ConstSpan r, Span z);
    [[nodiscard]] Goal goal_for(const Request& request, std::function<bool()> out_of_time) const;
    [[nodiscard]] Vector signs_of(const std::vector<bool>& negated) const;
    [[nodiscard]] InnerWork inner_work() const;
    void list_backends();

    const WorkingSystem& working_;
    Notes search_notes_;
    BackendAssignment backends_;
    std::unique_ptr<Setup> setup_;
    std::unique_ptr<Preconditioner> preconditioner_;
    std::optional<Presolved> presolved_;
    std::optional<Woodbury> dense_rows_;
    std::unique_ptr<Corrector> corrector_;
    std::unique_ptr<Corrector> prober_;  ///< for `probe_error`, from its first call on
};

}  // namespace saddlebench
