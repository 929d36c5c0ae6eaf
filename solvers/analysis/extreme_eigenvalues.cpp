#include <saddlebench/solvers/analysis/extreme_eigenvalues.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include <saddlebench/solvers/backends/pinning.hpp>
#include <saddlebench/solvers/formula/steps/lanczos.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/preconditioners/native_engine.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

namespace saddlebench {
namespace {

using Points = std::vector<std::complex<double>>;

/// Andrew's monotone chain. The eigenvalues of a real matrix lie symmetrically about the real axis, so the
/// upper half of their hull gives all of it.
Points corners_of_the_hull(Points points) {
    std::erase_if(points, [](auto point) { return point.imag() < 0; });
    std::ranges::sort(points, {}, [](auto point) { return std::pair(point.real(), point.imag()); });
    Points upper;
    for (const auto next : points) {
        const auto turns_right = [&] {
            const auto before = upper[upper.size() - 2];
            return (std::conj(upper.back() - before) * (next - before)).imag() < 0;
        };
        while (upper.size() > 1 && !turns_right()) upper.pop_back();
        upper.push_back(next);
    }
    Points corners = upper;
    for (const auto corner : upper) {
        if (corner.imag() > 0) corners.push_back(std::conj(corner));
    }
    return corners;
}

Points without_zeros(Points values) {
    double largest = 0;
    for (const auto value : values) largest = std::max(largest, std::abs(value));
    std::erase_if(values, [&](auto value) { return std::abs(value) <= formula::zero_eigenvalue * largest; });
    return values;
}

/// The ends of the real parts, and the height.
std::vector<double> extent_of(const Points& values) {
    double height = 0;
    for (const auto value : values) height = std::max(height, value.imag());
    const double least = formula::real_part_at(formula::End::least_nonzero, values);
    const double largest = formula::real_part_at(formula::End::largest, without_zeros(values));
    return {least, largest, height + (largest - least)};
}

/// On each side of the imaginary axis that has any.
Points innermost_of(const Points& values) {
    Points found;
    for (const bool is_left : {true, false}) {
        Points side = without_zeros(values);
        std::erase_if(side, [&](auto value) { return (value.real() < 0) != is_left; });
        if (!side.empty())
            found.push_back(std::ranges::min(side, {}, [](auto value) { return std::abs(value); }));
    }
    return found;
}

class Estimator {
  public:
    Estimator(Method& method, const WorkingSystem& working)
        : method_(method),
          working_(working),
          apart_(working.system()),
          size_(formula::Extent::whole(working.given().size())),
          signs_(Vector::Ones(size_.global)),
          K_(method.iterated_matrix()) {
        // Σ·K is to be symmetric, and P⁻¹K = (P⁻¹Σ)(ΣK).
        if (is_symmetric(K_)) return;
        signs_.tail(working.given().m()).setConstant(-1);
        K_ = SparseMatrix(signs_.asDiagonal() * K_);
    }

