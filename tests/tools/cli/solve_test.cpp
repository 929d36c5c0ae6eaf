#include "tests/tools/cli/program.hpp"

namespace saddlebench::testing {
namespace {

/// The numbers of a Matrix Market array.
std::vector<double> entries_of(const std::string& text) {
    std::vector<double> numbers;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        if (!line.starts_with('%') && line.find(' ') == std::string::npos) numbers.push_back(std::stod(line));
    }
    return numbers;
}

TEST_F(Program, SolveSaysWhatItDidAndWritesTheSolution) {
    scratch.write("K.mtx", small_matrix);
    scratch.write("f.txt", "5\n7\n-3\n");
    const std::string out = printed("saddlebench solve K.mtx --rhs f.txt --solution x.mtx --tolerance 1e-12");
    for (const char* words : {"n = 2, m = 1", "f.txt", "converged in", "constraints"})
        EXPECT_THAT(out, HasSubstr(words));
    EXPECT_THAT(entries_of(scratch.read("x.mtx")),
                ::testing::Pointwise(::testing::DoubleNear(1e-10), {1.0, 2.0, 3.0}));
    EXPECT_THAT(printed("cat K.mtx | saddlebench solve /dev/stdin"), HasSubstr("f = K·1"));
}

TEST_F(Program, SolveExitsWithOneWhereItDoesNotConverge) {
    const Output output = shell(
        "saddlebench solve --generator stokes:s=8 --preconditioner none --tolerance 1e-7 --max-iterations 3 "
        "--json");
    EXPECT_EQ(output.status, 1);
    const harness::Record record = harness::record_from_json(output.out);
    EXPECT_EQ(record.status, harness::Outcome::max_iterations);
    EXPECT_EQ(record.history.size(), 3U);
}

TEST_F(Program, OptionsOfAMethodReachIt) {
    const std::string solve =
        "saddlebench solve --generator stokes:s=8 --preconditioner ss --alpha 1 --inner cg:max_iterations=2";
    const harness::Record record =
        harness::record_from_json(shell(solve + " --tolerance 1e-7 --max-iterations 5 --json").out);
    EXPECT_EQ(record.inner_iterations, 10);
    EXPECT_EQ(record.inner_capped, 5);
    EXPECT_EQ(record.inner_options.number("tolerance"), 0.01);
}

TEST_F(Program, OnlyAMethodThatRestartsIsNamedWithItsRestart) {
    const std::string solve =
        "saddlebench solve --generator stokes:s=8 --preconditioner block-diagonal --scale on --restart 50";
    EXPECT_THAT(printed(solve), HasSubstr("FGMRES(50) with"));
    EXPECT_THAT(printed(solve + " --method minres"), HasSubstr("MINRES with"));
}

TEST_F(Program, WrongUsageIsStatusTwoWithTheCause) {
    scratch.write("K.mtx", small_matrix);
    for (const auto& [arguments, cause] : std::vector<std::pair<std::string, std::string>>{
             {"", "Usage"},
             {"slove K.mtx", "did you mean 'solve'"},
             {"solve", "give one system"},
             {"solve K.mtx --generator stokes", "give one system"},
             {"solve K.mtx other.mtx", "unexpected argument 'other.mtx'"},
             {"solve absent.mtx", "absent.mtx: no such file"},
             {"solve --A K.mtx", "both --A and --B"},
             {"solve K.mtx --tol 1e-3", "did you mean '--tolerance'"},
             {"solve K.mtx --maxit 3", "did you mean '--max-iterations'"},
             {"solve K.mtx --guess 3", "'--guess'. Known"},
             {"solve K.mtx --tolerence 1e-3", "did you mean '--tolerance'"},
             {"solve K.mtx --alpha -1", "--alpha: must be a finite number greater than 0"},
             {"solve K.mtx --alpha 1 --alpha 2", "--alpha"},
             {"solve K.mtx --preconditioner rs", "did you mean 'rss'"},
             {"solve K.mtx --inner cg:tolerance", "has no '='"},
             {"solve K.mtx --threads 0", "--threads: must be a whole number"},
             {"solve K.mtx --ranks 2", "needs the engine petsc"},
             {"solve K.mtx --solution K.mtx", "would be overwritten"},
             {"solve K.mtx --solution absent/x.mtx", "cannot write"},
             {"solve K.mtx --plugin K.mtx", "cannot be loaded as a plugin"},
             {"solve K.mtx --plugin " LIBRARY, "lacks extern \"C\" void saddlebench_register"},
             {"solve --generator stokes:s=0", "at least 1"},
             {"solve --collection Group/absent", "SADDLEBENCH_MATRIX_PATH"},
             {"solve --generator stokes:s=64 --preconditioner ss --alpha tune --tune-for radius", "5000"},
             {"spectrum K.mtx", "--out"},
             {"report", "no results here"}}) {
        const Output output = shell("saddlebench " + arguments);
        EXPECT_EQ(output.status, 2) << arguments;
        EXPECT_THAT(output.err, HasSubstr(cause)) << arguments;
        EXPECT_EQ(output.out, "") << arguments;
    }
    EXPECT_EQ(scratch.read("K.mtx"), small_matrix);
}

TEST_F(Program, EveryCommandHasHelpWithExamples) {
    for (const std::string command :
         {"run", "check", "solve", "spectrum", "inspect", "compare", "convert", "report", "list"}) {
        EXPECT_THAT(printed("saddlebench " + command + " --help"),
                    HasSubstr("Examples:\n  saddlebench " + command));
    }
    EXPECT_THAT(printed("saddlebench list --plugin " PLUGIN), HasSubstr("crashes"));
    EXPECT_THAT(printed("saddlebench list"), Not(HasSubstr("crashes")));
}

// With θ = CA⁻¹Bᵀ = 1, Theorem 4 gives the eigenvalues θ/(α + θ), 1 and 1.
TEST_F(Program, SpectrumWritesTheEigenvalues) {
    scratch.write("K.mtx", small_matrix);
    EXPECT_THAT(printed("saddlebench spectrum K.mtx --preconditioner rss --alpha 3 --out s"),
                HasSubstr("3, of which 2 at 1"));
    const std::string csv = scratch.read("s/eigenvalues.csv");
    ASSERT_TRUE(csv.starts_with("real,imag\n"));
    EXPECT_NEAR(std::stod(csv.substr(10)), 0.25, 1e-14);
    EXPECT_NE(printed("ls s/*.svg"), "");
}

TEST_F(Program, CompareRanksByTimeAndItsFileRepeatsIt) {
    scratch.write("data/K.mtx", small_matrix);
    scratch.write("data/f.txt", "5\n7\n-3\n");
    const std::string out = printed(
        "saddlebench compare data/K.mtx --rhs data/f.txt --preconditioner crashes,ss,lu "
        "--inner iterative --inner direct --out deep/c --plugin " PLUGIN);
    const auto all = records("deep/c/compare");
    ASSERT_EQ(all.size(), 5U);
    const auto fastest = std::min_element(
        all.begin() + 2, all.end(), [](const auto& a, const auto& b) { return a.seconds() < b.seconds(); });
    EXPECT_THAT(out, HasSubstr(":\n  " + fastest->command + '\n'));  // alone, or in a tie
    EXPECT_GT(out.find("crashes"), out.find("converged"));
    printed(fastest->command);
    EXPECT_THAT(scratch.read("deep/c/index.html"), HasSubstr("Methods compared on K"));
    EXPECT_THAT(printed("cd deep; saddlebench run c/compare.yaml --out c --dry-run --plugin " PLUGIN),
                HasSubstr("2 to compute, 3 from the cache"));
}

}  // namespace
}  // namespace saddlebench::testing
