#include <saddlebench/solvers/structure/reduction.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include <saddlebench/solvers/structure/matching.hpp>
#include <saddlebench/solvers/structure/rounding.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// A basis function that vanishes on a face leaves such entries in the face's integrals, beside the largest
/// of the row.
constexpr double noise_of_quadrature = 1e-12;

/// A constraint whose equilibrated row of D is below this is met all but exactly, as an active bound is.
constexpr double negligible_compliance = 1e-10;

/// The diagonal entry of a bound is a stable pivot from this share of its other entry, as in threshold
/// pivoting.
constexpr double stable_bound = 0.01;

void find_supports(const System& system, const Scaling& scaling, Reduction& found) {
    const SystemRows K(system);
    const Index n = system.n();
    // visit(j, size) for the entries of a constraint that could be a support.
    const auto for_each_true_entry = [&](Index k, const auto& visit) {
        double compliance = 0;
        K.for_each_in_field(n + k, 1,
                            [&](Index j, double d) { compliance += std::abs(d) * scaling.columns[j]; });
        if (scaling.rows[n + k] * compliance > negligible_compliance) return;
        double largest = 0;
        for_each_entry(system.C, k, [&](int j, double c) {
            largest = std::max(largest, std::abs(c) * scaling.columns[j]);
        });
        for_each_entry(system.C, k, [&](int j, double c) {
            if (const double size = std::abs(c) * scaling.columns[j]; size > noise_of_quadrature * largest)
                visit(j, size);
        });
    };
    // Let each unknown be shared among its constraints. In a square block, some constraint gets no more than
    // one.
    const auto has_little = [&](Index k) {
        double share = 0;
        for_each_true_entry(k, [&](int j, double) { share += 1.0 / std::max(K.length(j, 1), 1); });
        return share > 0 && share <= 1 + file_rounding;
    };
    if (max_over_rows(system.m(), has_little) == 0) return;
    const auto fill = [&](Index k, RowAccumulator& row) {
        for_each_true_entry(k, [&](int j, double size) { row.add(j, size); });
    };
    const std::vector<MatchedEntry> square =
        square_part(build_rows(system.m(), n, fill, system.C.nonZeros()));
    if (square.empty()) return;

    // A multiplier can be solved last only if no other row needs it, which does not follow where C ≠ B.
    std::vector<bool> is_in_the_block(K.size());
    for (const auto [k, j] : square) is_in_the_block[n + k] = is_in_the_block[j] = true;
    const double outside = max_over_rows(K.size(), [&](Index i) {
        double largest = 0;
        K.for_each_in_field(i, 1, [&](Index j, double value) {
            if (is_in_the_block[j] && !is_in_the_block[i])
                largest = std::max(largest, scaling.rows[i] * std::abs(value) * scaling.columns[j]);
        });
        return largest;
    });
    if (outside > assembly_rounding) return;
    for (const auto [k, j] : square) {
        found.multipliers.push_back(static_cast<int>(n + k));
        found.supported.push_back(j);
    }
}

/// Returns what they add to the diagonal of A.
Vector find_bounds(const System& system, const Scaling& scaling, Reduction& found) {
    const RowsView C(system.C);
    const Index n = system.n();
    std::vector<int> in_column(system.m());
    for (const SparseMatrix* block : {&system.Bt, &system.D}) {
        for (const int k : std::span(block->innerIndexPtr(), block->nonZeros())) ++in_column[k];
    }
    Vector added = Vector::Zero(n);
    for (int k = 0; k < system.m(); ++k) {
        if (system.C.row(k).nonZeros() != 1 || system.D.row(k).nonZeros() != 1 || in_column[k] != 2) continue;
        const int j = C.column[C.start[k]];
        const double ratio = C.value[C.start[k]] / system.D.coeff(k, k);
        const double term = system.Bt.coeff(j, k) * ratio;
        // A term of the other sign might cancel the diagonal.
        if (!std::isnormal(term) || term < 0 || system.A.coeff(j, j) < 0 ||
            stable_bound * std::abs(ratio) * scaling.columns[j] > scaling.columns[n + k])
            continue;
        added[j] += term;
        found.bounds.push_back(static_cast<int>(n + k));
    }
    return added;
}

std::string counted(const std::vector<int>& list, std::string_view noun) {
    return fmt::format("{} {}{}", list.size(), noun, list.size() == 1 ? "" : "s");
}

}  // namespace

std::string Reduction::account() const {
    std::vector<std::string> parts;
    if (!supported.empty())
        parts.push_back(counted(supported, "supported unknown") + " with as many multipliers");
    if (!bounds.empty()) parts.push_back(counted(bounds, "bound"));
    if (!empty.empty()) parts.push_back(counted(empty, "empty row"));
    return fmt::format("presolve: P is made without {}, and solves for those exactly",
                       fmt::join(parts, " and "));
}

std::optional<Reduction> reduce(const System& system, const Scaling& scaling) {
    const SystemRows K(system);
    const Index n = system.n();
    Reduction found;
    if (system.m() > 0) find_supports(system, scaling, found);
    const Vector added = system.D.nonZeros() > 0 ? find_bounds(system, scaling, found) : Vector::Zero(n);
    for (int i = 0; i < K.size(); ++i) {
        if (K.length(i) == 0) found.empty.push_back(i);
    }
    if (found.supported.empty() && found.bounds.empty() && found.empty.empty()) return std::nullopt;

    std::vector<char> is_out(K.size());
    for (const std::vector<int>* list : {&found.multipliers, &found.supported, &found.bounds, &found.empty}) {
        for (const int i : *list) is_out[i] = 1;
    }
    const auto block_of_core = [&](const SparseMatrix& M, Index top, Index left) {
        const auto fill = [&](Index k, RowAccumulator& row) {
            const Index i = top + k;
            for_each_entry(M, k, [&](int j, double value) {
                if (is_out[i] == 0 && is_out[left + j] == 0) row.add(j, value);
            });
            if (top != left) return;
            row.add(static_cast<int>(k), is_out[i] != 0 ? 1 / (scaling.rows[i] * scaling.columns[i])
                                         : i < n        ? added[i]
                                                        : 0);
        };
        return build_rows(M.rows(), M.cols(), fill, M.nonZeros());
    };
    found.core = with_blocks(system, block_of_core(system.A, 0, 0), block_of_core(system.Bt, 0, n),
                             block_of_core(system.C, n, 0), block_of_core(system.D, n, n));
    return found;
}

}  // namespace saddlebench
