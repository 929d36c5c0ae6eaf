#include <saddlebench/solvers/analysis/claims/uncertain.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/problems/operations.hpp>

namespace saddlebench::claims {

Uncertain operator+(Uncertain x, Uncertain y) {
    return {x.value + y.value, x.error + y.error};
}

Uncertain operator-(Uncertain x, Uncertain y) {
    return {x.value - y.value, x.error + y.error};
}

Uncertain operator*(Uncertain x, Uncertain y) {
    return {x.value * y.value, std::abs(x.value) * y.error + (std::abs(y.value) + y.error) * x.error};
}

Uncertain operator/(Uncertain x, Uncertain y) {
    if (y.value == 0.0 && y.error == 0) throw SolverError("it divides by zero");
    const double least = std::abs(y.value) - y.error;
    if (least <= 0) return {y.value == 0.0 ? 0 : x.value / y.value, INFINITY};
    const dense::Complex quotient = formula::quotient_of(x.value, y.value);
    return {quotient, (x.error + std::abs(quotient) * y.error) / least};
}

Uncertain applied_to(Uncertain x, const std::function<dense::Complex(dense::Complex)>& f) {
    Uncertain made{f(x.value)};
    for (const double side : {-x.error, x.error})
        made.error = std::max(made.error, std::abs(f(x.value + side) - made.value));
    return made;
}

Uncertain power_of(Uncertain base, Uncertain exponent) {
    Uncertain made = applied_to(base, [&](dense::Complex x) { return formula::power_of(x, exponent.value); });
    made.error +=
        applied_to(exponent, [&](dense::Complex y) { return formula::power_of(base.value, y); }).error;
    return made;
}

Uncertain modulus_of(Uncertain x) {
    return {std::abs(x.value), x.error};
}

double slack_between(Uncertain x, Uncertain y) {
    constexpr double of_arithmetic = 1e-12;  // some thousand roundings
    return x.error + y.error + of_arithmetic * (std::abs(x.value) + std::abs(y.value));
}

bool are_too_rough_to_tie(Uncertain x, Uncertain y) {
    constexpr double roughest =
        1e-2;  // about what is left of an eigenvalue with a Jordan block of three rows
    const auto is_zero = [](Uncertain z) { return z.value == 0.0 && z.error == 0; };
    // Beside zero there is no size to go by but that of the eigenvalues of a preconditioned matrix.
    const double size = is_zero(x) || is_zero(y) ? 1 : std::max(std::abs(x.value), std::abs(y.value));
    return x.error + y.error > roughest * size;
}

bool is_real(Uncertain x) {
    return std::abs(x.value.imag()) <= slack_between(x, {});
}

Uncertain extreme_of(const Numbers& numbers, double sign) {
    if (numbers.empty()) throw SolverError("no eigenvalue is left to take the least or the largest of");
    if (!std::ranges::all_of(numbers, is_real))
        throw SolverError("min and max need real numbers; take abs or real of them first");
    const auto extreme_with = [&](double errors) {
        double most = -std::numeric_limits<double>::infinity();
        for (const Uncertain x : numbers)
            most = std::max(most, sign * x.value.real() + (errors != 0 ? errors * x.error : 0));
        return most;
    };
    const double value = extreme_with(0);
    return {sign * value, std::max(extreme_with(1) - value, value - extreme_with(-1))};
}

std::string words_for(Uncertain x) {
    // A digit within the error would differ from one machine to the next.
    const auto part = [&](double value) {
        return std::abs(value) > x.error || std::isinf(x.error) ? value : 0;
    };
    if (is_real(x)) return fmt::format("{:.6g}", part(x.value.real()));
    return fmt::format("{:.6g} {} {:.6g}i", part(x.value.real()), x.value.imag() < 0 ? '-' : '+',
                       std::abs(x.value.imag()));
}

}  // namespace saddlebench::claims
