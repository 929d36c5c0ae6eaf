"""What PETSc runs in the comparison. Each function gives candidates, of which the fastest is taken."""

from dataclasses import replace

from measure import Method


def stock(name: str, options: str) -> Method:
    # No solve here takes 100 steps, and PETSc would pay for a longer basis in its set-up.
    return Method(name, (f"--petsc-options=-ksp_gmres_restart 100 {options}",))


def reorthogonalised(method: Method) -> Method:
    """One pass of Gram-Schmidt can stall before the error is small on a fine mesh."""
    (options,) = method.arguments
    return Method(f"{method.name}, reorthogonalised", (f"{options} -ksp_gmres_cgs_refinement_type refine_ifneeded",))


def same_algorithm(preconditioner: str, alpha: float, inner: str) -> list[Method]:
    """The paper's protocol on PETSc's own Krylov methods, vectors and matrices."""
    options = (
        f"-pc_type shiftsplit -pc_shiftsplit_type {preconditioner} -pc_shiftsplit_alpha {alpha} "
        f"-pc_shiftsplit_inner {inner} -pc_shiftsplit_assemble"
    )
    both = [stock("assembled", f"{options} true"), stock("unassembled", f"{options} false")]
    return [replace(method, protocol=True) for method in both]


def fieldsplit(name: str, *boomeramg: str) -> Method:
    """The upper Schur factorisation, with one BoomerAMG cycle on A and Jacobi on C diag(A)⁻¹ Bᵀ."""
    options = (
        "-pc_type fieldsplit -pc_fieldsplit_type schur -pc_fieldsplit_schur_fact_type upper "
        "-pc_fieldsplit_schur_precondition selfp -fieldsplit_0_ksp_type preonly -fieldsplit_0_pc_type hypre "
        "-fieldsplit_1_ksp_type preonly -fieldsplit_1_pc_type jacobi"
    )
    return stock(name, options + "".join(f" -fieldsplit_0_pc_hypre_boomeramg_{option}" for option in boomeramg))


def fieldsplits(dim: int) -> list[Method]:
    """PETSc's defaults for BoomerAMG, and the settings that hypre's users reach for."""
    one_sweep = ("relax_type_down SOR/Jacobi", "relax_type_up backward-SOR/Jacobi")
    sparse = ("interp_type ext+i", "P_max 4", "no_CF")
    defaults = fieldsplit("defaults")
    if dim == 2:
        return [
            defaults,
            fieldsplit("one sweep each way", *one_sweep),
            fieldsplit("HMIS, ext+i, aggressive", "coarsen_type HMIS", *sparse, "agg_nl 1"),
        ]
    return [
        defaults,
        fieldsplit("HMIS, ext+i, one sweep each way", "coarsen_type HMIS", *sparse, *one_sweep),
        fieldsplit("PMIS, ext+i, threshold 0.5", "coarsen_type PMIS", *sparse, "strong_threshold 0.5"),
        fieldsplit("HMIS, ext+i, aggressive", "coarsen_type HMIS", *sparse, "agg_nl 1"),
    ]
