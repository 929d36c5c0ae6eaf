#include <saddlebench/solvers/formula/steps/extremes.hpp>

#include <algorithm>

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

RitzValue by_products(Values& values, const Expression& matrix, End end) {
    Engine& engine = values.engine;
    const Watched watched = [=](const ComplexNumbers& ritz) { return std::vector{real_part_at(end, ritz)}; };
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
    return {real_part_at(end, ritz.values), ritz.last_change, ritz.has_settled, found.has_value()};
}

}  // namespace

RitzValue extreme_eigenvalue(Values& values, const Expression& matrix, End end) {
    const RitzValue direct = by_products(values, matrix, end);
    if (end != End::least || direct.has_settled || direct.value <= 0) return direct;
    // The least eigenvalue of a matrix like a Laplacian is far below the width of its spectrum.
    RitzValue inverted = by_products(values, values.algebra.inverse(matrix), End::largest);
    inverted.value = 1 / inverted.value;
    return inverted.value > 0 && inverted.value < direct.value ? inverted : direct;
}

}  // namespace saddlebench::formula
