#include <saddlebench/solvers/multigrid/smooth_vector.hpp>

#include <algorithm>
#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// The mean of |S v|ᵢ/(|S||v|)ᵢ over a sample of rows, for S without its shift.
template <class Entry>
double roughness(const Subsystem& S, const Entry& v) {
    const Index rows = size(S);
    double total = 0;
    for (Index i = 0; i < rows; i += rows / 4000 * 2 + 1) {
        double sum = 0;
        double magnitude = 0;
        const auto add = [&](int j, double value) {
            sum += value * v(j);
            magnitude += std::abs(value * v(j));
        };
        if (S.M != nullptr) for_each_entry(*S.M, i, add);
        if (S.L != nullptr) {
            for_each_entry(*S.L, i, [&](int k, double left) {
                for_each_entry(*S.R, k, [&](int j, double right) { add(j, S.scale * left * right); });
            });
        }
        total += magnitude > 0 ? std::abs(sum) / magnitude : 0;
    }
    return total;
}

}  // namespace

Vector smooth_vector(const Subsystem& subsystem) {
    const ConstSpan units = subsystem.units;
    if (units.empty()) return {};
    const auto [least, most] = std::minmax_element(units.begin(), units.end());
    if (*least == *most) return {};
    const double middle = std::sqrt(*least) * std::sqrt(*most);
    // The levels are kept in single precision, which bounds the range.
    const auto users_constant = [&](Index i) { return std::clamp(middle / units[i], 1e-7, 1e7); };
    if (roughness(subsystem, users_constant) > 2 * roughness(subsystem, [](Index) { return 1.0; })) return {};
    Vector smooth(std::ssize(units));
    for_each_row(smooth.size(), [&](Index i) { smooth[i] = users_constant(i); });
    return smooth;
}

SparseMatrix with_constant_smooth(SparseMatrix S, const Vector& smooth) {
    if (smooth.size() == 0) return S;
    for_each_row(S.rows(), [&](Index i) {
        for (SparseMatrix::InnerIterator entry(S, i); entry; ++entry)
            entry.valueRef() *= smooth[i] * smooth[entry.col()];
    });
    return S;
}

}  // namespace saddlebench
