#include "tools/harness/experiments/experiment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>

#include "tools/harness/experiments/claims.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/experiments/methods.hpp"
#include "tools/harness/experiments/problems.hpp"
#include "tools/harness/experiments/sweep.hpp"
#include "tools/harness/experiments/version.hpp"
#include "tools/harness/records/key_names.hpp"
#include "tools/harness/regression/expected.hpp"

namespace saddlebench::harness {
namespace {

/// The name becomes a folder, so it can hold no '/' and cannot be "..", or hide among the summary's files.
std::string read_name(const Node& root, const std::filesystem::path& file) {
    const auto allowed = [](unsigned char letter) {
        return std::isalnum(letter) != 0 || letter == '-' || letter == '_' || letter == '.' || letter >= 0x80;
    };
    std::string stem = file.stem().string();
    std::replace_if(stem.begin(), stem.end(), std::not_fn(allowed), '-');
    const Node node = root.find("name").value_or(Node::scalar(stem).under("name", root.where()));

    const std::string& text = node.text();
    if (text.empty() || text.size() > 100 || text[0] == '.' ||
        !std::all_of(text.begin(), text.end(), allowed)) {
        node.fail("must be 1 to 100 letters, digits, '-', '_' or '.', with no '.' at the start, but is " +
                  excerpt(text));
    }
    if (text == "README.md" || text == "index.html") node.fail("is taken by the summary of the results");
    return text;
}

Description read_description(const Node& root, const std::filesystem::path& file) {
    if (root.is_null()) root.fail("the file is empty; an experiment needs at least a `problem`");
    if (const auto version = root.find("version"); version && version->integer(1) > latest_version) {
        version->fail(
            fmt::format("is {}, and this program reads up to version {}", version->text(), latest_version));
    }
    std::vector<std::string> known = {
        "version", "name",      "title",      "description", "kind",        "problem",
        "methods", "published", "baseline",   "report",      "definitions", "preconditioners",
        "folder",  "problems",  "quantities", "claims",      "average"};
    known.insert(known.end(), inherited_keys().begin(), inherited_keys().end());
    root.allow(known);

    Description description;
    description.title = description.name = read_name(root, file);
    if (const auto title = root.find("title"); title && !title->is_null()) description.title = title->text();
    if (const auto text = root.find("description"); text && !text->is_null())
        description.text = trimmed(text->text());
    if (const auto kind = root.find("kind")) description.kind = to_kind(kind->choice("kind", kind_names()));
    description.report = root.find("report").value_or(Node());

    for (const char* key : {"methods", "solver", "engine", "ranks", "repetitions"}) {
        const bool of_any_method = std::string_view(key) == "methods" || std::string_view(key) == "solver";
        const bool used =
            description.kind == Kind::solve || (of_any_method && description.kind != Kind::properties);
        if (!used && root.find(key))
            root.at(key).fail(fmt::format("has no meaning for `kind: {}`", name(description.kind)));
    }
    return description;
}

std::filesystem::path read_base(const Node& root, const std::filesystem::path& file) {
    const auto folder = root.find("folder");
    if (!folder) return file.parent_path();
    const std::filesystem::path base = file.parent_path() / folder->text();
    std::error_code error;
    if (!std::filesystem::is_directory(base, error)) folder->fail(base.string() + ": no such folder");
    const std::filesystem::path shorter = base.lexically_normal();
    return std::filesystem::equivalent(base, shorter, error) ? shorter : base;
}

/// Ranks are left out of a native cell, so that engines can be swept. With no other cell they are a slip.
void check_ranks_are_used(const Node& holder, const std::vector<Cell>& cells) {
    const auto ranks = holder.find("ranks");
    if (!ranks || std::ranges::count(cells, Engine::petsc, &Cell::engine) > 0) return;
    for (const Node& count : ranks->items()) {
        if (count.integer(1) > 1) count.fail("more than one rank needs the engine petsc");
    }
}

/// Makes a key of a setting that usually is none, in the cells that differ in nothing else.
template <class Setting>
void tell_apart(std::vector<Cell>& cells, const char* key, const Setting& setting) {
    std::map<std::string, std::set<std::optional<double>>> values;
    for (const Cell& cell : cells) values[identity(cell.kind, cell.keys)].insert(setting(cell));
    for (Cell& cell : cells) {
        if (values[identity(cell.kind, cell.keys)].size() > 1 && setting(cell))
            cell.keys.set(key, *setting(cell));
    }
}

std::vector<Cell> read_cells(const Node& root, Kind kind, int version, const std::filesystem::path& base) {
    const std::vector<Problem> problems =
        read_problems(root.at("problem"), base, assumed_form(version), problems_defined_in(root));
    const Paths paths = paths_in(root.find("methods").value_or(Node()), base);
    const Definitions definitions = read_definitions(root.find("preconditioners").value_or(Node()));
    std::vector<MethodEntry> methods;
    double count = 0;
    if (kind != Kind::properties) {
        for (const Node& entry : root.find("methods").value_or(Node::map(root.where())).items()) {
            if (entry.is_null()) entry.fail("is empty");
            const MethodEntry& method = methods.emplace_back(entry, root, kind, version, paths, definitions);
            const auto matching =
                std::ranges::count_if(problems, [&](const Problem& one) { return method.applies_to(one); });
            if (matching == 0) entry.at("where").fail("matches none of the problems");
            count += static_cast<double>(matching) * method.size();
            check_cell_count(count, entry);
        }
    }

    std::vector<Cell> cells;
    for (const Problem& problem : problems) {
        if (kind == Kind::properties)
            cells.push_back({.kind = kind, .problem = problem, .keys = problem_keys(problem)});
        for (const MethodEntry& method : methods) {
            if (!method.applies_to(problem)) continue;
            for (Cell& cell : method.cells(problem)) cells.push_back(std::move(cell));
        }
    }
    tell_apart(cells, "repetitions",
               [](const Cell& cell) { return std::optional<double>(cell.repetitions); });
    // In version 1, `auto` has the same keys with a tolerance of 1e-7 and with none.
    tell_apart(cells, "accuracy", [](const Cell& cell) { return ResolvedSettings(cell.settings).accuracy; });
    std::set<std::string> seen;
    std::erase_if(cells, [&](const Cell& cell) { return !seen.insert(identity(kind, cell.keys)).second; });
    check_ranks_are_used(root, cells);
    for (const MethodEntry& method : methods) check_ranks_are_used(method.node(), cells);
    return cells;
}

/// The keys that differ between cells: the problem's, then the method's, each with its options last.
std::vector<std::string> sweep_keys(const std::vector<Cell>& cells) {
    std::vector<std::string> names = plain_key_names();
    for (const Cell& cell : cells) {
        for (const auto& [key, value] : cell.keys) {
            if (std::count(names.begin(), names.end(), key) == 0) names.push_back(key);
        }
    }
    std::erase_if(names, [&](const std::string& key) {
        const std::string first = cells.front().keys.text(key);
        return std::ranges::all_of(cells, [&](const Cell& cell) { return cell.keys.text(key) == first; });
    });
    std::stable_partition(names.begin(), names.end(), is_problem_key);
    return names;
}

/// Reads `published:` or `baseline:`, and returns the file that it names, or nothing for a `table`.
std::filesystem::path read_reference(const Node& node, const std::filesystem::path& base,
                                     Tolerance& tolerance) {
    if (!node.is_map()) return base / node.text();
    node.allow(node.key() == "published" ? std::vector<std::string>{"file", "table", "tolerance"}
                                         : std::vector<std::string>{"file", "tolerance"});
    if (const auto given = node.find("tolerance")) {
        const Node parts = given->is_scalar() ? Node::map().set("iterations", *given) : *given;
        parts.allow({"iterations", "percent"});
        tolerance = {};
        if (const auto iterations = parts.find("iterations")) tolerance.iterations = iterations->integer(0);
        if (const auto percent = parts.find("percent")) {
            if (percent->number() < 0) percent->fail("must be at least 0");
            tolerance.fraction = percent->number() / 100;
        }
    }
    if (node.find("table") && node.find("file")) node.fail("has a `file` or a `table`, and not both");
    return node.find("table") ? std::filesystem::path() : base / node.at("file").text();
}

OwnColumns own_columns(const Experiment& experiment) {
    OwnColumns own;
    for (const Cell& cell : experiment.cells) {
        for (const auto& [key, value] : cell.problem.parameters) own.keys.insert(key);
        for (const Quantity& quantity : cell.quantities) own.values.insert(quantity.name);
        for (const Theorem& theorem : cell.theorems) own.values.insert(theorem.name);
    }
    return own;
}

void attach(const ExpectedValues& expected, std::optional<Expected> Row::*member, Experiment& experiment) {
    for (Row& row : experiment.plan.rows) row.*member = expected.find(row.keys);
    for (const std::string& note : expected.notes()) experiment.notes.push_back(note);
    if (const auto unused = expected.unused(experiment.plan.rows); !unused.empty()) {
        experiment.notes.push_back(fmt::format(
            "{}: this row{} no cell of {}", unused.front(),
            unused.size() == 1 ? " selects" : fmt::format(" and {} more select", unused.size() - 1),
            experiment.name()));
    }
}

void read_expected(const Node& root, const std::filesystem::path& base, Experiment& experiment) {
    Description& description = experiment.plan.description;
    const OwnColumns own = own_columns(experiment);
    std::error_code ignored;
    if (const auto published = root.find("published")) {
        const auto file = read_reference(*published, base, description.published_tolerance);
        if (file.empty()) {
            const Node table = published->at("table");
            const std::size_t notes = experiment.notes.size();
            attach({table.text(), table.where() + ": table", description.kind, own}, &Row::published,
                   experiment);
            // A file may serve several experiments, but this table is written for this one alone.
            if (experiment.notes.size() > notes)
                throw InputError(experiment.notes[notes] + "; correct it, or remove it");
        } else {
            if (!std::filesystem::exists(file, ignored)) published->fail(file.string() + ": no such file");
            attach({file, description.kind, own}, &Row::published, experiment);
        }
        experiment.published_file = file;
        if (std::filesystem::equivalent(file, experiment.baseline_file, ignored))
            root.at("baseline")
                .fail("must be another file than `published`, since `check --update` rewrites it");
    }
    if (const auto& file = experiment.baseline_file; !file.empty()) {
        if (std::filesystem::exists(file, ignored)) {
            attach({file, description.kind, own}, &Row::baseline, experiment);
        } else {
            experiment.notes.push_back(file.string() +
                                       " does not exist yet; `saddlebench check --update` writes it");
        }
    }
}

}  // namespace

Experiment read_experiment(const Node& root, const std::filesystem::path& file) {
    Experiment experiment;
    Description& description = experiment.plan.description = read_description(root, file);
    experiment.root = root;
    experiment.file = file;
    experiment.base = read_base(root, file);
    if (const auto baseline = root.find("baseline"))
        experiment.baseline_file = read_reference(*baseline, experiment.base, description.baseline_tolerance);
    experiment.version = version_of(root, experiment.baseline_file);
    experiment.cells = read_cells(root, description.kind, experiment.version, experiment.base);
    description.sweep = sweep_keys(experiment.cells);
    read_claims(root, experiment.cells, description);
    if (const auto key = root.find("average")) {
        require_key(description.average = key->text(), *key);
        if (std::ranges::none_of(experiment.cells,
                                 [&](const Cell& cell) { return cell.keys.find(key->text()); }))
            key->fail("no cell has the key " + excerpt(key->text()));
    }

    // The rows go into provenance.json, so their commands name nothing outside the working folder.
    const std::filesystem::path reachable =
        file.empty() ? description.name + ".yaml" : path_for_command(file.filename(), file.parent_path());
    const bool outside = reachable.is_absolute() || *reachable.begin() == "..";
    for (Cell& cell : experiment.cells) {
        Keys filter;
        for (const auto& key : description.sweep) filter.set(key, cell.keys.text(key));
        experiment.plan.rows.push_back(
            {cell.keys, filtered_run_command(outside ? reachable.filename() : reachable, filter)});
        cell.command = cell.has_claims() || cell.problem.needs_its_file
                           ? filtered_run_command(reachable, filter)
                           : single_cell_command(cell);
    }
    read_expected(root, experiment.base, experiment);
    if (experiment.version == 1) migrate_expected_counts(experiment);
    return experiment;
}

}  // namespace saddlebench::harness
