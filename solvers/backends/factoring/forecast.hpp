#pragma once

// The ordering and the precision of least cost, from a symbolic factorisation.

#include <optional>

#include <saddlebench/matrices/options.hpp>
#include <saddlebench/solvers/backends/factoring/node_graph.hpp>
#include <saddlebench/solvers/kernels/machine/unit_costs.hpp>

namespace saddlebench {

enum class Precision { single, full };

/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 2> precision_names{"single", "double"};

template <class Real>
inline constexpr Precision precision_of = sizeof(Real) == sizeof(float) ? Precision::single : Precision::full;

/// Work is in the seconds of `unit_cost`.
struct Cost {
    double work = 0;
    double bytes = 0;
};

struct Factoring {
    Ordering ordering = Ordering::minimum_fill;
    Precision precision = Precision::full;
    Cost cost = {};      ///< of the factorisation, and of the steps of all solves with it
    double step = 0;     ///< the work of one of those
    double steps = 0;    ///< of a solve, or of the probe
    double entries = 0;  ///< of the factors
};

/// What is already decided.
struct FactoringWishes {
    std::optional<Ordering> ordering = {};
    std::optional<Precision> precision = {};
    int solves = 1;
    bool is_ordered = false;  ///< so that an ordering costs nothing more
};

Factoring cheapest_factoring(const Fill& fill, bool is_symmetric, const unit_cost::OfFactoring& costs,
                             FactoringWishes wishes = {});

/// `ordering` and `precision`, the second with this default.
std::vector<OptionSpec> factoring_options(const unit_cost::OfFactoring& costs, const char* precision);

/// The cheapest that those options allow.
Factoring factoring_for(const Options& options, const NodeGraph& graph, bool is_symmetric,
                        const unit_cost::OfFactoring& costs);

/// "factored K as LU in single precision, …"
std::string account_of_factoring(const std::string& name, bool is_symmetric, const Factoring& how, int nodes,
                                 double operations);

}  // namespace saddlebench
