// Solving with the factors. The forests are swept side by side, and the storeys above them in turn.

#include <saddlebench/solvers/backends/factoring/multifrontal.hpp>
#include <saddlebench/solvers/kernels/machine/denormals.hpp>

namespace saddlebench {

template <class Real>
void Multifrontal<Real>::separate_forests() {
    const auto size = static_cast<int>(tree_.unknowns.size());
    copied_.clear();
    std::vector<int> stand_in(size, -1);
    for (const auto [begin, end] : schedule_.forests) {
        const std::size_t first_copy = copied_.size();
        // From the roots down, so that each pivot is met as one before it is met in a border.
        for (int k = end - 1; k >= begin; --k) {
            std::vector<int>& unknowns = fronts_[k].unknowns;
            for (std::size_t i = 0; i < unknowns.size(); ++i) {
                int& unknown = unknowns[i];
                if (i < fronts_[k].inverse.size()) stand_in[unknown] = unknown;
                if (stand_in[unknown] < 0) {
                    stand_in[unknown] = size + static_cast<int>(copied_.size());
                    copied_.push_back(unknown);
                }
                unknown = stand_in[unknown];
            }
        }
        for (const int unknown : std::span(copied_).subspan(first_copy)) stand_in[unknown] = -1;
    }
}

template <class Real>
void Multifrontal<Real>::solve(std::span<Real> x, Index width) {
    const Index size = std::ssize(tree_.unknowns);
    const Index copies = std::ssize(copied_);
    if (work_.size() < width * (size + copies)) work_ = Buffer<Real>(width * (size + copies));
    Real* const y = work_.data();
    const std::span<const FrontFactors<Real>> fronts(fronts_);
    const auto through_forests = [&](const auto& substitute) {
        for_each_part(std::ssize(schedule_.forests), [&](Index k) {
            const DenormalsAreZero quick;
            const auto [begin, end] = schedule_.forests[k];
            substitute(fronts.subspan(begin, end - begin), width, y);
        });
    };
    const auto for_each_number = [width](Index unknown, Index other, const auto& visit) {
        for (Index c = 0; c < width; ++c) visit(width * unknown + c, width * other + c);
    };

    for_each_row(size, [&](Index k) {
        for_each_number(k, tree_.unknowns[k], [&](Index to, Index from) { y[to] = x[from]; });
    });
    std::fill_n(y + width * size, width * copies, 0);
    through_forests(substitute_forwards<Real>);
    for (Index k = 0; k < copies; ++k)
        for_each_number(copied_[k], size + k, [&](Index to, Index from) { y[to] += y[from]; });
    for (const std::vector<int>& storey : schedule_.storeys) {
        const DenormalsAreZero quick;
        for (const int k : storey) substitute_forwards(fronts.subspan(k, 1), width, y);
    }
    for (auto storey = schedule_.storeys.rbegin(); storey != schedule_.storeys.rend(); ++storey) {
        for_each_part(std::ssize(*storey), [&](Index k) {
            const DenormalsAreZero quick;
            substitute_backwards(fronts.subspan((*storey)[k], 1), width, y);
        });
    }
    for (Index k = 0; k < copies; ++k)
        for_each_number(size + k, copied_[k], [&](Index to, Index from) { y[to] = y[from]; });
    through_forests(substitute_backwards<Real>);
    for_each_row(size, [&](Index k) {
        for_each_number(tree_.unknowns[k], k, [&](Index to, Index from) { x[to] = y[from]; });
    });
}

template void Multifrontal<float>::separate_forests();
template void Multifrontal<double>::separate_forests();
template void Multifrontal<float>::solve(std::span<float>, Index);
template void Multifrontal<double>::solve(std::span<double>, Index);

}  // namespace saddlebench
