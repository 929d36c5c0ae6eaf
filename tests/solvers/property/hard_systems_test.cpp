#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <saddlebench/saddlebench.hpp>

#include "tests/solvers/by_recipe.hpp"
#include "tests/solvers/property/systems/draw.hpp"

namespace saddlebench::testing {
namespace {

struct Contestant {
    std::string name;
    Settings settings;
};

/// Methods that suit this system, with the options that someone who knows it would give.
std::vector<Contestant> fitting_methods(const Family& family, const System& system) {
    std::vector<Contestant> methods{{"rss, direct", {.preconditioner = {"rss"}, .inner = {"direct"}}}};
    // The A of Darcy flow has no negative entry, and its Schur complement is like a Laplacian.
    const Options schur{{"schur", system.A.coeffs().minCoeff() > 0 ? "full" : "diagonal"}};
    if (family.has_multigrid) {
        methods.push_back(
            {"triangular, amg", {.preconditioner = {"block-triangular", schur}, .inner = {"amg"}}});
        for (const std::string inner : {"direct", "amg"}) {
            methods.push_back(
                {"minres, " + inner,
                 {.preconditioner = {"block-diagonal", schur}, .inner = {inner}, .outer = {"minres"}}});
        }
    }
    for (Contestant& method : methods) method.settings.scale = Scale::on;
    return methods;
}

/// A preconditioner that is only named. Many are unfit for the system, and then they must say so.
Contestant bare_method(Dice& dice) {
    const std::vector<std::string> names{
        "lu",         "mumps", "ss", "rss", "ppss", "aug", "block-triangular", "block-diagonal",
        "constraint", "none"};
    const std::string& name = names[dice.below(static_cast<int>(names.size()))];
    return {"only " + name, {.preconditioner = {name}}};
}

void play(Drawn drawn, Scores& scores) {
    Dice& dice = drawn.dice;
    System system = make_system(drawn.hard.K, SplitAt{drawn.hard.n});
    set_rhs(system, drawn.hard.f);
    Solver::Controls controls;
    if (dice.below(5) < 2)
        controls.guess = Solver(system, {.accuracy = 1e-8}).solve(drawn.hard.earlier_f).solution;

    const std::vector<Contestant> fitting = fitting_methods(drawn.family, system);
    const Contestant& chosen = fitting[dice.below(static_cast<int>(fitting.size()))];
    std::vector<Contestant> contestants{{"auto", {}}, chosen, bare_method(dice)};
    // These systems are too small for `auto` to take its methods for large ones.
    const Settings by_fronts{
        .preconditioner = {"multifrontal", {{"precision", dice.below(2) == 0 ? "single" : "double"}}},
        .scale = Scale::on,
        .presolve = Presolve::on};
    const std::optional<Settings> recipe = dice.below(2) == 0 ? by_its_recipe(system) : std::nullopt;
    contestants.push_back({recipe ? "auto's recipe" : "multifrontal", recipe.value_or(by_fronts)});
    for (auto [name, settings] : contestants) {
        if (drawn.accuracy != default_accuracy) settings.accuracy = drawn.accuracy;
        // An unfit method need not take long to fail.
        if (name != "auto" && system.size() > 4000) settings.max_iterations = 300;
        Result result{.status = Status::breakdown};
        try {
            result = Solver(system, settings).solve_own(controls);
        } catch (const SolverError& refusal) {
            result.message = refusal.what();
        }
        std::vector<std::string> rows{name};
        if (name == "auto") rows.push_back("auto on " + drawn.family.name);
        if (name == chosen.name) rows.emplace_back("all fitting");
        if (name.starts_with("only ")) rows.emplace_back("all only named");
        scores.add(drawn, result.converged() ? &result.solution : nullptr, rows,
                   fmt::format("{}{}, in {} steps ({} of the probe) and {:.2f} s. {} {}", name,
                               controls.guess ? " from a guess" : "", result.iterations,
                               result.probe_iterations, result.seconds, result.message, result.notes));
    }
}

TEST(HardSystems, ConvergedNeverComesWithTenTimesTheErrorAskedFor) {
    Scores scores;
    const std::vector<unsigned> all = seeds(66);
    for (const unsigned seed : all) {
        if (std::optional<Drawn> drawn = draw(seed)) play(std::move(*drawn), scores);
    }
    scores.print();
    for (const auto& [name, share] :
         {std::pair{"auto", 0.98}, {"all fitting", 0.7}, {"all only named", 0.5}, {"multifrontal", 0.7}})
        EXPECT_GE(scores.rows[name].solved, share * scores.rows[name].determined) << name;
    EXPECT_GE(scores.rows["auto"].solves, 0.9 * static_cast<double>(all.size()));
    EXPECT_GT(scores.rows["auto's recipe"].solved, 0);
}

}  // namespace
}  // namespace saddlebench::testing
