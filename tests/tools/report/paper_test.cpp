// What a paper's own theorem, means and notation become in its tables and figures.

#include <set>

#include "tests/tools/report/fixtures.hpp"
#include "tools/harness/regression/verdict.hpp"
#include "tools/report/data/mathematics.hpp"
#include "tools/report/figures/gnuplot_text.hpp"
#include "tools/report/summary/summary.hpp"

namespace saddlebench::report {

TEST(Mathematics, HasItsScriptsSetInLegends) {
    const std::string text = "$P_{SS}^{-1}$ & a_b <i>";
    EXPECT_EQ(html_with_mathematics(text), "P<sub>SS</sub><sup>−1</sup> &amp; a_b &lt;i&gt;");
    EXPECT_EQ(label_of(text, 40), R"('P_{SS}^{−1} \& a\_b <i>' enhanced)");
    for (const std::string plain : {"$x_1$", R"(\$ $ \\$)", "a_b"})
        EXPECT_EQ(label_of(without_mathematics(plain), 40), "'" + plain + "' noenhanced");
}

TEST(Markers, AgreeBetweenTheTablesAndTheLegends) {
    std::string yaml = "problem: {generator: stokes}\npreconditioners:\n";
    for (const char name : std::string("abcdef")) yaml += std::string("  p") + name + ": K\n";
    const harness::Run run =
        made_up_run(yaml + "methods: [{preconditioner: [pa, pb, pc, pd, pe, pf], inner: direct}]");
    const Chapter chapter = compose(run);
    const std::vector<Curve>& legend = chapter.figures.back().legend;
    ASSERT_EQ(legend.size(), 6);
    std::set<std::string> looks;
    for (const Curve& entry : legend) {
        const std::string look = swatch_svg(entry.style, false, true);
        EXPECT_THAT(to_html(chapter.tables.front()), HasSubstr(look + entry.label));
        looks.insert(look);
    }
    EXPECT_EQ(looks.size(), 6);
}

TEST(Means, StandInTheTableAndAreWhatIsPublished) {
    harness::Run run = made_up_run(R"(
problem: {generator: stokes, s: [4, 8], rhs: random, seed: [1, 2, 3, 4]}
average: seed
methods: [{preconditioner: none}])");
    for (std::size_t cell = 0; cell < run.rows.size(); ++cell) {
        const int seed = static_cast<int>(run.rows[cell].keys.number("seed").value());
        run.rows[cell].record->iterations =
            seed * seed * static_cast<int>(run.rows[cell].keys.number("s").value()) / 4;
        if (run.rows[cell].keys.number("s") == 8) publish(run, cell, 15.0);
    }
    const Chapter chapter = compose(run);
    ASSERT_EQ(chapter.rows.size(), 2);
    EXPECT_EQ(chapter.rows[0].number("iterations"), 7.5);
    EXPECT_EQ(chapter.rows[1].agreement, Agreement::equal);
    EXPECT_EQ(std::ranges::count(all_cells_csv(chapter), '\n'), 9);
}

TEST(Spectra, ShowTheRegionsOfTheClaimsThatApply) {
    harness::Run run = made_up_run(
        "{kind: spectrum, problem: {generator: stokes}, methods: [{preconditioner: rss, alpha: [1, 2]}]}");
    for (harness::Row& row : run.rows) {
        row.record->eigenvalues = {1, 0.5};
        row.record->claims = {{.name = "Bound",
                               .conditions_hold = &row == &run.rows.front(),
                               .regions = {{{1, 0}, 0.75}, {.from = 0.3}}}};
    }
    const Figure figure = compose(run).figures.back();
    ASSERT_EQ(figure.panels.at(0).curves.size(), 2);
    for (const Point& point : figure.panels[0].curves.back().points)
        EXPECT_NEAR(std::hypot(point.x - 1, point.y), 0.75, 1e-12);
    EXPECT_EQ(figure.panels[0].bounds.at(0).first, 0.3);
    EXPECT_EQ(figure.panels.at(1).curves.size(), 1);
    EXPECT_EQ(figure.legend.size(), 1);
}

TEST(Maps, OfTheRadiusHaveTheirContourAtOne) {
    harness::Run run = made_up_run(R"(
kind: spectrum
problem: {generator: stokes}
methods: [{preconditioner: {type: gss, beta: [1, 10, 100]}, alpha: [1, 10, 100]}])");
    for (harness::Row& row : run.rows) {
        row.record->alpha = row.keys.number("alpha");
        row.record->values.set(
            "spectral_radius",
            std::log10(*row.record->alpha * row.keys.number("preconditioner.beta").value()) / 2.5);
    }
    const Shading map = compose(run).figures.front().panels.at(0).map.value();
    ASSERT_GE(map.contour.size(), 4);
    for (const auto& [from, to] : map.contour)
        for (const Point& end : {from, to}) EXPECT_NEAR(std::log10(end.x * end.y), 2.5, 1e-12);
}

TEST(Headline, CountsOnlyIterationCountsWhereItNamesThem) {
    harness::Run run = two_by_two();
    publish(run, 0, 10.0);
    run.rows[1].record->values.set("least", 2.0);
    run.rows[1].published.emplace().values.set("least", 2.0);
    harness::judge(run);
    const Comparison comparison = summarise({run}, {}).comparisons.front();
    EXPECT_EQ(comparison.tally.total(), 1);
    EXPECT_THAT(comparison.introduction, HasSubstr("1 of 1"));
}

}  // namespace saddlebench::report
