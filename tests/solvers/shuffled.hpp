#pragma once

#include <algorithm>
#include <numeric>

#include "tests/solvers/dense.hpp"

namespace saddlebench::testing {

/// A system as K and f alone, with its unknowns in a random order.
struct Shuffled {
    Shuffled(const System& ordered, unsigned seed) {
        Eigen::PermutationMatrix<Eigen::Dynamic> P(ordered.size());
        P.setIdentity();
        std::shuffle(P.indices().begin(), P.indices().end(), std::mt19937(seed));
        const Eigen::SparseMatrix<double, Eigen::RowMajor> rows_moved = P * user_matrix(ordered);
        system = make_system(SparseMatrix(rows_moved * P.transpose()));
        set_rhs(system, P * ordered.rhs);
        if (ordered.solution) system.solution = P * *ordered.solution;
        const Eigen::PermutationMatrix<Eigen::Dynamic> back = P.inverse();
        for (const int i : system.layout.order) original.push_back(back.indices()[i]);
    }

    System system;
    std::vector<int> original;  ///< the number that each unknown of the blocks had in the ordered system
};

}  // namespace saddlebench::testing
