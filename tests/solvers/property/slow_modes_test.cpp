// SADDLEBENCH_SEEDS="FIRST COUNT" makes a longer run of this test, and SADDLEBENCH_VERBOSE a line for each
// solve.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <map>
#include <numeric>
#include <sstream>

#include <saddlebench/saddlebench.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

#include "tests/solvers/property/hard_systems.hpp"
#include "tests/solvers/property/truth.hpp"

namespace saddlebench::testing {
namespace {

/// Brings each block of rows and of columns into other units, and at times each single one.
void change_units(HardSystem& system, Dice& dice) {
    const Index size = system.f.size();
    const double scatter = dice.below(6) == 0 ? 1 : 0;
    const Vector of_unknowns = Eigen::pow(10, scatter * dice.vector(size).array());
    const auto units = [&] {
        Vector factors = of_unknowns;
        factors.head(system.n) *= dice.power(-6, 6);
        factors.tail(size - system.n) *= dice.power(-6, 6);
        return factors;
    };
    const Vector rows = units();
    system.K = rows.asDiagonal() * system.K * units().asDiagonal();
    system.f.array() *= rows.array();
    system.earlier_f.array() *= rows.array();
}

struct Contestant {
    std::string name;
    Settings settings;
};

/// The named methods that are meant for this family.
std::vector<Contestant> named_methods(const Family& family) {
    std::vector<Contestant> methods{{"lu", {.preconditioner = {"lu"}}},
                                    {"mumps", {.preconditioner = {"mumps"}}},
                                    {"rss, direct", {.preconditioner = {"rss"}, .inner = {"direct"}}}};
    const Options full{{"schur", "full"}};
    if (!family.has_multigrid) return methods;
    methods.push_back({"triangular, amg", {.preconditioner = {"block-triangular", full}, .inner = {"amg"}}});
    methods.push_back(
        {"minres, direct",
         {.preconditioner = {"block-diagonal", full}, .inner = {"direct"}, .outer = {"minres"}}});
    methods.push_back(
        {"minres, amg", {.preconditioner = {"block-diagonal", full}, .inner = {"amg"}, .outer = {"minres"}}});
    return methods;
}

struct Score {
    int solves = 0;
    int wrong = 0;
    int determined = 0;  ///< by their data, to 1e-7 and to a tenth of the accuracy
    int solved = 0;      ///< of those

    void add(bool is_wrong, bool is_determined, bool is_converged) {
        ++solves;
        wrong += is_wrong ? 1 : 0;
        determined += is_determined ? 1 : 0;
        solved += is_determined && is_converged ? 1 : 0;
    }
};

class Tournament {
  public:
    void play(unsigned seed) {
        Dice dice(seed);
        const Family& family = hard_families()[seed % hard_families().size()];
        HardSystem hard = family.make(dice, seed / hard_families().size() % 4 == 3);
        if (dice.below(2) == 0) change_units(hard, dice);
        const std::optional<Truth> truth = true_solution(hard.K, hard.f, hard.n);
        if (!truth) return;

        System system = make_system(hard.K, SplitAt{hard.n});
        set_rhs(system, hard.f);
        Solver::Controls controls;
        if (dice.below(5) < 2) {
            const Result earlier = Solver(system, {.accuracy = 1e-8}).solve(hard.earlier_f);
            controls.guess = earlier.solution;
        }
        const double accuracy = dice.below(3) == 0 ? dice.power(-9, -3) : 1e-6;
        const bool is_determined = truth->sensitivity < std::min(1e-7, accuracy / 10);

        const std::vector<Contestant> methods = named_methods(family);
        Contestant named = methods[dice.below(static_cast<int>(methods.size()))];
        named.settings.scale = Scale::on;
        if (named.settings.preconditioner.options.contains("schur") && !is_darcy(system))
            named.settings.preconditioner.options["schur"] = "diagonal";
        Contestant unscaled{"unscaled " + named.name, named.settings};
        unscaled.settings.scale = Scale::off;
        // Bad units can keep a method from converging at all, which need not take long to see.
        unscaled.settings.max_iterations = 200;
        for (Contestant contestant : {Contestant{"auto", {}}, named, unscaled}) {
            contestant.settings.accuracy = accuracy;
            Result result{.status = Status::breakdown};
            try {
                result = Solver(system, contestant.settings).solve_own(controls);
            } catch (const SolverError& refusal) {
                result.message = refusal.what();
                if (contestant.settings.outer.name == "minres" && !is_symmetric(system.A)) continue;
            }
            const double error =
                result.converged() ? field_error(result.solution - truth->x, truth->x, hard.n) : 0;
            const std::string account = fmt::format(
                "seed {} ({}, {} unknowns{}, sensitivity {:.0e}), {}: error {:.1e} for {:.0e} in {} steps "
                "and {:.2f} s. {} {}",
                seed, family.name, system.size(), controls.guess ? ", warm" : "", truth->sensitivity,
                contestant.name, error, accuracy, result.iterations, result.seconds, result.message,
                result.notes);
            EXPECT_LE(error, 10 * accuracy) << account;
            if (std::getenv("SADDLEBENCH_VERBOSE") != nullptr)
                fmt::print("{} {}\n",
                           result.converged() ? "solved"
                           : is_determined    ? "MISSED"
                                              : "open",
                           account);
            const bool is_auto = contestant.name == "auto";
            const std::string route =
                result.setup.settings.inner.name == "amg" ? ", by multigrid" : ", by factors";
            std::vector<std::string> rows{is_auto ? "auto" + route : contestant.name};
            if (contestant.settings.scale != Scale::off)
                rows.insert(rows.end(), {is_auto ? "all auto" : "all named", "on " + family.name});
            for (const std::string& row : rows)
                scores[row].add(!(error <= 10 * accuracy), is_determined, result.converged());
        }
    }

    std::map<std::string, Score> scores;

  private:
    /// Its A has no negative entry, and its Schur complement is like a Laplacian.
    static bool is_darcy(const System& system) { return system.A.coeffs().minCoeff() > 0; }
};

TEST(SlowModes, ConvergedNeverComesWithTenTimesTheErrorAskedFor) {
    unsigned first = 0;
    unsigned count = 60;
    if (const char* seeds = std::getenv("SADDLEBENCH_SEEDS")) std::istringstream(seeds) >> first >> count;
    Tournament tournament;
    for (unsigned seed = first; seed < first + count; ++seed) tournament.play(seed);
    for (const auto& [row, score] : tournament.scores) {
        fmt::print("{:26} {:5} solves, {} wrong; {:5} of {:5} well determined ones solved\n", row,
                   score.solves, score.wrong, score.solved, score.determined);
    }
    for (const char* row : {"all auto", "all named"})
        EXPECT_GE(tournament.scores[row].solved, 0.95 * tournament.scores[row].determined) << row;
    EXPECT_GE(tournament.scores["all auto"].solves, 0.9 * count);
    EXPECT_GT(tournament.scores["auto, by multigrid"].solved, 0);
}

}  // namespace
}  // namespace saddlebench::testing
