#include <saddlebench/solvers/analysis/eigenvalue_errors.hpp>

#include <algorithm>
#include <utility>

namespace saddlebench {

std::optional<dense::ComplexMatrix> as_complex(const dense::Matrix& M, const PlacesOfParts& places) {
    constexpr double broken_by_rounding = 1e-9;
    if (places.real.empty()) return std::nullopt;
    const dense::Matrix W = M(places.real, places.real);
    const dense::Matrix T = M(places.imaginary, places.real);
    const double defect =
        (M(places.imaginary, places.imaginary) - W).norm() + (M(places.real, places.imaginary) + T).norm();
    if (defect > broken_by_rounding * M.norm()) return std::nullopt;
    dense::ComplexMatrix complex(W.rows(), W.rows());
    complex.real() = W;
    complex.imag() = T;
    return complex;
}

std::vector<dense::Uncertain> eigenvalues_with_errors(const dense::Matrix& M, const PlacesOfParts& places,
                                                      double noise, const std::function<Index()>& nullity) {
    std::vector<dense::Uncertain> found = dense::uncertain_eigenvalues(M, noise);
    Index copies = 1;
    if (std::optional<dense::ComplexMatrix> complex = as_complex(M, places)) {
        // The real form has each eigenvalue and its conjugate, with the same condition.
        const std::vector<dense::Uncertain> of_real_form = std::exchange(found, {});
        for (const dense::Complex lambda : dense::complex_eigenvalues(std::move(*complex))) {
            const auto distance = [&](const dense::Uncertain& other) {
                return std::norm(other.value - lambda);
            };
            found.push_back({lambda, std::ranges::min(of_real_form, {}, distance).error});
        }
        copies = 2;
    }
    std::ranges::sort(found, {}, [](const dense::Uncertain& lambda) { return std::abs(lambda.value); });
    if (!found.empty() && std::abs(found.front().value) <= found.front().error)
        std::fill_n(found.begin(), std::min(nullity() / copies, std::ssize(found)), dense::Uncertain());
    return found;
}

}  // namespace saddlebench
