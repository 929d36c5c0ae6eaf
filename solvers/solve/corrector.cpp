#include <saddlebench/solvers/solve/corrector.hpp>

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/krylov/fgmres.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/solve/transformed_iteration.hpp>

namespace saddlebench {
namespace {

/// Weights that are off by a factor cost as many more digits, and new ones cost the five digits of a probe.
constexpr double worth_a_probe = 1e5;

void multiply_each(const Vector& factors, ConstSpan x, Span out) {
    for_each_row(factors.size(), [=, factor = factors.data()](Index i) { out[i] = factor[i] * x[i]; });
}

void divide_each(ConstSpan x, const Vector& divisors, Span out) {
    for_each_row(divisors.size(), [=, divisor = divisors.data()](Index i) { out[i] = x[i] / divisor[i]; });
}

}  // namespace

Corrector::Corrector(const WorkingSystem& working, Parts parts)
    : working_(working),
      parts_(std::move(parts)),
      needs_symmetry_(registry().outer_method(parts_.outer.name).needs_symmetry),
      modes_(parts_.stops_on_error ? working.modes() : obvious_modes(working.given(), working.scaling())),
      units_(working.is_scaled() ? &working.scaling() : nullptr),
      setup_{.system = working.system(),
             .size = working.system().size(),
             .K = std::bind_front(&Corrector::multiply, this),
             .preconditioner = std::bind_front(&Corrector::precondition, this),
             .has_preconditioner = parts_.has_preconditioner || parts_.stops_on_error,
             .restart = parts_.restart,
             .options = parts_.outer.options,
             .stationary_step = parts_.stationary_step} {
    const System& K = working.system();
    if (parts_.holds_rigid_motions) {
        std::erase_if(modes_.near_null, [&](const Mode& mode) {
            return mode.right.innerIndexPtr()[mode.right.nonZeros() - 1] < K.n();
        });
    }
    if (K.complex_form == ComplexForm::stacked && parts_.arithmetic != Arithmetic::real &&
        registry().outer_method(parts_.outer.name).has_complex_arithmetic && parts_.transforming == nullptr) {
        const ImaginaryUnit& i = imaginary_unit_.emplace(K.layout, K.size());
        if (!parts_.has_preconditioner) {
            parts_.preconditioner = std::bind_front(&ImaginaryUnit::restore_signs, &i);
            setup_.has_preconditioner = true;
        }
        // Without a split the blocks are the real and the imaginary parts, and most P of those are not
        // complex.
        if (parts_.arithmetic == Arithmetic::automatic && K.layout.order.empty() &&
            !i.commutes_with(parts_.preconditioner))
            imaginary_unit_.reset();
    }
    choose_arithmetic();
}

void Corrector::choose_arithmetic() {
    const auto is_alike = [&](const Scaling* units) {
        return units == nullptr || (imaginary_unit_->is_alike_on_both_parts(view(units->rows)) &&
                                    imaginary_unit_->is_alike_on_both_parts(view(units->columns)));
    };
    const ImaginaryUnit* i =
        imaginary_unit_ && deflation_.size() == 0 && is_alike(units_) ? &*imaginary_unit_ : nullptr;
    if (std::exchange(setup_.imaginary_unit, i) != i || !outer_) make_outer();
}

void Corrector::make_outer() {
    const OuterMethodEntry& entry = registry().outer_method(parts_.outer.name);
    // The equivalent system of a transforming preconditioner has the same Krylov space, and only another
    // residual.
    outer_ = parts_.transforming != nullptr && !parts_.stops_on_error
                 ? iterate_on_transformed(entry, setup_, *parts_.transforming)
                 : entry.make(setup_);
    if (!outer_) throw SolverError("an outer method's maker returned no solver");
}

void Corrector::weigh(const std::vector<double>& sizes) {
    std::vector<double> wanted = weights_for(sizes);
    bool are_fit = parts_.stops_on_error && !weights_.empty();
    for (std::size_t k = 0; are_fit && k < sizes.size(); ++k) {
        are_fit = sizes[k] == 0 || std::max(wanted[k] / weights_[k], weights_[k] / wanted[k]) < worth_a_probe;
    }
    if (are_fit) return;
    weights_ = std::move(wanted);
    if (!parts_.stops_on_error) return;

    probe.reset();
    const Scaling& equilibration = working_.equilibration();
    units_ = &equilibration;
    beyond_working_ = {};
    if (!working_.is_scaled() || units_ != &working_.scaling() || std::ranges::min(weights_) < 1) {
        units_ = &(own_units_ = equilibration);
        for_each_row(setup_.size, [&, hosts = working_.groups().hosts()](Index i) {
            own_units_.rows[i] /= weights_[hosts[i]];
            own_units_.columns[i] *= weights_[hosts[i]];
        });
        beyond_working_ = own_units_;
        if (working_.is_scaled()) {
            beyond_working_.rows.array() /= working_.scaling().rows.array();
            beyond_working_.columns.array() /= working_.scaling().columns.array();
        }
        if (needs_symmetry_) {
            own_units_.columns.array() *= beyond_working_.rows.array() / beyond_working_.columns.array();
            beyond_working_.columns = beyond_working_.rows;
        }
        work_ = Buffer<double>(setup_.size);
    }
    deflate();
}

void Corrector::deflate() {
    const Scaling& of_modes = working_.scaling();
    if (!modes_.near_null.empty())
        deflation_ = Deflation(modes_.near_null, {units_->rows.cwiseQuotient(of_modes.rows),
                                                  units_->columns.cwiseQuotient(of_modes.columns)});
    choose_arithmetic();
}

void Corrector::multiply(ConstSpan y, Span b) {
    if (beyond_working_.rows.size() == 0) {
        working_.K().multiply(y, b);
    } else {
        multiply_each(beyond_working_.columns, y, work_);
        working_.K().multiply(work_, b);
        multiply_each(beyond_working_.rows, b, b);
    }
    deflation_.project_product(y, b);
}

void Corrector::precondition(ConstSpan b, Span y) {
    if (beyond_working_.rows.size() == 0) return parts_.preconditioner(b, y);
    divide_each(b, beyond_working_.rows, work_);
    parts_.preconditioner(work_, y);
    divide_each(y, beyond_working_.columns, y);
}

Outcome Corrector::solve(ConstSpan b, Span y, Stopping stopping, const Monitor& monitor) {
    return deflation_.solve(*outer_, b, y, stopping, monitor);
}

Iterated Corrector::iterated() const {
    if (working_.is_scaled()) return Iterated::scaled;
    if (outer_->preconditions_its_residual()) return Iterated::preconditioned;
    if (parts_.transforming != nullptr) return Iterated::augmented;
    return trusted_residual(setup_.options) == Trusted::recurrence ? Iterated::recurrence : Iterated::given;
}

RemainingError Corrector::learn(ConstSpan x, bool may_keep) {
    std::optional<Mode> mode = mode_of_remaining_error(working_.given(), working_.scaling(), x);
    if (!mode) return RemainingError::unexplained;
    if (mode->is_null && !may_keep) return RemainingError::null;
    if (mode->is_null)
        return modes_.add(std::move(*mode)) ? RemainingError::projected_out : RemainingError::unexplained;
    modes_.add(std::move(*mode));
    const Index before = deflation_.size();
    deflate();
    if (deflation_.size() > before) return RemainingError::deflated;
    modes_.near_null.pop_back();
    return RemainingError::unexplained;
}

Notes Corrector::notes() const {
    Notes notes;
    if (working_.given().complex_form == ComplexForm::stacked && setup_.imaginary_unit == nullptr &&
        parts_.arithmetic != Arithmetic::real &&
        registry().outer_method(parts_.outer.name).has_complex_arithmetic)
        notes.push_back({NoteCode::choice,
                         imaginary_unit_ ? "GMRES works on the real form, since the real and the "
                                           "imaginary parts are scaled or deflated differently"
                                         : "GMRES works on the real form, since P is no complex matrix"});
    const bool has_more = has_more_null_vectors();
    if (modes_.is_constant_pressure && !has_more) {
        notes.push_back(
            {NoteCode::singular,
             "K is singular: a constant pressure is in its null space, and may be added to the solution"});
    } else if (const Index dimension = null_space().dimension() + (has_more ? 1 : 0); dimension > 0) {
        notes.push_back(
            {NoteCode::singular,
             fmt::format("K is singular: its null space has dimension {}{}, and any vector of it may "
                         "be added to the solution",
                         dimension, has_more ? " or more" : "")});
    }
    if (const Index count = deflation_.size(); count > 0) {
        notes.push_back(
            {NoteCode::deflated,
             fmt::format("{} near-null vector{} of K {} deflated: solved for apart from the iteration", count,
                         count == 1 ? "" : "s", count == 1 ? "is" : "are")});
    }
    return notes;
}

}  // namespace saddlebench
