#include "tests/support/real_matrices.hpp"
#include "tests/tools/report/fixtures.hpp"
#include "tools/report/report.hpp"
#include "tools/report/summary/chapter.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::report {
namespace {

std::string first_table(const harness::Run& run) {
    return to_markdown(compose(run).tables.front());
}

const std::string counts_only = "{tables: [{rows: s, columns: preconditioner, values: iterations}]}";

}  // namespace

TEST(Table, StacksValuesBesideThePublishedOnes) {
    harness::Run run = two_by_two(
        "{tables: [{rows: s, columns: preconditioner, values: [alpha, iterations], stack: true}]}");
    publish(run, 0, 10.0);
    publish(run, 1, 12.0);
    publish(run, 2, 50.0);
    EXPECT_THAT(first_table(run), ::testing::StartsWith("| s |  | SS | RSS |\n"
                                                        "| --- | --- | --: | --: |\n"
                                                        "| 16 | α | 0.5 | 0.5 |\n"
                                                        "|  | Iterations | 10 (10) = | 11 (12) ≈ |\n"
                                                        "| 32 | α | 0.5 | 0.5 |\n"
                                                        "|  | Iterations | **12 (50) ≠** | 13 |\n"));
    EXPECT_THAT(first_table(run), HasSubstr("≈ within max(2, 3%)"));
}

TEST(Table, ShowsWhatBecameOfEachCell) {
    harness::Run run = two_by_two(counts_only);
    run.rows[0].record.reset();
    run.rows[1].record->status = harness::Outcome::failed;
    run.rows[1].record->message = "the factor is singular";
    run.rows[2].record->status = harness::Outcome::skipped;
    run.rows[3].record->kept = true;
    const std::string table = first_table(run);
    EXPECT_THAT(table, HasSubstr("| 16 | missing | failed |\n| 32 | skipped | 13‡ |\n"));
    EXPECT_THAT(table, HasSubstr("failed: the factor is singular"));
    EXPECT_THAT(table, HasSubstr("‡ Not regenerated"));
}

TEST(Table, MarksTheIterationLimitWithADagger) {
    harness::Run run = two_by_two(counts_only);
    run.rows[0].record->status = harness::Outcome::max_iterations;
    run.rows[0].record->iterations = 1000;
    publish(run, 0, ">1000");
    EXPECT_THAT(first_table(run), HasSubstr("| 16 | 1000† (†) = | 11 |"));
}

TEST(Table, HidesNoCellThatSharesABox) {
    EXPECT_THAT(first_table(two_by_two("{tables: [{rows: s, values: iterations}]}")),
                HasSubstr("| 16 | 10 |\n| 16 | 11 |\n| 32 | 12 |\n| 32 | 13 |\n"));
}

TEST(Table, ByDefaultShowsCappedInnerSolves) {
    harness::Run run = two_by_two();
    run.rows[0].record->inner_iterations = 14;
    run.rows[0].record->inner_capped = 7;
    const std::string table = first_table(run);
    EXPECT_THAT(
        table,
        HasSubstr(
            "| s | Preconditioner | α | Iterations | Seconds | Residual | Error | Inner steps | Capped |"));
    EXPECT_THAT(table, HasSubstr("| 16 | SS | 0.5 | 10 | 1.00 | 8.4e-8 | 2.0e-3 | 14 | 7 |"));
}

TEST(Table, ByDefaultRanksTheMethodsOfOneProblem) {
    harness::Run run =
        made_up_run("problem: {generator: stokes}\nmethods: [{preconditioner: [ss, rss, aug]}]");
    run.rows[0].record->status = harness::Outcome::time_limit;  // the quickest to end, but with no solution
    run.rows[2].record->solve_seconds = 1.5;
    const Chapter chapter = compose(run);
    EXPECT_EQ(to_csv(chapter.tables.front().data, {"rank", "preconditioner", "status"}),
              "rank,preconditioner,status\n1,aug,converged\n2,rss,converged\n,ss,time_limit\n");
    EXPECT_EQ(chapter.findings.at(0).title, "Fastest: Aug");
    EXPECT_EQ(chapter.findings.at(0).command, run.rows[2].command);
    EXPECT_THAT(chapter.figures.at(0).panels.at(0).categories, ElementsAre("Aug", "RSS", "SS"));
}

