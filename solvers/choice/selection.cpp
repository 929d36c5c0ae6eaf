#include <saddlebench/solvers/choice/selection.hpp>

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/choice/fallback.hpp>
#include <saddlebench/solvers/choice/tuning/tune.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>

namespace saddlebench {
namespace {

bool has_same_factors(const Settings& one, const Settings& other) {
    return one.preconditioner.name == other.preconditioner.name && one.inner.name == other.inner.name;
}

/// An order of elimination that is found already serves, whatever the options call it.
bool is_the_same_method(Settings one, Settings other) {
    for (Settings* settings : {&one, &other}) settings->preconditioner.options.erase("ordering");
    return has_same_factors(one, other) && one.preconditioner.options == other.preconditioner.options &&
           one.inner.options == other.inner.options && one.scale == other.scale;
}

}  // namespace

Selection::Selection(const System& system, const Settings& settings) : system_(&system), asked_(settings) {
    const Stopwatch watch;
    working_.emplace(system, ResolvedSettings(settings));
    asked_.solves = expected_solves(settings, system);
    make_plan();
    set_up_next(plan_.attempts.size());
    end_set_up(watch);
}

void Selection::make_plan() {
    if (named_plan_.attempts.empty()) {
        plan_ = plan(*working_, asked_, hindsight_);
        if (!plan_.costs) named_plan_ = plan_;
    } else {
        plan_ = named_plan_;
    }
    next_attempt_ = !plan_.costs && hindsight_.left().multigrid ? 1 : 0;
    notes_ = notes_on_scaling(asked_);
    if (!plan_.reason.empty()) notes_.push_back({NoteCode::choice, plan_.reason});
}

void Selection::update(const System& system) {
    const Stopwatch watch;
    std::optional<ResolvedSettings> before;
    Setup::InnerSolvers earlier;
    if (method_) {
        before = plan_.attempts[next_attempt_ - 1];
        earlier = method_->release_inner_solvers();
    }
    method_.reset();
    working_.reset();
    system_ = &system;
    working_.emplace(system, ResolvedSettings(asked_));
    hindsight_.compare_with(*working_);
    make_plan();
    if (!before || !is_the_same_method(*before, plan_.attempts[next_attempt_])) earlier.clear();
    set_up_next(plan_.attempts.size(), std::move(earlier));
    end_set_up(watch);
}

void Selection::expect(int solves) {
    if (!plan_.costs || solves <= plan_.costs->solves() || !method_ || next_attempt_ > 1) return;
    const Stopwatch watch;
    const ResolvedSettings before = plan_.attempts.front();
    const double earlier_seconds = method_->report.seconds;
    asked_.solves = solves;
    make_plan();
    if (is_the_same_method(before, plan_.attempts.front())) {
        next_attempt_ = 1;
        return;
    }
    method_.reset();
    set_up_next(plan_.attempts.size());
    end_set_up(watch);
    method_->report.seconds += earlier_seconds;
}

void Selection::end_set_up(const Stopwatch& watch) {
    SetupReport& report = method_->report;
    report.seconds = watch.seconds() - report.tune_seconds - method_->reading_seconds();
    // An update does not search again.
    if (!named_plan_.attempts.empty())
        take_tuned_values(named_plan_.attempts[next_attempt_ - 1] = plan_.attempts[next_attempt_ - 1],
                          report.alpha, report.parameters);
}

bool Selection::is_in_single_precision(std::size_t attempt) const {
    const Options& options = plan_.attempts[attempt].preconditioner.options;
    return plan_.costs && options.contains("precision") && text(options, "precision") == "single";
}

/// That a method is slow on these equations will hold for like values too. That an exact one has failed, as
/// it does on a singular matrix, says nothing of them.
void Selection::learn_from_the_solve() {
    const std::size_t present = next_attempt_ - 1;
    hindsight_.learn(*working_, {.multigrid = present > 0 && plan_.attempts.front().inner.name == "amg",
                                 .single_precision = present > 0 && is_in_single_precision(present - 1)});
    if (!plan_.costs || !plan_.attempts[present].preconditioner.options.contains("precision")) return;
    const Precision precision = is_in_single_precision(present) ? Precision::single : Precision::full;
    hindsight_.factoring = {plan_.costs->fill(), plan_.costs->of_factoring(precision).ordering};
}

std::vector<std::string> Selection::remedies() const {
    std::vector<std::string> words;
    for (std::size_t k = next_attempt_; k < plan_.stall_remedies; ++k)
        words.push_back(plan_.words_for(plan_.attempts[k]));
    return words;
}

Method& Selection::method() const {
    if (!method_) throw SolverError("the solver has no method, since its last set-up failed");
    return *method_;
}

const WorkingSystem& Selection::working() const {
    if (!working_) throw SolverError("the solver has no system, since its last update failed");
    return *working_;
}

GivesUp Selection::rule_for_giving_up() {
    if (!has_remedy()) return {};
    const bool probes = method_->report.settings.accuracy && !method_->corrector().probe;
    if (next_attempt_ == 1 && plan_.multigrid) return plan_.costs->budget_for(*plan_.multigrid, probes);
    if (is_in_single_precision(next_attempt_ - 1))
        return plan_.costs->budget_for(plan_.costs->of_single_precision(), probes);
    return has_stalled;
}

Result Selection::solve(Request request) {
    const Stopwatch watch;
    const double setup_seconds = method().report.seconds;
    const double time_limit =
        method_->report.settings.time_limit - setup_seconds - method_->report.tune_seconds;
    const auto run = [&] {
        request.time_limit = time_limit - watch.seconds();
        request.gives_up = rule_for_giving_up();
        return method_->solve(request);
    };

    const bool began_inexact = !method_->is_factored() && next_attempt_ == 1;
    Attempt first = run();
    // An iteration that was only slow has come some of the way, which the first remedy starts from.
    const Start start = request.start;
    const bool was_slow = began_inexact && has_failed(first) && has_remedy() && !first.was_skipped();
    const Vector iterate = was_slow ? first.result.solution : Vector();
    if (iterate.size() > 0) request.start = {view(iterate)};
    const auto run_next = [&](const Attempt& best) -> std::optional<Attempt> {
        const bool has_another = fall_back();
        method_->report.seconds = setup_seconds;
        if (!has_another && !best.was_skipped()) return std::nullopt;
        Attempt again = run();
        request.start = start;
        return again;
    };
    const auto words_for = [&](const Attempt& attempt) {
        return plan_.words_for(attempt.result.setup.settings);
    };
    BestAttempt best =
        with_remedies(std::move(first), {[&] { return has_remedy(); }, run_next, words_for}, notes_);
    Result& result = best.attempt.result;
    if (result.converged() && best.is_last) learn_from_the_solve();
    set_notes(result, {notes_, notes_of(result)});
    return std::move(result);
}

void Selection::prepare(ResolvedSettings& settings) {
    if (!working_ || working_->scale() != settings.scale) {
        // The costs refer to the working system, which comes back at the same address.
        ResolvedSettings of_the_system = settings;
        of_the_system.presolve = ResolvedSettings(asked_).presolve;
        working_.emplace(*system_, of_the_system);
    }
    settle_alpha(settings, working_->system());
}

void Selection::set_up_next(std::size_t end, Setup::InnerSolvers earlier) {
    while (true) {
        ResolvedSettings& settings = plan_.attempts[next_attempt_++];
        prepare(settings);
        if (next_attempt_ > 1)
            notes_.push_back({NoteCode::fallback, "fell back to " + plan_.words_for(settings)});
        try {
            method_ = std::make_unique<Method>(*working_, settle_parameters(*working_, settings),
                                               std::exchange(earlier, {}));
            return;
        } catch (const MemoryShortage& error) {
            // Another scaling or a shift would need as much.
            while (next_attempt_ < end && has_same_factors(plan_.attempts[next_attempt_], settings))
                ++next_attempt_;
            if (next_attempt_ >= end) throw;
            notes_.push_back({NoteCode::fallback, error.what()});
        } catch (const SolverError& error) {
            if (next_attempt_ >= end) throw;
            notes_.push_back({NoteCode::fallback, error.what()});
        } catch (const std::bad_alloc&) {
            if (next_attempt_ >= end)
                throw SolverError("the set-up of " + describe(settings) + " ran out of memory");
            notes_.push_back({NoteCode::fallback, "the set-up ran out of memory"});
        }
    }
}

/// Frees the present method first. Returns to it for good, and returns false, if no remedy can be set up.
bool Selection::fall_back() {
    const std::size_t present = next_attempt_;
    method_.reset();
    try {
        set_up_next(plan_.stall_remedies);
        return true;
    } catch (const SolverError& error) {
        notes_.push_back({NoteCode::fallback, error.what()});
        next_attempt_ = plan_.stall_remedies = present;
        prepare(plan_.attempts[present - 1]);
        method_ =
            std::make_unique<Method>(*working_, settle_parameters(*working_, plan_.attempts[present - 1]));
        return false;
    }
}

}  // namespace saddlebench
