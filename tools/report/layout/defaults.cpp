// The layout of an experiment that does not give one, from the shape of its sweep.
#include <algorithm>
#include <set>

#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/harness/records/key_names.hpp"
#include "tools/report/data/flatten.hpp"
#include "tools/report/layout/layout.hpp"

namespace saddlebench::report {
namespace {

using harness::Kind;

Fields without(Fields fields, const Fields& unwanted) {
    std::erase_if(fields, [&](const std::string& field) {
        return std::ranges::find(unwanted, field) != unwanted.end();
    });
    return fields;
}

Fields without_problem_keys(Fields fields) {
    std::erase_if(fields, harness::is_problem_key);
    return fields;
}

/// The field that sets the problem's size: of those that change the unknowns by themselves, the one that
/// gives the most sizes. None if the size is not swept.
Fields size_field(const Fields& problems, Rows rows) {
    std::erase_if(rows, [](const Row& row) { return absent(row["unknowns"]); });
    Fields chosen;
    std::size_t most_sizes = 1;
    for (const std::string& field : problems)
        for (const Group& group : group_by(rows, without(problems, {field}))) {
            const std::size_t sizes = group_by(group.rows, {"unknowns"}).size();
            if (sizes <= most_sizes) continue;
            most_sizes = sizes;
            chosen = {field};
        }
    return chosen;
}

/// The field with the value that an option came to, where some cell gives a rule for it. Otherwise its key.
std::string value_field(const std::string& key, const Rows& rows) {
    const std::string field = std::string(parameters_prefix) + parameter_name(key);
    const auto has_rule = [&](const Row& row) {
        return !absent(row[key]) && !row.number(key) && row.number(field);
    };
    return std::ranges::any_of(rows, has_rule) ? field : key;
}

/// Those of all options that have a rule.
Fields found_parameters(const Rows& rows) {
    std::set<std::string> keys;
    for (const Row& row : rows)
        for (const auto& [key, value] : row.fields)
            if (harness::has_key_prefix(key)) keys.insert(key);
    Fields found;
    for (const std::string& key : keys)
        if (const std::string field = value_field(key, rows); field != key) found.push_back(field);
    return found;
}

/// The fields that tell an experiment's cells apart, by their role.
struct Shape {
    Kind kind;
    Fields all;
    Fields methods;
    Fields problems;
    std::string cost;          ///< the time to solution, with the search for alpha where there is one
    bool alpha_sweep = false;  ///< some method is run at three or more alphas
    Fields swept_options;      ///< the other keys of which some method has three or more values
    bool contest = false;      ///< several methods on one problem
    Fields quantities;
    bool has_claims;

