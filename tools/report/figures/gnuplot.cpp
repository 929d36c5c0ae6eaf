// Figures as gnuplot scripts.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tools/report/data/fields.hpp"
#include "tools/report/figures/figure.hpp"
#include "tools/report/figures/frame.hpp"
#include "tools/report/figures/gnuplot_text.hpp"
#include "tools/report/figures/legend.hpp"

namespace saddlebench::report {
namespace {

constexpr double colour_bar_room = 66;

constexpr std::size_t longest_category = 30;

double left_margin(const Panel& panel) {
    if (panel.categories.empty()) return 66;
    std::size_t longest = 0;
    for (const std::string& category : panel.categories) longest = std::max(longest, letters_in(category));
    return 16 + character_width * static_cast<double>(std::min(longest, longest_category));
}

/// The room for each panel where the layout gives no size. A lone panel is larger.
Size usual_panel_size(const Figure& figure) {
    Size size = figure.panels.size() == 1 ? Size{440, 320} : Size{360, 270};
    // Six of these fill a page of 16.5 cm by 23 cm or less without being scaled, so their text stays at 9
    // points.
    if (figure.fits_a_page && figure.panels.size() > 1) size = {312, 240};
    std::size_t bars = 0;
    for (const Panel& panel : figure.panels) bars = std::max(bars, panel.categories.size());
    if (!figure.panels.empty() && figure.panels.front().map) size.width += colour_bar_room;
    if (bars > 0) size.height = 80 + 19 * static_cast<double>(std::min<std::size_t>(bars, 200));
    return size;
}

std::string axis_commands(std::string_view name, const Range& range, const std::vector<Tick>& marks) {
    std::vector<std::string> ticks;
    ticks.reserve(marks.size());
    for (const Tick& tick : marks)
        ticks.push_back(fmt::format("'{}' {:.12g} {}", tick.label, tick.at, tick.label.empty() ? 1 : 0));
    return fmt::format(
        "{1}set {0}range [{2:.12g}:{3:.12g}]\nset {0}tics ({4}) out nomirror enhanced offset {5}\n", name,
        range.logarithmic ? fmt::format("set logscale {}\n", name) : "", range.from, range.to,
        joined(ticks, ", "),
        name == "x"   ? "0, lift"
        : name == "y" ? "0.4, 0"
                      : "-0.4, 0");
}

/// Categories and values are labels, since gnuplot would take a tick's text for a format.
std::string bar_labels(const Panel& panel) {
    std::string out = "unset ytics\n";
    for (const Curve& bar : panel.curves) {
        const Point& end = bar.points.front();
        out += fmt::format("set label {} at graph 0, first {} right offset -0.8, 0\n",
                           label_of(bar.label, longest_category), end.y);
        out += fmt::format("set label {} at {:.9g}, {} left offset 0.6, 0\n", label_of(bar.annotation, 20),
                           end.x, end.y);
    }
    return out;
}

std::string guide_commands(const Panel& panel) {
    constexpr std::string_view look = "nohead lc rgb '#555555' lw 1 dt (3,3) back";
    std::string out;
    if (const auto& guide = panel.vertical)
        out += fmt::format(
            "set arrow from {0:.9g}, graph 0 to {0:.9g}, graph 1 {1}\n"
            "set label {2} at {0:.9g}, graph 0.95 left offset 0.5, 0 front\n",
            guide->at, look, label_of(guide->label, 20));
    if (const auto& guide = panel.horizontal)
        out += fmt::format("set arrow from graph 0, first {0:.9g} to graph 1, first {0:.9g} {1}\n", guide->at,
                           look);
    for (const auto& [at, style] : panel.bounds)
        out += fmt::format("set arrow from {0:.9g}, graph 0 to {0:.9g}, graph 1 nohead {1} back\n", at,
                           stroke_of(style));
    if (const auto& disc = panel.disc)
        out += fmt::format(
            "set object {} at {}, {} size {} fc rgb '#EAF1F7' fs solid border rgb '#555555' lw 1 behind\n",
            panel.complex_plane ? "circle" : "ellipse", disc->centre.x, disc->centre.y,
            panel.complex_plane ? fmt::format("{}", disc->radius)
                                : fmt::format("{0}, {0} units xy", 2 * disc->radius));
    return out;
}

std::string plot_clause(const Curve& curve, const std::string& block, std::size_t points, int depth) {
    std::string line =
        fmt::format("{} with {} {}", block, curve.drawing == Drawing::steps ? "steps" : "lines",
                    stroke_of(curve.style, depth));
    const std::string markers = " with points " + marker_of(curve.style, depth);
    switch (curve.drawing) {
        case Drawing::points: return block + markers;
        case Drawing::plain_line: return line;
        case Drawing::line: return fmt::format("{}, {} every ::{}{}", line, block, points - 1, markers);
        case Drawing::marked_line: return line + ", " + block + markers;
        case Drawing::steps: return line + ", " + block + " every ::1" + markers;
        case Drawing::bars:
            return fmt::format(
                "{} using 1:2:(0):1:($2-0.36):($2+0.36) with boxxyerror lc rgb '{}' lw 1 fs transparent "
                "solid {} border",
                block, curve.style.colour, curve.style.filled() ? 1 : 0.25);
    }
    return "";
}

/// Five colours of van der Walt and Smith's viridis, which is as clear in grey.
constexpr std::string_view viridis =
    "set palette defined (0 '#440154', 1 '#3B528B', 2 '#21918C', 3 '#5EC962', 4 '#FDE725')\n";

/// The data blocks and the commands of a script. gnuplot takes no data block inside a loop.
struct Script {
    std::string data;
    std::string commands;
    int blocks = 0;

