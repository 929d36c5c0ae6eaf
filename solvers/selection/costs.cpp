#include <saddlebench/solvers/selection/costs.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/machine/unit_costs.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// About the widest front of a breadth-first search of K's graph without its dense rows. Each front
/// is a separator.
///
/// A large search ends early. In d dimensions a front grows as the power 1 - 1/d of what lies behind it, so
/// the fronts so far give d, and the widest is that with half of the unknowns behind it.
double widest_front(const System& system) {
    const SystemRows K(system);
    const Index enough = std::max<Index>(K.size() / 16, 8000);
    const double longest = dense_row_length(K.size());
    std::vector<bool> seen(K.size());
    for (Index i = 0; i < K.size(); ++i) seen[i] = K.length(i) > longest;
    std::vector<Index> front;
    std::vector<Index> next;
    struct Front {
        double behind = 0;
        double width = 1;
    };
    std::vector<Front> widest{{}};
    Index behind = 0;
    for (Index start = 0; start < K.size() && behind < enough; ++start) {
        if (seen[start]) continue;
        seen[start] = true;
        for (front = {start}; !front.empty() && behind < enough; front.swap(next), next.clear()) {
            behind += std::ssize(front);
            widest.push_back({static_cast<double>(behind),
                              std::max(static_cast<double>(front.size()), widest.back().width)});
            for (const Index i : front) {
                K.for_each(i, [&](Index j, double) {
                    if (!seen[j]) next.push_back(j);
                    seen[j] = true;
                });
            }
        }
    }
    if (behind == 0) return static_cast<double>(K.size());
    const Front last = widest.back();
    const Front earlier = *std::find_if(widest.rbegin(), widest.rend(),
                                        [&](const Front& each) { return each.behind <= last.behind / 4; });
    const double power = std::log(last.width / earlier.width) / std::log(last.behind / (earlier.behind + 1));
    const double to_go = std::max(1.0, 0.5 * static_cast<double>(K.size()) / last.behind);
    return last.width * std::pow(to_go, to_go > 1 ? std::clamp(power, 0.0, 2.0 / 3) : 0);
}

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
                     .operations = least_share_of_the_cube * std::pow(widest_front(system), 3)};
    least_factoring_work_ =
        cheapest_factoring(least, is_symmetric_, {.ordering = Ordering::minimum_degree}).cost.work;
}

const Factoring& CostModel::of_factoring(const WorkingSystem& working) {
    if (factoring_) return *factoring_;
    const SystemRows K(working.system());
    const Pivots pivots(K, &working.structure());
    FactoringWishes wishes;
    if (!working.is_scaled()) wishes.precision = Precision::full;  // it may be out of a float's range
    return factoring_.emplace(cheapest_factoring(NodeGraph(K, pivots).fill(), is_symmetric_, wishes));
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

bool CostModel::has_sparse_subsystem() const {
    return product_terms_ <= most_terms_for_an_entry * entries_;
}

}  // namespace saddlebench
