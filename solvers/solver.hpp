#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/settings.hpp>
#include <saddlebench/solvers/status.hpp>

namespace saddlebench {

/// The solver that was really built.
struct SetupReport {
    ResolvedSettings settings;             ///< with every choice that applies made, and the options' defaults
    std::optional<double> alpha;           ///< none for a preconditioner without a shift
    std::optional<double> alpha_estimate;  ///< alpha_est, where it was computed
    std::vector<std::string> backends;     ///< the backend that each subsystem got
    std::int64_t factor_entries = 0;       ///< entries stored in all factors and multigrid levels
    std::vector<TuningTrial> trials;       ///< of `Parameter::tune`
    double tune_seconds = 0;
    double seconds = 0;  ///< everything after the blocks are in memory, but for the tuning
    int threads = 1;
    /// Inner solvers that kept their ordering and symbolic factorisation in an update.
    int reused_analyses = 0;
    /// The values that the rules of `Settings::parameters` came to. The options in `settings` have them too.
    std::map<std::string, double> parameters = {};
    std::vector<std::string> subsystems = {};  ///< the formula of each, in the order of `backends`
    Derivation derivation = {};
};

struct Result {
    Status status = Status::converged;
    std::string message;  ///< why it did not converge
    Vector solution;      ///< in the user's order; always finite
    int iterations = 0;
    double residual = 0;         ///< ‖f - K x‖₂ / ‖f‖₂, recomputed from `solution`
    double first_residual = 0;   ///< the same for the rows of A alone, still over ‖f‖₂
    double second_residual = 0;  ///< the same for the constraint rows
    /// Each step's estimate of the relative residual. Unless the solve stops on the residual of the user's
    /// own system, it is that of the equilibrated one.
    std::vector<double> history;
    std::optional<double> error;  ///< ‖x - x*‖∞, where x* is known
    InnerWork inner;
    double seconds = 0;
    SetupReport setup;
    std::vector<std::string> notes;  ///< automatic choices, fallbacks, a null space
    /// The estimated relative error, in the 2-norm, of the least accurate field. None where the solve ended
    /// early.
    std::optional<double> error_estimate;
    std::vector<double> field_errors;  ///< the true relative error of each field, where x* is known
    std::vector<NoteCode> note_codes;  ///< one for each of `notes`
    /// Those of `iterations` that went to the probe, which come first in `history`.
    int probe_iterations = 0;
    std::optional<double> relative_error;  ///< ‖x - x*‖₂/‖x*‖₂, where x* is known

    [[nodiscard]] bool converged() const { return status == Status::converged; }
};

/// One set-up, for any number of right-hand sides. The system must outlive it.
class Solver {
  public:
    /// What a callback hears after each outer step.
    struct Step {
        int iteration = 0;
        double residual = 0;               ///< as in `Result::history`
        std::function<Vector()> solution;  ///< forms the present iterate, in the user's order
    };

    struct Controls {
        std::optional<Vector> guess = {};  ///< in the user's order
        /// Returning false ends the solve with `Status::stopped`. An exception passes through to the caller.
        std::function<bool(const Step&)> callback = {};
        /// Asked after every step, also those of the probe, which `callback` does not hear. True stops the
        /// solve.
        std::function<bool()> interrupted = {};
    };

    /// Throws InputError for wrong settings, and SolverError where the method cannot be set up.
    explicit Solver(const System& system, const Settings& settings = {});
    explicit Solver(System&&, const Settings& = {}) = delete;
    Solver(Solver&&) noexcept;
    Solver& operator=(Solver&&) noexcept;
    ~Solver();

    /// Solves for the system's own right-hand side.
    Result solve();
    Result solve_own(const Controls& controls);
    /// Solves for `rhs`, given in the user's order and signs.
    Result solve(const Vector& rhs);
    Result solve(const Vector& rhs, const Controls& controls);
    /// Solves for each of them, together where that is quicker. `interrupted` is as in `Controls`.
    std::vector<Result> solve_all(std::span<const Vector> rhs, const std::function<bool()>& interrupted = {});

    /// Sets up for new values of K, in the user's order and signs, and `auto` chooses anew. The split stays,
    /// and so do the orderings and symbolic factorisations wherever the pattern is the same. The System that
    /// was given is not changed, and is no longer needed. After a SolverError, nothing can be solved until an
    /// update succeeds.
    void update(SparseMatrix K);
    /// The same for a system with blocks of the same sizes, which may carry new auxiliary matrices. It must
    /// outlive this.
    void update(const System& next);
    void update(System&&) = delete;

    /// z = P⁻¹ r, in the order and signs of the system's blocks.
    void precondition(ConstSpan r, Span z);
    [[nodiscard]] const SetupReport& setup() const;

  private:
    class State;
    std::unique_ptr<State> state_;
};

inline Result solve(const System& system, const Settings& settings = {}) {
    return Solver(system, settings).solve();
}

}  // namespace saddlebench
