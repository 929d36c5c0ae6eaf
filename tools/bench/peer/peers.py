"""What PETSc runs in the comparison. Each function gives candidates, of which the fastest is taken."""

from dataclasses import replace

from measure import Method

ONE_SWEEP = ("relax_type_down SOR/Jacobi", "relax_type_up backward-SOR/Jacobi")
SPARSE = ("interp_type ext+i", "P_max 4", "no_CF")


def stock(name: str, options: str) -> Method:
    # No winner here takes 200 steps, and PETSc would pay for a longer basis in its set-up.
    return Method(name, (f"--petsc-options=-ksp_gmres_restart 200 {options}",))


def amended(method: Method, words: str, options: str, *arguments: str) -> Method:
    """Of two values for one option, PETSc takes the later."""
    earlier, *rest = method.arguments
    return Method(f"{method.name}, {words}", (f"{earlier} {options}", *rest, *arguments))


def reorthogonalised(method: Method) -> Method:
    """One pass of Gram-Schmidt can stall before the error is small on a fine mesh."""
    return amended(method, "reorthogonalised", "-ksp_gmres_cgs_refinement_type refine_ifneeded")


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
    defaults = fieldsplit("defaults")
    if dim == 2:
        return [
            defaults,
            fieldsplit("one sweep each way", *ONE_SWEEP),
            fieldsplit("HMIS, ext+i, aggressive", "coarsen_type HMIS", *SPARSE, "agg_nl 1"),
        ]
    return [
        defaults,
        fieldsplit("HMIS, ext+i, one sweep each way", "coarsen_type HMIS", *SPARSE, *ONE_SWEEP),
        fieldsplit("PMIS, ext+i, threshold 0.5", "coarsen_type PMIS", *SPARSE, "strong_threshold 0.5"),
        fieldsplit("HMIS, ext+i, aggressive", "coarsen_type HMIS", *SPARSE, "agg_nl 1"),
    ]


def for_flow(mass_matrix: str) -> list[Method]:
    """For Stokes, elasticity and Oseen. The system tells BoomerAMG its block size."""
    plain = fieldsplit("HMIS", "coarsen_type HMIS", *SPARSE, *ONE_SWEEP)
    both = [plain, amended(plain, "aggressive", "-fieldsplit_0_pc_hypre_boomeramg_agg_nl 1")]
    user = "-pc_fieldsplit_schur_precondition user"
    return [
        *(amended(method, "selfp", "") for method in both),
        *(amended(method, "Jacobi on Mp", user, "--aux", f"Mp={mass_matrix}") for method in both),
        *(amended(method, "ILU on Mp", f"{user} -fieldsplit_1_pc_type bjacobi", "--aux", f"Mp={mass_matrix}") for method in both),
    ]


def for_convection(dim: int) -> list[Method]:
    """The least-squares commutator, and in 2-D a factorisation."""
    inner = "-fieldsplit_1_pc_type lsc -fieldsplit_1_pc_lsc_scale_diag -fieldsplit_1_lsc_pc_type hypre -fieldsplit_1_lsc_ksp_type preonly"
    lsc = amended(fieldsplit("HMIS", "coarsen_type HMIS", *SPARSE, *ONE_SWEEP), "LSC", f"-pc_fieldsplit_schur_precondition self {inner}")
    mumps = stock("MUMPS", "-pc_type lu -pc_factor_mat_solver_type mumps")
    orderings = [amended(mumps, name, f"-mat_mumps_icntl_7 {number}") for name, number in (("AMF", 2), ("PORD", 4))]
    return [lsc, mumps, *orderings] if dim == 2 else [lsc]


def for_mixed_poisson() -> list[Method]:
    """ILU on A, and one BoomerAMG cycle on C diag(A)⁻¹ Bᵀ."""
    options = (
        "-pc_type fieldsplit -pc_fieldsplit_type schur -pc_fieldsplit_schur_fact_type upper "
        "-pc_fieldsplit_schur_precondition selfp -fieldsplit_0_ksp_type preonly -fieldsplit_0_pc_type bjacobi "
        "-fieldsplit_1_ksp_type preonly -fieldsplit_1_pc_type hypre"
    )
    boomeramg = "-fieldsplit_1_pc_hypre_boomeramg_"
    defaults = stock("ILU on A, BoomerAMG on selfp", options)
    hmis = amended(defaults, "HMIS", " ".join(boomeramg + option for option in ("coarsen_type HMIS", *SPARSE, *ONE_SWEEP)))
    return [defaults, hmis, amended(hmis, "aggressive", boomeramg + "agg_nl 1"), amended(hmis, "full", "-pc_fieldsplit_schur_fact_type full")]
