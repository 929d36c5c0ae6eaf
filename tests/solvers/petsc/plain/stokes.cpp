// A PETSc program that knows nothing of saddlebench. It solves a Stokes system whose unknowns are
// interleaved as (u, v, p), then changes the viscosity in place and solves again.
//
//   -fields zeros|is|nest|dm   how it tells PETSc of the two fields
//   -first_sign, -second_sign  multiply the block rows of [A B'; -B D]
//   -stabilise d               D = d I

#include <petscdmshell.h>
#include <petscksp.h>

#include <string>

namespace {

constexpr PetscInt side = 24;

struct Problem {
    double first_sign = 1;
    double second_sign = 1;
    double stabilise = 0;
    IS velocity = nullptr;
    IS pressure = nullptr;
};

PetscErrorCode fill(Mat K, const Problem& problem, double viscosity) {
    const double h = 1.0 / (side + 1);
    const double weight = problem.first_sign * viscosity / (h * h);
    PetscInt begin = 0;
    PetscInt end = 0;
    PetscCall(MatGetOwnershipRange(K, &begin, &end));
    for (PetscInt point = begin / 3; point < end / 3; ++point) {
        const PetscInt p = 3 * point + 2;
        if (problem.stabilise != 0) {
            PetscCall(MatSetValue(K, p, p, problem.second_sign * problem.stabilise, INSERT_VALUES));
        }
        for (const PetscInt component : {0, 1}) {
            const PetscInt u = 3 * point + component;
            PetscCall(MatSetValue(K, u, u, 4 * weight, INSERT_VALUES));
            PetscCall(MatSetValue(K, u, p, problem.first_sign / h, INSERT_VALUES));
            PetscCall(MatSetValue(K, p, u, -problem.second_sign / h, INSERT_VALUES));
            for (const PetscInt direction : {0, 1}) {
                const PetscInt step = direction == 0 ? 3 : 3 * side;
                const PetscInt coordinate = direction == 0 ? point % side : point / side;
                if (coordinate > 0) PetscCall(MatSetValue(K, u, u - step, -weight, INSERT_VALUES));
                if (coordinate < side - 1) PetscCall(MatSetValue(K, u, u + step, -weight, INSERT_VALUES));
                if (direction != component || coordinate == 0) continue;
                PetscCall(MatSetValue(K, u, p - step, -problem.first_sign / h, INSERT_VALUES));
                PetscCall(MatSetValue(K, p - step, u, problem.second_sign / h, INSERT_VALUES));
            }
        }
    }
    PetscCall(MatAssemblyBegin(K, MAT_FINAL_ASSEMBLY));
    return MatAssemblyEnd(K, MAT_FINAL_ASSEMBLY);
}

PetscErrorCode as_nest(Mat K, const Problem& problem, Mat* nest) {
    const IS fields[] = {problem.velocity, problem.pressure};
    Mat blocks[4] = {};
    for (int i = 0; i < 3; ++i) {
        PetscCall(MatCreateSubMatrix(K, fields[i / 2], fields[i % 2], MAT_INITIAL_MATRIX, &blocks[i]));
    }
    // Many programs store B alone, and stand an unassembled transpose in for B'.
    Mat B = nullptr;
    PetscCall(MatTranspose(blocks[1], MAT_INITIAL_MATRIX, &B));
    PetscCall(MatDestroy(&blocks[1]));
    PetscCall(MatCreateTranspose(B, &blocks[1]));
    PetscCall(MatDestroy(&B));
    PetscCall(MatCreateNest(PETSC_COMM_WORLD, 2, nullptr, 2, nullptr, blocks, nest));
    for (Mat& block : blocks) PetscCall(MatDestroy(&block));
    return 0;
}

/// Lists the pressure first, as nothing forbids.
PetscErrorCode decompose(DM dm, PetscInt* count, char***, IS** fields, DM**) {
    Problem* problem = nullptr;
    PetscCall(DMGetApplicationContext(dm, &problem));
    *count = 2;
    PetscCall(PetscMalloc1(2, fields));
    PetscCall(ISDuplicate(problem->pressure, &(*fields)[0]));
    return ISDuplicate(problem->velocity, &(*fields)[1]);
}

PetscErrorCode describe_fields(KSP ksp, const std::string& how, Problem& problem) {
    if (how == "is") {
        PC pc = nullptr;
        PetscCall(KSPGetPC(ksp, &pc));
        PetscCall(PCFieldSplitSetIS(pc, "u", problem.velocity));
        PetscCall(PCFieldSplitSetIS(pc, "p", problem.pressure));
    } else {  // under a SNES, a KSP always has a DM, if only an empty one
        DM dm = nullptr;
        PetscCall(DMShellCreate(PETSC_COMM_WORLD, &dm));
        PetscCall(DMSetApplicationContext(dm, &problem));
        if (how == "dm") PetscCall(DMShellSetCreateFieldDecomposition(dm, decompose));
        PetscCall(KSPSetDM(ksp, dm));
#if PETSC_VERSION_GE(3, 25, 0)
        PetscCall(KSPSetDMActive(ksp, KSP_DMACTIVE_ALL, PETSC_FALSE));
#else
        PetscCall(KSPSetDMActive(ksp, PETSC_FALSE));
#endif
        PetscCall(DMDestroy(&dm));
    }
    return 0;
}

/// Solves K x = K·1, and prints the steps and the recomputed residual.
PetscErrorCode solve(KSP ksp, Mat K) {
    Vec x = nullptr;
    Vec f = nullptr;
    Vec r = nullptr;
    PetscCall(MatCreateVecs(K, &x, &f));
    PetscCall(VecDuplicate(f, &r));
    PetscCall(VecSet(x, 1));
    PetscCall(MatMult(K, x, f));
    PetscCall(KSPSetOperators(ksp, K, K));
    PetscCall(KSPSolve(ksp, f, x));
    PetscCall(MatResidual(K, f, x, r));
    PetscInt steps = 0;
    double residual = 0;
    double size = 0;
    PetscCall(KSPGetIterationNumber(ksp, &steps));
    PetscCall(VecNorm(r, NORM_2, &residual));
    PetscCall(VecNorm(f, NORM_2, &size));
    PetscCall(PetscPrintf(PETSC_COMM_WORLD, "solved %d %g\n", static_cast<int>(steps), residual / size));
    for (Vec* vector : {&x, &f, &r}) PetscCall(VecDestroy(vector));
    return 0;
}

}  // namespace

