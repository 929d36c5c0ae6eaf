#include <saddlebench/solvers/formula/steps/eigenvalues.hpp>

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/steps/entrywise.hpp>

#define lapack_complex_float std::complex<float>
#define lapack_complex_double std::complex<double>
#include <lapack.h>

namespace saddlebench::formula {
namespace {

/// The basis then takes as much memory as a long run of GMRES. At the edge of a dense spectrum, k steps leave
/// an error of about 1/k² of its width.
constexpr int most_arnoldi_steps = 200;
constexpr int steps_between_looks = 10;
/// The relative change between two looks at which a Ritz value has settled.
constexpr double settled_change = 1e-6;

/// `columns` are those of the Hessenberg matrix.
ComplexNumbers hessenberg_eigenvalues(const std::vector<std::vector<double>>& columns) {
    const auto size = static_cast<lapack_int>(columns.size());
    std::vector<double> H(columns.size() * columns.size());
    for (Index j = 0; j < size; ++j)
        std::copy_n(columns[j].begin(), std::min<Index>(j + 2, size), H.begin() + j * size);
    std::vector<double> real(size), imaginary(size), work(size);
    const lapack_int one = 1;
    lapack_int info = 0;
    double unused = 0;
    LAPACK_dhseqr("E", "N", &size, &one, &size, H.data(), &size, real.data(), imaginary.data(), &unused, &one,
                  work.data(), &size, &info);
    if (info != 0) throw SolverError("LAPACK could not find the Ritz values of Arnoldi's method");
    ComplexNumbers values;
    for (Index k = 0; k < size; ++k) values.emplace_back(real[k], imaginary[k]);
    return values;
}

}  // namespace

double largest_change(const std::vector<double>& now, const std::vector<double>& before) {
    double largest = before.empty() ? INFINITY : 0;
    for (std::size_t k = 0; k < before.size(); ++k) {
        if (now[k] != before[k]) largest = std::max(largest, std::abs((now[k] - before[k]) / now[k]));
    }
    return largest;
}

double real_part_at(End end, const ComplexNumbers& values) {
    double level = 0;
    for (const auto value : values) level = std::max(level, zero_eigenvalue * std::abs(value));
    std::vector<double> parts;
    for (const auto value : values) {
        if (end != End::least_nonzero || std::abs(value) > level)
            parts.push_back(std::abs(value.real()) > level ? value.real() : 0);
    }
    return parts.empty() ? 0 : end == End::largest ? std::ranges::max(parts) : std::ranges::min(parts);
}

RitzValues arnoldi(Engine& engine, const Map& matrix, Extent size, const Watched& watched) {
    std::vector<std::vector<double>> basis;
    std::vector<std::vector<double>> columns;
    std::vector<double> w = random_vector(size);
    double length = std::sqrt(dot(engine, w, w));
    RitzValues found{{}, INFINITY};
    std::vector<double> before;
    for (int step = 1; !found.has_settled && step <= most_arnoldi_steps; ++step) {
        engine.combine(1 / length, w, 0, w, w);
        basis.push_back(w);
        matrix(basis.back(), w);
        const double product_length = std::sqrt(dot(engine, w, w));
        if (!std::isfinite(product_length))
            throw SolverError("eigenvalues are asked of a matrix that is not finite");
        std::vector<double>& h = columns.emplace_back(basis.size() + 1);
        length = product_length;
        // A second pass only where the first has cancelled digits, as in Daniel, Gragg, Kaufman and Stewart
        // (1976).
        for (int pass = 0; pass < 2 && (pass == 0 || length < product_length / std::numbers::sqrt2); ++pass) {
            for (std::size_t k = 0; k < basis.size(); ++k) {
                const double along = dot(engine, basis[k], w);
                engine.combine(1, w, -along, basis[k], w);
                h[k] += along;
            }
            length = h.back() = std::sqrt(dot(engine, w, w));
        }
        const bool is_invariant = length <= no_new_direction * product_length || step == size.global;
        if (!is_invariant && step % steps_between_looks != 0) continue;
        found.values = hessenberg_eigenvalues(columns);
        const std::vector<double> now = watched(found.values);
        found.last_change = is_invariant ? 0 : largest_change(now, before);
        found.has_settled = found.last_change <= settled_change;
        found.steps = step;
        before = now;
    }
    return found;
}

}  // namespace saddlebench::formula
