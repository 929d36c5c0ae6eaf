#pragma once

#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include <saddlebench/matrices/options.hpp>

namespace saddlebench {

struct PreconditionerEntry;

/// A number of a method, such as its shift, or the rule that gives it.
struct Parameter {
    enum class Rule { automatic, fixed, estimate, tune, formula };
    Rule rule = Rule::automatic;
    double value = 1;       ///< the number when `fixed`, the multiple of alpha_est when `estimate`
    std::string text = {};  ///< when `formula`

    static Parameter fixed(double number) { return {Rule::fixed, number}; }
    /// multiple · ‖BᵀC‖₂/‖A‖₂
    static Parameter estimate(double multiple = 1) { return {Rule::estimate, multiple}; }
    /// The best that a search finds on the system's own right-hand side. Several are searched together.
    static Parameter tune() { return {Rule::tune, 1}; }
    /// Such as "sqrt(lmin(A)*lmax(A))". It may name the preconditioner's other parameters.
    static Parameter formula(std::string written) { return {Rule::formula, 1, std::move(written)}; }
};

using Alpha = Parameter;

/// What a search makes least.
enum class Objective {
    iterations,  ///< of the outer method
    seconds,     ///< of the set-up and the solve
    radius,      ///< the spectral radius of the stationary iteration, with exact inner solves
};

/// Whether P is that of an equilibrated copy of the system, or of the user's own K.
enum class Scale {
    automatic,  ///< on where the preconditioner is "auto"
    on,
    off,
};

/// Whether the unknowns that can be solved first or last are taken out before P is made.
enum class Presolve {
    automatic,  ///< on where the preconditioner and the inner solver are "auto"
    on,
    off,
};

/// Of GMRES on a complex system. A real one has only the real.
enum class Arithmetic {
    automatic,  ///< complex, unless P treats the real and the imaginary parts differently
    complex,
    real,  ///< on the real form
};

/// A name from the registry, or "auto", with that method's options. An option may name a backend, whose own
/// options follow that option's name and a dot, to any depth:
///
///     {"cg", {{"preconditioner", "ichol"}, {"preconditioner.drop", 1e-3}}}
///
/// `Settings::inner` has such options for single subsystems too: "A" for those on the unknowns of A, "schur"
/// for those on the constraints, and "1", "2", ... for each by its position.
struct MethodChoice {
    std::string name = "auto";
    Options options = {};
    /// Of a preconditioner that is in no registry.
    std::shared_ptr<const PreconditionerEntry> definition = {};
};

/// The preconditioner P of a formula, such as "[alpha*I + A, B'; -C, beta*I]". Its parameters are its
/// options. Throws an InputError with a caret at a mistake.
MethodChoice by_formula(const std::string& text);

inline constexpr double default_accuracy = 1e-6;
inline constexpr int default_max_iterations = 1000;

/// How to solve, as it was asked for. Whatever is left at "auto" is chosen from the matrix.
struct Settings {
    MethodChoice preconditioner = {};
    Alpha alpha = {};
    MethodChoice inner = {};
    std::optional<double> tolerance = {};  ///< on ‖f - K x‖₂ / ‖f‖₂
    /// Where it is given, reaching it ends the solve. At the default, `auto` tries another method.
    std::optional<int> max_iterations = {};
    int restart = 0;  ///< FGMRES and GCR restart after this many steps; 0 is never
    /// Seconds for a search, the set-up and one solve together. Looked at between outer steps.
    double time_limit = std::numeric_limits<double>::infinity();
    Scale scale = Scale::automatic;
    /// On the estimated relative error of each field. It has its default unless a tolerance is given.
    std::optional<double> accuracy = {};
    MethodChoice outer = {};  ///< "auto" is FGMRES, unless `auto` chooses all the rest too
    /// Rules for numeric options, which override their values. The preconditioner's go by name, as "beta",
    /// and the others by path, as "inner.tolerance" and "method.step".
    std::map<std::string, Parameter, std::less<>> parameters = {};
    Objective tune_for = Objective::iterations;
    Arithmetic arithmetic = Arithmetic::automatic;
    Presolve presolve = Presolve::automatic;
    /// How many right-hand sides `auto` should expect. Without it, as many as the system has.
    std::optional<int> solves = {};
};

/// What `Settings` come to: `scale` and `presolve` are on or off, there is an accuracy or a tolerance, the
/// outer method is named, and the preconditioner has its default parameters. Only this can be set up, once
/// `auto` has filled in its names.
struct ResolvedSettings : Settings {
    ResolvedSettings() = default;
    explicit ResolvedSettings(const Settings& asked);

    [[nodiscard]] int iteration_limit() const { return max_iterations.value_or(default_max_iterations); }
};

/// Throws an InputError for an unknown name or option, or a value out of range.
void validate(const Settings& settings);

}  // namespace saddlebench
