#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "tools/report/data/row.hpp"
#include "tools/report/style.hpp"

namespace saddlebench::report {

struct Point {
    double x = 0;
    double y = 0;
};

enum class Drawing {
    points,
    plain_line,
    line,         ///< with a marker at its end only
    marked_line,  ///< with a marker at each point
    steps,
    bars,  ///< horizontal: x is the length, y the index of the category
};

struct Curve {
    std::string label;
    Style style;
    Drawing drawing = Drawing::marked_line;
    std::vector<Point> points = {};
    std::string annotation = {};  ///< the value at the end of a bar, or at a map's optimum
};

struct Axis {
    std::string label;
    bool logarithmic = false;
    std::optional<double> from = {};  ///< the data decide an end that is not given
    std::optional<double> to = {};

    [[nodiscard]] bool can_show(std::optional<double> value) const {
        return value && std::isfinite(*value) && (!logarithmic || *value > 0);
    }
};

/// A labelled line across a panel.
struct Guide {
    std::string label;
    double at = 0;
};

struct Disc {
    Point centre;
    double radius = 0;
};

/// One point of a map, and the rectangle around it.
struct Patch {
    Point at;
    std::optional<double> value = {};  ///< none where the cell gave no result
    Point from = {};
    Point to = {};
};

struct Shading {
    Axis colours;
    std::vector<Patch> patches;
    bool is_grid = false;  ///< or else its points are drawn as dots
    std::string optimum;   ///< in a sentence
    std::vector<std::pair<Point, Point>> contour =
        {};  ///< the pieces of the line where a spectral radius is 1
};

struct Panel {
    std::string title;
    Axis x;
    Axis y;
    std::vector<Curve> curves = {};
    std::vector<std::string> categories = {};  ///< of bars, from the top
    std::optional<Guide> vertical = {};
    std::optional<Guide> horizontal = {};
    std::optional<Disc> disc = {};
    bool complex_plane = false;             ///< both axes have the same scale
    std::vector<Point> also_in_range = {};  ///< not drawn
    std::optional<Shading> map = {};
    std::vector<std::pair<double, Style>> bounds = {};  ///< vertical lines
};

/// A figure in no particular format. Its caption and notes are plain, and other texts may have mathematics.
struct Figure {
    std::string name;  ///< of its files
    std::string caption;
    std::vector<Panel> panels = {};
    std::size_t columns = 1;         ///< panels side by side in print
    std::vector<Curve> legend = {};  ///< without points
    std::vector<std::string> notes = {};
    std::optional<std::pair<double, double>> size = {};  ///< in centimetres, where the layout gives it
    bool fits_a_page = false;                            ///< two panels take the width of a text
};

/// Every point of the figure: panel, curve, x, y, and in a map its value.
std::string to_csv(const Figure& figure);

/// A gnuplot script that holds its data, and writes NAME.svg, NAME.pdf and NAME.png.
std::string print_script(const Figure& figure);

/// A gnuplot script that writes each panel by itself as 0.svg, 1.svg and so on, for the page to arrange.
std::string panels_script(const Figure& figure);

}  // namespace saddlebench::report
