#include <saddlebench/solvers/solve/known_errors.hpp>

#include <fmt/format.h>

#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/solve/group_norms.hpp>

namespace saddlebench {
namespace {

/// A field with three digits is not far off.
constexpr double resolved = 1e-3;

}  // namespace

void add_errors(const WorkingSystem& working, const Corrector& corrector, Result& result) {
    if (corrector.has_more_null_vectors()) return;
    const System& system = working.given();
    // Apart from the null space, since the known solution is only one of many.
    Vector exact = system.layout.solution_from_user(*system.solution);
    Vector error = system.layout.solution_from_user(result.solution) - exact;
    corrector.null_space().remove_from(view(error));
    corrector.null_space().remove_from(view(exact));
    result.error = error.lpNorm<Eigen::Infinity>();
    if (!exact.isZero(0)) {
        const double scale = unit_scale(exact.lpNorm<Eigen::Infinity>());  // so that no square overflows
        result.relative_error = (scale * error).norm() / (scale * exact).norm();
    }

    std::vector<std::uint8_t> fields(system.size());
    for (Index i = 0; i < system.size(); ++i) fields[i] = static_cast<std::uint8_t>(system.field_at(i));
    const auto norms = [&](const Vector& v) {
        return norms_of(view(v), working.equilibration().columns.data(), fields, system.field_count());
    };
    const Norms size = norms(exact);
    result.field_errors = errors_of_fields(norms(error), size);
    Notes notes = notes_of(result);
    for (int k = 0; k < system.field_count(); ++k) {
        const double share = size.scaled[k] / size.scaled.max();
        const std::optional<double> accuracy = result.setup.settings.accuracy;
        if (!result.converged() || !accuracy || result.field_errors[k] <= *accuracy ||
            share > default_accuracy)
            continue;
        notes.push_back(
            {NoteCode::rounding,
             fmt::format("in these units the known solution's {} field is {:.0e} of the largest, so "
                         "rounding f has moved it",
                         ordinal(k), share)});
    }
    // The known solution settles whether a small field is zero.
    if (std::ranges::max(result.field_errors) < resolved)
        std::erase_if(notes, [](const Note& note) { return note.code == NoteCode::unresolved; });
    set_notes(result, {notes});
}

}  // namespace saddlebench
