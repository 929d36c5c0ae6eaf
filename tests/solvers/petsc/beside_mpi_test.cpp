#include <dlfcn.h>
#include <gmock/gmock.h>

#include <saddlebench/solvers/solver.hpp>

#include "tests/support/generated.hpp"

namespace saddlebench::testing {
namespace {

// PETSc brings a parallel MUMPS and a real MPI, whose functions would end the process if ours reached them.
TEST(BesideMpi, MumpsKeepsToItsOwnStubs) {
    ASSERT_NE(dlopen(SHIFTSPLIT_LIBRARY, RTLD_NOW | RTLD_GLOBAL), nullptr) << dlerror();
    ASSERT_NE(dlsym(RTLD_DEFAULT, "mpi_comm_rank_"), nullptr);
    const System system = load(generated("stokes", {{"s", 8.0}}));
    EXPECT_LT(solve(system, {.preconditioner = {"mumps"}}).error.value_or(1), 1e-10);
}

}  // namespace
}  // namespace saddlebench::testing