    Spectrum run() {
        const formula::Watched all = [this](const Points& values) {
            const std::vector<double> ends = extent_without_the_middle(values);
            change_of_the_ends_ = formula::largest_change(ends, std::exchange(ends_, ends));
            std::vector<double> watched = extent_of(values);
            for (const auto value : innermost_of(values)) watched.push_back(value.real());
            watched.resize(5);
            return watched;
        };
        const formula::Map inverse_of_P = [this](ConstSpan r, Span z) { precondition(r, z); };
        const formula::Map with_K = [this](ConstSpan x, Span y) { multiply(1, K_, x, y); };
        std::optional<formula::RitzValues> found;
        if (is_symmetric(K_) && looks_symmetric(apart_.engine, inverse_of_P, size_))
            found = lanczos(apart_.engine, inverse_of_P, with_K, size_, all, formula::three_digits);
        const bool is_symmetric_problem = found.has_value();
        if (!found) found = by_arnoldi();

        Spectrum spectrum{.nullity = working_.modes().null_space.dimension(), .is_estimate = true};
        const Points nonzero = without_zeros(found->values);
        if (nonzero.size() < found->values.size()) spectrum.nullity = std::max<Index>(spectrum.nullity, 1);
        std::optional<formula::RitzValues> inverted;
        if (spectrum.nullity == 0 && !(is_symmetric_problem && found->has_settled))
            inverted = of_the_inverse(is_symmetric_problem);
        const Points innermost = innermost_of(inverted ? inverted->values : nonzero);
        const double change = !inverted
                                  ? found->last_change
                                  : std::max(inverted->last_change,
                                             is_symmetric_problem ? change_of_the_ends_ : found->last_change);
        spectrum.eigenvalues = corners_of_the_hull(nonzero);
        // The inner end of a definite problem is a corner too, which the inverse knows better.
        if (inverted && is_symmetric_problem && innermost.size() == 1 && spectrum.eigenvalues.size() == 2)
            spectrum.eigenvalues.erase(spectrum.eigenvalues.begin() + (innermost.front().real() > 0 ? 0 : 1));
        for (const auto value : innermost) add_unless_there(value, spectrum.eigenvalues);
        const auto modulus = [](auto value) { return std::abs(value); };
        if (spectrum.eigenvalues.empty()) throw SolverError("P⁻¹K is zero");
        const auto [least, largest] = std::ranges::minmax(spectrum.eigenvalues, {}, modulus);
        spectrum.condition = std::abs(largest / least);
        spectrum.radius = radius_of(spectrum.eigenvalues, stationary_step(method_.report.settings));
        constexpr double least_error = 1e-5;
        for (const auto value : spectrum.eigenvalues)
            spectrum.with_errors.push_back({value, std::max(change, least_error) * std::abs(value)});
        spectrum.notes.push_back(
            {NoteCode::estimate,
             fmt::format(
                 "all eigenvalues are computed up to {} unknowns. These are estimates of the extreme and "
                 "the innermost ones from {} steps of {} method{}, whose last steps still moved them by "
                 "{:.1e} of their size{}",
                 spectrum_size_limit, found->steps, is_symmetric_problem ? "Lanczos's" : "Arnoldi's",
                 inverted ? fmt::format(" and {} on the inverse", inverted->steps) : "", change,
                 inverted || is_symmetric_problem ? "" : ". The condition may be far too small")});
        return spectrum;
    }

  private:
    /// A value that is as good as one of them replaces it, since the inverse has more digits there.
    static void add_unless_there(std::complex<double> value, Points& points) {
        constexpr double same_to = 1e-4;
        const bool is_a_pair = value.imag() != 0;
        for (const auto one : {value, std::conj(value)}) {
            std::erase_if(points,
                          [&](auto other) { return std::abs(other - one) <= same_to * std::abs(one); });
            points.push_back(one);
            if (!is_a_pair) return;
        }
    }

    void precondition(ConstSpan r, Span z) {
        work_ = signs_.cwiseProduct(Eigen::Map<const Vector>(r.data(), signs_.size()));
        method_.precondition(view(work_), z);
    }

    /// With the projection Π along the null space, ΠP⁻¹K + θ(I - Π) has θ in place of the eigenvalue 0. The
    /// first Rayleigh quotient lies among the others, so that rounding cannot bring it out.
    formula::RitzValues by_arnoldi() {
        const NullSpace& null_space = working_.modes().null_space;
        std::optional<double> theta;
        Vector kept(K_.rows()), image(K_.rows());
        const formula::Map product = [&](ConstSpan x, Span y) {
            copy(x, view(kept));
            null_space.remove_from(view(kept));
            image = K_ * kept;
            precondition(view(image), y);
            if (null_space.dimension() == 0) return;
            null_space.remove_from(y);
            if (!theta) theta = dot(view(kept), y) / kept.squaredNorm();
            combine(1, y, *theta, x, y);
            combine(1, y, -*theta, view(kept), y);
        };
        return arnoldi(apart_.engine, product, size_, extent_of);
    }

