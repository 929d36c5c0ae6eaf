#include <saddlebench/solvers/choice/automatic.hpp>

#include <fmt/format.h>

#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/backends/factoring/mumps_solver.hpp>
#include <saddlebench/solvers/choice/iterative_choice.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/preconditioners/stabilisation.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/structure/norms.hpp>

namespace saddlebench {
namespace {

// RSS needs A + BᵀC/α nonsingular; SS shifts A too, and LU needs only K itself.
constexpr const char* first_choice = "rss";
constexpr const char* first_remedy = "ss";
constexpr const char* whole_factorisation = "lu";
constexpr const char* fast_factorisation = "mumps";

/// A factorisation buys further digits and a surer estimate, which is worth this much work.
constexpr double negligible_work = 0.015;

/// About the root of the rounding unit. A smaller shift amplifies rounding along the null space, and a larger
/// one makes more vectors near-null.
constexpr double singular_shift = 1e-8;

double three_digits(double x) {
    const int exponent = static_cast<int>(std::floor(std::log10(x))) - 2;
    const double power = std::pow(10.0, std::abs(exponent));
    return exponent < 0 ? std::round(x * power) / power : std::round(x / power) * power;
}

/// Where only some subsystems are given a backend, the others are solved exactly.
ResolvedSettings with_usual_backend(ResolvedSettings settings) {
    if (settings.inner.name == "auto" && !settings.inner.options.empty()) settings.inner.name = "direct";
    return settings;
}

class Planner {
  public:
    Planner(const WorkingSystem& working, const Settings& wanted)
        : working_(working),
          system_(working.system()),
          wanted_(with_usual_backend(ResolvedSettings(wanted))),
          any_outer_(leaves_outer_open(wanted)),
          may_unscale_(wanted.scale == Scale::automatic && wanted_.scale == Scale::on),
          splitting_(registry().outer_method(wanted_.outer.name).splitting),
          any_preconditioner_(wanted.preconditioner.name == "auto"),
          first_(any_preconditioner_ ? registry().preconditioner(is_bound() ? splitting_ : first_choice)
                                     : entry_of(wanted.preconditioner)),
          any_alpha_(first_.uses_alpha && wanted_.alpha.rule == Alpha::Rule::automatic) {}

    Plan make() && {
        if (system_.m() == 0 && first_.needs_split && !any_preconditioner_) {
            throw InputError(
                fmt::format("{} needs the two blocks of K, and no split was found. Give `split`, with the "
                            "size of A or the constraint rows; or leave the choice to auto",
                            first_.name));
        }
        const bool any_backend = wanted_.inner.name == "auto" && first_.uses_inner;
        if (system_.m() == 0 && any_preconditioner_) {
            CostModel costs(working_.given());
            add_factorisations(costs, &costs.of_factoring(working_));
            explain("K has one field");
        } else if (any_preconditioner_ && any_backend && any_alpha_ && !is_bound()) {
            choose_freely();
        } else if (any_backend) {
            choose_backends();
        } else {
            add_with_remedies(wanted_.inner.name);
            if (any_preconditioner_ || any_alpha_) explain("");
        }
        return std::move(plan_);
    }

  private:
    /// An outer method that is defined with one preconditioner takes no other in its place.
    [[nodiscard]] bool is_bound() const { return !splitting_.empty(); }

    void choose_freely() {
        CostModel costs(working_.sparse_given());
        const bool is_cheap = !costs.factoring_exceeds(negligible_work, working_);
        const std::optional<IterativeChoice> iterative = choose_iterative(working_);
        const bool suits = iterative && !iterative->reason.empty();
        if (suits && !is_cheap && multigrid_is_worth_it(costs, iterative->steps)) {
            add_iterative(*iterative);
            add_factorisations(costs, nullptr);
            plan_.costs = costs;
            explain(iterative->reason + ", and a factorisation would cost more");
        } else {
            add_factorisations(costs, &costs.of_factoring(working_));
            if (iterative) add_iterative(*iterative);
            explain(is_cheap ? "a factorisation is cheap"
                    : suits  ? "multigrid would take more work"
                             : "A does not suit multigrid");
        }
        add(first_choice, "iterative", cheapest_options());
    }

    /// With a large block of D, the true P of a shift-splitting would cost as much as K.
    [[nodiscard]] Options cheapest_options() const {
        return has_large_block(system_.D) ? Options{{"stabilisation", "diagonal"}} : Options();
    }

    /// These are the remedies for a stall. Without `how`, MUMPS decides that when its turn comes. Where the
    /// cost does not matter or there is little fill, shift-splitting comes first, since it also takes a
    /// singular K.
    void add_factorisations(const CostModel& costs, const Factoring* how) {
        const bool can_split = system_.m() > 0 && costs.has_sparse_subsystem();
        const bool is_cheap = how != nullptr && how->cost.work <= negligible_work;
        const bool splits_first = can_split && (is_cheap || costs.has_tiny_fronts());
        if (has_mumps() && !splits_first && !(is_cheap && system_.m() == 0)) add_mumps(how);
        if (can_split) {
            add(first_choice, "direct", cheapest_options());
            add(first_remedy, "direct", cheapest_options());
        }
        add(whole_factorisation, "");
        add_last_resorts();
        plan_.stall_remedies = plan_.attempts.size();
    }

    void add_mumps(const Factoring* how) {
        Options options;
        if (how != nullptr) {
            options["ordering"] = std::string(ordering_names.at(static_cast<std::size_t>(how->ordering)));
            options["precision"] = std::string(precision_names.at(static_cast<std::size_t>(how->precision)));
        }
        if (how != nullptr ? how->precision == Precision::single : working_.is_scaled())
            add(fast_factorisation, "", options);
        options["precision"] = "double";
        add(fast_factorisation, "", options);
    }

