#pragma once

#include <optional>

#include <saddlebench/solvers/accuracy/iteration.hpp>
#include <saddlebench/solvers/dense_rows/thinning.hpp>
#include <saddlebench/solvers/fields/field.hpp>
#include <saddlebench/solvers/kernels/system_operator.hpp>
#include <saddlebench/solvers/modes/modes.hpp>
#include <saddlebench/solvers/settings.hpp>

namespace saddlebench {

/// The system that a Solver iterates on, which is the user's or its equilibrated copy, and all that the
/// methods which it tries have in common. Vectors are in the order and signs of the blocks, and in the user's
/// units.
class WorkingSystem {
  public:
    /// The settings' `scale` is `on` or `off`. The equilibration is found in either case, since errors are
    /// measured with it.
    WorkingSystem(const System& given, const Settings& settings);

    [[nodiscard]] const System& given() const { return given_; }
    [[nodiscard]] const System& system() const { return scaled_ ? *scaled_ : given_; }
    [[nodiscard]] bool is_scaled() const { return scaled_.has_value(); }
    [[nodiscard]] Scale scale() const { return is_scaled() ? Scale::on : Scale::off; }
    [[nodiscard]] const Scaling& scaling() const { return scaled_ ? scaled_->scaling : equilibration_; }
    /// Products with `system`.
    [[nodiscard]] const SystemOperator& K() const { return K_; }
    /// Those that the matrix shows. They are sought at the first call.
    [[nodiscard]] const Modes& modes() const;

    /// Of the given system. Null unless it has a few dense rows or columns.
    [[nodiscard]] const Thinning* thinning() const { return thinning_ ? &*thinning_ : nullptr; }
    /// The unknowns that have them, in ascending order.
    [[nodiscard]] std::span<const int> dense_unknowns() const {
        return thinning_ ? std::span(thinning_->dense) : std::span<const int>();
    }
    /// `given` and `system` without them.
    [[nodiscard]] const System& sparse_given() const { return thinning_ ? thinning_->sparse : given_; }
    [[nodiscard]] const System& sparse_system() const;

    /// Of `sparse_given`.
    const std::function<const FieldStructure&()> structure;

    /// The norms of the fields of x.
    [[nodiscard]] FieldNorms norms(ConstSpan x) const;
    /// ‖R·v‖, for a right-hand side or a residual.
    [[nodiscard]] double scaled_norm(ConstSpan v) const;
    /// What r = f - K x shows of x, whose `zero` fields are measured against the largest. `size` has the
    /// norms of x without its part in the null space. It leaves `given` at 0.
    [[nodiscard]] ResidualCheck check(ConstSpan f, ConstSpan x, ConstSpan r, const FieldNorms& size,
                                      PerField<bool> zero) const;

  private:
    /// The units in which the fields can be compared. A symmetric scaling leaves a penalised unknown huge.
    [[nodiscard]] const Vector& comparable_units() const {
        return equilibration_.columns.size() > 0 ? equilibration_.columns : scaling().columns;
    }

    /// The rows from the first of a field to its last. Other fields may lie between them.
    struct Extent {
        Index first = 0;
        Index end = 0;
    };
    static std::vector<Extent> extents_of(const System& system, const std::vector<int>& fields);

    const System& given_;
    Scaling equilibration_;  ///< empty once `scaled_` has taken it over
    std::optional<System> scaled_;
    SystemOperator K_;
    std::optional<Thinning> thinning_;
    std::function<const FieldStructure&()> structure_;
    /// The system's own, or else those that A shows. Empty where they are the two blocks.
    std::vector<int> fields_;
    std::vector<Extent> extents_;  ///< at least two
    mutable std::optional<System> scaled_sparse_;
    mutable std::optional<Modes> modes_;
};

}  // namespace saddlebench
