#include "tools/report/summary/chapter.hpp"

#include <algorithm>
#include <set>

#include "tools/report/data/flatten.hpp"
#include "tools/report/data/mathematics.hpp"
#include "tools/report/data/means.hpp"
#include "tools/report/figures/chart.hpp"
#include "tools/report/tables/tabulate.hpp"

namespace saddlebench::report {
namespace {

void spell_out(std::string& text) {
    text = spelt_out(text);
}

void spell_out(Table& table) {
    spell_out(table.caption);
    for (std::string& note : table.notes) spell_out(note);
    for (auto& line : table.head)
        for (Heading& heading : line) spell_out(heading.text);
    for (Block& block : table.blocks)
        for (auto& line : block.lines)
            for (Entry& entry : line) spell_out(entry.text);
}

/// The texts inside a figure are typeset when it is drawn, and those around it are plain.
void settle_texts(Figure& figure, bool has_mathematics) {
    if (has_mathematics) {
        spell_out(figure.caption);
        for (std::string& note : figure.notes) spell_out(note);
        return;
    }
    const auto keep = [](std::string& text) { text = without_mathematics(text); };
    for (Curve& entry : figure.legend) keep(entry.label);
    for (Panel& panel : figure.panels) {
        for (std::string* text : {&panel.title, &panel.x.label, &panel.y.label}) keep(*text);
        for (Curve& curve : panel.curves) keep(curve.label);
        for (std::string& category : panel.categories) keep(category);
        if (panel.vertical) keep(panel.vertical->label);
        if (panel.map) keep(panel.map->colours.label);
    }
}

Names with_what_the_run_knows(Names names, const harness::Run& run, const Rows& rows) {
    for (const harness::Row& row : run.rows)
        if (row.record && !row.record->title.empty() && row.keys.find("formula") == nullptr)
            names.own.emplace(row.record->preconditioner, row.record->title);
    for (const std::string& quantity : run.description.quantities)
        names.formats.emplace(quantity, NumberFormat{NumberFormat::Kind::significant, 5});
    std::vector<std::string> preconditioners;
    for (const Group& group : group_by(rows, {"preconditioner"}))
        preconditioners.push_back(as_text(group.key.front()));
    const std::vector<Style> styles = distinct_styles(preconditioners);
    for (std::size_t i = 0; i < styles.size(); ++i) names.styles[preconditioners[i]] = styles[i];
    return names;
}

}  // namespace

Chapter compose(const harness::Run& run) {
    Chapter chapter{&run, means_of(run, flatten(run)),
                    parse_layout(run.description.report, Spelling::trusted)};
    chapter.layout.names = with_what_the_run_knows(chapter.layout.names, run, chapter.rows);
    complete(chapter.layout, run, chapter.rows);
    const Names& names = chapter.layout.names;
    const bool has_mathematics = chapter.layout.has_mathematics;
    for (const TableLayout& layout : *chapter.layout.tables) {
        Table& table = chapter.tables.emplace_back(
            tabulate(layout, chapter.rows, names, run.description.published_tolerance));
        chapter.latex.push_back(to_latex(table, has_mathematics ? latex_with_mathematics : escape_latex));
        if (has_mathematics) spell_out(table);
        if (!table.verdict.empty()) chapter.verdicts.push_back(joined({table.caption, table.verdict}, ". "));
    }
    for (const FigureLayout& layout : *chapter.layout.figures)
        settle_texts(chapter.figures.emplace_back(chart(layout, chapter.rows, names)), has_mathematics);
    chapter.description = run.description;
    if (has_mathematics) {
        spell_out(chapter.description.title);
        spell_out(chapter.description.text);
        for (auto& [key, name] : chapter.layout.names.own) spell_out(name);
    }
    for (const FindingLayout& finding : chapter.layout.findings)
        chapter.findings.push_back(evaluate(finding, chapter.rows, names));
    return chapter;
}

std::string all_cells_csv(const Chapter& chapter) {
    const Rows cells = flatten(*chapter.run);
    Fields fields = identifying_fields(*chapter.run, cells);
    std::set<std::string> others;
    for (const Row& row : cells)
        for (const auto& [field, value] : row.fields)
            if (!absent(value) && !field.starts_with("values.") && std::ranges::count(fields, field) == 0)
                others.insert(field);
    fields.insert(fields.end(), others.begin(), others.end());
    return to_csv(cells, fields);
}

}  // namespace saddlebench::report
