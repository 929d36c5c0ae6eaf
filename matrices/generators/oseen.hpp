#pragma once

// What the cavity and the step share: Q2-Q1 elements with the conventions of IFISS, and Picard's iteration.

#include <saddlebench/matrices/generators/elements/taylor_hood.hpp>

namespace saddlebench::elements {

/// Flow without a body force.
struct FlowDomain {
    Mesh mesh;
    Boundary boundary;
    std::function<bool(const Point&)> is_inflow;  ///< where Ap and Fp have a Dirichlet condition
};

/// The options `grid`, `nu`, `wind` and `load`.
std::vector<OptionSpec> flow_options();

/// The number of elements across a width of 2. Throws InputError unless `grid` is a multiple of `multiple`,
/// or if the other options do not fit together.
int elements_across(const Options& options, int multiple);

/// The Stokes or Oseen system that those options ask for, with Mu, Mp, Ap and Fp.
System flow_system(const FlowDomain& domain, const Options& options);

/// Whether a node's coordinate is `at`, up to rounding.
inline bool lies_at(double coordinate, double at) {
    return std::abs(coordinate - at) < 1e-9;
}

}  // namespace saddlebench::elements
