#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "tools/harness/records/fields.hpp"
#include "tools/report/data/row.hpp"
#include "tools/report/style.hpp"

namespace saddlebench::report {

/// Before a parameter's name, this gives the value that it came to, where its key may say `tune`.
inline constexpr std::string_view parameters_prefix = "parameters.";

using harness::published_prefix;

/// Whether a layout's names of fields are checked. Those of a stored layout are trusted: they were checked
/// when it ran, perhaps against a plugin that is not loaded now.
enum class Spelling { checked, trusted };

/// Fails at `place`, with the nearest known name, unless a report can show `field`.
void require_field(std::string_view field, const harness::Node& place);

/// At most `digits` significant digits, with a short exponent where one is needed: 0.0123, 1230, 8.4e-8.
std::string significant(double value, int digits);

/// A value with the precision and the unit that suit its field.
std::string format_value(std::string_view field, const Value& value);

/// How a layout wants the numbers of a field written.
struct NumberFormat {
    enum class Kind { fixed, exponent, power_of_ten, significant };
    Kind kind = Kind::fixed;
    int digits = 0;  ///< after the point, or in all for `significant`

    [[nodiscard]] std::string operator()(double value) const;
};

/// ".2f", ".1e", ".1p", ".3g" or "d", with or without a % before it.
NumberFormat parse_number_format(const harness::Node& node);

/// The outcome in a word or two.
std::string_view describe(Outcome outcome);

/// "1 cell", "2 cells".
std::string counted(std::size_t count, std::string_view noun);

/// The parts that are not empty, with `separator` between them.
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// What fields and their values are called in tables and figures.
struct Names {
    std::map<std::string, std::string, std::less<>> own;  ///< the layout's `names:`, which come first
    std::map<std::string, NumberFormat, std::less<>> formats = {};  ///< by the field
    std::map<std::string, Style> styles =
        {};  ///< of the preconditioners, for all tables and figures of one experiment

    [[nodiscard]] std::string field(std::string_view field) const;
    [[nodiscard]] Style style(const std::string& preconditioner) const;
    /// "16", "RSS"
    [[nodiscard]] std::string value(std::string_view field, const Value& value) const;
    /// "s = 16", "RSS": the value, with its field where it would not be understood alone.
    [[nodiscard]] std::string phrase(std::string_view field, const Value& value) const;
    /// "s = 16, RSS"
    [[nodiscard]] std::string phrase(const std::vector<std::string>& fields, const Row& row) const;
};

}  // namespace saddlebench::report
