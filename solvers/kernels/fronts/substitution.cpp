#include <saddlebench/solvers/kernels/fronts/substitution.hpp>

#include <saddlebench/solvers/kernels/machine/memory.hpp>
#include <saddlebench/solvers/kernels/pack.hpp>

namespace saddlebench {
namespace {

static_assert(batch_width == lanes);

/// So many columns are applied in one pass over a front's part of x.
constexpr Index columns_in_a_pass = 4;

/// The part of x that a front works on. A `Value` is one number, or a pack with one for each right-hand side.
template <class Real, class Lanes, class Value>
class Gathered {
  public:
    Gathered(std::span<const FrontFactors<Real>> fronts, Real* x) : x_(x) {
        Index largest = 0;
        for (const FrontFactors<Real>& front : fronts) largest = std::max(largest, front.L.order());
        storage_ = Buffer<Value>(largest);
    }

    void forwards(const FrontFactors<Real>& front) {
        Value* w = gather(front);
        const Index pivots = std::ssize(front.inverse);
        Index j = 0;
        for (; j + columns_in_a_pass <= pivots; j += columns_in_a_pass)
            push<columns_in_a_pass>(front.L.sides[0], j, w);
        for (; j < pivots; ++j) push<1>(front.L.sides[0], j, w);
        for (j = 0; j < pivots; ++j) {
            const auto [diagonal, beside, mate] = front.inverse[j];
            put(front.unknowns[j], diagonal * w[j] + beside * w[mate]);
        }
        for (; j < front.L.order(); ++j) put(front.unknowns[j], w[j]);
    }

    void backwards(const FrontFactors<Real>& front) {
        Value* w = gather(front);
        Index j = std::ssize(front.inverse);
        for (; j >= columns_in_a_pass; j -= columns_in_a_pass)
            pull<columns_in_a_pass>(front.L.sides[1], j - columns_in_a_pass, w);
        for (; j > 0; --j) pull<1>(front.L.sides[1], j - 1, w);
        for (; j < std::ssize(front.inverse); ++j) put(front.unknowns[j], w[j]);
    }

  private:
    static constexpr Index width = std::is_same_v<Value, Real> ? 1 : batch_width;

    Value* gather(const FrontFactors<Real>& front) {
        Value* w = storage_.data();
        for (Index i = 0; i < front.L.order(); ++i) {
            if constexpr (width == 1) {
                w[i] = x_[front.unknowns[i]];
            } else {
                w[i] = Lanes::load(x_ + width * front.unknowns[i]);
            }
        }
        return w;
    }

    void put(Index unknown, const Value& value) {
        if constexpr (width == 1) {
            x_[unknown] = value;
        } else {
            value.store(x_ + width * unknown);
        }
    }

    /// Takes so many columns from j on, times their entries of w, from the later entries.
    template <Index Count>
    static void push(Triangle<Real> L, Index j, Value* __restrict w) {
        const Real* columns[Count];
        Value known[Count];
        for (Index c = 0; c < Count; ++c) {
            columns[c] = L.column(j + c);
            for (Index t = 0; t < c; ++t) w[j + c] = w[j + c] - columns[t][j + c] * known[t];
            known[c] = w[j + c];
        }
        for (Index i = j + Count; i < L.order; ++i) {
            Value sum = columns[0][i] * known[0];
            for (Index c = 1; c < Count; ++c) sum += columns[c][i] * known[c];
            w[i] = w[i] - sum;
        }
    }

    /// The transpose of that.
    template <Index Count>
    static void pull(Triangle<Real> L, Index j, Value* __restrict w) {
        const Real* columns[Count];
        for (Index c = 0; c < Count; ++c) columns[c] = L.column(j + c);
        Value sums[Count] = {};
        Index i = j + Count;
        if constexpr (width == 1) {
            Lanes partial[Count];
            for (; i + lanes <= L.order; i += lanes) {
                for (Index c = 0; c < Count; ++c)
                    partial[c] += Lanes::load(columns[c] + i) * Lanes::load(w + i);
            }
            for (Index c = 0; c < Count; ++c) sums[c] = partial[c].sum();
        }
        for (; i < L.order; ++i) {
            for (Index c = 0; c < Count; ++c) sums[c] += columns[c][i] * w[i];
        }
        for (Index c = Count - 1; c >= 0; --c) {
            for (Index t = c + 1; t < Count; ++t) sums[c] += columns[c][j + t] * w[j + t];
            w[j + c] = w[j + c] - sums[c];
        }
    }

    Real* x_;
    Buffer<Value> storage_;
};

template <class Real, class Sweep>
void with_gathered(std::span<const FrontFactors<Real>> fronts, Index width, Real* x, const Sweep& sweep) {
    vectorised<Real>([=]<class Lanes>(Lanes) {
        if (width == 1) return sweep(Gathered<Real, Lanes, Real>(fronts, x));
        sweep(Gathered<Real, Lanes, Lanes>(fronts, x));
    });
}

}  // namespace

template <class Real>
void substitute_forwards(std::span<const FrontFactors<Real>> fronts, Index width, Real* x) {
    with_gathered(fronts, width, x, [=](auto gathered) {
        for (const FrontFactors<Real>& front : fronts) gathered.forwards(front);
    });
}

template <class Real>
void substitute_backwards(std::span<const FrontFactors<Real>> fronts, Index width, Real* x) {
    with_gathered(fronts, width, x, [=](auto gathered) {
        for (auto front = fronts.rbegin(); front != fronts.rend(); ++front) gathered.backwards(*front);
    });
}

template void substitute_forwards(std::span<const FrontFactors<float>>, Index, float*);
template void substitute_forwards(std::span<const FrontFactors<double>>, Index, double*);
template void substitute_backwards(std::span<const FrontFactors<float>>, Index, float*);
template void substitute_backwards(std::span<const FrontFactors<double>>, Index, double*);

}  // namespace saddlebench
