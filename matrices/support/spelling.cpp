#include <saddlebench/matrices/support/spelling.hpp>

#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <functional>
#include <utility>

namespace saddlebench {
namespace {

/// Levenshtein's distance, with a substitution costing a little more than a missing letter: "rs" is nearer to
/// "rss" than to "ss".
int edit_distance(std::string_view a, std::string_view b, const auto& is_same) {
    constexpr int gap = 2;
    constexpr int substitution = 3;
    std::vector<int> row(b.size() + 1);
    for (std::size_t j = 1; j <= b.size(); ++j) row[j] = row[j - 1] + gap;
    for (const char letter : a) {
        int diagonal = row[0];
        row[0] += gap;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const int replaced = diagonal + (is_same(letter, b[j - 1]) ? 0 : substitution);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + gap, row[j - 1] + gap});
        }
    }
    return row.back();
}

bool is_same_in_any_case(unsigned char one, unsigned char other) {
    return std::tolower(one) == std::tolower(other);
}

/// As "maxit" does "max-iterations".
bool abbreviates(std::string_view name, std::string_view whole) {
    const auto letters = [](std::string_view text) {
        std::string kept(text);
        std::erase_if(kept, [](char letter) { return letter == '-' || letter == '_'; });
        return kept;
    };
    return letters(whole).starts_with(letters(name));
}

}  // namespace

bool is_misspelling(std::string_view name, const std::vector<std::string>& known) {
    // In the units of `edit_distance`: one wrong letter in three, and two at the most.
    const std::size_t dashes = std::min(name.find_first_not_of('-'), name.size());
    const auto slips = static_cast<int>(std::min<std::size_t>(name.size() - dashes, 6));
    return std::any_of(known.begin(), known.end(), [&](const std::string& candidate) {
        return edit_distance(name, candidate, is_same_in_any_case) <= slips;
    });
}

std::string unknown_name(std::string_view what, std::string_view name,
                         const std::vector<std::string>& known) {
    const std::string_view shown = name.substr(0, 80);
    if (known.empty()) return fmt::format("unknown {} '{}'; there are none", what, shown);
    const auto distance_to = [&](const std::string& candidate) {
        return std::pair(edit_distance(shown, candidate, is_same_in_any_case),
                         edit_distance(shown, candidate, std::equal_to()));
    };
    const std::string& nearest = *std::ranges::min_element(known, {}, distance_to);
    const auto abbreviated = std::ranges::find_if(
        known, [&](const std::string& candidate) { return abbreviates(shown, candidate); });
    const std::string meant = is_misspelling(shown, {nearest}) ? nearest
                              : abbreviated != known.end()     ? *abbreviated
                                                               : "";
    return fmt::format("unknown {} '{}'{} Known: {}", what, shown,
                       meant.empty() ? "." : "; did you mean '" + meant + "'?", fmt::join(known, ", "));
}

}  // namespace saddlebench
