#pragma once

#include <saddlebench/solvers/choice/recipes.hpp>

namespace saddlebench::testing {

/// What `auto` would run if the system were large. None where no recipe suits it.
inline std::optional<Settings> by_its_recipe(const System& system) {
    Settings settings{.scale = Scale::on, .accuracy = default_accuracy, .presolve = Presolve::on};
    const auto choice = choose_iterative(WorkingSystem(system, ResolvedSettings(settings)));
    if (!choice || choice->reason.empty()) return std::nullopt;
    settings.preconditioner = {choice->preconditioner, choice->options};
    settings.inner = {"amg", choice->inner};
    settings.outer = {choice->outer};
    return settings;
}

}  // namespace saddlebench::testing