    /// Draws `panel` in a box of `size` whose top left corner is `corner`, on a sheet of `sheet`.
    void add(const Panel& panel, Point corner, Size size, Size sheet) {
        const double left = left_margin(panel);
        const double top = panel.title.empty() ? 12 : 28;
        const Size box{size.width - left - 16 - (panel.map ? colour_bar_room : 0), size.height - top - 46};
        const auto ticks_along = [](double length, double spacing) {
            return std::clamp(static_cast<int>(length / spacing), 3, 6);
        };
        const Frame frame = frame_of(panel, box.height / box.width);
        const double x = corner.x + left;
        const double y = sheet.height - corner.y - top;
        commands += fmt::format(
            "unset label; unset arrow; unset object; unset logscale\n"
            "set lmargin at screen {:.5f}; set rmargin at screen {:.5f}\n"
            "set tmargin at screen {:.5f}; set bmargin at screen {:.5f}\n",
            x / sheet.width, (x + box.width) / sheet.width, y / sheet.height,
            (y - box.height) / sheet.height);
        const double middle = panel.categories.empty() ? x + box.width / 2 : corner.x + size.width / 2;
        const auto write = [&](const std::string& text, Point at, std::string_view look) {
            if (text.empty()) return;
            commands += fmt::format(
                "set label {} at screen {:.5f}, {:.5f} center{}\n",
                label_of(text,
                         std::min<std::size_t>(42, static_cast<std::size_t>(size.width / character_width))),
                at.x / sheet.width, at.y / sheet.height, look);
        };
        write(panel.title, {middle, y + 14}, " font bold");
        write(panel.x.label, {x + box.width / 2, y - box.height - 33}, "");
        write(panel.y.label, {corner.x + 11, y - box.height / 2},
              letters_in(panel.y.label) > 1 ? " rotate by 90" : "");
        commands += axis_commands(
            "x", frame.x,
            x_ticks_of(panel, frame.x, panel.categories.empty() ? ticks_along(box.width, 45) : 6));
        commands += axis_commands("y", frame.y, ticks_of(frame.y, ticks_along(box.height, 32)));
        if (!panel.categories.empty()) commands += bar_labels(panel);
        commands += guide_commands(panel);
        std::vector<std::string> clauses;
        if (panel.map) {
            const Range colours = colour_range(*panel.map);
            write(panel.map->colours.label, {corner.x + size.width - 11, y - box.height / 2},
                  " rotate by 90");
            commands +=
                fmt::format("{}set colorbox user origin {:.5f}, {:.5f} size {:.5f}, {:.5f} noborder\n",
                            viridis, (x + box.width + 10) / sheet.width, (y - box.height) / sheet.height,
                            12 / sheet.width, box.height / sheet.height);
            commands += axis_commands("cb", colours, ticks_of(colours, ticks_along(box.height, 32)));
            for (const bool has_value : {false, true}) add_patches(*panel.map, has_value, clauses);
            add_contour(*panel.map, clauses);
        }
        const std::vector<int> depths = cover_depths(panel, frame);
        for (const Curve& curve : panel.curves) {
            const std::string block = fmt::format("$curve{}", ++blocks);
            const std::vector<Point> points = visible_points(curve, frame);
            data += block + " << END\n";
            for (const Point& point : points) data += fmt::format("{:.9g} {:.9g}\n", point.x, point.y);
            data += "END\n";
            clauses.push_back(plot_clause(curve, block, points.size(),
                                          std::min(depths[&curve - panel.curves.data()], deepest_visible)));
        }
        commands += "plot " + joined(clauses, ", \\\n     ") + "\n";
    }

    /// White on black, which shows on every colour.
    void add_contour(const Shading& map, std::vector<std::string>& clauses) {
        if (map.contour.empty()) return;
        const std::string block = fmt::format("$curve{}", ++blocks);
        data += block + " << END\n";
        for (const auto& [from, to] : map.contour)
            data += fmt::format("{:.9g} {:.9g}\n{:.9g} {:.9g}\n\n", from.x, from.y, to.x, to.y);
        data += "END\n";
        clauses.push_back(block + " with lines lc rgb '#000000' lw 3");
        clauses.push_back(block + " with lines lc rgb '#FFFFFF' lw 1.4");
    }

