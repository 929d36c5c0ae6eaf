#pragma once

#include <limits>
#include <optional>
#include <string>

#include <saddlebench/solvers/options.hpp>

namespace saddlebench {

/// The shift, or the rule that gives it.
struct Alpha {
    enum class Rule { automatic, fixed, estimate, tune };
    Rule rule = Rule::automatic;
    double value = 1;  ///< the shift when `fixed`, the multiple of alpha_est when `estimate`

    static Alpha fixed(double alpha) { return {Rule::fixed, alpha}; }
    /// multiple · ‖BᵀC‖₂/‖A‖₂
    static Alpha estimate(double multiple = 1) { return {Rule::estimate, multiple}; }
    /// The shift with the fewest outer iterations on the system's own right-hand side.
    static Alpha tune() { return {Rule::tune, 1}; }
};

/// Two of the registry's outer methods. `Settings::outer` names any.
enum class OuterMethod {
    fgmres,
    stationary,  ///< x ← x + 2 P⁻¹(f - K x), which with `ss` is the SS iteration
};

/// Whether the method works on an equilibrated copy of the system.
enum class Scale {
    automatic,  ///< on where the preconditioner is "auto"
    on,
    off,
};

/// What must be met for a solve to have converged.
enum class Stop {
    /// The accuracy if it is set, and the tolerance if it is not the default. With neither, the tolerance
    /// where the preconditioner is named, and an accuracy of 1e-6 where it is "auto".
    automatic,
    residual,  ///< the tolerance
    error,     ///< the accuracy
    both,
};

/// A name from the registry, or "auto", with that method's options.
struct MethodChoice {
    std::string name = "auto";
    Options options = {};
};

/// How to solve. Whatever is left at "auto" is chosen from the matrix.
struct Settings {
    MethodChoice preconditioner = {};
    Alpha alpha = {};
    MethodChoice inner = {};
    OuterMethod method = OuterMethod::fgmres;
    double tolerance = 1e-7;  ///< on ‖f - K x‖₂ / ‖f‖₂
    int max_iterations = 1000;
    int restart = 0;  ///< FGMRES and GCR restart after this many steps; 0 is never
    /// Seconds for the set-up and one solve together. Looked at between outer steps.
    double time_limit = std::numeric_limits<double>::infinity();
    Scale scale = Scale::automatic;
    std::optional<double> accuracy = {};  ///< on the estimated relative error of each field
    Stop stop = Stop::automatic;
    MethodChoice outer = {};  ///< "auto" is the one that `method` names
};

/// Throws an InputError for an unknown name or option, or a value out of range.
void validate(const Settings& settings);

}  // namespace saddlebench
