#include <fmt/format.h>

#include "tests/tools/harness/support.hpp"
#include "tools/harness/records/filter.hpp"
#include "tools/harness/records/json.hpp"

namespace saddlebench::harness {
namespace {

const std::string stokes_line = "problem: {generator: stokes}\n";

std::string refusal_of(const std::string& yaml) {
    return refusal([&] { experiment_of(yaml); });
}

TEST(ExperimentFile, TheExampleInTheDocsHasItsTwelveCells) {
    std::ostringstream docs;
    docs << std::ifstream(SOURCE_FOLDER "/docs/research/experiments.md").rdbuf();
    const std::string text = docs.str();
    const auto start = text.find("```yaml\n") + 8;
    const Experiment example = experiment_of(text.substr(start, text.find("```", start) - start));

    EXPECT_THAT(values_of(example, "alpha"),
                ElementsAre("", "est", "est", "est", "est", "0.11", "", "est", "est", "est", "est", "0.1"));
    EXPECT_THAT(example.plan.description.sweep, ElementsAre("s", "preconditioner", "inner", "alpha",
                                                            "inner.tolerance", "inner.max_iterations"));
    EXPECT_EQ(example.cells.back().command,
              "saddlebench solve --generator stokes:s=32,mu=1,k=2,contrast=1,dim=2 --preconditioner aug "
              "--alpha 0.1 "
              "--inner cg:max_iterations=100,tolerance=0.01 --tolerance 1e-07");
}

TEST(ExperimentFile, EveryCarriedExperimentIsValid) {
    auto files = find_experiments(SOURCE_FOLDER "/experiments");
    for (const auto& study : find_experiments(SOURCE_FOLDER "/experiments/studies")) files.push_back(study);
    ASSERT_GE(files.size(), 9U);
    for (const auto& file : files)
        EXPECT_EQ(refusal([&] { read_experiment(read_yaml(file), file); }), "accepted");
}

TEST(ExperimentFile, NumbersAndNamesMayBeSpelledInOtherWays) {
    const Cell cell = experiment_of(
                          "problem: {generator: Stokes, s: 016}\n"
                          "solver: {max_iterations: 2e3, tolerance: \"1e-8\"}\n"
                          "methods: [{preconditioner: RSS, alpha: .5 * EST}]")
                          .cells.at(0);
    EXPECT_EQ(cell.keys.number("s"), 16);
    EXPECT_EQ(cell.settings.max_iterations, 2000);
    EXPECT_EQ(cell.settings.tolerance, 1e-8);
    EXPECT_EQ(cell.settings.preconditioner.name, "rss");
    EXPECT_EQ(cell.keys.text("alpha"), "0.5*est");
}

TEST(ExperimentFile, AnErrorNamesTheFileTheLineAndTheCause) {
    const std::vector<std::array<std::string, 3>> cases = {
        {"solver:\n  tolerence: 1e-7", "e.yaml:3:", "did you mean 'tolerance'"},
        {"methods:\n  - preconditioner: rs", "e.yaml:3:", "did you mean 'rss'"},
        {"methods:\n  - inner: {type: cg, tolerence: 0.1}", "e.yaml:3:", "did you mean 'tolerance'"},
        {"methods:\n  - inner: {type: cg, tolerance: 2}", "e.yaml:3:", "below 1"},
        {"methods:\n  - inner: {type: cholmod, tolerance: 0.1}", "e.yaml:3:", "has no options"},
        {"title: a\nkind: solve\ntitle: b", "e.yaml:4:", "on line 2 and on line 4"},
        {"methods:\n  - alpha: 0", "e.yaml:3:", "greater than 0"},
        {"methods:\n  - alpha: -1", "e.yaml:3:", "greater than 0"},
        {"methods:\n  - alpha: .nan", "e.yaml:3:", "finite number greater than 0"},
        {"methods:\n  - alpha: 0,1", "e.yaml:3:", "decimals with a point"},
        {"methods:\n  - {alpha: 2,5}", "e.yaml:3:", "decimals with a point"},
        {"methods:\n  - alpha: best", "e.yaml:3:", "est, NUMBER*est, tune, auto or a formula"},
        {"methods:\n  - alpha: {from: 1, to: est, count: 3}", "e.yaml:3:", "both be numbers"},
        {"methods:\n  - alpha: {by: s, values: {32: 1}}", "e.yaml:3:", "no alpha for s = 16"},
        {"methods:\n  - alpha: {by: s, values: {16: 1, 32: 0}}", "e.yaml:3:", "greater than 0"},
        {"methods:\n  - alpha: {by: s, values: {16: 1, 016: 2}}", "e.yaml:3:", "twice"},
        {"methods:\n  - preconditioner: []", "e.yaml:3:", "empty"},
        {"methods:\n  - where: {s: 99}", "e.yaml:3:", "matches none"},
        {"solver: {tolerance: 1e-7x}", "e.yaml:2:", "must be a finite number"},
        {"solver: {max_iterations: 1.5}", "e.yaml:2:", "whole number"},
        {"ranks: 2", "e.yaml:2:", "needs the engine petsc"},
        {"name: ../x", "e.yaml:2:", "letters, digits"},
        {"name: ..", "e.yaml:2:", "letters, digits"},
        {"version: 3", "e.yaml:2:", "reads up to version 2"},
        {"plugin: libmine.so", "e.yaml:2:", "unknown key 'plugin'"},
        {"launcher: sh", "e.yaml:2:", "unknown key 'launcher'"},
        {"kind: properties\nmethods: [{alpha: 1}]", "e.yaml:3:", "no meaning"},
        {"published: absent.csv", "e.yaml:2:", "no such file"},
        {"solver:\n\ttolerance: 1e-7", "e.yaml:3:", "tab"},
        {"title: caf\xE9", "e.yaml:2:", "UTF-8"},
        {"title: [a\nkind: solve", "e.yaml:3:", "not YAML"},
        {"---\ntitle: a", "e.yaml:3:", "second YAML document"},
        {"definitions: &a [*a]", "e.yaml:2:", "cycle"},
    };
    for (const auto& [yaml, place, cause] : cases) {
        const std::string message = refusal_of(stokes_line + yaml);
        EXPECT_TRUE(message.starts_with(place)) << yaml << " gave " << message;
        EXPECT_THAT(message, HasSubstr(cause)) << yaml;
    }
    EXPECT_THAT(refusal_of("problem: {generator: stokes, s: 0}"),
                HasSubstr("e.yaml:1: s must be a whole number of at least 1"));
    EXPECT_THAT(refusal_of("problem: {file: absent.mtx}"),
                HasSubstr("e.yaml:1: file: absent.mtx: no such file"));
    EXPECT_THAT(refusal_of("# nothing"), HasSubstr("empty"));
    EXPECT_THAT(refusal_of(","), HasSubstr("e.yaml"));
}

TEST(ExperimentFile, BombsAreRefusedWithTheirLimit) {
    std::string aliases = "definitions:\n  a0: &a0 [x, x]\n";
    for (int i = 1; i < 40; ++i) aliases += fmt::format("  a{0}: &a{0} [*a{1}, *a{1}]\n", i, i - 1);
    EXPECT_THAT(refusal_of(aliases), HasSubstr("the limit is 200000"));
    EXPECT_THAT(refusal_of("a: " + std::string(10000, '[')), HasSubstr("the limit is 64"));

    std::string thousand = "[1";
    for (int i = 2; i <= 1000; ++i) thousand += fmt::format(", {}", i);
    thousand += ']';
    EXPECT_THAT(refusal_of(fmt::format("problem: {{generator: stokes, s: {0}, mu: {0}, k: {0}}}", thousand)),
                HasSubstr("1000000000 cells here; the limit is 20000"));
    EXPECT_THAT(refusal_of(fmt::format("problem: {{generator: stokes, s: {0}}}\nmethods: [{{alpha: {0}}}]",
                                       thousand)),
                HasSubstr("the limit is 20000"));
    EXPECT_THAT(refusal_of(stokes_line + "methods: [{alpha: {from: 1, to: 2, count: 1e9}}]"),
                HasSubstr("the limit is 20000"));
}

TEST(ExperimentFile, ExplicitKeysWinOverMergedOnes) {
    const Experiment merged =
        experiment_of(stokes_line +
                      "definitions: [&one {preconditioner: ss, alpha: 1}, &two {alpha: 2, inner: cg}]\n"
                      "methods:\n"
                      "  - {alpha: 3, <<: *one}\n"
                      "  - {<<: [*one, *two]}\n");
    EXPECT_THAT(values_of(merged, "alpha"), ElementsAre("3", "1"));
    EXPECT_THAT(values_of(merged, "preconditioner"), ElementsAre("ss", "ss"));
    EXPECT_THAT(values_of(merged, "inner"), ElementsAre("auto", "cg"));
}

TEST(ExperimentFile, OtherEncodingsReadAsTheCleanFile) {
    const std::string clean = stokes_line + "title: Two\nmethods:\n  - alpha: [0.5, 2]\n";
    std::string windows;
    for (const char letter : clean) windows += letter == '\n' ? std::string("\r\n") : std::string(1, letter);
    std::string utf16 = "\xFF\xFE";
    for (const char letter : windows) utf16 += {letter, '\0'};

    const testing::Scratch scratch;
    const auto plan_of = [&](const std::string& bytes) {
        const auto file = scratch.write("e.yaml", bytes);
        return provenance_json(read_experiment(read_yaml(file), file).plan);
    };
    for (const auto& bytes : {windows, "\xEF\xBB\xBF" + clean, utf16})
        EXPECT_EQ(plan_of(bytes), plan_of(clean));
}

TEST(ExperimentFile, AlphaRangesAreEvenOnALogScale) {
    const auto alphas = [](const std::string& form) {
        return values_of(experiment_of(stokes_line + "methods: [{preconditioner: ss, alpha: " + form + "}]"),
                         "alpha");
    };
    EXPECT_THAT(alphas("{from: 0.01, to: 10, count: 4}"), ElementsAre("0.01", "0.1", "1", "10"));
    EXPECT_THAT(alphas("{from: 0.1*est, to: 10*est, count: 5}"),
                ElementsAre("0.1*est", "0.316228*est", "est", "3.16228*est", "10*est"));
    EXPECT_THAT(alphas("[tune, {by: preconditioner, values: {ss: [1, 2], rss: 3}}]"),
                ElementsAre("tune", "1", "2"));
}

TEST(ExperimentFile, MethodsInheritTheSolverKeyByKeyAndKeepToTheirProblems) {
    const Experiment two = experiment_of(
        "problem: [{generator: stokes, s: 4, label: small}, {generator: stokes, s: 8}]\n"
        "solver: {tolerance: 1e-3, max_iterations: 7}\n"
        "methods:\n"
        "  - {preconditioner: none, alpha: [1, 2], inner: [cg, direct]}\n"
        "  - {preconditioner: ss, solver: {tolerance: 1e-5}, where: {problem: small}}\n");
    EXPECT_THAT(values_of(two, "problem"), ElementsAre("small", "small", "stokes"));
    EXPECT_THAT(values_of(two, "tolerance"), ElementsAre("0.001", "1e-05", "0.001"));
    EXPECT_THAT(values_of(two, "max_iterations"), ElementsAre("7", "7", "7"));
}

TEST(ExperimentFile, AbsolutePathsStayOutOfTheProvenance) {
    const testing::Scratch scratch;
    const auto file = scratch.write(
        "e.yaml", fmt::format("problem: {{file: [{}, {}]}}", scratch.write("a/K.mtx", "").string(),
                              scratch.write("b/K.mtx", "").string()));
    const Experiment two = read_experiment(read_yaml(file), file);
    EXPECT_THAT(values_of(two, "file"), ElementsAre("a/K.mtx", "b/K.mtx"));
    EXPECT_THAT(provenance_json(two.plan), ::testing::Not(HasSubstr(scratch.path().filename().string())));
}

TEST(Filter, SelectsByEqualityOrderAndAbsence) {
    const Experiment all = experiment_of(
        "problem: {generator: stokes, s: [4, 8, 16]}\nmethods: [{preconditioner: [none, ss], alpha: 0.1}]");
    const auto count = [&](const std::vector<std::string>& conditions) {
        Filter filter;
        for (const auto& condition : conditions) filter.add(Node::scalar(condition, "--filter"));
        return std::count_if(all.cells.begin(), all.cells.end(),
                             [&](const Cell& cell) { return filter.matches(cell.keys); });
    };
    EXPECT_EQ(count({"s=016"}), 2);
    EXPECT_EQ(count({"s=4,8"}), 4);
    EXPECT_EQ(count({"s=4", "s=8", "preconditioner=SS"}), 2);
    EXPECT_EQ(count({"s<=8", "s>4"}), 2);
    EXPECT_EQ(count({"s!=4"}), 4);
    EXPECT_EQ(count({"alpha=1e-1"}), 3);
    EXPECT_EQ(count({"alpha="}), 3);
    EXPECT_EQ(count({"alpha<1"}), 3);
    EXPECT_THAT(refusal([&] { count({"preconditoner=ss"}); }), HasSubstr("did you mean 'preconditioner'"));
    EXPECT_THAT(refusal([&] { count({"s"}); }), HasSubstr("KEY=VALUE"));
    EXPECT_THAT(refusal([] { parse_shard(Node::scalar("0/3", "--shard")); }), HasSubstr("from 1 to 3"));
}

}  // namespace
}  // namespace saddlebench::harness
