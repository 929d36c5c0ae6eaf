#pragma once

// What one unit of each kind of work takes, in seconds of the machine that docs/solving/performance.md
// describes. Only ratios of these decide anything, and no clock is read, so a system gets the same method
// everywhere. `bash tools/bench/engineering/run.sh fit` fits them again.

namespace saddlebench::unit_cost {

/// A factorisation in double precision with all that comes before it, and one step with its factors.
struct OfFactoring {
    double an_entry;  ///< of the matrix
    double an_unknown;
    double a_factor_entry;
    double an_operation;
    double substituting_an_unknown;
    double substituting_an_entry;  ///< of one triangle
    bool has_minimum_fill;         ///< the ordering AMF
};

inline constexpr OfFactoring of_multifrontal{4.6e-08, 5.1e-07, 8.7e-09, 1.3e-11, 2.7e-08, 6.1e-10, false};
inline constexpr OfFactoring of_mumps{4.1e-08, 1.4e-06, 2.8e-08, 3.5e-11, 4.8e-07, 1.6e-09, true};

inline constexpr double dissecting_a_coupling = 4.5e-07;  ///< of the graph of nodes, by METIS

inline constexpr double orthogonalising_an_entry = 2e-10;  ///< of one earlier vector in single precision

// Classical multigrid. A step includes the product with K.
inline constexpr double coarsening_an_entry = 3.3e-08;
inline constexpr double stepping_an_entry = 6.6e-10;
inline constexpr double stepping_an_unknown = 2.9e-08;

}  // namespace saddlebench::unit_cost
