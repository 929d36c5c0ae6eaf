// The league is an experiment whose problems come in families. This command adds a formula to its methods,
// and spares the others their searches. All are timed here, since times from another machine cannot be
// compared.

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/cli/league/contest.hpp"
#include "tools/cli/league/rounds.hpp"
#include "tools/cli/options.hpp"
#include "tools/cli/results.hpp"
#include "tools/cli/safeguards/overwriting.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/experiments/found_parameters.hpp"
#include "tools/harness/experiments/sweep.hpp"
#include "tools/harness/records/families.hpp"
#include "tools/harness/records/outputs.hpp"
#include "tools/report/report.hpp"
#include "tools/report/summary/chapter.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::cli {
namespace {

void check_league_options(const Arguments& arguments) {
    for (const char* option : {"--formula", "--entry", "--filter", "--division", "--on"}) {
        if (arguments.has("--search") && arguments.has(option))
            arguments.node(option).fail("cannot be given with --search, which is for the whole league");
    }
    for (const char* option : {"--title", "--alpha", "--parameter", "--inner"}) {
        if (arguments.has(option) && !arguments.has("--formula"))
            arguments.node(option).fail("needs --formula");
    }
    for (const char* option : {"--formula", "--division"}) {
        if (arguments.has(option) && arguments.has("--entry"))
            arguments.node(option).fail("cannot be given with --entry, whose file says it");
    }
}

std::optional<Entrant> newcomer_of(const Arguments& arguments) {
    if (arguments.has("--entry")) return read_entrant(arguments.text("--entry"));
    if (!arguments.has("--formula")) return std::nullopt;
    const harness::Node text = arguments.node("--formula");
    if (arguments.has("--alpha") && std::ranges::count(parameters_in(text), "alpha") == 0)
        arguments.node("--alpha").fail("the formula has no alpha");
    return Entrant{"entry",
                   harness::Node::map(text.where())
                       .set("formula", text)
                       .set("title", arguments.node("--title", "Your formula")),
                   harness::without(method_node(arguments), {"formula"})};
}

template <class Predicate>
void erase_cells(harness::Experiment& league, const Predicate& is_unwanted) {
    std::erase_if(league.cells, is_unwanted);
    std::erase_if(league.plan.rows, is_unwanted);
}

/// Makes the experiment that the command line asks for.
class Draw {
  public:
    Draw(const Arguments& arguments, std::filesystem::path file, harness::Executor& executor)
        : arguments_(arguments),
          file_(std::move(file)),
          executor_(executor),
          root_(harness::read_yaml(file_)),
          divisions_(divisions_of(root_)),
          newcomer_(newcomer_of(arguments)) {
        for (const auto& entry : entry_files_of(file_)) {
            const Entrant entrant = read_entrant(entry);
            require_division(entrant, entry);
            if (!newcomer_ || newcomer_->name != entrant.name) root_ = with_entrant(root_, entrant);
        }
        if (newcomer_ && arguments.has("--entry")) {
            require_division(*newcomer_, arguments.text("--entry"));
            divisions_ = {newcomer_->division};
        } else if (arguments.has("--division")) {
            divisions_ = {arguments.node("--division").choice("division", divisions_)};
        } else if (arguments.has("--on")) {
            divisions_.resize(1);
        }
    }

    /// A formula plays in the first division that it fits.
    harness::Experiment experiment() {
        if (!newcomer_) return with_a_cell(read(divisions_.size() == 1 ? only(divisions_.front()) : root_));
        for (const std::string& division : divisions_) {
            // One run of each cell keeps an entry short. The ties are then wider.
            harness::Experiment league =
                read(with_verdicts_on(with_entrant(only(division), *newcomer_), *newcomer_)
                         .set("repetitions", harness::Node::scalar("1")));
            keep_problems_that_fit(league);
            if (!league.cells.empty()) return league;
        }
        return with_a_cell({});
    }

