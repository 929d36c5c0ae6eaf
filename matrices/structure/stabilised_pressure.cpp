// The split of a stabilised flow with convection, whose diagonal and couplings have no telling signs.

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/structure/saddle_form.hpp>
#include <saddlebench/matrices/support/disjoint_sets.hpp>

namespace saddlebench {
namespace {

/// Of an assembly, or of a file with ten digits.
constexpr double agreeing_digits = 1e-9;

/// Fewer rows than this share are no field.
constexpr double least_share_of_a_pressure = 0.05;

/// Whether most of the rows that reach these columns sum to zero in them. Those at a boundary need not.
bool annihilates_the_constant(const SparseMatrix& K, const std::vector<bool>& columns,
                              bool in_their_own_rows) {
    constexpr double cancelled = 1e-6;
    Index balance = 0;
    for (Index i = 0; i < K.rows(); ++i) {
        double sum = 0;
        double size = 0;
        for (SparseMatrix::InnerIterator entry(K, i); entry && columns[i] == in_their_own_rows; ++entry) {
            sum += columns[entry.col()] ? entry.value() : 0;
            size += columns[entry.col()] ? std::abs(entry.value()) : 0;
        }
        if (size > 0) balance += std::abs(sum) <= cancelled * size ? 1 : -1;
    }
    return balance > 0;
}

}  // namespace

std::optional<std::vector<bool>> stabilised_pressure(const SparseMatrix& K) {
    const auto is_mirrored = [&](int i, const SparseMatrix::InnerIterator& entry) {
        return entry.index() != i && std::abs(entry.value() - K.coeff(entry.index(), i)) <=
                                         agreeing_digits * std::abs(entry.value());
    };
    // A velocity may have one such entry, for the pressure at its own node.
    std::vector<int> mirrored(K.rows());
    for (int i = 0; i < K.rows(); ++i) {
        for (SparseMatrix::InnerIterator entry(K, i); entry && mirrored[i] < 2; ++entry)
            mirrored[i] += is_mirrored(i, entry) ? 1 : 0;
    }
    DisjointSets parts(K.rows());
    for (int i = 0; i < K.rows(); ++i) {
        for (SparseMatrix::InnerIterator entry(K, i); entry && entry.index() < i && mirrored[i] == 2;
             ++entry) {
            if (mirrored[entry.index()] == 2 && !parts.are_joined(i, entry.index()) && is_mirrored(i, entry))
                parts.join(i, entry.index());
        }
    }
    const std::vector<int> labels = std::move(parts).labels();
    std::vector<double> shares(K.rows());
    for (const int label : labels) shares[label] += 1 / static_cast<double>(K.rows());
    for (int label = 0; label < K.rows(); ++label) {
        if (shares[label] < least_share_of_a_pressure || shares[label] >= 0.5) continue;
        std::vector<bool> is_pressure(K.rows());
        for (Index i = 0; i < K.rows(); ++i) is_pressure[i] = labels[i] == label;
        if (annihilates_the_constant(K, is_pressure, true) && annihilates_the_constant(K, is_pressure, false))
            return is_pressure;
    }
    return std::nullopt;
}

}  // namespace saddlebench
