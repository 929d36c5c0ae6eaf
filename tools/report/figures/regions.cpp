#include "tools/report/figures/regions.hpp"

#include <algorithm>
#include <complex>
#include <numbers>

namespace saddlebench::report {

std::vector<Curve> legend_of_regions(const Rows& all) {
    std::vector<Curve> legend;
    for (const Row& row : all)
        for (const auto& [claim, region] : row.regions) {
            if (std::ranges::count(legend, claim, &Curve::label) > 0) continue;
            // Dashed and black, since colours stand for preconditioners.
            const Style style{.variant = static_cast<int>(1 + legend.size() % (dash_patterns - 1))};
            legend.push_back({claim, style, Drawing::plain_line});
        }
    return legend;
}

void draw_regions(Panel& panel, const Rows& rows, const Rows& all) {
    constexpr int sides = 120;  // of a circle
    const std::vector<Curve> legend = legend_of_regions(all);
    for (const Row& row : rows)
        for (const auto& [claim, region] : row.regions) {
            const Style style = std::ranges::find(legend, claim, &Curve::label)->style;
            for (const auto& end : {region.from, region.to})
                if (panel.x.can_show(end)) panel.bounds.emplace_back(*end, style);
            if (!region.radius || panel.x.logarithmic || panel.y.logarithmic) continue;
            Curve& circle = panel.curves.emplace_back(Curve{claim, style, Drawing::plain_line});
            for (int k = 0; k <= sides; ++k) {
                const auto z =
                    region.centre + *region.radius * std::polar(1.0, 2 * std::numbers::pi * k / sides);
                circle.points.push_back({z.real(), z.imag()});
            }
        }
}

}  // namespace saddlebench::report