    /// ΣP, which only a formula has. Empty unless it undoes the preconditioner.
    formula::Map product_with_P() {
        const ResolvedSettings& settings = method_.report.settings;
        formula::Map P = [](ConstSpan z, Span r) { copy(z, r); };
        if (const std::string text = formula_of(settings.preconditioner); !text.empty()) {
            ParameterValues values = known_values(settings);
            values.insert(method_.report.parameters.begin(), method_.report.parameters.end());
            if (method_.report.alpha) values[std::string(alpha_name)] = *method_.report.alpha;
            P = product_with(formula::parse(text), apart_.engine, values);
        }
        const Scaling units = working_.is_scaled()
                                  ? working_.scaling()
                                  : Scaling{Vector::Ones(size_.global), Vector::Ones(size_.global)};
        formula::Map product = [P, units, this](ConstSpan z, Span r) {
            const Vector scaled =
                Eigen::Map<const Vector>(z.data(), signs_.size()).cwiseQuotient(units.columns);
            P(view(scaled), r);
            Eigen::Map<Vector>(r.data(), signs_.size()).array() *= signs_.array() / units.rows.array();
        };
        constexpr double undone_to = 1e-5;
        Vector v(size_.global), r(size_.global), z(size_.global);
        fill_randomly(view(v));
        product(view(v), view(r));
        precondition(view(r), view(z));
        return (z - v).norm() <= undone_to * v.norm() ? product : formula::Map();
    }

    /// The reciprocals of the Ritz values of K⁻¹P. None where K cannot be factored, or P is no formula.
    std::optional<formula::RitzValues> of_the_inverse(bool is_symmetric_problem) {
        try {
            const formula::Map P = product_with_P();
            if (!P) return std::nullopt;
            const auto factors =
                make_inner_solver(completed(NodeRole::backend, {"mumps"}),
                                  {.name = "K", .M = &K_, .unknowns = Unknowns::both}, working_.given());
            const formula::Map solve = [&](ConstSpan b, Span x) { factors->solve(b, x); };
            Vector between(size_.global);
            const formula::Map whole = [&](ConstSpan x, Span y) {
                P(x, view(between));
                solve(view(between), y);
            };
            const formula::Watched outermost = [](const Points& values) {
                return std::vector{
                    std::abs(std::ranges::max(values, {}, [](auto one) { return std::abs(one); }))};
            };
            std::optional<formula::RitzValues> found =
                is_symmetric_problem ? lanczos(apart_.engine, P, solve, size_, extent_without_the_middle,
                                               formula::three_digits)
                                     : arnoldi(apart_.engine, whole, size_, outermost);
            if (!found) return std::nullopt;
            found->values = without_zeros(found->values);
            // Of Arnoldi's values only the watched one has settled.
            if (!is_symmetric_problem)
                found->values = {std::ranges::max(found->values, {}, [](auto one) { return std::abs(one); })};
            for (std::complex<double>& value : found->values) value = 1.0 / value;
            return found;
        } catch (const SolverError&) {
            return std::nullopt;
        }
    }

    /// An end that lies towards zero belongs to the other run.
    static std::vector<double> extent_without_the_middle(const Points& values) {
        const std::vector<double> ends = extent_of(values);
        return {std::min(ends[0], 0.0), std::max(ends[1], 0.0)};
    }

    Method& method_;
    const WorkingSystem& working_;
    EngineApart apart_;
    formula::Extent size_;
    Vector signs_;  ///< Σ
    SparseMatrix K_;
    Vector work_;
    std::vector<double> ends_;  ///< at Lanczos's last look
    double change_of_the_ends_ = 0;
};

}  // namespace

Spectrum estimated_spectrum(Method& method, const WorkingSystem& working) {
    return Estimator(method, working).run();
}

}  // namespace saddlebench
