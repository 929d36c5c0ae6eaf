#pragma once

#include <string_view>

#include "tools/harness/records/run.hpp"

namespace saddlebench::harness {

std::string_view name(Agreement agreement);

/// Whether this says how a claim of a theory cell has come out, as "holds" does.
bool is_claim_state(std::string_view text);

/// What a record is compared by, under the names of the CSV columns.
Keys measured(const Record& record);

/// A known difference may move by `known_tolerance` before it counts as changed.
Verdict judge(const Record& record, const Expected& expected, Tolerance tolerance, Tolerance known_tolerance);

/// Sets the verdicts of every row.
void judge(Run& run);

/// The rows that differ only in the key that the run averages over, in the order of their first.
std::vector<std::vector<std::size_t>> cells_of_each_mean(const Run& run);

/// Whether a published value of this name depends on the machine or on rounding, and so is never compared.
bool is_only_shown(std::string_view column);

}  // namespace saddlebench::harness
