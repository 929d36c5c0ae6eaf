#include "tools/cli/league/rounds.hpp"

#include <fmt/format.h>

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

void check_meshes_grow(const harness::Experiment& league, harness::Executor& executor) {
    std::map<std::string, std::pair<int, double>> last;  // the round and its unknowns
    for (const Cell& cell : league.cells) {
        auto& [round, unknowns] = last.try_emplace(family_of(cell), -1, 0).first->second;
        if (cell.keys.find(harness::mesh_key) == nullptr || std::exchange(round, round_of(cell)) == round)
            continue;
        const double before = std::exchange(unknowns, executor.prepare(cell));
        if (before > 0 && unknowns <= before)
            cell.problem.node.fail(
                fmt::format("in a league, a list of three values gives the meshes from coarse to fine, but "
                            "{} has {} unknowns "
                            "and then {}",
                            cell.problem.name, before, unknowns));
    }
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
