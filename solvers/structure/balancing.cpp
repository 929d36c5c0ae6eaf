#include <saddlebench/solvers/structure/balancing.hpp>

#include <cmath>
#include <queue>
#include <tuple>

#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// Brings the norm of each row and column near 1, for the norm that `gather` makes of absolute values. False
/// if they have not settled.
template <class Gather>
bool balance(const RowsView& K, const RowsView& Kt, const Gather& gather, Scaling& scaling) {
    constexpr int most_sweeps = 100;
    constexpr double near_one = 0.05;
    // Returns how far from 1 the norms were.
    const auto divide_by_roots = [&](const RowsView& M, const Vector& own, const Vector& other,
                                     Vector& next) {
        return max_over_rows(M.rows, [&](Index i) {
            double size = 0;
            for_each_entry(M, i,
                           [&](int j, double value) { size = gather(size, std::abs(value) * other[j]); });
            size = std::isnormal(size * own[i]) ? size * own[i] : 1;
            next[i] = own[i] / std::sqrt(size);
            return std::abs(size - 1);
        });
    };
    // Convergence only slows down, so the rate of so many sweeps shows when the rest would be in vain.
    constexpr int window = 10;
    double earlier = 0;
    Scaling next = scaling;
    for (int sweep = 0; sweep < most_sweeps; ++sweep) {
        const double in_rows = divide_by_roots(K, scaling.rows, scaling.columns, next.rows);
        const double in_columns = divide_by_roots(Kt, scaling.columns, scaling.rows, next.columns);
        std::swap(scaling, next);
        const double distance = std::max(in_rows, in_columns);
        if (distance < near_one) return true;
        if (sweep % window != 0) continue;
        const double rate = distance / std::exchange(earlier, distance);
        if (sweep > 2 * window && distance * std::pow(rate, 1.0 * (most_sweeps - sweep) / window) > near_one)
            break;
    }
    return false;
}

}  // namespace

Vector symmetrising_ratios(const System& system, const Scaling& scaling) {
    const SparseMatrix K = SystemRows(system).assembled();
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
    const SparseMatrix K = SystemRows(system).assembled();
    const SparseMatrix Kt = transposed(K);
    // The sums of a structurally singular matrix never settle, and its factors run apart. The largest entries
    // do.
    Scaling by_sums = scaling;
    if (balance(K, Kt, std::plus(), by_sums)) {
        scaling = std::move(by_sums);
    } else {
        balance(
            K, Kt, [](double a, double b) { return std::max(a, b); }, scaling);
    }
}

}  // namespace saddlebench
