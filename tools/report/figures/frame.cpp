#include "tools/report/figures/frame.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace saddlebench::report {
namespace {

/// A range around `values`. Beyond ±1e300 its arithmetic would overflow.
Range range_around(const std::vector<double>& values, const Axis& axis) {
    constexpr double largest = 1e300;
    const auto forward = [&](double v) {
        return axis.logarithmic ? std::log10(std::clamp(v, 1 / largest, largest))
                                : std::clamp(v, -largest, largest);
    };
    const auto back = [&](double v) {
        return axis.logarithmic ? std::pow(10, std::clamp(v, -305., 305.)) : v;
    };
    const auto [least, most] = std::ranges::minmax_element(values);
    double low = axis.from ? forward(*axis.from) : values.empty() ? 0 : forward(*least);
    double high = axis.to ? forward(*axis.to) : values.empty() ? 1 : forward(*most);
    // A given end may lie beyond all the data.
    if (axis.from) high = std::max(low, high);
    low = std::min(low, high);
    const bool flat = high - low <= 1e-6 * std::max(std::abs(low), std::abs(high));
    const double unit = axis.logarithmic || high == 0 ? 1 : std::abs(high);
    const double air = flat ? 0.5 * unit : 0.06 * (high - low);
    return {back(axis.from ? low : low - air), back(axis.to && !flat ? high : high + air), axis.logarithmic};
}

void widen(Range& range, double width) {
    const double middle = (range.from + range.to) / 2;
    range.from = middle - width / 2;
    range.to = middle + width / 2;
}

std::vector<Tick> linear_ticks(const Range& range, int wanted) {
    const double rough = (range.to - range.from) / wanted;
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
    std::vector<Tick> ticks;
    for (auto i = std::llround(std::ceil(range.from / step)); static_cast<double>(i) * step <= range.to;
         ++i) {
        const double at = static_cast<double>(i) * step;
        ticks.push_back({at, (at < 0 ? "−" : "") + fmt::format("{:.8g}", std::abs(at))});
    }
    return ticks;
}

std::vector<Tick> logarithmic_ticks(const Range& range, int wanted) {
    const double decades = std::log10(range.to) - std::log10(range.from);
    if (decades < 0.7) return linear_ticks(range, range.to > 5e3 ? wanted - 1 : wanted);
    const int stride = static_cast<int>(std::ceil(decades / (wanted + 1)));
    const bool plain = range.from > 5e-4 && range.to < 1e5;
    const bool fine = decades < (plain ? 0.45 * wanted : 1.3);  // 2 and 5 are labelled too
    std::vector<Tick> ticks;
    for (auto power = static_cast<int>(std::floor(std::log10(range.from))); power <= std::log10(range.to);
         ++power)
        for (int digit = 1; digit < (decades < 6 ? 10 : 2); ++digit) {
            const double at = digit * std::pow(10, power);
            if (at < range.from * (1 - 1e-9) || at > range.to) continue;
            Tick& tick = ticks.emplace_back(Tick{at, ""});
            if (digit == 1 ? power % stride != 0
                           : !fine || (digit != 2 && digit != 5 && (digit != 3 || decades > 1.1)))
                continue;
            tick.label = plain ? fmt::format("{:g}", at)
                               : fmt::format("{}10^{{{}{}}}", digit == 1 ? "" : fmt::format("{}·", digit),
                                             power < 0 ? "−" : "", std::abs(power));
        }
    return ticks;
}

}  // namespace

double Range::fraction(double value) const {
    if (!logarithmic) return (value - from) / (to - from);
    return (std::log(value) - std::log(from)) / (std::log(to) - std::log(from));
}

