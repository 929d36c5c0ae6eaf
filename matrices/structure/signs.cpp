#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/matrices/structure/saddle_form.hpp>

namespace saddlebench {
namespace {

using SignedEntry = SparseMatrix::InnerIterator;

int row_length(const SparseMatrix& M, Index row) {
    return M.outerIndexPtr()[row + 1] - M.outerIndexPtr()[row];
}

void negate_rows(SparseMatrix& M, const std::vector<bool>& rows) {
    for (Index row = 0; row < M.rows(); ++row) {
        if (!rows[row]) continue;
        for (SignedEntry entry(M, row); entry; ++entry) entry.valueRef() = -entry.value();
    }
}

/// Whether A is symmetric once these rows are negated.
bool symmetric_after(const SparseMatrix& A, const std::vector<bool>& negated) {
    for (Index row = 0; row < A.rows(); ++row) {
        for (SignedEntry entry(A, row); entry; ++entry) {
            const double mirrored =
                (negated[row] == negated[entry.col()] ? 1 : -1) * A.coeff(entry.col(), row);
            if (std::abs(entry.value() - mirrored) > 1e-12 * std::abs(mirrored)) return false;
        }
    }
    return true;
}

/// All rows, where most of the diagonal is negative. Single rows only where that restores symmetry or they
/// merely fix an unknown, so that an indefinite A stays as it is.
std::vector<bool> first_rows_to_negate(const System& system) {
    const Index n = system.n();
    std::vector<bool> negative(n);
    std::vector<bool> fixes_unknown(n);
    Index positives = 0;
    Index negatives = 0;
    for (Index row = 0; row < n; ++row) {
        const double diagonal = system.A.coeff(row, row);
        negative[row] = diagonal < 0;
        fixes_unknown[row] = diagonal != 0 && row_length(system.A, row) + row_length(system.Bt, row) == 1;
        if (diagonal != 0 && !fixes_unknown[row]) ++(diagonal < 0 ? negatives : positives);
    }
    std::vector<bool> negated(n, negatives > positives);
    for (Index row = 0; row < n; ++row) {
        if (fixes_unknown[row]) negated[row] = negative[row];
    }
    const bool mixed = positives > 0 && negatives > 0;
    return mixed && !symmetric_after(system.A, negated) && symmetric_after(system.A, negative) ? negative
                                                                                               : negated;
}

/// A field without entries in A, such as the third of a double saddle point system, has no sign of its own.
/// It takes the one with which its columns of B and C agree as those of the other fields do.
void align_fields_without_entries(const System& system, std::vector<bool>& negated) {
    if (system.field_count() <= 2) return;
    std::vector<bool> has_entries(system.field_count());
    std::vector<double> agreement(system.field_count());
    for (Index j = 0; j < system.n(); ++j) {
        if (row_length(system.A, j) > 0) has_entries[system.fields[j]] = true;
        double product = 0;
        for (SignedEntry b(system.Bt, j); b; ++b) product += b.value() * system.C.coeff(b.col(), j);
        if (product != 0) agreement[system.fields[j]] += (product < 0) == negated[j] ? 1 : -1;
    }
    const double of_the_others =
        std::inner_product(agreement.begin(), agreement.end(), has_entries.begin(), 0.0);
    for (Index j = 0; j < system.n(); ++j) {
        if (!has_entries[system.fields[j]] && agreement[system.fields[j]] * of_the_others < 0)
            negated[j].flip();
    }
}

/// The cosine of the angle between row i of C and row i of B, or 0 where one is empty.
std::vector<double> constraint_cosines(const System& system) {
    // Each row is divided by its largest entry, so that no square overflows.
    struct Sums {
        double largest_b = 0, largest_c = 0, bb = 0, cc = 0, bc = 0;
    };
    std::vector<Sums> sums(system.m());
    for_all_entries(system.Bt, [&](Index, Index i, double b) {
        sums[i].largest_b = std::max(sums[i].largest_b, std::abs(b));
    });
    for_all_entries(system.C, [&](Index i, Index, double c) {
        sums[i].largest_c = std::max(sums[i].largest_c, std::abs(c));
    });
    for_all_entries(system.Bt,
                    [&](Index, Index i, double b) { sums[i].bb += std::pow(b / sums[i].largest_b, 2); });
    for_all_entries(system.C, [&](Index i, Index j, double c) {
        Sums& sum = sums[i];
        sum.cc += std::pow(c / sum.largest_c, 2);
        if (sum.largest_b > 0) sum.bc += c / sum.largest_c * (system.Bt.coeff(j, i) / sum.largest_b);
    });
    std::vector<double> cosines;
    cosines.reserve(sums.size());
    for (const Sums& sum : sums) cosines.push_back(sum.bc == 0 ? 0 : sum.bc / std::sqrt(sum.bb * sum.cc));
    return cosines;
}

/// How many more entries on the diagonal of D + C·diag(A)⁻¹·Bᵀ are positive than negative.
Index balance_of_the_schur_complement(const System& system) {
    const Vector of_A = system.A.diagonal();
    Vector diagonal = system.D.diagonal();
    for_all_entries(system.C, [&](Index i, Index j, double c) {
        if (of_A[j] != 0) diagonal[i] += c * (system.Bt.coeff(j, i) / std::abs(of_A[j]));
    });
    return (diagonal.array() > 0).count() - (diagonal.array() < 0).count();
}

/// Row by row where each row of C is a multiple of B's. Otherwise it is all rows or none, so that the Schur
/// complement is positive: a stabilisation can turn C against B.
std::vector<bool> second_rows_to_negate(const System& system) {
    const std::vector<double> cosines = constraint_cosines(system);
    double total = 0;
    bool parallel = true;
    for (const double cosine : cosines) {
        total += cosine;
        parallel = parallel && (cosine == 0 || std::abs(cosine) > 1 - 1e-10);
    }
    const Index balance = parallel ? 0 : balance_of_the_schur_complement(system);
    std::vector<bool> negated(system.m(), balance != 0 ? balance < 0 : total < 0);
    for (Index row = 0; parallel && row < system.m(); ++row) {
        if (cosines[row] != 0) negated[row] = cosines[row] < 0;
    }
    return negated;
}

/// Whether more of the diagonal is negative than positive.
bool has_negative_diagonal(const SparseMatrix& M) {
    return M.diagonal().array().sign().sum() < 0;
}

}  // namespace

void note_doubtful_signs(System& system) {
    const std::vector<double> cosines = constraint_cosines(system);
    const double agreement = std::accumulate(cosines.begin(), cosines.end(), 0.0);
    if (agreement < 0) {
        system.notes.emplace_back(
            "C points against B, and K = [A Bᵀ; -C D] holds -C; if you gave the lower left block of K "
            "itself, give its negative as C");
    } else if (agreement > 0 && has_negative_diagonal(system.D) && !has_negative_diagonal(system.A)) {
        system.notes.emplace_back(
            "D has a negative diagonal, as the lower right block of a symmetric K has; the symmetric form is "
            "[A Bᵀ; B -D], so for that give its negative as D, no C, and `form` symmetric");
    }
}

void repeat_signs(System& system) {
    const std::vector<bool>& rows = system.layout.negated_row;
    if (rows.empty()) return;
    const std::vector<bool> second(rows.begin() + system.n(), rows.end());
    for (SparseMatrix* block : {&system.A, &system.Bt}) negate_rows(*block, rows);
    for (SparseMatrix* block : {&system.C, &system.D}) negate_rows(*block, second);
}

void normalise_signs(System& system) {
    bool any = false;
    const auto negate = [&](const std::vector<bool>& rows, SparseMatrix& left, SparseMatrix& right,
                            std::string_view block, std::string_view purpose) {
        const Index count = std::count(rows.begin(), rows.end(), true);
        if (count == 0) return;
        any = true;
        negate_rows(left, rows);
        negate_rows(right, rows);
        const std::string which =
            count == std::ssize(rows)
                ? fmt::format("the {} block row was", block)
                : fmt::format("{} of the {} rows of the {} block were", count, rows.size(), block);
        system.notes.push_back(fmt::format(
            "sign: {} negated {}, for the methods that need it; the solution is unaffected", which, purpose));
    };
    std::vector<bool> negated = first_rows_to_negate(system);
    align_fields_without_entries(system, negated);
    negate(negated, system.A, system.Bt, "first", "to give A a positive diagonal");
    const std::vector<bool> second = second_rows_to_negate(system);
    negate(second, system.C, system.D, "second", "to get the form [A Bᵀ; -C D] with C like B");
    negated.insert(negated.end(), second.begin(), second.end());
    if (any) system.layout.negated_row = std::move(negated);
}

}  // namespace saddlebench
