#include <saddlebench/solvers/analysis/spectrum.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/analysis/dense.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {
namespace {

Settings with_exact_inner_solves(const System& system, Settings settings) {
    const std::string& inner = settings.inner.name;
    if (inner != "auto" && registry().backend(inner).exact) return settings;
    if (inner != "auto" && settings.alpha.rule == Alpha::Rule::tune) {
        if (const auto alpha = Solver(system, settings).setup().alpha) settings.alpha = Alpha::fixed(*alpha);
    }
    settings.inner = {.name = "direct"};
    return settings;
}

}  // namespace

Index Spectrum::count_at_one() const {
    // Aug's eigenvalue 1 is ill conditioned, so this is nearer √ε than ε.
    return std::count_if(eigenvalues.begin(), eigenvalues.end(),
                         [](std::complex<double> lambda) { return std::abs(lambda - 1.0) < 1e-8; });
}

Spectrum spectrum(const System& system, const Settings& settings) {
    if (system.size() > spectrum_size_limit) {
        throw InputError(fmt::format("a full spectrum is limited to {} unknowns, but the system has {}",
                                     spectrum_size_limit, system.size()));
    }
    Solver solver(system, with_exact_inner_solves(system, settings));
    dense::Matrix M = assemble(system).toDense();
    Vector z(system.size());
    for (Index j = 0; j < M.cols(); ++j) {
        solver.precondition({M.col(j).data(), view(z).size()}, view(z));
        M.col(j) = z;
    }
    if (!M.allFinite()) throw SolverError("P⁻¹K has entries that are not finite: P is singular");

    Spectrum result{dense::eigenvalues(std::move(M)), solver.setup()};
    std::sort(result.eigenvalues.begin(), result.eigenvalues.end(),
              [](auto a, auto b) { return std::pair(a.real(), a.imag()) < std::pair(b.real(), b.imag()); });
    return result;
}

}  // namespace saddlebench
