#include "tools/report/figures/gnuplot_text.hpp"

#include <fmt/format.h>

#include <optional>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/report/data/mathematics.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {

namespace {

/// In gnuplot's enhanced text. Nothing where there is no script, or where a backslash might begin an escape.
std::optional<std::string> with_scripts(std::string_view text) {
    std::string enhanced;
    bool has_scripts = false;
    for (const auto& [letters, scripts] : letters_of(text)) {
        if (letters.find('\\') != std::string::npos) return std::nullopt;
        for (const char sign : scripts) enhanced += {sign, '{'};
        for (const char letter : letters) {
            if (std::string_view("^_@&~{}").find(letter) != std::string_view::npos) enhanced += '\\';
            enhanced += letter;
        }
        enhanced.append(scripts.size(), '}');
        has_scripts = has_scripts || !scripts.empty();
    }
    return has_scripts ? std::optional(enhanced) : std::nullopt;
}

}  // namespace

std::size_t letters_in(std::string_view text) {
    return character_count(spelt_out(text));
}

std::string label_of(std::string_view text, std::size_t most) {
    const std::string line = one_line(spelt_out(text));
    if (character_count(line) <= most) {
        const auto enhanced = with_scripts(text);
        return quote_gnuplot(enhanced.value_or(line)) + (enhanced ? " enhanced" : " noenhanced");
    }
    std::string_view rest = line;
    for (std::size_t kept = 1; kept < most; ++kept) take_character(rest);
    return quote_gnuplot(line.substr(0, line.size() - rest.size()) + "…") + " noenhanced";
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
