#include <saddlebench/solvers/kernels/basis.hpp>

#include <saddlebench/solvers/kernels/pack.hpp>

namespace saddlebench {
namespace {

/// group(j, size) over [0, count), with sizes known at compile time so that a group lives in registers.
template <class Group>
void for_each_group(int count, const Group& group) {
    int j = 0;
    for (; j + 4 <= count; j += 4) group(j, std::integral_constant<int, 4>{});
    if (count - j == 3) group(j, std::integral_constant<int, 3>{});
    if (count - j == 2) group(j, std::integral_constant<int, 2>{});
    if (count - j == 1) group(j, std::integral_constant<int, 1>{});
}

}  // namespace

bool Basis::grow_to(int count) {
    // An odd number of cache lines from one vector to the next keeps them out of each other's cache sets.
    const Index stride = ((rows_.size() + lanes - 1) / lanes | 1) * lanes;
    constexpr Index block_entries = Index{4} << 20;
    while (std::ssize(vectors_) < count) {
        const Index wanted = std::max<Index>(16, std::ssize(vectors_));
        const Index added = std::clamp<Index>(block_entries / stride, 1, wanted);
        // Growth leaves room for the solution's own vectors, and small blocks are not worth the look.
        const double bytes = 8.0 * static_cast<double>((added + 4) * stride);
        if (vectors_.size() >= 2 && added * stride > block_entries / 4 && bytes > available_memory())
            return false;
        const auto& block = blocks_.emplace_back(added * stride);
        for (Index j = 0; j < added; ++j) vectors_.push_back(block.data() + j * stride);
    }
    return true;
}

void Basis::project(int count, ConstSpan a, ConstSpan b, Span with_a, Span with_b) {
    const Index stride = 2 * std::ssize(vectors_) + lanes;
    partial_.resize(stride * rows_.parts());
    rows_.for_each([=, v = vectors_.data(), partial = partial_.data()](Index part, Index begin, Index end) {
        vectorised<double>([=, sums = partial + part * stride]<class P>(P) {
            for_each_group(count, [&](Index j, auto size) {
                P times_a[size];
                P times_b[size];
                for_each_pack(begin, end, [&](Index i, auto filled) {
                    const P ai = P::load(&a[i], filled);
                    const P bi = P::load(&b[i], filled);
                    for (int g = 0; g < size; ++g) {
                        const P vi = P::load(v[j + g] + i, filled);
                        times_a[g] += vi * ai;
                        times_b[g] += vi * bi;
                    }
                });
                for (int g = 0; g < size; ++g) {
                    sums[2 * (j + g)] = times_a[g].sum();
                    sums[2 * (j + g) + 1] = times_b[g].sum();
                }
            });
        });
    });
    std::fill_n(with_a.begin(), count, 0.0);
    std::fill_n(with_b.begin(), count, 0.0);
    for (Index part = 0; part < rows_.parts(); ++part) {
        for (Index j = 0; j < count; ++j) {
            with_a[j] += partial_[part * stride + 2 * j];
            with_b[j] += partial_[part * stride + 2 * j + 1];
        }
    }
}

double Basis::accumulate(ConstSpan x, double sign, ConstSpan c, Span out) const {
    return rows_.sum([=, v = vectors_.data()](Index, Index begin, Index end) {
        return vectorised<double>([=]<class P>(P) {
            P squares;
            for_each_group(static_cast<int>(c.size()), [&](int j, auto size) {
                const double* vector[size];
                double weight[size];
                for (int g = 0; g < size; ++g) {
                    vector[g] = v[j + g];
                    weight[g] = sign * c[j + g];
                }
                const double* from = j == 0 ? x.data() : out.data();
                squares = P{};
                for_each_pack(begin, end, [&](Index i, auto filled) {
                    P xi = P::load(from + i, filled);
                    for (int g = 0; g < size; ++g) xi += weight[g] * P::load(vector[g] + i, filled);
                    xi.store(&out[i], filled);
                    squares += xi * xi;
                });
            });
            return squares.sum();
        });
    });
}

}  // namespace saddlebench
