#include <saddlebench/solvers/selection/costs.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// About the widest front of a breadth-first search of K's graph. A front is a separator, and factoring one
/// of w unknowns takes some w³ operations.
///
/// A large search ends early. In d dimensions a front grows as the power 1 - 1/d of what lies behind it, so
/// the fronts so far give d, and the widest is that with half of the unknowns behind it.
double widest_front(const System& system) {
    const SystemRows K(system);
    const Index enough = std::max<Index>(K.size() / 16, 8000);
    std::vector<bool> seen(K.size());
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
    const Front last = widest.back();
    const Front earlier = *std::find_if(widest.rbegin(), widest.rend(),
                                        [&](const Front& each) { return each.behind <= last.behind / 4; });
    const double power = std::log(last.width / earlier.width) / std::log(last.behind / (earlier.behind + 1));
    const double to_go = std::max(1.0, 0.5 * static_cast<double>(K.size()) / last.behind);
    return last.width * std::pow(to_go, to_go > 1 ? std::clamp(power, 0.0, 2.0 / 3) : 0);
}

/// Whether a sample says that A is symmetric and C a multiple of B, so that A + BᵀC/α has a Cholesky factor.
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

}  // namespace

CostModel::CostModel(const System& system)
    : unknowns_(static_cast<double>(system.size())),
      entries_(static_cast<double>(system.A.nonZeros() + system.Bt.nonZeros() + system.C.nonZeros() +
                                   system.D.nonZeros())),
      product_terms_(product_terms(system.Bt, system.C)),
      separator_(widest_front(system)),
      is_symmetric_(looks_symmetric(system)) {}

Cost CostModel::of_factoring(double entries, double separator, bool symmetric) const {
    // Cholesky has half the operations and no search for pivots. The many small separators of a large system
    // add up.
    const double per_entry = (symmetric ? 0.15e-6 : 0.5e-6) * entries + 1.5e-6 * unknowns_;
    return {per_entry * std::sqrt(std::max(1.0, unknowns_ / 1e5)) +
                (symmetric ? 2e-11 : 6e-11) * std::pow(separator, 3),
            (symmetric ? 50 : 150) * entries + (symmetric ? 20 : 40) * separator * separator};
}

Cost CostModel::of_factoring_K() const {
    return of_factoring(entries_, separator_, false);
}

Cost CostModel::of_factoring_the_subsystem() const {
    // A product that reaches further than K makes each separator up to twice as thick.
    const double thickening = std::clamp(std::sqrt(product_terms_ / entries_), 1.0, 2.0);
    return of_factoring(0.4 * entries_ + 0.6 * product_terms_, thickening * separator_, is_symmetric_);
}

double CostModel::work_of_a_step() const {
    return 1.2e-9 * entries_ + 20e-9 * unknowns_;
}

Cost CostModel::of_multigrid(double steps) const {
    return {0.003 + 30e-9 * entries_ + steps * work_of_a_step(),
            20 * entries_ + (100 + 8 * steps) * unknowns_};
}

double expected_steps(const FieldStructure& field) {
    switch (field.character.kind) {
        case Character::Kind::mass: return 30;
        case Character::Kind::diffusion: return 40 + 0.25 * field.reynolds() + 30 * field.character.peclet;
        case Character::Kind::other: break;
    }
    return 200;
}

}  // namespace saddlebench
