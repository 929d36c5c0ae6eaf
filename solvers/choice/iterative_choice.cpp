#include <saddlebench/solvers/choice/iterative_choice.hpp>

#include <saddlebench/solvers/backends/factoring/separator.hpp>
#include <saddlebench/solvers/structure/fields/local_null_vectors.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

namespace saddlebench {
namespace {

/// These counts are typical of the benchmarks' systems. They decide only which method starts: after that its
/// own rate does.
namespace typical_steps {
constexpr double on_a_mass_matrix = 30;
constexpr double on_a_laplacian = 45;
constexpr double on_coupled_components = 80;
constexpr double on_curl_curl = 100;    // fewer, but each with a long polynomial
constexpr double on_the_vertices = 90;  // likewise, with a factorisation of the coarse level
constexpr double on_anything_else = 200;
constexpr double for_a_loose_mode = 15;  // those of its part that are not deflated
constexpr double for_a_reynolds_number = 0.25;
constexpr double for_a_cell_peclet_number = 30;
constexpr double with_the_probe = 1.4;  // times as many
}  // namespace typical_steps

/// Whether A is elasticity in space with quadratic elements, and has soft rotations, which classical
/// multigrid does not know. Those of a stiff inclusion are soft, and so is the bending of a body with little
/// support.
bool needs_the_vertices(const WorkingSystem& working) {
    // A row has some 45 entries with linear tetrahedra, and 80 with quadratic ones.
    constexpr Index long_row = 55;
    // The cost of factoring the coarse level grows as the square of this.
    constexpr Index most_unknowns = 1'000'000;
    // Grading and the kinds of nodes alone make the diagonal vary by some hundreds.
    constexpr double stiff_inclusion = 3000;
    // The supported rows over those of a cross-section: 2 for a cube on one face, and 9 on five.
    constexpr double little_support = 3;

    const System& system = working.sparse_given();
    const FieldStructure& field = working.structure();
    const Index unknowns = std::ssize(field.nodes.unknowns);
    if (field.components.count != 3 || !field.components.are_coupled || field.reynolds() > 1 ||
        unknowns == 0 || unknowns > most_unknowns || system.A.nonZeros() < long_row * unknowns ||
        !is_gradient(system.Bt))
        return false;
    const auto units = working.scaling().columns.head(system.n());
    return std::pow(units.maxCoeff() / units.minCoeff(), 2) > stiff_inclusion ||
           working.modes().has_loose_part ||
           field.character.supported * field.nodes_across() < little_support;
}

/// Whether this is a steady, slow plane flow in a long, thin domain, with a continuous pressure. Its
/// lubrication operator defeats multigrid on stretched cells, and is cheap to factor.
bool is_a_film(const WorkingSystem& working) {
    // The front of a square is three to six times the root of its unknowns.
    constexpr double narrow_front = 2;
    const System& system = working.sparse_given();
    const FieldStructure& field = working.structure();
    return field.components.count == 2 && field.mass_part.size() == 0 && !field.is_convective() &&
           field.inertia() < 1 && 4 * system.m() <= system.n() &&
           widest_front(system, 1.0 / 4) < narrow_front * std::sqrt(static_cast<double>(system.size()));
}

IterativeChoice for_a_diffusion(const WorkingSystem& working) {
    using namespace typical_steps;
    const System& system = working.sparse_given();
    const FieldStructure& field = working.structure();
    const Components& components = field.components;
    IterativeChoice choice{.options = {{"schur", field.mass_part.size() > 0 ? "summed" : "additive"}},
                           .reason = field.mass_part.size() > 0 ? "A is like a diffusion beside a mass matrix"
                                     : field.reynolds() > 1     ? "A is like a diffusion with convection"
                                                                : "A is like a diffusion",
                           .steps = components.count == 1    ? on_anything_else
                                    : components.are_coupled ? on_coupled_components
                                                             : on_a_laplacian};
    if (needs_the_vertices(working)) {
        choice.inner["coarsening"] = "vertices";
        choice.outer = "fgmres";  // a soft mode makes z so large that a float loses the rest
        choice.steps = on_the_vertices;
        return choice;
    }
    if (is_a_film(working)) choice.inner["schur"] = "direct";
    if (working.modes().has_loose_part)
        choice.steps += for_a_loose_mode * static_cast<double>(working.modes().near_null.size());
    if (field.is_convective())
        choice.steps +=
            for_a_reynolds_number * field.reynolds() + for_a_cell_peclet_number * field.character.peclet;

    // With long rows, smoothing is much of a step's work, while the Schur complement sets the number of
    // steps. Where A couples three components, multigrid sets it.
    const Index blocks = components.are_coupled ? components.count : 1;
    if (blocks < 3 && system.A.nonZeros() > 8 * blocks * system.n()) choice.inner["finest_degree"] = 1.0;
    return choice;
}

IterativeChoice by_character(const WorkingSystem& working) {
    using namespace typical_steps;
    const FieldStructure& field = working.structure();
    const Character::Kind kind = field.character.kind;
    if (kind == Character::Kind::diffusion) return for_a_diffusion(working);
    if (field.states.exist()) {
        return {.options = {{"schur", "matching"}},
                .reason = "each constraint is the equation of a state, as in optimal control",
                .steps = on_a_mass_matrix};
    }
    if (kind == Character::Kind::other && has_local_null_vectors(working.sparse_system())) {
        return {.preconditioner = "null-space",
                .reason = "A is like a curl-curl operator",
                .steps = on_curl_curl};
    }
    const bool is_mass = kind == Character::Kind::mass;
    IterativeChoice choice{.options = {{"schur", "full"}},
                           .steps = is_mass ? on_a_mass_matrix : on_anything_else};
    if (kind != Character::Kind::other && is_gradient(working.sparse_given().Bt))
        choice.reason = is_mass ? "A is like a mass matrix and Bᵀ like a gradient" : "Bᵀ is like a gradient";
    return choice;
}

}  // namespace

std::optional<IterativeChoice> choose_iterative(const WorkingSystem& working) {
    if (!has_positive_diagonal(working.sparse_given().A)) return std::nullopt;
    IterativeChoice choice = by_character(working);
    choice.steps *= typical_steps::with_the_probe;
    return choice;
}

}  // namespace saddlebench
