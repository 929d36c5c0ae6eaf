#include "tools/report/figures/gnuplot_text.hpp"

#include <fmt/format.h>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/report/data/fields.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {

std::string label_of(std::string_view text, std::size_t most) {
    const std::string line = one_line(text);
    if (character_count(line) <= most) return quote_gnuplot(line);
    std::string_view rest = line;
    for (std::size_t kept = 1; kept < most; ++kept) take_character(rest);
    return quote_gnuplot(line.substr(0, line.size() - rest.size()) + "…");
}

std::string stroke_of(const Style& style, int depth) {
    return fmt::format("lc rgb '{}' lw {:g} dt {}", style.colour, depth > 0 ? 2.5 : 1.5,
                       style.dashes().empty() ? "solid" : fmt::format("({})", style.dashes()));
}

std::string marker_of(const Style& style, int depth) {
    const bool solid = style.filled() && style.marker >= Marker::square;
    const bool slight = style.marker >= Marker::triangle;  // gnuplot draws these smaller than the others
    return fmt::format("lc rgb '{}' lw 1.2 ps {:g}*marker pt {}", style.colour,
                       (slight ? 1.2 : 1.0) * (1 + 0.4 * depth),
                       static_cast<int>(style.marker) + (solid ? 1 : 0));
}

}  // namespace saddlebench::report
