#include <saddlebench/solvers/kernels/sliced_matrix.hpp>

#include <saddlebench/solvers/kernels/pack.hpp>

namespace saddlebench {
namespace {

/// Hands `Repeats` packs of M x to finish(pack, repeat). They share each load of the slice's values.
template <int Repeats, class P, class Finish>
void multiply_slice(const Slices& part, const Slice& slice, const double* x, const Finish& finish) {
    P sums[Repeats];
    const Index stride = slice.stride;

    const double* value = part.values.data() + slice.values;
    const double* const end = value + Index{slice.width} * lanes;
    const auto gather_with = [&](const auto* offset) {
        for (; value != end; value += lanes, offset += lanes) {
            if constexpr (Repeats == 1) {
                // The gathers keep the processor's own prefetcher from seeing these two streams.
                __builtin_prefetch(value + Index{32} * lanes);
                __builtin_prefetch(offset + Index{32} * lanes);
            }
            for (int r = 0; r < Repeats; ++r) sums[r] += P::load(value) * P::gather(x + r * stride, offset);
        }
    };
    if (slice.form == Slice::Form::diagonals) {
        for (const int* offset = part.offsets.data() + slice.offsets; value != end;
             value += lanes, ++offset) {
            for (int r = 0; r < Repeats; ++r) sums[r] += P::load(value) * P::load(x + r * stride + *offset);
        }
    } else if (slice.form == Slice::Form::near) {
        gather_with(part.near_offsets.data() + slice.offsets);
    } else {
        gather_with(part.offsets.data() + slice.offsets);
    }
#pragma GCC unroll 4
    for (Index r = 0; r < Repeats; ++r) finish(sums[r], r);
}

/// Hands each pack of rows [begin, end) of M x to finish(pack, i, count), and sums what it returns.
template <class Finish>
double sweep_part(const Slices& part, const double* x, Index begin, Index end, const Finish& finish) {
    return vectorised<double>([=, &part]<class P>(P total) {
        Index i = begin;
        const auto whole = [&](const P& Mx, Index repeat) {
            total += finish(Mx, i + repeat * lanes, Full{});
        };
        const auto last = [&](const P& Mx, Index) { total += finish(Mx, i, static_cast<int>(end - i)); };
        for (const Slice& slice : part.slices) {
            if (slice.repeats == 1 && i + lanes <= end) {
                multiply_slice<1, P>(part, slice, x + slice.base, whole);
                i += lanes;
                continue;
            }
            const auto origin = [&](Index repeat) { return x + slice.base + repeat * slice.stride; };
            int done = 0;
            for (; done + 4 <= slice.repeats && i + Index{4} * lanes <= end;
                 done += 4, i += Index{4} * lanes) {
                multiply_slice<4, P>(part, slice, origin(done), whole);
            }
            for (; done < slice.repeats && i + lanes <= end; ++done, i += lanes) {
                multiply_slice<1, P>(part, slice, origin(done), whole);
            }
            if (done < slice.repeats) multiply_slice<1, P>(part, slice, origin(done), last);
        }
        return total.sum();
    });
}

template <class Finish>
double sweep(const Partition& rows, const std::vector<Slices>& parts, std::span<const double> x,
             const Finish& finish) {
    return rows.sum([=, slices = parts.data()](Index part, Index begin, Index end) {
        return sweep_part(slices[part], x.data(), begin, end, finish);
    });
}

/// The `finish` of out = M x.
auto store_in(std::span<double> out) {
    return [=]<class P>(const P& Mx, Index i, auto count) {
        Mx.store(&out[i], count);
        return P{};
    };
}

}  // namespace

SlicedMatrix::SlicedMatrix(const RowsView& M, double factor) : rows_(M.rows), parts_(rows_.parts()) {
    rows_.for_each([&](Index part, Index begin, Index end) { parts_[part] = Slices(M, factor, begin, end); });
}

double SlicedMatrix::cost() const {
    double loads = 0;
    for (const auto& part : parts_) {
        for (const Slice& slice : part.slices)
            loads += slice.repeats * (2.0 + slice.width * (slice.form == Slice::Form::diagonals ? 1 : 4));
    }
    return loads;
}

double SlicedMatrix::bytes() const {
    std::size_t total = 0;
    for (const auto& part : parts_) {
        total += std::span(part.slices).size_bytes() + std::span(part.offsets).size_bytes() +
                 std::span(part.near_offsets).size_bytes() + part.values.size() * sizeof(double);
    }
    return static_cast<double>(total);
}

void SlicedMatrix::multiply(In x, Out out) const {
    sweep(rows_, parts_, x, store_in(out));
}

double SlicedMatrix::multiply_and_dot(In x, Out out) const {
    return sweep(rows_, parts_, x, [=]<class P>(const P& Mx, Index i, auto count) {
        Mx.store(&out[i], count);
        return Mx * P::load(&x[i], count);
    });
}

void SlicedMatrix::multiply_add(double a, In x, In y, Out out) const {
    sweep(rows_, parts_, x, [=]<class P>(const P& Mx, Index i, auto count) {
        (P::load(&y[i], count) + a * Mx).store(&out[i], count);
        return P{};
    });
}

double SlicedMatrix::multiply_pair(In x, const SlicedMatrix& N, In y, In w, Out out) const {
    return rows_.sum([=, of_M = parts_.data(), of_N = N.parts_.data()](Index part, Index begin, Index end) {
        sweep_part(of_M[part], x.data(), begin, end, store_in(out));
        return sweep_part(of_N[part], y.data(), begin, end, [=]<class P>(const P& Ny, Index i, auto count) {
            const P sum = P::load(&out[i], count) + Ny;
            sum.store(&out[i], count);
            return sum * P::load(&w[i], count);
        });
    });
}

double least_product_cost(const RowsView& M) {
    return (2.0 * static_cast<double>(M.rows) + M.start[M.rows]) / lanes;
}

}  // namespace saddlebench
