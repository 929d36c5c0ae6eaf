#include <saddlebench/solvers/analysis/scaling.hpp>

#include <algorithm>
#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// The largest entry in row i of K.
double row_size(const System& system, Index i) {
    const bool first = i < system.n();
    const Index row = first ? i : i - system.n();
    double largest = 0;
    const auto look = [&](int, double value) { largest = std::max(largest, std::abs(value)); };
    for_each_entry(first ? system.A : system.C, row, look);
    for_each_entry(first ? system.Bt : system.D, row, look);
    return largest;
}

}  // namespace

bool has_dominant_rows(const System& system) {
    const auto dominated = [&](Index first, Index rows) {
        if (rows == 0) return false;
        std::vector<double> sample;
        for (Index i = 0; i < rows; i += rows / 2000 * 2 + 1) sample.push_back(row_size(system, first + i));
        const auto median = sample.begin() + (std::ssize(sample) - 1) / 2;
        std::nth_element(sample.begin(), median, sample.end());
        return *median > 0 &&
               max_over_rows(rows, [&](Index i) { return row_size(system, first + i); }) > 1e4 * *median;
    };
    return dominated(0, system.n()) || dominated(system.n(), system.m());
}

double equilibrated_residual(const System& system, ConstSpan r, ConstSpan f) {
    Vector weighted_r = Vector::Zero(system.size());
    Vector weighted_f = Vector::Zero(system.size());
    for_each_row(system.size(), [&](Index i) {
        if (const double size = row_size(system, i); size > 0) {
            weighted_r[i] = r[i] / size;
            weighted_f[i] = f[i] / size;
        }
    });
    // Scaled by hand: Eigen 3.4's stableNorm can fail its own assertion at 64-byte alignment.
    const double largest = weighted_f.lpNorm<Eigen::Infinity>();
    return largest == 0 ? 0 : (weighted_r / largest).norm() / (weighted_f / largest).norm();
}

}  // namespace saddlebench
