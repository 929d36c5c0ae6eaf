#include <saddlebench/solvers/solver.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/solvers/choice/selection.hpp>
#include <saddlebench/solvers/kernels/exact_residual.hpp>
#include <saddlebench/solvers/kernels/fronts/substitution.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/solve/known_errors.hpp>
#include <saddlebench/solvers/solve/stopping/stop.hpp>

namespace saddlebench {
namespace {

void check_length(const char* name, Index length, const System& system) {
    if (length != system.size())
        throw InputError(fmt::format("{} has {} entries, and K has {} rows", name, length, system.size()));
}

/// These are public members, which a caller may have filled by hand.
void check_optional_vectors(const System& system) {
    const Layout& layout = system.layout;
    if (!layout.order.empty()) check_length("layout.order", std::ssize(layout.order), system);
    if (!layout.negated_row.empty())
        check_length("layout.negated_row", std::ssize(layout.negated_row), system);
    if (std::ranges::any_of(layout.order, [&](int row) { return row < 0 || row >= system.size(); }))
        throw InputError("layout.order names a row that K does not have");
    if (system.scaling.rows.size() + system.scaling.columns.size() > 0) {
        check_length("scaling.rows", system.scaling.rows.size(), system);
        check_length("scaling.columns", system.scaling.columns.size(), system);
    }
    if (!system.fields.empty()) {
        check_length("fields", std::ssize(system.fields), system);
        const std::set<int> distinct(system.fields.begin(), system.fields.end());
        if (*distinct.begin() != 0 || std::ssize(distinct) != system.field_count() ||
            std::ssize(distinct) < 2 || std::ssize(distinct) > most_fields)
            throw InputError("the fields must be numbered from 0 without a gap; use set_fields");
    }
    for (const Vector& mode : system.modes) check_length("a mode", mode.size(), system);
    for (const Vector& axis : system.coordinates) {
        if (axis.size() != system.coordinates.front().size() ||
            (axis.size() != system.n() && axis.size() * std::ssize(system.coordinates) != system.n()) ||
            system.coordinates.size() < 2 || system.coordinates.size() > 3)
            throw InputError("the coordinates do not fit A; use set_coordinates");
    }
    if (const Index count = std::ssize(system.components); count > 0 && count < system.n())
        throw InputError(fmt::format("components has {} entries, and A has {} rows", count, system.n()));
}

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
    for (const auto& [name, auxiliary] : system.auxiliary) {
        const Index rows = auxiliary.field == AuxiliaryMatrix::Field::first ? n : m;
        const bool is_free = auxiliary.field == AuxiliaryMatrix::Field::neither;
        check(name.c_str(), auxiliary.matrix, is_free ? auxiliary.matrix.rows() : rows,
              is_free ? auxiliary.matrix.cols() : rows);
    }
    check_optional_vectors(system);
    return system;
}

void check_vector(const char* name, const Vector& vector, const System& system) {
    check_length(name, vector.size(), system);
    if (!vector.allFinite()) throw InputError(fmt::format("{} holds NaN or Inf", name));
}

/// A paper's protocol is timed without the probe, which only checks its estimate afterwards.
bool is_due_for_a_probe(const Result& result) {
    const Settings& settings = result.setup.settings;
    if (settings.accuracy || !result.converged() || result.residual == 0) return false;
    return needs_a_probe(
        *settings.tolerance, std::ranges::any_of(result.note_codes, is_warning),
        result.field_errors.empty() ? std::nullopt : std::optional(std::ranges::max(result.field_errors)));
}

}  // namespace

class Solver::State {
  public:
    State(const System& given, const Settings& settings)
        : system(&given), n(given.n()), m(given.m()), selection(given, settings) {}

    Result solve(const Vector& rhs, const Controls& controls, bool knows_the_solution) {
        const Layout& layout = system->layout;
        check_vector("the right-hand side", rhs, *system);
        if (controls.guess) check_vector("the guess", *controls.guess, *system);
        const Stopwatch watch;
        const Vector f = layout.rhs_from_user(rhs);
        const Vector guess = controls.guess ? layout.solution_from_user(*controls.guess) : Vector();
        return solve({.rhs = view(f),
                      .start = {view(guess)},
                      .callback = controls.callback,
                      .interrupted = controls.interrupted},
                     watch, knows_the_solution);
    }

