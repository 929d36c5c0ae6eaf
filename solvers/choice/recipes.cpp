#include <saddlebench/solvers/choice/recipes.hpp>

#include <saddlebench/solvers/structure/fields/local_null_vectors.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

namespace saddlebench {
namespace {

using Kind = Character::Kind;

/// What the recipes look at, without the dense rows and what the presolve takes out.
struct Evidence {
    const WorkingSystem& working;
    const System& K = working.sparse_given();
    const FieldStructure& field = working.structure();
    Kind kind = field.character.kind;
};

/// The steps are typical of the benchmarks' systems, where multigrid is at its best on A. They decide only
/// which method starts: after that its own rate does.
struct Recipe {
    const char* reason;
    bool (*suits)(const Evidence&);
    const char* preconditioner;
    const char* schur;
    double steps;
    double weight = 1;
};

constexpr std::array recipes{
    Recipe{"K is like a diffusion",
           [](const Evidence& e) { return e.kind == Kind::diffusion && e.K.m() == 0; }, "whole", nullptr, 15},
    Recipe{"A is like a diffusion, and no constraint is left",
           [](const Evidence& e) { return e.kind == Kind::diffusion && e.K.C.nonZeros() == 0; },
           "block-triangular", "diagonal", 15},
    Recipe{"A is like a diffusion beside a mass matrix",
           [](const Evidence& e) { return e.kind == Kind::diffusion && e.field.mass_part.size() > 0; },
           "block-triangular", "summed", 30},
    Recipe{"A is like a diffusion", [](const Evidence& e) { return e.kind == Kind::diffusion; },
           "block-triangular", "additive", 30},
    Recipe{"each constraint is the equation of a state, as in optimal control",
           [](const Evidence& e) { return e.field.states.exist(); }, "block-triangular", "matching", 30, 2},
    Recipe{"A is like a curl-curl operator",
           [](const Evidence& e) {
               return e.kind == Kind::other && has_local_null_vectors(e.working.sparse_system());
           },
           "null-space", nullptr, 20, 4},
    Recipe{"A is like a mass matrix and Bᵀ like a gradient",
           [](const Evidence& e) { return e.kind == Kind::mass && is_gradient(e.K.Bt); }, "block-triangular",
           "full", 20},
    Recipe{"Bᵀ is like a gradient",
           [](const Evidence& e) { return e.kind != Kind::other && is_gradient(e.K.Bt); }, "block-triangular",
           "full", 140},
    Recipe{"", [](const Evidence& e) { return e.K.m() > 0; }, "block-triangular", "full", 140},
};

/// The supported rows over those of a cross-section: 2 for a cube on one face, and 9 on five.
double support(const Evidence& e) {
    return e.field.character.supported * e.field.nodes_across();
}

/// Whether A has soft rotations, which classical multigrid does not know. Those of a stiff inclusion are
/// soft, and so is the bending of a body with less support than this.
bool has_soft_rotations(const Evidence& e, double least_support) {
    // Grading and the kinds of nodes alone make the diagonal vary by some hundreds.
    constexpr double stiff_inclusion = 3000;
    const auto units = e.working.scaling().columns.head(e.K.n());
    return std::pow(units.maxCoeff() / units.minCoeff(), 2) > stiff_inclusion || support(e) < least_support ||
           e.working.modes().has_loose_part;
}

/// Coarsening to the vertices pays for a cube on one face already, and a search for the rotations only where
/// the body is far more slender.
constexpr double support_for_the_vertices = 3;
constexpr double support_for_a_search = 0.7;

bool is_elasticity_in_space(const Evidence& e) {
    return e.field.components.count == 3 && e.field.components.are_coupled && e.field.reynolds() <= 1;
}

bool has_quadratic_elements(const Evidence& e) {
    // A row has some 45 entries with linear tetrahedra, and 80 with quadratic ones.
    constexpr Index long_row = 55;
    const Index unknowns = std::ssize(e.field.nodes.unknowns);
    return unknowns > 0 && e.K.A.nonZeros() >= long_row * unknowns && is_gradient(e.K.Bt);
}

/// How multigrid treats an A that is like a diffusion. The numbers multiply those of the recipe.
struct Coarsening {
    bool (*suits)(const Evidence&);
    const char* name;
    double steps;
    double weight;
    const char* outer = "gcr-single";
    double set_ups = 1;
};

// A soft mode makes z so large that the single precision of GCR's basis would lose the rest.
constexpr std::array coarsenings{
    Coarsening{[](const Evidence& e) { return is_elasticity_in_space(e) && e.field.near_null.size() > 0; },
               "aggregation", 1, 1.7, "fgmres"},
    Coarsening{[](const Evidence& e) {
                   return is_elasticity_in_space(e) && has_quadratic_elements(e) &&
                          has_soft_rotations(e, support_for_the_vertices);
               },
               "vertices", 1.3, 1.7, "fgmres"},
    Coarsening{[](const Evidence& e) {
                   return is_elasticity_in_space(e) && has_soft_rotations(e, support_for_a_search);
               },
               "aggregation", 3, 1.7, "fgmres", 2.5},
    Coarsening{[](const Evidence& e) { return e.field.components.are_coupled; }, nullptr, 1.8, 1},
    Coarsening{[](const Evidence& e) { return e.field.components.count > 1 || e.K.C.nonZeros() == 0; },
               nullptr, 1, 1},
    Coarsening{[](const Evidence&) { return true; }, nullptr, 4, 1},
};

/// The further steps for what multigrid does not resolve.
double steps_for_difficulties(const Evidence& e) {
    constexpr double for_a_loose_mode = 10;  // those of its part that are not deflated
    constexpr double for_a_reynolds_number = 0.18;
    constexpr double for_a_cell_peclet_number = 20;
    const Modes& modes = e.working.modes();
    double steps = modes.has_loose_part ? for_a_loose_mode * static_cast<double>(modes.near_null.size()) : 0;
    if (e.field.is_convective())
        steps +=
            for_a_reynolds_number * e.field.reynolds() + for_a_cell_peclet_number * e.field.character.peclet;
    return steps;
}

/// With long rows, smoothing is much of a step's work, while the Schur complement sets the number of steps.
/// Where A couples three components, multigrid sets it.
bool needs_little_smoothing(const Evidence& e) {
    constexpr Index long_row = 8;  // of one component
    const Index blocks = e.field.components.are_coupled ? e.field.components.count : 1;
    return blocks < 3 && e.K.C.nonZeros() > 0 && e.K.A.nonZeros() > long_row * blocks * e.K.n();
}

}  // namespace

std::optional<IterativeChoice> choose_iterative(const WorkingSystem& working) {
    if (!has_positive_diagonal(working.sparse_given().A)) return std::nullopt;
    const Evidence evidence{working};
    const auto suits = [&](const auto& row) { return row.suits(evidence); };
    const auto* recipe = std::ranges::find_if(recipes, suits);
    if (recipe == recipes.end()) return std::nullopt;
    IterativeChoice choice{recipe->preconditioner, {}, {}, "gcr-single", recipe->reason, recipe->steps,
                           recipe->weight};
    if (recipe->schur != nullptr) choice.options["schur"] = recipe->schur;
    if (evidence.kind != Kind::diffusion) return choice;

    const Coarsening& coarsening = *std::ranges::find_if(coarsenings, suits);
    choice.outer = coarsening.outer;
    choice.steps *= coarsening.steps;
    choice.weight *= coarsening.weight;
    choice.set_ups = coarsening.set_ups;
    if (coarsening.name != nullptr) {
        choice.inner["coarsening"] = coarsening.name;
        return choice;
    }
    choice.steps += steps_for_difficulties(evidence);
    if (needs_little_smoothing(evidence)) choice.inner["finest_degree"] = 1.0;
    return choice;
}

}  // namespace saddlebench
