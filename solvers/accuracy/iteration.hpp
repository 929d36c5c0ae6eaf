#pragma once

// What the stopping rules ask of an engine, and what they answer. The PETSc engine shares these rules.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <saddlebench/solvers/accuracy/field_norms.hpp>
#include <saddlebench/solvers/accuracy/notes.hpp>
#include <saddlebench/solvers/outer_solver.hpp>
#include <saddlebench/solvers/settings.hpp>

namespace saddlebench {

/// An iterate beside an earlier one.
struct Comparison {
    FieldNorms iterate;
    FieldNorms change;
};

/// What the recomputed residual r of the solution x shows. R·K·Q is the equilibrated matrix.
struct ResidualCheck {
    double given = 0;        ///< ‖r‖/‖f‖
    double scaled = 0;       ///< ‖R r‖/‖R f‖
    double backward = 0;     ///< ‖R r‖/(‖Q⁻¹x‖ + ‖R f‖), which rounding keeps near 1e-16
    double least_error = 0;  ///< about the least relative error of a field that could leave this r
};

/// A solution x, and the outer iteration that finds corrections d to it.
class Iteration {
  public:
    virtual ~Iteration() = default;

    /// The residual of x in the system that is iterated on, scaled or not. It is relative unless f = 0.
    [[nodiscard]] virtual double residual() const = 0;
    /// The norms of x.
    virtual FieldNorms size() = 0;
    /// Iterates on K d = f - K x from d = 0, which is also the first reference. `go_on` hears each step's
    /// residual, relative to the first.
    virtual Outcome find_correction(Stopping stopping, const std::function<bool(double)>& go_on) = 0;
    /// Forms x + d, for the d of the present step, or for the d that was found.
    virtual void look() = 0;
    /// Makes the iterate that was last looked at the reference.
    virtual void remember() = 0;
    /// That iterate beside the reference.
    virtual Comparison compare() = 0;
    /// Its ‖f - K x‖/‖f‖.
    virtual double given_residual() = 0;
    /// Adds the d that was found to x, and recomputes the residual.
    virtual void accept() = 0;
    virtual ResidualCheck check(PerField<bool> zero) = 0;
};

/// Whether a method with these residuals is to be left for another, short of the target.
using GivesUp = std::function<bool(std::span<const double> history, double target)>;

/// How far the residual of K may stay above a tolerance that an equivalent system meets.
inline constexpr double transformed_slack = 10;

/// The system whose residual an outer method stops on.
enum class Iterated {
    given,
    augmented,       ///< an equivalent one, which may leave `transformed_slack` in the given one
    preconditioned,  ///< P⁻¹K x = P⁻¹f, which may leave any residual in the given one
    recurrence,      ///< the given one, by a recurrence that rounding may have parted from it
};

/// At least one of `accuracy` and `tolerance` is given, and all that are must be met.
struct Goal {
    std::optional<double> accuracy;   ///< on the estimated relative error of each field
    std::optional<double> tolerance;  ///< on the residual of the user's system, and of the one iterated on
    Scale scale = Scale::off;
    int max_iterations = 1000;
    GivesUp gives_up = {};              ///< empty where there is no other method to try
    std::function<bool()> out_of_time;  ///< asked after each step
    /// `stop_on_residual` takes this system's residual, and `refine` always that of K.
    Iterated iterated = Iterated::given;
    /// The error that a relative residual of 1 may hide, where a trial has measured it.
    std::optional<FieldNorms> amplification = {};
    /// A trial has left no error, so x cannot grow along a null vector that is not known.
    bool cannot_drift = false;
    /// A field that stays below this share of the other is taken for zero.
    double zero_level = rounding_of_a_field;
};

struct Ending {
    Status status = Status::converged;
    std::string message;  ///< of a breakdown
    Notes notes;
    int iterations = 0;
    std::vector<double> history;
    double residual = 0;  ///< as `Iteration::residual`
    double target = 0;    ///< the residual at which it expected to stop
    std::optional<double> error_estimate;
    bool limited_by_rounding = false;  ///< so that no other method would do better
};

/// Iterates once, on the user's own system, until the residual meets the tolerance. The error is then
/// estimated roughly, and a note warns of a large one.
Ending stop_on_residual(Iteration& iteration, const Goal& goal);

/// Corrects x until the goal is met, in as many rounds as rounding errors make necessary.
Ending refine(Iteration& iteration, const Goal& goal);

}  // namespace saddlebench
