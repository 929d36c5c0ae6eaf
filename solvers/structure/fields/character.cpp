#include <saddlebench/solvers/structure/fields/character.hpp>

#include <cmath>
#include <numeric>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/structure/fields/patch.hpp>
#include <saddlebench/solvers/structure/properties.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

/// A diffusion's rows sum to less than this share of their diagonal only through convection, or in the few
/// rows that the second number allows, as at an obtuse element beside a wall.
constexpr double clearly_negative = -0.05;
constexpr double few_negative_rows = 0.15;

/// The mean cell Péclet number from which convection makes such sums.
constexpr double noticeable_peclet = 0.05;

/// Rows near a wall have larger sums, and those of a quadratic element's vertices smaller ones. This quantile
/// lies between them.
constexpr double usual_inner_row = 0.3;

/// A gradient's row sums to less than this share of its absolute sum, even in units that vary with the mesh.
constexpr double vanishing_sum = 0.1;

bool has_neighbours(const RowsView& A, Index i) {
    return A.start[i + 1] - A.start[i] > 1;
}

}  // namespace

Character find_character(const SparseMatrix& A, const MassPart& left_out) {
    std::vector<double> sums;
    Tally balanced;
    Tally supported;
    Tally negative;
    for_each_sample(A.rows(), [&](Index i) {
        if (!has_neighbours(A, i) || left_out.has(i)) return;
        const double sum = sums.emplace_back(row_balance(A, i));
        balanced.add(is_balanced(sum));
        bool is_held = is_supported(sum);
        for_each_entry(A, i, [&](int j, double) { is_held = is_held || !has_neighbours(A, j); });
        supported.add(is_held);
        negative.add(sum < clearly_negative);
    });
    const std::vector<double> peclet = cell_peclet_numbers(A);
    Character found{.peclet = std::accumulate(peclet.begin(), peclet.end(), 0.0) /
                              std::max(static_cast<double>(peclet.size()), 1.0),
                    .supported = supported.share()};

    // A mass matrix with entries of both signs has small sums too, but by chance, and so of either sign.
    if (balanced.mostly() && (negative.share() < few_negative_rows || found.peclet > noticeable_peclet)) {
        found.kind = Character::Kind::diffusion;
        found.reaction = std::max(quantile(std::move(sums), usual_inner_row), 0.0);
    } else if (has_positive_diagonal(A)) {
        Index seed = A.rows() / 2;
        while (left_out.has(seed)) seed = (seed + 1) % A.rows();
        const Patch patch(A, seed, Patch::Reach::onwards);
        found.kind = patch.is_well_conditioned()   ? Character::Kind::mass
                     : !patch.is_definite()        ? Character::Kind::other
                     : patch.has_a_smooth_vector() ? Character::Kind::diffusion
                                                   : Character::Kind::definite;
        found.has_uneven_units = found.kind == Character::Kind::diffusion;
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
            vanishing.add(std::abs(Bt.row(i).sum()) < vanishing_sum * Bt.row(i).cwiseAbs().sum());
    });
    return vanishing.share() > all_inner_rows;
}

}  // namespace saddlebench