TEST(Table, RanksTimesWithinTheNoiseAsATieAndAWrongAnswerNotAtAll) {
    harness::Run run =
        made_up_run("problem: {generator: stokes}\nmethods: [{preconditioner: [ss, rss, aug, ppss]}]");
    const std::vector<std::vector<double>> times{
        {0.1, 0.1, 0.1}, {1, 1, 1}, {0.9, 1.2, 1.3}, {1.5, 1.5, 1.5}};
    for (std::size_t i = 0; i < times.size(); ++i) {
        harness::Record& record = *run.rows[i].record;
        record.setup_seconds = 0;
        record.solve_seconds = times[i][1];
        record.repetition_seconds = times[i];
        record.accuracy = 1e-6;
        record.field_errors = {1e-8, i == 0 ? 1e-3 : 1e-7};
    }
    const Chapter chapter = compose(run);
    EXPECT_EQ(
        to_csv(chapter.tables.front().data, {"rank", "preconditioner", "status"}),
        "rank,preconditioner,status\n1,rss,converged\n1,aug,converged\n3,ppss,converged\n,ss,inaccurate\n");
    EXPECT_THAT(chapter.findings.at(0).text, HasSubstr("Tied with it: Aug."));
}

TEST(Table, CsvHoldsNoFormula) {
    const auto written = [](const Value& value) { return to_csv({Row{{{"x", value}}}}, {"x"}); };
    for (const std::string formula : {"=1+1", "+A1", "-A1", "@SUM(A1)", " =1"})
        EXPECT_EQ(written(formula), "x\n'" + formula + '\n');
    EXPECT_EQ(written("\t=1"), "x\n' =1\n");
    EXPECT_EQ(written("a \"b\""), "x\n\"a \"\"b\"\"\"\n");
    EXPECT_EQ(written(-2.5), "x\n-2.5\n");
}

TEST(Table, TellsApartMethodsThatDifferOnlyInRepetitions) {
    EXPECT_THAT(first_table(made_up_run("problem: {generator: stokes}\nmethods: [{preconditioner: lu}, "
                                        "{preconditioner: lu, repetitions: 3}]")),
                ::testing::AllOf(HasSubstr("| Preconditioner | repetitions |"), HasSubstr("| LU | 1 |"),
                                 HasSubstr("| LU | 3 |")));
}

TEST(Table, CsvHasALineForEachCell) {
    harness::Run run = two_by_two(counts_only);
    publish(run, 1, 12.0);
    const Table table = compose(run).tables.front();
    EXPECT_EQ(to_csv(table.data, table.data_fields),
              "s,preconditioner,iterations,published_iterations,status,verdict\n16,ss,10,,converged,\n"
              "16,rss,11,12,converged,close\n32,ss,12,,converged,\n32,rss,13,,converged,\n");
}

using Latex = InFolder;

TEST_F(Latex, TablesCompileWithAndWithoutGraphicx) {
    SKIP_UNLESS(shell("command -v pdflatex"), "pdflatex");
    std::string every_character = "–—…‘’“”†‡≈≠≤≥−‖√∞→⇒⊗ᵀ⁻₀₁₂";
    for (char32_t code = 0x20; code < 0x400; ++code)
        every_character += code < 0x80 ? std::string(1, static_cast<char>(code))
                                       : std::string{static_cast<char>(0xC0U | code >> 6U),
                                                     static_cast<char>(0x80U | (code & 0x3FU)), ' '};
    Table odd = compose(run_with_text("(" + markup_title)).tables.front();
    odd.notes.push_back(every_character);
    const harness::Run lengthy = made_up_run(
        "problem: {generator: stokes}\nmethods: [{preconditioner: ss, alpha: {from: 1, to: 9, count: 100}}]");
    const harness::Run stacked =
        two_by_two("{tables: [{rows: s, columns: [inner, preconditioner], stack: true}]}");
    std::string tables = to_latex(odd);
    for (const harness::Run& run : {lengthy, stacked}) tables += to_latex(compose(run).tables.front());
    EXPECT_THAT(tables, HasSubstr("(continued)"));
    const std::string body = "\\begin{document}\n" + tables + "\\end{document}\n";
    for (const char* packages : {"\\usepackage{booktabs}", "\\usepackage{booktabs,graphicx}"}) {
        harness::write_file(folder / "all.tex",
                            std::string("\\documentclass{article}").append(packages).append(body));
        EXPECT_TRUE(shell("pdflatex -halt-on-error -no-shell-escape -draftmode all.tex")) << read("log");
    }
}

}  // namespace saddlebench::report
