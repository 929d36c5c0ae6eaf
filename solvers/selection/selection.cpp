#include <saddlebench/solvers/selection/selection.hpp>

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/accuracy/goal.hpp>

namespace saddlebench {

Selection::Selection(const System& system, const Settings& settings) : scale_(with_goal(settings).scale) {
    const Stopwatch watch;
    plan_ = plan(working_.emplace(system, scale_), settings);
    if (!plan_.reason.empty()) notes_.push_back(plan_.reason);
    set_up_next(plan_.attempts.size());
    end_set_up(watch);
}

void Selection::update(const System& system) {
    const Stopwatch watch;
    Setup::InnerSolvers earlier;
    Settings& present = plan_.attempts[next_attempt_ - 1];
    if (method_) {
        if (present.alpha.rule == Alpha::Rule::tune && method_->report.alpha)
            present.alpha = Alpha::fixed(*method_->report.alpha);
        earlier = method_->release_inner_solvers();
    }
    method_.reset();
    working_.emplace(system, scale_);
    try {
        method_ = std::make_unique<Method>(*working_, present, std::move(earlier));
    } catch (const SolverError& error) {
        if (next_attempt_ == plan_.attempts.size()) throw;
        notes_.emplace_back(error.what());
        set_up_next(plan_.attempts.size());
    }
    end_set_up(watch);
}

void Selection::end_set_up(const Stopwatch& watch) {
    method_->report.seconds = watch.seconds() - method_->report.tune_seconds - method_->reading_seconds();
}

Method& Selection::method() const {
    if (!method_) throw SolverError("the solver has no method, since its last set-up failed");
    return *method_;
}

const WorkingSystem& Selection::working() const {
    if (!working_) throw SolverError("the solver has no system, since its last update failed");
    return *working_;
}

Result Selection::solve(Request request) {
    const Stopwatch watch;
    const double setup_seconds = method().report.seconds;
    const double time_limit =
        method_->report.settings.time_limit - setup_seconds - method_->report.tune_seconds;
    const auto run = [&] {
        request.time_limit = time_limit - watch.seconds();
        request.patience.reset();
        if (has_remedy()) request.patience = next_attempt_ == 1 ? plan_.patience : usual_patience;
        return method_->solve(request);
    };

    Attempt best = run();
    if (best.result.status == Status::breakdown && !request.guess.empty() && best.residual < 1e-10) {
        // A guess can be so good that on a singular system no step improves it, and then nothing measures its
        // error.
        request.guess = {};
        best = run();
    }
    Attempt* last = &best;
    Attempt again;
    // At a limit that the user set, another method would do no better.
    while (best.result.status == Status::breakdown && !best.final && has_remedy()) {
        notes_.push_back(fmt::format("{} stalled at a residual of {:.1e} after {} iterations",
                                     describe(last->result.setup.settings), last->residual,
                                     last->result.iterations));
        const bool has_another = fall_back();
        method_->report.seconds = setup_seconds;
        last = &again;
        if (!has_another) break;
        again = run();
        const bool limited = again.result.status != Status::breakdown;
        if (again.result.converged() || again.residual < best.residual / (limited ? 1 : 10))
            last = &(best = std::exchange(again, {}));
        if (limited) break;
    }

    Result& result = best.result;
    result.notes.insert(result.notes.begin(), notes_.begin(), notes_.end());
    if (working_->has_constant_pressure()) {
        result.notes.insert(
            result.notes.begin() + (plan_.reason.empty() ? 0 : 1),
            "K is singular: a constant pressure is in its null space, and may be added to the solution");
    }
    if (last != &best)
        result.notes.push_back("nothing did better, so the result is that of " +
                               describe(result.setup.settings));
    return std::move(result);
}

void Selection::set_up_next(std::size_t end) {
    while (true) {
        Settings& settings = plan_.attempts[next_attempt_++];
        settle_alpha(settings, working_->system());
        if (next_attempt_ > 1) notes_.push_back("fell back to " + describe(settings));
        try {
            method_ = std::make_unique<Method>(*working_, settings);
            return;
        } catch (const SolverError& error) {
            if (next_attempt_ >= end) throw;
            notes_.emplace_back(error.what());
        } catch (const std::bad_alloc&) {
            if (next_attempt_ >= end)
                throw SolverError("the set-up of " + describe(settings) + " ran out of memory");
            notes_.emplace_back("the set-up ran out of memory");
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
        notes_.emplace_back(error.what());
        next_attempt_ = plan_.stall_remedies = present;
        method_ = std::make_unique<Method>(*working_, plan_.attempts[present - 1]);
        return false;
    }
}

}  // namespace saddlebench
