#include <saddlebench/solvers/formula/algebra/algebra.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench::formula {
namespace {

/// Of a product and of a sum. Powers of powers, and eliminations in many blocks, could grow without end.
constexpr std::size_t most_factors = 100;
constexpr std::size_t most_terms = 1000;

[[noreturn]] void refuse_as_too_large() {
    throw InputError(
        fmt::format("the formula comes to a product of over {} factors, or a sum of over {} terms",
                    most_factors, most_terms));
}

bool is_block_term(const Term& term) {
    return term.factors.size() == 1 && term.factors.front()->kind == Factor::Kind::blocks;
}

/// Where each of the coarse parts begins among the fine ones, and then their end. Empty if one would be cut.
std::vector<Index> boundaries(const std::vector<Extent>& fine, const std::vector<Extent>& coarse) {
    std::vector<Index> starts{0};
    for (const Extent part : coarse) {
        Index next = starts.back();
        Index sum = 0;
        while (sum < part.global && next < std::ssize(fine)) sum += fine[next++].global;
        if (sum != part.global) return {};
        starts.push_back(next);
    }
    return starts;
}

}  // namespace

Scalar Algebra::symbol(Symbol made) {
    std::string key = fmt::format("{} {} {}", static_cast<int>(made.kind), made.name, key_of(made.matrix));
    for (const Scalar& argument : made.arguments) key += ',' + key_of(argument);
    made.id = static_cast<int>(symbols_.size());
    return {1, {{&symbols_.try_emplace(key, std::move(made)).first->second, 1}}};
}

Scalar Algebra::sum(const Scalar& one, const Scalar& other) {
    if (one.powers == other.powers) return {one.coefficient + other.coefficient, one.powers};
    return symbol({.kind = Symbol::Kind::sum, .arguments = {one, other}});
}

Scalar Algebra::power(const Scalar& base, const Scalar& exponent) {
    constexpr double highest_written_out = 8;
    const double times = std::abs(exponent.coefficient);
    if (!exponent.powers.empty() || times != std::floor(times) || times > highest_written_out)
        return symbol({.kind = Symbol::Kind::power, .arguments = {base, exponent}});
    Scalar result;
    for (int k = 0; k < static_cast<int>(times); ++k) result = result * base;
    return exponent.coefficient < 0 ? reciprocal(result) : result;
}

Expression Algebra::factor(Factor made) {
    std::string key = fmt::format("{} {} {} {} {} {}", static_cast<int>(made.kind), made.name,
                                  made.transposed, made.band.lowest, made.band.highest, key_of(made.inner));
    for (const std::vector<Expression>& row : made.cells) {
        key += ';';
        for (const Expression& cell : row) key += key_of(cell);
    }
    made.id = static_cast<int>(factors_.size());
    const Factor& kept = factors_.try_emplace(key, std::move(made)).first->second;
    return {kept.rows, kept.columns, {Term{.factors = {&kept}}}};
}

Expression Algebra::wrapped(Factor::Kind kind, const Expression& inner, Band band) {
    return factor({.kind = kind, .rows = inner.rows, .columns = inner.columns, .inner = inner, .band = band});
}

Term Algebra::as_one_term(const Expression& matrix) {
    return (matrix.terms.size() == 1 ? matrix : wrapped(Factor::Kind::group, matrix)).terms.front();
}

Expression Algebra::operand(const std::string& name, Extent rows, Extent columns) {
    return factor({.rows = rows, .columns = columns, .name = name});
}

Expression Algebra::sum(Expression one, const Expression& other) {
    for (const Term& term : other.terms) {
        const auto like = std::find_if(one.terms.begin(), one.terms.end(), [&](const Term& mine) {
            return mine.factors == term.factors && mine.scalar.powers == term.scalar.powers;
        });
        if (like == one.terms.end()) {
            one.terms.push_back(term);
        } else if ((like->scalar.coefficient += term.scalar.coefficient) == 0) {
            one.terms.erase(like);
        }
    }
    if (one.terms.size() > most_terms) refuse_as_too_large();
    return one.terms.size() > 1 ? with_blocks_added(one) : one;
}

Grid Algebra::divided_like(const Expression& matrix, const Grid& model) {
    const std::vector<Extent> heights = heights_of(model);
    const std::vector<Extent> widths = widths_of(model);
    const Grid own = blocks_of(matrix);
    const std::vector<Index> rows = own.empty() ? std::vector<Index>() : boundaries(heights_of(own), heights);
    const std::vector<Index> columns =
        own.empty() ? std::vector<Index>() : boundaries(widths_of(own), widths);
    const bool is_diagonal = matrix.is_multiple_of_identity() && heights == widths;
    if (!matrix.is_zero() && !is_diagonal && (rows.empty() || columns.empty())) return {};
    Grid cells(heights.size());
    for (std::size_t i = 0; i < heights.size(); ++i) {
        for (std::size_t j = 0; j < widths.size(); ++j) {
            cells[i].push_back(
                {heights[i], widths[j], is_diagonal && i == j ? matrix.terms : std::vector<Term>()});
            if (own.empty()) continue;
            Grid inside;
            for (Index k = rows[i]; k < rows[i + 1]; ++k)
                inside.emplace_back(own[k].begin() + columns[j], own[k].begin() + columns[j + 1]);
            cells[i][j] = blocks(std::move(inside));
        }
    }
    return cells;
}

