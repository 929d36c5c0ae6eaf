#pragma once

#include <optional>

#include <saddlebench/solvers/backends/factoring/node_graph.hpp>
#include <saddlebench/solvers/kernels/system_operator.hpp>
#include <saddlebench/solvers/settings.hpp>
#include <saddlebench/solvers/structure/fields/field.hpp>
#include <saddlebench/solvers/structure/groups.hpp>
#include <saddlebench/solvers/structure/modes/modes.hpp>
#include <saddlebench/solvers/structure/reduction.hpp>
#include <saddlebench/solvers/structure/thinning.hpp>

namespace saddlebench {

/// The system that P is made from, which is the user's or its equilibrated copy, and all that the methods
/// which a Solver tries have in common. Vectors are in the order and signs of the blocks, and in the user's
/// units.
class WorkingSystem {
  public:
    /// The equilibration is found whether or not the system is scaled, since residuals and
    /// errors are measured with it.
    WorkingSystem(const System& given, const ResolvedSettings& settings);

    [[nodiscard]] const System& given() const { return given_; }
    [[nodiscard]] const System& system() const { return scaled_ ? *scaled_ : given_; }
    [[nodiscard]] bool is_scaled() const { return scaled_.has_value(); }
    [[nodiscard]] Scale scale() const { return is_scaled() ? Scale::on : Scale::off; }
    /// That of `system` if it is scaled, and else the equilibration.
    [[nodiscard]] const Scaling& scaling() const { return scaled_ ? scaled_->scaling : equilibration_; }
    /// The same, unless `system` had to stay symmetric, which leaves a penalised unknown huge.
    [[nodiscard]] const Scaling& equilibration() const {
        return equilibration_.rows.size() > 0 ? equilibration_ : scaling();
    }
    /// Products with `system`.
    [[nodiscard]] const SystemOperator& K() const { return K_; }
    /// Those that the matrix shows. They are sought at the first call, as are the groups.
    [[nodiscard]] const Modes& modes() const;
    [[nodiscard]] const Groups& groups() const;

    /// For each unknown, whether it may be far below its neighbours without being a field of its own. So may
    /// a supported one, and a component of a velocity.
    [[nodiscard]] const std::vector<bool>& may_be_small() const;

    /// Of the given system. Null unless it has a few dense rows or columns.
    [[nodiscard]] const Thinning* thinning() const { return thinning_ ? &*thinning_ : nullptr; }
    /// The unknowns that have them, in ascending order.
    [[nodiscard]] std::span<const int> dense_unknowns() const {
        return thinning_ ? std::span(thinning_->dense) : std::span<const int>();
    }
    /// `system` without them.
    [[nodiscard]] const System& thinned_system() const;
    /// Of that. Null unless the settings want a presolve, and it finds something.
    [[nodiscard]] const Reduction* reduction() const { return reduction_ ? &*reduction_ : nullptr; }
    /// `given` and `system` without all of these.
    [[nodiscard]] const System& sparse_given() const {
        return reduction_ ? reduction_->core : thinned_given();
    }
    [[nodiscard]] const System& sparse_system() const;

    /// Of `sparse_given`.
    const std::function<const FieldStructure&()> structure;
    /// What a factorisation of all of K gets, which orders dense rows last by itself.
    [[nodiscard]] const System& factored_system() const { return thinning_ ? system() : sparse_system(); }
    /// Of that.
    [[nodiscard]] const NodeGraph& graph() const;
    /// Of that graph.
    [[nodiscard]] Fill fill() const;

  private:
    [[nodiscard]] const System& thinned_given() const { return thinning_ ? thinning_->sparse : given_; }
    /// A part of the given system in the units of `system`.
    const System& in_working_units(const System& part, std::optional<System>& copy) const;

    const System& given_;
    Scaling equilibration_;  ///< empty once `scaled_` has taken it over
    std::optional<System> scaled_;
    SystemOperator K_;
    std::optional<Thinning> thinning_;
    std::optional<Reduction> reduction_;
    std::function<const FieldStructure&()> structure_;
    bool stops_on_error_;
    mutable std::optional<System> scaled_thinned_, scaled_core_;
    mutable std::optional<NodeGraph> graph_;
    mutable std::optional<Modes> modes_;
    mutable std::optional<Groups> groups_;
    mutable std::vector<bool> may_be_small_;
};

}  // namespace saddlebench
