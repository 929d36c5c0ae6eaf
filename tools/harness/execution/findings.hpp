#pragma once

#include <saddlebench/solvers/analysis/claims/claims.hpp>

#include "tools/harness/experiments/cell.hpp"

namespace saddlebench::harness {

/// With the problem's numbers, and those that the record says the method came to. Without a spectrum, one is
/// computed if a formula needs it.
claims::Inquiry inquiry_into(const Cell& cell, const System& system, const Record& record,
                             const Spectrum* known = nullptr);

/// Adds the cell's quantities and claims to its record.
void add_findings(const Cell& cell, claims::Inquiry& inquiry, Record& record);

/// Whether any of them needs the eigenvalues with their errors.
bool speaks_of_eigenvalues(const Cell& cell);

}  // namespace saddlebench::harness