/// Block by block, in the coarsest blocks of its terms, if all terms can be divided so.
Expression Algebra::with_blocks_added(const Expression& sum) {
    const Grid* coarsest = nullptr;
    for (const Term& term : sum.terms) {
        if (!is_block_term(term)) continue;
        const Grid& cells = term.factors.front()->cells;
        if (coarsest == nullptr ||
            cells.size() * cells.front().size() < coarsest->size() * coarsest->front().size())
            coarsest = &cells;
    }
    if (coarsest == nullptr) return sum;
    Grid total = divided_like({sum.rows, sum.columns}, *coarsest);
    for (const Term& term : sum.terms) {
        const Grid cells = divided_like({sum.rows, sum.columns, {term}}, *coarsest);
        if (cells.empty()) return sum;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            for (std::size_t j = 0; j < cells[i].size(); ++j)
                total[i][j] = this->sum(std::move(total[i][j]), cells[i][j]);
        }
    }
    return blocks(std::move(total));
}

Expression Algebra::product(const Expression& left, const Expression& right) {
    if (left.is_zero() || right.is_zero()) return {left.rows, right.columns};
    if (left.is_multiple_of_identity()) return left.terms.front().scalar * right;
    if (right.is_multiple_of_identity()) return right.terms.front().scalar * left;
    Term term = as_one_term(left);
    const Term other = as_one_term(right);
    term.scalar = term.scalar * other.scalar;
    term.factors.insert(term.factors.end(), other.factors.begin(), other.factors.end());
    if (term.factors.size() > most_factors) refuse_as_too_large();
    return {left.rows, right.columns, {std::move(term)}};
}

Expression Algebra::transposed(const Expression& matrix) {
    const auto of_factor = [&](const Factor& one) -> Expression {
        using Kind = Factor::Kind;
        if (one.kind == Kind::operand) {
            if (one.rows == one.columns && is_symmetric_(one.name)) return as_expression(&one);
            return factor(
                {.rows = one.columns, .columns = one.rows, .name = one.name, .transposed = !one.transposed});
        }
        if (one.kind == Kind::root || (one.band.is_diagonal() && !is_complex_)) return as_expression(&one);
        if (one.kind == Kind::conjugate) return conjugate(transposed(one.inner));
        if (one.kind == Kind::real_part) return real_part(transposed(one.inner));
        if (one.kind == Kind::imaginary_part) return Scalar{-1} * imaginary_part(transposed(one.inner));
        if (one.kind == Kind::imaginary_unit) return Scalar{-1} * as_expression(&one);
        if (one.kind == Kind::band) return band(transposed(one.inner), {-one.band.highest, -one.band.lowest});
        if (one.kind != Kind::blocks)
            return one.kind == Kind::group ? transposed(one.inner) : inverse(transposed(one.inner));
        Grid cells(one.cells.front().size());
        for (const std::vector<Expression>& row : one.cells) {
            for (std::size_t j = 0; j < row.size(); ++j) cells[j].push_back(transposed(row[j]));
        }
        return blocks(std::move(cells));
    };
    Expression total{matrix.columns, matrix.rows};
    for (const Term& term : matrix.terms) {
        Expression reversed = term.scalar * identity(matrix.rows);
        for (const Factor* one : term.factors) {
            if (!transposes_.contains(one->id)) transposes_.emplace(one->id, of_factor(*one));
            reversed = product(transposes_.at(one->id), reversed);
        }
        total = sum(std::move(total), reversed);
    }
    return total;
}

Expression Algebra::conjugate(const Expression& matrix) {
    const bool is_real = !is_complex_ || matrix.is_zero() || matrix.is_multiple_of_identity();
    return is_real ? matrix : wrapped(Factor::Kind::conjugate, matrix);
}

Expression Algebra::real_part(const Expression& matrix) {
    const bool is_real = key_of(conjugate(matrix)) == key_of(matrix);
    return is_real ? matrix : wrapped(Factor::Kind::real_part, matrix);
}

Expression Algebra::imaginary_part(const Expression& matrix) {
    const bool is_real = key_of(conjugate(matrix)) == key_of(matrix);
    return is_real ? Expression{matrix.rows, matrix.columns} : wrapped(Factor::Kind::imaginary_part, matrix);
}

Expression Algebra::imaginary_unit(Extent size) {
    if (!is_complex_) throw InputError("the formula has the imaginary unit i, and the system is real");
    return wrapped(Factor::Kind::imaginary_unit, identity(size));
}

