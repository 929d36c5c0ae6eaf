#pragma once

#include <algorithm>
#include <array>

namespace saddlebench {

/// A value for each of the two fields: the unknowns of A, and those of the constraints.
template <class T>
using PerField = std::array<T, 2>;

/// The 2-norms of a vector's fields, without its part in the known null space of K.
struct FieldNorms {
    PerField<double> given{};   ///< in the user's units
    PerField<double> scaled{};  ///< in the equilibrated units, in which the two fields can be compared
};

inline FieldNorms operator*(double factor, const FieldNorms& x) {
    return {{factor * x.given[0], factor * x.given[1]}, {factor * x.scaled[0], factor * x.scaled[1]}};
}

/// The larger of each norm.
inline FieldNorms envelope(const FieldNorms& x, const FieldNorms& y) {
    return {{std::max(x.given[0], y.given[0]), std::max(x.given[1], y.given[1])},
            {std::max(x.scaled[0], y.scaled[0]), std::max(x.scaled[1], y.scaled[1])}};
}

/// Beside the other field, a field below this is rounding error in K and f, and counts as zero.
inline constexpr double rounding_of_a_field = 1e-12;

/// The fields of x that, even with `margin` added, are at most `level` times the other.
inline PerField<bool> zero_fields(const FieldNorms& x, double level, const FieldNorms& margin = {}) {
    return {x.scaled[0] + margin.scaled[0] <= level * x.scaled[1],
            x.scaled[1] + margin.scaled[1] <= level * x.scaled[0]};
}

/// ‖error‖/‖x‖ in each field. One that is `zero` is measured against the other instead.
inline PerField<double> relative_errors(const FieldNorms& error, const FieldNorms& x, PerField<bool> zero) {
    constexpr double most = 1e300;  // finite, so that a record can hold it
    PerField<double> relative{};
    for (const int k : {0, 1}) {
        if (error.given[k] == 0) continue;
        const double ratio = zero[k] ? error.scaled[k] / x.scaled[1 - k] : error.given[k] / x.given[k];
        relative[k] = ratio < most ? ratio : most;  // also for NaN
    }
    return relative;
}

template <class T>
T larger(PerField<T> values) {
    return std::max(values[0], values[1]);
}

}  // namespace saddlebench
