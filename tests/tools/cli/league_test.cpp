#include <cmath>

#include "tests/tools/cli/program.hpp"
#include "tools/harness/experiments/found_parameters.hpp"

namespace saddlebench::testing {
namespace {

/// Problems of one size, and no divisions.
class League : public Program {
  protected:
    void SetUp() override {
        scratch.write("small/league.yaml", R"(
definitions: {entry: {inner: direct}}
solver: {tolerance: 1e-7}
problem:
  - {label: One, generator: stokes, s: 4}
  - {label: Two, generator: cavity, grid: 4}
  - {label: Three, generator: stokes, s: 3, convection: 5}
methods: [{preconditioner: [ppss, {type: gss, beta: tune}, lsc], alpha: tune, inner: direct}]
report: {figures: none, tables: [{caption: By steps, standings: iterations, rows: preconditioner}]}
)");
        printed(league + "--search --out searched");
    }

    std::string league = "saddlebench league --league small/league.yaml ";
};

TEST_F(League, SearchesOnlyForTheEntryAndGivesItsPlace) {
    EXPECT_THAT(printed(league + "--formula \"[A, B'; 0, gamma*I]\" --title Mine"),
                ::testing::ContainsRegex("By steps. Mine [^\n]* 3 problems [^\n]*place is [2-4] of 4"));
    std::vector<harness::Record> rivals = records("league/league");
    ASSERT_EQ(rivals.size(), 12);
    for (const harness::Record& record : rivals)
        EXPECT_EQ(record.trials.empty(), record.preconditioner != "entry");
    std::erase_if(rivals, [](const harness::Record& record) { return record.preconditioner == "entry"; });
    const std::vector<harness::Record> searched = records("searched/league");
    for (std::size_t i = 0; i < rivals.size(); ++i) {
        EXPECT_EQ(rivals[i].parameters, searched.at(i).parameters);
        EXPECT_EQ(rivals[i].history, searched.at(i).history);
    }
}

TEST_F(League, ReadsParametersThatWereStoredWithoutAMesh) {
    scratch.write("small/parameters.csv",
                  "problem,preconditioner,inner,parameter,value\nOne,ppss,direct,alpha,7\n");
    printed(league + "--filter problem=One --filter preconditioner=ppss");
    EXPECT_EQ(records("league/league").at(0).alpha, 7);
}

TEST_F(League, TellsThatAnEntryIsAKnownMethod) {
    const std::string verdict =
        printed(league + "--formula \"X = [A, 0; 0, 0]; (alpha*I + X)*(alpha*I + K - X)\"");
    EXPECT_THAT(scratch.read("league/league/table.md"),
                ::testing::ContainsRegex("\\| Your formula [^\n]*PPSS"));
    EXPECT_THAT(verdict, HasSubstr("tie with PPSS"));
}

TEST_F(League, LeavesOutTheProblemsThatAnEntryDoesNotFit) {
    const Output output = shell(league + "--formula \"[A, B'; 0, Mp]\"");
    EXPECT_EQ(output.status, 0);
    EXPECT_THAT(output.err, HasSubstr("One is left out"));
    EXPECT_EQ(records("league/league").size(), 4);
    EXPECT_THAT(shell(league + "--formula \"[A, B; 0, I]\"").err, HasSubstr("^"));
}

class Families : public Program {
  protected:
    void SetUp() override {
        scratch.write("small/league.yaml", R"(
definitions: {entry: {inner: direct}}
solver: {tolerance: 1e-7, max_iterations: 25}
problem:
  - {label: Flow, keys: {division: two}, generator: stokes, s: [3, 5, 8], convection: [0, 5]}
  - {label: Saddles, keys: {division: three}, generator: double-saddle, s: [2, 3, 4]}
methods:
  - {preconditioner: [lu, auto]}
  - {where: {division: two}, preconditioner: [ppss, none], alpha: tune, inner: direct}
report:
  figures: none
  tables:
    - {caption: Two, standings: seconds, where: {division: two}}
    - {caption: Three, standings: seconds, where: {division: three}, name: three}
)");
        printed(league + "--search");
    }

