#pragma once

#include <utility>
#include <vector>

#include <saddlebench/solvers/kernels/basis.hpp>

namespace saddlebench {

/// The Arnoldi basis V of GMRES, with the least-squares problem min ‖βe₁ - H y‖ kept solved by rotations.
class KrylovSpace {
  public:
    explicit KrylovSpace(Index size) : V_(size) {}
    virtual ~KrylovSpace() = default;

    enum class Step {
        extended,
        invariant,  ///< the step counts, and the space has closed: there is no next vector
        dependent,  ///< w added nothing, and the step does not count
        not_finite,
    };

    /// v₀ = r/‖r‖, for ‖r‖ > 0. After `keep`, the next vector is what the kept ones leave of r.
    virtual void start(ConstSpan r, double r_norm) = 0;
    /// For flexible GMRES. Turns K Z = V H into K Z = C R, by applying the rotations to V. Each later start
    /// then has these steps behind it, and minimises over their space too.
    virtual void keep() = 0;
    /// False if none were kept.
    bool drop() { return std::exchange(kept_, 0) > 0; }
    /// Makes room for the next vector. False where memory would run out.
    bool reserve_step() { return V_.grow_to(steps_ + 2); }
    [[nodiscard]] Span newest() const { return V_[steps_]; }
    /// Scales `newest` to length 1. Vectors may otherwise keep the length they come with, which saves a pass.
    virtual void normalise() {}
    /// Where the caller puts w, the operator applied to `newest`, before `extend`.
    [[nodiscard]] Span next() const { return V_[steps_ + 1]; }
    virtual Step extend() = 0;

    [[nodiscard]] int steps() const { return steps_; }
    [[nodiscard]] virtual double residual_norm() const = 0;
    /// out = x + Z y, for the minimiser y over the first `steps` steps. Without Z it is V. Returns ‖out‖².
    virtual double add_minimiser(const Basis* Z, int steps, ConstSpan x, Span out) = 0;

  protected:
    Basis V_;
    int steps_ = 0;
    int kept_ = 0;
};

/// In real arithmetic. Modified Gram-Schmidt takes the form h = (I + L)⁻¹Vᵀw, with L the strict lower
/// triangle of VᵀV (Świrydowicz et al., 2021). That is two passes over V, and as stable as the usual loop.
class Arnoldi final : public KrylovSpace {
  public:
    using KrylovSpace::KrylovSpace;

    void start(ConstSpan r, double r_norm) override;
    void keep() override;
    void normalise() override;
    Step extend() override;
    [[nodiscard]] double residual_norm() const override;
    double add_minimiser(const Basis* Z, int steps, ConstSpan x, Span out) override;

  private:
    std::vector<double> length_;  ///< of each stored vector
    std::vector<double> lower_;   ///< L, packed by rows
    std::vector<double> upper_;   ///< the rotated H, packed by columns
    std::vector<double> cosine_;  ///< the rotations
    std::vector<double> sine_;
    std::vector<double> g_;  ///< the rotated βe₁
    std::vector<double> y_;
};

}  // namespace saddlebench
