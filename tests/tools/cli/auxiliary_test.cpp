#include "tests/tools/cli/program.hpp"

namespace saddlebench::testing {
namespace {

using AuxiliaryFile = Program;

TEST_F(AuxiliaryFile, ComesFromTheCommandLineOrYamlAndCountsInTheFingerprint) {
    const std::string banner = small_matrix.substr(0, small_matrix.find('\n') + 1);
    scratch.write("K.mtx", small_matrix);
    scratch.write("S.mtx", banner + "1 1 1\n1 1 1\n");  // CA⁻¹Bᵀ
    scratch.write("c.txt", "0\n1\n");
    const std::string solve = "saddlebench solve K.mtx --json --preconditioner block-triangular:schur=mass";
    const Output without = shell(solve);
    EXPECT_EQ(without.status, 2);
    EXPECT_THAT(without.err, HasSubstr("Give --aux Mp=FILE"));
    const auto record = harness::record_from_json(printed(solve + " --aux Mp=S.mtx --aux components=c.txt"));
    EXPECT_LE(record.error.value(), 1e-12);
    EXPECT_THAT(record.command, HasSubstr("--aux Mp=S.mtx --aux components=c.txt"));

    experiment("problem: {file: K.mtx, aux: {Mp: S.mtx, components: c.txt}}");
    printed("saddlebench run e.yaml");
    EXPECT_EQ(records().at(0).fingerprint, record.fingerprint);
    scratch.write("S.mtx", banner + "1 1 1\n1 1 2\n");
    EXPECT_THAT(printed("saddlebench run e.yaml"), HasSubstr("1 computed"));
    EXPECT_NE(records().at(0).fingerprint, record.fingerprint);

    for (const auto& [option, message] : {std::pair{"Mp", "expected NAME=FILE"},
                                          {"Mp=none.mtx", "none.mtx: no such file"},
                                          {"Mu=S.mtx", "S.mtx: Mu must be square with 2 or 3 rows"},
                                          {"Mp=S.mtx --solution S.mtx", "would be overwritten"}}) {
        EXPECT_THAT(shell(solve + " --aux " + option).err, HasSubstr(message));
    }
}

TEST_F(AuxiliaryFile, AGeneratorsOptionsAreReadStrictly) {
    EXPECT_THAT(printed("saddlebench solve --json --generator 'Stokes: s=03, mu=.1,dim=3'"),
                HasSubstr("stokes:s=3,mu=0.1,k=2,contrast=1,dim=3"));
    for (const std::string text : {"stoke", "stokes:s", "stokes:s=0", "stokes:s=1.5", "stokes:mu=0,1",
                                   "stokes:nu=1", "stokes:k=0", "stokes:s=2,s=3", "stokes:s=1e9"}) {
        EXPECT_EQ(shell("saddlebench solve --generator " + text).status, 2) << text;
    }
}

}  // namespace
}  // namespace saddlebench::testing
