#pragma once

// How nearly the terms of a row of K z must cancel for z to be a null vector. Both engines use these.

namespace saddlebench {

/// What is left of terms that were assembled in double precision and saved with 15 digits.
inline constexpr double assembly_rounding = 1e-14;

/// The same for a file of seven digits. Entries of a computed z below this share of the largest may be noise.
inline constexpr double file_rounding = 1e-6;

/// What may be left once those entries are dropped, in a row of up to a hundred terms.
inline constexpr double rough_cancellation = 100 * file_rounding;

}  // namespace saddlebench
