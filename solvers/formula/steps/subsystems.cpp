// From a subsystem as an expression to what a backend takes.

#include <algorithm>
#include <utility>

#include <saddlebench/solvers/formula/steps/entrywise.hpp>
#include <saddlebench/solvers/formula/steps/execution.hpp>

namespace saddlebench::formula {
namespace {

/// A subsystem without its matrices, that says what is known of its unknowns.
SubsystemParts described(const Expression& matrix, Values& values) {
    SubsystemParts described{.name = Printer(Notation::text).matrix(matrix), .size = matrix.rows};
    const UnknownsOfK& all = values.engine.unknowns();
    const std::vector<Part> parts = values.operands.parts_of_columns(matrix);
    for (const Part part : parts) {
        const Unknowns block = values.operands.block_of(part);
        described.unknowns =
            described.unknowns == Unknowns::unsaid || described.unknowns == block ? block : Unknowns::both;
        const std::vector<int> positions = values.operands.positions_of(part);
        described.positions.insert(described.positions.end(), positions.begin(), positions.end());
    }
    if (parts.empty() && all.m.global > 0 && matrix.rows == all.n + all.m)
        described.unknowns = Unknowns::both;
    const std::vector<int>& positions = described.positions;
    const bool is_in_order =
        std::adjacent_find(positions.begin(), positions.end(), std::greater_equal()) == positions.end();
    const bool is_as_large = described.unknowns == Unknowns::first
                                 ? matrix.rows == all.n
                                 : described.unknowns == Unknowns::second && matrix.rows == all.m;
    described.is_all_of_its_block = is_as_large && values.engine.largest_of(is_in_order ? 0 : 1) == 0;
    described.is_component = parts.size() == 1 && parts.front().kind == Part::Kind::component;
    const ComplexSide side = values.operands.complex_side(parts, matrix.rows);
    described.is_complex =
        values.operands.blocks_are_complex() && !side.is_real() && std::ranges::is_sorted(side.is_imaginary);
    return described;
}

/// One product stays in its factors, so that the backend decides whether to form it.
void fill_in(const Expression& matrix, Values& values, SubsystemParts& parts) {
    Expression rest{matrix.rows, matrix.columns};
    parts.shift = 0;
    parts.L = parts.R = nullptr;
    for (auto term = matrix.terms.rbegin(); term != matrix.terms.rend(); ++term) {
        const std::size_t count = term->factors.size();
        if (count == 0 && matrix.terms.size() > 1 && parts.shift == 0) {
            parts.shift = values.number(term->scalar);
        } else if (count > 1 && !parts.L) {
            parts.scale = values.number(term->scalar);
            parts.L = values.formed(product_of(*term, 0, 1, {}));
            parts.R = values.formed(product_of(*term, 1, count, {}));
        } else {
            rest.terms.insert(rest.terms.begin(), *term);
        }
    }
    parts.M = rest.is_zero() ? nullptr : values.formed(rest);
}

/// Whether vᵀS v < 0 for a random v, as it is for a negative definite S.
bool looks_negative(const SubsystemParts& S, Engine& engine) {
    const std::vector<double> v = random_vector(S.size);
    std::vector<double> image(v.size());
    const ConstSpan so_far = image;
    engine.combine(S.shift, v, 0, v, image);
    if (S.product) S.product(v, image);
    if (S.M) engine.multiply_add(1, *S.M, v, &so_far, image);
    if (S.L) {
        std::vector<double> between(S.R->rows.local);
        engine.multiply_add(1, *S.R, v, nullptr, between);
        engine.multiply_add(S.scale, *S.L, between, &so_far, image);
    }
    return dot(engine, v, image) < 0;
}

/// S⁻¹b is the first part of the bordered matrix's solution for [b; 0].
Map through_the_border(const Expression& matrix, Values& values, SubsystemParts parts, Solved how) {
    const Expression whole = bordered(matrix, values.algebra, values.inverses);
    parts.name += ", as the Schur complement in " + Printer(Notation::text).matrix(whole);
    parts.leading = std::exchange(parts.size, whole.rows);
    parts.unknowns = Unknowns::both;
    parts.is_all_of_its_block = parts.is_component = parts.is_complex = false;
    parts.M = values.formed(whole);
    const auto work = std::make_shared<std::vector<double>>(2 * whole.rows.local);
    return [work, solve = values.engine.solver(std::move(parts), how)](ConstSpan b, Span x) {
        const Span padded = Span(*work).first(work->size() / 2);
        const Span solution = Span(*work).last(padded.size());
        std::copy(b.begin(), b.end(), padded.begin());
        solve(padded, solution);
        std::copy_n(solution.begin(), x.size(), x.begin());
    };
}

Map new_solver(const Expression& subsystem, Values& values, Solved how) {
    Engine& engine = values.engine;
    SubsystemParts parts = described(subsystem, values);
    const bool takes_solves = values.inverses.takes_a_solve(subsystem);
    if (takes_solves && (how != Solved::by_the_user || !engine.takes_an_operator(parts.unknowns)))
        return through_the_border(subsystem, values, std::move(parts), how);
    if (takes_solves) {
        parts.product =
            executable(derive_product(subsystem, values.algebra, values.inverses), values, Solved::exactly);
    } else {
        fill_in(subsystem, values, parts);
    }
    if (parts.unknowns == Unknowns::both || !looks_negative(parts, engine))
        return engine.solver(std::move(parts), how);

    // With the other sign, CG and Cholesky apply.
    const auto negated = [&engine](const Map& map) -> Map {
        return [&engine, map](ConstSpan x, Span y) {
            map(x, y);
            engine.combine(-1, y, 0, y, y);
        };
    };
    const Expression positive = Scalar{-1} * subsystem;
    parts.name = Printer(Notation::text).matrix(positive);
    if (takes_solves) {
        parts.product = negated(parts.product);
    } else {
        fill_in(positive, values, parts);
    }
    return negated(engine.solver(std::move(parts), how));
}

}  // namespace

Map solver_for(const Expression& subsystem, Values& values, Solved how) {
    const std::string key = key_of(subsystem);
    const bool is_shared = how != Solved::exactly_for_a_while && values.inverses.pivots.contains(key) &&
                           values.engine.takes_an_operator(described(subsystem, values).unknowns);
    if (!is_shared) return new_solver(subsystem, values, how);
    // The Schur complement needs its pivot factored, so the other steps have those factors for nothing.
    if (!values.factored_pivots.contains(key))
        values.factored_pivots[key] = new_solver(subsystem, values, Solved::exactly);
    return values.factored_pivots[key];
}

}  // namespace saddlebench::formula
