#include <fmt/format.h>

#include "tools/report/data/mathematics.hpp"
#include "tools/report/figures/figure.hpp"
#include "tools/support/csv.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {
namespace {

std::string in_words(const std::string& text) {
    return one_line(spelt_out(text));
}

std::string map_csv(const Figure& figure) {
    std::string out = "panel,x_axis,y_axis,value_axis,x,y,value\n";
    for (const Panel& panel : figure.panels)
        for (const Patch& patch : panel.map->patches)
            out += harness::csv_line({in_words(panel.title), in_words(panel.x.label), in_words(panel.y.label),
                                      in_words(panel.map->colours.label), fmt::format("{:.9g}", patch.at.x),
                                      fmt::format("{:.9g}", patch.at.y),
                                      patch.value ? fmt::format("{:.9g}", *patch.value) : ""});
    return out;
}

}  // namespace

std::string to_csv(const Figure& figure) {
    if (!figure.panels.empty() && figure.panels.front().map) return map_csv(figure);
    std::string out = "panel,curve,x_axis,y_axis,x,y\n";
    for (const Panel& panel : figure.panels)
        for (const Curve& curve : panel.curves)
            for (const Point& point : curve.points)
                out += harness::csv_line({in_words(panel.title), in_words(curve.label),
                                          in_words(panel.x.label), in_words(panel.y.label),
                                          fmt::format("{:.9g}", point.x), fmt::format("{:.9g}", point.y)});
    return out;
}

}  // namespace saddlebench::report
