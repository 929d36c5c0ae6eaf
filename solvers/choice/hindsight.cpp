#include <saddlebench/solvers/choice/hindsight.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/vector_ops.hpp>

namespace saddlebench {
namespace {

/// The equilibrated K times a fixed random vector, whose entries are then of order 1.
Vector sketch_of(const WorkingSystem& working) {
    Vector x(working.given().size());
    Vector product(x.size());
    fill_randomly(view(x));
    if (!working.is_scaled()) x.array() *= working.scaling().columns.array();
    working.K().multiply(view(x), view(product));
    if (!working.is_scaled()) product.array() *= working.scaling().rows.array();
    return product;
}

/// A matrix is another one once a row of its sketch has moved so far, which the late steps of Newton's method
/// do not. Each further failure in a row asks for four times as much, so a sequence loses little to them.
double telling_change(int failures) {
    constexpr double first = 0.02;
    return first * std::pow(4, failures - 1);
}

}  // namespace

void Hindsight::learn(const WorkingSystem& working, Left left) {
    left_ = {left_.multigrid || left.multigrid, left_.single_precision || left.single_precision};
    if (sketch_.size() > 0) return;
    failures_ = left.multigrid || left.single_precision ? failures_ + 1 : 0;
    if (failures_ > 0) sketch_ = sketch_of(working);
}

void Hindsight::compare_with(const WorkingSystem& working) {
    if (sketch_.size() == 0 ||
        (sketch_of(working) - sketch_).lpNorm<Eigen::Infinity>() < telling_change(failures_))
        return;
    left_ = {};
    sketch_ = {};
}

}  // namespace saddlebench
