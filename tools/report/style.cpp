#include "tools/report/style.hpp"

#include <fmt/format.h>

#include <array>
#include <cstdint>

#include <saddlebench/solvers/registry.hpp>

namespace saddlebench::report {
namespace {

std::string_view marker_path(Marker marker) {
    switch (marker) {
        case Marker::plus: return "M-5 0H5M0-5V5";
        case Marker::cross: return "M-4-4L4 4M-4 4L4-4";
        case Marker::star: return "M-5 0H5M0-5V5M-4-4L4 4M-4 4L4-4";
        case Marker::square: return "M-3.5-3.5h7v7h-7z";
        case Marker::circle: return "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z";
        case Marker::triangle: return "M0-4.5L4.5 3.5h-9z";
        case Marker::nabla: return "M0 4.5L4.5-3.5h-9z";
        case Marker::diamond: return "M0-5L5 0L0 5L-5 0z";
        case Marker::pentagon: return "M0 4.5L-4.3 1.4L-2.6-3.6H2.6L4.3 1.4z";
    }
    return "";
}

}  // namespace

std::string_view Style::dashes() const {
    constexpr std::array<std::string_view, 6> patterns = {"", "6,4", "2,3", "9,3,2,3", "12,4", "6,3,2,3,2,3"};
    return patterns[static_cast<std::size_t>(variant) % patterns.size()];
}

// The colours are Okabe and Ito's and Paul Tol's, which readers with any common colour blindness tell apart.
Style preconditioner_style(std::string_view name) {
    // For the first entries of the registry, which are built in.
    constexpr std::array<Style, 12> fixed = {{
        {"#000000", Marker::cross},
        {"#0072B2", Marker::circle},
        {"#D55E00", Marker::square},
        {"#009E73", Marker::triangle},
        {"#CC79A7", Marker::diamond},
        {"#56B4E9", Marker::nabla},
        {"#E69F00", Marker::pentagon},
        {"#332288", Marker::star},
        {"#777777", Marker::plus},
        {"#117733", Marker::nabla},
        {"#AA4499", Marker::circle},
        {"#999933", Marker::diamond},
    }};
    const auto& entries = registry().preconditioners();
    for (std::size_t i = 0; i < fixed.size() && i < entries.size(); ++i)
        if (entries[i].name == name) return fixed[i];

    constexpr std::array<std::string_view, 5> colours = {"#882255", "#999933", "#117733", "#AA4499",
                                                         "#44AA99"};
    constexpr std::array markers = {Marker::nabla,    Marker::pentagon, Marker::star,  Marker::diamond,
                                    Marker::triangle, Marker::square,   Marker::circle};
    std::uint32_t hash = 2166136261U;  // FNV-1a: the same on every platform, unlike std::hash
    for (const char c : name) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
    return {colours[hash % colours.size()], markers[hash % markers.size()]};
}

Style neutral_style(std::size_t index) {
    constexpr std::array<std::string_view, 5> colours = {"#222222", "#882255", "#999933", "#44AA99",
                                                         "#AA4499"};
    constexpr std::array markers = {Marker::circle, Marker::square, Marker::triangle, Marker::diamond};
    return {colours[index % colours.size()], markers[index % markers.size()], static_cast<int>(index)};
}

std::string swatch_svg(const Style& style, bool with_line, bool with_marker) {
    const int half = with_line ? 19 : 6;
    std::string svg = fmt::format(
        R"(<svg class="swatch" width="{}" height="12" viewBox="-{} -6 {} 12" stroke="{}" aria-hidden="true">)",
        2 * half, half, 2 * half, style.colour);
    if (with_line)
        svg += fmt::format(R"(<path d="M-19 0H19" stroke-dasharray="{}"/>)",
                           style.dashes().empty() ? "none" : style.dashes());
    if (with_marker)
        svg += fmt::format(R"(<path d="{}" fill="{}"/>)", marker_path(style.marker),
                           style.filled() ? style.colour : "#fff");
    return svg + "</svg>";
}

}  // namespace saddlebench::report
