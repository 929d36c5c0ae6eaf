#include <saddlebench/solvers/formula/steps/values.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/steps/execution.hpp>
#include <saddlebench/solvers/formula/steps/extremes.hpp>
#include <saddlebench/solvers/formula/steps/fitting.hpp>
#include <saddlebench/solvers/formula/steps/lanczos.hpp>

namespace saddlebench::formula {
namespace {

/// The entries of an inverse take a solve for each column. The dense spectra end at the same size.
constexpr Index most_sampled_columns = 5000;

/// With fewer blocks than this, a matrix has small ones only because it is small. It then goes to the
/// backend, as it would on a finer mesh.
constexpr Index fewest_small_blocks = 8;

/// A block that is singular but for rounding leaves about 1 in M⁻¹M - I, and one that can be trusted far
/// less.
constexpr double largest_defect = 1e-4;

/// The growth in an elimination that still leaves P⁻¹r the six digits of the default accuracy.
constexpr double largest_growth = 1e10;

std::string words_for(const Expression& matrix) {
    return Printer(Notation::text).matrix(matrix);
}

}  // namespace

Values::Values(const Formula& written, Meant meant, Engine& on, ParameterValues parameters)
    : formula(with_own_names(written, on.auxiliary_names())),
      engine(on),
      operands(on, formula),
      algebra([this](const std::string& name) { return operands.is_its_own_transpose(name); },
              !on.unknowns().complex_places.empty()),
      inverses(std::bind_front(&Values::is_cheap, this), std::bind_front(&Values::swamps, this)),
      checked_(check(formula, meant, surroundings_of(formula, operands.outline()))),
      parameters_(std::move(parameters)) {
    inverses.order = formula.order;
    inverses.leaves_definite = std::bind_front(&Values::leaves_definite, this);
    if (formula.matrices.empty() && meant == Meant::number) return;
    fit_to_pattern(formula, operands, engine, [&](const Syntax& factor) {
        const Formula alone{.text = formula.text, .result = factor};
        return number(meaning().number(check(alone, Meant::number)));
    });
}

Meaning Values::meaning() {
    return {algebra, [this](const std::string& name) { return operands.named(name, algebra); },
            [this](const Scalar& scalar) { return number(scalar) == 0; }};
}

Expression Values::matrix_of_the_formula() {
    return meaning().matrix(checked_);
}

double Values::number_of_the_formula() {
    return number(meaning().number(checked_));
}

double Values::number(const Scalar& scalar) {
    double value = scalar.coefficient;
    for (const auto& [symbol, exponent] : scalar.powers) {
        if (!symbols_.contains(symbol->id)) symbols_[symbol->id] = value_of(*symbol);
        const double power = std::pow(symbols_[symbol->id], std::abs(exponent));
        value = exponent > 0 ? value * power : value / power;
    }
    if (std::isfinite(value)) return value;
    throw SolverError(
        fmt::format("a number in the formula is not finite: {}", Printer(Notation::text).number(scalar)));
}

double Values::value_of(const Symbol& symbol) {
    using enum Symbol::Kind;
    const Expression& M = symbol.matrix;
    switch (symbol.kind) {
        case parameter:
            if (!parameters_.contains(symbol.name))
                throw InputError(fmt::format("the parameter '{}' of the formula has no value", symbol.name));
            return parameters_.at(symbol.name);
        case estimate: return alpha_estimate(M);
        case sum: return number(symbol.arguments.front()) + number(symbol.arguments.back());
        case power: return std::pow(number(symbol.arguments.front()), number(symbol.arguments.back()));
        case absolute: return std::abs(number(symbol.arguments.front()));
        case trace:
            return trace_of(engine, *formed(algebra.band(M, {0, 0}))) / (columns_of(M).is_real() ? 1 : 2);
        case median: return median_of(engine, *formed(algebra.band(M, {0, 0})));
        case norm_1: return infinity_norm(engine, *moduli(algebra.transposed(M)));
        case norm_inf: return infinity_norm(engine, *moduli(M));
        case norm_frobenius: return frobenius_norm(engine, *moduli(M));
        case norm_2:
            return std::sqrt(
                extreme_eigenvalue(*this, algebra.product(algebra.transposed(M), M), End::largest).value);
        case largest_eigenvalue: return extreme_eigenvalue(*this, M, End::largest).value;
        case least_nonzero_eigenvalue: return extreme_eigenvalue(*this, M, End::least_nonzero).value;
        case least_eigenvalue: break;
    }
    return least_eigenvalue_of(M);
}

double Values::alpha_estimate(const Expression& inverse_weight) {
    const Matrix C = engine.block(Engine::Block::C);
    return engine.alpha_estimate(
        inverse_weight.is_zero() ? *C : *engine.product(*formed(inverse_weight), *C, "W⁻¹C"));
}

ComplexSide Values::columns_of(const Expression& matrix) const {
    return operands.complex_side(operands.parts_of_columns(matrix), matrix.columns);
}

Matrix Values::moduli(const Expression& matrix) {
    return moduli_of(engine, formed(matrix), columns_of(algebra.transposed(matrix)), columns_of(matrix));
}

double Values::least_eigenvalue_of(const Expression& matrix) {
    const double least = extreme_eigenvalue(*this, matrix, End::least).value;
    if (least == 0) engine.note({NoteCode::singular, words_on_zero_eigenvalue(words_for(matrix))});
    return least;
}

Values::Pattern Values::pattern_of(const Expression& matrix) {
    // Two matrices of small blocks need not have the same blocks.
    const Factor* with_blocks = nullptr;
    for (const Term& term : matrix.terms) {
        for (const Factor* factor : term.factors) {
            const Pattern pattern = pattern_of(*factor);
            if (pattern == Pattern::diagonal) continue;
            if (pattern == Pattern::general || (with_blocks != nullptr && with_blocks != factor))
                return Pattern::general;
            with_blocks = factor;
        }
    }
    return with_blocks != nullptr ? Pattern::small_blocks : Pattern::diagonal;
}

Values::Pattern Values::pattern_of(const Factor& factor) {
    if (const auto known = patterns_.find(factor.id); known != patterns_.end()) return known->second;
    Pattern pattern = Pattern::general;
    if (factor.rows != factor.columns) return pattern;
    if (factor.kind == Factor::Kind::operand) {
        const Index largest =
            engine.largest_block(*operands.matrix(factor.name, operands.is_stored_transposed(factor.name)));
        if (largest <= largest_inverted_block && fewest_small_blocks * largest <= factor.rows.global)
            pattern = Pattern::small_blocks;
        if (largest <= 1) pattern = Pattern::diagonal;
    } else if (factor.kind == Factor::Kind::blocks) {
        pattern = heights_of(factor.cells) == widths_of(factor.cells) ? Pattern::diagonal : Pattern::general;
        for (std::size_t i = 0; i < factor.cells.size(); ++i) {
            for (std::size_t j = 0; j < factor.cells[i].size(); ++j) {
                if (!factor.cells[i][j].is_zero())
                    pattern = std::max(pattern, i == j ? pattern_of(factor.cells[i][j]) : Pattern::general);
            }
        }
    } else {
        pattern = factor.band.is_diagonal() || factor.kind == Factor::Kind::root ? Pattern::diagonal
                                                                                 : pattern_of(factor.inner);
    }
    return patterns_[factor.id] = pattern;
}

Matrix Values::cheap_inverse(const Expression& matrix) {
    const Pattern pattern = pattern_of(matrix);
    if (pattern == Pattern::general) return nullptr;
    const std::string key = "inverse of " + key_of(matrix);
    if (const auto known = formed_.find(key); known != formed_.end()) return known->second;
    const Matrix M = formed(matrix);
    // The real form of a complex diagonal has blocks of two rows.
    const bool is_diagonal = pattern == Pattern::diagonal && engine.unknowns().complex_places.empty();
    Matrix inverse = is_diagonal ? inverse_of_diagonal(engine, *M) : engine.inverse_by_blocks(*M);
    if (inverse && pattern == Pattern::small_blocks) {
        const Matrix defect =
            linear_combination(engine, M->rows, M->rows, -1, {{1, engine.product(*inverse, *M, key)}});
        if (!(infinity_norm(engine, *defect) < largest_defect)) inverse = nullptr;
    }
    return formed_[key] = std::move(inverse);
}

bool Values::is_cheap(const Expression& matrix, bool is_needed) {
    if (matrix.is_multiple_of_identity() || cheap_inverse(matrix)) return true;
    if (!is_needed || pattern_of(matrix) != Pattern::diagonal) return false;
    throw SolverError(
        fmt::format("the preconditioner inverts {}, which is diagonal and singular", words_for(matrix)));
}

/// By their products with one random vector. A matrix that takes a solve is too dear to measure.
bool Values::swamps(const Expression& term, const Expression& block) {
    if (term.is_zero() || block.is_zero() || inverses.takes_a_solve(term) || inverses.takes_a_solve(block))
        return false;
    const std::vector<double> x = random_vector(block.columns);
    std::vector<double> y(block.rows.local);
    const auto size_of = [&](const Expression& matrix) {
        product_with(matrix)(x, y);
        return std::sqrt(dot(engine, y, y));
    };
    if (!(size_of(term) > largest_growth * size_of(block))) return false;
    engine.note({NoteCode::backend, fmt::format("a block is not eliminated, since {} would be lost beside {}",
                                                words_for(block), words_for(term))});
    return true;
}

int Values::symmetric_sign(const Expression& matrix) {
    const Map product = product_with(matrix);
    if (!looks_symmetric(engine, product, matrix.rows)) return 0;
    const std::vector<double> x = random_vector(matrix.rows);
    std::vector<double> y(x.size());
    product(x, y);
    return dot(engine, x, y) > 0 ? 1 : -1;
}

bool Values::has_inverse(const Expression& matrix) {
    const std::vector<double> x = random_vector(matrix.rows);
    std::vector<double> y(x.size()), defect(x.size());
    product_with(algebra.inverse(matrix))(x, y);
    product_with(matrix)(y, defect);
    engine.combine(1, defect, -1, x, defect);
    // One null vector leaves about the size of one entry of x.
    return std::sqrt(dot(engine, defect, defect)) < largest_defect;
}

/// Only a backend that takes operators gains by it. Any other would put the two blocks together again.
bool Values::leaves_definite(const Expression& pivot, const Expression& term, const Expression& block) {
    if (!engine.takes_an_operator(Unknowns::first) || !engine.takes_an_operator(Unknowns::second))
        return false;
    const int sign = block.is_zero() ? 0 : symmetric_sign(block);
    if ((sign == 0 && !block.is_zero()) || symmetric_sign(pivot) == 0) return false;
    try {
        if (!has_inverse(pivot)) return false;
        const int added = symmetric_sign(term);
        return added != 0 && added != -sign;
    } catch (const SolverError&) {
        return false;  // the pivot is singular
    }
}

Map Values::product_with(const Expression& matrix) {
    return executable(derive_product(matrix, algebra, inverses), *this, Solved::exactly_for_a_while);
}

Matrix Values::formed_by_solves(const Expression& matrix, const Mask& keeps) {
    if (std::max(matrix.rows.global, matrix.columns.global) > most_sampled_columns) {
        throw InputError(
            fmt::format("the formula needs the entries of {}, which takes a solve for each of its {} "
                        "columns; the limit is {}. "
                        "The inverse of a diagonal matrix, as in inv(diag(A)), has none",
                        words_for(matrix), matrix.columns.global, most_sampled_columns));
    }
    return sampled(engine, product_with(matrix), matrix.rows, matrix.columns, keeps);
}

Matrix Values::band_of(const Expression& matrix, Band band) {
    const ComplexSide side = columns_of(matrix);
    const Mask keeps = [&](Index i, Index j) {
        return side[j] - side[i] >= band.lowest && side[j] - side[i] <= band.highest;
    };
    if (inverses.takes_a_solve(matrix)) return formed_by_solves(matrix, keeps);
    const Term& first = matrix.terms.front();
    const std::size_t count = first.factors.size();
    if (!band.is_diagonal() || !side.is_real() || matrix.terms.size() > 1 || count < 2 || !first.scalar.is(1))
        return masked(engine, *formed(matrix), keeps);
    const Matrix left = formed(product_of(first, 0, 1, {}));
    return diagonal_of_product(engine, *left, *engine.transposed(*formed(product_of(first, 1, count, {}))));
}

Matrix Values::part_of_complex(const Factor& factor) {
    const ComplexSide rows = columns_of(algebra.transposed(factor.inner));
    const ComplexSide columns = columns_of(factor.inner);
    const Matrix M = formed(factor.inner);
    if (factor.kind == Factor::Kind::conjugate) return conjugate_of(engine, M, rows, columns);
    const bool is_imaginary = factor.kind == Factor::Kind::imaginary_part;
    return real_or_imaginary_part(engine, M, rows, columns, is_imaginary);
}

Matrix Values::formed(const Factor& factor) {
    switch (factor.kind) {
        case Factor::Kind::operand: return operands.matrix(factor.name, factor.transposed);
        case Factor::Kind::group: return formed(factor.inner);
        case Factor::Kind::inverse: return cheap_inverse(factor.inner);
        case Factor::Kind::band: return band_of(factor.inner, factor.band);
        case Factor::Kind::conjugate:
        case Factor::Kind::real_part:
        case Factor::Kind::imaginary_part: return part_of_complex(factor);
        case Factor::Kind::imaginary_unit:
            return times_i(engine, operands.side_of_size(factor.rows), factor.rows);
        case Factor::Kind::root:
            if (Matrix root = root_of_diagonal(engine, *formed(factor.inner))) return root;
            throw InputError(fmt::format(
                "the formula takes the root of {}, but that needs a diagonal matrix without negative entries",
                words_for(factor.inner)));
        case Factor::Kind::blocks: break;
    }
    std::vector<std::vector<Matrix>> blocks;
    for (const std::vector<Expression>& row : factor.cells) {
        blocks.emplace_back();
        for (const Expression& cell : row) blocks.back().push_back(cell.is_zero() ? nullptr : formed(cell));
    }
    return engine.joined(blocks, heights_of(factor.cells), widths_of(factor.cells));
}

Matrix Values::formed(const Expression& matrix) {
    const std::string key = key_of(matrix);
    if (const auto known = formed_.find(key); known != formed_.end()) return known->second;
    if (inverses.takes_a_solve(matrix))
        return formed_[key] = formed_by_solves(matrix, [](Index, Index) { return true; });
    double shift = 0;
    std::vector<std::pair<double, Matrix>> terms;
    for (const Term& term : matrix.terms) {
        const std::size_t count = term.factors.size();
        const bool is_all = matrix.terms.size() == 1 && term.scalar.is(1);
        if (count == 0) {
            shift += number(term.scalar);
        } else if (!is_all) {
            terms.emplace_back(number(term.scalar), formed(product_of(term, 0, count, {})));
        } else if (count == 1) {
            terms.emplace_back(1, formed(*term.factors.front()));
        } else {
            const Matrix left = formed(product_of(term, 0, 1, {}));
            terms.emplace_back(
                1, engine.product(*left, *formed(product_of(term, 1, count, {})), words_for(matrix)));
        }
    }
    return formed_[key] = linear_combination(engine, matrix.rows, matrix.columns, shift, terms);
}

}  // namespace saddlebench::formula
