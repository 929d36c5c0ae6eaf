#include <saddlebench/solvers/formula/steps/extremes.hpp>

#include <algorithm>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/steps/lanczos.hpp>

namespace saddlebench::formula {
namespace {

/// Two matrices whose product has the eigenvalues of a matrix. The first is I or an inverse.
struct Pencil {
    Expression G;
    Expression H;
};

/// X·Y and Y·X have the same eigenvalues, so the inverse may stand at either end.
Pencil pencil_of(const Expression& matrix) {
    if (matrix.terms.size() == 1 && matrix.terms.front().factors.size() > 1) {
        const Term& term = matrix.terms.front();
        const std::size_t count = term.factors.size();
        if (term.factors.front()->kind == Factor::Kind::inverse)
            return {product_of(term, 0, 1, {}), term.scalar * product_of(term, 1, count, {})};
        if (term.factors.back()->kind == Factor::Kind::inverse)
            return {product_of(term, count - 1, count, {}), term.scalar * product_of(term, 0, count - 1, {})};
    }
    return {identity(matrix.rows), matrix};
}

/// `wanted` makes the value of the Ritz values.
RitzValue by_products(Values& values, const Expression& matrix,
                      const std::function<double(const ComplexNumbers&)>& wanted) {
    Engine& engine = values.engine;
    const Watched watched = [&](const ComplexNumbers& ritz) { return std::vector{wanted(ritz)}; };
    const Pencil pencil = pencil_of(matrix);
    const Map G = values.product_with(pencil.G);
    const Map H = values.product_with(pencil.H);
    std::vector<double> between(matrix.rows.local);
    const Map whole = [&](ConstSpan x, Span y) {
        H(x, between);
        G(between, y);
    };
    std::optional<RitzValues> found;
    if (looks_symmetric(engine, G, matrix.rows) && looks_symmetric(engine, H, matrix.rows))
        found = lanczos(engine, G, H, matrix.rows, watched);
    if (!found && looks_symmetric(engine, whole, matrix.rows))
        found = lanczos(engine, values.product_with(identity(matrix.rows)), whole, matrix.rows, watched);
    const RitzValues ritz = found ? *found : arnoldi(engine, whole, matrix.rows, watched);
    return {wanted(ritz.values), ritz.last_change, ritz.has_settled, found.has_value()};
}

}  // namespace

RitzValue extreme_eigenvalue(Values& values, const Expression& matrix, End end) {
    double largest = 0;
    const RitzValue direct = by_products(values, matrix, [&](const ComplexNumbers& ritz) {
        largest = real_part_at(End::largest, ritz);
        return real_part_at(end, ritz);
    });
    if (end == End::largest || direct.has_settled || direct.value <= 0) return direct;
    // The least eigenvalue of a matrix like a Laplacian is far below the width of its spectrum. A singular
    // one has an inverse once it is shifted.
    const auto by_the_inverse = [&](double shift) -> std::optional<RitzValue> {
        const Expression shifted =
            shift == 0 ? matrix : values.algebra.sum(matrix, Scalar{shift} * identity(matrix.rows));
        try {
            if (!values.has_inverse(shifted)) return std::nullopt;
        } catch (const SolverError&) {
            return std::nullopt;
        }
        return by_products(values, values.algebra.inverse(shifted), [&](const ComplexNumbers& ritz) {
            ComplexNumbers of_the_matrix{largest};
            for (const std::complex<double> one : ritz) {
                if (one.real() * (largest + shift) >= 1) of_the_matrix.push_back(1.0 / one - shift);
            }
            return real_part_at(end, of_the_matrix);
        });
    };
    std::optional<RitzValue> inverted = end == End::least ? by_the_inverse(0) : std::nullopt;
    if (!inverted) inverted = by_the_inverse(direct.value);
    return inverted && inverted->value < direct.value ? *inverted : direct;
}

}  // namespace saddlebench::formula
