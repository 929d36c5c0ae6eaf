#include <saddlebench/solvers/structure/fields/patch.hpp>

#include <Eigen/SparseCholesky>
#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {

double row_balance(const SparseMatrix& A, Index i) {
    const double diagonal = A.coeff(i, i);
    return diagonal > 0 ? A.row(i).sum() / diagonal : 1;
}

Patch::Patch(const SparseMatrix& A, Index seed, Reach reach) {
    constexpr Index size = 2000;
    RowAccumulator patch(A.rows());
    const auto join = [&](int j, double) {
        if (std::ssize(patch.entries()) < size) patch.add(j, 0);
    };
    for (Index k = 0, next = 0; k < (reach == Reach::onwards ? A.rows() : 1) && next < size; ++k) {
        join(static_cast<int>((k + seed) % A.rows()), 0);
        for (; next < std::ssize(patch.entries()); ++next)
            for_each_entry(A, patch.entries()[next].column, join);
    }
    const auto members = patch.entries();
    for (auto& member : members) {
        const double diagonal = A.coeff(member.column, member.column);
        has_positive_diagonal_ &= diagonal > 0;
        member.value = diagonal > 0 ? 1 / std::sqrt(diagonal) : 0;
    }
    S_ = build_rows(std::ssize(members), std::ssize(members), [&](Index k, RowAccumulator& row) {
        for_each_entry(A, members[k].column, [&](int j, double value) {
            if (const auto* other = patch.find(j))
                row.add(static_cast<int>(other - members.data()), members[k].value * value * other->value);
        });
    });
}

bool Patch::is_well_conditioned() const {
    // CG's bound for that condition number is 2·0.59¹² = 3.5e-3, and this is its square.
    constexpr int steps = 12;
    constexpr double promised = 1e-5;
    Vector r(S_.rows());
    fill_randomly(view(r));
    Vector p = r;
    const double first = r.squaredNorm();
    double squares = first;
    for (int step = 0; step < steps && squares > promised * first; ++step) {
        const Vector q = S_ * p;
        if (!(p.dot(q) > 0)) return false;
        r -= squares / p.dot(q) * q;
        p = r + r.squaredNorm() / std::exchange(squares, r.squaredNorm()) * p;
    }
    return has_positive_diagonal_ && squares <= promised * first;
}

bool Patch::is_definite() const {
    Eigen::SimplicialLLT<Eigen::SparseMatrix<double>> factors;
    constexpr double root_of_rounding = 1e-8;
    factors.setShift(-root_of_rounding).compute(S_);
    return factors.info() == Eigen::Success;
}

bool Patch::has_a_smooth_vector() const {
    Vector v = Vector::Ones(S_.rows());
    relax_towards_null(S_, v);
    const Vector product = S_ * v;
    Tally positive;
    Tally annihilated;
    for (Index i = 0; i < v.size(); ++i) {
        if (S_.row(i).nonZeros() < 2) continue;
        positive.add(v[i] > 0);
        annihilated.add(v[i] > 0 && is_balanced(product[i] / v[i]));
    }
    // Relaxation undershoots only next to the rim of the patch.
    constexpr double off_the_rim = 0.95;
    return positive.share() > off_the_rim && annihilated.share() > all_but_a_few;
}

void relax_towards_null(const SparseMatrix& A, Vector& v) {
    // Each sweep about halves what is rough. Many more would let a boundary's zero spread inwards.
    constexpr int sweeps = 6;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (Index i = 0; i < A.rows(); ++i) {
            double diagonal = 0;
            double others = 0;
            for_each_entry(A, i, [&](int j, double value) { (j == i ? diagonal : others) += value * v[j]; });
            if (others != 0 && diagonal != 0) v[i] *= -others / diagonal;
        }
    }
}

}  // namespace saddlebench
