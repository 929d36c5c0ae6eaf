#pragma once

// Arithmetic that carries each number's error along, to first order. Numbers that are written out are exact.

#include <functional>
#include <string>
#include <vector>

#include <saddlebench/solvers/structure/dense.hpp>

namespace saddlebench::claims {

using dense::Uncertain;
/// One number, or one for each eigenvalue.
using Numbers = std::vector<Uncertain>;

Uncertain operator+(Uncertain x, Uncertain y);
Uncertain operator-(Uncertain x, Uncertain y);
Uncertain operator*(Uncertain x, Uncertain y);
/// Throws SolverError for a divisor that is exactly zero.
Uncertain operator/(Uncertain x, Uncertain y);
Uncertain power_of(Uncertain base, Uncertain exponent);
Uncertain modulus_of(Uncertain x);
/// For a smooth f.
Uncertain applied_to(Uncertain x, const std::function<dense::Complex(dense::Complex)>& f);

/// What the arithmetic itself may have rounded away, beside the errors of the two.
double slack_between(Uncertain x, Uncertain y);
/// Whether their agreement within the slack is no sign that they are equal.
bool are_too_rough_to_tie(Uncertain x, Uncertain y);
bool is_real(Uncertain x);

/// The least for a sign of -1, and the largest for 1. Throws SolverError unless there are some, and all are
/// real.
Uncertain extreme_of(const Numbers& numbers, double sign);

/// "0.52", "1 + 0.3i"
std::string words_for(Uncertain x);

}  // namespace saddlebench::claims
