#include <saddlebench/solvers/structure/balancing.hpp>

#include <cmath>
#include <queue>
#include <tuple>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {

Vector symmetrising_ratios(const System& system, const Scaling& scaling) {
    const SparseMatrix K = assemble(system);
    const Vector weight = scaling.rows.cwiseProduct(scaling.columns);
    // Enough to put Bᵀ and C before A, and too little to put their rounding errors there.
    constexpr double preference = 1e16;

    // Prim's method. An offer is a coupling's strength, the unknown that it leads to, and that one's t.
    std::priority_queue<std::tuple<double, int, double>> offers;
    Vector t = Vector::Zero(K.rows());
    Vector best_offer = Vector::Zero(K.rows());
    for (int start = 0; start < K.rows(); ++start) {
        for (offers.emplace(0, start, 1); !offers.empty();) {
            const int i = std::get<1>(offers.top());
            const double offered = std::get<2>(offers.top());
            offers.pop();
            if (t[i] != 0) continue;
            t[i] = offered;
            for_each_entry(K, i, [&](int j, double there) {
                const double back = t[j] == 0 ? K.coeff(j, i) : 0;
                const bool between_fields = (i < system.n()) != (j < system.n());
                const double strength =
                    std::abs(there * weight[i] * back * weight[j]) * (between_fields ? preference : 1);
                if (!(strength > best_offer[j])) return;
                const double ratio = t[i] * std::sqrt(std::abs(there / back));
                if (std::isnormal(ratio)) offers.emplace(best_offer[j] = strength, j, ratio);
            });
        }
    }
    return t;
}

void balance_sums(const System& system, Scaling& scaling) {
    const SparseMatrix K = assemble(system);
    const SparseMatrix Kt = transposed(K);
    // Returns how far from 1 the sums were.
    const auto divide_by_roots_of_sums = [](const RowsView& M, const Vector& own, const Vector& other,
                                            Vector& next) {
        return max_over_rows(M.rows, [&](Index i) {
            double sum = 0;
            for_each_entry(M, i, [&](int j, double value) { sum += std::abs(value) * other[j]; });
            sum = std::isnormal(sum * own[i]) ? sum * own[i] : 1;
            next[i] = own[i] / std::sqrt(sum);
            return std::abs(sum - 1);
        });
    };
    // The sums of a structurally singular matrix never settle.
    constexpr int most_sweeps = 100;
    Scaling next = scaling;
    for (int sweep = 0; sweep < most_sweeps; ++sweep) {
        const double in_rows = divide_by_roots_of_sums(K, scaling.rows, scaling.columns, next.rows);
        const double in_columns = divide_by_roots_of_sums(Kt, scaling.columns, scaling.rows, next.columns);
        std::swap(scaling, next);
        if (std::max(in_rows, in_columns) < 0.05) return;
    }
}

}  // namespace saddlebench
