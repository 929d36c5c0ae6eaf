#pragma once

// Matrices and numbers as symbols. A matrix is a sum of terms, each a multiple of a product. Like terms are
// collected, so that αI + K - [A, 0; 0, 0] shows its cheap block, but products of sums are not multiplied
// out, since they are inverted factor by factor.

#include <string>
#include <utility>
#include <vector>

#include <saddlebench/solvers/formula/language/extent.hpp>
#include <saddlebench/solvers/formula/language/syntax.hpp>

namespace saddlebench::formula {

struct Symbol;
struct Factor;

/// coefficient · Π symbolᵖ
struct Scalar {
    double coefficient = 1;
    /// Equal symbols are one object. They stand in the order of their making, which every process repeats.
    std::vector<std::pair<const Symbol*, int>> powers = {};

    [[nodiscard]] bool is(double value) const { return coefficient == value && powers.empty(); }
};

struct Term {
    Scalar scalar = {};
    std::vector<const Factor*> factors = {};  ///< none for the identity
};

struct Expression {
    Extent rows = {};
    Extent columns = {};
    std::vector<Term> terms = {};

    [[nodiscard]] bool is_zero() const { return terms.empty(); }
    [[nodiscard]] bool is_square() const { return rows == columns; }
    [[nodiscard]] bool is_multiple_of_identity() const {
        return terms.size() == 1 && terms.front().factors.empty();
    }
};

using Grid = std::vector<std::vector<Expression>>;

/// The entries (i, j) with lowest ≤ j - i ≤ highest.
struct Band {
    static constexpr Index open = Index{1} << 40;
    Index lowest = -open;
    Index highest = open;

    [[nodiscard]] bool is_diagonal() const { return lowest == 0 && highest == 0; }
};

struct Factor {
    enum class Kind {
        operand,  ///< a matrix that the system has
        group,    ///< a sum within a product
        inverse,
        root,  ///< of a diagonal matrix
        conjugate,
        real_part,
        imaginary_part,
        imaginary_unit,  ///< i·I
        band,
        blocks,
    };

    Kind kind = Kind::operand;
    Extent rows = {};
    Extent columns = {};
    std::string name = {};
    bool transposed = false;
    Expression inner = {};
    Band band = {};
    Grid cells = {};
    int id = 0;
};

struct Symbol {
    enum class Kind {
        parameter,
        estimate,  ///< whose matrix, unless it is zero, is the inverse of a weight
        sum,
        power,
        absolute,
        trace,
        median,
        norm_1,
        norm_2,
        norm_inf,
        norm_frobenius,
        least_eigenvalue,
        least_nonzero_eigenvalue,
        largest_eigenvalue
    };

    Kind kind = Kind::parameter;
    std::string name = {};
    std::vector<Scalar> arguments = {};
    Expression matrix = {};
    int id = 0;
};

Scalar operator*(Scalar one, const Scalar& other);
Scalar reciprocal(Scalar scalar);
Expression operator*(const Scalar& scalar, Expression matrix);

Expression identity(Extent size);
Expression as_expression(const Factor* factor);
/// The product of the factors [first, last) of a term, without its scalar. `at` is the size of an empty one.
Expression product_of(const Term& term, std::size_t first, std::size_t last, Extent at);
/// The blocks of a multiple of a block matrix, each times that multiple. Empty for any other matrix.
Grid blocks_of(const Expression& matrix);

std::vector<Extent> heights_of(const Grid& cells);
std::vector<Extent> widths_of(const Grid& cells);

/// Equal for equal values, whatever the order of their terms.
std::string key_of(const Scalar& scalar);
std::string key_of(const Expression& matrix);

}  // namespace saddlebench::formula
