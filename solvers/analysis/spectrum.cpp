#include <saddlebench/solvers/analysis/spectrum.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

#include <saddlebench/solvers/analysis/eigenvalue_errors.hpp>
#include <saddlebench/solvers/analysis/extreme_eigenvalues.hpp>
#include <saddlebench/solvers/choice/selection.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/structure/rounding.hpp>

namespace saddlebench {
namespace {

PlacesOfParts places_in(const System& system) {
    if (system.complex_form != ComplexForm::stacked) return {};
    std::vector<Index> in_order(system.size());
    for (Index i = 0; i < system.size(); ++i) in_order[system.layout.user_position(i)] = i;
    const auto middle = in_order.begin() + system.size() / 2;
    return {{in_order.begin(), middle}, {middle, in_order.end()}};
}

/// The Q for which Q⁻¹MQ is free of the units of the fields. It is I where M is the smaller as it stands.
Vector units_for(const dense::Matrix& M, const WorkingSystem& working, const PlacesOfParts& places) {
    Vector units = working.scaling().columns;
    for (std::size_t k = 0; k < places.real.size(); ++k) units[places.imaginary[k]] = units[places.real[k]];
    const bool helps = (units.cwiseInverse().asDiagonal() * M * units.asDiagonal()).norm() < M.norm();
    return helps ? units : Vector::Ones(M.rows());
}

/// P⁻¹K·v and M·v differ by the rounding errors of the solves, which grow as P nears a singular matrix.
double noise_in(const dense::Matrix& M, Method& method, const Vector& units) {
    constexpr double safety = 100;
    Vector without_units(M.rows()), image(M.rows());
    fill_randomly(view(without_units));
    const Vector v = without_units.cwiseProduct(units);
    method.precondition(view(Vector(method.iterated_matrix() * v)), view(image));
    return safety * (image - M * v).cwiseQuotient(units).norm() / without_units.norm();
}

Index redundant_constraints(const WorkingSystem& working) {
    const System& system = working.given();
    if (system.m() == 0 || (system.complex_form == ComplexForm::stacked && system.layout.order.empty()))
        return 0;
    const auto& [rows, columns] = working.scaling();
    const dense::Matrix K = rows.asDiagonal() * assemble(system).toDense() * columns.asDiagonal();
    return dense::nullity(K.rightCols(system.m()));
}

void add_errors(const dense::Matrix& M, Method& method, const WorkingSystem& working, Index nullity,
                Spectrum& spectrum) {
    const PlacesOfParts places = places_in(working.given());
    const Vector units = units_for(M, working, places);
    spectrum.with_errors =
        eigenvalues_with_errors(units.cwiseInverse().asDiagonal() * M * units.asDiagonal(), places,
                                noise_in(M, method, units), [=] { return nullity; });
    const Index copies = M.rows() / std::ssize(spectrum.with_errors);
    spectrum.redundant = nullity > 0 ? std::min(nullity, redundant_constraints(working)) / copies : 0;
    spectrum.with_errors.erase(spectrum.with_errors.begin(),
                               spectrum.with_errors.begin() + spectrum.redundant);
}

Spectrum whole_spectrum(Method& method, const WorkingSystem& working, EigenvalueErrors errors) {
    const dense::Matrix M = preconditioned_matrix(method);
    auto [eigenvalues, radius, nullity] = spectrum_of(method, working, M);
    Index at_one = dense::multiplicity(1, M, eigenvalues);
    Spectrum found{.radius = radius};
    if (nullity < std::ssize(eigenvalues))
        found.condition = std::abs(eigenvalues.back() / eigenvalues[nullity]);
    if (errors == EigenvalueErrors::wanted) add_errors(M, method, working, nullity, found);
    // The real form has each eigenvalue and its conjugate.
    if (std::optional<dense::ComplexMatrix> complex = as_complex(M, places_in(working.given()))) {
        eigenvalues = dense::complex_eigenvalues(std::move(*complex));
        at_one /= 2;
        nullity /= 2;
    }
    // With a positive definite P, it is similar to a symmetric matrix.
    const ResolvedSettings& settings = method.report.settings;
    const bool is_real =
        (settings.outer.name == "minres" && !entry_of(settings.preconditioner).is_identity) ||
        M.isApprox(M.transpose(), assembly_rounding);
    for (std::complex<double>& lambda : eigenvalues) lambda.imag(is_real ? 0 : lambda.imag());
    found.eigenvalues = std::move(eigenvalues);
    found.nullity = nullity;
    found.at_one = at_one;
    return found;
}

}  // namespace

Spectrum spectrum(const System& system, const Settings& settings, EigenvalueErrors errors) {
    validate(settings);
    Settings wanted = with_values_in_place(settings);
    if (has_search(wanted) && wanted.inner.name != "auto" && !is_exact(wanted.inner)) {
        const SetupReport tuned = Solver(system, wanted).setup();
        take_tuned_values(wanted, tuned.alpha, tuned.parameters);
    }
    use_exact_inner_solves(wanted);
    const Selection selection(system, wanted);
    Method& method = selection.method();
    Notes notes = notes_on_scaling(wanted);
    std::ranges::copy(method.setup_notes(), std::back_inserter(notes));
    Spectrum result = system.size() > spectrum_size_limit
                          ? estimated_spectrum(method, selection.working())
                          : whole_spectrum(method, selection.working(), errors);
    result.setup = method.report;
    if (entry_of(method.report.settings.preconditioner).is_identity) result.setup.derivation.given = "K";
    result.notes.insert(result.notes.begin(), notes.begin(), notes.end());
    std::sort(result.eigenvalues.begin(), result.eigenvalues.end(),
              [](auto a, auto b) { return std::pair(a.real(), a.imag()) < std::pair(b.real(), b.imag()); });
    return result;
}

std::optional<double> observed_rate(ConstSpan history) {
    while (!history.empty() && !std::isfinite(history.back())) history = history.first(history.size() - 1);
    const std::size_t half = history.size() / 2;
    if (half == 0) return std::nullopt;
    return std::pow(history.back() / history[history.size() - 1 - half], 1 / static_cast<double>(half));
}

}  // namespace saddlebench
