#pragma once

#include <string>
#include <string_view>

namespace saddlebench::report {

/// The values are gnuplot's point types; the filled form of a closed shape is the next one.
enum class Marker {
    plus = 1,
    cross = 2,
    star = 3,
    square = 4,
    circle = 6,
    triangle = 8,
    nabla = 10,
    diamond = 12,
    pentagon = 14,
};

struct Style {
    std::string_view colour = "#000000";
    Marker marker = Marker::circle;
    int variant = 0;  ///< tells apart the curves of one preconditioner, by dashes and open markers

    [[nodiscard]] bool filled() const { return variant % 2 == 0; }
    /// Lengths of dashes and gaps, with commas between; empty for a solid line.
    [[nodiscard]] std::string_view dashes() const;
};

/// The one colour and marker of a preconditioner. It is the same whichever plugins are loaded.
Style preconditioner_style(std::string_view name);

/// For the `index`-th of some curves that do not stand for preconditioners.
Style neutral_style(std::size_t index);

/// An inline SVG of a piece of the line, of the marker, or of both.
std::string swatch_svg(const Style& style, bool with_line, bool with_marker);

}  // namespace saddlebench::report
