// The stopping rules on plain numbers, and on an iteration whose error is known in closed form.

#include <gmock/gmock.h>

#include <cmath>

#include <saddlebench/solvers/solve/stopping/estimate.hpp>
#include <saddlebench/solvers/solve/stopping/progress.hpp>
#include <saddlebench/solvers/solve/stopping/stop.hpp>

namespace saddlebench::testing {
namespace {

const std::vector two_fields{0, 1};

Norms norms_of(double first, double second) {
    return {{first, second}, {first, second}};
}

std::vector<double> falling(double rate, int steps, double start = 1) {
    std::vector<double> history(steps);
    for (double& residual : history) residual = start *= rate;
    return history;
}

std::vector<double> then_flat(std::vector<double> history, int steps) {
    history.resize(history.size() + steps, history.back());
    return history;
}

TEST(ErrorEstimate, IsThatOfTheLeastAccurateGroup) {
    const Estimate estimate =
        relative_error(norms_of(2e-6, 8e-5), norms_of(2, 4), two_fields, 1e-6, {1e-12, 1e-12});
    EXPECT_DOUBLE_EQ(estimate.error, 2e-5);
    EXPECT_DOUBLE_EQ(estimate.shortfall, 20);
    EXPECT_THAT(estimate.zero, ::testing::Each(false));
}

TEST(ErrorEstimate, TakesAGroupForZeroOnlyIfItIsTinyAndHasNoDigit) {
    const auto is_zero = [](double size, double error) -> bool {
        return relative_error(norms_of(0, error), norms_of(1, size), two_fields, 1e-6, {1e-12, 1e-12})
            .zero[1];
    };
    EXPECT_TRUE(is_zero(1e-14, 1e-14));
    EXPECT_FALSE(is_zero(1e-14, 1e-20));
    EXPECT_FALSE(is_zero(1e-9, 1e-9));
    EXPECT_FALSE(is_zero(1e-14, 1e-8));
}

TEST(ErrorEstimate, CountsAZeroPartAgainstItsFieldInTheUsersUnits) {
    const Norms x{.given = {1, 1e3}, .scaled = {1, 1e-14}};
    const Norms error{.given = {0, 1e3}, .scaled = {0, 1e-14}};
    EXPECT_DOUBLE_EQ(relative_error(error, x, two_fields, 1e-6, {1e-12, 1e-12}).error, 1e-14);
    EXPECT_DOUBLE_EQ(relative_error(error, x, std::vector{0, 0}, 1e-6, {1e-12, 1e-12}).error, 1e3);
}

TEST(BackwardError, PassesOverAZeroGroupOnlyIfItHasNoLoad) {
    ResidualCheck check{.backward = {1e-9, 0.5}, .is_loaded = {true, false}};
    EXPECT_EQ(backward_error(check, {false, true}), 1e-9);
    EXPECT_EQ(backward_error(check, {false, false}), 0.5);
    check.is_loaded[1] = true;
    EXPECT_EQ(backward_error(check, {false, true}), 0.5);
}

TEST(NextTarget, IsAlwaysLowerAndNeverFarBeyondThePrediction) {
    for (double to_go = 1.01; to_go < 1e30; to_go *= 1.7) {
        EXPECT_LT(next_target(1, to_go), 1 / 1.4);
        EXPECT_GE(next_target(1, to_go), 1 / (1.5 * to_go));
    }
}

TEST(Progress, TellsAPlateauAFloorAndAStallFromASteadyRate) {
    EXPECT_FALSE(is_on_a_plateau(falling(0.95, 200)));
    EXPECT_TRUE(is_on_a_plateau(then_flat(falling(0.5, 30), 10)));

    EXPECT_TRUE(has_met_a_floor(then_flat(falling(1e-4, 2), 3), 1));
    EXPECT_FALSE(has_met_a_floor(then_flat(falling(0.1, 2), 3), 1));
    EXPECT_FALSE(has_met_a_floor(then_flat(falling(0.5, 30), 10), 1));
    EXPECT_TRUE(has_met_a_floor(then_flat(falling(0.5, 30), 30), 1));

    const std::vector<double> slow = falling(0.99, 50);  // 1325 further steps reach 1e-6
    EXPECT_TRUE(has_stalled(slow, 1e-6));
    EXPECT_FALSE(has_stalled(falling(0.9, 50), 1e-6));
}

TEST(Budget, LeavesAMethodWhoseRestCostsMoreThanTheRemedy) {
    const auto leaves = [](double rate, int steps, int earlier = 0) {
        return is_worth_leaving(falling(rate, steps), 1e-6,
                                {.spent = 1.0 * (earlier + steps), .remedy = 200});
    };
    EXPECT_FALSE(leaves(0.96, 60));      // it has cost little so far
    EXPECT_TRUE(leaves(0.96, 70));       // 268 further steps
    EXPECT_FALSE(leaves(0.94, 70));      // 153
    EXPECT_TRUE(leaves(0.94, 70, 100));  // but not on top of 170
    EXPECT_TRUE(leaves(0.5, 5, 300));
}

TEST(Budget, TakesNoPlateauForTheRateAndNeverSpendsMuchMoreThanTheRemedy) {
    const auto steps_until_it_is_left = [](int plateau, double rate, double remedy) {
        std::vector<double> history;
        for (double residual = 1; residual > 1e-6; residual *= std::ssize(history) < plateau ? 0.999 : rate) {
            history.push_back(residual);
            const Budget budget{
                .spent = static_cast<double>(history.size()), .remedy = remedy, .expected = 40};
            if (is_worth_leaving(history, 1e-6, budget)) return static_cast<int>(history.size());
        }
        return 0;
    };
    EXPECT_EQ(steps_until_it_is_left(60, 0.7, 100), 0);
    for (const double remedy : {30.0, 100.0, 400.0}) {
        for (const auto& [plateau, rate] : {std::pair{10'000, 0.5}, {0, 0.99}, {25, 0.98}}) {
            const int steps = steps_until_it_is_left(plateau, rate, remedy);
            EXPECT_GT(steps, 0);
            EXPECT_LE(steps, remedy + 1);
        }
    }
}

TEST(Progress, NamesOnlyACauseThatTheHistoryShows) {
    const Outcome stopped{Status::stopped};
    EXPECT_EQ(cause_of_failure(stopped, falling(2, 20), 1), "the iteration diverged");
    EXPECT_EQ(cause_of_failure(stopped, falling(1, 20), 1), "the residual stalled");
    EXPECT_EQ(cause_of_failure({.status = Status::breakdown, .cause = "its own"}, falling(2, 20), 1),
              "its own");
}

/// K = diag(1, `eigenvalue`), with one unknown in each field. Each step halves the first error. The second is
/// found only once it is all of the residual, and only by a method that `can_find` it.
class TwoModes : public Iteration {
  public:
    TwoModes(double eigenvalue, bool can_find, RemainingError remaining = RemainingError::unexplained)
        : eigenvalue_(eigenvalue), can_find_(can_find), remnant_(remaining) {}

    PerGroup error{1, 1};  ///< the solution is (1, 1)
    int probes = 0;

    void start() override { set_out(1); }
    Norms start_probe(int /*draw*/) override {
        set_out(0);
        ++probes;
        return norms_of(1, 1);
    }
    [[nodiscard]] Index unknowns() const override { return 2; }
    [[nodiscard]] double load() const override { return 1; }
    [[nodiscard]] double residual() const override { return residual_of(error); }
    Norms size() override { return norms(solution_ - error); }
    Outcome find_correction(Stopping stopping, const std::function<bool(double)>& go_on) override {
        running_ = reference_ = error;
        Outcome outcome{Status::max_iterations};
        while (outcome.iterations < stopping.max_iterations && outcome.status == Status::max_iterations) {
            if (can_find_ && running_[0] < eigenvalue_ * running_[1]) running_[1] /= 2;
            running_[0] /= 2;
            ++outcome.iterations;
            outcome.residual = residual_of(running_) / residual();
            if (!go_on(outcome.residual)) outcome.status = Status::stopped;
            if (outcome.residual <= stopping.tolerance) outcome.status = Status::converged;
        }
        return outcome;
    }
    Comparison look() override {
        looked_ = running_;
        return {norms(solution_ - looked_), norms(reference_ - looked_)};
    }
    void remember() override { reference_ = looked_; }
    double given_residual() override { return residual_of(looked_); }
    void accept() override { error = running_; }
    ResidualCheck check() override {
        return {size(),
                residual(),
                residual(),
                residual(),
                std::abs(error) * PerGroup{1, eigenvalue_},
                size().scaled,
                {true, true},
                1,
                Norms::zero(2)};
    }
    PerGroup hidden_fields() override { return {1, 1}; }
    void keep_space() override {}
    bool drop_space() override { return false; }
    RemainingError examine(bool /*may_keep*/) override { return remnant_; }

  private:
    void set_out(double solution) {
        solution_ = solution;
        error = 1;
    }
    [[nodiscard]] double residual_of(const PerGroup& e) const { return std::hypot(e[0], eigenvalue_ * e[1]); }
    static Norms norms(const PerGroup& x) { return norms_of(std::abs(x[0]), std::abs(x[1])); }

    double eigenvalue_;
    bool can_find_;
    RemainingError remnant_;
    double solution_ = 1;
    PerGroup running_, looked_, reference_;
};

Goal goal_of(std::optional<double> accuracy, std::optional<double> tolerance = {}) {
    return {.accuracy = accuracy,
            .tolerance = tolerance,
            .max_iterations = 1000,
            .fields = two_fields,
            .out_of_time = [] { return false; }};
}

TEST(StopOnError, EndsSoonAfterTheErrorIsSmallEnoughAndProbesOnlyOnce) {
    TwoModes iteration(1, true);
    std::optional<Probe> probe;
    for (double accuracy = 1e-3; accuracy > 1e-11; accuracy /= 7) {
        const Ending ending = stop_on_error(iteration, goal_of(accuracy), probe);
        EXPECT_EQ(ending.status, Status::converged);
        EXPECT_LE(iteration.error.max(), ending.error_estimate.value());
        EXPECT_LE(ending.error_estimate, accuracy);
        EXPECT_GT(iteration.error.max(), accuracy / 100);
        EXPECT_EQ(ending.probe_iterations > 0, accuracy == 1e-3);
        EXPECT_EQ(std::ssize(ending.history), ending.iterations);
    }
    EXPECT_EQ(iteration.probes, 1);
}

TEST(StopOnError, FindsTheNearNullVectorThatAStopOnTheResidualMisses) {
    TwoModes iteration(1e-10, true);
    EXPECT_EQ(stop_on_residual(iteration, goal_of({}, 1e-7)).status, Status::converged);
    EXPECT_EQ(iteration.error[1], 1);

    std::optional<Probe> probe;
    EXPECT_EQ(stop_on_error(iteration, goal_of(1e-6), probe).status, Status::converged);
    EXPECT_LE(iteration.error[1], 1e-6);
    EXPECT_NEAR(std::log10(probe.value().amplification.given[1]), 10, 1);
}

TEST(StopOnError, ReportsItsLimitsWithoutAnEstimate) {
    Goal goal = goal_of(1e-6);
    goal.max_iterations = 8;
    TwoModes iteration(1, true);
    std::optional<Probe> probe;
    const Ending ending = stop_on_error(iteration, goal, probe);
    EXPECT_EQ(ending.status, Status::max_iterations);
    EXPECT_EQ(ending.iterations, 8);
    EXPECT_EQ(ending.error_estimate, std::nullopt);
    EXPECT_LT(iteration.error.max(), 1) << "the probe leaves some steps to the solve";

    goal.out_of_time = [] { return true; };
    EXPECT_EQ(stop_on_error(iteration, goal, probe = {}).status, Status::time_limit);
}

TEST(Probe, ThatLeavesAnErrorAllowsNoConvergenceUnlessThatIsANullVector) {
    TwoModes blind(1e-9, false);
    std::optional<Probe> probe;
    const Ending ending = stop_on_error(blind, goal_of(1e-6), probe);
    EXPECT_NE(ending.status, Status::converged);
    EXPECT_EQ(ending.error_estimate, std::nullopt);
    EXPECT_NEAR(std::log10(probe.value().condition), 9, 0.1);

    TwoModes singular(0, false, RemainingError::null);
    EXPECT_EQ(stop_on_error(singular, goal_of(1e-6), probe = {}).status, Status::converged);
    EXPECT_EQ(probe.value().end, Probe::End::singular);
}

TEST(NoteCodes, StayBesideTheirSentences) {
    struct {
        std::vector<std::string> notes{"stored without a code"};
        std::vector<NoteCode> note_codes;
    } record;
    add_notes(record, {{NoteCode::singular, "a"}, {NoteCode::singular, "a"}, {NoteCode::unresolved, "b"}});
    EXPECT_THAT(record.notes, ::testing::ElementsAre("stored without a code", "a", "b"));
    EXPECT_THAT(record.note_codes,
                ::testing::ElementsAre(NoteCode::other, NoteCode::singular, NoteCode::unresolved));
    EXPECT_EQ(name(NoteCode::unresolved), "unresolved");
    EXPECT_EQ(to_note_code("deflated"), NoteCode::deflated);
    EXPECT_EQ(to_note_code("of a later release"), NoteCode::other);
}

}  // namespace
}  // namespace saddlebench::testing
