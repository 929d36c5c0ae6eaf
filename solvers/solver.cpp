#include <saddlebench/solvers/solver.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/analysis/structure.hpp>
#include <saddlebench/solvers/automatic.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/method.hpp>

namespace saddlebench {
namespace {

const System& with_fitting_blocks(const System& system) {
    const Index n = system.n();
    const Index m = system.m();
    const auto check = [](const char* name, const SparseMatrix& block, Index rows, Index columns) {
        if (block.rows() == rows && block.cols() == columns && block.isCompressed()) return;
        throw InputError(
            fmt::format("the block {} must be {}×{} and compressed, and is {}×{}; use make_system", name,
                        rows, columns, block.rows(), block.cols()));
    };
    if (n == 0) throw InputError("the system has no unknowns");
    check("A", system.A, n, n);
    check("Bᵀ", system.Bt, n, m);
    check("C", system.C, m, n);
    check("D", system.D, m, m);
    return system;
}

}  // namespace

/// Works through the plan: the first method that can be set up, and the next whenever one fails.
class Solver::State {
  public:
    State(const System& given, const Settings& settings, const Stopwatch& watch = {})
        : system(with_fitting_blocks(given)), plan_(plan(system, settings)), K_(system) {
        if (!plan_.reason.empty()) notes_.push_back(plan_.reason);
        if (has_constant_pressure_null_space(system)) {
            notes_.emplace_back(
                "K is singular: a constant pressure is in its null space, and may be added to the solution");
        }
        set_up_next();
        method->report.seconds = watch.seconds() - method->report.tune_seconds;
    }

    Result solve(const Vector& rhs) {
        if (rhs.size() != system.size()) {
            throw InputError(fmt::format("the right-hand side has {} entries, and K has {} rows", rhs.size(),
                                         system.size()));
        }
        if (!rhs.allFinite()) throw InputError("the right-hand side holds NaN or Inf");
        const Stopwatch watch;
        // A power of two changes no digit, and keeps squares in range.
        Vector f = system.layout.rhs_from_user(rhs);
        const double unit = unit_scale(f.lpNorm<Eigen::Infinity>());
        f *= unit;

        const double setup_seconds = method->report.seconds;
        const double time_limit =
            method->report.settings.time_limit - setup_seconds - method->report.tune_seconds;
        const auto run = [&] {
            return method->solve(view(f), time_limit - watch.seconds(),
                                 has_remedy() ? OnStall::give_up : OnStall::go_on);
        };
        Result result = run();
        // At the level of rounding, or at a limit that the user set, another method would do no better.
        const auto stalled = [&] { return result.status == Status::breakdown && result.residual > 1e-13; };
        while (!result.converged() && !is_inconsistent(f, result) && stalled() && has_remedy()) {
            const Settings failed = method->report.settings;
            if (describe(failed) == describe(result.setup.settings)) {
                notes_.push_back(fmt::format("{} stalled at a residual of {:.1e} after {} iterations",
                                             describe(failed), result.residual, result.iterations));
            }
            fall_back();
            method->report.seconds = setup_seconds;
            Result again = run();
            if (again.residual < result.residual || again.status != Status::breakdown) {
                result = std::move(again);
            } else {
                notes_.push_back("that did no better, so the result is still that of " +
                                 describe(result.setup.settings));
            }
        }

        result.solution /= unit;
        if (!system.layout.order.empty()) result.solution = system.layout.solution_to_user(result.solution);
        result.notes.insert(result.notes.begin(), notes_.begin(), notes_.end());
        result.seconds = watch.seconds();
        return result;
    }

    const System& system;
    std::unique_ptr<Method> method;

  private:
    [[nodiscard]] bool has_fallback() const { return next_attempt_ < plan_.attempts.size(); }

    [[nodiscard]] bool has_remedy() const { return next_attempt_ < plan_.stall_remedies; }

    void set_up_next() {
        while (true) {
            const Settings& settings = plan_.attempts[next_attempt_++];
            if (next_attempt_ > 1) notes_.push_back("fell back to " + describe(settings));
            try {
                method = std::make_unique<Method>(system, K_, settings);
                return;
            } catch (const SolverError& error) {
                if (!has_fallback()) throw;
                notes_.emplace_back(error.what());
            } catch (const std::bad_alloc&) {
                if (!has_fallback())
                    throw SolverError("the set-up of " + describe(settings) + " ran out of memory");
                notes_.emplace_back("the set-up ran out of memory");
            }
        }
    }

    /// Frees the present method first, and returns to it if no later one can be set up.
    void fall_back() {
        const Settings present = method->report.settings;
        method.reset();
        try {
            set_up_next();
        } catch (const SolverError& error) {
            notes_.emplace_back(error.what());
            method = std::make_unique<Method>(system, K_, present);
        }
    }

    /// No method can help an inconsistent system, so the result says so instead.
    bool is_inconsistent(const Vector& f, Result& result) const {
        const double floor = inconsistency(system, view(f));
        if (floor <= result.setup.settings.tolerance) return false;
        result.message = fmt::format(
            "the right-hand side is inconsistent: the constraint rows of K sum to zero and those of f do "
            "not, so no "
            "residual can be below {:.1e}",
            floor);
        return true;
    }

    Plan plan_;
    std::size_t next_attempt_ = 0;
    SystemOperator K_;
    std::vector<std::string> notes_;
};

Solver::Solver(const System& system, const Settings& settings)
    : state_(std::make_unique<State>(system, settings)) {}
Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

Result Solver::solve() {
    const System& system = state_->system;
    Result result = solve(system.rhs);
    if (system.solution) result.error = (result.solution - *system.solution).lpNorm<Eigen::Infinity>();
    return result;
}

Result Solver::solve(const Vector& rhs) {
    return state_->solve(rhs);
}

void Solver::precondition(ConstSpan r, Span z) {
    if (std::ssize(r) != state_->system.size() || z.size() != r.size()) {
        throw InputError("precondition needs two vectors as long as the system");
    }
    state_->method->precondition(r, z);
}

const SetupReport& Solver::setup() const {
    return state_->method->report;
}

}  // namespace saddlebench
