#include <saddlebench/solvers/selection/iterative_choice.hpp>

#include <saddlebench/solvers/selection/vetting.hpp>
#include <saddlebench/solvers/structure/local_null_vectors.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

namespace saddlebench {
namespace {

/// These counts are typical of the benchmarks' systems. They decide only which method starts: after that its
/// own rate does.
namespace typical_steps {
constexpr double on_a_mass_matrix = 30;
constexpr double on_a_laplacian = 45;
constexpr double on_coupled_components = 80;
constexpr double on_curl_curl = 100;  // fewer, but each with a long polynomial
constexpr double on_anything_else = 200;
constexpr double for_a_loose_mode = 15;  // those of its part that are not deflated
constexpr double for_a_reynolds_number = 0.25;
constexpr double for_a_cell_peclet_number = 30;
}  // namespace typical_steps

IterativeChoice for_a_diffusion(const System& system, const FieldStructure& field) {
    using namespace typical_steps;
    const Components& components = field.components;
    IterativeChoice choice{
        .options = {{"schur", field.mass_part.size() > 0 ? "summed" : "additive"}},
        .reason = field.mass_part.size() > 0 ? "A is like a diffusion beside a mass matrix"
                  : field.reynolds() > 1     ? "A is like a diffusion with convection"
                                             : "A is like a diffusion",
        .steps = components.count == 1    ? on_anything_else
                 : components.are_coupled ? on_coupled_components
                                          : on_a_laplacian};
    if (field.is_convective())
        choice.steps += for_a_reynolds_number * field.reynolds() + for_a_cell_peclet_number * field.character.peclet;

    // With long rows, smoothing is much of a step's work, while the Schur complement sets the number of steps.
    // Where A couples three components, multigrid sets it.
    const Index blocks = components.are_coupled ? components.count : 1;
    if (blocks < 3 && system.A.nonZeros() > 8 * blocks * system.n()) choice.multigrid["finest_degree"] = 1.0;
    return choice;
}

IterativeChoice by_character(const WorkingSystem& working) {
    using namespace typical_steps;
    const FieldStructure& field = working.structure();
    const Character::Kind kind = field.character.kind;
    if (kind == Character::Kind::diffusion) return for_a_diffusion(working.system(), field);
    if (field.states.exist()) {
        return {.options = {{"schur", "matching"}},
                .reason = "each constraint is the equation of a state, as in optimal control",
                .steps = on_a_mass_matrix};
    }
    if (kind == Character::Kind::other && has_local_null_vectors(working.system())) {
        return {.preconditioner = "null-space",
                .reason = "A is like a curl-curl operator",
                .steps = on_curl_curl};
    }
    const bool is_mass = kind == Character::Kind::mass;
    IterativeChoice choice{.options = {{"schur", "full"}},
                           .steps = is_mass ? on_a_mass_matrix : on_anything_else};
    if (kind != Character::Kind::other && is_gradient(working.given().Bt))
        choice.reason = is_mass ? "A is like a mass matrix and Bᵀ like a gradient" : "Bᵀ is like a gradient";
    return choice;
}

}  // namespace

std::optional<IterativeChoice> choose_iterative(const WorkingSystem& working) {
    if (!has_positive_diagonal(working.system().A)) return std::nullopt;
    IterativeChoice choice = by_character(working);
    if (const Modes& modes = working.modes(); modes.has_loose_part)
        choice.steps += typical_steps::for_a_loose_mode * static_cast<double>(modes.slow.size());
    if (doubt_from(symptoms_of(working)) != Doubt::none) choice.steps *= 2;
    return choice;
}

}  // namespace saddlebench