    /// Those with a value in its colour, or those without in grey.
    void add_patches(const Shading& map, bool has_value, std::vector<std::string>& clauses) {
        std::string lines;
        for (const auto& [at, value, from, to] : map.patches)
            if (value.has_value() == has_value)
                lines += fmt::format("{:.9g} {:.9g} {:.9g} {:.9g} {:.9g} {:.9g} {:.9g}\n", at.x, at.y, from.x,
                                     to.x, from.y, to.y, value.value_or(0));
        if (lines.empty()) return;
        const std::string block = fmt::format("$curve{}", ++blocks);
        data += block + " << END\n" + lines + "END\n";
        clauses.push_back(fmt::format(
            "{} using 1:2{}{} with {} lc {}", block, map.is_grid ? ":3:4:5:6" : "", has_value ? ":7" : "",
            map.is_grid ? "boxxyerror fs solid lw 0.5" : "points pt 7 ps 1.8*marker",
            has_value ? "palette" : "rgb '#D0D0D0'"));
    }
};

constexpr std::string_view preamble =
    "set encoding utf8\n"
    "unset key\n"
    "set clip two\n"
    "set border 3 lc rgb '#333333' lw 1\n"
    "set tics scale 0.6, 0.3 textcolor rgb '#222222'\n"
    "set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7\n";

std::string svg_terminal(Size size) {
    return fmt::format(
        "set terminal svg size {},{} dynamic font 'Helvetica,12' background 'white' rounded; "
        "marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'\n",
        size.width, size.height);
}

std::size_t lines_of_panels(const Figure& figure) {
    return (figure.panels.size() + figure.columns - 1) / figure.columns;
}

/// A sheet that is too small for its panels' labels grows.
Size panel_size(const Figure& figure) {
    if (!figure.size || figure.panels.empty()) return usual_panel_size(figure);
    constexpr double per_centimetre = 96 / 2.54;
    constexpr Size least_box{50, 50};
    const double width = std::round(figure.size->first * per_centimetre);
    const double height =
        std::round(figure.size->second * per_centimetre) - Legend(figure.legend, width).height();
    double margins = 0;
    for (const Panel& panel : figure.panels)
        margins = std::max(margins, left_margin(panel) + 16 + (panel.map ? colour_bar_room : 0));
    return {
        std::max(std::floor(width / static_cast<double>(figure.columns)), margins + least_box.width),
        std::max(std::floor(height / static_cast<double>(lines_of_panels(figure))), 74 + least_box.height)};
}

}  // namespace

std::string print_script(const Figure& figure) {
    const Size size = panel_size(figure);
    const std::size_t lines = lines_of_panels(figure);
    const double width = size.width * static_cast<double>(figure.columns);
    const Legend legend(figure.legend, width);
    const Size sheet{width, legend.height() + size.height * static_cast<double>(lines)};
    Script script;
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const std::size_t line = i / figure.columns;
        const std::size_t in_line = std::min(figure.columns, figure.panels.size() - line * figure.columns);
        const double place =
            static_cast<double>(i % figure.columns) + static_cast<double>(figure.columns - in_line) / 2;
        script.add(figure.panels[i],
                   {size.width * place, legend.height() + size.height * static_cast<double>(line)}, size,
                   sheet);
    }
    return fmt::format(
        "# gnuplot {0}.gp writes {0}.svg, {0}.pdf and {0}.png.\n{1}\n"
        "do for [format in 'svg pdf png'] {{\nreset\n"
        "if (format eq 'svg') {{\n{2}}}\n"
        "if (format eq 'pdf') {{\nset terminal pdfcairo size {3:.3f}in,{4:.3f}in font 'Helvetica,9' "
        "fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; "
        "marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'\n}}\n"
        "if (format eq 'png') {{\nset terminal pngcairo size {5},{6} font 'Helvetica,9' fontscale 1.5 "
        "linewidth 1.5 dashlength 1.5 rounded; "
        "marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'\n}}\n"
        "set output '{0}.'.format\n{7}set multiplot\n{8}{9}unset multiplot\nunset output\n}}\n",
        figure.name, script.data, svg_terminal(sheet), sheet.width / 96, sheet.height / 96,
        static_cast<int>(1.5 * sheet.width), static_cast<int>(1.5 * sheet.height), preamble, script.commands,
        legend.commands(sheet));
}

std::string panels_script(const Figure& figure) {
    const Size size = panel_size(figure);
    Script script;
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        script.commands += fmt::format("set output '{}.svg'\n", i);
        script.add(figure.panels[i], {}, size, size);
    }
    return script.data + std::string(preamble) + svg_terminal(size) + script.commands + "unset output\n";
}

}  // namespace saddlebench::report
