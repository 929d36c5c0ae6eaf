#pragma once

#include <saddlebench/solvers/selection/vetting.hpp>

namespace saddlebench {

enum class Residuals {
    plain,  ///< as the outer method computes them
    exact,  ///< in twice the precision, and without the part that no x can change
};

/// The vectors of one solve. f and x are in the order and signs of the blocks, and in the user's units.
class NativeIteration : public Iteration {
  public:
    /// Sets x to zero. `plain` residuals need a working system that is not scaled.
    NativeIteration(const WorkingSystem& working, const Vetting& vetting, Residuals residuals, ConstSpan f,
                    Span x);

    WorkingSolve outer;
    /// Hears each step's residual, relative to that of x = 0.
    std::function<void(double)> on_step = [](double) {};

    /// x = factor·guess, unless f is zero.
    void start_from(double factor, ConstSpan guess);
    /// For a trial, in which f is zero. Each `draw` is another x, of order 1 in the equilibrated units.
    void start_at_random(int draw);
    /// out = x + d, during a step.
    void form_iterate(Span out) const;

    [[nodiscard]] double residual() const override { return residual_; }
    FieldNorms size() override;
    Outcome find_correction(Stopping stopping, const std::function<bool(double)>& go_on) override;
    void look() override;
    void remember() override;
    Comparison compare() override;
    double given_residual() override;
    void accept() override;
    ResidualCheck check(PerField<bool> zero) override;

    /// The norms of the two blocks of f - K x, over that of f.
    [[nodiscard]] std::array<double, 2> given_residuals() const { return given_residuals_; }
    /// The share of R·f that no x can account for.
    [[nodiscard]] double inconsistency() const { return inconsistency_; }
    /// The norm of f in the working system, which the residuals are relative to.
    [[nodiscard]] double residual_unit() const { return working_f_norm_; }

  private:
    /// out = (x or 0) + d, for a d as the outer method finds it.
    void to_given_units(const double* x, ConstSpan d, Span out) const;
    /// b = `unit_`·r, in the working system's units.
    void to_working_units(Span b);
    /// Those of `work_`, which loses its part in the null space.
    FieldNorms norms_of_work();
    void recompute_residual();
    /// Takes the measure of the residual in `r_`, and removes its inconsistent part.
    void measure_residual();

    const WorkingSystem& working_;
    const Vetting& vetting_;
    Residuals residuals_;
    ConstSpan f_;
    Span x_;
    double f_norm_;
    double working_f_norm_;
    Buffer<double> r_;       ///< f - K x
    Buffer<double> d_;       ///< the correction, in the working system's units and times `unit_`
    Buffer<double> looked_;  ///< d, when it was last looked at
    Buffer<double> reference_;
    Buffer<double> work_;
    double unit_ = 1;
    bool has_reference_ = false;
    const Iterate* running_ = nullptr;  ///< during a step
    double residual_ = 0;
    std::array<double, 2> given_residuals_{};
    double inconsistency_;
};

}  // namespace saddlebench
