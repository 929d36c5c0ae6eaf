#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <saddlebench/solvers/status.hpp>

#include "tools/harness/records/expectation.hpp"
#include "tools/harness/records/filter.hpp"
#include "tools/harness/records/record.hpp"

namespace saddlebench::report {

/// The value of a field: absent, a number or a text.
using Value = std::variant<std::monostate, double, std::string>;

inline bool absent(const Value& value) {
    return std::holds_alternative<std::monostate>(value);
}
std::optional<double> as_number(const Value& value);
/// A text as it is, a number in the shortest form that reads back, and nothing for an absent value.
std::string as_text(const Value& value);

/// What became of a cell. An `inaccurate` one converged by its estimate, and the known solution shows
/// otherwise. A `stale` one was computed from files that have changed since.
enum class Outcome {
    done,
    inaccurate,
    max_iterations,
    time_limit,
    breakdown,
    failed,
    skipped,
    stale,
    missing
};

/// How a cell compares with its published values.
using harness::Agreement;

/// One cell of an experiment, or one element of a list in its record, with its values by name.
struct Row {
    std::map<std::string, Value, std::less<>> fields;
    std::map<std::string, std::vector<Row>, std::less<>> lists;
    Outcome outcome = Outcome::done;
    Agreement agreement = Agreement::unchecked;
    bool kept = false;  ///< from an earlier run: the last one could not regenerate it
    std::vector<NoteCode> note_codes = {};
    double noise = 0;          ///< the share by which its times may be off, either way
    std::string problem = {};  ///< equal for the cells of one problem
    std::pair<std::string, std::size_t> averaged =
        {};  ///< the key that it is a mean over, and of how many cells
    std::vector<std::pair<std::string, harness::Region>> regions = {};  ///< of the claims that apply, by name

    const Value& operator[](std::string_view field) const;
    [[nodiscard]] std::optional<double> number(std::string_view field) const;
    [[nodiscard]] std::string text(std::string_view field) const;
    /// Whether the cell ran, to convergence or not.
    [[nodiscard]] bool ran() const { return outcome < Outcome::failed; }
    /// Whether its record warns that the error is large.
    [[nodiscard]] bool has_warning() const;
    /// Whether it may win or take a place: a cost counts only with a right answer.
    [[nodiscard]] bool can_be_ranked() const { return outcome == Outcome::done && !has_warning(); }
};

using Rows = std::vector<Row>;

/// Whether two rows are equal in a field, or for a time within the noise of each other.
bool tied(const Row& a, const Row& b, std::string_view field);

bool matches(const Row& row, const harness::Filter& filter);
Rows select(const Rows& rows, const harness::Filter& filter);

/// A row for each element of each row's `list`, with the fields of both. A cell that did not run stays.
Rows unfold(const Rows& rows, std::string_view list);

/// The rows that agree in some fields.
struct Group {
    std::vector<Value> key;
    Rows rows;
};

/// The groups in the order in which their first rows appear.
std::vector<Group> group_by(const Rows& rows, const std::vector<std::string>& fields);
/// The same, but those that share their first fields stand together.
std::vector<Group> nested_groups(const Rows& rows, const std::vector<std::string>& fields);

/// Those of `fields` that take more than one value in the rows that have them.
std::vector<std::string> varying(const Rows& rows, const std::vector<std::string>& fields);

/// Whether any row has the field.
bool any_has(const Rows& rows, std::string_view field);

}  // namespace saddlebench::report
