#include <saddlebench/solvers/choice/fallback.hpp>

#include <fmt/format.h>

#include <cmath>

namespace saddlebench {
namespace {

/// A method that fails too is worth its place only if it has gained a digit.
constexpr double clear_gain = 10;

std::string account_of(const std::string& method, const Attempt& attempt) {
    if (attempt.was_skipped())
        return fmt::format("{} was left after {} iterations: {}", method, attempt.result.iterations,
                           attempt.result.message);
    return fmt::format("{} was left at a residual of {:.1e} after {} iterations", method, attempt.residual,
                       attempt.result.iterations);
}

}  // namespace

bool has_failed(const Attempt& attempt) {
    const Result& result = attempt.result;
    const bool is_at_the_usual_limit =
        result.status == Status::max_iterations && !result.setup.settings.max_iterations;
    return !attempt.final && (result.status == Status::breakdown || is_at_the_usual_limit);
}

BestAttempt with_remedies(Attempt first, const Remedies& remedies, Notes& notes) {
    BestAttempt best{std::move(first)};
    std::optional<Attempt> again;
    for (std::size_t place = 1; has_failed(best.attempt) && remedies.are_left(); ++place) {
        const Attempt& last = best.is_last ? best.attempt : again.value();
        notes.push_back({NoteCode::fallback, account_of(remedies.words_for(last), last)});
        best.is_last = false;
        again = remedies.run_next(best.attempt);
        if (!again) break;
        const bool is_at_a_limit = !has_failed(*again) && !again->final;
        if (again->result.converged() || again->final ||
            (best.attempt.was_skipped() && std::isfinite(again->residual)) ||
            again->residual < best.attempt.residual / (is_at_a_limit ? 1 : clear_gain))
            best = {std::move(*again), place};
        if (is_at_a_limit) break;
    }
    if (!best.is_last)
        add_notes(best.attempt.result, {{NoteCode::fallback, "nothing did better, so the result is that of " +
                                                                 remedies.words_for(best.attempt)}});
    return best;
}

}  // namespace saddlebench