    /// The equilibrated copy can be far worse conditioned than K, as with a tiny regularisation. And a
    /// singular K can be factored only with a shift.
    void add_last_resorts() {
        if (may_unscale_ && wanted_.accuracy) add(whole_factorisation, "").scale = Scale::off;
        if (wanted_.scale == Scale::on) add(whole_factorisation, "", {{"shift", singular_shift}});
    }

    /// Work decides, but twice the work is worth a quarter of the memory where that runs to gigabytes.
    bool multigrid_is_worth_it(CostModel& costs, double steps) const {
        const Cost multigrid = costs.of_multigrid(steps);
        const double work = multigrid.work + negligible_work / 2;
        if (costs.factoring_exceeds(work, working_)) return true;
        const Cost factoring = costs.of_factoring(working_).cost;
        return factoring.bytes > std::max(1e9, 4 * multigrid.bytes) && work < 2 * factoring.work;
    }

    void add_iterative(const IterativeChoice& choice) {
        Settings& settings = add(choice.preconditioner, "amg", choice.options);
        for (const auto& [name, value] : choice.inner) settings.inner.options[name] = value;
        if (any_outer_) settings.outer.name = choice.outer;
    }

    /// For a preconditioner that is named, or implied by an alpha or an outer method.
    void choose_backends() {
        CostModel costs(working_.given());
        // A method that was not made for multigrid takes more steps with it.
        const bool is_cheap =
            !costs.factoring_exceeds(negligible_work + costs.of_multigrid(50).work, working_);
        const bool suits = !is_cheap && working_.structure().character.kind == Character::Kind::diffusion;
        if (suits) add_with_remedies("amg");
        add_with_remedies("direct");
        if (!suits && !is_cheap) add_with_remedies("amg");
        add_with_remedies("iterative");
        explain(is_cheap ? "a factorisation is cheap"
                : suits  ? "a factorisation would be expensive, and A suits multigrid"
                         : "A does not suit multigrid");
    }

    void add_with_remedies(const std::string& backend) {
        add(first_.name, backend, wanted_.preconditioner.options);
        if (backend != "direct" || is_bound()) return;
        plan_.stall_remedies = plan_.attempts.size();
        if (any_preconditioner_) add(first_remedy, backend, wanted_.preconditioner.options);
        if (any_preconditioner_ && any_alpha_) plan_.stall_remedies = plan_.attempts.size();
    }

    Settings& add(const std::string& preconditioner, const std::string& backend,
                  const Options& options = {}) {
        Settings& settings = plan_.attempts.emplace_back(wanted_);
        settings.preconditioner =
            completed(NodeRole::preconditioner, {preconditioner, options, wanted_.preconditioner.definition});
        const PreconditionerEntry& entry = entry_of(settings.preconditioner);
        bool exact = true;
        if (entry.uses_inner) {
            settings.inner = completed(NodeRole::inner, {backend, wanted_.inner.options});
            exact = is_exact(settings.inner);
        }
        if (any_alpha_ && entry.uses_alpha) {
            const bool small = exact && entry.tends_to_system && !is_bound();
            settings.alpha.value = small ? small_shift(wanted_.scale) : 1;
        }
        return settings;
    }

    void explain(const std::string& reason) {
        settle_alpha(plan_.attempts.front(), system_);
        plan_.reason =
            "chose " + describe(plan_.attempts.front()) + (reason.empty() ? "" : ", since " + reason);
    }

    const WorkingSystem& working_;
    const System& system_;
    const ResolvedSettings wanted_;
    bool any_outer_;
    bool may_unscale_;
    const std::string& splitting_;
    bool any_preconditioner_;
    const PreconditionerEntry& first_;
    bool any_alpha_;
    Plan plan_;
};

}  // namespace

std::string describe(const Settings& settings) {
    const PreconditionerEntry& entry = entry_of(settings.preconditioner);
    std::string words = entry.name;
    if (entry.uses_inner) {
        std::string assigned;
        for (const auto& [selector, backend] : assignments_of(settings.inner).by_selector)
            assigned += fmt::format("{} for {}, ", backend.name, selector);
        words += fmt::format(" with {}{}{} inner solves", assigned, assigned.empty() ? "" : "and otherwise ",
                             settings.inner.name);
    }
    if (entry.uses_alpha && settings.alpha.rule == Alpha::Rule::fixed) {
        words += fmt::format(" at alpha = {:g}", settings.alpha.value);
    }
    if (const Options& options = settings.preconditioner.options; entry.name == fast_factorisation &&
                                                                  options.contains("precision") &&
                                                                  text(options, "precision") != "auto")
        words += fmt::format(" in {} precision", text(options, "precision"));
    if (settings.preconditioner.options.contains("shift") && entry.name == whole_factorisation)
        words += fmt::format(" of K + {:g}·I", number(settings.preconditioner.options, "shift"));
    return words;
}

std::string Plan::words_for(const Settings& attempt) const {
    return describe(attempt) + (attempt.scale != attempts.front().scale ? " without scaling" : "");
}

void settle_alpha(ResolvedSettings& attempt, const System& system) {
    const PreconditionerEntry& entry = entry_of(attempt.preconditioner);
    if (!entry.uses_alpha || attempt.alpha.rule != Alpha::Rule::automatic) return;
    const formula::Formula estimate = number_formula(attempt.preconditioner, "est");
    Notes unheard;
    const double rough =
        estimate.defines_estimate ? number_on(system, estimate, {}, unheard) : rough_alpha(system);
    attempt.alpha = Alpha::fixed(three_digits(attempt.alpha.value * rough));
}

Plan plan(const WorkingSystem& working, const Settings& settings_as_given) {
    return Planner(working, settings_as_given).make();
}

}  // namespace saddlebench
