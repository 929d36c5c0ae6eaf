#include "tools/report/figures/chart.hpp"

#include <algorithm>
#include <cmath>

#include "tools/harness/records/key_names.hpp"
#include "tools/report/data/caveats.hpp"
#include "tools/report/figures/figure_notes.hpp"
#include "tools/report/figures/frame.hpp"
#include "tools/report/figures/map.hpp"
#include "tools/report/figures/profile.hpp"
#include "tools/report/figures/regions.hpp"

namespace saddlebench::report {
namespace {

constexpr std::size_t most_panels = 24;
/// Of a spectrum, as a share of its width: well above the √ε by which rounding moves a double eigenvalue.
constexpr double least_height = 1e-5;

/// Makes the panels of one figure, with one look for each series in all of them.
class Charter {
  public:
    Charter(const FigureLayout& layout, const Rows& rows, const Names& names)
        : layout_(layout), all_(rows), names_(names) {
        Fields others = layout.series;
        const bool names_preconditioner = std::erase(others, "preconditioner") > 0;
        const std::vector<Group> groups = group_by(rows, layout.series);
        std::vector<std::string> preconditioners;
        std::vector<std::string> variants;
        const auto position = [](std::vector<std::string>& list, const std::string& item) {
            if (std::ranges::count(list, item) == 0) list.push_back(item);
            return std::ranges::find(list, item) - list.begin();
        };
        for (const Group& group : groups) {
            position(preconditioners, group.rows.front().text("preconditioner"));
            if (const std::string variant = names.phrase(others, group.rows.front()); !variant.empty())
                position(variants, variant);
        }
        // Dashes tell only so many curves of one colour apart, and fewer where colours are to spare.
        const bool by_preconditioner =
            names_preconditioner && variants.size() <= dash_patterns / (preconditioners.size() == 1 ? 2 : 1);
        for (const Group& group : groups) {
            const Row& row = group.rows.front();
            Style style = neutral_style(looks_.size());
            if (by_preconditioner) {
                const std::string variant = names.phrase(others, row);
                style = names.style(row.text("preconditioner"));
                style.variant = variant.empty() ? 0 : static_cast<int>(position(variants, variant));
            } else if (names_preconditioner && preconditioners.size() > 1) {
                style.marker = names.style(row.text("preconditioner")).marker;
            }
            const std::string label = names.phrase(layout.series, row);
            looks_[group.key] = {label.empty() || !any_is(group.rows, NoteCode::stand_in)
                                     ? label
                                     : label + std::string(stand_in_mark),
                                 style};
        }
    }

    [[nodiscard]] Panel panel(const Rows& rows, const std::string& y) const {
        switch (layout_.type) {
            case FigureType::lines: return lines(rows, y);
            case FigureType::bars: return bars(rows, y);
            case FigureType::history: return history(rows);
            case FigureType::spectrum: return spectrum(rows);
            case FigureType::profile: return profile(rows, y);
            case FigureType::map: break;
        }
        Panel map{"", axis(layout_.x), axis(y)};
        draw_map(map, layout_, y, rows, names_);
        return map;
    }

  private:
    [[nodiscard]] Axis axis(const std::string& field) const {
        return {names_.field(field), std::ranges::count(layout_.log, field) > 0};
    }

    /// Where the series do not name the preconditioner and the panel has only one, it lends its look.
    [[nodiscard]] Curve curve(const Group& group, Drawing drawing) const {
        Curve curve = looks_.at(group.key);
        curve.drawing = drawing;
        if (layout_.series.empty() && varying(group.rows, {"preconditioner"}).empty() &&
            any_has(group.rows, "preconditioner"))
            curve.style = names_.style(group.rows.front().text("preconditioner"));
        return curve;
    }

    static void add_point(Curve& curve, const Panel& panel, std::optional<double> x,
                          std::optional<double> y) {
        if (panel.x.can_show(x) && panel.y.can_show(y)) curve.points.push_back({*x, *y});
    }

    void add_line(Panel& panel, Curve line, const Rows& rows, const std::string& y) const {
        for (const Row& row : rows)
            if (row.outcome == Outcome::done) add_point(line, panel, row.number(layout_.x), row.number(y));
        std::ranges::stable_sort(line.points, {}, &Point::x);
        panel.curves.push_back(std::move(line));
    }

    [[nodiscard]] Panel lines(const Rows& rows, const std::string& y) const {
        Panel panel{"", axis(layout_.x), axis(y)};
        for (const Group& group : group_by(rows, layout_.series)) {
            Curve line = curve(group, Drawing::marked_line);
            if (layout_.overlay.empty()) {
                add_line(panel, line, group.rows, y);
                continue;
            }
            Curve overlay = curve(group, Drawing::points);
            overlay.label = joined({line.label, names_.field(layout_.overlay)}, ": ");
            overlay.style.variant = 1;
            line.label = joined({line.label, names_.field(y)}, ": ");
            line.drawing = Drawing::plain_line;
            add_line(panel, line, group.rows, y);
            add_line(panel, overlay, group.rows, layout_.overlay);
        }
        for (const Row& row : rows)
            if (const auto at = row.number(layout_.mark); at && (*at > 0 || !panel.x.logarithmic))
                panel.vertical = {names_.field(layout_.mark), *at};
        const auto diverges = [&](const Row& row) { return row.number(y) > 1; };
        if (y.ends_with("spectral_radius") && std::ranges::any_of(rows, diverges)) panel.horizontal = {"", 1};
        return panel;
    }

