#pragma once

// The unknowns that can be solved before or after all others, without any fill.

#include <optional>
#include <string>

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// All lists have rows of K.
struct Reduction {
    /// The Schur complement on the other unknowns, in the user's units. It keeps the size and the fields of
    /// K, with a row and a column of the identity for each unknown that is taken out.
    System core;
    /// Constraints that touch only as many unknowns of A fix those, as a support does. The rows of those
    /// unknowns then give the multipliers.
    std::vector<int> multipliers, supported;
    /// A constraint with a diagonal entry and one other, such as a bound, only adds to the diagonal of A.
    std::vector<int> bounds;
    std::vector<int> empty;

    /// Says what was taken out.
    [[nodiscard]] std::string account() const;
};

/// None where nothing can be taken out. `scaling` equilibrates K.
std::optional<Reduction> reduce(const System& system, const Scaling& scaling);

}  // namespace saddlebench
