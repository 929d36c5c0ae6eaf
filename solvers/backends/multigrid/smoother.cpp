#include <saddlebench/solvers/backends/multigrid/smoother.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// In Leja's order: each is the farthest from those before it, by the product of the distances. In any
/// monotone order the partial products of a long polynomial outgrow the digits of a float.
std::vector<double> roots_of(Polynomial polynomial) {
    const auto [degree, lowest] = polynomial;
    std::vector<double> roots(degree);
    for (int k = 0; k < degree; ++k)
        roots[k] = (1 + lowest) / 2 + (1 - lowest) / 2 * std::cos(std::numbers::pi * (k + 0.5) / degree);
    for (auto next = roots.begin() + 1; next < roots.end(); ++next) {
        const auto distance = [&](double root) {
            return std::accumulate(roots.begin(), next, 1.0, [=](double product, double other) {
                return product * std::abs(root - other);
            });
        };
        std::iter_swap(next, std::ranges::max_element(next, roots.end(), {}, distance));
    }
    return roots;
}

}  // namespace

Smoother::Smoother(const RowsView& A, int width, double factor, Polynomial polynomial)
    : A_(A, width, factor), inverse_sums_(A.rows) {
    // With the rows' absolute sums in D, the eigenvalues of D⁻¹A are at most 1.
    for_each_row(rows_of(A), [&](Index i) {
        double sum = 0;
        for_each_entry(A, i, [&](int j, double value) { sum += j == i ? value : std::abs(value); });
        inverse_sums_[i] = sum > 0 ? static_cast<float>(1 / (factor * sum)) : 0;
    });
    for (const double root : roots_of(polynomial)) weights_.push_back(static_cast<float>(1 / root));
}

Smoother::Smoother(NodeBlocks A, Polynomial polynomial) : inverse_sums_(std::ssize(A.start) - 1) {
    // The same bound holds with any norm of the blocks that bounds their eigenvalues.
    const Index block_size = Index{A.components} * A.components;
    for_each_row(Partition(inverse_sums_.size(), A.values.size()), [&](Index i) {
        double sum = 0;
        for (Index k = A.start[i]; k < A.start[i + 1]; ++k) {
            double squares = 0;
            for (const double value : std::span(&A.at(k, 0, 0), block_size)) squares += value * value;
            sum += std::sqrt(squares);
        }
        inverse_sums_[i] = sum > 0 ? static_cast<float>(1 / sum) : 0;
    });
    A_ = NodeMatrix(std::move(A));
    // This norm overstates them. The largest is 0.55 to 0.65 for elasticity.
    constexpr double top = 0.8;
    for (const double root : roots_of(polynomial)) weights_.push_back(static_cast<float>(1 / (top * root)));
}

Smoother::Smoother(NodeMatrix A, Index nodes, double largest, Polynomial polynomial)
    : A_(std::move(A)), inverse_sums_(nodes) {
    std::ranges::fill(inverse_sums_, static_cast<float>(1 / largest));
    for (const double root : roots_of(polynomial)) weights_.push_back(static_cast<float>(1 / root));
}

void Smoother::from_zero(In b, Out x, Out work) const {
    // The first step needs no product. It starts where the remaining steps will end in x.
    const Out second = start(x, work);
    const Out first = second.data() == x.data() ? work : x;
    A_.relax_from_zero(weights_[0], inverse_sums_, b, first);
    sweep(1, b, first, second);
}

void Smoother::after(In b, Out x, Out work) const {
    const Out from = start(x, work);
    sweep(0, b, from, from.data() == x.data() ? work : x);
}

void Smoother::sweep(std::size_t first, In b, Out from, Out to) const {
    for (std::size_t k = first; k < weights_.size(); ++k, std::swap(from, to)) {
        A_.relax(weights_[k], inverse_sums_, b, from, to);  // x += ωₖD⁻¹(b - A x)
    }
}

}  // namespace saddlebench
