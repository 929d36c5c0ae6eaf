#include "tools/report/data/standings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "tools/harness/records/families.hpp"
#include "tools/report/data/standings_verdict.hpp"

namespace saddlebench::report {
namespace {

using harness::case_key;
using harness::mesh_key;

/// Searches for the parameters of one method end at counts that differ by up to this share in the mean.
constexpr double alike_share = 0.03;
/// On fewer systems, unrelated methods often agree by chance.
constexpr std::size_t fewest_alike_cells = 3;

class GeometricMean {
  public:
    void add(std::optional<double> value, std::optional<double> over) {
        if (!value || !over) return;
        ++count_;
        if (*value > 0 && *over > 0) logarithms_ += std::log(*value / *over);
    }
    void put(Row& row, const std::string& field) const {
        if (count_ > 0) row.fields[field] = std::exp(logarithms_ / count_);
    }

  private:
    double logarithms_ = 0;
    int count_ = 0;
};

int level_of(const Row& cell) {
    return harness::mesh_level(cell.text(mesh_key));
}

/// The problems that have run, each on the finest of its meshes that has.
std::set<std::string> finest_problems(const Rows& cells) {
    std::set<std::string> problems;
    for (const Group& family : group_by(cells, {"problem", case_key})) {
        int finest = 0;
        for (const Row& cell : family.rows) {
            if (cell.outcome < Outcome::skipped) finest = std::max(finest, level_of(cell));
        }
        for (const Row& cell : family.rows) {
            if (cell.outcome < Outcome::skipped && level_of(cell) == finest) problems.insert(cell.problem);
        }
    }
    return problems;
}

void find_solved(Contestant& one, const std::set<std::string>& problems, const std::string& measure) {
    for (const Row& cell : one.cells) {
        if (!problems.contains(cell.problem) || !cell.can_be_ranked() || !cell.number(measure)) continue;
        const Row*& kept = one.solved[cell.problem];
        if (kept == nullptr || cell.number(measure) < kept->number(measure)) kept = &cell;
        one.summary.note_codes.insert(one.summary.note_codes.end(), cell.note_codes.begin(),
                                      cell.note_codes.end());
    }
    one.summary.fields["solved"] = static_cast<double>(one.solved.size());
    // A slow spell of the machine falls on all times alike, so a mean is as uncertain as the best of them.
    for (const auto& [problem, cell] : one.solved)
        one.summary.noise = one.summary.noise > 0 ? std::min(one.summary.noise, cell->noise) : cell->noise;
}

/// Sets the geometric mean of the ratios to the best rival, and returns how often the method is the best.
template <class IsRival>
double measure_against_the_best(Contestant& one, const std::string& measure, const Contestants& all,
                                const IsRival& is_rival) {
    GeometricMean ratio;
    double wins = 0;
    for (const auto& [problem, cell] : one.solved) {
        const Row* best = best_on(problem, measure, all, is_rival);
        if (best == nullptr) continue;
        wins += tied(*cell, *best, measure) ? 1 : 0;
        ratio.add(cell->number(measure), best->number(measure));
    }
    ratio.put(one.summary, measure + "_ratio");
    return wins;
}

/// Of the time for an unknown from the mesh before, and of the time from the easy case.
void measure_growth(Contestant& one) {
    GeometricMean with_mesh;
    GeometricMean with_parameter;
    for (const auto& [problem, cell] : one.solved) {
        for (const Row& other : one.cells) {
            if (other["problem"] != (*cell)["problem"] || !other.can_be_ranked()) continue;
            if (other[case_key] == (*cell)[case_key] && level_of(other) == level_of(*cell) - 1)
                with_mesh.add(cell->number("microseconds_per_unknown"),
                              other.number("microseconds_per_unknown"));
            if (level_of(other) == level_of(*cell) && other.text(case_key) == harness::case_names.front() &&
                cell->text(case_key) == harness::case_names.back())
                with_parameter.add(cell->number("seconds"), other.number("seconds"));
        }
    }
    with_mesh.put(one.summary, "mesh_growth");
    with_parameter.put(one.summary, "parameter_growth");
}

/// On all meshes, and in the mean, since one search may end in another minimum than its twin.
bool have_the_same_counts(const Contestant& one, const Contestant& other) {
    std::size_t compared = 0;
    double shares = 0;
    for (const Row& cell : one.cells) {
        const auto twin = std::ranges::find(other.cells, cell.problem, &Row::problem);
        if (twin == other.cells.end() || !cell.can_be_ranked() || !twin->can_be_ranked()) continue;
        const double x = cell.number("iterations").value_or(0);
        const double y = twin->number("iterations").value_or(0);
        if (std::abs(x - y) > 1) shares += std::abs(x - y) / std::max(x, y);
        ++compared;
    }
    return compared >= fewest_alike_cells && one.solved.size() == other.solved.size() &&
           shares <= alike_share * static_cast<double>(compared);
}

/// Sorts by the problems solved and then by `field`, and writes the places to `place`.
void rank_by(Contestants& all, const std::string& field, const std::string& place) {
    std::ranges::stable_sort(all, {}, [&](const Contestant& one) {
        return std::pair(-std::ssize(one.solved), one.summary.number(field));
    });
    const auto ties = [&](const Row& a, const Row& b) {
        const double x = a.number(field).value_or(0);
        const double y = b.number(field).value_or(0);
        return a["solved"] == b["solved"] &&
               std::abs(x - y) <= (field == "iterations_ratio" ? 0 : x * a.noise + y * b.noise);
    };
    const Row* leader = nullptr;
    double ranked = 0;
    for (Contestant& one : all) {
        if (one.is_yardstick || !one.summary.number(field)) continue;
        ++ranked;
        const bool shares = leader != nullptr && ties(*leader, one.summary);
        one.summary.fields[place] = shares ? (*leader)[place] : Value(ranked);
        if (!shares) leader = &one.summary;
    }
}

/// Whether a subsystem got another solver than the one that the method names, such as a factorisation.
bool has_another_backend(const Contestant& one, const StandingsRules& rules) {
    return !rules.counts.empty() && matches(one.cells.front(), rules.counts) &&
           std::ranges::count(one.summary.note_codes, NoteCode::backend) > 0;
}

void score(Contestants& all, const StandingsRules& rules) {
    const auto takes_a_place = [](const Contestant& one) { return !one.is_yardstick; };
    const auto is_counted = [&](const Contestant& one) {
        return !one.is_yardstick && matches(one.cells.front(), rules.counts) &&
               !has_another_backend(one, rules);
    };
    for (Contestant& one : all) {
        const double fastest = measure_against_the_best(one, "seconds", all, takes_a_place);
        const double fewest =
            is_counted(one) ? measure_against_the_best(one, "iterations", all, is_counted) : 0;
        if (!one.is_yardstick) one.summary.fields["wins"] = rules.measure == "seconds" ? fastest : fewest;
        measure_growth(one);
        std::vector<std::string> alike;
        for (const Contestant& other : all) {
            if (&other != &one && is_counted(one) && is_counted(other) && have_the_same_counts(one, other))
                alike.push_back(other.name);
        }
        if (!alike.empty()) one.summary.fields["alike"] = joined(alike, "; ");
    }
    rank_by(all, "iterations_ratio", "iterations_rank");
    rank_by(all, "parameter_growth", "parameter_rank");
    rank_by(all, "mesh_growth", "mesh_rank");
    rank_by(all, rules.measure + "_ratio", "rank");
}

std::vector<std::string> notes_on(const Rows& rows, std::size_t problems, const StandingsRules& rules) {
    std::vector<std::string> notes{fmt::format(
        "Ranked by how many of the {} a method solves, and then by its {}. A ratio is to the best of these "
        "methods on each problem, as the geometric mean over the problems that the method solves. Wins "
        "include ties. Counts are the same if they differ by at most {:.0f}% in the mean, over at least {} "
        "systems.",
        counted(problems, "problem"), rules.measure == "seconds" ? "time" : "iterations", 100 * alike_share,
        fewest_alike_cells)};
    if (any_has(rows, "mesh_growth") || any_has(rows, "parameter_growth"))
        notes.emplace_back(
            "Each problem counts on its finest mesh. Mesh growth is the time for an unknown there, over that "
            "on the mesh before. Parameter growth is the time of the hard case over that of the easy one. "
            "Their ranks too put first the methods that solve more problems.");
    if (!rules.yardsticks.empty())
        notes.emplace_back("The yardsticks have no rank, and do not count as the best on a problem.");
    return notes;
}

}  // namespace

Standings standings_of(const Rows& cells, const std::vector<std::string>& methods,
                       const StandingsRules& rules, const Names& names) {
    const std::set<std::string> problems = finest_problems(cells);
    if (problems.empty()) return {};
    Contestants all;
    std::vector<std::string> left_out;
    for (Group& group : group_by(cells, methods)) {
        const std::set<std::string> entered = finest_problems(group.rows);
        const Row& first = group.rows.front();
        Contestant one{.name = names.phrase(methods, first),
                       .is_yardstick = !rules.yardsticks.empty() && matches(first, rules.yardsticks)};
        if (!entered.empty() && entered != problems) left_out.push_back(one.name);
        if (entered != problems) continue;
        for (const std::string& field : methods) one.summary.fields[field] = first[field];
        one.cells = std::move(group.rows);
        all.push_back(std::move(one));
    }
    for (Contestant& one : all) find_solved(one, problems, rules.measure);
    score(all, rules);

    Standings standings;
    for (const Contestant& one : all) standings.rows.push_back(one.summary);
    standings.notes = notes_on(standings.rows, problems.size(), rules);
    if (const auto doubtful = std::ranges::count_if(cells, &Row::has_warning); doubtful > 0)
        standings.notes.push_back(
            "Not counted as solved, since the estimated error is large: " + counted(doubtful, "cell") + ".");
    for (const Contestant& one : all) {
        if (has_another_backend(one, rules))
            standings.notes.push_back(
                one.name + ": a subsystem needed another solver, so the iterations are not compared.");
    }
    if (!left_out.empty())
        standings.notes.push_back(
            "Left out, since they have not run on every problem: " + joined(left_out, "; ") + ".");
    if (rules.verdict) standings.verdict = verdict_on(*rules.verdict, all, problems, rules.measure);
    return standings;
}

}  // namespace saddlebench::report
