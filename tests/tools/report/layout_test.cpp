#include <saddlebench/matrices/error.hpp>

#include "tests/tools/report/fixtures.hpp"
#include "tools/harness/experiments/experiment.hpp"
#include "tools/report/figures/frame.hpp"
#include "tools/report/report.hpp"
#include "tools/report/summary/summary.hpp"

namespace saddlebench::report {
namespace {

const std::string speed_finding =
    "{findings: [{title: T, cells: {a: {s: 16, preconditioner: ss}, b: {most: iterations}}, if: a.iterations "
    "< b.iterations,"
    " text: '{b.preconditioner} at s = {b.s} takes {b.iterations}, and {b.seconds / a.seconds} times as "
    "long.'}]}";

}  // namespace

TEST(Layout, RefusalsNameTheLineAndTheCause) {
    EXPECT_THAT(refusal_of("order: 1\ntabels: []"),
                ::testing::AllOf(HasSubstr("x.yaml:2"), HasSubstr("'tables'")));
    EXPECT_THAT(refusal_of("tables:\n  - values: iteratons"),
                ::testing::AllOf(HasSubstr("x.yaml:2"), HasSubstr("'iterations'")));
    EXPECT_THAT(refusal_of("figures: [{type: line}]"), HasSubstr("'lines'"));
    EXPECT_THAT(refusal_of("figures: [{type: bars, x: s}]"), HasSubstr("'x'"));
    EXPECT_THAT(refusal_of("figures: [{type: bars, name: ../x}]"), HasSubstr("a name is"));
    EXPECT_THAT(refusal_of("figures: [{type: bars, name: table}]"), HasSubstr("is taken"));
    EXPECT_THAT(refusal_of("findings: [{title: T, cells: {a: {}}, text: '{b.s}'}]"), HasSubstr("not one of"));
    EXPECT_THAT(refusal_of("findings: [{title: T, cells: {a: {}}, text: '{a.s'}]"),
                HasSubstr("never closed"));
    EXPECT_THAT(refusal_of("findings: [{title: T, cells: {a: {}}, if: a.s, text: x}]"),
                HasSubstr("compares"));
    EXPECT_EQ(refusal_of("figures: none"), "accepted");
}

TEST(Layout, AMisspeltOptionIsRefusedWithTheNearestName) {
    for (const char* yaml : {"tables: [{rows: inner.tolerence}]", "tables: [{where: {inner.tolerence: 1}}]",
                             "findings: [{title: T, cells: {a: {inner.tolerence: 1}}, text: x}]",
                             "findings: [{title: T, cells: {a: {}}, text: '{a.inner.tolerence}'}]"})
        EXPECT_THAT(refusal_of(yaml), HasSubstr("did you mean 'inner.tolerance'")) << yaml;
    EXPECT_EQ(refusal_of("tables: [{rows: [aux.Mp, repetitions, preconditioner.beta]}]"), "accepted");
}

TEST(Layout, AFigureAgainstTheUnknownsRunsAlongWhateverSetsTheSize) {
    harness::Run run = made_up_run(
        "problem: {generator: stokes, mu: [1, 2, 3], dim: [2, 3]}\nreport: {figures: [{type: lines, x: "
        "unknowns}]}");
    for (harness::Row& row : run.rows) row.record->n = row.keys.text("dim") == "2" ? 8 : 24;
    const Figure figure = compose(run).figures.at(0);
    ASSERT_EQ(figure.panels.size(), 3U);
    EXPECT_EQ(figure.panels[0].title, "μ = 1");
    EXPECT_EQ(figure.panels[0].curves.at(0).points.size(), 2U);
}

TEST(Finding, TakesItsNumbersFromTheRecords) {
    const Finding finding = compose(two_by_two(speed_finding)).findings.at(0);
    EXPECT_EQ(finding.state, Finding::State::shown);
    EXPECT_EQ(finding.text, "RSS at s = 32 takes 13, and 4 times as long.");
}

TEST(Finding, IsNotMadeWhereTheRecordsContradictIt) {
    harness::Run run = two_by_two(speed_finding);
    run.rows[0].record->iterations = 99;
    const Finding finding = compose(run).findings.at(0);
    EXPECT_EQ(finding_title(finding), "Not borne out by this run: T");
    EXPECT_THAT(finding.text, HasSubstr("the records give 99 and 99"));
}

TEST(Finding, WaitsForEveryCellThatCouldBeTheWorst) {
    harness::Run run = two_by_two(speed_finding);
    run.rows[2].record.reset();
    EXPECT_EQ(compose(run).findings.at(0).state, Finding::State::not_computed);
}

TEST(Summary, CountsVerdictsAndGivesEachDifferenceItsReason) {
    std::vector<harness::Run> runs = {two_by_two()};
    publish(runs[0], 0, 10.0);
    publish(runs[0], 1, 12.0);
    publish(runs[0], 2, 6.0, "A reason.");
    publish(runs[0], 3, 50.0);
    const std::string readme = to_readme(summarise(runs));
    EXPECT_THAT(readme, HasSubstr("2 of 4 published iteration counts reproduce."));
    EXPECT_THAT(readme, HasSubstr("| **All** | 4 | 1 | 1 | 2 |"));
    EXPECT_THAT(
        readme,
        HasSubstr("| s = 32, SS | **12 ≠** | 6 | A reason. At step 6 our residual is still 2.9e-4. |"));
    EXPECT_THAT(readme, HasSubstr("| s = 32, RSS | **13 ≠** | 50 | Not explained"));
    EXPECT_THAT(readme, Not(HasSubstr("Incomplete")));
}

TEST(Summary, CountsSizesApartAndSaysWhereNeitherSideConverges) {
    std::vector<harness::Run> runs = {two_by_two(), two_by_two()};
    publish(runs[0], 0, 10.0);
    publish(runs[0], 1, 11.0);
    runs[0].rows[1].record->status = harness::Outcome::max_iterations;
    publish(runs[1], 0, 10.0);
    runs[1].description.kind = harness::Kind::properties;
    EXPECT_THAT(
        to_readme(summarise(runs)),
        ::testing::AllOf(
            HasSubstr("2 of 2 published iteration counts reproduce. In 1 of them neither side converges."),
            HasSubstr("sizes agree for 1 of 1 matrix.")));
}

TEST(Summary, DefinesTheMethodsThatItShowsAndLinksEachTablesFiles) {
    const std::string page = front_page(summarise({two_by_two()}));
    EXPECT_THAT(page, HasSubstr("<dt>RSS</dt><dd>relaxed shift-splitting"));
    EXPECT_THAT(page, Not(HasSubstr("PPSS")));
    EXPECT_THAT(
        page, ::testing::AllOf(HasSubstr("href=\"small/table.csv\""), HasSubstr("href=\"small/table.tex\"")));
}

TEST(Summary, SaysWhatIsMissingOrNotRegenerated) {
    std::vector<harness::Run> runs = {two_by_two()};
    runs[0].rows[0].record.reset();
    runs[0].rows[1].record->kept = true;
    publish(runs[0], 0, 10.0);
    publish(runs[0], 1, 11.0);
    const std::string readme = to_readme(summarise(runs));
    EXPECT_THAT(readme, HasSubstr("1 of 1 published iteration count reproduces. 1 more has not run."));
    EXPECT_THAT(readme, HasSubstr("small, of 4 cells: 1 missing, 1 not regenerated."));
}

TEST(Summary, CountsEachSourceApart) {
    std::vector<harness::Run> runs{two_by_two("{source: Second, order: 2}"),
                                   two_by_two("{source: First, order: 1}")};
    publish(runs[0], 0, 10.0);
    publish(runs[0], 1, 50.0);
    publish(runs[1], 0, 10.0);
    for (const std::string& text : {to_readme(summarise(runs)), front_page(summarise(runs))}) {
        EXPECT_LT(text.find("1 of 1 published iteration count reproduces."), text.find("Other sources"));
        EXPECT_THAT(text.substr(text.find("Other sources")),
                    ::testing::ContainsRegex("1 of 2[a-z ]* reproduce"));
    }
}

TEST(Layout, ColumnsStandTogetherUnderTheirFirstHeading) {
    const Table table =
        compose(two_by_two("{tables: [{rows: problem, columns: [preconditioner, s], values: iterations}]}"))
            .tables.front();
    EXPECT_EQ(std::ranges::count(table.head.front(), "SS", &Heading::text), 1);
}

TEST(Layout, LeastKeepsTheBestConvergedCellOfEachBox) {
    harness::Run run = two_by_two("{tables: [{rows: s, values: iterations, least: seconds}]}");
    run.rows[0].record->status = harness::Outcome::breakdown;
    const Chapter chapter = compose(run);
    std::vector<std::string> counts;
    for (const Row& row : chapter.tables.at(0).data) counts.push_back(row.text("iterations"));
    EXPECT_THAT(counts, ElementsAre("11", "12"));
}

TEST(Layout, SharedAxesGiveAllPanelsOneFrame) {
    for (const std::string share : {"true", "false"}) {
        const harness::Run run =
            two_by_two("{figures: [{type: lines, x: s, panels: preconditioner, share_axes: " + share + "}]}");
        const std::vector<Panel> panels = compose(run).figures.at(0).panels;
        EXPECT_EQ(frame_of(panels.at(0), 1).y.to == frame_of(panels.at(1), 1).y.to, share == "true");
    }
}

TEST(Layout, ACurveUnderOthersIsDrawnWider) {
    const std::vector<Point> same{{1, 1}, {2, 3}};
    const Panel panel{
        .curves = {{.points = same}, {.points = {{1, 2}, {2, 1}}}, {.points = same}, {.points = same}}};
    EXPECT_THAT(cover_depths(panel, frame_of(panel, 1)), ElementsAre(2, 0, 1, 0));
}

TEST(Experiments, AllReadAndLayOutBeforeAnyCellHasRun) {
    const std::filesystem::path root = SADDLEBENCH_SOURCE "/experiments";
    std::vector<harness::Run> runs;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(root)) {
        const bool is_of_the_league =
            entry.path().stem() == "league" || entry.path().parent_path().stem() == "entries";
        if (entry.path().extension() != ".yaml" || is_of_the_league) continue;
        const harness::Experiment experiment =
            harness::read_experiment(harness::read_yaml(entry.path()), entry.path());
        runs.push_back(experiment.plan);
    }
    const Summary summary = summarise(runs);
    // Tables 1 to 6 of the paper. A cell finds its published row only at the printed alpha.
    EXPECT_EQ(summary.comparisons.front().tally.pending, 35 + 35 + 32 + 2);
    for (const Chapter& chapter : summary.chapters)
        for (const TableLayout& table : chapter.layout.tables.value_or(std::vector<TableLayout>()))
            EXPECT_FALSE(table.choose(chapter.rows).empty()) << table.caption;
}

}  // namespace saddlebench::report
