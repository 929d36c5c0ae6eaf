#include <saddlebench/solvers/structure/fields/states.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

/// A finite element's diagonal entry is this many times any other of its row, but on a stretched mesh. The
/// two largest of a gradient are about equal.
constexpr double dominance = 1.3;

/// The rows at a boundary, and those of a stretched part of the mesh, may lack that dominance.
constexpr double clear_rows = 0.8;

/// Halfway between the balances of a diffusion and of a mass.
constexpr double balance_of_a_derivative = 0.5;

/// One row of Bᵀ, in the units in which C·diag(A)⁻¹·Cᵀ has a unit diagonal.
struct StrongestConstraint {
    StrongestConstraint(const RowsView& Bt, Index row, const Buffer<double>& weights) {
        double largest = 0;
        double second = 0;
        double sum = 0;
        for_each_entry(Bt, row, [&](int k, double value) {
            const double entry = value * weights[k];
            sum += entry;
            second = std::max(second, std::min(std::abs(entry), std::abs(largest)));
            if (std::abs(entry) <= std::abs(largest)) return;
            largest = entry;
            constraint = k;
        });
        if (constraint < 0) return;
        balance = sum / largest;
        // Two entries are a flux between two cells, however unlike those are.
        is_clear = std::abs(largest) > dominance * second && Bt.start[row + 1] - Bt.start[row] != 2;
    }

    int constraint = -1;  ///< of the largest entry
    double balance = 0;   ///< the sum over that entry: near 0 for a diffusion, and 1 or more for a mass
    bool is_clear = false;
};

}  // namespace

States find_states(const System& system) {
    if (system.m() == 0 || system.D.nonZeros() > system.m() / 2) return {};
    const Buffer<double> diagonal(system.n());
    for_each_row(system.n(), [&](Index j) { diagonal[j] = system.A.coeff(j, j); });
    const Buffer<double> weights(system.m());
    for_each_row(rows_of(system.C), [&](Index k) {
        double squares = 0;
        for_each_entry(system.C, k, [&](int j, double c) { squares += c * c / diagonal[j]; });
        weights[k] = squares > 0 ? 1 / std::sqrt(squares) : 0;
    });

    Tally clear;
    for_each_sample(system.n(), [&](Index j) {
        if (const StrongestConstraint row(system.Bt, j, weights); row.constraint >= 0)
            clear.add(row.is_clear);
    });
    if (clear.share() < clear_rows) return {};

    States found{std::vector(system.m(), -1), std::vector<int>(system.n())};
    const Buffer<double> balance(system.n());
    for_each_row(rows_of(system.Bt), [&](Index j) {
        const StrongestConstraint row(system.Bt, j, weights);
        found.constraint_of[j] = row.constraint;
        balance[j] = row.balance;
    });
    for (int j = 0; j < system.n(); ++j) {
        if (found.constraint_of[j] < 0) continue;
        int& state = found.of_constraint[found.constraint_of[j]];
        if (state < 0 || balance[j] < balance[state]) state = j;
    }
    // Only a prescribed multiplier may be without a state.
    Tally differential;
    for (Index k = 0; k < system.m(); ++k) {
        const int state = found.of_constraint[k];
        if (state < 0 && system.D.coeff(k, k) == 0) return {};
        if (state >= 0) differential.add(std::abs(balance[state]) < balance_of_a_derivative);
    }
    return differential.mostly() ? found : States();
}

}  // namespace saddlebench
