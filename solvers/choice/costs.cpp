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
    Tally mirrored;
    std::optional<double> multiple;
    const auto compare = [&](double x, double y) { mirrored.add(std::abs(x - y) <= 1e-12 * std::abs(x)); };
    for_each_sample(system.n(), [&](Index i) {
        for_each_entry(system.A, i, [&](int j, double value) { compare(value, system.A.coeff(j, i)); });
        for_each_entry(system.Bt, i, [&](int k, double value) {
            if (!multiple) multiple = system.C.coeff(k, i) / value;
            compare(*multiple * value, system.C.coeff(k, i));
        });
    });
    return mirrored.share() > 0.98;
}

/// Such a front is up to three times the best separator. The benchmarks' systems all take more operations
/// than this share of its cube, and their factors have more entries than K.
constexpr double least_share_of_the_cube = 0.25;

/// With continuous pressures BᵀC has some five terms for each entry of K.
constexpr double most_terms_for_an_entry = 20;

/// With a few entries for each unknown MUMPS takes several times as long as CHOLMOD. A plane mesh has
/// over 30.
constexpr double entries_of_a_tiny_front = 12;

}  // namespace

CostModel::CostModel(const System& system)
    : unknowns_(static_cast<double>(system.size())),
      entries_(static_cast<double>(system.A.nonZeros() + system.Bt.nonZeros() + system.C.nonZeros() +
                                   system.D.nonZeros())),
      product_terms_(product_terms(system.Bt, system.C)),
      is_symmetric_(looks_symmetric(system)) {
    const Fill least{.unknowns = unknowns_,
                     .entries = entries_,
                     .factor_entries = entries_,
                     .operations = least_share_of_the_cube * std::pow(widest_front(system, 1.0 / 16), 3)};
    least_factoring_work_ =
        cheapest_factoring(least, is_symmetric_, unit_cost::of_mumps, {.ordering = Ordering::minimum_degree}).cost.work;
}

const Factoring& CostModel::of_factoring(const WorkingSystem& working) {
    if (factoring_) return *factoring_;
    const SystemRows K(working.system());
    FactoringWishes wishes;
    if (!working.is_scaled()) wishes.precision = Precision::full;  // it may be out of a float's range
    const Fill fill = NodeGraph(K, &working.structure()).fill();
    factor_entries_ = fill.factor_entries;
    return factoring_.emplace(cheapest_factoring(fill, is_symmetric_, unit_cost::of_mumps, wishes));
}

bool CostModel::factoring_exceeds(double work, const WorkingSystem& working) {
    return (!factoring_ && least_factoring_work_ > work) || of_factoring(working).cost.work > work;
}

double CostModel::work_of_a_step() const {
    return unit_cost::stepping_an_entry * entries_ + unit_cost::stepping_an_unknown * unknowns_;
}

Cost CostModel::of_multigrid(double steps) const {
    // The levels take twenty bytes for an entry of K, and a step adds two vectors in single precision.
    return {unit_cost::coarsening_an_entry * entries_ + steps * work_of_a_step(),
            20 * entries_ + (100 + 8 * steps) * unknowns_};
}

bool CostModel::is_worth_factoring(History history, double target, int steps, const WorkingSystem& working) {
    const auto is_worth = [&](double work) {
        return is_worth_leaving(history, target, steps, work / work_of_a_step());
    };
    return (factoring_ || is_worth(least_factoring_work_)) && is_worth(of_factoring(working).cost.work);
}

bool CostModel::has_tiny_fronts() const {
    return factoring_ && factor_entries_ < entries_of_a_tiny_front * unknowns_;
}

bool CostModel::has_sparse_subsystem() const {
    return product_terms_ <= most_terms_for_an_entry * entries_;
}

}  // namespace saddlebench
