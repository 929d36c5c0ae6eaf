#include <saddlebench/solvers/kernels/sliced_matrix.hpp>

#include <saddlebench/solvers/kernels/pack.hpp>

namespace saddlebench {
namespace {

/// Walks down the slices of one part of M x.
template <class Real>
class SliceProducts {
  public:
    SliceProducts(const Slices<Real>& part, const Real* x)
        : slice_(part.slices.data()), offsets_(part.offsets.data()), values_(part.values.data()), x_(x) {}

    /// `sum` plus the next eight entries of M x.
    template <class P>
    P add_next(P sum) {
        const Slice& slice = *slice_++;
        const Real* x = x_ + slice.base;
        const int* offset = offsets_ + slice.offsets;
        const Real* value = values_ + slice.values;
        const Real* const end = value + Index{slice.width} * lanes;
        if (slice.form == Slice::Form::diagonals) {
            for (; value != end; value += lanes, ++offset) sum += P::load(value) * P::load(x + *offset);
        } else {
            for (; value != end; value += lanes, offset += lanes)
                sum += P::load(value) * P::gather(x, offset);
        }
        return sum;
    }

  private:
    const Slice* slice_;
    const int* offsets_;
    const Real* values_;
    const Real* x_;
};

/// Hands each pack of M x to finish(pack, i, count), and sums the packs that it returns.
template <class Real, class Finish>
double sweep(const Partition& rows, const std::vector<Slices<Real>>& parts, std::span<const Real> x,
             const Finish& finish) {
    return rows.sum([&](Index part, Index begin, Index end) {
        return vectorised<Real>([=, first = SliceProducts(parts[part], x.data())](auto zero) {
            auto products = first;
            auto total = zero;
            for_each_pack(begin, end,
                          [&](Index i, auto count) { total += finish(products.add_next(zero), i, count); });
            return total.sum();
        });
    });
}

}  // namespace

template <class Real>
SlicedMatrix<Real>::SlicedMatrix(const RowsView& M, double factor) : rows_(M.rows), parts_(rows_.parts()) {
    rows_.for_each(
        [&](Index part, Index begin, Index end) { parts_[part] = Slices<Real>(M, factor, begin, end); });
}

template <class Real>
double SlicedMatrix<Real>::cost() const {
    double loads = 0;
    for (const auto& part : parts_) {
        for (const Slice& slice : part.slices)
            loads += 2 + slice.width * (slice.form == Slice::Form::diagonals ? 1 : 4);
    }
    return loads;
}

template <class Real>
double SlicedMatrix<Real>::bytes() const {
    std::size_t total = 0;
    for (const auto& part : parts_) {
        total += std::span(part.slices).size_bytes() + std::span(part.offsets).size_bytes() +
                 std::span(part.values).size_bytes();
    }
    return static_cast<double>(total);
}

template <class Real>
void SlicedMatrix<Real>::multiply(In x, Out out) const {
    sweep(rows_, parts_, x, [=]<class P>(const P& Mx, Index i, auto count) {
        Mx.store(&out[i], count);
        return P{};
    });
}

template <class Real>
double SlicedMatrix<Real>::multiply_and_dot(In x, Out out) const {
    return sweep(rows_, parts_, x, [=]<class P>(const P& Mx, Index i, auto count) {
        Mx.store(&out[i], count);
        return Mx * P::load(&x[i], count);
    });
}

template <class Real>
void SlicedMatrix<Real>::multiply_add(Real a, In x, In y, Out out) const {
    sweep(rows_, parts_, x, [=]<class P>(const P& Mx, Index i, auto count) {
        (P::load(&y[i], count) + a * Mx).store(&out[i], count);
        return P{};
    });
}

template <class Real>
double SlicedMatrix<Real>::multiply_pair(In x, const SlicedMatrix& N, In y, In w, Out out) const {
    return rows_.sum([&](Index part, Index begin, Index end) {
        const SliceProducts first_of_M(parts_[part], x.data());
        const SliceProducts first_of_N(N.parts_[part], y.data());
        return vectorised<Real>([=]<class P>(P zero) {
            auto Mx = first_of_M;
            auto Ny = first_of_N;
            P total;
            for_each_pack(begin, end, [&](Index i, auto count) {
                const P sum = Ny.add_next(Mx.add_next(zero));
                sum.store(&out[i], count);
                total += sum * P::load(&w[i], count);
            });
            return total.sum();
        });
    });
}

template <class Real>
void SlicedMatrix<Real>::relax(Real a, In d, In b, In x, Out out) const {
    sweep(rows_, parts_, x, [=]<class P>(const P& Mx, Index i, auto count) {
        const P correction = P::load(&d[i], count) * (P::load(&b[i], count) - Mx);
        (P::load(&x[i], count) + a * correction).store(&out[i], count);
        return P{};
    });
}

template class SlicedMatrix<double>;
template class SlicedMatrix<float>;

}  // namespace saddlebench