    std::vector<harness::Record> played(const std::string& preconditioner) {
        std::vector<harness::Record> all = records("league/league");
        std::erase_if(
            all, [&](const auto& record) { return record.keys.text("preconditioner") != preconditioner; });
        return all;
    }

    std::string league = "saddlebench league --league small/league.yaml ";
};

TEST_F(Families, TuneOnTwoMeshesAndCarryThePowerLawToTheThird) {
    const std::vector<harness::Record> ppss = played("ppss");
    ASSERT_EQ(ppss.size(), 6);
    for (const std::size_t first : {0, 3}) {
        const auto alpha = [&](std::size_t mesh) { return ppss[first + mesh].alpha.value_or(0); };
        const double exponent = std::clamp(std::log(alpha(1) / alpha(0)) / std::log(25.0 / 9), -1.0, 1.0);
        EXPECT_NEAR(alpha(2) / alpha(1), std::pow(64.0 / 25, exponent), 1e-12);
        EXPECT_FALSE(ppss[first + 1].trials.empty());
        EXPECT_TRUE(ppss[first + 2].trials.empty());
        EXPECT_EQ(ppss[first].keys.number("convection"), first == 0 ? 0 : 5);
    }
    EXPECT_DOUBLE_EQ(harness::carried_value({1, 1e3}, {10, 100, 400}), 4e3);
    EXPECT_DOUBLE_EQ(harness::carried_value({8, 4}, {10, 40, 160}), 2);
}

TEST_F(Families, SpareTheFinerMeshesAMethodThatHasFailed) {
    const std::vector<harness::Record> none = played("none");
    EXPECT_EQ(none.at(0).status, harness::Outcome::converged);
    EXPECT_EQ(none.at(1).status, harness::Outcome::max_iterations);
    EXPECT_EQ(none.at(2).status, harness::Outcome::failed);
    EXPECT_EQ(none.at(2).iterations, 0);
}

TEST_F(Families, SendAFormulaToTheFirstDivisionThatItFits) {
    printed(league + "--formula \"K + blkdiag(0*K11, 0*K22, alpha*I) + 0*blkdiag(K11, K22, K33)\" --alpha 1");
    ASSERT_EQ(records("league/league").size(), 9);
    EXPECT_EQ(played("entry").at(0).keys.text("problem"), "Saddles");
    printed(league +
            "--formula \"given K = [A, B', 0; -B, 0, -G'; 0, G, 0]; [A, B', 0; 0, I, -G'; 0, G, I]\"");
    EXPECT_EQ(played("entry").at(0).keys.text("problem"), "Saddles");
    EXPECT_EQ(shell(league + "--formula 'real(K) + i*imag(K)'").status, 2);
    printed(league + "--formula K");
    EXPECT_EQ(played("entry").size(), 6);
    printed(league + "--formula K --division three");
    EXPECT_EQ(played("entry").size(), 3);
}

TEST_F(Families, TakeTheProblemsOfAResearcher) {
    printed(
        "mkdir 'my own' && for s in 3 4 6; do saddlebench convert --generator stokes:s=$s --out \"my "
        "own/K$s.mtx\"; done");
    scratch.write("my own/sizes.yaml", "problem: {label: Flow, file: [K3.mtx, K4.mtx, K6.mtx]}");
    printed(league + "--on 'my own/sizes.yaml' --formula \"[A, B'; -C, alpha*I]\"");
    ASSERT_EQ(played("entry").size(), 3);
    EXPECT_EQ(played("entry").back().n, 72);
    EXPECT_FALSE(played("ppss").front().trials.empty());

    scratch.write("no-sizes.yaml", "problem: {generator: stokes, s: 3, mu: [1, 2, 3]}");
    const Output refused = shell(league + "--on no-sizes.yaml");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("no-sizes.yaml:1"));
    scratch.write("two-sizes.yaml", "problem: {generator: stokes, s: [3, 6]}");
    EXPECT_THAT(shell(league + "--on two-sizes.yaml").err, HasSubstr("two-sizes.yaml:1"));
}

TEST_F(Families, TellAResearcherOfADoubtfulSignAndOfAKnownMethod) {
    scratch.write("symmetric.yaml", "problem: {generator: stokes, s: [3, 4, 5], k: 1}");
    const std::string on = league + "--on symmetric.yaml --formula ";
    EXPECT_THAT(shell(on + "\"[A, B'; B, alpha*I]\"").err, HasSubstr("opposite sign"));
    EXPECT_EQ(shell(on + "\"[A, B'; -B, aplha*I]\" --alpha 1").status, 2);
    EXPECT_THAT(printed(on + "\"X = [A, 0; 0, 0]; (alpha*I + X)*(alpha*I + K - X)\""),
                ::testing::ContainsRegex("Your formula [^\n]*PPSS"));
}

TEST_F(Families, MayBeFormulasWhoseCellsAreRepeatedByTheirCommands) {
    scratch.write("own.yaml", R"(
problems: {chain: {parameters: {s: 2}, formula: "B = kron(eye(s), [1, -1]); K = [tridiag(-1, 2, -1, 2*s), B'; -B, 0]"}}
problem: {generator: chain, s: [30, 40, 50]})");
    printed(league + "--on own.yaml --formula \"[A, B'; 0, beta*I]\"");
    EXPECT_EQ(played("none").at(2).status, harness::Outcome::failed);
    EXPECT_THAT(scratch.read("league/README.md"), ::testing::Not(HasSubstr("stale")));
    const harness::Record finest = played("entry").at(2);
    printed("rm -r league && " + finest.command);
    EXPECT_EQ(records("league/league").size(), 3);
    EXPECT_EQ(played("entry").at(2).history, finest.history);
}

TEST_F(Families, GainAMethodFromOneFile) {
    const std::string head = "title: Mine\nsource: a test\ndivision: two\n";
    scratch.write("small/entries/mine.yaml", head + "formula: \"[A, B'; 0, beta*I]\"");
    printed(league + "--entry small/entries/mine.yaml --filter mesh=coarse");
    EXPECT_EQ(played("mine").size(), 2);
    printed(league + "--search");
    EXPECT_EQ(played("mine").size(), 6);
    EXPECT_THAT(scratch.read("small/parameters.csv"), HasSubstr("Flow,hard,fine,mine,direct,beta,"));

    scratch.write("unfit.yaml", head + "formula: \"[A, B'; 0, Mp]\"");
    EXPECT_EQ(shell(league + "--entry unfit.yaml").status, 2);
    scratch.write("useless.yaml", head + "formula: \"[A, 0; 0, C*B' - C*B']\"");
    EXPECT_NE(shell(league + "--entry useless.yaml").status, 0);
}

TEST_F(Program, TheBuiltInLeagueComesWithItsParameters) {
    printed(
        "saddlebench league --filter generator=darcy --filter preconditioner=rss,aug-diagonal,lsc --filter "
        "inner=amg --filter mesh=coarse");
    ASSERT_EQ(records("league/league").size(), 6);
    EXPECT_THAT(scratch.read("league/README.md"), ::testing::Not(HasSubstr("missing")));
    for (const harness::Record& record : records("league/league")) EXPECT_TRUE(record.trials.empty());
}

TEST_F(Program, ChecksThePublishedTableOfTheContributorsGuide) {
    printed("sed -n '/^version: 2/,/^report:/p' '" SOURCE_FOLDER "/CONTRIBUTING.md' > table.yaml");
    EXPECT_THAT(printed("saddlebench check table.yaml"), HasSubstr("2 cells"));
    printed("saddlebench bundle table.yaml --out packed && saddlebench check packed");
    EXPECT_EQ(shell("sed s/32,9/33,9/ table.yaml > row.yaml && saddlebench check row.yaml").status, 2);
    EXPECT_EQ(shell("sed -i s/32,9/32,19/ table.yaml && saddlebench check table.yaml").status, 1);
}

}  // namespace
}  // namespace saddlebench::testing
