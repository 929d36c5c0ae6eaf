#include <cmath>
#include <nlohmann/json.hpp>
#include <sstream>

#include "tests/support/real_matrices.hpp"
#include "tests/tools/cli/program.hpp"

namespace saddlebench::testing {
namespace {

using OwnSystem = Program;

/// A Matrix Market text from its size line on. These tests read files without the product's parser.
std::istringstream past_comments(const std::string& text) {
    std::istringstream stream(text);
    for (std::string line; stream.peek() == '%';) std::getline(stream, line);
    return stream;
}

std::vector<double> column_in(const std::string& text) {
    std::istringstream stream = past_comments(text);
    std::size_t rows = 0;
    std::size_t columns = 0;
    stream >> rows >> columns;
    std::vector<double> values(rows);
    for (double& value : values) stream >> value;
    EXPECT_FALSE(stream.fail());
    return values;
}

std::vector<double> product_with(const std::string& matrix, const std::vector<double>& x) {
    const bool symmetric = matrix.substr(0, matrix.find('\n')).find("symmetric") != std::string::npos;
    std::istringstream stream = past_comments(matrix);
    std::size_t i = 0;
    std::size_t j = 0;
    double value = 0;
    stream >> i >> j >> value;
    std::vector<double> y(i);
    while (stream >> i >> j >> value) {
        y.at(i - 1) += value * x.at(j - 1);
        if (symmetric && i != j) y.at(j - 1) += value * x.at(i - 1);
    }
    return y;
}

struct RealSystem {
    std::string name;
    std::string file;
    std::string rhs = {};
    std::string print_matrix = "cat " + file;
    std::string print_rhs = "cat " + rhs;
};

void PrintTo(const RealSystem& system, std::ostream* out) {
    *out << system.name;
}

class RealSystemByItself : public Program, public ::testing::WithParamInterface<RealSystem> {};

TEST_P(RealSystemByItself, ConvergesByAResidualRecomputedFromTheFiles) {
    const RealSystem& system = GetParam();
    const auto path = real_matrix(system.file);
    SKIP_UNLESS(!path.empty(), system.file);
    const std::string there = "here=$PWD; cd '" + path.parent_path().string() + "' && ";
    printed(there + "saddlebench solve " + system.file + (system.rhs.empty() ? "" : " --rhs " + system.rhs) +
            " --solution \"$here/x.mtx\"");

    const std::string K = printed(there + system.print_matrix);
    const std::vector<double> x = column_in(scratch.read("x.mtx"));
    const std::vector<double> Kx = product_with(K, x);
    const std::vector<double> f = system.rhs.empty() ? product_with(K, std::vector(x.size(), 1.0))
                                                     : column_in(printed(there + system.print_rhs));
    double residual = 0;
    double norm = 0;
    for (std::size_t i = 0; i < f.size(); ++i) {
        residual = std::hypot(residual, f[i] - Kx.at(i));
        norm = std::hypot(norm, f[i]);
    }
    EXPECT_GT(norm, 0);
    EXPECT_LE(residual, 1e-7 * norm);
}

const std::string from_cavity14 = "tar -xzOf cavity14.tar.gz cavity14/cavity14";

INSTANTIATE_TEST_SUITE_P(
    Six, RealSystemByItself,
    ::testing::Values(RealSystem{"Ill_Stokes", "Ill_Stokes.mtx"}, RealSystem{"tuma2", "tuma2.mtx"},
                      RealSystem{"maxwell", "maxwell_Lshape2.mtx"},
                      RealSystem{"cavity14", "cavity14.tar.gz", "", from_cavity14 + ".mtx"},
                      RealSystem{"cavity14_b", "cavity14.tar.gz", "included", from_cavity14 + ".mtx",
                                 from_cavity14 + "_b.mtx"},
                      RealSystem{"hymls", "hymls_cavity32_Re1000_jac.mtx", "hymls_cavity32_Re1000_rhs.mtx"},
                      RealSystem{"ifiss", "ifiss_q1p0_16_Re100_jac.mtx", "ifiss_q1p0_16_Re100_rhs.mtx"}),
    ::testing::PrintToStringParamName());

TEST_F(OwnSystem, EveryRealFormatConverts) {
    const auto folder = real_matrix("formats");
    SKIP_UNLESS(!folder.empty(), "formats/");
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
        const std::string name = file.path().filename();
        const Output output =
            shell("saddlebench convert '" + file.path().string() + "' --out " + name + ".out");
        const bool complex = name.find("complex") != std::string::npos;
        EXPECT_EQ(output.status, 0) << output.err;
        EXPECT_THAT(output.err, HasSubstr(complex ? "its real form" : "wrote"));
    }
    EXPECT_EQ(scratch.read("ss_west0067.rua.out"), scratch.read("ss_west0067.mtx.out"));
    EXPECT_EQ(scratch.read("ss_494_bus.mat.out"), scratch.read("ss_494_bus.mtx.out"));
}

TEST_F(OwnSystem, RefusalsAreStatusTwoUnderAMemoryCap) {
    const std::string banner = small_matrix.substr(0, small_matrix.find('\n') + 1);
    const std::vector<std::pair<std::string, std::string>> cases{
        {banner + "3000000000 3000000000 1\n1 1 1\n", "K:2: a size of"},
        {banner + "2000000000 2000000000 1\n1 1 1\n", "K:2: a size of"},
        {banner + "3 3 1000000000000\n1 1 1\n", "K:2: 1000000000000 entries"},
        {banner + "2000000000 2000000000 2000000000\n1 1 1\n", "K:3: too few entries"},
        {banner + "40000000 40000000 1\n1 1 1\n", "K: most rows are empty"},
        {banner + "2 2 1\n0 1 1\n", "K:3: the row index is 0"},
        {banner + "2 2 1\n1 1 1,5\n", "K:3: the value '1,5' has a decimal comma"},
        {banner + "2 2 2\n1 1 1\n2 1 1\n", "K: only the lower triangle"},
        {"<html>\n", "K:1: not a matrix file"},
        {"", "K: the file is empty"}};
#ifdef PROGRAM_IS_SANITIZED
    const std::string cap;  // the sanitizer's shadow memory alone is above any cap
#else
    const std::string cap = "ulimit -v 4194304; ";
#endif
    for (const auto& [text, message] : cases) {
        scratch.write("K", text);
        const Output output = shell(cap + "saddlebench solve K");
        EXPECT_EQ(output.status, 2) << message;
        EXPECT_THAT(output.err, HasSubstr(message));
        EXPECT_EQ(output.out, "");
    }
}

TEST_F(OwnSystem, ConvertKeepsOrderSignsAndStoredZeros) {
    const std::string text =
        "%%MatrixMarket matrix coordinate real general\n2 3 3\n1 1 -0\n1 3 0.1\n2 2 5e-324\n";
    scratch.write("M", text);
    printed("saddlebench convert M --out M.mtx");
    EXPECT_EQ(scratch.read("M.mtx"), text);

    scratch.write("A", "2 0\n0 2\n");
    scratch.write("B", "1 1\n");
    scratch.write("f", "5\n7\n-3\n");
    printed("saddlebench convert --A A --B B --form asymmetric --rhs f --out K.mtx");
    EXPECT_EQ(scratch.read("K.mtx"), small_matrix);
    printed("saddlebench solve K.mtx --rhs included --tolerance 1e-13 --solution x");
    EXPECT_THAT(column_in(scratch.read("x")), ::testing::Pointwise(::testing::DoubleNear(1e-10), {1, 2, 3}));
    EXPECT_THAT(shell("saddlebench convert K.mtx --out K.mtx").err, HasSubstr("is also an input"));
    EXPECT_EQ(shell("saddlebench convert K.mtx --out same --rhs-out ./same").status, 2);
}

TEST_F(OwnSystem, DoubtsAboutARightHandSideAreSaid) {
    scratch.write("K.mtx", small_matrix);
    const auto solved_for = [&](const std::string& text) {
        scratch.write("f", text);
        const Output output = shell("saddlebench solve K.mtx --rhs f");
        return output.out + output.err;
    };
    EXPECT_THAT(solved_for("5.000e+00\n7.000e+00\n-3.000e-0"), HasSubstr("is the file cut short?"));
    for (const char* whole : {"5.000e+00\n-7.000e+00\n3.000e-07", "5.000e+00\n7.000e+00\n3\n", "5\n7.5\n3"})
        EXPECT_THAT(solved_for(whole), ::testing::Not(HasSubstr("cut short"))) << whole;
    EXPECT_THAT(solved_for("0\n5.0\n7.0\n-3.0\n"), HasSubstr("is its first line a header?"));
}

TEST_F(OwnSystem, TakesARightHandSideInTwoPartsEverywhere) {
    scratch.write("K.mtx", small_matrix);
    scratch.write("f", "5\n7\n");
    scratch.write("g", "-3\n");
    const auto expect_solution = [&](const std::string& command) {
        printed(command + " --tolerance 1e-13 --solution x");
        EXPECT_THAT(column_in(scratch.read("x")),
                    ::testing::Pointwise(::testing::DoubleNear(1e-10), {1, 2, 3}));
    };
    expect_solution("saddlebench solve K.mtx --rhs f,g");
    EXPECT_THAT(shell("saddlebench solve K.mtx --rhs f,g --solution g").err, HasSubstr("is also an input"));

    printed("mkdir below");
    experiment(
        "version: 1\nname: e\nproblem: {file: ../K.mtx, rhs: '../f,../g'}\nmethods: [{preconditioner: auto}]",
        "below/e.yaml");
    printed("saddlebench run below/e.yaml");
    expect_solution(records().at(0).command);

    printed("saddlebench compare K.mtx --rhs f,g --repetitions 1 --out c");
    EXPECT_THAT(printed("cd c && saddlebench run compare.yaml --out . --dry-run"), Not(HasSubstr("compute")));
}

TEST_F(OwnSystem, TheCommandOfARecordRunsWhateverTheNamesOfItsFiles) {
    scratch.write("-K.mtx", small_matrix);
    scratch.write("-f", "5\n7\n-3\n");
    scratch.write("--rows", "3\n");
    experiment(
        "version: 1\nname: e\nproblem: {file: -K.mtx, rhs: -f, split: --rows}\nmethods: [{preconditioner: "
        "auto}]");
    printed("saddlebench run e.yaml");
    EXPECT_THAT(printed(records().at(0).command), HasSubstr("converged"));
    const auto record = nlohmann::json::parse(printed("saddlebench solve --json -- -K.mtx"));
    EXPECT_THAT(printed(record.at("command")), HasSubstr("converged"));
}

TEST_F(OwnSystem, InspectDescribesAndRecommendsACommandThatWorks) {
    scratch.write("my K.mtx", small_matrix);
    const auto report = nlohmann::json::parse(printed("saddlebench inspect 'my K.mtx' --json"));
    EXPECT_EQ(report.at("n"), 2);
    EXPECT_EQ(report.at("m"), 1);
    EXPECT_EQ(report.at("k"), 1);
    EXPECT_EQ(report.at("definiteness"), "positive definite");
    EXPECT_NEAR(report.at("alpha_est").get<double>(), 1, 1e-3);
    EXPECT_THAT(printed(report.at("command")), HasSubstr("converged"));
    EXPECT_THAT(printed("saddlebench inspect 'my K.mtx'"), HasSubstr("symmetric positive definite"));
}

TEST_F(OwnSystem, TheCommandThatInspectRecommendsTakesTheStepsOfAuto) {
    const std::string system = " --generator stokes:s=20,dim=3 --json";
    const std::string command = nlohmann::json::parse(printed("saddlebench inspect" + system)).at("command");
    const auto named = nlohmann::json::parse(printed(command + " --json"));
    const auto chosen = nlohmann::json::parse(printed("saddlebench solve" + system));
    EXPECT_EQ(chosen.at("inner"), "amg");
    EXPECT_EQ(named.at("history"), chosen.at("history"));
}

}  // namespace
}  // namespace saddlebench::testing
