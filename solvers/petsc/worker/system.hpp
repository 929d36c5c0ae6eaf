#pragma once

#include <array>
#include <functional>
#include <string>

#include <saddlebench/solvers/petsc/handle.hpp>

namespace saddlebench::petsc {

/// K x = f, with each field divided evenly among the ranks.
struct DistributedSystem {
    Owned<Mat> K;                     ///< a 2×2 MatNest, unless the method needs it as one matrix
    std::array<Owned<IS>, 2> fields;  ///< where the two fields lie in K's vectors
    Owned<Vec> rhs;
    Owned<Vec> solution;  ///< null where it is unknown
    /// The position in the undivided system of this rank's i-th unknown.
    std::function<PetscInt(PetscInt)> position;
};

/// The MatNest of four blocks, given by rows. The vectors are left to the caller.
DistributedSystem nest(const std::array<Owned<Mat>, 4>& blocks);

struct Stokes {
    PetscInt s = 16;
    double mu = 1;
    double k = 2;
    double contrast = 1;
    PetscInt dim = 2;
};

/// This rank's rows of the generator `stokes`: all unknowns at its share of the grid points.
DistributedSystem generate(const Stokes& parameters);

/// Reads PETSc's binary form of K₁₁, K₁₂, K₂₁, K₂₂, f₁, f₂ and, with `has_solution`, x₁ and x₂.
DistributedSystem load(const std::string& path, bool has_solution);

/// Writes x as one PETSc binary vector, in the order of the undivided system.
void save(const DistributedSystem& system, Vec x, const std::string& path);

}  // namespace saddlebench::petsc
