#pragma once

#include <string>
#include <string_view>

#include "tools/report/style.hpp"

// How gnuplot is told a label, a line and a marker. Lengths are in CSS pixels, 96 to the inch.

namespace saddlebench::report {

inline constexpr double character_width = 6.8;

struct Size {
    double width = 0;
    double height = 0;
};

/// The width of a text with mathematics, in characters.
std::size_t letters_in(std::string_view text);

/// Such a text cut to `most` characters, as a gnuplot string with the option that says how to read it.
std::string label_of(std::string_view text, std::size_t most);

/// `depth` counts the curves that cover this one, which is drawn larger to stay in sight.
std::string stroke_of(const Style& style, int depth = 0);
std::string marker_of(const Style& style, int depth = 0);

}  // namespace saddlebench::report
