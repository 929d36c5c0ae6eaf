#pragma once

#include <saddlebench/solvers/accuracy/trial.hpp>
#include <saddlebench/solvers/modes/deflation.hpp>
#include <saddlebench/solvers/selection/working_system.hpp>

namespace saddlebench {

/// Why a method must pass a trial before its error estimate is believed.
enum class Doubt {
    none,
    cheap,  ///< there is none in particular, but a trial costs little
    guess,
    loose_part,
    regularised,
    contrast,
    unfamiliar,
    known_error,
};

/// What a system shows that could hide a slow mode.
struct Symptoms {
    bool has_loose_part = false;
    double least_regularisation = 1;  ///< the least diagonal entry of the equilibrated D that is not zero
    double contrast = 1;              ///< of the diagonal of A or of the Schur complement
    bool is_familiar = true;          ///< A is like a diffusion or a mass matrix, and Bᵀ like a gradient
};

Symptoms symptoms_of(const WorkingSystem& working);
Doubt doubt_from(const Symptoms& symptoms);

/// Solves the working system from zero.
using WorkingSolve = std::function<Outcome(ConstSpan f, Span x, Stopping, const Monitor&)>;

/// What one method knows of K's modes, and whether it has earned trust.
class Vetting {
  public:
    /// Only a method that stops on the error has its slow modes deflated.
    Vetting(const WorkingSystem& working, bool stops_on_error);

    /// Runs trials until one passes or fails, and learns the modes that they leave. Does nothing once there
    /// is a verdict. `solve` must use `deflation`.
    void require_trial(Doubt doubt, const WorkingSolve& solve, const Goal& goal);
    /// Takes over the verdict on a system with nearly the same values, where nothing but a guess called for
    /// it.
    void inherit(const Vetting& earlier);

    [[nodiscard]] const NullSpace& null_space() const { return modes_.null_space; }
    [[nodiscard]] const Deflation& deflation() const { return deflation_; }
    /// The last one, if there was a need for any.
    [[nodiscard]] const std::optional<Trial>& trial() const { return trial_; }
    /// Whether K has null vectors beyond those of `null_space`, for all that is known.
    [[nodiscard]] bool may_have_more_null_vectors() const;
    [[nodiscard]] std::optional<Note> note_on_null_space() const;
    /// On the null space and the slow modes, and on trials that have run since the last call.
    Notes take_notes();

  private:
    Remnant learn(ConstSpan x);

    const WorkingSystem* working_;
    Modes modes_;
    Deflation deflation_;
    std::optional<Trial> trial_;
    Doubt doubt_ = Doubt::none;
    Vector units_of_trial_;  ///< the scaling of the columns
    int unreported_iterations_ = 0;
};

}  // namespace saddlebench