Expression Algebra::inverse(const Expression& matrix) {
    if (matrix.is_zero()) throw SolverError("the formula inverts a matrix that is zero for this system");
    if (matrix.terms.size() > 1) return wrapped(Factor::Kind::inverse, matrix);
    // A product is cut wherever its factors so far make a square matrix.
    const Term& term = matrix.terms.front();
    Expression result = reciprocal(term.scalar) * identity(matrix.rows);
    for (std::size_t first = 0, last = 1; last <= term.factors.size(); ++last) {
        if (term.factors[last - 1]->columns != matrix.rows) continue;
        const Factor& only = *term.factors[first];
        const bool is_inverse = last == first + 1 && only.kind == Factor::Kind::inverse;
        result = product(
            is_inverse ? only.inner : wrapped(Factor::Kind::inverse, product_of(term, first, last, {})),
            result);
        first = last;
    }
    return result;
}

Expression Algebra::root(const Expression& matrix) {
    if (!matrix.is_multiple_of_identity())
        return matrix.is_zero() ? matrix : wrapped(Factor::Kind::root, matrix);
    return power(matrix.terms.front().scalar, {0.5}) * identity(matrix.rows);
}

Expression Algebra::band(const Expression& matrix, Band band) {
    Expression total{matrix.rows, matrix.columns};
    const bool has_diagonal = band.lowest <= 0 && band.highest >= 0;
    const bool ends_at_the_diagonal =
        (band.lowest == 0 || band.lowest == -Band::open) && (band.highest == 0 || band.highest == Band::open);
    for (const Term& term : matrix.terms) {
        Expression part = product_of(term, 0, term.factors.size(), matrix.rows);
        if (term.factors.empty() && !has_diagonal) continue;
        Grid cells = blocks_of(part);
        // MATLAB's diag(diag(A)) is the diagonal matrix, as diag(A) is here.
        const bool is_diagonal =
            term.factors.empty() ||
            (term.factors.size() == 1 && term.factors.front()->band.is_diagonal() && has_diagonal);
        // The blocks of a complex matrix may be its real and imaginary parts.
        if (ends_at_the_diagonal && !is_complex_ && !cells.empty() && heights_of(cells) == widths_of(cells)) {
            for (std::size_t i = 0; i < cells.size(); ++i) {
                for (std::size_t j = 0; j < cells.size(); ++j) {
                    if (i == j) cells[i][j] = this->band(cells[i][j], band);
                    if ((j < i && band.lowest == 0) || (j > i && band.highest == 0))
                        cells[i][j].terms.clear();
                }
            }
            part = blocks(std::move(cells));
        } else if (!is_diagonal) {
            part = wrapped(Factor::Kind::band, part, band);
        }
        total = sum(std::move(total), term.scalar * part);
    }
    return total;
}

Expression Algebra::blocks(Grid cells) {
    if (cells.size() == 1 && cells.front().size() == 1) return std::move(cells.front().front());
    Factor made{.kind = Factor::Kind::blocks};
    bool is_zero = true;
    for (const Expression& cell : cells.front()) made.columns = made.columns + cell.columns;
    for (const std::vector<Expression>& row : cells) {
        made.rows = made.rows + row.front().rows;
        for (const Expression& cell : row) is_zero = is_zero && cell.is_zero();
    }
    if (is_zero) return {made.rows, made.columns};
    made.cells = std::move(cells);
    return factor(std::move(made));
}

Expression Algebra::concatenation(const Grid& rows) {
    // [[A, B'], ...] and [[A; -C], [B'; D]] are the blocks that they would be without their inner brackets.
    Grid flat;
    for (const std::vector<Expression>& row : rows) {
        std::vector<Grid> insides;
        insides.reserve(row.size());
        for (const Expression& cell : row) insides.push_back(blocks_of(cell));
        const bool are_divided_alike = std::all_of(insides.begin(), insides.end(), [&](const Grid& inside) {
            return !inside.empty() && heights_of(inside) == heights_of(insides.front());
        });
        const bool is_only_bracketed = row.size() == 1 || rows.size() == 1;
        const std::size_t first = flat.size();
        flat.resize(first + (are_divided_alike && is_only_bracketed ? insides.front().size() : 1));
        for (std::size_t k = 0; k < row.size(); ++k) {
            const bool is_spliced = insides[k].size() == flat.size() - first;
            if (!is_spliced) flat[first].push_back(row[k]);
            for (std::size_t i = 0; is_spliced && i < insides[k].size(); ++i)
                flat[first + i].insert(flat[first + i].end(), insides[k][i].begin(), insides[k][i].end());
        }
    }
    const auto has_columns = [](const Grid& cells) {
        return std::all_of(cells.begin(), cells.end(),
                           [&](const auto& row) { return widths_of({row}) == widths_of(cells); });
    };
    if (has_columns(flat)) return blocks(std::move(flat));
    if (has_columns(rows)) return blocks(rows);
    Grid stacked;
    for (const std::vector<Expression>& row : rows) stacked.push_back({blocks({row})});
    return blocks(std::move(stacked));
}

}  // namespace saddlebench::formula