  private:
    void require_division(const Entrant& entrant, const std::filesystem::path& file) const {
        std::ignore = harness::Node::scalar(entrant.division, file.string()).choice("division", divisions_);
    }

    [[nodiscard]] harness::Node only(const std::string& division) const {
        const harness::Node league = in_division(root_, division);
        return arguments_.has("--on") ? on_problems_of(league, arguments_.text("--on")) : league;
    }

    /// A filter makes a smaller league, in which no cell is missing.
    [[nodiscard]] harness::Experiment read(const harness::Node& root) const {
        harness::Experiment league = harness::read_experiment(with_families_written_out(root), file_);
        report::check_layout(league.plan.description);
        for (std::size_t row = 0; row < league.cells.size(); ++row) {
            harness::Cell& cell = league.cells[row];
            league.plan.rows[row].command = command_for(cell);
            if (cell.problem.needs_its_file) cell.command = league.plan.rows[row].command;
        }
        erase_cells(league, [filter = filter_from(arguments_)](const auto& cell) {
            return !filter.matches(cell.keys);
        });
        return league;
    }

    /// Plays one method on all meshes of one problem, since the finest has its parameters from the others.
    [[nodiscard]] std::string command_for(const harness::Cell& cell) const {
        std::vector<std::string> words{"saddlebench", "league"};
        for (const char* option : {"--league", "--on", "--division", "--entry", "--formula", "--title",
                                   "--alpha", "--parameter", "--inner"}) {
            for (const std::string& value : arguments_.all(option))
                words.insert(words.end(), {option, value});
        }
        for (const auto& [key, value] :
             cell.keys.only({"problem", harness::case_key, "preconditioner", "inner"}))
            words.insert(words.end(), {"--filter", key + '=' + harness::to_text(value)});
        return harness::shell_words(words);
    }

    [[nodiscard]] harness::Experiment with_a_cell(harness::Experiment league) const {
        if (!league.cells.empty()) return league;
        throw InputError(misfit_.empty() ? "--filter: no cell of the league matches" : misfit_);
    }

    /// Drops the families that the formula does not fit, for all methods alike. An entry for good must fit
    /// all that it plays on.
    void keep_problems_that_fit(harness::Experiment& league) {
        const Trial trial = try_entrant(league, newcomer_->name, executor_);
        for (const auto& [family, cause] : trial.misfits) {
            if (arguments_.has("--entry"))
                throw InputError(fmt::format("the entry does not fit {}: {}", family, cause));
            if (misfit_.empty()) misfit_ = fmt::format("the formula does not fit {}: {}", family, cause);
            erase_cells(league,
                        [&, &name = family](const auto& cell) { return cell.keys.text("problem") == name; });
        }
        if (league.cells.empty()) return;
        for (const auto& [family, cause] : trial.misfits)
            note(fmt::format("{} is left out: {}", family, cause.substr(0, cause.find('\n'))));
        for (const std::string& remark : trial.remarks) note(remark);
    }

