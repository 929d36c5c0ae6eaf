#include <saddlebench/solvers/formula/algebra/meaning.hpp>

namespace saddlebench::formula {

Expression Meaning::matrix(const Checked& node) {
    using Kind = Syntax::Kind;
    if (literal(node) == 0.0) return {node.rows, node.columns};
    switch (node.syntax->kind) {
        case Kind::identity: return identity(node.rows);
        case Kind::imaginary: return Scalar{node.syntax->value} * algebra_.imaginary_unit(node.rows);
        case Kind::matrix: return matrix_named_(node.syntax->name);
        case Kind::call: return matrix_function(node);
        case Kind::negate: return Scalar{-1} * matrix(node.parts.front());
        case Kind::transpose: return algebra_.transposed(matrix(node.parts.front()));
        case Kind::plain_transpose:
            return algebra_.conjugate(algebra_.transposed(matrix(node.parts.front())));
        case Kind::add:
        case Kind::subtract: {
            // Only a complex number has a real one as a term.
            const auto term = [&](const Checked& part) {
                return part.is_matrix ? matrix(part) : number(part) * identity(node.rows);
            };
            Expression left = term(node.parts.front());
            return algebra_.sum(std::move(left), Scalar{node.syntax->kind == Kind::add ? 1.0 : -1.0} *
                                                     term(node.parts.back()));
        }
        case Kind::power: return power(matrix(node.parts.front()), literal(node.parts.back()).value_or(1));
        case Kind::blocks: break;
        default: return product(node);
    }
    Grid rows;
    for (const Checked& row : node.parts) {
        rows.emplace_back();
        for (const Checked& cell : row.parts) rows.back().push_back(matrix(cell));
    }
    return algebra_.concatenation(rows);
}

Expression Meaning::product(const Checked& node) {
    const auto factor = [&](const Checked& part, Extent size, Syntax::Kind inverted_by) {
        const bool is_inverted = node.syntax->kind == inverted_by;
        if (part.is_matrix) return is_inverted ? algebra_.inverse(matrix(part)) : matrix(part);
        const Scalar multiple = is_inverted ? reciprocal(number(part)) : number(part);
        return vanishes_(multiple) ? Expression{size, size} : multiple * identity(size);
    };
    const Expression left = factor(node.parts.front(), node.rows, Syntax::Kind::left_divide);
    return algebra_.product(left, factor(node.parts.back(), node.columns, Syntax::Kind::divide));
}

Expression Meaning::power(const Expression& base, double exponent) {
    if (exponent < 0) return algebra_.inverse(power(base, -exponent));
    if (exponent == 0.5) return algebra_.root(base);
    return exponent == 0 ? identity(base.rows) : algebra_.product(base, power(base, exponent - 1));
}

Expression Meaning::matrix_function(const Checked& node) {
    const auto diagonal =
        static_cast<Index>(node.parts.size() == 2 ? literal(node.parts.back()).value_or(0) : 0);
    switch (node.syntax->function) {
        case Function::inv: return algebra_.inverse(matrix(node.parts.front()));
        case Function::real: return algebra_.real_part(matrix(node.parts.front()));
        case Function::imag: return algebra_.imaginary_part(matrix(node.parts.front()));
        case Function::conj: return algebra_.conjugate(matrix(node.parts.front()));
        case Function::sqrt: return algebra_.root(matrix(node.parts.front()));
        case Function::diag: return algebra_.band(matrix(node.parts.front()), {0, 0});
        case Function::tridiag: return algebra_.band(matrix(node.parts.front()), {-1, 1});
        case Function::tril: return algebra_.band(matrix(node.parts.front()), {.highest = diagonal});
        case Function::triu: return algebra_.band(matrix(node.parts.front()), {.lowest = diagonal});
        default: break;
    }
    Grid cells;
    for (const Checked& row : node.parts) {
        cells.emplace_back();
        for (const Checked& column : node.parts)
            cells.back().push_back(&row == &column ? matrix(row) : Expression{row.rows, column.columns});
    }
    return algebra_.blocks(std::move(cells));
}

Scalar Meaning::number(const Checked& node) {
    using Kind = Syntax::Kind;
    const Kind kind = node.syntax->kind;
    if (kind == Kind::number) return {node.syntax->value};
    if (kind == Kind::parameter) return algebra_.symbol({.name = node.syntax->name});
    if (kind == Kind::estimate)
        return algebra_.symbol(
            {.kind = Symbol::Kind::estimate,
             .matrix = node.parts.empty() ? Expression() : algebra_.inverse(matrix(node.parts.front()))});
    if (kind == Kind::call) return number_function(node);
    Scalar left = number(node.parts.front());
    if (node.parts.size() == 1) return kind == Kind::negate ? Scalar{-1} * left : left;
    const Scalar right = number(node.parts.back());
    switch (kind) {
        case Kind::add: return algebra_.sum(left, right);
        case Kind::subtract: return algebra_.sum(left, Scalar{-1} * right);
        case Kind::divide: return left * reciprocal(right);
        case Kind::left_divide: return reciprocal(left) * right;
        case Kind::power: return algebra_.power(left, right);
        default: return left * right;
    }
}

Scalar Meaning::number_function(const Checked& node) {
    using Kind = Symbol::Kind;
    const auto of_the_matrix = [&](Kind kind) {
        return algebra_.symbol({.kind = kind, .matrix = matrix(node.parts.front())});
    };
    switch (node.syntax->function) {
        case Function::inv: return reciprocal(number(node.parts.front()));
        case Function::sqrt: return algebra_.power(number(node.parts.front()), {0.5});
        case Function::abs:
            return algebra_.symbol({.kind = Kind::absolute, .arguments = {number(node.parts.front())}});
        case Function::real:
        case Function::conj: return number(node.parts.front());
        case Function::imag: return {0};
        case Function::lmin_nonzero: return of_the_matrix(Kind::least_nonzero_eigenvalue);
        case Function::median: return of_the_matrix(Kind::median);
        case Function::trace: return of_the_matrix(Kind::trace);
        case Function::lmin: return of_the_matrix(Kind::least_eigenvalue);
        case Function::lmax: return of_the_matrix(Kind::largest_eigenvalue);
        default: break;
    }
    const Checked& which = node.parts.back();
    if (which.syntax->kind == Syntax::Kind::word)
        return of_the_matrix(which.syntax->name == "fro" ? Kind::norm_frobenius : Kind::norm_inf);
    return of_the_matrix(literal(which) == 1.0 ? Kind::norm_1 : Kind::norm_2);
}

}  // namespace saddlebench::formula
