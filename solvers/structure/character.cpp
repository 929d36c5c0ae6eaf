#include <saddlebench/solvers/structure/character.hpp>

#include <Eigen/SparseCholesky>
#include <cmath>
#include <numeric>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/structure/properties.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

bool has_neighbours(const RowsView& A, Index i) {
    return A.start[i + 1] - A.start[i] > 1;
}

/// Some 2000 unknowns that lie together, with the matrix that they have when A is scaled to a unit diagonal.
SparseMatrix scaled_patch(const SparseMatrix& A) {
    constexpr Index size = 2000;
    RowAccumulator patch(A.rows());
    const auto reach = [&](int j, double) {
        if (std::ssize(patch.entries()) < size) patch.add(j, 0);
    };
    for (Index k = 0, next = 0; k < A.rows() && next < size; ++k) {
        reach(static_cast<int>((k + A.rows() / 2) % A.rows()), 0);
        for (; next < std::ssize(patch.entries()); ++next)
            for_each_entry(A, patch.entries()[next].column, reach);
    }
    const auto members = patch.entries();
    for (auto& member : members) member.value = 1 / std::sqrt(A.coeff(member.column, member.column));
    return build_rows(std::ssize(members), std::ssize(members), [&](Index k, RowAccumulator& row) {
        for_each_entry(A, members[k].column, [&](int j, double value) {
            if (const auto* other = patch.find(j))
                row.add(static_cast<int>(other - members.data()), members[k].value * value * other->value);
        });
    });
}

/// Whether a few steps of CG on a patch gain as much as a condition number of 15 promises.
bool is_well_conditioned(const SparseMatrix& S) {
    Vector r(S.rows());
    fill_randomly(view(r));
    Vector p = r;
    const double first = r.squaredNorm();
    double squares = first;
    for (int step = 0; step < 12 && squares > 1e-5 * first; ++step) {
        const Vector q = S * p;
        if (!(p.dot(q) > 0)) return false;
        r -= squares / p.dot(q) * q;
        p = r + r.squaredNorm() / std::exchange(squares, r.squaredNorm()) * p;
    }
    return squares <= 1e-5 * first;
}

/// Whether a patch has no eigenvalue below about the root of the rounding unit.
bool is_definite(const SparseMatrix& S) {
    Eigen::SimplicialLLT<Eigen::SparseMatrix<double>> factors;
    factors.setShift(-1e-8).compute(S);
    return factors.info() == Eigen::Success;
}

}  // namespace

Character find_character(const SparseMatrix& A) {
    std::vector<double> sums;
    Tally balanced;
    Tally negative;
    for_each_sample(A.rows(), [&](Index i) {
        if (!has_neighbours(A, i)) return;
        const double diagonal = A.coeff(i, i);
        const double sum = diagonal > 0 ? A.row(i).sum() / diagonal : 1;
        sums.push_back(sum);
        balanced.add(std::abs(sum) < 0.3);
        negative.add(sum < -0.05);
    });
    const std::vector<double> peclet = cell_peclet_numbers(A);
    Character found{.peclet = std::accumulate(peclet.begin(), peclet.end(), 0.0) /
                              std::max(static_cast<double>(peclet.size()), 1.0)};
    // A mass matrix with entries of both signs has small sums too, but by chance, and so of either sign.
    if (balanced.share() > 0.5 && (negative.share() < 0.15 || found.peclet > 0.05)) {
        found.kind = Character::Kind::diffusion;
        // Rows near a wall have larger sums, and those of a quadratic element's vertices smaller ones.
        found.reaction = std::max(quantile(std::move(sums), 0.3), 0.0);
    } else if (has_positive_diagonal(A)) {
        const SparseMatrix patch = scaled_patch(A);
        found.kind = is_well_conditioned(patch) ? Character::Kind::mass
                     : is_definite(patch)       ? Character::Kind::definite
                                                : Character::Kind::other;
    }
    return found;
}

std::vector<double> cell_peclet_numbers(const SparseMatrix& A) {
    return sampled_values(A.rows(), [&](Index i) -> std::optional<double> {
        const double diagonal = A.coeff(i, i);
        if (!has_neighbours(A, i) || diagonal == 0) return std::nullopt;
        double skew = 0;
        for_each_entry(A, i, [&](int j, double value) {
            if (has_neighbours(A, j)) skew += std::abs(value - A.coeff(j, i)) / 2;
        });
        return skew / std::abs(diagonal);
    });
}

bool is_gradient(const SparseMatrix& Bt) {
    Tally vanishing;
    for_each_sample(Bt.rows(), [&](Index i) {
        if (has_neighbours(Bt, i))
            vanishing.add(std::abs(Bt.row(i).sum()) < 0.1 * Bt.row(i).cwiseAbs().sum());
    });
    return vanishing.share() > 0.7;
}

}  // namespace saddlebench
