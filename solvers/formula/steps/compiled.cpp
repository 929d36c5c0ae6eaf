#include <saddlebench/solvers/formula/steps/compiled.hpp>

#include <saddlebench/solvers/formula/steps/execution.hpp>
#include <saddlebench/solvers/formula/steps/fitting.hpp>

namespace saddlebench::formula {
namespace {

/// The same map on vectors in the engine's order and signs.
Map from_the_engines_order(const Map& map, const std::vector<int>& order, const std::vector<bool>& negated,
                           Index size) {
    return [=, work = std::make_shared<std::vector<double>>(2 * size)](ConstSpan r, Span z) {
        const Span in = Span(*work).first(size);
        const Span out = Span(*work).last(size);
        const auto position = [&](Index k) { return order.empty() ? k : order[k]; };
        for (Index k = 0; k < size; ++k)
            in[k] = !negated.empty() && negated[position(k)] ? -r[position(k)] : r[position(k)];
        map(in, out);
        for (Index k = 0; k < size; ++k) z[position(k)] = out[k];
    };
}

}  // namespace

Compiled compile(const Formula& formula, Engine& engine, ParameterValues parameters) {
    Values values(formula, Meant::preconditioner, engine, std::move(parameters));
    const Expression P = values.matrix_of_the_formula();
    const Program program = derive_product(values.algebra.inverse(P), values.algebra, values.inverses);
    if (values.formula.form == Form::users) note_opposite_signs(P, values);
    note_conjugated_B(values.formula, values.operands, engine);
    const std::vector<bool>& negated = values.operands.negated();
    Compiled compiled{executable(program, values, Solved::by_the_user), listing(program, Notation::text),
                      listing(program, Notation::latex), pattern_of(values.formula), negated};
    if (!values.operands.order().empty() || !negated.empty())
        compiled.apply =
            from_the_engines_order(compiled.apply, values.operands.order(), negated, P.rows.local);
    return compiled;
}

Map product_with(const Formula& formula, Engine& engine, ParameterValues parameters) {
    Values values(formula, Meant::preconditioner, engine, std::move(parameters));
    const Expression P = values.matrix_of_the_formula();
    return
        [product = from_the_engines_order(values.product_with(P), values.operands.order(), {}, P.rows.local),
         negated = values.operands.negated()](ConstSpan z, Span r) {
            product(z, r);
            for (std::size_t i = 0; i < negated.size(); ++i) r[i] = negated[i] ? -r[i] : r[i];
        };
}

double evaluate(const Formula& formula, Engine& engine, ParameterValues parameters) {
    return Values(formula, Meant::number, engine, std::move(parameters)).number_of_the_formula();
}

}  // namespace saddlebench::formula
