#pragma once

// The keys `quantities` and `claims`.

#include <saddlebench/solvers/formula/language/syntax.hpp>

#include "tools/harness/experiments/cell.hpp"
#include "tools/harness/records/run.hpp"

namespace saddlebench::harness {

/// Gives each cell those for which it has all the names, and the description the names of the quantities.
/// `kind: theory` has the claims of Wu and Salkuyeh unless it states others.
void read_claims(const Node& root, std::vector<Cell>& cells, Description& description);

/// What the cell's quantities and claims stand beside.
formula::ClaimSetting claim_setting_of(const Cell& cell);

/// All that they say, for a fingerprint. Empty if the cell has none.
std::string claims_text(const Cell& cell);

}  // namespace saddlebench::harness
