#pragma once

// What generators need of the layers above them. solvers/generator_services.cpp defines it.

#include <functional>

#include <saddlebench/matrices/system.hpp>

namespace saddlebench::elements {

/// body(i) for each i in [0, count), on the library's threads.
void in_parallel(Index count, const std::function<void(Index)>& body);

/// Compressed rows with room for `entries`, none of them set. Throws SolverError if they do not fit in
/// memory.
SparseMatrix matrix_with_room(Index rows, Index columns, Index entries);

/// The solution of a consistent system, by a factorisation. Where a constant pressure is in the null space,
/// the last pressure is zero. Throws InputError if the solve fails.
Vector solve_by_factoring(System system);

}  // namespace saddlebench::elements
