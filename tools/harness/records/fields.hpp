#pragma once

// The one table of fields. JSON, the columns of CSV files, filters and reports all read it.

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "tools/harness/records/record.hpp"

namespace saddlebench::harness {

/// How a report writes a field's values.
enum class Format {
    exact,       ///< as it was given
    word,        ///< the same, and understood without the field's name
    digits3,     ///< to three significant digits
    digits5,     ///< to five
    rate,        ///< to six decimals, since it is close to 1
    scientific,  ///< 8.4e-8
};

/// Where a report gets a field's value from.
enum class Role {
    problem_key,  ///< the cell's keys; it says which problem is solved
    method_key,   ///< the cell's keys; it says how
    any_record,   ///< the member of any record
    any_result,   ///< the member of a record that has a result
    solve,        ///< the member of a solve that has a result
    work,         ///< the same, unless it is zero
    derived,      ///< the report works it out
    stored,       ///< nowhere: it is only in the JSON
};

template <class... Types>
using MemberOfRecord = std::variant<std::monostate, Types Record::*...>;

/// Where a record keeps a field; monostate for a field that is not in its JSON.
using Member =
    MemberOfRecord<Kind, Outcome, bool, int, std::int64_t, double, std::string, Keys, std::optional<double>,
                   std::optional<std::int64_t>, std::vector<double>, std::vector<std::string>,
                   std::vector<NoteCode>, std::vector<std::complex<double>>, std::vector<TuningTrial>,
                   std::vector<Claim>>;

struct Field {
    std::string_view name;
    Member member;
    Role role = Role::stored;
    std::string_view heading = {};
    Format format = Format::exact;
    std::optional<Kind> expected_of = {};  ///< the kind whose published values and baselines may give it

    [[nodiscard]] bool is_key() const { return role == Role::problem_key || role == Role::method_key; }
    [[nodiscard]] bool is_in_json() const { return !std::holds_alternative<std::monostate>(member); }
};

/// In the order of a record's JSON, and of a sweep's keys. The options of generators and methods are not
/// here: the registry has them.
const std::vector<Field>& fields();
/// Null for a name that is not in the table.
const Field* find_field(std::string_view name);

/// Before a field's name, this gives its published value.
inline const std::string published_prefix = "published_";

}  // namespace saddlebench::harness
