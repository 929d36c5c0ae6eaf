#include <saddlebench/matrices/formats/octave/header.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::formats::octave {
namespace {

/// Goes to the next line that is not blank, if it has this keyword.
std::optional<std::string_view> take_keyword(std::string_view keyword, Lines& lines) {
    Lines ahead = lines;
    while (ahead.next() && trimmed(ahead.line()).empty()) {
    }
    const std::optional<std::string_view> value = value_of(keyword, ahead.line());
    if (value) lines = ahead;
    return value;
}

[[noreturn]] void refuse_without(std::string_view keyword, const Lines& lines) {
    refuse(lines.where(), "Octave's header should go on with a line '# {}:'", keyword);
}

Index required_count(std::string_view keyword, Lines& lines) {
    const std::optional<Index> count = take_count(keyword, lines);
    if (!count) refuse_without(keyword, lines);
    return *count;
}

Index as_count(double value, std::string_view what, const Lines& lines) {
    if (value < 0 || value > max_count || value != std::floor(value))
        refuse(lines.where(), "the {} must be a whole number from 0 to {}, but is {}", what, max_count,
               value);
    return static_cast<Index>(value);
}

/// The words before these name the class of the values, as in "int32 matrix". The first that fits counts.
Layout layout_of(std::string_view type) {
    constexpr std::array<std::pair<std::string_view, Layout>, 11> by_ending{
        {{"diagonal matrix", Layout::diagonal},
         {"permutation matrix", Layout::permutation},
         {"null_matrix", Layout::other},
         {"matrix", Layout::full},
         {"scalar", Layout::scalar},
         {"bool", Layout::scalar},
         {"range", Layout::range},
         {"string", Layout::text},
         {"struct", Layout::fields},
         {"class", Layout::fields},
         {"lazy_index", Layout::wrapper}}};
    if (type.starts_with("sparse")) return Layout::sparse;
    if (type == "function handle") return Layout::function;
    const auto found = std::find_if(by_ending.begin(), by_ending.end(),
                                    [&](const auto& each) { return type.ends_with(each.first); });
    return found == by_ending.end() ? Layout::other : found->second;
}

/// The line of sizes below "# ndims:". The values of such an array come column after column.
void read_dimensions(Index dimensions, Lines& lines, Header& header) {
    if (!lines.next_data()) refuse(lines.where(), "the file ends before the sizes of an array");
    header.is_by_columns = true;
    for (Index k = 0; k < dimensions; ++k) {
        const Index size = as_count(lines.number("size"), "size", lines);
        if (k == 0) header.rows = size;
        if (k == 1) header.columns = size;
        if (k > 1 && size != 1) header.has_more_dimensions = true;
    }
    lines.finish("the sizes of an array");
}

void read_sizes(Lines& lines, Header& header) {
    if (header.layout == Layout::permutation) {
        header.rows = header.columns = required_count("size", lines);
        const std::optional<std::string_view> orientation = take_keyword("orient", lines);
        if (!orientation) refuse_without("orient", lines);
        header.is_by_columns = *orientation == "c";
        return;
    }
    if (header.layout == Layout::sparse) header.stored = required_count("nnz", lines);
    if (const std::optional<Index> dimensions = take_count("ndims", lines))
        return read_dimensions(*dimensions, lines, header);
    header.rows = required_count("rows", lines);
    header.columns = required_count("columns", lines);
}

}  // namespace

std::optional<std::string_view> value_of(std::string_view keyword, std::string_view line) {
    line = trimmed(line);
    if (!line.starts_with('#') && !line.starts_with('%')) return std::nullopt;
    line = trimmed(line.substr(1));
    if (!line.starts_with(keyword) || !line.substr(keyword.size()).starts_with(':')) return std::nullopt;
    return trimmed(line.substr(keyword.size() + 1));
}

std::optional<Index> take_count(std::string_view keyword, Lines& lines) {
    const std::optional<std::string_view> value = take_keyword(keyword, lines);
    if (!value) return std::nullopt;
    const std::string what = fmt::format("value of '{}'", keyword);
    return as_count(lines.number_in(*value, what), what, lines);
}

Header read_header(Lines& lines) {
    std::optional<std::string_view> type = take_keyword("type", lines);
    if (!type) refuse_without("type", lines);
    constexpr std::string_view global = "global ";
    if (type->starts_with(global)) type->remove_prefix(global.size());
    Header header{layout_of(*type), *type, type->find("complex") != std::string_view::npos};
    if (header.is_numeric() && header.layout != Layout::scalar && header.layout != Layout::range)
        read_sizes(lines, header);
    return header;
}

}  // namespace saddlebench::formats::octave
