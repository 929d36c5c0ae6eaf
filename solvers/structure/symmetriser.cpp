#include <saddlebench/solvers/structure/symmetriser.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// The rounding of an assembly, as a share of a row's largest entry: a thousand units in the last place.
constexpr double asymmetry_of_rounding = 2e-13;

/// tⱼ = tᵢ·sᵢⱼ/sⱼᵢ along a spanning tree. Large entries have the most digits, so the tree takes those first.
/// Empty where such an entry has no mirror image.
Vector ratios_along_a_tree(const SparseMatrix& S, const Vector& largest) {
    Vector t(S.rows());
    for_each_row(S.rows(), [&](Index i) { t[i] = SystemRows(S).is_prescribed(i) ? 1 : 0; });
    const auto open = static_cast<std::size_t>((t.array() == 0).count());
    std::vector<int> reached;
    const auto spread_from = [&](int i, double share) {
        for_each_entry(S, i, [&, least = share * largest[i]](int j, double there) {
            if (t[j] != 0 || std::abs(there) <= least) return;
            const double ratio = there / S.coeff(j, i);
            const bool is_a_sign = std::abs(std::abs(ratio) - 1) < asymmetry_of_rounding / share;
            t[j] = t[i] * (is_a_sign ? std::copysign(1.0, ratio) : ratio);
            reached.push_back(j);
        });
    };
    for (int root = 0; root < S.rows(); ++root) {
        if (t[root] != 0) continue;
        const std::size_t first = reached.size();
        t[root] = 1;
        reached.push_back(root);
        for (const double share : {1e-2, 1e-5, 1e-8}) {
            for (std::size_t next = first; next < reached.size() && reached.size() < open; ++next) {
                if (!std::isnormal(t[reached[next]])) return {};
                spread_from(reached[next], share);
            }
        }
    }
    return t;
}

}  // namespace

std::optional<Vector> symmetriser(const SparseMatrix& S) {
    Vector largest = Vector::Zero(S.rows());
    for_each_row(rows_of(S), [&](Index i) {
        for_each_entry(S, i, [&](int, double value) { largest[i] = std::max(largest[i], std::abs(value)); });
    });
    Vector t = ratios_along_a_tree(S, largest);
    if (t.size() == 0 || !t.allFinite()) return std::nullopt;

    // Two matrices that agree on a random vector are equal. Its units give each row's largest entry one size.
    const Vector units = t.cwiseAbs().cwiseProduct(largest).cwiseSqrt();
    Vector x(S.rows());
    fill_randomly(view(x));
    for_each_row(S.rows(), [&](Index i) {
        x[i] = SystemRows(S).is_prescribed(i) || units[i] == 0 ? 0 : x[i] / units[i];
    });
    Vector difference = Vector::Zero(S.rows());
    for (Index i = 0; i < S.rows(); ++i) {
        double sum = 0;
        for_each_entry(S, i, [&, own = t[i] * x[i]](int j, double value) {
            sum += value * x[j];
            difference[j] -= value * own;
        });
        difference[i] += t[i] * sum;
    }
    const auto differs = [&](Index i) {
        return !SystemRows(S).is_prescribed(i) &&
               !(std::abs(difference[i]) <= asymmetry_of_rounding * units[i]);
    };
    if (max_over_rows(S.rows(), differs) > 0) return std::nullopt;
    return t;
}

}  // namespace saddlebench