    /// A factorisation is applied to the loads together, which gives each its guess. Where K is too ill
    /// conditioned for a guess to pass as it is, their residuals follow together.
    void solve_batch(std::span<const Vector> batch, const std::function<bool()>& interrupted,
                     std::vector<Result>& results) {
        const Stopwatch shared;
        Method& method = selection.method();
        std::vector<Vector> loads;
        for (const Vector& f : batch) loads.push_back(system->layout.rhs_from_user(f));
        std::vector<Vector> guesses(batch.size());
        std::vector<Vector> corrections(batch.size());
        // A paper's protocol starts from zero.
        if (batch.size() > 1 && method.report.settings.accuracy && method.factors_K()) {
            guesses = method.precondition_together(loads);
            const auto took_a_step = [](const Result& one) { return one.iterations > one.probe_iterations; };
            if (std::ranges::any_of(results, took_a_step)) {
                std::vector<Vector> residuals = loads;
                for (std::size_t k = 0; k < batch.size(); ++k)
                    exact_residual(*system, view(loads[k]), view(guesses[k]), view(residuals[k]));
                corrections = method.precondition_together(std::move(residuals));
            }
        }
        const double share = shared.seconds() / static_cast<double>(batch.size());
        for (std::size_t k = 0; k < batch.size(); ++k) {
            const Stopwatch watch;
            Request request{.rhs = view(loads[k]), .interrupted = interrupted};
            if (guesses[k].allFinite()) request.start = {view(guesses[k]), view(corrections[k])};
            results.emplace_back(solve(request, watch, false)).seconds += share;
        }
    }

    std::unique_ptr<System> own;  ///< made by an update
    const System* system;
    Index n, m;  ///< kept apart, since the caller may have changed its system before an update
    Selection selection;

  private:
    Result solve(Request request, const Stopwatch& watch, bool knows_the_solution) {
        const Layout& layout = system->layout;
        Result result = selection.solve(request);
        if (!layout.order.empty()) result.solution = layout.solution_to_user(result.solution);
        result.seconds = watch.seconds();

        if (knows_the_solution) add_errors(selection.working(), selection.method().corrector(), result);
        if (is_due_for_a_probe(result)) {
            const Vector x = layout.solution_from_user(result.solution);
            request.start = {view(x)};
            request.time_limit = result.setup.settings.time_limit - result.setup.tune_seconds -
                                 result.setup.seconds - result.seconds;
            selection.method().probe_error(request, result);
        }
        return result;
    }
};

Solver::Solver(const System& system, const Settings& settings) {
    validate(settings);
    if (has_search(with_values_in_place(settings)) && settings.tune_for != Objective::radius)
        check_length("the right-hand side", system.rhs.size(), system);
    state_ = std::make_unique<State>(with_fitting_blocks(system), settings);
}
Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

Result Solver::solve() {
    return solve_own({});
}

Result Solver::solve_own(const Controls& controls) {
    const System& system = *state_->system;
    if (system.solution) check_length("the solution", system.solution->size(), system);
    return state_->solve(system.rhs, controls, system.solution.has_value());
}

Result Solver::solve(const Vector& rhs) {
    return solve(rhs, {});
}

Result Solver::solve(const Vector& rhs, const Controls& controls) {
    return state_->solve(rhs, controls, false);
}

std::vector<Result> Solver::solve_all(std::span<const Vector> rhs, const std::function<bool()>& interrupted) {
    for (const Vector& f : rhs) check_vector("a right-hand side", f, *state_->system);
    state_->selection.expect(static_cast<int>(rhs.size()));
    std::vector<Result> results;
    for (std::size_t first = 0; first < rhs.size() && !(interrupted && interrupted()); first += batch_width) {
        const std::size_t count = std::min<std::size_t>(batch_width, rhs.size() - first);
        state_->solve_batch(rhs.subspan(first, count), interrupted, results);
    }
    return results;
}

void Solver::update(SparseMatrix K) {
    const auto before =
        std::exchange(state_->own, std::make_unique<System>(with_values(*state_->system, std::move(K))));
    update(*state_->own);
}

void Solver::update(const System& next) {
    if (with_fitting_blocks(next).n() != state_->n || next.m() != state_->m) {
        throw InputError(fmt::format("an update needs n = {} and m = {}, but has n = {} and m = {}",
                                     state_->n, state_->m, next.n(), next.m()));
    }
    state_->system = &next;
    state_->selection.update(next);
}

void Solver::precondition(ConstSpan r, Span z) {
    if (std::ssize(r) != state_->system->size() || z.size() != r.size()) {
        throw InputError("precondition needs two vectors as long as the system");
    }
    state_->selection.method().precondition(r, z);
}

const SetupReport& Solver::setup() const {
    return state_->selection.method().report;
}

}  // namespace saddlebench
