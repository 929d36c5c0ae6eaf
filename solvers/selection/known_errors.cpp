#include <saddlebench/solvers/selection/known_errors.hpp>

#include <fmt/format.h>

namespace saddlebench {

void add_errors(const WorkingSystem& working, Result& result) {
    const System& system = working.given();
    const Vector exact = system.layout.solution_from_user(*system.solution);
    Vector error = system.layout.solution_from_user(result.solution) - exact;
    working.remove_constant_pressure(view(error));
    result.error = error.lpNorm<Eigen::Infinity>();
    const FieldNorms size = working.norms(view(exact));
    const PerField<double> errors =
        relative_errors(working.norms(view(error)), size, zero_fields(size, rounding_of_a_field));
    result.field_errors.assign(errors.begin(), errors.end() - (system.m() == 0 ? 1 : 0));

    // The known solution settles whether a small field is zero.
    if (larger(errors) < 1e-3) {
        std::erase_if(result.notes, [](const std::string& note) {
            return note.find(unresolved_field) != std::string::npos;
        });
    }

    const std::optional<double> accuracy = result.setup.settings.accuracy;
    const PerField<bool> small = zero_fields(size, 1e-6);
    for (const int k : {0, 1}) {
        if (!result.converged() || !small[k] || errors[k] <= accuracy.value_or(errors[k])) continue;
        result.notes.push_back(fmt::format(
            "in these units the known solution's {} field is {:.0e} of the other, so rounding f has moved it",
            k == 0 ? "first" : "second", size.scaled[k] / size.scaled[1 - k]));
    }
}

}  // namespace saddlebench
