#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/saddle_form.hpp>

namespace saddlebench {
namespace {

using RowEntry = SparseMatrix::InnerIterator;

[[noreturn]] void ask_for_a_split(const std::string& reason) {
    throw InputError(fmt::format(
        "the split is ambiguous: {}. Give --split N, with N the size of A, or --split FILE, with the "
        "indices of the constraint rows",
        reason));
}

/// Assembly leaves rounding errors where a block should be zero. Up to this size an entry counts as one.
double rounding_level(const SparseMatrix& K, Index row) {
    double largest = 0;
    for (RowEntry entry(K, row); entry; ++entry) largest = std::max(largest, std::abs(entry.value()));
    return 8 * std::numeric_limits<double>::epsilon() * largest;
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
std::vector<bool> from_zero_diagonal(const SparseMatrix& K, const std::vector<bool>& zero,
                                     std::vector<std::string>& notes) {
    const Index size = K.rows();
    const Index zeros = std::count(zero.begin(), zero.end(), true);
    bool coupled = false;
    Index n = 0;  // where the largest zero block at the end begins
    for (Index row = 0; row < size; ++row) {
        const Index last = zero[row] ? last_coupled(K, row, zero) : row;
        coupled = coupled || (zero[row] && last >= 0);
        n = std::max(n, std::min(row, last) + 1);
    }
    if (zeros == size) ask_for_a_split("the whole diagonal is zero");
    const bool ends_in_zero_block = 2 * (size - n) > zeros;
    if (!coupled || (!ends_in_zero_block && meet_only_in_a_multiplier(K, zero))) {
        notes.push_back(fmt::format("split: the constraints are the {} rows with a zero diagonal", zeros));
        return zero;
    }
    if (!ends_in_zero_block) {
        ask_for_a_split(
            fmt::format("{} of {} rows have a zero diagonal, but they form no zero block", zeros, size));
    }
    notes.push_back(fmt::format("split: the constraints are the zero block of the last {} rows", size - n));
    return rows_from(n, size);
}

/// The smaller of the two groups. A row with nothing but its diagonal fixes one unknown, and stays with A.
std::vector<bool> from_diagonal_signs(const SparseMatrix& K, std::vector<std::string>& notes) {
    std::vector<bool> positive(K.rows());
    std::vector<bool> negative(K.rows());
    for (Index row = 0; row < K.rows(); ++row) {
        if (K.outerIndexPtr()[row + 1] - K.outerIndexPtr()[row] == 1) continue;
        (K.coeff(row, row) > 0 ? positive : negative)[row] = true;
    }
    const Index positives = std::count(positive.begin(), positive.end(), true);
    const Index negatives = std::count(negative.begin(), negative.end(), true);
    if (positives == 0 || negatives == 0) ask_for_a_split("no diagonal entry is zero or of the other sign");
    if (positives == negatives)
        ask_for_a_split("as many diagonal entries are positive as negative, and none is zero");
    notes.push_back(fmt::format("split: the constraints are the {} rows with a {} diagonal",
                                std::min(positives, negatives),
                                negatives < positives ? "negative" : "positive"));
    return negatives < positives ? negative : positive;
}

std::vector<bool> from_diagonal(const SparseMatrix& K, std::vector<std::string>& notes) {
    std::vector<bool> zero(K.rows());
    for (Index row = 0; row < K.rows(); ++row)
        zero[row] = std::abs(K.coeff(row, row)) <= rounding_level(K, row);
    const bool any = std::find(zero.begin(), zero.end(), true) != zero.end();
    return any ? from_zero_diagonal(K, zero, notes) : from_diagonal_signs(K, notes);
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
    if (at == nullptr) return from_diagonal(K, notes);
    if (at->n < 1 || at->n >= K.rows()) {
        throw InputError(fmt::format("the split must be from 1 to {} for a matrix of {} rows, but is {}",
                                     K.rows() - 1, K.rows(), at->n));
    }
    return rows_from(at->n, K.rows());
}

}  // namespace saddlebench
