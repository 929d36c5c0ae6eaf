#pragma once

#include <map>
#include <string>

#include <saddlebench/solvers/formula/algebra/meaning.hpp>
#include <saddlebench/solvers/formula/derivation/derivation.hpp>
#include <saddlebench/solvers/formula/steps/entrywise.hpp>
#include <saddlebench/solvers/formula/steps/operands.hpp>

namespace saddlebench::formula {

using ParameterValues = std::map<std::string, double>;

/// The numbers and the sparse matrices that a formula's expressions come to on one system. Each is found
/// once.
class Values {
  public:
    /// Throws an InputError if the formula does not fit the system.
    Values(const Formula& written, Meant meant, Engine& on, ParameterValues parameters);
    Values(const Values&) = delete;

    /// The formula's result, as it was meant.
    Expression matrix_of_the_formula();
    double number_of_the_formula();

    /// Throws SolverError unless it is finite.
    double number(const Scalar& scalar);
    /// It is dense if its products take solves, and is then refused beyond a small size.
    Matrix formed(const Expression& matrix);

    /// Solves exactly where it must.
    Map product_with(const Expression& matrix);
    /// Whether an exact solve with it leaves a small residual. It may also throw SolverError where it has
    /// none.
    bool has_inverse(const Expression& matrix);
    [[nodiscard]] ComplexSide columns_of(const Expression& matrix) const;

    const Formula formula;  ///< in the form that it has on this system
    Engine& engine;
    Operands operands;
    Algebra algebra;
    Inverses inverses;
    std::map<std::string, Map> factored_pivots;  ///< by their keys

  private:
    Meaning meaning();

    /// In order of cost. A matrix of small blocks has a sparse inverse.
    enum class Pattern { diagonal, small_blocks, general };
    Pattern pattern_of(const Expression& matrix);
    Pattern pattern_of(const Factor& factor);
    /// Null unless the matrix has a sparse inverse.
    Matrix cheap_inverse(const Expression& matrix);
    /// Throws SolverError if the inverse of a singular diagonal matrix is needed.
    bool is_cheap(const Expression& matrix, bool is_needed);
    bool swamps(const Expression& term, const Expression& block);
    /// 1 or -1 for a matrix that looks symmetric, by a random Rayleigh quotient. Otherwise 0.
    int symmetric_sign(const Expression& matrix);
    bool leaves_definite(const Expression& pivot, const Expression& term, const Expression& block);
    /// A real matrix with the norms of this one.
    Matrix moduli(const Expression& matrix);
    Matrix band_of(const Expression& matrix, Band band);
    double alpha_estimate(const Expression& inverse_weight);

    double value_of(const Symbol& symbol);
    double least_eigenvalue_of(const Expression& matrix);
    Matrix part_of_complex(const Factor& factor);
    Matrix formed(const Factor& factor);
    Matrix formed_by_solves(const Expression& matrix, const Mask& keeps);

    Checked checked_;
    ParameterValues parameters_;
    std::map<int, double> symbols_;
    std::map<int, Pattern> patterns_;
    std::map<std::string, Matrix> formed_;
};

}  // namespace saddlebench::formula
