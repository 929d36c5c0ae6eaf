#pragma once

// Threaded passes over vectors. An output may be one of the inputs.

#include <saddlebench/matrices/span.hpp>

namespace saddlebench {

double dot(ConstSpan x, ConstSpan y);
double norm(ConstSpan x);
/// The power of two that brings `size` into [1, 2), or 1 for zero, NaN and Inf. Scaling by it is exact.
double unit_scale(double size);
void set_zero(Span x);
/// The same pseudo-random numbers in (-1, 1) at every call.
void fill_randomly(Span x);
void copy(ConstSpan x, Span out);
/// out = a·x
void scale(double a, ConstSpan x, Span out);
/// out = a·x + b·y. Returns ‖out‖².
double combine(double a, ConstSpan x, double b, ConstSpan y, Span out);
/// The end of a CG step in one pass: next = x + a·p, then p = z + b·p.
void advance_and_redirect(double a, double b, ConstSpan x, ConstSpan z, Span p, Span next);

/// out = a·x, in the other precision.
void convert(double a, ConstSpan x, std::span<float> out);
void convert(double a, std::span<const float> x, Span out);
/// out = a·d∘x
void scale_entries(float a, std::span<const float> d, std::span<const float> x, std::span<float> out);

}  // namespace saddlebench