    Shape(const harness::Run& run, const Rows& rows)
        : kind(run.description.kind),
          all(identifying_fields(run, rows)),
          methods(without_problem_keys(all)),
          problems(without(all, methods)),
          cost(any_has(rows, "trials") ? "total_seconds" : "seconds"),
          quantities(run.description.quantities),
          has_claims(std::ranges::any_of(rows, [](const Row& row) { return row.lists.contains("claims"); })) {
        for (const Group& group : group_by(rows, without(all, {"alpha_asked"})))
            alpha_sweep = alpha_sweep || group.rows.size() >= 3;
        std::ranges::copy_if(methods, std::back_inserter(swept_options), [&](const std::string& key) {
            const std::string field = value_field(key, rows);
            return harness::has_key_prefix(key) &&
                   std::ranges::any_of(group_by(rows, without(all, {key})), [&](const Group& group) {
                       return group.rows.size() >= 3 && group.rows.back().number(field);
                   });
        });
        contest = kind == Kind::solve && !alpha_sweep && swept_options.empty() && rows.size() > 1 &&
                  problems.empty();
    }
};

Fields default_values(const Shape& shape, const std::string& each, const Rows& rows) {
    if (each == "claims")
        return {"result", "conditions", "condition_margin", "conclusion", "margin", "detail"};
    if (each == "trials") {
        Fields values = found_parameters(rows);
        values.insert(values.begin(), "alpha");
        const auto searches_for = [&](const char* objective) {
            return std::ranges::any_of(rows,
                                       [&](const Row& row) { return row.text("tune_for") == objective; });
        };
        values.insert(values.end(), {"iterations", "inner_iterations"});
        if (searches_for("seconds")) values.emplace_back("seconds");
        if (searches_for("radius")) values.emplace_back("spectral_radius");
        return values;
    }
    if (each == "history") return {"step", "residual"};
    if (each == "eigenvalues") return {"real", "imag"};
    Fields values = {"chosen",       "alpha", "spectral_radius",  "iterations",   "seconds",       "spread",
                     "residual",     "error", "inner_iterations", "inner_capped", "setup_seconds", "trials",
                     "tune_seconds", "memory"};
    if (any_has(rows, "accuracy")) {
        const char* measure = any_has(rows, "field_error") ? "field_error" : "error_estimate";
        *std::ranges::find(values, "error") = measure;
    }
    if (shape.kind == Kind::properties) values = {"n", "m", "nnz_A", "nnz_B", "nnz_C", "nnz_D"};
    if (shape.kind == Kind::spectrum)
        values = {"alpha",  "min_real",  "max_real",        "max_imag",
                  "at_one", "condition", "spectral_radius", "pseudo_spectral_radius"};
    if (shape.kind == Kind::theory) values = {"alpha", "spectral_radius", "observed_rate", "steps"};
    const Fields parameters = found_parameters(rows);
    if (const auto alpha = std::ranges::find(values, "alpha"); alpha != values.end())
        values.insert(alpha + 1, parameters.begin(), parameters.end());
    values.insert(values.end(), shape.quantities.begin(), shape.quantities.end());
    std::erase_if(values, [&](const std::string& field) { return !any_has(rows, field); });
    if (without(values, {"alpha"}).empty()) values.emplace_back("status");
    return values;
}

std::vector<TableLayout> default_tables(const Shape& shape) {
    TableLayout table{{"table"}};
    if (shape.contest) table.rank = shape.cost;
    if (shape.kind != Kind::theory && !shape.has_claims) return {table};
    if (shape.kind != Kind::theory)
        return {
            table,
            TableLayout{{.name = "claims", .caption = "The claims, with their margins", .each = "claims"}}};
    table.each = "claims";
    return {table, TableLayout{{"rates", "The stationary iteration: spectral radius and observed rate"}}};
}

std::vector<FigureLayout> default_figures(const Shape& shape, const Rows& rows) {
    if (shape.kind == Kind::spectrum) {
        FigureLayout spectrum{{"spectrum", "The eigenvalues of P⁻¹K"}, FigureType::spectrum};
        for (const PreconditionerEntry& entry : registry().preconditioners()) {
            if (!entry.spectrum) continue;
            spectrum.discs.push_back({{}, entry.spectrum->centre, entry.spectrum->radius});
            spectrum.discs.back().where.allow("preconditioner", entry.name);
        }
        return {spectrum};
    }
    if (shape.alpha_sweep) {
        FigureLayout curve{{"alpha", "The effect of α"}, FigureType::lines, "alpha"};
        curve.log = {"alpha"};
        curve.mark = "alpha_estimate";
        if (shape.kind == Kind::theory) curve.overlay = "observed_rate";
        return {curve};
    }
    constexpr std::size_t most_curves = 30;
    if (shape.kind != Kind::solve || group_by(rows, shape.methods).size() > most_curves) return {};
    FigureLayout history{{"history", "The residual at each outer iteration"}, FigureType::history};
    if (!shape.contest) return {history};
    if (rows.size() > 8 && without(shape.methods, {"inner"}) != shape.methods) {
        history.panels = {"inner"};
        history.log = {"step"};
    }
    FigureLayout times{{"times", "Time to solution, set-up included"}, FigureType::bars, "", {shape.cost}};
    times.rank = shape.cost;
    return {times, history};
}

/// What says how good a cell's parameters are.
std::string merit_of(Kind kind, const Rows& rows) {
    if (kind == Kind::solve) return "iterations";
    return any_has(rows, "pseudo_spectral_radius") ? "pseudo_spectral_radius" : "spectral_radius";
}

/// A map over two swept parameters, or a curve over one unless `default_figures` has that.
std::optional<FigureLayout> effect_of_parameters(const Shape& shape, const Rows& rows, const Names& names) {
    Fields swept;
    if (shape.alpha_sweep) swept.emplace_back("alpha");
    for (const std::string& key : shape.swept_options) swept.push_back(value_field(key, rows));
    const bool has_curve = shape.kind == Kind::solve && swept == Fields{"alpha"};
    if (swept.empty() || has_curve || (shape.kind != Kind::solve && shape.kind != Kind::spectrum))
        return std::nullopt;
    const std::string effect =
        (shape.kind == Kind::solve ? "The effect of " : "The radius of the stationary iteration against ") +
        names.field(swept.front());
    FigureLayout figure{
        {shape.kind == Kind::solve ? "parameter" : "radius", effect}, FigureType::lines, swept.front()};
    if (swept.size() > 1)
        figure = {{"map", effect + " and " + names.field(swept[1])}, FigureType::map, swept[0], {swept[1]}};
    std::ranges::copy_if(swept, std::back_inserter(figure.log), [&](const std::string& field) {
        return std::ranges::all_of(rows, [&](const Row& row) { return row.number(field).value_or(1) > 0; });
    });
    return figure;
}

/// Names the ranked cell with the least of `field`, if there is one.
void add_best(Layout& layout, const std::string& title, const std::string& field, const Shape& shape,
              const Rows& rows) {
    const Rows ranked = Exhibit{.rank = field}.choose(rows);
    const Row& best = ranked.front();
    if (!best.can_be_ranked() || !best.number(field)) return;
    FindingLayout finding{"The winners",
                          title + ": " + layout.names.phrase(shape.methods, best),
                          {{"best", {.least = field, .ranks = true}}}};
    const auto quote = [&](const std::string& before, const std::string& quoted) {
        finding.text.push_back({before, Quantity{{"best", quoted}}});
    };
    quote("Time: ", shape.cost);
    quote(" s. Iterations: ", "iterations");
    quote(". Residual: ", "residual");
    if (best.number("error")) quote(". Largest error: ", "error");
    std::vector<std::string> level;
    for (std::size_t i = 1; i < ranked.size() && ranked[i].number("rank") == 1; ++i)
        level.push_back(layout.names.phrase(shape.methods, ranked[i]));
    finding.text.push_back({level.empty() ? "." : ". Tied with it: " + joined(level, "; ") + "."});
    finding.command = "best";
    layout.findings.push_back(std::move(finding));
}

void complete_table(TableLayout& table, const Shape& shape, const Rows& rows) {
    if (!table.standings.measure.empty()) {
        if (table.rows.empty()) table.rows = varying(table.choose(rows), shape.methods);
        if (table.rows.empty()) table.rows = {"preconditioner"};
        if (table.values.empty())
            table.values = {"solved", "wins", "iterations_ratio", "seconds_ratio", "alike"};
    }
    if (table.rows.empty()) {
        table.rows = without(shape.all, table.columns);
        if (table.each == "claims") table.rows.emplace_back("claim");
    }
    if (!table.values.empty()) return;
    const bool alpha_is_key = std::ranges::count(table.rows, "alpha_asked") > 0;
    const auto as_asked = [](const Row& row) { return row["alpha"] == row["alpha_asked"]; };
    if (alpha_is_key && std::ranges::all_of(rows, as_asked))
        std::ranges::replace(table.rows, std::string("alpha_asked"), std::string("alpha"));
    table.values = without(default_values(shape, table.each, rows), table.rows);
    if (table.values.empty()) table.values = {"status"};
}

void complete_figure(FigureLayout& figure, const Shape& shape, const Rows& rows) {
    const auto keys_along = [&](const std::string& field) {
        return field == "alpha"      ? Fields{"alpha_asked"}
               : field == "unknowns" ? size_field(shape.problems, figure.choose(rows))
               : field.starts_with(parameters_prefix)
                   ? Fields{parameter_path(field.substr(parameters_prefix.size()))}
                   : Fields{field};
    };
    const Fields along = keys_along(figure.x);
    if (figure.type == FigureType::map) {
        if (figure.value.empty()) {
            figure.value = merit_of(shape.kind, rows);
            if (shape.kind == Kind::solve) figure.log.push_back(figure.value);  // counts span decades
        }
        if (figure.panels.empty())
            figure.panels = without(without(varying(figure.choose(rows), shape.all), along),
                                    keys_along(figure.y.front()));
        return;
    }
    if (figure.panels.empty() && figure.type == FigureType::spectrum) figure.panels = shape.all;
    if (figure.panels.empty() && figure.type != FigureType::profile)
        figure.panels = without(without(varying(figure.choose(rows), shape.problems), along), figure.series);
    if (figure.series.empty()) figure.series = without(without(shape.methods, along), figure.panels);
    if (figure.y.empty())
        figure.y = {figure.type == FigureType::lines ? merit_of(shape.kind, rows) : "seconds"};
    if (figure.section) return;
    if (figure.type == FigureType::history) figure.section = Section::histories;
    if (figure.type == FigureType::spectrum) figure.section = Section::spectra;
    if (figure.type == FigureType::profile) figure.section = Section::profiles;
    if (figure.x == "alpha" && shape.kind == Kind::solve) figure.section = Section::alphas;
}

}  // namespace

void complete(Layout& layout, const harness::Run& run, const Rows& rows) {
    const Shape shape(run, rows);
    if (!layout.section)
        layout.section = shape.kind == Kind::spectrum ? Section::spectra
                         : shape.kind == Kind::theory ? Section::theory
                                                      : Section::tables;
    if (run.description.report.is_null() && shape.contest) {
        add_best(layout, "Fastest", shape.cost, shape, rows);
        add_best(layout, "Least error", "error", shape, rows);
    }
    if (!layout.tables) layout.tables = default_tables(shape);
    if (!layout.figures) {
        layout.figures = default_figures(shape, rows);
        if (const auto effect = effect_of_parameters(shape, rows, layout.names))
            layout.figures->insert(layout.figures->begin(), *effect);
        for (FigureLayout& figure : *layout.figures)
            while (std::ranges::count(*layout.tables, figure.name, &TableLayout::name) > 0)
                figure.name += "-figure";
    }
    for (TableLayout& table : *layout.tables) {
        complete_table(table, shape, rows);
        if (table.caption.empty()) table.caption = run.description.title;
        if (table.label.empty()) {
            table.label = "tab:" + run.description.name + (table.name == "table" ? "" : '-' + table.name);
            std::erase_if(table.label,
                          [](char letter) { return label_letters.find(letter) == std::string_view::npos; });
        }
        if (!table.section) table.section = layout.section;
    }
    for (FigureLayout& figure : *layout.figures) {
        complete_figure(figure, shape, rows);
        if (figure.caption.empty()) figure.caption = run.description.title;
        if (!figure.section) figure.section = layout.section;
    }
}

}  // namespace saddlebench::report