int main(int argc, char** argv) {
    PetscCall(PetscInitialize(&argc, &argv, nullptr, nullptr));
    Problem problem;
    char fields[8] = "zeros";
    PetscCall(PetscOptionsGetString(nullptr, nullptr, "-fields", fields, sizeof fields, nullptr));
    PetscCall(PetscOptionsGetReal(nullptr, nullptr, "-first_sign", &problem.first_sign, nullptr));
    PetscCall(PetscOptionsGetReal(nullptr, nullptr, "-second_sign", &problem.second_sign, nullptr));
    PetscCall(PetscOptionsGetReal(nullptr, nullptr, "-stabilise", &problem.stabilise, nullptr));

    PetscInt points = side * side;
    PetscInt own = PETSC_DECIDE;
    PetscInt begin = 0;
    Mat K = nullptr;
    PetscCall(PetscSplitOwnership(PETSC_COMM_WORLD, &own, &points));
    PetscCall(MatCreateAIJ(PETSC_COMM_WORLD, 3 * own, 3 * own, PETSC_DETERMINE, PETSC_DETERMINE, 7, nullptr,
                           7, nullptr, &K));
    PetscCall(MatGetOwnershipRange(K, &begin, nullptr));
    PetscCall(ISCreateStride(PETSC_COMM_WORLD, own, begin + 2, 3, &problem.pressure));
    PetscCall(ISComplement(problem.pressure, begin, begin + 3 * own, &problem.velocity));

    KSP ksp = nullptr;
    PetscCall(KSPCreate(PETSC_COMM_WORLD, &ksp));
    PetscCall(KSPSetFromOptions(ksp));
    PetscCall(describe_fields(ksp, fields, problem));
    for (const double viscosity : {1.0, 0.5}) {
        Mat nest = nullptr;
        PetscCall(fill(K, problem, viscosity));
        if (std::string(fields) == "nest") PetscCall(as_nest(K, problem, &nest));
        PetscCall(solve(ksp, nest != nullptr ? nest : K));
        PetscCall(MatDestroy(&nest));
    }
    PetscCall(KSPDestroy(&ksp));
    PetscCall(MatDestroy(&K));
    PetscCall(ISDestroy(&problem.velocity));
    PetscCall(ISDestroy(&problem.pressure));
    return PetscFinalize();
}
