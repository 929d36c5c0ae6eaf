#include "tools/python/settings.hpp"

#include <pybind11/stl.h>

#include <array>

#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/accuracy/notes.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench::python {

namespace py = pybind11;
using namespace py::literals;

Settings settings_from(const py::dict& given) {
    const auto choice = [&](const char* key) {
        auto [name, options] = given[key].cast<std::pair<std::string, Options>>();
        return MethodChoice{std::move(name), std::move(options)};
    };
    const auto [rule, value] = given["alpha"].cast<std::pair<Alpha::Rule, double>>();
    Settings settings{.preconditioner = choice("preconditioner"),
                      .alpha = {rule, value},
                      .inner = choice("inner"),
                      .max_iterations = given["max_iterations"].cast<int>(),
                      .restart = given["restart"].cast<int>(),
                      .time_limit = given["time_limit"].cast<double>(),
                      .scale = given["scale"].cast<Scale>(),
                      .accuracy = given["accuracy"].cast<std::optional<double>>(),
                      .outer = choice("method")};
    if (const auto tolerance = given["tolerance"].cast<std::optional<double>>()) {
        settings.tolerance = *tolerance;
        settings.stop = settings.accuracy ? Stop::both : Stop::residual;
    }
    return settings;
}

py::dict record_of(const Result& result) {
    constexpr std::array statuses{"converged", "max_iterations", "breakdown", "time_limit", "stopped"};
    const SetupReport& setup = result.setup;
    const Settings& used = setup.settings;
    const MethodChoice inner =
        registry().preconditioner(used.preconditioner.name).uses_inner ? used.inner : MethodChoice{""};
    py::list trials;
    for (const TuningTrial& trial : setup.trials) {
        trials.append(py::dict("alpha"_a = trial.alpha, "iterations"_a = trial.iterations,
                               "inner_iterations"_a = trial.inner_iterations,
                               "converged"_a = trial.converged));
    }
    std::vector<std::string_view> codes;
    for (const Note& note : notes_of(result)) codes.push_back(name(note.code));
    return py::dict("status"_a = statuses.at(static_cast<std::size_t>(result.status)),
                    "message"_a = result.message, "notes"_a = result.notes, "note_codes"_a = codes,
                    "outer"_a = outer_choice(used).name, "preconditioner"_a = used.preconditioner.name,
                    "preconditioner_options"_a = used.preconditioner.options, "inner"_a = inner.name,
                    "inner_options"_a = inner.options, "alpha"_a = setup.alpha,
                    "alpha_estimate"_a = setup.alpha_estimate, "backends"_a = setup.backends,
                    "scaled"_a = used.scale == Scale::on, "accuracy"_a = used.accuracy,
                    "iterations"_a = result.iterations, "history"_a = result.history,
                    "residual"_a = result.residual, "first_residual"_a = result.first_residual,
                    "second_residual"_a = result.second_residual, "error"_a = result.error,
                    "error_estimate"_a = result.error_estimate, "field_errors"_a = result.field_errors,
                    "inner_solves"_a = result.inner.solves, "inner_iterations"_a = result.inner.iterations,
                    "inner_capped"_a = result.inner.capped, "factor_entries"_a = setup.factor_entries,
                    "setup_seconds"_a = setup.seconds, "solve_seconds"_a = result.seconds,
                    "tune_seconds"_a = setup.tune_seconds, "trials"_a = trials, "threads"_a = setup.threads);
}

}  // namespace saddlebench::python
