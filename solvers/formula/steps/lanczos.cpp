#include <saddlebench/solvers/formula/steps/lanczos.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/steps/entrywise.hpp>

#define lapack_complex_float std::complex<float>
#define lapack_complex_double std::complex<double>
#include <lapack.h>

namespace saddlebench::formula {
namespace {

/// The steps after which the Ritz values are looked at. Each look is compared with that at half as many.
constexpr std::array<int, 15> looks{10, 14, 20, 28, 40, 56, 80, 112, 160, 224, 320, 448, 640, 896, 1280};

/// The change at which an isolated eigenvalue has settled, since its error falls geometrically.
constexpr double isolated_change = 1e-8;
/// At the edge of a dense spectrum the error falls like 1/k², and so is a third of the change. After this
/// many steps, the digits that are asked for there are enough.
constexpr int many_steps = 320;

/// An eigenvector has a weight of about 1/N in a random vector, divided at worst by the condition of G.
constexpr double least_weight = 1e-14;
/// What an exact solve with a condition number of 1e8 leaves of a symmetry.
constexpr double symmetric_to = 1e-8;

/// The eigenvalues of a symmetric tridiagonal T whose eigenvectors have a first entry. They come from the
/// bidiagonal Cholesky factor of T + σI, for which LAPACK can carry one row of the vectors along.
ComplexNumbers weighty_eigenvalues(std::vector<double> diagonal, std::vector<double> beside) {
    const auto size = static_cast<lapack_int>(diagonal.size());
    double shift = 0;
    for (lapack_int k = 0; k < size; ++k) shift = std::max(shift, std::abs(diagonal[k]) + 2 * beside[k]);
    if (shift == 0) return {0};
    shift *= 2;
    for (lapack_int k = 0; k < size; ++k) {
        diagonal[k] = std::sqrt(diagonal[k] + shift - (k > 0 ? beside[k - 1] * beside[k - 1] : 0));
        beside[k] /= diagonal[k];
    }
    std::vector<double> first_row(size), work(4 * diagonal.size());
    first_row.front() = 1;
    const lapack_int none = 0;
    const lapack_int one = 1;
    lapack_int info = 0;
    double unused = 0;
    LAPACK_dbdsqr("L", &size, &none, &one, &none, diagonal.data(), beside.data(), &unused, &one,
                  first_row.data(), &one, &unused, &one, work.data(), &info);
    if (info != 0) throw SolverError("LAPACK could not find the Ritz values of Lanczos's method");
    ComplexNumbers values;
    for (lapack_int k = 0; k < size; ++k) {
        if (first_row[k] * first_row[k] > least_weight)
            values.emplace_back(diagonal[k] * diagonal[k] - shift);
    }
    return values;
}

}  // namespace

bool looks_symmetric(Engine& engine, const Map& matrix, Extent size) {
    const std::vector<double> u = random_vector(size);
    const std::vector<double> v = random_vector({size.global, size.local, size.first + size.global});
    std::vector<double> of_u(u.size()), of_v(v.size());
    matrix(u, of_u);
    matrix(v, of_v);
    return std::abs(dot(engine, u, of_v) - dot(engine, v, of_u)) <=
           symmetric_to * std::sqrt(dot(engine, of_u, of_u) + dot(engine, of_v, of_v));
}

std::optional<RitzValues> lanczos(Engine& engine, const Map& G, const Map& H, Extent size,
                                  const Watched& watched, double edge_change) {
    std::vector<double> v = random_vector(size);
    std::vector<double> v_old(v.size()), z(v.size()), w(v.size());
    G(v, z);
    const double sign = dot(engine, v, z) < 0 ? -1 : 1;  // G·H = (-G)·(-H)
    double beta = std::sqrt(sign * dot(engine, v, z));
    if (!std::isnormal(beta)) return std::nullopt;

    std::vector<double> alphas, betas;
    std::vector<std::vector<double>> seen;
    RitzValues found{{}, INFINITY};
    for (double largest = 0; !found.has_settled && seen.size() < looks.size();) {
        engine.combine(1 / beta, v, 0, v, v);
        engine.combine(1 / beta, z, 0, z, z);
        H(z, w);
        const double alpha = sign * dot(engine, z, w);
        engine.combine(1, w, -beta, v_old, v_old);
        engine.combine(1, v_old, -alpha, v, v_old);  // the next v = H·G·v - αv - βv_old
        std::swap(v, v_old);
        G(v, z);
        const double square = sign * dot(engine, v, z);
        if (!std::isfinite(square + alpha))
            throw SolverError("eigenvalues are asked of a matrix that is not finite");
        beta = std::sqrt(std::abs(square));
        largest = std::max({largest, std::abs(alpha), beta});
        const bool is_invariant = beta <= no_new_direction * largest;
        if (square < 0 && !is_invariant) return std::nullopt;
        alphas.push_back(alpha);
        betas.push_back(beta);

        found.steps = static_cast<int>(alphas.size());
        if (!is_invariant && found.steps < looks[seen.size()]) continue;
        found.values = weighty_eigenvalues(alphas, betas);
        seen.push_back(watched(found.values));
        if (seen.size() > 2) found.last_change = largest_change(seen.back(), seen[seen.size() - 3]);
        if (is_invariant) found.last_change = 0;
        found.has_settled = found.last_change <= (found.steps < many_steps ? isolated_change : edge_change);
    }
    return found;
}

}  // namespace saddlebench::formula
