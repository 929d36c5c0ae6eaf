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

template <class Stored>
bool BasisOf<Stored>::grow_to(int count) {
    // An odd number of cache lines from one vector to the next keeps them out of each other's cache sets.
    constexpr Index line = 64 / sizeof(Stored);
    const Index stride = ((rows_.size() + line - 1) / line | 1) * line;
    constexpr Index block_entries = 4 * huge_page / sizeof(Stored);
    while (std::ssize(vectors_) < count) {
        const Index wanted = std::max<Index>(16, std::ssize(vectors_));
        const Index added = std::clamp<Index>(block_entries / stride, 1, wanted);
        // Growth leaves room for the solution's own vectors, and small blocks are not worth the look.
        const double bytes = static_cast<double>((added * sizeof(Stored) + 4 * sizeof(double)) * stride);
        if (vectors_.size() >= 2 && added * stride > block_entries / 4 && bytes > available_memory())
            return false;
        const auto& block = blocks_.emplace_back(added * stride);
        populate(block.data(), block.size() * sizeof(Stored));
        for (Index j = 0; j < added; ++j) vectors_.push_back(block.data() + j * stride);
    }
    return true;
}

template <class Stored>
template <std::size_t Count>
void BasisOf<Stored>::project_each(int count, std::array<ConstSpan, Count> inputs,
                                   std::array<Span, Count> results) {
    constexpr Index each = Count;
    const Index stride = each * std::ssize(vectors_) + lanes;
    partial_.resize(stride * rows_.parts());
    rows_.for_each([=, v = vectors_.data(), partial = partial_.data()](Index part, Index begin, Index end) {
        vectorised<double>([=, sums = partial + part * stride]<class P>(P) {
            for_each_group(count, [&](Index j, auto size) {
                P products[size][each];
                for_each_pack(begin, end, [&](Index i, auto filled) {
                    P input[each];
                    for (Index k = 0; k < each; ++k) input[k] = P::load(&inputs[k][i], filled);
                    for (int g = 0; g < size; ++g) {
                        const P vi = P::load(v[j + g] + i, filled);
                        for (Index k = 0; k < each; ++k) products[g][k] += vi * input[k];
                    }
                });
                for (int g = 0; g < size; ++g) {
                    for (Index k = 0; k < each; ++k) sums[each * (j + g) + k] = products[g][k].sum();
                }
            });
        });
    });
    for (Index k = 0; k < each; ++k) {
        std::fill_n(results[k].begin(), count, 0.0);
        for (Index part = 0; part < rows_.parts(); ++part) {
            for (Index j = 0; j < count; ++j) results[k][j] += partial_[part * stride + each * j + k];
        }
    }
}

template <class Stored>
void BasisOf<Stored>::project(ConstSpan a, Span with_a) {
    project_each<1>(static_cast<int>(with_a.size()), {a}, {with_a});
}

template <class Stored>
void BasisOf<Stored>::project(int count, ConstSpan a, ConstSpan b, Span with_a, Span with_b) {
    project_each<2>(count, {a, b}, {with_a, with_b});
}

template <class Stored>
double BasisOf<Stored>::accumulate(ConstSpan x, double sign, ConstSpan c, Span out) const {
    return rows_.sum([=, v = vectors_.data()](Index, Index begin, Index end) {
        return vectorised<double>([=]<class P>(P) {
            P squares;
            for_each_group(static_cast<int>(c.size()), [&](int j, auto size) {
                const Stored* vector[size];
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

template class BasisOf<double>;
template class BasisOf<float>;

}  // namespace saddlebench
