#pragma once

#include <saddlebench/solvers/krylov/arnoldi.hpp>
#include <saddlebench/solvers/outer_solver.hpp>

namespace saddlebench {

/// Flexible GMRES from zero, preconditioned on the right. Without a preconditioner it is plain GMRES, and
/// keeps one basis instead of two. The bases grow as needed and are kept for the next solve.
///
/// Only a recomputed residual counts as success. If it is larger than the estimate, the method restarts.
class Fgmres : public OuterSolver {
  public:
    /// `restart` = 0 restarts only when memory runs out.
    Fgmres(Index size, LinearMap K, LinearMap preconditioner = {}, int restart = 0);

    /// x is the iterate of least recomputed residual, and so is finite.
    Outcome solve(ConstSpan f, Span x, Stopping stopping, const Monitor& monitor) override;
    Outcome solve(ConstSpan f, Span x, Stopping stopping) { return solve(f, x, stopping, {}); }

    [[nodiscard]] std::vector<std::string> notes() const override;

  private:
    enum class CycleEnd { estimate_met, full, closed, not_finite, interrupted };

    CycleEnd run_cycle(double f_norm, ConstSpan x, Stopping stopping, const Monitor& monitor,
                       int& iterations);
    /// out = x + Z y, for the best y of so many steps. Returns ‖out‖².
    double form(ConstSpan x, int steps, Span out);
    double improve(ConstSpan f, Span x, double r_norm);

    LinearMap K_;
    LinearMap preconditioner_;
    int restart_;
    int memory_restart_ = 0;  ///< the steps after which memory forced a restart
    Arnoldi arnoldi_;
    Basis Z_;
    Buffer<double> r_;
    Buffer<double> candidate_;
};

/// What a method says that memory made restart after so many steps. Nothing for 0.
std::vector<std::string> memory_restart_notes(const std::string& method, int steps);

}  // namespace saddlebench
