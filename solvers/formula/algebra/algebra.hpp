#pragma once

#include <functional>
#include <map>
#include <string>

#include <saddlebench/solvers/formula/algebra/expression.hpp>

namespace saddlebench::formula {

/// The operations on expressions, whose sizes must fit. It owns their symbols and factors.
class Algebra {
  public:
    /// `is_symmetric` is asked about a square operand when that is transposed. The operands of a complex
    /// algebra are real forms, whose transposes are the conjugate ones.
    explicit Algebra(std::function<bool(const std::string& name)> is_symmetric, bool is_complex = false)
        : is_symmetric_(std::move(is_symmetric)), is_complex_(is_complex) {}
    Algebra(const Algebra&) = delete;

    Scalar symbol(Symbol made);
    Scalar sum(const Scalar& one, const Scalar& other);
    Scalar power(const Scalar& base, const Scalar& exponent);

    Expression operand(const std::string& name, Extent rows, Extent columns);
    Expression sum(Expression one, const Expression& other);
    Expression product(const Expression& left, const Expression& right);
    Expression transposed(const Expression& matrix);
    Expression conjugate(const Expression& matrix);
    Expression real_part(const Expression& matrix);
    Expression imaginary_part(const Expression& matrix);
    /// Throws InputError unless the algebra is complex.
    Expression imaginary_unit(Extent size);
    /// Throws SolverError for zero.
    Expression inverse(const Expression& matrix);
    Expression root(const Expression& matrix);
    Expression band(const Expression& matrix, Band band);
    /// The blocks of a row are equally high, and those of a column equally wide.
    Expression blocks(Grid cells);
    /// The same where only the rows as a whole are equally wide.
    Expression concatenation(const Grid& rows);

  private:
    Expression factor(Factor made);
    Expression wrapped(Factor::Kind kind, const Expression& inner, Band band = {});
    /// A sum as one factor.
    Term as_one_term(const Expression& matrix);
    /// The matrix in these blocks, if it is zero, a multiple of I, or has these blocks or smaller ones.
    Grid divided_like(const Expression& matrix, const Grid& model);
    Expression with_blocks_added(const Expression& sum);

    std::function<bool(const std::string&)> is_symmetric_;
    bool is_complex_;
    std::map<std::string, Symbol> symbols_;
    std::map<std::string, Factor> factors_;
    std::map<int, Expression> transposes_;  ///< by the factor's id
};

}  // namespace saddlebench::formula
