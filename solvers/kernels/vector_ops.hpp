#pragma once

// Threaded passes over vectors. An output may be one of the inputs.

#include <array>

#include <saddlebench/matrices/span.hpp>

namespace saddlebench {

double dot(ConstSpan x, ConstSpan y);
double norm(ConstSpan x);
/// The power of two that brings `size` into [1, 2), or 1 for zero, NaN and Inf. Scaling by it is exact.
double unit_scale(double size);
void set_zero(Span x);
/// The same pseudo-random numbers in (-1, 1) at every call with the same `draw`.
void fill_randomly(Span x, Index draw = 0);
void copy(ConstSpan x, Span out);
/// out = a·x
void scale(double a, ConstSpan x, Span out);
/// out = a·x + b·y. Returns ‖out‖².
double combine(double a, ConstSpan x, double b, ConstSpan y, Span out);
/// The end of a CG step in one pass: next = x + a·p, then p = z + b·p.
void advance_and_redirect(double a, double b, ConstSpan x, ConstSpan z, Span p, Span next);

/// Rounds x to single precision, both in place and into `rounded`.
void round_to_single(Span x, std::span<float> rounded);
/// out = x + a·y. Returns ‖out‖².
double add_multiple(ConstSpan x, double a, std::span<const float> y, Span out);
/// Rounds x into `rounded`, and returns the products of that with itself and with y.
std::array<double, 2> round_and_project(ConstSpan x, std::span<float> rounded, ConstSpan y);

}  // namespace saddlebench
