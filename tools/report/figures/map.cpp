#include "tools/report/figures/map.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

namespace saddlebench::report {
namespace {

/// The interval around one of the values: halfway to each neighbour, and as far at the ends.
std::pair<double, double> interval_around(double value, const std::set<double>& all, const Axis& axis) {
    const auto at = all.find(value);
    const auto scaled = [&](double v) { return axis.logarithmic ? std::log(v) : v; };
    const auto unscaled = [&](double v) { return axis.logarithmic ? std::exp(v) : v; };
    const double below = at != all.begin() ? scaled(value) - scaled(*std::prev(at)) : 0;
    const double above = std::next(at) != all.end() ? scaled(*std::next(at)) - scaled(value) : 0;
    const double usual = all.size() > 1 ? std::max(below, above) : 1;
    return {unscaled(scaled(value) - (below > 0 ? below : usual) / 2),
            unscaled(scaled(value) + (above > 0 ? above : usual) / 2)};
}

void spread_into_patches(Panel& panel, Shading& map) {
    std::set<double> xs;
    std::set<double> ys;
    for (const Patch& patch : map.patches) {
        xs.insert(patch.at.x);
        ys.insert(patch.at.y);
        panel.also_in_range.push_back(patch.at);
    }
    map.is_grid = !xs.empty() && 2 * map.patches.size() >= xs.size() * ys.size();
    if (!map.is_grid) return;
    for (Patch& patch : map.patches) {
        std::tie(patch.from.x, patch.to.x) = interval_around(patch.at.x, xs, panel.x);
        std::tie(patch.from.y, patch.to.y) = interval_around(patch.at.y, ys, panel.y);
    }
    const auto reach_over = [](Axis& axis, const std::set<double>& values) {
        axis.from = interval_around(*values.begin(), values, axis).first;
        axis.to = interval_around(*values.rbegin(), values, axis).second;
    };
    reach_over(panel.x, xs);
    reach_over(panel.y, ys);
}

/// The level set of the values, linear on each of the two triangles of a rectangle of the grid.
std::vector<std::pair<Point, Point>> contour_at(double level, const Panel& panel, const Shading& map) {
    std::map<double, std::map<double, const Patch*>> grid;
    for (const Patch& patch : map.patches) grid[patch.at.x][patch.at.y] = &patch;
    const auto between = [](const Axis& axis, double a, double b, double share) {
        return axis.logarithmic ? a * std::pow(b / a, share) : std::lerp(a, b, share);
    };
    std::vector<std::pair<Point, Point>> pieces;
    const auto cross = [&](const std::array<const Patch*, 3>& corners) {
        std::vector<Point> ends;
        for (std::size_t k = 0; k < 3; ++k) {
            const Patch& a = *corners[k];
            const Patch& b = *corners[(k + 1) % 3];
            if (!a.value || !b.value) return;
            if ((*a.value < level) == (*b.value < level)) continue;
            const double share = (level - *a.value) / (*b.value - *a.value);
            ends.push_back(
                {between(panel.x, a.at.x, b.at.x, share), between(panel.y, a.at.y, b.at.y, share)});
        }
        if (!ends.empty()) pieces.emplace_back(ends[0], ends[1]);
    };
    for (auto left = grid.begin(); left != grid.end() && std::next(left) != grid.end(); ++left) {
        const auto& right = std::next(left)->second;
        for (auto low = left->second.begin(), high = std::next(low); high != left->second.end();
             low = high++) {
            if (!right.contains(low->first) || !right.contains(high->first)) continue;
            cross({low->second, right.at(low->first), right.at(high->first)});
            cross({low->second, high->second, right.at(high->first)});
        }
    }
    return pieces;
}

}  // namespace

void draw_map(Panel& panel, const FigureLayout& layout, const std::string& y, const Rows& rows,
              const Names& names) {
    Shading& map = panel.map.emplace();
    map.colours = {names.field(layout.value), std::ranges::count(layout.log, layout.value) > 0};
    const double sign = layout.optimum == Optimum::least ? 1 : -1;
    std::optional<double> best;
    std::vector<Point> optima;
    for (const Row& row : rows) {
        if (!panel.x.can_show(row.number(layout.x)) || !panel.y.can_show(row.number(y))) continue;
        Patch& patch = map.patches.emplace_back(Patch{{*row.number(layout.x), *row.number(y)}});
        if (row.outcome != Outcome::done || !map.colours.can_show(row.number(layout.value))) continue;
        patch.value = row.number(layout.value);
        if (!row.can_be_ranked() || (best && sign * *patch.value > sign * *best)) continue;
        if (patch.value != best) optima.clear();
        best = patch.value;
        optima.push_back(patch.at);
    }
    spread_into_patches(panel, map);
    if (map.is_grid && layout.value.ends_with("spectral_radius")) map.contour = contour_at(1, panel, map);
    // How fast it diverges is of no interest, and would take all of the colours.
    static constexpr double last_radius = 1.5;
    if (!map.contour.empty() &&
        std::ranges::any_of(map.patches, [](const Patch& patch) { return patch.value > last_radius; }))
        map.colours.to = last_radius;
    if (!best) return;

    const std::string words = layout.optimum == Optimum::least ? "Least" : "Largest";
    Curve& marks = panel.curves.emplace_back(Curve{words, {"#D55E00", Marker::diamond}, Drawing::points});
    marks.points = std::move(optima);
    marks.annotation = names.value(layout.value, *best);
    const std::size_t ties = marks.points.size() - 1;
    map.optimum = fmt::format("{}: {}, at {} = {} and {} = {}{}.", words, marks.annotation, panel.x.label,
                              significant(marks.points.front().x, 3), panel.y.label,
                              significant(marks.points.front().y, 3),
                              ties > 0 ? ", and at " + counted(ties, "other point") : "");
}

}  // namespace saddlebench::report
