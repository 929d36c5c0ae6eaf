#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/structure/saddle_form.hpp>

namespace saddlebench {
namespace {

using RowEntry = SparseMatrix::InnerIterator;

/// The constraint rows that a rule finds, and how to describe them.
struct FoundSplit {
    std::vector<bool> constraint;
    std::string description;
};

Index marked_rows(const std::vector<bool>& marked) {
    return std::count(marked.begin(), marked.end(), true);
}

/// Assembly leaves rounding errors where a block should be zero. Up to this size an entry counts as one.
double rounding_level(const SparseMatrix& K, Index row) {
    double largest = 0;
    for (RowEntry entry(K, row); entry; ++entry) largest = std::max(largest, std::abs(entry.value()));
    return 8 * std::numeric_limits<double>::epsilon() * largest;
}

/// The rows whose diagonal entry is at most a rounding error. Units can make a true entry as small as that,
/// and it is known by an ordinary coupling, with 0 < kᵢⱼkⱼᵢ/(kᵢᵢkⱼⱼ) ≤ 1, to another true one.
std::vector<bool> tiny_diagonals(const SparseMatrix& K) {
    const Vector diagonal = K.diagonal();
    std::vector<bool> tiny(K.rows());
    std::vector<Index> ordinary;
    for (Index row = 0; row < K.rows(); ++row) {
        tiny[row] = std::abs(diagonal[row]) <= rounding_level(K, row);
        if (!tiny[row]) ordinary.push_back(row);
    }
    for (std::size_t next = 0; next < ordinary.size(); ++next) {
        const Index i = ordinary[next];
        for (RowEntry entry(K, i); entry; ++entry) {
            const Index j = entry.col();
            if (!tiny[j] || diagonal[j] == 0) continue;
            const double coupling = entry.value() / diagonal[i] * (K.coeff(j, i) / diagonal[j]);
            if (coupling < 1e-4 || coupling > 1) continue;
            tiny[j] = false;
            ordinary.push_back(j);
        }
    }
    return tiny;
}

/// The last row among the marked ones that `row` has an entry for, or -1.
Index last_coupled(const SparseMatrix& K, Index row, const std::vector<bool>& marked) {
    const double level = rounding_level(K, row);
    Index last = -1;
    for (RowEntry entry(K, row); entry; ++entry) {
        if (marked[entry.col()] && std::abs(entry.value()) > level) last = entry.col();
    }
    return last;
}

std::vector<bool> rows_from(Index n, Index size) {
    std::vector<bool> constraint(size, true);
    std::fill_n(constraint.begin(), n, false);
    return constraint;
}

/// Whether the zero-diagonal rows meet each other only through one that touches nothing else, as the
/// multiplier of a mean-pressure condition does.
bool meet_only_in_a_multiplier(const SparseMatrix& K, std::vector<bool> zero) {
    const auto is_multiplier = [&](Index row) {
        Index entries = 0;
        for (RowEntry entry(K, row); entry; ++entry, ++entries) {
            if (!zero[entry.col()]) return false;
        }
        return entries > 1;
    };
    Index multiplier = K.rows() - 1;
    while (multiplier >= 0 && !(zero[multiplier] && is_multiplier(multiplier))) --multiplier;
    if (multiplier < 0) return false;
    zero[multiplier] = false;
    for (Index row = 0; row < K.rows(); ++row) {
        if (zero[row] && last_coupled(K, row, zero) >= 0) return false;
    }
    return true;
}

/// Where rows with a zero diagonal meet each other, A may have such rows too. Then only a zero block at the
/// end that holds most of them, or a single multiplier between them, is evidence enough.
std::optional<FoundSplit> from_zero_diagonal(const SparseMatrix& K, const std::vector<bool>& zero) {
    const Index size = K.rows();
    const Index zeros = marked_rows(zero);
    if (zeros == 0 || zeros == size) return std::nullopt;
    bool coupled = false;
    Index n = 0;  // where the largest zero block at the end begins
    for (Index row = 0; row < size; ++row) {
        const Index last = zero[row] ? last_coupled(K, row, zero) : row;
        coupled = coupled || (zero[row] && last >= 0);
        n = std::max(n, std::min(row, last) + 1);
    }
    const bool ends_in_zero_block = 2 * (size - n) > zeros;
    if (!coupled || (!ends_in_zero_block && meet_only_in_a_multiplier(K, zero)))
        return FoundSplit{zero, fmt::format("the {} rows with a zero diagonal", zeros)};
    if (!ends_in_zero_block) return std::nullopt;
    return FoundSplit{rows_from(n, size), fmt::format("the zero block of the last {} rows", size - n)};
}

/// The terms of C·diag(A)⁻¹·Bᵀ, if these rows are those of A.
double terms_of_the_schur_complement(const SparseMatrix& K, const std::vector<bool>& in_A) {
    double terms = 0;
    for (Index row = 0; row < K.rows(); ++row) {
        double couplings = 0;
        for (RowEntry entry(K, row); entry && in_A[row]; ++entry) couplings += in_A[entry.col()] ? 0 : 1;
        terms += couplings * couplings;
    }
    return terms;
}

/// Either sign could be that of A. The constraints are the group whose Schur complement has fewer terms, or
/// else the one that starts later. So they are the smaller group where the rows are alike, and else have the
/// dense rows. A row with nothing but its diagonal fixes one unknown, and stays with A.
std::optional<FoundSplit> from_diagonal_signs(const SparseMatrix& K) {
    std::vector<bool> positive(K.rows());
    std::vector<bool> negative(K.rows());
    for (Index row = 0; row < K.rows(); ++row) {
        if (K.outerIndexPtr()[row + 1] - K.outerIndexPtr()[row] == 1) continue;
        (K.coeff(row, row) > 0 ? positive : negative)[row] = true;
    }
    if (marked_rows(positive) == 0 || marked_rows(negative) == 0) return std::nullopt;
    const auto burden = [&](const std::vector<bool>& constraints, const std::vector<bool>& others) {
        return std::tuple(terms_of_the_schur_complement(K, others), marked_rows(constraints), constraints);
    };
    const bool take_negative = burden(negative, positive) < burden(positive, negative);
    const std::vector<bool>& taken = take_negative ? negative : positive;
    return FoundSplit{taken, fmt::format("the {} rows with a {} diagonal", marked_rows(taken),
                                         take_negative ? "negative" : "positive")};
}

/// Units can make a whole block's diagonal `tiny`. Rounding errors differ from that by their random signs.
std::optional<FoundSplit> from_coupling_signs(const SparseMatrix& K, const std::vector<bool>& tiny) {
    auto constraint = constraints_by_coupling_signs(K);
    if (!constraint) return std::nullopt;
    Index tiny_in_A = 0;
    for (Index row = 0; row < K.rows(); ++row) tiny_in_A += tiny[row] && !(*constraint)[row] ? 1 : 0;
    if (tiny_in_A > 0 && tiny_in_A < marked_rows(tiny)) return std::nullopt;
    std::vector<bool> others = *constraint;
    others.flip();
    if (2 * marked_rows(others) == K.rows()
            ? tiny_in_A > 0
            : terms_of_the_schur_complement(K, *constraint) < terms_of_the_schur_complement(K, others))
        constraint->flip();
    return FoundSplit{*constraint, fmt::format("the {} rows that couple to the others as -C does to Bᵀ",
                                               marked_rows(*constraint))};
}

/// Beside multipliers, a stabilised pressure is a constraint too. Its diagonal has the other sign than that
/// of the unknowns which the multipliers touch, and its couplings to those are as between Bᵀ and -C.
void add_rows_of_the_other_sign(const SparseMatrix& K, FoundSplit& found) {
    const Vector diagonal = K.diagonal();
    double sign_of_A = 0;
    for (Index row = 0; row < K.rows(); ++row) {
        for (RowEntry entry(K, row); entry && found.constraint[row]; ++entry) {
            const double other = diagonal[entry.col()];
            if (found.constraint[entry.col()] || other == 0) continue;
            if (other * sign_of_A < 0) return;
            sign_of_A = std::copysign(1.0, other);
        }
    }
    std::vector<bool> constraint = found.constraint;
    Index added = 0;
    for (Index row = 0; row < K.rows(); ++row) {
        if (constraint[row] || diagonal[row] * sign_of_A >= 0) continue;
        double coupling = 0;
        for (RowEntry entry(K, row); entry; ++entry) {
            const Index j = entry.col();
            if (diagonal[j] * sign_of_A > 0)
                coupling += entry.value() / diagonal[row] * (K.coeff(j, row) / diagonal[j]);
        }
        if (coupling > 0) return;
        constraint[row] = coupling < 0;
        added += coupling < 0 ? 1 : 0;
    }
    if (added == 0) return;
    found = {std::move(constraint), fmt::format("{}, and the {} with a {} one", found.description, added,
                                                sign_of_A > 0 ? "negative" : "positive")};
}

std::optional<FoundSplit> from_diagonal(const SparseMatrix& K) {
    std::vector<bool> zero(K.rows());
    for (Index row = 0; row < K.rows(); ++row) zero[row] = K.coeff(row, row) == 0;
    const std::vector<bool> tiny = tiny_diagonals(K);
    std::optional<FoundSplit> found;
    if (marked_rows(tiny) == 0) found = from_diagonal_signs(K);
    if (!found && marked_rows(zero) == 0) found = from_coupling_signs(K, tiny);
    if (found) return found;
    found = from_zero_diagonal(K, tiny);
    if (!found) found = from_zero_diagonal(K, zero);
    if (found) add_rows_of_the_other_sign(K, *found);
    // A block with a diagonal cannot be the constraints if that leaves rows without one in A.
    if (found || marked_rows(zero) > 0) return found;
    const auto pressure = stabilised_pressure(K);
    if (!pressure) return std::nullopt;
    return FoundSplit{*pressure, fmt::format("the {} rows of a stabilised pressure", marked_rows(*pressure))};
}

std::vector<bool> automatic_split(const SparseMatrix& K, std::vector<std::string>& notes) {
    if (auto found = from_diagonal(K)) {
        notes.push_back("split: the constraints are " + found->description);
        return std::move(found->constraint);
    }
    notes.emplace_back(
        "split: none was found, so K is taken as one field. If it has two, `split` can give the size of A or "
        "the constraint rows");
    return std::vector<bool>(K.rows());
}

std::vector<bool> from_list(const std::vector<int>& rows, Index size) {
    std::vector<bool> constraint(size);
    for (const int row : rows) {
        if (row < 0 || row >= size) {
            throw InputError(fmt::format("the constraint row {} is out of the range 0 to {}", row, size - 1));
        }
        if (constraint[row]) throw InputError(fmt::format("the constraint row {} is listed twice", row));
        constraint[row] = true;
    }
    if (rows.empty() || std::ssize(rows) == size) {
        throw InputError(
            fmt::format("the split must list some of the {} rows, but lists {}", size, rows.size()));
    }
    return constraint;
}

}  // namespace

std::vector<bool> find_constraints(const SparseMatrix& K, const Split& split,
                                   std::vector<std::string>& notes) {
    if (const auto* listed = std::get_if<ConstraintRows>(&split)) return from_list(listed->rows, K.rows());
    const auto* at = std::get_if<SplitAt>(&split);
    if (at == nullptr) return automatic_split(K, notes);
    if (at->n < 1 || at->n >= K.rows()) {
        throw InputError(fmt::format("the split must be from 1 to {} for a matrix of {} rows, but is {}",
                                     K.rows() - 1, K.rows(), at->n));
    }
    return rows_from(at->n, K.rows());
}

}  // namespace saddlebench
