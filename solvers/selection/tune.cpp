#include <saddlebench/solvers/selection/tune.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <optional>
#include <tuple>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/selection/method.hpp>

namespace saddlebench {
namespace {

// Positions and widths are in decades from alpha_est.
constexpr double scan_step = 0.5;
constexpr double scan_reach = 3;         // always scanned, on both sides
constexpr double farthest_reach = 10;    // the scan goes on to here while its edge is best
constexpr double narrowest_gap = 0.004;  // 1%
constexpr std::size_t most_trials = 64;
/// How fast log(steps) is assumed to be able to fall in a decade. More explores, less refines.
constexpr double assumed_slope = 1;
/// The score of a trial that made no progress, as a multiple of its iteration limit.
constexpr double hopeless = 100;

/// The count without its staircase: where log(residual) crosses the tolerance, interpolated within the last
/// step, or extrapolated for a trial that was cut short. This is what tells equal counts and losers apart.
double fractional_steps(const Attempt& attempt, int limit) {
    const Result& result = attempt.result;
    const double tolerance = attempt.target;
    const auto& history = result.history;
    if (result.converged()) {
        if (history.empty()) return 1;
        const double before = history.size() > 1 ? history[history.size() - 2] : 1;
        const double part = std::log(before / tolerance) / std::log(before / history.back());
        return result.iterations - 1 + (part > 0.01 ? std::min(part, 1.0) : 0.01);
    }
    const double stretch = attempt.residual < 1 ? std::log(tolerance) / std::log(attempt.residual) : hopeless;
    return limit * std::clamp(stretch, 1.0, hopeless);
}

class AlphaSearch {
  public:
    AlphaSearch(const WorkingSystem& working, const Settings& settings, double alpha_estimate)
        : working_(working),
          f_(working.given().layout.rhs_from_user(working.given().rhs)),
          settings_(settings),
          alpha_estimate_(alpha_estimate) {}

    Tuning run() {
        scan();
        while (!finished()) {
            const auto position = most_promising_gap();
            if (!position) break;
            attempt(*position);
        }
        if (!best_) throw SolverError(fmt::format("no alpha could be set up: {}", last_error_));
        return {.alpha = alpha_at(best_->position), .trials = trials_};
    }

  private:
    struct Best {
        double position;
        TuningTrial trial;
        double residual;

        /// Less is better. Among trials that did not converge only the residual counts.
        [[nodiscard]] std::tuple<double, int, std::int64_t> rank() const {
            return {trial.converged ? 0 : residual, trial.iterations, trial.inner_iterations};
        }
    };

    /// Outwards from alpha_est, so that a good count is known before the expensive far trials.
    void scan() {
        attempt(0);
        for (int step = 1; step * scan_step <= farthest_reach; ++step) {
            for (const double side : {-1, 1}) {
                const double reach = step * scan_step;
                const bool best_is_near = reach - side * lowest_scoring() <= 3 * scan_step;
                if (!finished() && (reach <= scan_reach || best_is_near)) attempt(side * reach);
            }
        }
    }

    [[nodiscard]] double lowest_scoring() const {
        const auto by_score = [](const auto& a, const auto& b) { return a.second < b.second; };
        return std::min_element(scores_.begin(), scores_.end(), by_score)->first;
    }

    /// The middle of the gap that could hide the lowest score, as in Piyavskii's and Shubert's method.
    [[nodiscard]] std::optional<double> most_promising_gap() const {
        std::optional<double> middle;
        double lowest = std::numeric_limits<double>::infinity();
        for (auto left = scores_.begin(), right = std::next(left); right != scores_.end(); left = right++) {
            const double width = right->first - left->first;
            const double bound = (left->second + right->second - assumed_slope * width) / 2;
            if (width >= 2 * narrowest_gap && bound < lowest) {
                lowest = bound;
                middle = left->first + width / 2;
            }
        }
        return middle;
    }

    void attempt(double position) {
        Settings settings = settings_;
        settings.alpha = Alpha::fixed(alpha_at(position));
        if (best_ && best_->trial.converged) settings.max_iterations = best_->trial.iterations;

        TuningTrial trial{.alpha = settings.alpha.value};
        double steps = hopeless * settings.max_iterations;
        try {
            const Attempt outcome =
                Method(working_, settings)
                    .solve({.rhs = view(f_), .time_limit = settings.time_limit, .must_be_right = false});
            const Result& result = outcome.result;
            trial.iterations = result.iterations;
            trial.inner_iterations = result.inner.iterations;
            trial.converged = result.converged();
            steps = fractional_steps(outcome, settings.max_iterations);
            const Best candidate{position, trial, outcome.residual};
            if (!best_ || candidate.rank() < best_->rank()) best_ = candidate;
        } catch (const SolverError& error) {
            last_error_ = error.what();  // αI + K may be singular at this alpha and at no other
        } catch (const std::bad_alloc&) {
            last_error_ = "the set-up ran out of memory";
        }
        trials_.push_back(trial);
        scores_[position] = std::log(steps);
    }

    /// One step without inner iterations cannot be beaten.
    [[nodiscard]] bool finished() const {
        return trials_.size() >= most_trials ||
               (best_ && best_->trial.converged && best_->trial.iterations <= 1 &&
                best_->trial.inner_iterations == 0);
    }

    [[nodiscard]] double alpha_at(double position) const { return alpha_estimate_ * std::pow(10, position); }

    const WorkingSystem& working_;
    Vector f_;
    const Settings& settings_;
    double alpha_estimate_;
    std::map<double, double> scores_;  // position → log(fractional steps)
    std::vector<TuningTrial> trials_;
    std::optional<Best> best_;
    std::string last_error_;
};

}  // namespace

Tuning tune_alpha(const WorkingSystem& working, const Settings& settings, double alpha_estimate) {
    return AlphaSearch(working, settings, alpha_estimate).run();
}

}  // namespace saddlebench
