#include <saddlebench/solvers/choice/costs.hpp>

#include <cmath>

#include <saddlebench/solvers/backends/factoring/separator.hpp>
#include <saddlebench/solvers/kernels/machine/unit_costs.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// Whether a sample says that A is symmetric and C a multiple of B, so that K has an LDLᵀ factorisation.
bool looks_symmetric(const System& system) {
    constexpr double rounding = 1e-12;
    constexpr double nearly_all = 0.98;  // an entry that should be zero has no digit to agree in
    const SystemRows K(system);
    Tally mirrored;
    std::optional<double> multiple;
    for_each_sample(system.n(), [&](Index i) {
        const double floor = rounding * std::abs(system.A.coeff(i, i));
        for_each_entry(system.A, i, [&](int j, double value) {
            if (!K.is_prescribed(j)) mirrored.add(std::abs(value - system.A.coeff(j, i)) <= floor);
        });
        for_each_entry(system.Bt, i, [&](int k, double value) {
            const double back = system.C.coeff(k, i);
            if (!multiple) multiple = back / value;
            mirrored.add(std::abs(*multiple * value - back) <= rounding * std::abs(back));
        });
    });
    return mirrored.share() > nearly_all;
}

/// Such a front is up to three times the best separator. The benchmarks' systems all take more operations
/// than this share of its cube, and their factors have more entries than K.
constexpr double least_share_of_the_cube = 0.25;

/// With continuous pressures BᵀC has some five terms for each entry of K.
constexpr double most_terms_for_an_entry = 20;

}  // namespace

double Effort::total(int solves) const {
    // A solve goes on in the basis of the probe.
    return set_up + (1 + solves) * steps * (step + earlier_step * steps);
}

CostModel::CostModel(const WorkingSystem& working, const unit_cost::OfFactoring& unit, int solves,
                     std::optional<EarlierFactoring> earlier)
    : working_(&working), unit_(unit), wishes_{.solves = solves} {
    const System& system = working.sparse_given();
    unknowns_ = static_cast<double>(system.size());
    entries_ = static_cast<double>(system.A.nonZeros() + system.Bt.nonZeros() + system.C.nonZeros() +
                                   system.D.nonZeros());
    is_symmetric_ = looks_symmetric(system);
    if (!working.is_scaled()) wishes_.precision = Precision::full;  // it may be out of a float's range
    if (earlier) {
        fill_ = earlier->fill;
        wishes_.ordering = earlier->ordering;
        wishes_.is_ordered = true;
        return;
    }
    const Fill least{.unknowns = unknowns_,
                     .entries = entries_,
                     .factor_entries = entries_,
                     .operations = least_share_of_the_cube * std::pow(widest_front(system, 1.0 / 16), 3)};
    least_factoring_work_ = cheapest_factoring(least, is_symmetric_, unit,
                                               {.ordering = Ordering::minimum_degree, .solves = solves})
                                .cost.work;
}

const Fill& CostModel::fill() const {
    return fill_ ? *fill_ : fill_.emplace(working_->fill());
}

Factoring CostModel::of_factoring(Precision least) const {
    FactoringWishes wishes = wishes_;
    if (least == Precision::full) wishes.precision = least;
    return cheapest_factoring(fill(), is_symmetric_, unit_, wishes);
}

bool CostModel::factoring_exceeds(double work) const {
    return (!fill_ && least_factoring_work_ > work) || of_factoring().cost.work > work;
}

Effort CostModel::of_multigrid(double steps, double weight, double set_ups) const {
    using namespace unit_cost;
    return {.set_up = set_ups * weight * coarsening_an_entry * entries_,
            .step = weight * (stepping_an_entry * entries_ + stepping_an_unknown * unknowns_),
            .earlier_step = orthogonalising_an_entry * unknowns_,
            .steps = steps};
}

double CostModel::bytes_of_multigrid(double steps) const {
    // The levels take twenty bytes for an entry of K, and a step adds two vectors in single precision.
    return 20 * entries_ + (100 + 16 * steps) * unknowns_;
}

Effort CostModel::of_single_precision() const {
    const Factoring how = of_factoring();
    return {.set_up = how.cost.work - (1 + solves()) * how.steps * how.step,
            .step = how.step,
            .earlier_step = 2 * unit_cost::orthogonalising_an_entry * unknowns_,
            .steps = how.steps,
            .remedy = Precision::full};
}

GivesUp CostModel::budget_for(const Effort& effort, bool begins_with_a_probe) const {
    struct Account {
        std::size_t steps = 0;
        double spent = 0;
    };
    const auto account = std::make_shared<Account>(Account{.spent = begins_with_a_probe ? effort.set_up : 0});
    return [=, this](History history, double target) {
        const double step = effort.step + effort.earlier_step * static_cast<double>(++account->steps);
        account->spent += step;
        // After the probe, all of the solve is still to come.
        const bool is_the_probe = begins_with_a_probe && history.size() == account->steps;
        const auto prefers = [&](double remedy) {
            return is_worth_leaving(
                history, is_the_probe ? default_accuracy * target : target,
                {account->spent / step, remedy / step, (is_the_probe ? 2 : 1) * effort.steps});
        };
        return (fill_ || prefers(least_factoring_work_)) && prefers(of_factoring(effort.remedy).cost.work);
    };
}

bool CostModel::has_sparse_subsystem() const {
    const System& system = working_->sparse_given();
    return product_terms(system.Bt, system.C) <= most_terms_for_an_entry * entries_;
}

}  // namespace saddlebench
