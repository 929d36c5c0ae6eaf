// A small K z does not make z a null vector: a weak spring or a tiny regularisation fixes the solution all
// the same. It is one only where the terms of each row cancel, down to the rounding that the entries have.

#include <saddlebench/solvers/modes/mode.hpp>

#include <cmath>

#include <saddlebench/solvers/modes/rounding.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// Sums, each beside the sum of its terms' absolute values.
struct Sums {
    Vector value;
    Vector size;

    explicit Sums(Index rows) : value(Vector::Zero(rows)), size(Vector::Zero(rows)) {}
};

/// K̂, read from the user's K. Its products are summed in long double, since a mode's energy may be no larger
/// than the rounding errors of a double.
class Equilibrated {
  public:
    Equilibrated(const System& system, const Scaling& scaling)
        : K_(system), r_(scaling.rows), q_(scaling.columns) {}

    [[nodiscard]] Index n() const { return K_.n(); }

    /// K̂ z
    [[nodiscard]] Sums times(const Vector& z) const {
        const Vector x = z.cwiseProduct(q_);
        const std::array<bool, 2> is_used{!x.head(n()).isZero(0), !x.tail(x.size() - n()).isZero(0)};
        Sums sums(z.size());
        for_each_row(z.size(), [&](Index i) {
            long double value = 0;
            double size = 0;
            for (const int field : {0, 1}) {
                if (!is_used[field]) continue;
                K_.for_each_in_field(i, field, [&](Index j, double entry) {
                    value += static_cast<long double>(entry) * x[j];
                    size += std::abs(entry * x[j]);
                });
            }
            sums.value[i] = r_[i] * static_cast<double>(value);
            sums.size[i] = r_[i] * size;
        });
        return sums;
    }

    /// K̂ᵀw
    [[nodiscard]] Sums transposed_times(const Vector& w) const {
        Sums sums(w.size());
        Eigen::VectorX<long double> value = sums.value.cast<long double>();
        for (Index i = 0; i < w.size(); ++i) {
            if (w[i] == 0) continue;
            K_.for_each(i, [&, factor = w[i] * r_[i]](Index j, double entry) {
                value[j] += static_cast<long double>(factor) * entry;
                sums.size[j] += std::abs(factor * entry);
            });
        }
        sums.value = value.cast<double>().cwiseProduct(q_);
        sums.size.array() *= q_.array();
        return sums;
    }

    /// The absolute sum of row i of A, with the sign of its diagonal. Jacobi's method never overshoots with
    /// it.
    [[nodiscard]] double divisor(Index i) const {
        double sum = 0;
        double sign = 1;
        K_.for_each_in_field(i, 0, [&](Index j, double entry) {
            sum += std::abs(entry) * q_[j];
            if (j == i) sign = entry;
        });
        return std::copysign(r_[i] * sum, sign);
    }

    /// Whether row i holds a boundary value, and nothing else that counts.
    [[nodiscard]] bool is_prescribed(Index i) const {
        double others = 0;
        K_.for_each(i, [&](Index j, double entry) { others += j != i ? std::abs(entry) * q_[j] : 0; });
        return i < n() && r_[i] * others < file_rounding * std::abs(divisor(i));
    }

  private:
    SystemRows K_;
    const Vector& r_;
    const Vector& q_;
};

/// One step of Jacobi's method on the first field of `product` = 0, in the rows that `takes` selects.
template <class Takes>
void relax(const Equilibrated& K, const Sums& product, const Takes& takes, Vector& x) {
    for_each_row(K.n(), [&](Index i) {
        if (std::abs(product.value[i]) <= file_rounding * product.size[i] || !takes(i)) return;
        if (const double divisor = K.divisor(i); divisor != 0) x[i] -= product.value[i] / divisor;
    });
}

/// A left vector from a first guess. The columns of boundary values are often kept where their rows are not,
/// and they need entries of their own. `drives_flow` treats all of the first field so.
std::pair<Vector, Sums> left_vector(const Equilibrated& K, Vector w, bool drives_flow) {
    w.head(K.n()) *= -1;
    relax(
        K, K.transposed_times(w), [&](Index i) { return drives_flow || K.is_prescribed(i); }, w);
    w.stableNormalize();
    Sums coimage = K.transposed_times(w);
    return {std::move(w), std::move(coimage)};
}

/// `z` has length 1. Where the equilibration has not made K symmetric, `other_guess` may be the better left
/// vector.
Mode with_left_vector(const Equilibrated& K, const Vector& z, const Sums& image, const Vector& guess,
                      const Vector& other_guess, bool drives_flow) {
    auto best = left_vector(K, guess, drives_flow);
    if (!other_guess.isApprox(guess)) {
        auto other = left_vector(K, other_guess, drives_flow);
        if (other.second.value.norm() < best.second.value.norm()) best = std::move(other);
    }
    return {z.sparseView(), best.first.sparseView(), image.value.sparseView(),
            best.second.value.sparseView()};
}

