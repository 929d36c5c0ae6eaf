// What a journal asks of tables and figures.

#include <random>

#include "tests/tools/report/fixtures.hpp"
#include "tools/report/data/mathematics.hpp"
#include "tools/report/figures/frame.hpp"
#include "tools/report/report.hpp"
#include "tools/report/summary/chapter.hpp"

namespace saddlebench::report {
namespace {

harness::Run two_parameters(const std::string& report = "") {
    return made_up_run(
        "problem: {generator: stokes}\nmethods: [{preconditioner: {type: gss, beta: [1, 10, 100]}, alpha: "
        "[0.1, 1, 10]}]\n" +
        report);
}

}  // namespace

TEST(Mathematics, IsTypesetInLatexAndSpeltOutElsewhere) {
    const std::string text = R"(50% of $\mathcal{P}^{-1}_{ss} K$ at $\alpha \le \frac{1}{2 + \mu}$, for \$5)";
    EXPECT_EQ(latex_with_mathematics(text),
              R"(50\% of $\mathcal{P}^{-1}_{ss} K$ at $\alpha  \le  \frac{1}{2 + \mu }$, for \$5)");
    EXPECT_EQ(spelt_out(text), "50% of P⁻¹_ss K at α ≤ 1/(2 + μ), for $5");
}

TEST(Mathematics, KeepsTheDegreeOfARoot) {
    EXPECT_EQ(latex_with_mathematics(R"($\sqrt[3]{h}$)"), R"($\sqrt[{3}]{h}$)");
    EXPECT_EQ(spelt_out(R"($\sqrt[3]{h}$)"), "³√h");
}

TEST(Mathematics, KnowsNoCommandThatReadsOrDefines) {
    for (const char* text :
         {R"($\input{a}$)", R"($\write18{ls}$)", R"($\def\a{b}$)", R"($\csname a\endcsname$)", "$^^5cinput$",
          "$a}{b$", "${a$", "$a^b^c$", "$a%$", "$a#1$", "$$", "$a", R"($\frac{1}$)"}) {
        EXPECT_THROW(check_mathematics(text), InputError) << text;
        EXPECT_EQ(latex_with_mathematics(text), escape_latex(text));
    }
    EXPECT_THAT(refusal_of("math: true\ntables:\n  - caption: $\\input{a}$", "e.yaml"),
                ::testing::AllOf(HasSubstr("e.yaml:3"), HasSubstr("\\input")));
}

TEST(Mathematics, IsPlainTextUnlessItIsAskedFor) {
    const auto latex_of = [](const std::string& math) {
        return compose(two_by_two("{math: " + math + ", tables: [{caption: $x^2$}]}")).latex.front();
    };
    EXPECT_THAT(latex_of("true"), HasSubstr("\\caption{$x^{2}$}"));
    EXPECT_THAT(latex_of("false"), HasSubstr("\\caption{\\$x\\^{}2\\$}"));
}

using Typesetting = InFolder;

TEST_F(Typesetting, TakesAllMathematicsThatIsAccepted) {
    if (!shell("command -v pdflatex") && std::getenv("CI") == nullptr) GTEST_SKIP() << "there is no pdflatex";
    const std::vector<std::string> pieces = {
        "a",     "2",   "^",   "_",   "{", "}", "'", " ", "\\frac", "\\sqrt", "\\hat", "\\mathbf", "\\alpha",
        "\\max", "\\,", "\\{", "\\|", "²", "°", "′", "†", "[",      "]",      "\\ ",   "é"};
    std::mt19937 random(1);
    std::string document = "\\documentclass{article}\\begin{document}\n";
    int accepted = 0;
    for (int trial = 0; trial < 4000; ++trial) {
        std::string text = "$";
        for (auto length = 1 + random() % 6; length > 0; --length) text += pieces[random() % pieces.size()];
        const std::string latex = latex_with_mathematics(text + '$');
        if (latex.front() != '$') continue;
        ++accepted;
        document += latex + "\\par\n";
    }
    EXPECT_GT(accepted, 500);
    scratch.write("all.tex", document + "\\end{document}\n");
    EXPECT_TRUE(shell("pdflatex -halt-on-error all.tex")) << read("log");
}

TEST(JournalTable, HasALabelFormatsAndItsBestInBold) {
    const harness::Run run = two_by_two(
        "{tables: [{rows: s, columns: preconditioner, values: [iterations, seconds], label: 'tab:mine', "
        "best: iterations, "
        "formats: {seconds: '%.3f'}}, {name: other}]}");
    const Chapter chapter = compose(run);
    EXPECT_THAT(chapter.latex.front(), HasSubstr("\\label{tab:mine}"));
    EXPECT_THAT(chapter.latex.front(), HasSubstr("\\textbf{10} & 1.000 & 11 & 2.000"));
    EXPECT_THAT(chapter.latex.front(), HasSubstr("\\textbf{12} & 3.000 & 13 & 4.000"));
    EXPECT_THAT(to_markdown(chapter.tables.front()), HasSubstr("**12**"));
    EXPECT_THAT(chapter.latex.back(), HasSubstr("\\label{tab:" + run.description.name + "-other}"));
    EXPECT_THAT(refusal_of("tables: [{label: 'a}\\b'}]"), HasSubstr("a label is made of"));
}

TEST(JournalTable, WritesNumbersAsAsked) {
    for (const auto& [format, value, text] : {std::tuple{".2f", 0.126, "0.13"},
                                              {"d", 12.6, "13"},
                                              {".1e", 8.44e-8, "8.4e-8"},
                                              {".1p", 8.44e-12, "8.4×10⁻¹²"},
                                              {".0p", 1e6, "10⁶"},
                                              {".2g", 0.01234, "0.012"}})
        EXPECT_EQ(parse_number_format(harness::Node::scalar(format))(value), text);
    for (const char* format : {"%s", "%n", ".99f", "f", ""})
        EXPECT_THROW(parse_number_format(harness::Node::scalar(format)), InputError) << format;
}

TEST(Standings, RankByProblemsSolvedAndThenByTheMeanRatio) {
    harness::Run run = made_up_run(R"(
problem: {generator: stokes, s: [4, 8, 16]}
methods: [{preconditioner: [ss, rss, aug, gss]}, {preconditioner: ppss, where: {s: 4}}]
report: {tables: [{standings: iterations}]})");
    const std::vector<int> counts = {20, 10, 5, 21, 1, 80, 160, 0, 82, 60, 60, 30, 62};
    for (std::size_t i = 0; i < counts.size(); ++i) run.rows[i].record->iterations = counts[i];
    run.rows[7].record->status = harness::Outcome::breakdown;
    const Table table = compose(run).tables.front();
    EXPECT_EQ(to_csv(table.data, {"rank", "preconditioner", "solved", "wins", "alike"}),
              "rank,preconditioner,solved,wins,alike\n1,ss,3,1,GSS\n1,rss,3,0,\n3,gss,3,0,SS\n4,aug,2,2,\n");
    EXPECT_NEAR(table.data.front().number("iterations_ratio").value_or(0), 2, 1e-12);
    EXPECT_THAT(table.notes, ::testing::Contains(HasSubstr("every problem: PPSS")));
}

TEST(Standings, RankTheFinestMeshAndJudgeASubjectBesideItsYardstick) {
    harness::Run run = made_up_run(R"(
problem:
  - {label: flow, generator: stokes, s: 4, keys: {mesh: coarse, case: [easy, hard]}}
  - {label: flow, generator: stokes, s: 8, keys: {mesh: medium, case: [easy, hard]}}
methods: [{preconditioner: [lu, ss, rss, aug]}]
report:
  tables:
    - standings: seconds
      rows: preconditioner
      yardsticks: {preconditioner: lu}
      counts: {preconditioner: [ss, aug]}
      verdict: {name: Ours, where: {preconditioner: ss}, limits: That is all.})");
    const std::vector<double> seconds = {1, 1, 1, 1, /**/ 1, 1, 1, 1, /**/ 3, 4, 8, 16, /**/ 20, 16, 8, 16};
    for (std::size_t i = 0; i < seconds.size(); ++i) {
        harness::Record& record = *run.rows[i].record;
        std::tie(record.setup_seconds, record.solve_seconds) = std::pair(0, seconds[i]);
        std::tie(record.n, record.m) = std::pair(i < 8 ? 32 : 128, i < 8 ? 16 : 64);
        record.iterations = 20 - static_cast<int>(i);
    }
    const Table table = compose(run).tables.front();
    EXPECT_EQ(
        to_csv(table.data, {"preconditioner", "rank", "mesh_rank", "parameter_rank", "iterations_rank"}),
        "preconditioner,rank,mesh_rank,parameter_rank,iterations_rank\n"
        "lu,,,,\nrss,1,1,1,\nss,1,1,3,2\naug,3,3,1,1\n");
    const Row& ss = table.data.at(2);
    EXPECT_NEAR(ss.number("seconds_ratio").value_or(0), std::sqrt(2), 1e-12);
    EXPECT_NEAR(ss.number("mesh_growth").value_or(0), 2, 1e-12);
    EXPECT_NEAR(ss.number("parameter_growth").value_or(0), 4, 1e-12);
    EXPECT_THAT(table.verdict,
                ::testing::MatchesRegex("Ours .* 2 problems of 192 .*wins on 1: easy flow.* 2 on 1: hard "
                                        "flow.* 1 of 3 .*tie with RSS.*LU.* on 1 problem. That is all."));

    run.rows.back().record->notes = {"direct solves in place of amg"};
    run.rows.back().record->note_codes = {NoteCode::backend};
    EXPECT_EQ(to_csv(compose(run).tables.front().data, {"preconditioner", "iterations_rank"}),
              "preconditioner,iterations_rank\nlu,\nrss,\nss,1\naug,\n");
}

TEST(Standings, TakeNoAgreementOnTwoProblemsForOneMethod) {
    harness::Run run = two_by_two("{tables: [{standings: iterations}]}");
    for (harness::Row& row : run.rows) row.record->iterations = 10;
    const Table table = compose(run).tables.front();
    ASSERT_EQ(table.data.size(), 2);
    EXPECT_FALSE(any_has(table.data, "alike"));
}

TEST(JournalTable, SetsAllInBoldThatIsPrintedAsTheBest) {
    harness::Run run = two_by_two(
        "{tables: [{rows: s, columns: preconditioner, values: iterations, best: iterations, "
        "formats: {iterations: .0e}}]}");
    EXPECT_THAT(compose(run).latex.front(), HasSubstr("\\textbf{1e1} & \\textbf{1e1}"));
    EXPECT_EQ(escape_latex("8×10⁻¹², z₁₂ᵀ"), R"(8$\times$10$^{-12}$, z$_{12}$$^T$)");
}

TEST(Map, IsTheDefaultForTwoParametersAndMarksTheOptimum) {
    harness::Run run = two_parameters();
    run.rows[0].record->status = harness::Outcome::max_iterations;
    run.rows[5].record->iterations = 3;
    const Figure figure = compose(run).figures.front();
    const Shading map = figure.panels.at(0).map.value_or(Shading());
    ASSERT_EQ(map.patches.size(), 9);
    EXPECT_FALSE(map.patches[0].value);
    EXPECT_NEAR(map.patches[4].from.x, std::sqrt(0.1), 1e-12);
    EXPECT_NEAR(map.patches[4].to.y, std::sqrt(1000), 1e-12);
    EXPECT_THAT(figure.notes, ::testing::Contains("Least: 3, at α = 10 and β = 10."));
    EXPECT_THAT(to_csv(figure), HasSubstr("10,10,3\n"));
    EXPECT_EQ(figure.legend.at(0).label, "Least: 3");
}

TEST(JournalFigure, HasTheLimitsAndTheSizeThatItIsGiven) {
    const Figure figure =
        compose(two_parameters("report: {figures: [{type: lines, x: alpha, xlim: [0.5, ~], ylim: [0, 40], "
                               "size: [12.7, 10.16]}]}"))
            .figures.front();
    const Frame frame = frame_of(figure.panels.at(0), 1);
    EXPECT_EQ(frame.x.from, 0.5);
    EXPECT_GT(frame.x.to, 10);
    EXPECT_EQ(std::pair(frame.y.from, frame.y.to), std::pair(0.0, 40.0));
    EXPECT_THAT(print_script(figure), HasSubstr("size 5.000in,4.000in"));
    EXPECT_THAT(refusal_of("figures: [{type: history, ylim: [0, 1]}]"), HasSubstr("logarithmic"));
    EXPECT_THAT(refusal_of("figures: [{type: spectrum, xlim: [1, 0]}]"), HasSubstr("below the second"));
}

TEST(JournalFigure, MayGiveASpectrumAxesOfItsOwn) {
    for (const bool equal : {true, false}) {
        harness::Run run = made_up_run(
            std::string("kind: spectrum\nproblem: {generator: stokes}\nmethods: [{preconditioner: rss}]\n") +
            "report: {figures: [{type: spectrum, equal_axes: " + (equal ? "true" : "false") + "}]}");
        run.rows[0].record->eigenvalues = {{0, -0.01}, {0, 0.01}, {1, 0}};
        const Frame frame = frame_of(compose(run).figures.front().panels.at(0), 1);
        EXPECT_EQ(frame.y.to > 0.4, equal);
    }
}

}  // namespace saddlebench::report