Frame frame_of(const Panel& panel, double aspect) {
    std::vector<double> xs;
    std::vector<double> ys;
    const auto cover = [&](const std::vector<Point>& points) {
        for (const Point& point : points) {
            xs.push_back(point.x);
            ys.push_back(point.y);
        }
    };
    for (const Curve& curve : panel.curves) cover(curve.points);
    cover(panel.also_in_range);
    if (panel.vertical) xs.push_back(panel.vertical->at);
    for (const auto& [at, style] : panel.bounds) xs.push_back(at);
    if (panel.horizontal) ys.push_back(panel.horizontal->at);
    if (const auto& disc = panel.disc) {
        xs.insert(xs.end(), {disc->centre.x - disc->radius, disc->centre.x + disc->radius});
        ys.insert(ys.end(), {disc->centre.y - disc->radius, disc->centre.y + disc->radius});
    }
    Frame frame{range_around(xs, panel.x), range_around(ys, panel.y)};
    if (Range& y = frame.y; panel.vertical && !panel.y.to)  // for the guide's label
        y.to = y.logarithmic ? y.to * std::pow(y.to / y.from, 0.1) : y.to + 0.1 * (y.to - y.from);
    if (panel.complex_plane) {
        const auto [least, most] = std::ranges::minmax_element(ys);
        const double height = panel.y.from || panel.y.to ? frame.y.to - frame.y.from
                              : ys.empty()               ? 0
                                                         : 1.12 * (*most - *least);
        const double width = std::max(frame.x.to - frame.x.from, height / aspect);
        widen(frame.x, width);
        widen(frame.y, width * aspect);
    }
    if (!panel.categories.empty()) {
        frame.y = {static_cast<double>(panel.categories.size()) - 0.4, -0.6};
        if (!panel.x.to) frame.x.to *= 1.2;  // for the value at the end of the longest bar
    }
    return frame;
}

Range colour_range(const Shading& map) {
    std::vector<double> values;
    for (const Patch& patch : map.patches)
        if (patch.value) values.push_back(*patch.value);
    Axis axis = map.colours;
    const auto [least, most] = std::ranges::minmax_element(values);
    if (!values.empty() && *least < *most) {
        if (!axis.from && (!axis.to || *least < *axis.to)) axis.from = *least;
        if (!axis.to) axis.to = *most;
    }
    return range_around(values, axis);
}

std::vector<Tick> ticks_of(const Range& range, int wanted) {
    return range.logarithmic ? logarithmic_ticks(range, wanted) : linear_ticks(range, wanted);
}

std::vector<Tick> x_ticks_of(const Panel& panel, const Range& range, int wanted) {
    std::set<double> xs;
    for (const Curve& curve : panel.curves)
        for (const Point& point : curve.points)
            if (curve.drawing == Drawing::marked_line) xs.insert(point.x);
    for (const Point& point : panel.also_in_range) xs.insert(point.x);
    std::erase_if(xs, [&](double x) { return x < range.from || x > range.to; });
    std::vector<Tick> ticks;
    for (const double x : xs) {
        const bool crowded = !ticks.empty() && range.fraction(x) - range.fraction(ticks.back().at) < 0.13;
        if (crowded || x != std::round(x) || x < 0 || x > 9999) break;
        ticks.push_back({x, fmt::format("{}", x)});
    }
    return !xs.empty() && ticks.size() == xs.size()
               ? ticks
               : ticks_of(range, panel.categories.empty() ? wanted : wanted - 1);
}

std::vector<int> cover_depths(const Panel& panel, const Frame& frame) {
    const auto covers = [&](const Curve& above, const Curve& below) {
        const auto is_covered = [&](const Point& p) {
            return std::ranges::any_of(above.points, [&](const Point& q) {
                return std::hypot(frame.x.fraction(p.x) - frame.x.fraction(q.x),
                                  frame.y.fraction(p.y) - frame.y.fraction(q.y)) < 0.015;
            });
        };
        return above.drawing == Drawing::marked_line && below.drawing == Drawing::marked_line &&
               2 * std::ranges::count_if(below.points, is_covered) >= std::ssize(below.points);
    };
    const std::vector<Curve>& curves = panel.curves;
    std::vector<int> depths(curves.size());
    for (std::size_t below = curves.size(); below-- > 0;)
        for (std::size_t above = below + 1; above < curves.size(); ++above)
            if (covers(curves[above], curves[below]))
                depths[below] = std::max(depths[below], depths[above] + 1);
    return depths;
}

std::vector<Point> visible_points(const Curve& curve, const Frame& frame) {
    if (curve.drawing != Drawing::points && curve.drawing != Drawing::line) return curve.points;
    constexpr double resolution = 250;  // a third of a marker's radius
    std::set<std::pair<long, long>> taken;
    std::vector<Point> visible;
    for (const Point& point : curve.points) {
        const bool is_new = taken
                                .emplace(std::lround(resolution * frame.x.fraction(point.x)),
                                         std::lround(resolution * frame.y.fraction(point.y)))
                                .second;
        if (is_new || &point == &curve.points.back()) visible.push_back(point);
    }
    return visible;
}

}  // namespace saddlebench::report
