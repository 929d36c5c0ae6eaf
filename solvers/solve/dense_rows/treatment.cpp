#include <saddlebench/solvers/solve/dense_rows/treatment.hpp>

#include <fmt/format.h>

#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/settings/tree.hpp>

namespace saddlebench {
namespace {

/// UMFPACK's time grows as the square of a dense row's length. The multifrontal methods order it last.
bool is_umfpack_on_K(const PreconditionerEntry& entry) {
    return entry.name == "lu";
}

/// Whether P is K plus a matrix that does not depend on K, as for SS and RSS. Then P̃ + UᵀV is P itself.
bool only_shifts_K(const MethodChoice& preconditioner) {
    const PreconditionerEntry& entry = entry_of(preconditioner);
    const auto weight = preconditioner.options.find("weight");
    const bool is_weighted_by_K =
        weight != preconditioner.options.end() && weight->second == OptionValue("schur");
    return is_umfpack_on_K(entry) || (entry.tends_to_system && !is_weighted_by_K);
}

}  // namespace

bool sets_dense_rows_aside(const MethodChoice& preconditioner) {
    const PreconditionerEntry& entry = entry_of(preconditioner);
    return entry.uses_inner || is_umfpack_on_K(entry);
}

bool may_restore_dense_rows(const ResolvedSettings& settings) {
    return only_shifts_K(settings.preconditioner) ||
           !registry().outer_method(settings.outer.name).needs_symmetry;
}

Note note_on_dense_rows(const MethodChoice& preconditioner, const Thinning& thinning, bool are_restored) {
    const std::string subject =
        thinning.dense.size() == 1
            ? "the dense row and column of one unknown"
            : fmt::format("the dense rows and columns of {} unknowns", thinning.dense.size());
    if (!are_restored)
        return {NoteCode::stand_in, subject + " are set aside: P is made with only one entry of each"};
    if (only_shifts_K(preconditioner))
        return {NoteCode::backend, subject + " are eliminated last, which does not change P"};
    return {NoteCode::stand_in, subject +
                                    " are eliminated last: P is made with only one entry of each, and "
                                    "the rest is added to it as it stands in K"};
}

}  // namespace saddlebench
