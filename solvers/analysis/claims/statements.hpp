#pragma once

// Whether the statements in a claim hold.

#include <saddlebench/solvers/analysis/claims/terms.hpp>

namespace saddlebench::claims {

/// Of a statement, as the comparison or the property that decides it.
struct Truth {
    enum class State { fails, has_no_value, undecided, holds };

    State state = State::holds;
    double margin = INFINITY;  ///< infinite for an equation that holds
    const formula::Syntax* decided_by = nullptr;
    std::optional<std::pair<Uncertain, Uncertain>> sides = {};
    std::string words = {};  ///< in place of the sides
};

/// One, or one for each eigenvalue.
using Truths = std::vector<Truth>;

Truths truths_of(const formula::Syntax& statement, Terms& terms, bool is_denied = false);

/// That of all of them together.
Truth weakest(const Truths& truths);

/// The numbers whose truth holds.
Numbers chosen(const Numbers& numbers, const Truths& truths);

/// "least > 0 has 0.21 against 0"
std::string words_for(const Truth& truth, const formula::Formula& claim);

}  // namespace saddlebench::claims
