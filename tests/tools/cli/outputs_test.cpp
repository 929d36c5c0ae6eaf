// No output replaces an input, or a file that the program did not write.

#include <fmt/format.h>

#include "tests/tools/cli/program.hpp"

namespace saddlebench::testing {
namespace {

class Outputs : public Program {
  protected:
    void SetUp() override {
        scratch.write("K.mtx", small_matrix);
        scratch.write("e.yaml", "problem: {file: K.mtx}\nmethods: [{preconditioner: ss, alpha: 1}]\n");
    }

    /// The command names the file, and neither changes it nor starts a cell.
    void expect_refusal(const std::string& command, const std::string& file) {
        SCOPED_TRACE(command);
        const std::string before = scratch.read(file);
        ASSERT_NE(before, "");
        const Output output = shell("saddlebench " + command);
        EXPECT_EQ(output.status, 2);
        EXPECT_THAT(output.err, HasSubstr(file));
        EXPECT_THAT(output.err, Not(HasSubstr("[1/")));
        EXPECT_EQ(scratch.read(file), before);
    }
};

TEST_F(Outputs, NeverReplaceAnInputWhateverNamesIt) {
    for (const char* file : {"K_b.mtx", "out_b.mtx", "matrices/small_b.mtx"})
        scratch.write(file, "5\n7\n-3\n");
    scratch.write("matrices/small.mtx", small_matrix);
    scratch.write("S.mtx", "%%MatrixMarket matrix coordinate real general\n1 1 1\n1 1 1\n");
    scratch.write("K.00000", "0 0 0 2\n0 0 2\n0 2 1\n");
    scratch.write("K.00001", "1 2 0 2\n1 1 2\n1 2 1\n2 0 -1\n2 1 -1\n");
    printed("ln -s K_b.mtx soft && ln K.mtx hard && cp " PLUGIN " mine.so");
    for (const auto& [command, file] : std::vector<std::pair<std::string, std::string>>{
             {"solve K.mtx --rhs included --solution K_b.mtx", "K_b.mtx"},
             {"solve K.mtx --rhs included --solution soft", "K_b.mtx"},
             {"solve K.mtx --solution hard", "K.mtx"},
             {"solve K.mtx --preconditioner block-diagonal:schur_matrix=S.mtx --solution S.mtx", "S.mtx"},
             {"solve K.00000 --solution K.00001", "K.00001"},
             {"solve --collection Some/small --solution matrices/small.mtx", "matrices/small.mtx"},
             {"solve --collection Some/small --rhs included --solution matrices/small_b.mtx",
              "matrices/small_b.mtx"},
             {"solve K.mtx --plugin mine.so --solution mine.so", "mine.so"},
             {"convert K.mtx --rhs out_b.mtx --out out.mtx", "out_b.mtx"},
             {"convert K.mtx --rhs included --out K_b.mtx", "K_b.mtx"}})
        expect_refusal(command, file);
}

TEST_F(Outputs, NeverReplaceAnInputThatTheProgramWrote) {
    printed("saddlebench spectrum K.mtx --preconditioner none --out s");
    expect_refusal("spectrum K.mtx --rhs s/eigenvalues.csv --out s", "s/eigenvalues.csv");

    printed("saddlebench bundle e.yaml --out b");
    experiment("problem: {file: b/inputs/K.mtx}", "other.yaml");
    expect_refusal("bundle other.yaml --out b", "b/inputs/K.mtx");

    scratch.write("counts.csv", "iterations\n1\n");
    experiment("version: 2\nproblem: {file: K.mtx}\nbaseline: counts.csv", "writes.yaml");
    experiment("version: 2\nproblem: {file: K.mtx}\npublished: counts.csv", "reads.yaml");
    expect_refusal("check writes.yaml reads.yaml --update", "counts.csv");
}

TEST_F(Outputs, NeverReplaceAFileOfTheUsersOwn) {
    const std::string compare = "compare K.mtx --preconditioner ss,lu --repetitions 1 --out out";
    const std::string league = "league --filter mesh=coarse --filter preconditioner=auto --out out";
    std::vector<std::pair<std::string, std::string>> cases = {
        {compare, "out/compare.yaml"},
        {compare, "out/compare/times.pdf"},
        {league, "out/league/records.jsonl"},
        {"spectrum K.mtx --out out", "out/eigenvalues.csv"},
        {"spectrum K.mtx --out out", "out/table.tex"}};
    for (const char* name : {"table.tex", "table.csv", "experiment.yaml", "history.png", "provenance.json",
                             "records.jsonl", "shards/1-of-2.jsonl"})
        cases.emplace_back("run e.yaml --out out", fmt::format("out/e/{}", name));
    for (const auto& [command, file] : cases) {
        scratch.write(file, "mine\n");
        expect_refusal(command, file);
        printed("rm -r out");
    }

    scratch.write("parameters.csv", "mine\n");
    expect_refusal("league --league e.yaml --search", "parameters.csv");
}

TEST_F(Outputs, ThatTheUserHasEditedAreTheUsersOwn) {
    printed("saddlebench run e.yaml && saddlebench bundle e.yaml --out b");
    printed("echo mine | tee -a results/e/table.tex b/README.md");
    for (const char* command : {"run e.yaml", "report", "report results/e"})
        expect_refusal(command, "results/e/table.tex");
    expect_refusal("bundle e.yaml --out b", "b/README.md");

    printed("rm results/e/table.tex && echo '# mine' >>results/e/experiment.yaml");
    printed("saddlebench run results/e/experiment.yaml");
    EXPECT_THAT(scratch.read("results/e/experiment.yaml"), HasSubstr("# mine"));
    expect_refusal("run e.yaml", "results/e/experiment.yaml");
}

TEST_F(Outputs, OfAFolderWithoutItsListAreKnownByTheirContent) {
    const std::string compare = "compare K.mtx --preconditioner ss,lu --inner direct --out c --repetitions ";
    const std::string forget = "rm c/.saddlebench c/compare/.saddlebench";
    printed(fmt::format("saddlebench {0}1 && {1} && saddlebench {0}2", compare, forget));
    for (const char* file : {"c/compare.yaml", "c/compare/table.csv", "c/compare/table.tex"}) {
        const std::string ours = scratch.read(file);
        scratch.write(file, "mine: 1\n");
        printed("rm -f c/.saddlebench c/compare/.saddlebench");
        expect_refusal(compare + '1', file);
        scratch.write(file, ours);
    }
}

}  // namespace
}  // namespace saddlebench::testing
