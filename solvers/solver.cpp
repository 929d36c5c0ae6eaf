#include <saddlebench/solvers/solver.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/machine/stopwatch.hpp>
#include <saddlebench/solvers/selection/automatic.hpp>
#include <saddlebench/solvers/selection/method.hpp>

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

Scale scale_for(const Settings& settings) {
    validate(settings);
    return with_goal(settings).scale;
}

/// Compares the solution with the known one.
void add_errors(const WorkingSystem& working, Result& result) {
    const System& system = working.given();
    const Layout order{.order = system.layout.order};
    const Vector exact = order.rhs_from_user(*system.solution);
    Vector error = order.rhs_from_user(result.solution) - exact;
    working.remove_constant_pressure(view(error));
    result.error = error.lpNorm<Eigen::Infinity>();
    const FieldNorms size = working.norms(view(exact));
    const PerField<double> errors =
        relative_errors(working.norms(view(error)), size, zero_fields(size, rounding_of_a_field));
    result.field_errors.assign(errors.begin(), errors.end() - (system.m() == 0 ? 1 : 0));

    const std::optional<double> accuracy = result.setup.settings.accuracy;
    const PerField<bool> small = zero_fields(size, 1e-6);
    for (const int k : {0, 1}) {
        if (!result.converged() || !small[k] || errors[k] <= accuracy.value_or(errors[k])) continue;
        result.notes.push_back(fmt::format(
            "in these units the known solution's {} field is {:.0e} of the other, so rounding f has moved it",
            k == 0 ? "first" : "second", size.scaled[k] / size.scaled[1 - k]));
    }
}

}  // namespace

/// Works through the plan: the first method that can be set up, and the next whenever one fails.
class Solver::State {
  public:
    State(const System& given, const Settings& settings, const Stopwatch& watch = {})
        : working(with_fitting_blocks(given), scale_for(settings)), plan_(plan(working, settings)) {
        if (!plan_.reason.empty()) notes_.push_back(plan_.reason);
        if (working.has_constant_pressure()) {
            notes_.emplace_back(
                "K is singular: a constant pressure is in its null space, and may be added to the solution");
        }
        set_up_next();
        method->report.seconds = watch.seconds() - method->report.tune_seconds;
    }

    Result solve(const Vector& rhs) {
        const System& system = working.given();
        if (rhs.size() != system.size()) {
            throw InputError(fmt::format("the right-hand side has {} entries, and K has {} rows", rhs.size(),
                                         system.size()));
        }
        if (!rhs.allFinite()) throw InputError("the right-hand side holds NaN or Inf");
        const Stopwatch watch;
        const Vector f = system.layout.rhs_from_user(rhs);
        const double setup_seconds = method->report.seconds;
        const double time_limit =
            method->report.settings.time_limit - setup_seconds - method->report.tune_seconds;
        const auto run = [&] {
            return method->solve(view(f), time_limit - watch.seconds(),
                                 has_remedy() ? OnStall::give_up : OnStall::go_on);
        };

        Attempt best = run();
        Attempt* last = &best;
        Attempt again;
        // At a limit that the user set, another method would do no better.
        while (best.result.status == Status::breakdown && !best.final && has_remedy()) {
            notes_.push_back(fmt::format("{} stalled at a residual of {:.1e} after {} iterations",
                                         describe(last->result.setup.settings), last->residual,
                                         last->result.iterations));
            const bool has_another = fall_back();
            method->report.seconds = setup_seconds;
            again = has_another ? run() : Attempt{{.status = Status::breakdown}, best.residual};
            const bool better = again.result.converged() || again.residual < best.residual / 10;
            if (better) std::swap(best, again);
            last = better ? &best : &again;
            if (!has_another) break;
        }

        Result& result = best.result;
        if (!system.layout.order.empty()) result.solution = system.layout.solution_to_user(result.solution);
        result.notes.insert(result.notes.begin(), notes_.begin(), notes_.end());
        if (last != &best)
            result.notes.push_back("nothing did better, so the result is that of " +
                                   describe(result.setup.settings));
        result.seconds = watch.seconds();
        return std::move(result);
    }

    WorkingSystem working;
    std::unique_ptr<Method> method;

  private:
    [[nodiscard]] bool has_fallback() const { return next_attempt_ < plan_.attempts.size(); }

    [[nodiscard]] bool has_remedy() const { return next_attempt_ < plan_.stall_remedies; }

    /// Sets up the first method that can be, among the next ones up to `end`.
    void set_up_next(std::size_t end = SIZE_MAX) {
        while (true) {
            const Settings& settings = plan_.attempts[next_attempt_++];
            if (next_attempt_ > 1) notes_.push_back("fell back to " + describe(settings));
            const bool is_last = !has_fallback() || next_attempt_ >= end;
            try {
                method = std::make_unique<Method>(working, settings);
                return;
            } catch (const SolverError& error) {
                if (is_last) throw;
                notes_.emplace_back(error.what());
            } catch (const std::bad_alloc&) {
                if (is_last) throw SolverError("the set-up of " + describe(settings) + " ran out of memory");
                notes_.emplace_back("the set-up ran out of memory");
            }
        }
    }

    /// Frees the present method first. Returns to it, and returns false, if no remedy can be set up.
    bool fall_back() {
        const Settings present = method->report.settings;
        method.reset();
        try {
            set_up_next(plan_.stall_remedies);
            return true;
        } catch (const SolverError& error) {
            notes_.emplace_back(error.what());
            method = std::make_unique<Method>(working, present);
            return false;
        }
    }

    Plan plan_;
    std::size_t next_attempt_ = 0;
    std::vector<std::string> notes_;
};

Solver::Solver(const System& system, const Settings& settings)
    : state_(std::make_unique<State>(system, settings)) {}
Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

Result Solver::solve() {
    const System& system = state_->working.given();
    Result result = solve(system.rhs);
    if (system.solution) add_errors(state_->working, result);
    return result;
}

Result Solver::solve(const Vector& rhs) {
    return state_->solve(rhs);
}

void Solver::precondition(ConstSpan r, Span z) {
    if (std::ssize(r) != state_->working.given().size() || z.size() != r.size()) {
        throw InputError("precondition needs two vectors as long as the system");
    }
    state_->method->precondition(r, z);
}

const SetupReport& Solver::setup() const {
    return state_->method->report;
}

}  // namespace saddlebench
