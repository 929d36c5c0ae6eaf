#pragma once

#include <memory>

#include <saddlebench/solvers/krylov/arnoldi.hpp>
#include <saddlebench/solvers/outer_solver.hpp>

namespace saddlebench {

enum class PreconditionedOn { right, left };

/// Which residual counts as success. Most published counts are of the recurrence's.
enum class Trusted { recomputed, recurrence };
OptionSpec trusted_residual_option();
Trusted trusted_residual(const Options& options);

/// GMRES from zero. On the right it is flexible GMRES, with two bases. On the left, and without a
/// preconditioner, it keeps one. The bases grow as needed and are kept for the next solve. On the left every
/// residual is P⁻¹(f - K x), relative to P⁻¹f.
///
/// If a recomputed residual is trusted and is larger than the estimate, the method restarts.
class Fgmres : public OuterSolver {
  public:
    /// `restart` = 0 restarts only when memory runs out. With an imaginary unit, which outlives it, the
    /// arithmetic is complex.
    Fgmres(Index size, LinearMap K, LinearMap preconditioner = {}, int restart = 0,
           PreconditionedOn side = PreconditionedOn::right, Trusted trusted = Trusted::recomputed,
           const ImaginaryUnit* i = nullptr);

    /// x is the iterate of least recomputed residual, and so is finite.
    Outcome solve(ConstSpan f, Span x, Stopping stopping, const Monitor& monitor) override;
    Outcome solve(ConstSpan f, Span x, Stopping stopping) { return solve(f, x, stopping, {}); }

    [[nodiscard]] std::vector<std::string> notes() const override;
    [[nodiscard]] bool preconditions_its_residual() const override { return left_ != nullptr; }
    void keep_space() override;
    bool drop_space() override { return arnoldi_->drop(); }

  private:
    enum class CycleEnd { estimate_met, full, closed, not_finite, interrupted };

    CycleEnd run_cycle(double f_norm, ConstSpan x, Stopping stopping, const Monitor& monitor,
                       int& iterations);
    /// out = x + Z y, for the best y of so many steps. Returns ‖out‖².
    double form(ConstSpan x, int steps, Span out);
    double improve(ConstSpan f, Span x, double r_norm);
    /// Leaves the residual of x in `r_`, and returns its norm.
    double recompute_residual(ConstSpan f, ConstSpan x);

    LinearMap K_;
    LinearMap left_, right_;  ///< P⁻¹ is at most one of them
    int restart_;
    Trusted trusted_;
    int memory_restart_ = 0;  ///< the steps after which memory forced a restart
    std::unique_ptr<KrylovSpace> arnoldi_;
    Basis Z_;
    Buffer<double> r_;
    Buffer<double> candidate_;
    Buffer<double> product_;  ///< what a left preconditioner is applied to
};

/// What a method says that memory made restart after so many steps. Nothing for 0.
std::vector<std::string> memory_restart_notes(const std::string& method, int steps);

}  // namespace saddlebench
