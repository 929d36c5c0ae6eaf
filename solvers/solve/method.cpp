#include <saddlebench/solvers/solve/method.hpp>

#include <fmt/format.h>

#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/kernels/machine/stopwatch.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/settings/tree.hpp>
#include <saddlebench/solvers/solve/dense_rows/treatment.hpp>
#include <saddlebench/solvers/solve/stopping/progress.hpp>
#include <saddlebench/solvers/solve/stopping/stop.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

namespace saddlebench {
namespace {

std::string message_of(const Ending& ending, const ResolvedSettings& settings) {
    switch (ending.status) {
        case Status::max_iterations:
            return fmt::format("reached the limit of {} iterations", settings.iteration_limit());
        case Status::time_limit: return fmt::format("reached the limit of {:g} s", settings.time_limit);
        case Status::stopped: return "the callback stopped the solve";
        case Status::converged:
        case Status::breakdown: break;
    }
    return ending.message;
}

/// `floor` is the least residual that the sum of the constraints allows.
std::string words_on_inconsistency(double floor, double share) {
    if (floor > rounding_floor) {
        return fmt::format(
            "the right-hand side is inconsistent: the constraints are redundant and contradict each other, "
            "since their rows of K sum to zero and those of f do not. No residual can be below {:.1e}",
            floor);
    }
    return fmt::format(
        "the right-hand side is inconsistent: K is singular, and {:.1e} of f is outside its range. "
        "A load may be out of balance, or redundant constraints may contradict each other",
        share);
}

/// No method can help an inconsistent system, so the result says so instead. `share` is that of R·f.
void check_consistency(const System& system, ConstSpan f, double share, const Goal& goal, Attempt& attempt) {
    const bool too_large_for_accuracy = share > goal.accuracy.value_or(1);
    if (attempt.result.converged() && !too_large_for_accuracy) return;
    const double floor = inconsistency(system, f);
    if (!too_large_for_accuracy && floor <= goal.tolerance.value_or(1)) return;
    if (attempt.result.converged()) attempt.result.status = Status::breakdown;
    attempt.result.error_estimate.reset();
    attempt.result.message = words_on_inconsistency(floor, share);
    attempt.final = true;
}

bool coarsens_with_rigid_motions(const MethodChoice& inner) {
    return inner.name == "amg" && inner.options.contains("coarsening") &&
           text(inner.options, "coarsening") != "classical";
}

Notes notes_on_caps(const Ending& ending, const InnerWork& work) {
    if (ending.status != Status::breakdown || work.capped == 0) return {};
    return {{NoteCode::capped,
             fmt::format("{} of {} inner solves stopped at their cap. Try a higher one, another "
                         "backend, or `scale` on",
                         work.capped, work.solves)}};
}

}  // namespace

Method::Method(const WorkingSystem& working, SettledParameters settled, Setup::InnerSolvers earlier)
    : report(std::move(settled.report)),
      working_(working),
      search_notes_(std::move(settled.notes)),
      backends_(report.settings.inner, working.system(), working.dense_unknowns()) {
    const Thinning* thinning =
        sets_dense_rows_aside(report.settings.preconditioner) ? working.thinning() : nullptr;
    if (thinning == nullptr || !make_around_dense_rows(*thinning, std::exchange(earlier, {})))
        make_preconditioner(working.system(), std::move(earlier));
    report.derivation = setup_->derivation_;
    corrector_ = make_corrector(report.settings.outer, report.settings.accuracy.has_value());

    setup_->earlier_.clear();
    report.reused_analyses = setup_->updated_;
    for (const auto& inner : setup_->inner_solvers()) report.factor_entries += inner->factor_entries();
    list_backends();
    for (const auto& [name, unknowns] : setup_->subsystems_) {
        report.subsystems.push_back(name);
        backends_.backend_for(unknowns, report.subsystems.size());
    }
}

void Method::make_preconditioner(const System& system, Setup::InnerSolvers earlier) {
    const MethodChoice& choice = report.settings.preconditioner;
    preconditioner_.reset();
    presolved_.reset();
    const bool is_thinned_if_dense = &system != &working_.system() || working_.thinning() == nullptr;
    const Reduction* reduction =
        report.settings.presolve == Presolve::on && is_thinned_if_dense ? working_.reduction() : nullptr;
    const System& core = reduction != nullptr ? working_.sparse_system() : system;
    setup_ = std::make_unique<Setup>(
        core, report.alpha.value_or(0), choice.options,
        [this](const Subsystem& subsystem) { return backends_.make(subsystem, setup_->inner_.size() + 1); },
        std::move(earlier), working_.structure);
    setup_->can_solve_both_blocks_ = backends_.can_solve_both_blocks();
    setup_->has_complex_arithmetic_ = report.settings.arithmetic != Arithmetic::real;
    setup_->takes_an_operator_ = [this](Unknowns unknowns) { return backends_.takes_an_operator(unknowns); };
    if (&core == &working_.factored_system())
        setup_->graph_ = [this]() -> const NodeGraph& { return working_.graph(); };
    preconditioner_ = entry_of(choice).make(*setup_);
    if (reduction == nullptr) return;
    if (transforming() != nullptr)
        throw InputError(choice.name + " iterates on another system than K, and so cannot follow a presolve");
    presolved_.emplace(*reduction, system);
    setup_->note(reduction->account(), NoteCode::backend);
}

bool Method::make_around_dense_rows(const Thinning& thinning, Setup::InnerSolvers earlier) {
    try {
        make_preconditioner(working_.thinned_system(), std::move(earlier));
    } catch (const MemoryShortage&) {
        throw;
    } catch (const SolverError&) {
        return false;  // the pins may hold less than the dense rows do
    }
    // A transforming preconditioner is that of another system than K.
    if (may_restore_dense_rows(report.settings) && transforming() == nullptr) {
        Woodbury sum(std::bind_front(&Method::apply, this), thinning.U, thinning.V,
                     working_.system().scaling);
        if (sum.exists()) dense_rows_ = std::move(sum);
    }
    Note note = note_on_dense_rows(report.settings.preconditioner, thinning, dense_rows_.has_value());
    setup_->note(std::move(note.text), note.code);
    return true;
}

std::unique_ptr<Corrector> Method::make_corrector(const MethodChoice& outer, bool stops_on_error) {
    LinearMap inverse = std::bind_front(&Method::apply, this);
    // MINRES and CG give a symmetric K's residual to P as it is written.
    if (registry().outer_method(outer.name).needs_symmetry && !report.derivation.negated_rows.empty()) {
        inverse = [this, signs = signs_of(report.derivation.negated_rows), work = Vector()](ConstSpan r,
                                                                                            Span z) mutable {
            work = signs.cwiseProduct(Eigen::Map<const Vector>(r.data(), signs.size()));
            apply(view(work), z);
        };
    }
    return std::make_unique<Corrector>(
        working_,
        Corrector::Parts{.outer = completed(NodeRole::outer, outer),
                         .preconditioner = std::move(inverse),
                         .has_preconditioner = preconditioner_ != nullptr,
                         .transforming = transforming(),
                         .restart = report.settings.restart,
                         .stationary_step = entry_of(report.settings.preconditioner).stationary_step,
                         .stops_on_error = stops_on_error,
                         .arithmetic = report.settings.arithmetic,
                         .holds_rigid_motions = coarsens_with_rigid_motions(report.settings.inner)});
}

Notes Method::setup_notes() const {
    Notes notes = search_notes_;
    for (const auto& [code, text] : setup_->notes_) notes.push_back({code, text});
    const auto add = [&](const std::vector<std::string>& texts) {
        for (const std::string& text : texts) notes.push_back({NoteCode::backend, text});
    };
    if (!preconditioner_ && !working_.given().layout.negated_row.empty() && report.settings.tolerance &&
        working_.given().complex_form != ComplexForm::stacked)
        notes.push_back({NoteCode::other,
                         "`none` iterates on K with those rows negated. For a paper's count on "
                         "K with your own signs, give the formula I"});
    add(backends_.notes());
    for (const auto& inner : setup_->inner_solvers()) add(inner->notes());
    return notes;
}

TransformingPreconditioner* Method::transforming() const {
    return dynamic_cast<TransformingPreconditioner*>(preconditioner_.get());
}

void Method::apply(ConstSpan r, Span z) {
    const auto of_the_core = [this](ConstSpan in, Span out) {
        if (!preconditioner_) return copy(in, out);
        const Index n = setup_->system().n();
        preconditioner_->apply({in.first(n), in.subspan(n)}, {out.first(n), out.subspan(n)});
    };
    presolved_ ? presolved_->apply(of_the_core, r, z) : of_the_core(r, z);
    if (dense_rows_) dense_rows_->correct(z);
}

void Method::precondition(ConstSpan r, Span z) {
    if (!working_.is_scaled()) return apply(r, z);
    const Scaling& scaling = working_.scaling();
    const Buffer<double> scaled_r(std::ssize(r));
    for_each_row(scaled_r.size(), [&](Index i) { scaled_r[i] = scaling.rows[i] * r[i]; });
    apply(scaled_r, z);
    for_each_row(scaled_r.size(), [&](Index i) { z[i] *= scaling.columns[i]; });
}

bool Method::factors_K() const {
    return !entry_of(report.settings.preconditioner).uses_inner && !dense_rows_ &&
           setup_->subsystems_.size() == 1 && setup_->subsystems_.front().second == Unknowns::both;
}

std::vector<Vector> Method::precondition_together(std::vector<Vector> r) {
    const Scaling& units = working_.system().scaling;
    if (working_.is_scaled()) {
        for (Vector& one : r) one.array() *= units.rows.array();
    }
    std::vector<Vector> z = r;
    for (std::size_t k = 0; presolved_ && k < r.size(); ++k) presolved_->to_core(view(r[k]), view(z[k]));
    setup_->inner_solvers().front()->solve_together(z);
    for (std::size_t k = 0; k < r.size(); ++k) {
        if (presolved_) presolved_->from_core(view(r[k]), view(z[k]));
        if (working_.is_scaled()) z[k].array() *= units.columns.array();
    }
    return z;
}

Vector Method::signs_of(const std::vector<bool>& negated) const {
    Vector signs = Vector::Ones(working_.given().size());
    for (Index i = 0; i < std::ssize(negated); ++i) signs[i] = negated[i] ? -1 : 1;
    return signs;
}

SparseMatrix Method::iterated_matrix() const {
    const System& K = working_.given();
    if (!preconditioner_) return signs_of(K.layout.negated_row).asDiagonal() * assemble(K);
    if (!registry().outer_method(report.settings.outer.name).needs_symmetry) return assemble(K);
    // These undo the signs that `precondition` gives its argument, but for that of all of K.
    Vector signs = signs_of(report.derivation.negated_rows);
    if (signs.head(K.n()).sum() < 0) signs = -signs;
    if (corrector_->outer().negates_the_constraints()) signs.tail(K.m()) *= -1;
    return signs.asDiagonal() * assemble(K);
}

bool Method::is_factored() const {
    const Settings& settings = report.settings;
    return entry_of(settings.preconditioner).uses_inner ? is_exact(settings.inner)
                                                        : report.factor_entries > 0;
}

Goal Method::goal_for(const Request& request, std::function<bool()> out_of_time) const {
    return {.accuracy = report.settings.accuracy,
            .tolerance = report.settings.tolerance,
            .max_iterations = report.settings.iteration_limit(),
            .fields = working_.groups().fields(),
            .gives_up = request.gives_up,
            .out_of_time = std::move(out_of_time),
            .iterated = corrector_->iterated(),
            .needs_an_iterate = request.needs_an_iterate};
}

Attempt Method::solve(const Request& request) {
    const Stopwatch watch;
    const InnerWork before = inner_work();
    bool stopped = false;
    const Goal goal = goal_for(request, [&] {
        stopped = stopped || (request.interrupted && request.interrupted());
        return stopped || watch.seconds() >= request.time_limit;
    });
    NativeIteration iteration(working_, *corrector_, request.rhs, request.start,
                              [&](const Solver::Step& step) {
                                  stopped = stopped || (request.callback && !request.callback(step));
                              });

    Ending ending =
        goal.accuracy ? stop_on_error(iteration, goal, corrector_->probe) : stop_on_residual(iteration, goal);

    if (stopped && ending.status == Status::time_limit) ending.status = Status::stopped;
    list_backends();
    const InnerWork after = inner_work();
    const InnerWork work{after.solves - before.solves, after.iterations - before.iterations,
                         after.capped - before.capped};
    const auto [first_residual, second_residual] = iteration.given_residuals();
    const bool is_plain = corrector_->units() == nullptr;
    Attempt attempt{{.status = ending.status,
                     .message = message_of(ending, report.settings),
                     .iterations = ending.iterations,
                     .residual = is_plain ? ending.residual : std::hypot(first_residual, second_residual),
                     .first_residual = first_residual,
                     .second_residual = second_residual,
                     .history = std::move(ending.history),
                     .inner = work,
                     .setup = report,
                     .error_estimate = ending.error_estimate,
                     .probe_iterations = ending.probe_iterations},
                    ending.residual,
                    ending.target,
                    ending.limited_by_rounding};
    set_notes(attempt.result, {corrector_->notes(), setup_notes(), ending.notes, notes_on_caps(ending, work),
                               with_code(NoteCode::other, corrector_->outer().notes())});
    check_consistency(working_.given(), iteration.rhs(), iteration.inconsistency(), goal, attempt);
    attempt.result.solution = std::move(iteration).solution();
    return attempt;
}

void Method::probe_error(const Request& request, Result& result) {
    const Stopwatch watch;
    Goal goal = goal_for(request, [&] {
        return (request.interrupted && request.interrupted()) || watch.seconds() >= request.time_limit;
    });
    goal.max_iterations = result.iterations;
    if (!prober_) prober_ = make_corrector({"fgmres"}, true);
    NativeIteration iteration(working_, *prober_, request.rhs, request.start);
    const RoughError found = probed_error(iteration, goal, prober_->probe);
    result.error_estimate = found.raised(result.error_estimate);
    if (found.warning) add_notes(result, {*found.warning});
}

InnerWork Method::inner_work() const {
    InnerWork total;
    for (const auto& inner : setup_->inner_solvers()) {
        total.solves += inner->work().solves;
        total.iterations += inner->work().iterations;
        total.capped += inner->work().capped;
    }
    return total;
}

/// Again after each solve, since `iterative` leaves CG when the subsystem shows itself indefinite.
void Method::list_backends() {
    report.backends.clear();
    for (const auto& inner : setup_->inner_solvers()) report.backends.push_back(inner->name());
}

}  // namespace saddlebench