    [[nodiscard]] Panel bars(const Rows& rows, const std::string& y) const {
        Panel panel{"", {names_.field(y), false, 0.0}, {}};
        for (const Group& group : group_by(rows, layout_.series))
            for (const Row& row : group.rows) {
                Curve& bar = panel.curves.emplace_back(curve(group, Drawing::bars));
                const bool done = row.outcome == Outcome::done;
                if (!layout_.rank.empty()) bar.style.variant = 0;
                bar.annotation = done ? format_value(y, row[y]) + (row.has_warning() ? marks_of(row) : "")
                                      : describe(row.outcome);
                bar.points = {
                    {done ? row.number(y).value_or(0) : 0, static_cast<double>(panel.categories.size())}};
                panel.categories.push_back(bar.label);
            }
        return panel;
    }

    [[nodiscard]] Panel history(const Rows& rows) const {
        Panel panel{"", axis("step"), {"Relative residual", true}};
        if (!panel.x.logarithmic) panel.x.from = 0;
        for (const Group& group : group_by(rows, layout_.series))
            for (const Row& row : group.rows) {
                const auto steps = row.lists.find("history");
                if (steps == row.lists.end()) continue;
                Curve line = curve(group, Drawing::line);
                add_point(line, panel, 0, 1);  // every solve starts from zero
                for (const Row& step : steps->second)
                    add_point(line, panel, step.number("step"), step.number("residual"));
                panel.curves.push_back(std::move(line));
                if (const auto tolerance = row.number("tolerance"); tolerance > 0)
                    panel.horizontal = {"", *tolerance};
            }
        return panel;
    }

    [[nodiscard]] Panel spectrum(const Rows& rows) const {
        Panel panel{"", axis("real"), axis("imag")};
        panel.complex_plane = layout_.equal_axes;
        for (const Row& row : rows) {
            const auto eigenvalues = row.lists.find("eigenvalues");
            if (eigenvalues == row.lists.end()) continue;
            Curve cloud{"", names_.style(row.text("preconditioner")), Drawing::points};
            cloud.style.variant = 1;
            for (const Row& value : eigenvalues->second)
                add_point(cloud, panel, value.number("real"), value.number("imag"));
            panel.curves.push_back(std::move(cloud));
        }
        for (const DiscLayout& disc : layout_.discs)
            if (!panel.disc && !select(rows, disc.where).empty())
                panel.disc = {{disc.centre, 0}, disc.radius};
        draw_regions(panel, rows, all_);
        // An axis of its own would blow up the rounding errors of a real spectrum.
        for (const Row& row : layout_.equal_axes ? Rows() : rows) {
            const double width = row.number("max_real").value_or(0) - row.number("min_real").value_or(0);
            for (const double side : {-least_height, least_height})
                panel.also_in_range.push_back({row.number("min_real").value_or(0), side * width});
        }
        return panel;
    }

    [[nodiscard]] Panel profile(const Rows& rows, const std::string& y) const {
        Panel panel{"",
                    {"τ: ratio to the best (" + names_.field(y) + ")", true, 1.0},
                    {"Share of problems", false, -0.03, 1.03}};
        // Panels that divide the methods share one best time for each problem.
        Rows same_problems = all_;
        Fields method_fields = layout_.series;
        for (const std::string& field : layout_.panels) {
            method_fields.push_back(field);
            if (harness::is_problem_key(field))
                std::erase_if(same_problems,
                              [&](const Row& row) { return row[field] != rows.front()[field]; });
        }
        const std::vector<Group> methods = group_by(same_problems, method_fields);
        const std::vector<std::vector<Point>> steps = performance_profile(methods, y);
        for (const Group& group : steps.empty() ? std::vector<Group>() : group_by(rows, layout_.series)) {
            const std::vector<Value> key = group_by(group.rows, method_fields).front().key;
            const auto method = std::ranges::find(methods, key, &Group::key);
            panel.curves.emplace_back(curve(group, Drawing::steps)).points =
                steps[static_cast<std::size_t>(method - methods.begin())];
        }
        return panel;
    }

