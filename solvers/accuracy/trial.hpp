#pragma once

// A trial of a method on K x = 0, from a random x. The iterate is then its own error.
//
// The change between iterates misses an error that the preconditioner nearly annihilates. A random x has a
// part along every such vector, so the trial shows them all. It also measures how much error a residual can
// hide. Where the preconditioner is a factorisation, that is a statistical estimate of ‖K⁻¹‖ from the
// factors: Kenney and Laub, "Small-sample statistical condition estimates for general matrix functions"
// (1994).

#include <saddlebench/solvers/accuracy/iteration.hpp>

namespace saddlebench {

/// What becomes of an error that the method does not reduce, and that K nearly annihilates.
enum class Remnant {
    unexplained,
    slow_mode,    ///< the method now knows it, and deserves another trial
    null_vector,  ///< it is no error at all
};

struct Trial {
    enum class End {
        resolved,  ///< the error has vanished
        slow_mode,
        null_vector,
        failed,
        out_of_time,
    };
    End end = End::failed;
    /// The largest error for a residual of 1, apart from a remnant.
    FieldNorms amplification;
    /// How far the ratio of error to residual has grown. K's condition number is at least about this.
    double condition = 1;
    int iterations = 0;
    std::string cause;  ///< of a failure

    [[nodiscard]] bool vouches() const { return end == End::resolved || end == End::null_vector; }
};

/// The units in which the entries of a trial's x are random in (-1, 1). In the user's, one field may be 1e10
/// times too large beside the other, and the method must then gain ten digits more than any solve needs.
enum class Draw { as_iterated, equilibrated };

/// `iteration` has f = 0, and a random x. Of `goal` only the scale and the limits count. `examine` is asked
/// about x where that is a remnant.
Trial run_trial(Iteration& iteration, const Goal& goal, const std::function<Remnant()>& examine,
                Draw draw = Draw::as_iterated);

/// Gives the goal what the trial has shown. `residual_unit` is the norm that its residuals are relative to.
void learn_from(const Trial& trial, double residual_unit, Goal& goal);

/// Why a trial does not vouch for its method.
std::string failure_of(const Trial& trial);

/// Withdraws a convergence that the trial does not vouch for.
void require_trust(const Trial& trial, Ending& ending);

}  // namespace saddlebench
