#pragma once

#include <saddlebench/solvers/choice/automatic.hpp>
#include <saddlebench/solvers/kernels/machine/stopwatch.hpp>
#include <saddlebench/solvers/solve/method.hpp>

namespace saddlebench {

/// Works through the plan: the first method that can be set up, and the next whenever one fails.
class Selection {
  public:
    /// `settings` is valid.
    Selection(const System& system, const Settings& settings);

    /// For a system with blocks of the same sizes. `auto` chooses anew, but not what was too slow on much the
    /// same matrix.
    void update(const System& system);
    /// Changes to the method that is cheapest for so many solves, if `auto` has expected fewer.
    void expect(int solves);
    /// The time limit and what to do at a stall are filled in here. The solution is in the order of the
    /// blocks.
    Result solve(Request request);

    /// On the choice of the method, and on those that have failed.
    [[nodiscard]] const Notes& notes() const { return notes_; }
    /// The methods that would take over from the present one if it stalled, in words.
    [[nodiscard]] std::vector<std::string> remedies() const;

    [[nodiscard]] const WorkingSystem& working() const;
    /// Throws SolverError after an update that failed.
    [[nodiscard]] Method& method() const;

  private:
    [[nodiscard]] bool has_remedy() const { return next_attempt_ < plan_.stall_remedies; }
    /// Makes `auto`'s plan for the working system, and starts the notes with its reason.
    void make_plan();
    void learn_from_the_solve();
    [[nodiscard]] bool is_in_single_precision(std::size_t attempt) const;
    /// For the present method.
    GivesUp rule_for_giving_up();
    /// Sets up the first method that can be, among the next ones up to `end`.
    void set_up_next(std::size_t end, Setup::InnerSolvers earlier = {});
    /// Scales the working system as the settings want it, and gives them their alpha.
    void prepare(ResolvedSettings& settings);
    bool fall_back();
    void end_set_up(const Stopwatch& watch);

    const System* system_;
    std::optional<WorkingSystem> working_;
    Plan plan_;
    std::size_t next_attempt_ = 0;
    std::unique_ptr<Method> method_;
    Notes notes_;

    // What an update starts from.
    Settings asked_;
    Plan named_plan_;  ///< where `auto` has not chosen the method, with the values that a search has found
    Hindsight hindsight_;
};

}  // namespace saddlebench
