#pragma once

#include <vector>

#include <saddlebench/solvers/petsc/handle.hpp>

namespace saddlebench::petsc {

/// For each of this rank's rows, counted from 0, the first row that it is joined to within the rank.
std::vector<PetscInt> local_components(Mat matrix);

/// For each of this rank's rows, the first row of its connected component on all ranks.
std::vector<PetscInt> global_components(Mat A);

/// S without its couplings between velocity components. With a block size above 1, a component is a
/// position in the block. Otherwise it is a connected part of A's graph, however many ranks it spans.
Owned<Mat> separate_components(Mat S, Mat A, PetscInt block_size);

/// The same for components that are given, by a whole number for each unknown.
Owned<Mat> separate_components(Mat S, Vec labels);

}  // namespace saddlebench::petsc
