// Tables as spreadsheets, pandas and R write them: with separators, quotes, and perhaps a header.

#include <algorithm>
#include <array>
#include <initializer_list>

#include <saddlebench/matrices/formats/lines.hpp>
#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::formats {
namespace {

using Fields = std::vector<std::string_view>;

constexpr std::array separators{',', ';', ' '};

/// Without their quotes. A separator at the end of the line starts no field, and a space stands for any run
/// of blanks.
Fields fields_of(std::string_view line, char separator) {
    Fields fields;
    for (line = trimmed(line); !line.empty(); line = trimmed(line)) {
        const std::size_t closing = line.front() == '"' ? line.find('"', 1) : 0;
        const std::size_t from = closing == std::string_view::npos ? 0 : closing;
        const std::size_t end = std::min(
            separator == ' ' ? line.find_first_of(" \t", from) : line.find(separator, from), line.size());
        const std::string_view field = trimmed(line.substr(0, end));
        const bool quoted = field.size() >= 2 && field.front() == '"' && field.back() == '"';
        fields.push_back(quoted ? trimmed(field.substr(1, field.size() - 2)) : field);
        line.remove_prefix(std::min(end + 1, line.size()));
    }
    return fields;
}

bool are_numbers(const Fields& fields) {
    return std::all_of(fields.begin(), fields.end(),
                       [](std::string_view field) { return parse_number(field).has_value(); });
}

bool has_point(std::string_view field) {
    return field.find('.') != std::string_view::npos;
}

/// A first field without a name counts the lines.
std::size_t first_named(const Fields& header) {
    return !header.empty() && header.front().empty() ? 1 : 0;
}

/// Which fields of a line are the row, the column and the value; or which is the value of a vector. Empty for
/// a line that is no header.
std::vector<std::size_t> named_places(const Fields& header, const Lines& lines) {
    const auto place = [&](std::initializer_list<std::string_view> names) {
        const auto has_name = [&](std::string_view field) {
            return std::count(names.begin(), names.end(), lower_case(field)) > 0;
        };
        return static_cast<std::size_t>(std::find_if(header.begin(), header.end(), has_name) -
                                        header.begin());
    };
    const std::size_t unnamed = first_named(header);
    const std::size_t value =
        place({"value", "values", "val", "vals", "v", "x", "data", "entry", "a", "aij", "f", "b", "rhs"});
    const bool may_be_name = unnamed == 1 && !(has_point(header.back()) && parse_number(header.back()));
    if (header.size() == unnamed + 1 && (value == unnamed || may_be_name)) return {unnamed};
    std::vector<std::size_t> places{
        place({"row", "rows", "r", "i", "row_index"}),
        place({"col", "cols", "column", "columns", "c", "j", "col_index", "column_index"}), value};
    if (*std::max_element(places.begin(), places.end()) == header.size()) return {};
    // One of them might be an imaginary part, or hide a decimal comma.
    if (header.size() > unnamed + 3)
        refuse(lines.where(),
               "the header has more columns than a row, a column and a value; remove the others");
    return places;
}

/// The fields of coordinates, under the header x, y and perhaps z. Empty for any other line.
std::vector<std::size_t> places_of_axes(const Fields& header) {
    std::string names;
    std::vector<std::size_t> places;
    for (std::size_t k = first_named(header); k < header.size(); ++k) {
        names += lower_case(header[k]) + ',';
        places.push_back(k);
    }
    return names == "x,y," || names == "x,y,z," ? places : std::vector<std::size_t>();
}

/// numpy.savetxt writes its header as a comment. Empty unless the last one before the data names a row, a
/// column and a value in an unusual order.
std::vector<std::size_t> places_in_comment(Lines lines) {
    std::string_view comment;
    while (lines.next()) {
        const std::string_view line = trimmed(lines.line());
        if (line.find_first_not_of("#%") == 0) break;
        if (!line.empty()) comment = line.substr(1);
    }
    for (const char separator : separators) {
        const Fields fields = fields_of(comment, separator);
        if (fields.size() != 3) continue;
        if (auto places = named_places(fields, lines); !std::is_sorted(places.begin(), places.end()))
            return places;
    }
    return {};
}

/// Whether a first line is one of values. Two numbers with a comma between them may be one with a decimal
/// comma, unless each has a point.
bool starts_table(const Fields& fields, char separator) {
    if (separator == ' ' || fields.size() < 2 || !are_numbers({fields[0], fields[1]})) return false;
    return fields.size() > 2 || (has_point(fields[0]) && has_point(fields[1]));
}

/// `places` is empty for all fields. Otherwise the first line is a header, unless `header_width` is given.
std::string with_spaces(std::string_view text, const std::string& origin, char separator,
                        const std::vector<std::size_t>& places, std::size_t header_width = 0) {
    std::string spaced;
    for (Lines lines(text, origin); lines.next(); spaced += '\n') {
        if (lines.at_end()) continue;
        const Fields fields = fields_of(lines.line().substr(0, lines.line().find_first_of("#%")), separator);
        if (!places.empty() && header_width == 0) {
            header_width = fields.size();
            continue;
        }
        // A spreadsheet writes an empty row as its separators.
        if (std::all_of(fields.begin(), fields.end(), [](std::string_view field) { return field.empty(); }))
            continue;
        if (!places.empty() && fields.size() != header_width)
            refuse(lines.where(), "this line has {} fields, but the header has {}", fields.size(),
                   header_width);
        for (std::size_t k = 0; k < (places.empty() ? fields.size() : places.size()); ++k) {
            const std::string_view field = fields[places.empty() ? k : places[k]];
            if (field.empty()) refuse(lines.where(), "a field is empty");
            [[maybe_unused]] const double checked = lines.number_in(field, "value");
            spaced.append(field) += ' ';
        }
    }
    return spaced;
}

}  // namespace

std::optional<SpacedTable> from_csv(std::string_view text, const std::string& origin) {
    Lines lines(text, origin);
    if (!lines.next_data()) return std::nullopt;
    const std::string_view first = lines.line().substr(0, lines.line().find_first_of("#%"));
    const std::vector<std::size_t> commented = places_in_comment(Lines(text, origin));
    for (const char separator : separators) {
        const Fields fields = fields_of(first, separator);
        if (!commented.empty() && fields.size() == 3 && are_numbers(fields))
            return SpacedTable{with_spaces(text, origin, separator, commented, 3)};
        if (const std::vector<std::size_t> axes = places_of_axes(fields); !axes.empty())
            return SpacedTable{with_spaces(text, origin, separator, axes), SpacedTable::Header::axes};
        const std::vector<std::size_t> places = named_places(fields, lines);
        const bool is_table =
            starts_table(fields, separator) || (first.starts_with('"') && are_numbers(fields));
        if (is_table || !places.empty())
            return SpacedTable{
                with_spaces(text, origin, separator, places),
                places.size() == 3 ? SpacedTable::Header::triplets : SpacedTable::Header::other};
    }
    return std::nullopt;
}

}  // namespace saddlebench::formats
