#include "tools/cli/league/rounds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/cli/progress.hpp"
#include "tools/harness/experiments/found_parameters.hpp"
#include "tools/harness/records/families.hpp"
#include "tools/harness/records/key_names.hpp"

namespace saddlebench::cli {
namespace {

using harness::Cell;
using harness::Record;

int round_of(const Cell& cell) {
    return harness::mesh_level(cell.keys.text(harness::mesh_key));
}

std::string family_of(const Cell& cell) {
    return cell.keys.only({"problem", harness::case_key}).describe();
}

/// Equal for the cells of one method on the meshes of one problem.
std::string series_of(const Cell& cell) {
    harness::Keys method;
    for (const auto& [key, value] : cell.keys) {
        if (!harness::is_problem_key(key)) method.set(key, value);
    }
    return family_of(cell) + '\n' + method.describe();
}

/// A cell that has run.
struct Played {
    const Cell* cell;
    const Record* record;
};

void carry_parameters(const Played& coarse, const Played& medium, Cell& fine, harness::Executor& executor) {
    const std::array unknowns{executor.prepare(*coarse.cell), executor.prepare(*medium.cell),
                              executor.prepare(fine)};
    ParameterValues values;
    for (const auto& [name, rule] : parameters_of(fine.settings)) {
        const auto first = coarse.record->parameters.number(name);
        const auto second = medium.record->parameters.number(name);
        if (rule.rule == Parameter::Rule::tune && first && second)
            values[name] = harness::carried_value({*first, *second}, unknowns);
    }
    harness::use_values(fine, values);
}

}  // namespace

void check_sizes(const harness::Experiment& league, harness::Executor& executor) {
    // A mesh that is fitted to its parameter may differ a little, and a refined one has twice the unknowns.
    constexpr double another_mesh = 1.5;
    std::set<std::string> seen;
    std::map<std::string, double> of_the_mesh_before;
    std::map<std::string, double> of_the_easy_case;
    for (const Cell& cell : league.cells) {
        const harness::Keys member = cell.keys.only({"problem", harness::case_key, harness::mesh_key});
        if (!seen.insert(member.describe()).second) continue;
        const double unknowns = executor.prepare(cell);
        const auto refuse = [&](const char* rule, double before) {
            cell.problem.node.fail(fmt::format("in a league, {}, but {} has {} unknowns and then {}", rule,
                                               cell.problem.name, before, unknowns));
        };
        if (const double before = std::exchange(of_the_mesh_before[family_of(cell)], unknowns);
            before > 0 && unknowns <= before)
            refuse("a list of three values gives the meshes from coarse to fine", before);
        const std::string mesh = cell.keys.only({"problem", harness::mesh_key}).describe();
        if (const double easy = std::exchange(of_the_easy_case[mesh], unknowns);
            std::max(easy, unknowns) > another_mesh * std::min(easy, unknowns) && easy > 0)
            refuse("meshes come as a list of three, and a list of two is an easy and a hard case", easy);
    }
}

Trial try_entrant(const harness::Experiment& league, const std::string& name, harness::Executor& executor) {
    constexpr std::array of_the_method{NoteCode::other, NoteCode::choice, NoteCode::stand_in,
                                       NoteCode::backend};
    Trial trial;
    std::set<std::string> seen;
    for (Cell cell : league.cells) {
        if (cell.keys.text("preconditioner") != name || !seen.insert(cell.problem.name).second) continue;
        ParameterValues ones;
        for (const auto& [parameter, rule] : parameters_of(cell.settings)) {
            if (rule.rule == Parameter::Rule::tune) ones[parameter] = 1;
        }
        harness::use_values(cell, ones);
        cell.settings.max_iterations = 1;
        const auto [record, is_misfit] = executor.compute(cell);
        if (is_misfit) trial.misfits.emplace_back(cell.problem.name, record.message);
        for (const Note& one : notes_of(record)) {
            if (std::ranges::count(of_the_method, one.code) > 0) trial.remarks.insert(one.text);
        }
    }
    return trial;
}

std::vector<Record> play_rounds(harness::Experiment league, harness::Runner& runner,
                                harness::Executor& executor) {
    std::vector<Record> records(league.cells.size());
    std::map<std::string, std::vector<Played>> earlier;
    for (int round = 0; round < std::ssize(harness::mesh_names); ++round) {
        Job job{&league};
        for (std::size_t row = 0; row < league.cells.size(); ++row) {
            Cell& cell = league.cells[row];
            if (round_of(cell) != round) continue;
            std::vector<Played>& series = earlier[series_of(cell)];
            if (!series.empty() && series.back().record->status != harness::Outcome::converged) {
                records[row] = record_without_result(cell, harness::Outcome::failed,
                                                     "not run, since the method failed on a coarser mesh");
                records[row].inputs = runner.inputs(cell);
            } else {
                if (series.size() == 2 && has_search(cell.settings))
                    carry_parameters(series[0], series[1], cell, executor);
                job.tasks.push_back(runner.plan(cell));
            }
            series.push_back({&cell, &records[row]});
        }
        Progress progress({job});
        for (const harness::Task& task : job.tasks) records[job.row(task)] = progress.run(runner, job, task);
    }
    return records;
}

}  // namespace saddlebench::cli
