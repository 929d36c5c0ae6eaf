#pragma once

// The numbers in a claim.

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/analysis/claims/measured_matrix.hpp>
#include <saddlebench/solvers/analysis/claims/sorts.hpp>

namespace saddlebench::claims {

/// What the formulas about one system share.
struct Evidence {
    Evidence(const System& of, std::function<Spectrum()> find) : system(of), find_spectrum(std::move(find)) {}

    const System& system;
    std::function<Spectrum()> find_spectrum;
    std::optional<Spectrum> spectrum;
    std::map<std::string, Uncertain> numbers;
    std::map<std::string, MeasuredMatrix> matrices;
    std::optional<std::pair<double, std::string>> of_eigenvectors;
    Notes notes;
    std::vector<std::string> remarks;  ///< on the statement that is being evaluated
};

class Terms {
  public:
    /// With `lambda`, these numbers stand for the eigenvalues.
    Terms(const formula::Formula& whole, Evidence& evidence, std::optional<Numbers> lambda = {})
        : claim(whole), evidence_(evidence), lambda_(std::move(lambda)) {}

    /// Throws SolverError where it has no value, as for the inverse of a singular matrix.
    Numbers of(const formula::Syntax& written);
    MeasuredMatrix& matrix(const formula::Syntax& node);

    const formula::Formula& claim;

  private:
    Numbers named(const std::string& name);
    Numbers eigenvalues();
    const Spectrum& spectrum();
    Numbers of_call(const formula::Syntax& node);
    Uncertain measure(const formula::Syntax& node);
    Uncertain by_the_engine(const formula::Syntax& node, double relative_error);
    Numbers multiplicities(const formula::Syntax& node);
    formula::ParameterValues parameters_in(const formula::Formula& part);
    void note(NoteCode code, const std::string& text);

    Evidence& evidence_;
    std::optional<Numbers> lambda_;
};

/// f of each pair, where a single number goes with each of a list. Throws SolverError for lists that differ
/// in length.
template <class Function>
auto in_pairs(const Numbers& x, const Numbers& y, const Function& f) {
    if (x.size() != y.size() && x.size() != 1 && y.size() != 1)
        throw SolverError("it pairs " + std::to_string(x.size()) + " eigenvalues with " +
                          std::to_string(y.size()));
    std::vector<decltype(f(Uncertain(), Uncertain()))> made;
    for (std::size_t k = 0; k < (x.size() == 1 ? y.size() : x.size()); ++k)
        made.push_back(f(x[x.size() == 1 ? 0 : k], y[y.size() == 1 ? 0 : k]));
    return made;
}

}  // namespace saddlebench::claims
