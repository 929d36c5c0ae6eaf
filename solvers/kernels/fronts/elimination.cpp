#include <saddlebench/solvers/kernels/fronts/elimination.hpp>

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

#include <saddlebench/solvers/kernels/fronts/rank_update.hpp>
#include <saddlebench/solvers/kernels/pack.hpp>

namespace saddlebench {
namespace {

/// Compares the bits, which the compiler can vectorise, and by which NaN is the largest.
template <class Real>
Real largest_magnitude(const Real* x, Index begin, Index end) {
    using Bits = std::conditional_t<sizeof(Real) == 4, std::int32_t, std::int64_t>;
    Bits largest = 0;
    for (Index i = begin; i < end; ++i)
        largest = std::max(largest, std::bit_cast<Bits>(x[i]) & std::numeric_limits<Bits>::max());
    return std::bit_cast<Real>(largest);
}

/// A column is brought up to date only when it is tried as a pivot, and the rest of F once for each panel.
/// The panel's columns of L₀·D and L₁·Dᵀ are kept in W₀ and W₁.
template <class Real>
class Elimination {
  public:
    Elimination(Front<Real> F, Index candidates, double threshold, std::span<int> unknowns, Real* work)
        : F_(F),
          n_(F.order()),
          sides_(F.distinct_sides()),
          candidates_(candidates),
          threshold_(threshold),
          unknowns_(unknowns),
          work_(work) {
        done_.inverse.reserve(candidates);
    }

    Eliminated<Real> run() && {
        // A candidate that has failed is tried again once all others have been, if any of those has passed.
        for (Index before = -1; k_ > before && k_ < candidates_;) {
            before = k_;
            for (Index untried = candidates_; k_ < untried;) {
                if (k_ + 2 > first_ + panel_width) end_panel();
                if (!try_next()) exchange(k_, --untried);
            }
        }
        end_panel();
        return std::move(done_);
    }

  private:
    [[nodiscard]] Real* L(int side, Index j) const { return F_.sides[side].column(j); }
    [[nodiscard]] Real* W(int side, Index j) const {
        return work_ + (side % sides_ * panel_width + j - first_) * n_;
    }

