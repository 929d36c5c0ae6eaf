#pragma once

#include <optional>

#include <saddlebench/solvers/accuracy/iteration.hpp>
#include <saddlebench/solvers/kernels/system_operator.hpp>
#include <saddlebench/solvers/settings.hpp>
#include <saddlebench/solvers/structure/field.hpp>

namespace saddlebench {

/// The system that a Solver iterates on, which is the user's or its equilibrated copy, and all that the
/// methods which it tries have in common. Vectors are in the order and signs of the blocks, and in the user's
/// units.
class WorkingSystem {
  public:
    /// `scale` is `on` or `off`. The equilibration is found in either case, since errors are measured with
    /// it.
    WorkingSystem(const System& given, Scale scale);

    [[nodiscard]] const System& given() const { return given_; }
    [[nodiscard]] const System& system() const { return scaled_ ? *scaled_ : given_; }
    [[nodiscard]] bool is_scaled() const { return scaled_.has_value(); }
    [[nodiscard]] const Scaling& scaling() const { return scaled_ ? scaled_->scaling : unapplied_; }
    /// Products with `system`.
    [[nodiscard]] const SystemOperator& K() const { return K_; }
    [[nodiscard]] bool has_constant_pressure() const { return has_constant_pressure_; }

    /// Of the given system.
    const std::function<const FieldStructure&()> structure;

    /// The norms of the fields of x.
    [[nodiscard]] FieldNorms norms(ConstSpan x) const;
    /// Takes the constant out of the pressure, if it is in K's null space.
    void remove_constant_pressure(Span x) const;
    /// Where the constraint rows sum to zero, takes from r the part that no x can change. Returns its scaled
    /// norm.
    double remove_inconsistency(Span r) const;
    /// ‖R·v‖, for a right-hand side or a residual.
    [[nodiscard]] double scaled_norm(ConstSpan v) const;
    /// What r = f - K x shows of x, whose `zero` fields are measured against the other. It leaves `given` at
    /// 0.
    [[nodiscard]] ResidualCheck check(ConstSpan f, ConstSpan x, ConstSpan r, PerField<bool> zero) const;

  private:
    [[nodiscard]] double constant_pressure(ConstSpan x) const;
    /// A power of two that keeps the squares of a field in range.
    [[nodiscard]] double unit_of(int field) const;

    const System& given_;
    Scaling unapplied_;
    std::optional<System> scaled_;
    SystemOperator K_;
    bool has_constant_pressure_;
    bool has_dependent_constraints_;
};

}  // namespace saddlebench
