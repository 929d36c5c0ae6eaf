#pragma once

#include <saddlebench/solvers/krylov/imaginary_unit.hpp>
#include <saddlebench/solvers/preconditioners/transforming.hpp>
#include <saddlebench/solvers/solve/stopping/probe.hpp>
#include <saddlebench/solvers/solve/working_system.hpp>
#include <saddlebench/solvers/structure/modes/deflation.hpp>

namespace saddlebench {

/// The outer method with its preconditioner, as a way from a residual to a correction.
///
/// To stop on the error it works on W·K·V with the preconditioner V⁻¹P⁻¹W⁻¹, for diagonal W and V that
/// equilibrate K and give each group of unknowns a size near 1. That keeps P and its Krylov space, and
/// changes only the norm of the residual. It also deflates the near-null vectors that are known. For a
/// paper's protocol it does neither.
class Corrector {
  public:
    struct Parts {
        MethodChoice outer;        ///< with its defaults filled in
        LinearMap preconditioner;  ///< in the working system's units
        bool has_preconditioner = true;
        TransformingPreconditioner* transforming = nullptr;
        int restart = 0;
        double stationary_step = 1;
        bool stops_on_error = true;
        Arithmetic arithmetic = Arithmetic::automatic;
        /// P holds the rigid motions of every body. To deflate them too would only cost digits.
        bool holds_rigid_motions = false;
    };

    Corrector(const WorkingSystem& working, Parts parts);
    Corrector(const Corrector&) = delete;
    Corrector& operator=(const Corrector&) = delete;

    /// Takes new weights, and forgets the probe, unless the present ones serve for groups of these sizes.
    void weigh(const std::vector<double>& sizes);
    /// Of each host of `Groups`. They are used only in norms, unless it stops on the error.
    [[nodiscard]] const std::vector<double>& weights() const { return weights_; }
    /// W and V, as they stand to the user's units. Null where both are the identity.
    [[nodiscard]] const Scaling* units() const { return units_; }

    /// Solves W·K·V y = b from zero.
    Outcome solve(ConstSpan b, Span y, Stopping stopping, const Monitor& monitor);
    /// y = V⁻¹P⁻¹W⁻¹b
    void precondition(ConstSpan b, Span y);
    [[nodiscard]] OuterSolver& outer() const { return *outer_; }
    [[nodiscard]] bool stops_on_error() const { return parts_.stops_on_error; }
    [[nodiscard]] Iterated iterated() const;

    /// Deflates or projects out what a probe has left, which is in the user's units.
    RemainingError learn(ConstSpan x, bool may_keep);
    [[nodiscard]] const NullSpace& null_space() const { return modes_.null_space; }
    [[nodiscard]] const Deflation& deflation() const { return deflation_; }
    /// Whether K has null vectors beyond those of `null_space`.
    [[nodiscard]] bool has_more_null_vectors() const { return probe && probe->end == Probe::End::singular; }
    /// On the null space and the deflated vectors.
    [[nodiscard]] Notes notes() const;

    std::optional<Probe> probe;

  private:
    void multiply(ConstSpan y, Span b);
    void deflate();
    void make_outer();
    /// Complex arithmetic needs a W·K·V that is still a real form, which deflation and unlike units undo.
    void choose_arithmetic();

    const WorkingSystem& working_;
    Parts parts_;
    bool needs_symmetry_;
    Modes modes_;
    Deflation deflation_;
    std::vector<double> weights_;
    const Scaling* units_;
    Scaling own_units_;
    Scaling beyond_working_;  ///< W and V as they stand to the working system's units; empty for the identity
    Buffer<double> work_;
    std::optional<ImaginaryUnit> imaginary_unit_;  ///< where complex arithmetic is wanted
    OuterSetup setup_;
    std::unique_ptr<OuterSolver> outer_;
};

}  // namespace saddlebench
