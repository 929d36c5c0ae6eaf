#include <saddlebench/solvers/solve/stopping/progress.hpp>

#include <algorithm>
#include <cmath>

namespace saddlebench {
namespace {

/// The factor by which the last `steps` have multiplied the residual.
double recent_gain(History history, std::size_t steps) {
    return history.back() / history[history.size() - 1 - steps];
}

/// GMRES can idle for two steps on a complex pair of eigenvalues, so fewer than three show no standstill.
constexpr std::size_t shortest_standstill = 3;

}  // namespace

bool has_stalled(History history, double target) {
    // The rate is that of the last twenty steps, and it must reach the target in ten times as many.
    constexpr std::size_t window = 20;
    constexpr int windows = 10;
    if (history.size() < 2 * window) return false;
    return history.back() * std::pow(recent_gain(history, window), windows) > target;
}

bool is_worth_leaving(History history, double target, Budget budget) {
    // To leave when as much is spent as the remedy costs at most doubles the cost, as in ski rental. A method
    // that is near its end gets half as much again.
    constexpr double most_spent = 1.5;
    // Krylov methods improve as they go on, so they are not judged while they have cost little.
    constexpr double least_spent = 1.0 / 3;
    // A load often gives GMRES a plateau at first, which has ended once the residual has fallen so far.
    constexpr double first_fall = 0.1;

    if (budget.spent < least_spent * budget.remedy) return false;
    const double allowed = std::min(budget.remedy, most_spent * budget.remedy - budget.spent);
    if (allowed <= 0) return true;
    const auto falling =
        std::ranges::find_if(history, [&](double r) { return r <= first_fall * history.front(); });
    const std::size_t window = std::min<std::size_t>(history.size() / 2, history.end() - falling);
    if (window < shortest_standstill)
        return falling == history.end() && history.size() > shortest_standstill &&
               std::max(budget.expected, (most_spent - 1) * budget.remedy) > allowed;
    return history.back() * std::pow(recent_gain(history, window), allowed / static_cast<double>(window)) >
           target;
}

bool has_met_a_floor(History history, double start) {
    // Only exact inner solves gain six digits in twenty steps, and they do not slow down for another reason.
    // A later standstill may be a plateau, so it gets as many steps as a fresh start would need to come back
    // to it.
    constexpr std::size_t few_steps = 20;
    constexpr double deep_fall = 1e-6;
    constexpr double no_gain = 0.7;
    const std::size_t window = history.size() <= few_steps ? shortest_standstill : history.size() / 2;
    return history.size() > window && history.back() < deep_fall * std::max(start, history.front()) &&
           recent_gain(history, window) > no_gain;
}

bool is_on_a_plateau(History history) {
    // At a steady rate, a quarter of the steps would have gained a quarter of all digits so far.
    constexpr double no_gain = 0.5;
    const std::size_t window = std::max(history.size() / 4, shortest_standstill);
    return history.size() > window && recent_gain(history, window) > no_gain;
}

std::string cause_of_failure(const Outcome& outcome, History history, double start) {
    if (outcome.status == Status::breakdown) return outcome.cause;
    // The residual of a convergent splitting can grow for a while, but not by so much.
    constexpr double divergence = 1e3;
    return !history.empty() && history.back() > divergence * std::max(start, history.front())
               ? "the iteration diverged"
               : "the residual stalled";
}

}  // namespace saddlebench
