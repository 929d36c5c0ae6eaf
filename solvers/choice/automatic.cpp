#include <saddlebench/solvers/choice/automatic.hpp>

#include <fmt/format.h>

#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/choice/recipes.hpp>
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
constexpr const char* fast_factorisation = "multifrontal";

/// A factorisation buys further digits and a surer estimate, which is worth this much work.
constexpr double negligible_work = 0.0075;

/// The cost of a factorisation is sure. Multigrid was left on about a third of the benchmarks' systems that
/// it seemed to suit, and had then cost as much as factoring. So its expected work counts so many times.
constexpr double risk_of_multigrid = 1.4;

/// A method that was not made for multigrid takes about so many steps with it.
constexpr double steps_of_a_named_method = 25;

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
    Planner(const WorkingSystem& working, const Settings& wanted, const Hindsight& hindsight,
            const unit_cost::OfFactoring& factoring)
        : working_(working),
          hindsight_(hindsight),
          factoring_(factoring),
          solves_(expected_solves(wanted, working.given())),
          may_keep_whole_(wanted.presolve == Presolve::automatic),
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
        if (any_preconditioner_ && (system_.m() == 0 || (any_backend && any_alpha_ && !is_bound()))) {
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
        plan_.costs = std::make_shared<CostModel>(working_, factoring_, solves_, hindsight_.factoring);
        const CostModel& costs = *plan_.costs;
        const bool is_cheap = !costs.factoring_exceeds(negligible_work);
        const std::optional<IterativeChoice> iterative =
            wanted_.inner.name == "auto" ? choose_iterative(working_) : std::nullopt;
        const bool suits = iterative && !iterative->reason.empty();
        if (suits && !is_cheap && !hindsight_.left().multigrid && multigrid_is_worth_it(*iterative)) {
            plan_.multigrid = costs.of_multigrid(iterative->steps, iterative->weight, iterative->set_ups);
            add_iterative(*iterative);
            add_factorisations(false, false);
            explain(iterative->reason + ", and a factorisation would cost more");
        } else {
            add_factorisations(true, is_cheap);
            if (iterative) add_iterative(*iterative);
            explain(is_cheap                      ? "a factorisation is cheap"
                    : !suits                      ? "A does not suit multigrid"
                    : hindsight_.left().multigrid ? "multigrid was slow on much the same matrix"
                                                  : "multigrid would take more work");
        }
        if (system_.m() > 0) on_all_of_K(add(first_choice, "iterative", cheapest_options()));
    }

    /// With a large block of D, the true P of a shift-splitting would cost as much as K.
    [[nodiscard]] Options cheapest_options() const {
        return has_large_block(system_.D) ? Options{{"stabilisation", "diagonal"}} : Options();
    }

    /// These are the remedies for a stall. Where the cost does not matter, shift-splitting comes first, since
    /// its shift also takes a singular K. Unless they come first, the forecast waits until their turn.
    void add_factorisations(bool come_first, bool is_cheap) {
        const SystemRows factored(working_.factored_system());
        const Scaling& units = working_.is_scaled() ? Scaling() : working_.scaling();
        // Only UMFPACK exchanges rows by themselves.
        const bool needs_lu =
            !is_cheap && !has_symmetric_pivots(factored, view(units.rows), view(units.columns));
        if (needs_lu) on_all_of_K(add(whole_factorisation, ""));
        if (!is_cheap && !needs_lu) add_multifrontal(come_first);
        if (system_.m() > 0 && plan_.costs->has_sparse_subsystem()) {
            on_all_of_K(add(first_choice, "direct", cheapest_options()));
            on_all_of_K(add(first_remedy, "direct", cheapest_options()));
        }
        if (!needs_lu) on_all_of_K(add(whole_factorisation, ""));
        // The equilibrated copy can be far worse conditioned than K, as with a tiny regularisation. And a
        // singular K can be factored only with a shift.
        if (may_unscale_ && wanted_.accuracy) on_all_of_K(add(whole_factorisation, "")).scale = Scale::off;
        if (wanted_.scale == Scale::on)
            on_all_of_K(add(whole_factorisation, "", {{"shift", singular_shift}}));
        plan_.stall_remedies = plan_.attempts.size();
    }

    void add_multifrontal(bool comes_first) {
        const Precision least =
            hindsight_.left().single_precision || !working_.is_scaled() ? Precision::full : Precision::single;
        const auto add_in = [&](Precision precision) {
            Options options{
                {"precision", std::string(precision_names.at(static_cast<std::size_t>(precision)))}};
            // The PETSc engine, whose costs allow AMF, takes none of these attempts.
            if (comes_first && !factoring_.has_minimum_fill) {
                const Ordering ordering = plan_.costs->of_factoring(precision).ordering;
                options["ordering"] = std::string(ordering_names.at(static_cast<std::size_t>(ordering)));
            }

            add(fast_factorisation, "", options);
        };
        if ((comes_first ? plan_.costs->of_factoring(least).precision : least) == Precision::single)
            add_in(Precision::single);
        add_in(Precision::full);
    }

    /// The later remedies do without the presolve, in case that is what has failed.
    Settings& on_all_of_K(Settings& attempt) const {
        if (may_keep_whole_) attempt.presolve = Presolve::off;
        return attempt;
    }

    /// Work decides, but twice the work is worth a quarter of the memory where that runs to gigabytes.
    [[nodiscard]] bool multigrid_is_worth_it(const IterativeChoice& choice) const {
        const CostModel& costs = *plan_.costs;
        const double work = risk_of_multigrid *
                            costs.of_multigrid(choice.steps, choice.weight, choice.set_ups).total(solves_);
        if (costs.factoring_exceeds(work)) return true;
        const Cost factoring = costs.of_factoring().cost;
        return factoring.bytes > std::max(1e9, 4 * costs.bytes_of_multigrid(choice.steps)) &&
               work < 2 * factoring.work;
    }

    void add_iterative(const IterativeChoice& choice) {
        Settings& settings = add(choice.preconditioner, "amg", choice.options);
        for (const auto& [name, value] : choice.inner) settings.inner.options[name] = value;
        if (any_outer_) settings.outer.name = choice.outer;
    }

    /// For a preconditioner that is named, or implied by an alpha or an outer method.
    void choose_backends() {
        // The subsystems would be factored by SuiteSparse, which is no quicker than MUMPS.
        const CostModel costs(working_, unit_cost::of_mumps, solves_);
        const bool is_cheap = !costs.factoring_exceeds(
            2 * negligible_work + costs.of_multigrid(steps_of_a_named_method).total(solves_));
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
    const Hindsight& hindsight_;
    const unit_cost::OfFactoring& factoring_;
    int solves_;
    bool may_keep_whole_;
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
    if (const Options& options = settings.preconditioner.options;
        !entry.uses_inner && options.contains("precision") && text(options, "precision") != "auto")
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

Plan plan(const WorkingSystem& working, const Settings& settings_as_given, const Hindsight& hindsight,
          const unit_cost::OfFactoring& factoring) {
    return Planner(working, settings_as_given, hindsight, factoring).make();
}

}  // namespace saddlebench
