#include "tools/harness/experiments/methods.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/settings/tree.hpp>

#include "tools/harness/experiments/open_values.hpp"
#include "tools/harness/experiments/petsc/petsc_arguments.hpp"
#include "tools/harness/experiments/sweep.hpp"
#include "tools/harness/experiments/version.hpp"
#include "tools/harness/methods/setting_table.hpp"

namespace saddlebench::harness {
namespace {

bool is_open(const Leaf& leaf) {
    return leaf.value.is_list() || leaf.value.is_map();
}

/// The keys of a method that may stand under `solver:`, as they may beside it.
std::vector<std::string> solver_keys() {
    std::vector<std::string> keys{"method"};
    for (const Setting& setting : setting_table()) keys.emplace_back(setting.name);
    return keys;
}

void copy_keys(const Keys& from, const std::string& root, Keys& to) {
    for (const auto& [path, value] : from) {
        if (path == root || path.starts_with(root + '.')) to.set(path, value);
    }
}

/// A solve has a key for each setting that has a value, and another kind only for those that are given.
void add_solver_keys(const Keys& given, Cell& cell) {
    const bool is_solve = cell.kind == Kind::solve;
    const bool is_chosen = leaves_outer_open(cell.settings) && cell.engine == Engine::native;
    copy_keys(given, "method", cell.keys);
    if (is_solve) cell.keys.set("method", is_chosen ? "auto" : outer_choice(cell.settings).name);
    for (const Setting& setting : setting_table()) {
        const std::optional<Value> value = setting.value(cell.settings);
        if (value && (is_solve || given.find(setting.name) != nullptr)) cell.keys.set(setting.name, *value);
    }
}

void read_engine(const Node& method, Cell& cell) {
    const auto options = method.find("petsc_options");
    const Node engine = method.find("engine").value_or(Node::scalar(options ? "petsc" : "native"));
    const std::string engine_name = engine.choice("engine", {"native", "petsc"});
    const int ranks = method.find("ranks") ? method.at("ranks").integer(1) : 1;
    if (engine_name == "petsc") {
        cell.engine = Engine::petsc;
        cell.ranks = ranks;
    }
    if (options) {
        cell.petsc_options = trimmed(options->text());
        if (cell.petsc_options.empty()) options->fail("is empty");
        if (cell.engine != Engine::petsc) options->fail("needs the engine petsc");
    }
}

void add_engine_keys(Cell& cell) {
    if (!cell.petsc_options.empty()) cell.keys.set("petsc_options", cell.petsc_options);
    cell.keys.set("engine", cell.engine == Engine::petsc ? "petsc" : "native");
    cell.keys.set("ranks", static_cast<double>(cell.ranks));
}

/// What a kind of experiment takes where the entry is silent.
void add_defaults(std::vector<Leaf>& leaves, Kind kind) {
    const auto add = [&](const Leaf& leaf) {
        if (std::ranges::count(leaves, leaf.path, &Leaf::path) == 0) leaves.push_back(leaf);
    };
    if (kind == Kind::theory) add({"preconditioner", Node::scalar("ss")});
    if (kind == Kind::theory) add({"alpha", Node::scalar("est"), OptionSpec{"alpha"}});
    if (kind == Kind::spectrum) add({"inner", Node::scalar("direct")});
}

/// With the keys under `solver:` beside the others.
Node without_solver(const Node& variant, Kind kind) {
    const Node solver = variant.find("solver").value_or(Node());
    solver.allow(solver_keys());
    Node flat = without(variant, {"solver"});
    for (const Node& setting : solver.entries()) {
        if (!flat.find(setting.key())) flat.set(setting.key(), setting);  // or else it is only inherited
    }
    for (const char* key : {"scale", "accuracy"}) {
        if (kind == Kind::theory && flat.find(key))
            flat.at(key).fail("has no meaning for `kind: theory`, which checks the system as it is given");
    }
    return flat;
}

/// The entry with what it inherits. `solver:` is inherited key by key.
Node with_inherited(const Node& entry, const Node& experiment) {
    Node whole = without(entry, {"alpha", "parameters", "where"});
    for (const std::string& key : inherited_keys()) {
        const auto outer = experiment.find(key);
        const auto own = entry.find(key);
        if (!outer || (own && key != "solver")) continue;
        Node value = *outer;
        if (own) {
            for (const Node& setting : own->entries()) value.set(setting.key(), setting);
        }
        whole.set(key, value);
    }
    for (const std::string& key : solver_keys()) {
        if (!entry.find(key) || !entry.find("solver")) continue;
        for (const Node& own : entry.at("solver").items()) {
            if (own.find(key)) entry.at(key).fail("is given twice: also at " + own.at(key).where());
        }
    }
    return whole;
}

}  // namespace

const std::vector<std::string>& inherited_keys() {
    static const std::vector<std::string> keys = {"solver", "engine", "ranks", "repetitions"};
    return keys;
}

Keys problem_keys(const Problem& problem) {
    Keys keys;
    keys.set("problem", problem.name);
    for (const auto& [key, value] : problem.parameters) keys.set(key, value);
    return keys;
}

MethodEntry::MethodEntry(const Node& entry, const Node& experiment, Kind kind, int version,
                         const Paths& paths, const Definitions& definitions)
    : entry_(entry), kind_(kind), version_(version), paths_(paths) {
    std::vector<std::string> known = solver_keys();
    known.insert(known.begin(), {"alpha", "solver", "label", "where"});
    if (kind != Kind::theory) known.insert(known.end(), {"preconditioner", "formula", "inner", "parameters"});
    if (kind == Kind::solve) known.insert(known.end(), {"engine", "ranks", "petsc_options", "repetitions"});
    entry.allow(known);
    if (const auto where = entry.find("where")) where_.add_map(*where);

    if (const auto formula = entry.find("formula")) refuse_formula_without_quotes(*formula);
    const std::vector<Node> choices = expand(with_inherited(entry, experiment), is_range_or_table);
    std::map<std::string, std::size_t> times_stray;
    for (const Node& choice : choices) {
        Node node = without_solver(choice, kind);
        for (const char* key : {"alpha", "parameters"}) {
            if (const auto open = entry.find(key)) node.set(key, *open);
        }
        auto [leaves, strays] = leaves_of(node, definitions);
        for (const auto& [given, error] : strays) {
            if (++times_stray[given.key()] == choices.size()) given.fail(error);
        }
        add_defaults(leaves, kind);
        double count = 1;
        for (const Leaf& leaf : leaves)
            count *= check_values(leaf, [&](const Node& value) {
                read_leaves({{leaf.path, value, leaf.spec}}, paths);
            });
        check_cell_count(size_ += count, entry);
        variants_.push_back({node, std::move(leaves)});
        std::ignore = read_cell(variants_.back());  // which checks the engine and the repetitions
    }
}

Cell MethodEntry::read_cell(const Variant& variant) const {
    std::vector<Leaf> leaves = variant.leaves;
    std::erase_if(leaves, is_open);
    const auto [settings, given] = read_leaves(leaves, paths_);
    Cell cell{.kind = kind_, .settings = settings};
    if (kind_ == Kind::solve) read_engine(variant.node, cell);
    if (const auto repetitions = variant.node.find("repetitions"))
        cell.repetitions = repetitions->integer(1, 1000);

    std::string& name = cell.settings.preconditioner.name;
    const bool is_stock = !cell.petsc_options.empty() && given.find("preconditioner") == nullptr;
    cell.keys.set("preconditioner", is_stock ? stock_petsc : name);
    if (is_stock) name = "none";  // of ours
    if (const auto& own = settings.preconditioner.definition; own && name == "formula")
        cell.keys.set("formula", own->formula);
    copy_keys(given, "preconditioner", cell.keys);
    if (const auto label = variant.node.find("label")) cell.keys.set("label", cell.label = label->text());
    if (name == "auto" || entry_of(cell.settings.preconditioner).uses_alpha) {
        cell.keys.set("alpha", parameter_value(settings.alpha));
    } else {
        cell.settings.alpha = {};
    }
    if (kind_ != Kind::theory && (name == "auto" || entry_of(cell.settings.preconditioner).uses_inner)) {
        cell.keys.set("inner", settings.inner.name);
        copy_keys(given, "inner", cell.keys);
    } else {
        cell.settings.inner = {};
        std::erase_if(cell.settings.parameters,
                      [](const auto& rule) { return rule.first.starts_with("inner."); });
    }
    if (version_ == 1) migrate_defaults(cell);
    add_solver_keys(given, cell);
    if (kind_ == Kind::solve) add_engine_keys(cell);
    return cell;
}

void MethodEntry::add_cells(const Variant& variant, const Problem& problem, std::vector<Cell>& cells) const {
    Cell cell = read_cell(variant);
    cell.problem = problem;
    for (const auto& [key, value] : std::exchange(cell.keys, problem_keys(problem)))
        cell.keys.set(key, value);

    // A table need not have a value for a method that has no use for it.
    const auto is_wanted = [&](const Leaf& leaf) {
        const std::string root = leaf.path.substr(0, leaf.path.find('.'));
        return is_open(leaf) && ((root != "alpha" && root != "inner") || cell.keys.find(root) != nullptr);
    };
    const auto& leaves = variant.leaves;
    auto open = std::ranges::find_if(
        leaves, [&](const Leaf& leaf) { return is_wanted(leaf) && leaf.path != "alpha"; });
    if (open == leaves.end()) open = std::find_if(leaves.begin(), leaves.end(), is_wanted);
    if (open == leaves.end()) {
        entry_.checked([&] { lend_numbers(problem.numbers, cell.settings); });
        if (version_ == 1) migrate_arithmetic(cell);
        return cells.push_back(std::move(cell));
    }
    Variant narrower = variant;
    for (const Node& value : values_for(*open, cell.keys)) {
        narrower.leaves[open - leaves.begin()].value = value;
        add_cells(narrower, problem, cells);
    }
}

bool MethodEntry::applies_to(const Problem& problem) const {
    return where_.empty() || where_.matches(problem_keys(problem));
}

std::vector<Cell> MethodEntry::cells(const Problem& problem) const {
    std::vector<Cell> cells;
    for (const Variant& variant : variants_) add_cells(variant, problem, cells);
    for (const Cell& cell : cells) {
        entry_.checked([&] { validate(cell.settings); });
        if (cell.engine == Engine::petsc) entry_.checked([&] { launcher::validate_cell(cell); });
    }
    return cells;
}

}  // namespace saddlebench::harness
