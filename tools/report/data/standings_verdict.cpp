#include "tools/report/data/standings_verdict.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tools/harness/records/families.hpp"

namespace saddlebench::report {
namespace {

using Phrases = std::vector<std::string>;

/// "a, b and c"
std::string enumerated(Phrases parts) {
    if (parts.size() < 2) return joined(parts, "");
    const std::string last = parts.back();
    parts.pop_back();
    return joined(parts, ", ") + " and " + last;
}

/// "2 to 3", or "2" if both ends print alike.
std::string span_of(const std::vector<double>& numbers, int digits) {
    const std::string least = significant(std::ranges::min(numbers), digits);
    const std::string most = significant(std::ranges::max(numbers), digits);
    return least == most ? least : least + " to " + most;
}

class Judge {
  public:
    Judge(const Subject& subject, const Contestants& all, const std::set<std::string>& problems,
          const std::string& measure)
        : subject_(subject), all_(all), measure_(measure) {
        std::set<std::string> open = problems;
        for (const Row& cell : all.front().cells) {
            if (open.erase(cell.problem) > 0) problems_.push_back(&cell);
        }
    }

    [[nodiscard]] bool is_subject(const Contestant& one) const {
        return !one.is_yardstick && matches(one.cells.front(), subject_.where);
    }

    [[nodiscard]] std::string on_the_problems() const {
        Phrases wins, ties, losses, unsolved;
        std::vector<double> factors, unknowns;
        for (const Row* problem : problems_) {
            const std::string name =
                joined({problem->text(harness::case_key), problem->text("problem")}, " ");
            const Row* own = own_best(*problem);
            const Row* rival = best_on(problem->problem, measure_, all_, [&](const Contestant& one) {
                return !one.is_yardstick && !is_subject(one);
            });
            if (const auto size = problem->number("unknowns")) unknowns.push_back(*size);
            if (own == nullptr) {
                unsolved.push_back(name);
            } else if (rival != nullptr && tied(*own, *rival, measure_)) {
                ties.push_back(name);
            } else if (is_ahead(*own, rival)) {
                wins.push_back(name);
            } else {
                losses.push_back(name);
                factors.push_back(own->number(measure_).value_or(0) / rival->number(measure_).value_or(1));
            }
        }
        const auto listed = [](const char* verb, const Phrases& names) {
            return names.empty() ? "" : fmt::format("It {} {}: {}.", verb, names.size(), enumerated(names));
        };
        const std::string loses =
            losses.empty() ? "" : fmt::format("loses by a factor of {} on", span_of(factors, 2));
        return joined({fmt::format("{} met the other methods on {}{}.", subject_.name,
                                   counted(problems_.size(), "problem"),
                                   unknowns.empty() ? "" : " of " + span_of(unknowns, 9) + " unknowns"),
                       wins.empty() ? "It wins on none." : listed("wins on", wins), listed("ties on", ties),
                       listed(loses.c_str(), losses), listed("does not solve", unsolved)},
                      " ");
    }

    [[nodiscard]] std::string on_its_place(const Contestant& best) const {
        if (!best.summary.number("rank")) return "It has no place.";
        Phrases tying;
        for (const Contestant& one : all_) {
            if (&one != &best && one.summary["rank"] == best.summary["rank"]) tying.push_back(one.name);
        }
        return fmt::format("Its best place is {} of {} ({}){}.", best.summary.text("rank"),
                           std::ranges::count(all_, false, &Contestant::is_yardstick), best.name,
                           tying.empty() ? "" : ", in a tie with " + joined(tying, "; "));
    }

    [[nodiscard]] std::string on_the_yardsticks() const {
        Phrases parts;
        for (const Contestant& yardstick : all_) {
            if (!yardstick.is_yardstick) continue;
            const auto beats_it = [&](const Row* problem) {
                const Row* own = own_best(*problem);
                const auto theirs = yardstick.solved.find(problem->problem);
                return own != nullptr &&
                       is_ahead(*own, theirs != yardstick.solved.end() ? theirs->second : nullptr);
            };
            const auto beaten = std::ranges::count_if(problems_, beats_it);
            parts.push_back(
                fmt::format("“{}” on {}", yardstick.name, beaten > 0 ? counted(beaten, "problem") : "none"));
        }
        return parts.empty() ? "" : "Of the yardsticks, it beats " + enumerated(parts) + ".";
    }

  private:
    [[nodiscard]] const Row* own_best(const Row& problem) const {
        return best_on(problem.problem, measure_, all_,
                       [&](const Contestant& one) { return is_subject(one); });
    }

    [[nodiscard]] bool is_ahead(const Row& own, const Row* other) const {
        return other == nullptr ||
               (own.number(measure_) < other->number(measure_) && !tied(own, *other, measure_));
    }

    const Subject& subject_;
    const Contestants& all_;
    const std::string& measure_;
    std::vector<const Row*> problems_;  ///< a cell of each, in the experiment's order
};

}  // namespace

std::string verdict_on(const Subject& subject, const Contestants& all, const std::set<std::string>& problems,
                       const std::string& measure) {
    if (all.empty()) return "";
    const Judge judge(subject, all, problems, measure);
    const auto best = std::ranges::find_if(all, [&](const Contestant& one) { return judge.is_subject(one); });
    if (best == all.end()) return "";
    return joined(
        {judge.on_the_problems(), judge.on_its_place(*best), judge.on_the_yardsticks(), subject.limits}, " ");
}

}  // namespace saddlebench::report
