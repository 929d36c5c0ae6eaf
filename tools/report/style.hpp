#pragma once

#include <string>
#include <string_view>
#include <vector>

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

inline constexpr std::size_t dash_patterns = 6;

struct Style {
    std::string_view colour = "#000000";
    Marker marker = Marker::circle;
    int variant = 0;  ///< tells apart the curves of one preconditioner, by dashes and open markers

    [[nodiscard]] bool filled() const { return variant % 2 == 0; }
    /// Lengths of dashes and gaps, with commas between; empty for a solid line.
    [[nodiscard]] std::string_view dashes() const;
};

/// The usual colour and marker of a preconditioner. It depends only on the name.
Style preconditioner_style(std::string_view name);

/// The looks of the distinct preconditioners of one experiment. One that is not built in leaves its usual
/// look where another has that colour.
std::vector<Style> distinct_styles(const std::vector<std::string>& preconditioners);

/// For the `index`-th of some curves that do not stand for preconditioners.
Style neutral_style(std::size_t index);

/// An inline SVG of a piece of the line, of the marker, or of both.
std::string swatch_svg(const Style& style, bool with_line, bool with_marker);

}  // namespace saddlebench::report
