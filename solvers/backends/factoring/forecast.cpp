#include <saddlebench/solvers/backends/factoring/forecast.hpp>

#include <fmt/format.h>

namespace saddlebench {
namespace {

/// The shares of AMD's entries and operations that an ordering leaves. They are typical of finite elements:
/// AMF's in the plane, and METIS's in space, where alone it pays.
struct Savings {
    double entries = 1;
    double operations = 1;
};

Savings savings_of(Ordering ordering) {
    switch (ordering) {
        case Ordering::minimum_fill: return {0.95, 0.85};
        case Ordering::dissection: return {0.65, 0.4};
        case Ordering::minimum_degree: break;
    }
    return {};
}

/// Single precision doubles the speed of the large fronts, and gains little on the small ones.
constexpr double single_share = 0.6;

/// The steps of a probe, or of a solve. A step gains some twelve digits in double precision, and three in
/// single.
double steps_with(Precision precision) {
    return precision == Precision::single ? 4 : 1.5;
}

Factoring forecast(const Fill& fill, bool is_symmetric, const unit_cost::OfFactoring& of, Ordering ordering,
                   Precision precision, const FactoringWishes& wishes) {
    const double triangle = savings_of(ordering).entries * fill.factor_entries;
    const double operations = savings_of(ordering).operations * fill.operations;
    const double triangles = is_symmetric ? 1 : 2;
    const double share = precision == Precision::single ? single_share : 1;

    double work = of.an_entry * fill.entries + of.an_unknown * fill.unknowns;
    if (ordering == Ordering::dissection && !wishes.is_ordered)
        work += unit_cost::dissecting_a_coupling * fill.couplings;
    work += share * triangles * (of.a_factor_entry * triangle + of.an_operation * operations);
    const double step =
        of.substituting_an_unknown * fill.unknowns + share * of.substituting_an_entry * triangle;
    work += (1 + wishes.solves) * steps_with(precision) * step;
    // The stack of fronts adds about a quarter to the factors, and the matrix is held three times.
    const double bytes = 1.25 * (precision == Precision::single ? 4 : 8) * triangles * triangle;
    return {ordering,
            precision,
            {work, bytes + 3 * 12 * fill.entries},
            step,
            steps_with(precision),
            triangles * triangle};
}

/// None for `auto`.
template <class Enum, std::size_t Count>
std::optional<Enum> wish_in(const Options& options, const char* key,
                            const std::array<std::string_view, Count>& names) {
    const auto found = std::ranges::find(names, text(options, key));
    return found != names.end() ? std::optional(static_cast<Enum>(found - names.begin())) : std::nullopt;
}

}  // namespace

Factoring cheapest_factoring(const Fill& fill, bool is_symmetric, const unit_cost::OfFactoring& costs,
                             FactoringWishes wishes) {
    // Only AMD sets dense rows aside. The others would visit them at every step.
    if (fill.has_dense_rows && !wishes.ordering) wishes.ordering = Ordering::minimum_degree;
    std::optional<Factoring> best;
    for (const Ordering ordering : {Ordering::minimum_fill, Ordering::minimum_degree, Ordering::dissection}) {
        for (const Precision precision : {Precision::full, Precision::single}) {
            if (wishes.ordering.value_or(ordering) != ordering ||
                wishes.precision.value_or(precision) != precision ||
                (ordering == Ordering::minimum_fill && !costs.has_minimum_fill))
                continue;
            const Factoring one = forecast(fill, is_symmetric, costs, ordering, precision, wishes);
            if (!best || one.cost.work < best->cost.work) best = one;
        }
    }
    return best.value_or(Factoring());
}

std::vector<OptionSpec> factoring_options(const unit_cost::OfFactoring& costs, const char* precision) {
    OptionSpec ordering{"ordering",
                        OptionSpec::Kind::choice,
                        fmt::format("{}minimum degree or nested dissection; auto takes that of least cost",
                                    costs.has_minimum_fill ? "minimum fill, " : ""),
                        "auto",
                        {"auto"}};
    ordering.choices.insert(ordering.choices.end(), ordering_names.begin() + (costs.has_minimum_fill ? 0 : 1),
                            ordering_names.end());
    return {ordering,
            {"precision",
             OptionSpec::Kind::choice,
             "of the factors; auto takes single where that saves more than its further steps cost",
             precision,
             {"auto", "single", "double"}}};
}

Factoring factoring_for(const Options& options, const NodeGraph& graph, bool is_symmetric,
                        const unit_cost::OfFactoring& costs) {
    const FactoringWishes wishes{wish_in<Ordering>(options, "ordering", ordering_names),
                                 wish_in<Precision>(options, "precision", precision_names)};
    return cheapest_factoring(wishes.ordering && wishes.precision ? Fill() : graph.fill(), is_symmetric,
                              costs, wishes);
}

std::string account_of_factoring(const std::string& name, bool is_symmetric, const Factoring& how, int nodes,
                                 double operations) {
    return fmt::format("factored {} as {} in {} precision, ordered by {} on {} nodes, in {:.1e} operations",
                       name, is_symmetric ? "LDLᵀ" : "LU",
                       precision_names.at(static_cast<std::size_t>(how.precision)),
                       ordering_names.at(static_cast<std::size_t>(how.ordering)), nodes, operations);
}

}  // namespace saddlebench