    const Arguments& arguments_;
    std::filesystem::path file_;
    harness::Executor& executor_;
    harness::Node root_;
    std::vector<std::string> divisions_;
    std::optional<Entrant> newcomer_;
    std::string misfit_;  ///< why the formula did not fit the first problem that it did not
};

void print_standings(const harness::Run& run) {
    const report::Chapter chapter = report::compose(run);
    for (std::size_t k = 0; k < chapter.tables.size(); ++k) {
        const report::Table& table = chapter.tables[k];
        if ((*chapter.layout.tables)[k].standings.measure.empty() || table.data.empty()) continue;
        std::vector<std::vector<std::string>> lines(1);
        std::string alignment;
        for (const report::Heading& heading : table.head.back()) lines.front().push_back(heading.text);
        for (const report::Column column : table.columns)
            alignment += column == report::Column::number ? 'r' : 'l';
        for (const report::Block& block : table.blocks) {
            lines.emplace_back();
            for (const report::Entry& entry : block.lines.front()) lines.back().push_back(entry.text);
        }
        fmt::print("{}\n{}\n{}\n\n", table.caption, columns(lines, alignment), fmt::join(table.notes, "\n"));
    }
    for (const std::string& verdict : chapter.verdicts) fmt::print("{}\n\n", verdict);
}

Exit play_league(const Arguments& arguments) {
    check_league_options(arguments);
    const bool searches = arguments.has("--search");
    const std::filesystem::path file =
        harness::find_experiments(arguments.text("--league", harness::built_in_league().string())).front();
    const std::filesystem::path parameters = file.parent_path() / "parameters.csv";
    const std::filesystem::path directory = arguments.text("--out", "league");
    harness::Executor executor(context_from(arguments));
    std::vector<harness::Experiment> experiments{Draw(arguments, file, executor).experiment()};
    harness::Experiment& league = experiments.front();
    check_sizes(league, executor);
    // The file of an entry may have changed since its parameters were found.
    const std::string renewed = std::filesystem::path(arguments.text("--entry")).stem().string();
    if (!searches && !arguments.has("--on"))
        harness::use_found_parameters(league, parameters, lower_case(renewed));

    harness::Files inputs = inputs_of(arguments, experiments);
    if (searches) {
        refuse_to_replace_inputs({parameters}, inputs);
        harness::require_mark(parameters, harness::found_parameters_mark);
    }
    inputs.insert({parameters, arguments.text("--entry"), arguments.text("--on")});
    guard_summary(directory, {}, inputs);
    guard_folders({{&league}}, directory, inputs);

    using Earlier = harness::Cache::Earlier;
    harness::Runner runner(context_from(arguments, experiments), directory / ".cache",
                           arguments.has("--force") ? Earlier::ignore : Earlier::reuse);
    const harness::Run run = store_all(league, play_rounds(league, runner, executor), runner, directory);
    write_summary(directory);
    if (searches) harness::write_file(parameters, harness::found_parameters_csv(league, run));

    print_standings(run);
    fmt::print("The tables and the profiles are on a page: {}\n", (directory / "index.html").string());
    const auto is_solved_by_the_entry = [&](const harness::Row& row) {
        return row.keys.text("preconditioner") == lower_case(renewed) && row.record &&
               row.record->status == harness::Outcome::converged;
    };
    if (renewed.empty() || std::ranges::any_of(run.rows, is_solved_by_the_entry)) return Exit::done;
    complain("the entry solves none of the problems");
    return Exit::failed;
}

}  // namespace

Command league_command() {
    return {"league",
            "Rank the known methods on families of problems, and a formula of your own among them",
            {{"--formula", "TEXT", "The preconditioner to enter, as in MATLAB"},
             {"--title", "TEXT", "What the tables call it"},
             {"--alpha", "ALPHA", "Its alpha (tune)"},
             {"--parameter", "NAME=VALUE", "Another of its parameters (tune)", Option::Count::any},
             {"--inner", "NAME", "Its inner solver (amg)"},
             {"--entry", "FILE", "Or a method's own file, as it is to stand among the league's entries"},
             {"--division", "NAME", "two-fields, three-fields or complex (the first that the formula fits)"},
             {"--on", "FILE", "Play on the problems of this experiment, in place of the league's"},
             {"--filter", "KEY=VALUE", "Only the cells that match: mesh=coarse, generator=stokes",
              Option::Count::any},
             {"--out", "DIR", "For the page, the tables and the profiles (league)"},
             {"--force", "", "Compute the cells again even if they are in the cache"},
             {"--league", "FILE", "Another league than the built-in one"},
             {"--search", "",
              "Search for all methods' parameters again, and keep them beside the league's file"}},
            {"league --formula \"[alpha*I + A, B'; -C, beta*I]\" --title Mine",
             "league --formula \"[A, B'; 0, Mp/gamma]\" --filter mesh=coarse --out mine",
             "league --formula \"[A, B'; -C, alpha*I]\" --on my-problems.yaml"},
            play_league};
}

}  // namespace saddlebench::cli