    /// Puts the present column and row of unknown j into those of W.
    void fetch(Index j) {
        for (int side = 0; side < sides_; ++side) {
            Real* __restrict to = W(side, j);
            for (Index i = k_; i < j; ++i) to[i] = L(1 - side, i)[j];
            std::copy(L(side, j) + j, L(side, j) + n_, to + j);
            const auto term = [&](Index t) { return std::pair(L(side, t), W(1 - side, t)[j]); };
            Index t = first_;
            for (; t + 4 <= k_; t += 4) {
                const auto [a, wa] = term(t);
                const auto [b, wb] = term(t + 1);
                const auto [c, wc] = term(t + 2);
                const auto [d, wd] = term(t + 3);
                for (Index i = k_; i < n_; ++i) to[i] -= (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
            }
            for (; t < k_; ++t) {
                const auto [a, wa] = term(t);
                for (Index i = k_; i < n_; ++i) to[i] -= wa * a[i];
            }
        }
    }

    /// Of the unknowns a ≤ b, in F and in the rows of W.
    void exchange(Index a, Index b) {
        if (a == b) return;
        std::swap(unknowns_[a], unknowns_[b]);
        for (int side = 0; side < sides_; ++side) {
            for (Index j = 0; j < a; ++j) std::swap(L(side, j)[a], L(side, j)[b]);
            for (Index j = first_; j <= k_; ++j) std::swap(W(side, j)[a], W(side, j)[b]);
            for (Index i = a + 1; i < b; ++i) std::swap(L(side, a)[i], L(1 - side, i)[b]);
            std::swap_ranges(L(side, a) + b + 1, L(side, a) + n_, L(side, b) + b + 1);
            std::swap(L(side, a)[a], L(side, b)[b]);
        }
        std::swap(L(0, a)[b], L(1, a)[b]);
    }

    /// Unknown k, by itself or with the candidate that it is most strongly coupled to.
    bool try_next() {
        fetch(k_);
        const Real* column = W(0, k_);
        const Real* row = W(1, k_);
        const Real largest = largest_magnitude(column, k_, n_);
        if (largest <= std::numeric_limits<Real>::epsilon()) {
            ++done_.null_pivots;
            return take_one(1);
        }
        if (std::abs(column[k_]) > threshold_ * largest) return take_one(column[k_]);

        std::pair<Real, Index> strongest{0, k_};
        for (Index i = k_ + 1; i < candidates_; ++i)
            strongest = std::max(strongest, {std::abs(column[i] * row[i]), i});
        if (strongest.first == 0) return false;
        exchange(k_ + 1, strongest.second);
        fetch(k_ + 1);
        return try_two();
    }

    bool take_one(Real pivot) {
        const Real inverse = 1 / pivot;
        for (int side = 0; side < sides_; ++side) {
            Real* __restrict to = L(side, k_);
            const Real* from = W(side, k_);
            for (Index i = k_ + 1; i < n_; ++i) to[i] = inverse * from[i];
        }
        done_.inverse.push_back({inverse, 0, static_cast<int>(k_++)});
        return true;
    }

    /// The pivot [a b; c d] of the unknowns k and k + 1.
    bool try_two() {
        const Index next = k_ + 1;
        const double a = W(0, k_)[k_], b = W(0, next)[k_], c = W(0, k_)[next], d = W(0, next)[next];
        const double determinant = a * d - b * c;
        const double left = largest_magnitude(W(0, k_), k_ + 2, n_);
        const double right = largest_magnitude(W(0, next), k_ + 2, n_);
        // The last term refuses a determinant that has lost its digits.
        const double bound = std::max({left * std::abs(d) + right * std::abs(c),
                                       left * std::abs(b) + right * std::abs(a), std::abs(b * c)});
        if (!(std::abs(determinant) > threshold_ * bound)) return false;

        const auto over = [=](double x) { return static_cast<Real>(x / determinant); };
        const Real inverse[2][2] = {{over(d), over(-b)}, {over(-c), over(a)}};
        for (int side = 0; side < sides_; ++side) {
            const Real* first = W(side, k_);
            const Real* second = W(side, next);
            for (int j = 0; j < 2; ++j) {
                const Real of_first = side == 0 ? inverse[0][j] : inverse[j][0];
                const Real of_second = side == 0 ? inverse[1][j] : inverse[j][1];
                Real* __restrict to = L(side, k_ + j);
                for (Index i = k_ + 2; i < n_; ++i) to[i] = of_first * first[i] + of_second * second[i];
            }
            L(side, k_)[next] = 0;
        }
        done_.inverse.push_back({inverse[0][0], inverse[0][1], static_cast<int>(next)});
        done_.inverse.push_back({inverse[1][1], inverse[1][0], static_cast<int>(k_)});
        k_ += 2;
        return true;
    }

    void end_panel() {
        for (int side = 0; side < sides_ && first_ < k_ && k_ < n_; ++side) {
            Panel<Real> of_L;
            Panel<Real> of_W;
            of_L.width = of_W.width = k_ - first_;
            for (Index j = first_; j < k_; ++j) {
                of_L.columns[j - first_] = L(side, j) + k_;
                of_W.columns[j - first_] = W(1 - side, j) + k_;
            }
            rank_update(F_.sides[side].from(k_), of_L, of_W);
        }
        first_ = k_;
    }

    Front<Real> F_;
    Index n_;
    int sides_;
    Index candidates_;
    double threshold_;
    std::span<int> unknowns_;
    Real* work_;
    Index k_ = 0;      ///< so many are eliminated
    Index first_ = 0;  ///< of the present panel
    Eliminated<Real> done_;
};

}  // namespace

template <class Real>
Eliminated<Real> eliminate(Front<Real> F, Index candidates, double threshold, std::span<int> unknowns,
                           Real* work) {
    return vectorised<Real>(
        [=](auto) { return Elimination<Real>(F, candidates, threshold, unknowns, work).run(); });
}

template Eliminated<float> eliminate(Front<float>, Index, double, std::span<int>, float*);
template Eliminated<double> eliminate(Front<double>, Index, double, std::span<int>, double*);

}  // namespace saddlebench
