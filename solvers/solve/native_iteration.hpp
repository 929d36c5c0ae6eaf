#pragma once

#include <saddlebench/solvers/solve/corrector.hpp>
#include <saddlebench/solvers/solver.hpp>

namespace saddlebench {

/// Where a solve starts. Either part may be empty.
struct Start {
    ConstSpan guess = {};
    ConstSpan correction = {};  ///< of the guess, which it is added to in twice the working precision
};

/// The vectors of one solve. f and the guess are in the order and signs of the blocks, and in the user's
/// units.
class NativeIteration : public Iteration {
  public:
    using Callback = std::function<void(const Solver::Step&)>;

    /// `callback` hears each step but the probe's.
    NativeIteration(const WorkingSystem& working, Corrector& corrector, ConstSpan f, Start start,
                    Callback callback = {});

    void start() override;
    Norms start_probe(int draw) override;
    [[nodiscard]] Index unknowns() const override { return x_.size(); }
    [[nodiscard]] double load() const override { return is_probing_ ? 1 : load_; }
    [[nodiscard]] double residual() const override { return residual_; }
    Norms size() override;
    Outcome find_correction(Stopping stopping, const std::function<bool(double)>& go_on) override;
    Comparison look() override;
    void remember() override;
    double given_residual() override;
    void accept() override;
    ResidualCheck check() override;
    PerGroup hidden_fields() override;
    void keep_space() override { corrector_.outer().keep_space(); }
    bool drop_space() override { return corrector_.outer().drop_space(); }
    RemainingError examine(bool may_keep) override { return corrector_.learn(view(x_), may_keep); }

    /// The norms of the two blocks of f - K x, over that of f.
    [[nodiscard]] std::array<double, 2> given_residuals() const { return given_residuals_; }
    /// The share of R·f that no x can account for.
    [[nodiscard]] double inconsistency() const { return inconsistency_; }
    /// f times a power of two.
    [[nodiscard]] ConstSpan rhs() const { return f_; }
    Vector solution() &&;

  private:
    /// Unscaled, a paper's protocol has its residuals as the outer method computes them.
    [[nodiscard]] bool is_plain() const { return corrector_.units() == nullptr; }
    /// ‖W·v‖
    [[nodiscard]] double weighted_norm(ConstSpan v) const;
    /// Of a vector of unknowns, which loses its part in the null space.
    Norms norms_without_null_space(Span v) const;
    /// b = `unit_`·W·r, with a new power of two that brings its norm near 1.
    void to_iterated_units(ConstSpan r, double r_norm, Span b);
    /// out = (x or 0) + V·y/`unit_`
    void to_given_units(const double* x, ConstSpan y, Span out) const;
    /// Gives the correction d its exact values where they need no iteration.
    void settle(Span d) const;
    /// x += `d_`, which is in the user's units.
    void add_correction();
    void recompute_residual();
    /// Takes the measure of the residual in `r_`, and removes its inconsistent part.
    void measure_residual();
    /// Keeps what `d_` holds as the tail of x, and takes its product from the residual.
    void keep_tail();

    const WorkingSystem& working_;
    Corrector& corrector_;
    const Groups& groups_;
    Callback callback_;
    double f_unit_;  ///< a power of two that keeps the squares of f and x in range
    Buffer<double> f_;
    Start start_;
    std::vector<double> sizes_;  ///< of the groups
    double f_norm_;
    double load_;

    Vector x_;
    Buffer<double> r_;          ///< f - K x
    Buffer<double> terms_;      ///< |K||x| + |f|
    Buffer<double> tail_;       ///< the digits of x beyond working precision; empty while they do not matter
    Buffer<double> d_;          ///< the correction, in the outer method's units
    Buffer<double> looked_;     ///< d, when it was last looked at
    Buffer<double> reference_;  ///< an earlier d
    Buffer<double> work_;
    double unit_ = 1;
    bool has_reference_ = false;
    bool is_probing_ = false;
    const Iterate* running_ = nullptr;  ///< during a step
    int steps_ = 0;
    double correction_ = 0;
    double residual_ = 0;
    double rounded_residual_ = 0;
    std::array<double, 2> given_residuals_{};
    double inconsistency_ = 0;
};

}  // namespace saddlebench