    const FigureLayout& layout_;
    const Rows& all_;
    const Names& names_;
    std::map<std::vector<Value>, Curve> looks_;
};

void collect_legend(Figure& figure) {
    for (const Panel& panel : figure.panels)
        for (const Curve& curve : panel.curves) {
            if (curve.label.empty() || curve.drawing == Drawing::bars) continue;
            if (std::ranges::count(figure.legend, curve.label, &Curve::label) == 0)
                figure.legend.push_back({curve.label, curve.style, curve.drawing});
        }
}

/// Makes each panel reach over the points of all that show the same quantity.
void share_axes(std::vector<Panel>& panels) {
    for (Panel& panel : panels) {
        std::vector<Point>& reach = panel.also_in_range;
        for (const Panel& other : panels) {
            if (other.y.label != panel.y.label) continue;
            for (const Curve& curve : other.curves)
                reach.insert(reach.end(), curve.points.begin(), curve.points.end());
            if (const auto& disc = other.disc) {
                for (const double side : {-disc->radius, disc->radius})
                    reach.push_back({disc->centre.x + side, disc->centre.y + side});
            }
        }
    }
}

void set_limits(Panel& panel, const FigureLayout& layout) {
    const auto limit = [](Axis& axis, const Limits& limits) {
        if (axis.can_show(limits.from)) axis.from = limits.from;
        if (axis.can_show(limits.to)) axis.to = limits.to;
    };
    limit(panel.x, layout.x_limits);
    limit(panel.y, layout.y_limits);
    if (panel.map) limit(panel.map->colours, layout.value_limits);
    const auto drop_if_outside = [](std::optional<Guide>& guide, const Limits& limits) {
        if (guide &&
            (guide->at < limits.from.value_or(guide->at) || guide->at > limits.to.value_or(guide->at)))
            guide.reset();
    };
    drop_if_outside(panel.vertical, layout.x_limits);
    drop_if_outside(panel.horizontal, layout.y_limits);
}

}  // namespace

Figure chart(const FigureLayout& layout, const Rows& cells, const Names& names) {
    const Rows rows = layout.keep_least(
        layout.choose(cells),
        {layout.panels, layout.type == FigureType::map ? layout.y : layout.series, {layout.x}});
    const Charter charter(layout, rows, names);
    Figure figure{layout.name, layout.caption};
    figure.notes = figure_notes(layout.type, rows);
    if (layout.type == FigureType::spectrum) note_forms(rows, names, figure);
    figure.size = layout.size;
    const auto add_panel = [&](const Group& group, const std::string& y) {
        Panel panel = charter.panel(group.rows, y);
        panel.title = names.phrase(layout.panels, group.rows.front());
        if (panel.title.empty() && !layout.panels.empty())
            panel.title = names.field(layout.panels.front()) + ": none";
        std::erase_if(panel.curves, [](const Curve& curve) { return curve.points.empty(); });
        set_limits(panel, layout);
        if (panel.map && !panel.map->optimum.empty() && figure.panels.size() < most_panels)
            figure.notes.push_back(joined({panel.title, panel.map->optimum}, ". "));
        if (!panel.curves.empty() || (panel.map && !panel.map->patches.empty()))
            figure.panels.push_back(std::move(panel));
    };
    std::vector<Group> groups = group_by(rows, layout.panels);
    std::erase_if(groups, [](const Group& group) { return std::ranges::none_of(group.rows, &Row::ran); });
    // Three groups go across the sheet. Otherwise each has a line, with a panel for each field of y.
    const bool groups_across = groups.size() == 3 && layout.y.size() < 3;
    for (std::size_t i = 0; i < groups.size() * layout.y.size(); ++i) {
        const std::size_t group = groups_across ? i % groups.size() : i / layout.y.size();
        add_panel(groups[group], layout.y[groups_across ? i / groups.size() : i % layout.y.size()]);
    }
    if (figure.panels.size() > most_panels) {
        figure.notes.push_back("The first " + std::to_string(most_panels) + " of " +
                               counted(figure.panels.size(), "panel") + " are drawn.");
        figure.panels.resize(most_panels);
    }
    const std::size_t count = figure.panels.size();
    figure.fits_a_page = layout.type == FigureType::spectrum && layout.across == 0;
    const std::size_t natural = layout.y.size() > 1 && !groups_across ? layout.y.size()
                                : count == 4 || figure.fits_a_page    ? 2
                                                                      : 3;
    figure.columns = std::max<std::size_t>(1, std::min(count, layout.across > 0 ? layout.across : natural));
    // Several maps share one legend, so only the notes can give their values.
    if (count == 1 && figure.panels.front().map) {
        for (Curve& optimum : figure.panels.front().curves) optimum.label += ": " + optimum.annotation;
    }
    if (layout.share_axes) share_axes(figure.panels);
    if (layout.type == FigureType::spectrum) figure.legend = legend_of_regions(rows);
    collect_legend(figure);
    if (std::ranges::any_of(figure.panels,
                            [](const Panel& panel) { return panel.map && !panel.map->contour.empty(); }))
        figure.notes.emplace_back(
            "Along the line the radius is 1. A radius beyond the scale has its last colour.");
    note_hidden_curves(figure);
    return figure;
}

}  // namespace saddlebench::report
