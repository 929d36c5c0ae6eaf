#include <saddlebench/solvers/petsc/worker/outer.hpp>

#include <algorithm>
#include <cmath>

#include <saddlebench/solvers/petsc/plugin.hpp>
#include <saddlebench/solvers/petsc/worker/report.hpp>

namespace saddlebench::petsc {
namespace {

/// PETSc allocates the Hessenberg matrix whole, twice: 400 MB at this length.
constexpr PetscInt longest_basis = 5000;

/// The outer iteration. The KSP's estimate only ends a round; the recomputed residual decides.
class Outer {
  public:
    Outer(DistributedSystem& system, const Limits& limits) : system_(system), limits_(limits) {
        ok(KSPCreate(PETSC_COMM_WORLD, ksp_.out()));
        ok(KSPGetPC(ksp_, &pc_));
        ok(KSPSetType(ksp_, KSPFGMRES));
        ok(KSPGMRESSetRestart(ksp_, std::clamp<PetscInt>(limits.max_iterations, 1, longest_basis)));
        ok(PCSetType(pc_, PCNONE));
        ok(KSPSetFromOptions(ksp_));
        if (!has_type(pc_, PCNONE) && !has_type(pc_, PCFIELDSPLIT) && !has_type(pc_, shiftsplit_type)) {
            ok(MatConvert(system.K, MATAIJ, MAT_INPLACE_MATRIX, system.K.out()));
        }
        ok(KSPSetOperators(ksp_, system.K, system.K));
        ok(PCFieldSplitSetIS(pc_, "0", system.fields[0]));
        ok(PCFieldSplitSetIS(pc_, "1", system.fields[1]));
        ok(KSPSetConvergenceTest(ksp_, test, this, nullptr));

        MPI_Barrier(PETSC_COMM_WORLD);
        start_ = MPI_Wtime();
        ok(KSPSetUp(ksp_));
        report("setup_seconds", setup_seconds_ = seconds());
    }

    Owned<Vec> solve() {
        Owned<Vec> x = input_vector(system_.K);
        Owned<Vec> trial = input_vector(system_.K);
        const Owned<Vec> r = output_vector(system_.K);
        ok(VecSet(x, 0));
        ok(VecCopy(system_.rhs, r));
        rhs_norm_ = residual_ = norm(r);
        for (bool gained = true; gained && !converged() && !out_of_steps() && !out_of_time_;) {
            run_round(r, trial);
            ok(VecAXPY(trial, 1, x));
            ok(MatResidual(system_.K, system_.rhs, trial, r));
            const double residual = norm(r);
            gained = reason_ > 0 && residual < 0.9 * residual_;
            if (residual < residual_) {
                std::swap(x, trial);
                residual_ = residual;
            }
        }
        report("solve_seconds", seconds() - setup_seconds_);
        ok(MatResidual(system_.K, system_.rhs, x, r));
        report_residual(r);
        report_status();
        report_method();
        return x;
    }

  private:
    [[nodiscard]] double seconds() const { return reduce(MPI_Wtime() - start_, MPI_MAX, PETSC_COMM_WORLD); }
    [[nodiscard]] bool converged() const { return residual_ <= limits_.tolerance * rhs_norm_; }
    [[nodiscard]] bool out_of_steps() const { return iterations_ >= limits_.max_iterations; }
    [[nodiscard]] double relative(double residual) const { return rhs_norm_ > 0 ? residual / rhs_norm_ : 0; }

    void run_round(Vec r, Vec correction) {
        PetscInt steps = 0;
        ok(KSPSetTolerances(ksp_, PETSC_DEFAULT, PETSC_DEFAULT, PETSC_DEFAULT,
                            limits_.max_iterations - iterations_));
        ok(KSPSolve(ksp_, r, correction));
        ok(KSPGetIterationNumber(ksp_, &steps));
        ok(KSPGetConvergedReason(ksp_, &reason_));
        iterations_ += steps;
    }

    static PetscErrorCode test(KSP, PetscInt step, PetscReal estimate, KSPConvergedReason* reason,
                               void* self) {
        return guarded([&] { *reason = static_cast<Outer*>(self)->judge(step, estimate); });
    }

    KSPConvergedReason judge(PetscInt step, double estimate) {
        if (!std::isfinite(estimate)) return KSP_DIVERGED_NANORINF;
        // A left-preconditioned method measures in another norm, so its estimate is scaled to start right.
        if (step == 0) units_ = estimate > 0 ? residual_ / estimate : 0;
        estimate = relative(units_ * estimate);
        if (step > 0 && iterations_ + step > reported_) {  // a restart tests the same step twice
            reported_ = iterations_ + step;
            report("step", estimate);
        }
        const double margin = iterations_ == 0 ? 1 : 0.5;  // the estimate has misled once
        if (estimate <= margin * limits_.tolerance) return KSP_CONVERGED_RTOL;
        out_of_time_ = limits_.seconds < PETSC_MAX_REAL && seconds() > limits_.seconds;
        return out_of_time_ ? KSP_DIVERGED_ITS : KSP_CONVERGED_ITERATING;
    }

    void report_residual(Vec r) const {
        report("iterations", iterations_);
        report("residual", relative(residual_));
        for (const int field : {0, 1}) {
            Vec part = nullptr;
            ok(VecGetSubVector(r, system_.fields[field], &part));
            report(field == 0 ? "first_residual" : "second_residual", relative(norm(part)));
            ok(VecRestoreSubVector(r, system_.fields[field], &part));
        }
    }

    void report_status() const {
        if (converged()) return report("status", "converged");
        if (out_of_time_) return report("status", "time_limit");
        if (out_of_steps()) return report("status", "max_iterations");
        PCFailedReason failure = PC_NOERROR;
        ok(PCGetFailedReason(pc_, &failure));
        report("status", "breakdown");
        if (failure != PC_NOERROR) {
            report("message", std::string("PETSc's preconditioner failed with ") + PCFailedReasons[failure]);
        } else if (reason_ > 0) {
            report("message", "the recomputed residual stays above the tolerance");
        } else {
            report("message", std::string("PETSc stopped with ") + KSPConvergedReasons[reason_]);
        }
    }

    void report_method() const {
        const Engine* engine = engine_of(pc_);
        if (engine == nullptr) return;
        report("alpha", engine->alpha());
        for (const Inner& inner : engine->inner_solvers()) {
            report("backend", inner.name());
            report("inner_solves", static_cast<double>(inner.work().solves));
            report("inner_iterations", static_cast<double>(inner.work().iterations));
            report("inner_capped", static_cast<double>(inner.work().capped));
            report("factor_entries", static_cast<double>(inner.factor_entries()));
        }
    }

    DistributedSystem& system_;
    Limits limits_;
    Owned<KSP> ksp_;
    PC pc_ = nullptr;
    double start_ = 0;
    double setup_seconds_ = 0;
    double rhs_norm_ = 0;
    double residual_ = 0;  ///< recomputed, of the best solution so far
    double units_ = 1;
    PetscInt iterations_ = 0;
    PetscInt reported_ = 0;
    KSPConvergedReason reason_ = KSP_CONVERGED_ITERATING;
    bool out_of_time_ = false;
};

}  // namespace

Owned<Vec> solve_and_report(DistributedSystem& system, const Limits& limits) {
    return Outer(system, limits).solve();
}

}  // namespace saddlebench::petsc
