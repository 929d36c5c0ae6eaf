#include <saddlebench/solvers/selection/vetting.hpp>

#include <fmt/format.h>

#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/selection/native_iteration.hpp>

namespace saddlebench {
namespace {

/// A solve from zero finds an eigenvalue of P⁻¹K by itself, unless that is below the residual at which it
/// stops. At the default accuracy this is 1e-7 or less, which leaves a margin.
constexpr double slight_regularisation = 1e-5;
constexpr double high_contrast = 1e6;

/// Each costs a trial. This allows for the rotations of two bodies in space, and a few more.
constexpr int most_learnt_modes = 8;

/// Scaling factors that have moved by less than this mean coefficients within a factor of two.
constexpr double similar_units = 1.41;

std::string_view words_for(Doubt doubt) {
    switch (doubt) {
        case Doubt::guess: return "a starting guess can hide an error";
        case Doubt::loose_part: return "a part of the system is loosely held";
        case Doubt::regularised: return "D is tiny";
        case Doubt::contrast: return "the coefficients vary widely";
        case Doubt::unfamiliar: return "K is not like a flow or an elastic body";
        case Doubt::none:
        case Doubt::cheap:
        case Doubt::known_error: break;
    }
    return "";
}

}  // namespace

Symptoms symptoms_of(const WorkingSystem& working) {
    const System& system = working.sparse_given();
    const auto& [r, q] = working.scaling();
    Symptoms found{.has_loose_part = working.modes().has_loose_part};
    for (Index i = 0, n = system.n(); i < system.m() && system.D.nonZeros() > 0; ++i) {
        if (const double entry = std::abs(r[n + i] * system.D.coeff(i, i) * q[n + i]); entry > 0)
            found.least_regularisation = std::min(found.least_regularisation, entry);
    }
    // The unit of a dense row follows from its length, and not from a coefficient.
    const std::span<const int> dense = working.dense_unknowns();
    const auto contrast_over = [&, units = view(q)](Index first, Index end) {
        double least = std::numeric_limits<double>::infinity();
        double most = 0;
        for (Index i = first; i < end; ++i) {
            if (std::binary_search(dense.begin(), dense.end(), i)) continue;
            least = std::min(least, units[i]);
            most = std::max(most, units[i]);
        }
        return std::pow(most / least, 2);
    };
    found.contrast = std::max({1.0, contrast_over(0, system.n()), contrast_over(system.n(), system.size())});
    const Character::Kind kind = working.structure().character.kind;
    found.is_familiar =
        (kind == Character::Kind::diffusion || kind == Character::Kind::mass) && is_gradient(system.Bt);
    return found;
}

Doubt doubt_from(const Symptoms& symptoms) {
    if (symptoms.least_regularisation < slight_regularisation) return Doubt::regularised;
    if (symptoms.has_loose_part) return Doubt::loose_part;
    if (symptoms.contrast > high_contrast) return Doubt::contrast;
    return symptoms.is_familiar ? Doubt::none : Doubt::unfamiliar;
}

Vetting::Vetting(const WorkingSystem& working, bool stops_on_error)
    : working_(&working),
      modes_(stops_on_error ? working.modes() : obvious_modes(working.given(), working.scaling())) {
    if (stops_on_error) deflation_ = Deflation(modes_.slow, working.scaling(), working.scale());
}

Remnant Vetting::learn(ConstSpan x) {
    std::optional<Mode> mode = remnant_mode(working_->given(), working_->scaling(), x);
    if (!mode) return Remnant::unexplained;
    if (mode->is_null) return modes_.add(std::move(*mode)) ? Remnant::null_vector : Remnant::unexplained;
    modes_.add(std::move(*mode));
    const Index before = deflation_.size();
    deflation_ = Deflation(modes_.slow, working_->scaling(), working_->scale());
    return deflation_.size() > before ? Remnant::slow_mode : Remnant::unexplained;
}

void Vetting::require_trial(Doubt doubt, const WorkingSolve& solve, const Goal& goal) {
    if (trial_ || doubt == Doubt::none) return;
    doubt_ = doubt;
    if (doubt == Doubt::guess) units_of_trial_ = working_->scaling().columns;
    const Vector zero = Vector::Zero(working_->given().size());
    Vector x(zero.size());
    for (int draw = 0; draw <= most_learnt_modes; ++draw) {
        NativeIteration iteration(*working_, *this, Residuals::exact, view(zero), view(x));
        iteration.outer = solve;
        iteration.start_at_random(draw);
        trial_ = run_trial(
            iteration, goal, [&] { return learn(view(x)); }, Draw::equilibrated);
        unreported_iterations_ += trial_->iterations;
        if (trial_->end != Trial::End::slow_mode && trial_->end != Trial::End::null_vector) break;
    }
    if (trial_->end == Trial::End::out_of_time) trial_.reset();
}

void Vetting::inherit(const Vetting& earlier) {
    if (earlier.doubt_ != Doubt::guess || !earlier.trial_ || earlier.trial_->end != Trial::End::resolved)
        return;
    const Eigen::ArrayXd change = working_->scaling().columns.array() / earlier.units_of_trial_.array();
    const bool knows_as_much = deflation_.size() == earlier.deflation_.size() &&
                               null_space().dimension() == earlier.null_space().dimension();
    if (!knows_as_much || std::max(change.maxCoeff(), 1 / change.minCoeff()) > similar_units ||
        doubt_from(symptoms_of(*working_)) != Doubt::none)
        return;
    doubt_ = earlier.doubt_;
    trial_ = earlier.trial_;
    units_of_trial_ = earlier.units_of_trial_;
}

bool Vetting::may_have_more_null_vectors() const {
    return trial_ && trial_->end == Trial::End::null_vector;
}

std::optional<Note> Vetting::note_on_null_space() const {
    if (null_space().dimension() == 0) return std::nullopt;
    if (modes_.is_constant_pressure) {
        return Note{
            NoteCode::singular,
            "K is singular: a constant pressure is in its null space, and may be added to the solution"};
    }
    return Note{NoteCode::singular,
                fmt::format("K is singular: its null space has dimension {}{}, and any vector of it may be "
                            "added to the solution",
                            null_space().dimension(), may_have_more_null_vectors() ? " or more" : "")};
}

Notes Vetting::take_notes() {
    Notes notes;
    if (const std::optional<Note> note = note_on_null_space()) notes.push_back(*note);
    if (const Index count = deflation_.size(); count > 0) {
        notes.push_back(
            {NoteCode::deflated,
             fmt::format("K is nearly singular, so {} slow mode{} deflated: solved for apart from the "
                         "iteration",
                         count, count == 1 ? " is" : "s are")});
    }
    if (const int steps = std::exchange(unreported_iterations_, 0); steps > 0 && !words_for(doubt_).empty()) {
        notes.push_back(
            {NoteCode::trial,
             fmt::format("since {}, the method was first tried on a known solution, in {} further steps",
                         words_for(doubt_), steps)});
    }
    return notes;
}

}  // namespace saddlebench