/// The mode of a z that is not known to be of one field.
Mode mode_along(const Equilibrated& K, const Scaling& scaling, const Vector& z, const Sums& image) {
    const Vector users = z.cwiseProduct(scaling.columns).cwiseQuotient(scaling.rows).stableNormalized();
    return with_left_vector(K, z, image, z, users, false);
}

/// How much of its largest entry z may leave in a row where it is zero itself. Assembly leaves noise in B
/// where an integral vanishes, and a penalty leaves terms that are too small to count. But within a field,
/// any coupling that shows beside the diagonal is a true one.
double negligible_in_row(Index i, Index n, bool is_pressure) {
    return (i >= n) != is_pressure ? assembly_rounding : std::numeric_limits<double>::epsilon() / 2;
}

/// Whether an exact constant is a null vector. A gradient's rows may have been rounded by a file, and then so
/// have those of D.
bool constant_cancels(const Vector& z, const Sums& image, Index n, bool is_pressure) {
    const double largest = z.lpNorm<Eigen::Infinity>();
    const auto worst_of = [&](Index first, Index count) {
        return max_over_rows(count, [&](Index k) {
            const Index i = first + k;
            const double left = std::abs(image.value[i]);
            return left <= (z[i] == 0 ? largest * negligible_in_row(i, n, is_pressure) : 0)
                       ? 0
                       : left / image.size[i];
        });
    };
    if (!is_pressure) return worst_of(0, z.size()) <= assembly_rounding;
    constexpr double spread = 10;  // between the rounding errors of two blocks of one file
    const double of_gradient = worst_of(0, n);
    return of_gradient <= file_rounding &&
           worst_of(n, z.size() - n) <= std::max(assembly_rounding, spread * of_gradient);
}

/// Whether the terms of each row cancel, for a z whose small entries may be noise. A lone tiny entry of K
/// does not cancel, however small its product is.
bool terms_cancel(const Equilibrated& K, const Vector& z) {
    Index peak = 0;
    const double largest = z.cwiseAbs().maxCoeff(&peak);
    const Vector support = (z.array().abs() > file_rounding * largest).cast<double>();
    const Vector left = K.times(z.cwiseProduct(support)).value.cwiseAbs() / largest;
    const Vector sizes = K.times(support).size;
    return max_over_rows(z.size(), [&](Index i) {
               const double negligible = support[i] == 0 ? negligible_in_row(i, K.n(), peak >= K.n()) : 0;
               return left[i] > rough_cancellation * sizes[i] + negligible;
           }) == 0;
}

Vector equilibrated_direction(const Scaling& scaling, ConstSpan x) {
    return Eigen::Map<const Vector>(x.data(), std::ssize(x))
        .cwiseQuotient(scaling.columns)
        .stableNormalized();
}

}  // namespace

bool Mode::constrains_f() const {
    return is_null && coimage.norm() <= file_rounding;
}

Mode constant_mode(const System& system, const Scaling& scaling, std::span<const int> unknowns) {
    const Equilibrated K(system, scaling);
    const auto constant = [&](const Vector& factors) {
        Vector ones = Vector::Zero(system.size());
        for (const int i : unknowns) ones[i] = 1 / factors[i];
        return Vector(ones.stableNormalized());
    };
    const bool is_pressure = unknowns.front() >= system.n();
    const Vector plain = constant(scaling.columns);
    Vector z = plain;
    Sums image = K.times(z);
    const bool is_null = constant_cancels(z, image, system.n(), is_pressure);
    if (is_pressure && !is_null) {
        relax(
            K, image, [](Index) { return true; }, z);
        z.stableNormalize();
        image = K.times(z);
    }
    Mode mode = with_left_vector(K, z, image, plain, constant(scaling.rows), is_pressure);
    mode.is_null = is_null;
    return mode;
}

std::optional<Mode> remnant_mode(const System& system, const Scaling& scaling, ConstSpan x) {
    const Equilibrated K(system, scaling);
    const Vector z = equilibrated_direction(scaling, x);
    const Sums image = K.times(z);
    Mode mode = mode_along(K, scaling, z, image);
    // Rounding z leaves errors in proportion to its largest entry, and the rows of K̂ are of order 1.
    mode.is_null = image.value.lpNorm<Eigen::Infinity>() <= assembly_rounding * z.lpNorm<Eigen::Infinity>() &&
                   terms_cancel(K, z);
    // The image of a null vector with some error is nearly orthogonal to it, and that of an eigenvector is
    // not.
    constexpr double least_cosine = 1e-2;
    if (!mode.is_null && std::abs(mode.energy()) <= least_cosine * image.value.norm()) return std::nullopt;
    return mode;
}

Mode supplied_mode(const System& system, const Scaling& scaling, ConstSpan x) {
    const Equilibrated K(system, scaling);
    const Vector z = equilibrated_direction(scaling, x);
    const Sums image = K.times(z);
    Mode mode = mode_along(K, scaling, z, image);
    // An error of z enters the energy only squared.
    mode.is_null = image.value.norm() <= file_rounding && terms_cancel(K, z) &&
                   std::abs(mode.energy()) <= assembly_rounding + 2 * image.value.squaredNorm();
    return mode;
}

}  // namespace saddlebench
