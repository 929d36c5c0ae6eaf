// What HYPRE_IJMatrixPrint and HYPRE_IJVectorPrint write: a file for each rank, NAME.00000 and so on. Its
// first line has the first and last row of that rank, and for a matrix its first and last column. The entries
// follow.

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/formats/lines.hpp>
#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::formats {
namespace {

/// The numbers on the next line of data, if it has only numbers, and at most four.
std::vector<double> numbers_on_next_line(Lines& lines) {
    std::vector<double> numbers;
    for (const bool has_line = lines.next_data(); has_line && !lines.at_end();) {
        const auto number = parse_number(lines.word());
        if (!number || numbers.size() == 4) return {};
        numbers.push_back(*number);
    }
    return numbers;
}

/// A rank without rows has its last one before its first.
bool are_ranges(const std::vector<double>& bounds) {
    const auto is_index = [](double x) { return x >= -1 && x <= max_count && x == std::floor(x); };
    return (bounds.size() == 2 || bounds.size() == 4) &&
           std::all_of(bounds.begin(), bounds.end(), is_index) && bounds[0] <= bounds[1] + 1 &&
           (bounds.size() == 2 || bounds[2] <= bounds[3] + 1);
}

}  // namespace

bool is_hypre(std::string_view text, Ranks ranks) {
    Lines lines(text, {});
    const std::vector<double> bounds = numbers_on_next_line(lines);
    if (!are_ranges(bounds)) return false;
    if (bounds[0] > bounds[1]) return ranks == Ranks::several && !lines.next_data();
    if (bounds.size() == 4) return numbers_on_next_line(lines).size() == 3;
    // Alone, a table of two lines would be a 2×2 matrix.
    const auto starts_with = [&](double row) {
        const std::vector<double> entry = numbers_on_next_line(lines);
        return entry.size() == 2 && entry[0] == row;
    };
    return starts_with(bounds[0]) && (ranks == Ranks::several || starts_with(bounds[0] + 1));
}

std::vector<std::filesystem::path> files_of_all_ranks(const std::filesystem::path& path) {
    const std::string ending = path.extension().string();
    if (ending.size() != 6 || ending.find_first_not_of("0123456789", 1) != std::string::npos) return {path};
    std::vector<std::filesystem::path> files;
    std::error_code ignored;
    for (std::filesystem::path next = path;
         exists(next.replace_extension(fmt::format("{:05}", files.size())), ignored);)
        files.push_back(next);
    return std::count(files.begin(), files.end(), path) == 1 ? files : std::vector{path};
}

Entries parse_hypre(const std::vector<Member>& ranks) {
    std::vector<Lines> parts;
    std::vector<std::vector<double>> bounds;
    double lines_in_all = 0;
    for (const Member& rank : ranks) {
        Lines& lines = parts.emplace_back(rank.bytes, rank.name);
        const std::vector<double> own = numbers_on_next_line(lines);
        if (!are_ranges(own) || (!bounds.empty() && own.size() != bounds[0].size()))
            refuse(lines.where(), "expected the first and last row of a rank, as hypre writes them");
        if (bounds.empty() && own[0] > 1)
            refuse(lines.where(), "the rows start at {}, so the file of rank 0 is missing", own[0]);
        if (!bounds.empty() && own[0] != bounds.back()[1] + 1) {
            refuse(lines.where(),
                   "the rows start at {}, but those of the rank before end at {}; is this file from another "
                   "run?",
                   own[0], bounds.back()[1]);
        }
        bounds.push_back(own);
        lines_in_all += static_cast<double>(std::count(rank.bytes.begin(), rank.bytes.end(), '\n'));
    }

    const bool is_matrix = bounds[0].size() == 4;
    const double first_column = is_matrix ? bounds[0][2] : 0;
    const double last_column = is_matrix ? bounds.back()[3] : 0;
    const double rows = bounds.back()[1] - bounds[0][0] + 1;
    check_sizes(ranks[0].name, rows, last_column - first_column + 1, lines_in_all);
    Entries entries{ranks[0].name, static_cast<Index>(rows),
                    static_cast<Index>(last_column - first_column + 1)};
    for (std::size_t rank = 0; rank < ranks.size(); ++rank) {
        Lines& lines = parts[rank];
        const auto index = [&](std::string_view what, double first, double last, std::string_view hint) {
            const double value = lines.number(what);
            if (value < first || value > last || value != std::floor(value))
                refuse(lines.where(), "the {} {} is not a whole number from {} to {}{}", what, value, first,
                       last, hint);
            return value;
        };
        double count = 0;
        for (; lines.next_data(); ++count) {
            const double row = index("row", bounds[rank][0], bounds[rank][1], "");
            const double column = is_matrix ? index("column", first_column, last_column,
                                                    "; is the file of a later rank missing?")
                                            : 0;
            entries.list.push_back({static_cast<int>(row - bounds[0][0]),
                                    static_cast<int>(column - first_column), lines.number("value")});
            lines.finish("one entry");
        }
        if (const double own_rows = bounds[rank][1] - bounds[rank][0] + 1; !is_matrix && count != own_rows)
            refuse(lines.where(), "the first line promises {} values, but {} follow", own_rows, count);
    }
    if (ranks.size() > 1) entries.note(fmt::format("read with hypre's files of all {} ranks", ranks.size()));
    return entries;
}

}  // namespace saddlebench::formats
