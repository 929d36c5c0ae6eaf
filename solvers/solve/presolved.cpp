#include <saddlebench/solvers/solve/presolved.hpp>

#include <saddlebench/solvers/backends/backends.hpp>
#include <saddlebench/solvers/backends/factoring/multifrontal_solver.hpp>
#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/structure/properties.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

std::vector<int> one_after_another(std::initializer_list<std::span<const int>> lists) {
    std::vector<int> all;
    for (const std::span<const int> list : lists) all.insert(all.end(), list.begin(), list.end());
    return all;
}

/// The place of each of so many unknowns in the list, or -1.
std::vector<int> places_in(const std::vector<int>& list, Index size) {
    std::vector<int> places(size, -1);
    for (int k = 0; k < std::ssize(list); ++k) places[list[k]] = k;
    return places;
}

/// Row k is row `row_of(k)` of K, with column j moved to `column_of(j)`. A negative number leaves either out.
template <class RowOf, class ColumnOf>
SparseMatrix part_of(const System& system, Index rows, Index columns, const RowOf& row_of,
                     const ColumnOf& column_of) {
    return build_rows(rows, columns, [&, K = SystemRows(system)](Index k, RowAccumulator& row) {
        if (row_of(k) < 0) return;
        K.for_each(row_of(k), [&](Index j, double value) {
            if (const Index column = column_of(j); column >= 0) row.add(static_cast<int>(column), value);
        });
    });
}

}  // namespace

Presolved::Stage::Stage(const System& K, std::vector<int> its_rows, std::vector<int> its_unknowns)
    : rows(std::move(its_rows)), unknowns(std::move(its_unknowns)), b(rows.size()), x(rows.size()) {
    if (rows.empty()) return;
    const std::vector<int> place = places_in(unknowns, K.size());
    const SparseMatrix S = part_of(
        K, b.size(), b.size(), [&](Index k) { return rows[k]; }, [&](Index j) { return place[j]; });
    // The rows are matched to the unknowns by C, which need not suit Bᵀ.
    block = (has_positive_diagonal(S.cwiseAbs()) ? factor_small : factor_lu)(S, "the block of the supports");
}

void Presolved::Stage::solve() {
    if (block) block->solve(view(b), view(x));
}

Presolved::Presolved(const Reduction& reduction, const System& K)
    : first_(K, one_after_another({reduction.multipliers, reduction.bounds}),
             one_after_another({reduction.supported, reduction.bounds})),
      last_(K, first_.unknowns, first_.rows),
      outside_(one_after_another({first_.rows, reduction.supported, reduction.empty})),
      work_(K.size()) {
    const std::vector<int> first = places_in(first_.unknowns, K.size());
    const std::vector<int> last = places_in(last_.unknowns, K.size());
    into_the_core_ = part_of(
        K, K.size(), first_.x.size(), [&](Index i) { return first[i] < 0 && last[i] < 0 ? i : -1; },
        [&](Index j) { return first[j]; });
    out_of_the_core_ = part_of(
        K, last_.b.size(), K.size(), [&](Index k) { return last_.rows[k]; },
        [&](Index j) { return last[j] < 0 ? j : -1; });
}

void Presolved::solve_first(ConstSpan r) {
    for (Index k = 0; k < first_.b.size(); ++k) first_.b[k] = r[first_.rows[k]];
    first_.solve();
}

void Presolved::to_core(ConstSpan r, Span r_of_the_core) {
    solve_first(r);
    multiply_add(-1, into_the_core_, view(first_.x), r, r_of_the_core);
    for (const int i : outside_) r_of_the_core[i] = 0;
}

void Presolved::solve_last(ConstSpan r, Span z) {
    for (Index k = 0; k < first_.x.size(); ++k) {
        z[first_.unknowns[k]] = first_.x[k];
        last_.b[k] = r[last_.rows[k]];
    }
    multiply_add(-1, out_of_the_core_, z, view(last_.b), view(last_.b));
    last_.solve();
    for (Index k = 0; k < last_.x.size(); ++k) z[last_.unknowns[k]] = last_.x[k];
}

void Presolved::from_core(ConstSpan r, Span z) {
    solve_first(r);
    solve_last(r, z);
}

void Presolved::apply(const LinearMap& of_the_core, ConstSpan r, Span z) {
    to_core(r, view(work_));
    of_the_core(view(work_), z);
    solve_last(r, z);
}

}  // namespace saddlebench
