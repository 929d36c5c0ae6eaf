#include "tools/harness/experiments/methods.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/registry.hpp>

#include "tools/harness/experiments/alphas.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/experiments/petsc_arguments.hpp"
#include "tools/harness/experiments/sweep.hpp"

namespace saddlebench::harness {
namespace {

double fraction(const Node& node) {
    const double value = node.positive_number();
    if (value >= 1) node.fail("must be less than 1, but is " + excerpt(node.text()));
    return value;
}

/// YAML has other words for on and off.
Scale read_scale(const Node& node) {
    const std::string word = lower_case(node.text());
    if (word == "true" || word == "yes") return Scale::on;
    if (word == "false" || word == "no") return Scale::off;
    const std::string name = node.choice("scale", {"auto", "on", "off"});
    return name == "auto" ? Scale::automatic : name == "on" ? Scale::on : Scale::off;
}

void read_solver(const Node& solver, const Paths& paths, Cell& cell) {
    Settings& settings = cell.settings;
    for (const char* key : {"scale", "accuracy"}) {
        if (cell.kind == Kind::theory && solver.find(key))
            solver.at(key).fail("has no meaning for `kind: theory`, which checks the system as it is given");
    }
    solver.allow({"method", "tolerance", "max_iterations", "restart", "time_limit", "scale", "accuracy"});
    Keys method_keys;
    const Node method = solver.find("method").value_or(
        Node::scalar(outer_choice(settings).name).under("method", solver.where()));
    settings.outer = read_choice(method, registry().outer_methods(), {}, "method", paths, method_keys);
    if (!solver.find("method")) settings.outer = {};  // so that `auto` may choose it
    if (const auto scale = solver.find("scale")) settings.scale = read_scale(*scale);
    if (const auto accuracy = solver.find("accuracy")) settings.accuracy = fraction(*accuracy);
    if (const auto tolerance = solver.find("tolerance")) {
        settings.tolerance = fraction(*tolerance);
        settings.stop = settings.accuracy ? Stop::both : Stop::residual;
    }
    if (const auto limit = solver.find("max_iterations")) settings.max_iterations = limit->integer(1);
    if (const auto restart = solver.find("restart")) settings.restart = restart->integer(0);
    if (const auto limit = solver.find("time_limit")) settings.time_limit = limit->positive_number();

    const auto add = [&](const char* key, const Value& value) {
        if (cell.kind == Kind::solve || solver.find(key)) cell.keys.set(key, value);
    };
    if (cell.kind == Kind::solve || solver.find("method")) {
        for (const auto& [key, value] : method_keys) cell.keys.set(key, value);
    }
    if (settings.scale != Scale::automatic) add("scale", settings.scale == Scale::on ? "on" : "off");
    if (settings.accuracy) add("accuracy", *settings.accuracy);
    if (!settings.accuracy || settings.stop == Stop::both) add("tolerance", settings.tolerance);
    add("max_iterations", static_cast<double>(settings.max_iterations));
    add("restart", static_cast<double>(settings.restart));
    if (std::isfinite(settings.time_limit)) add("time_limit", settings.time_limit);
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
        cell.keys.set("petsc_options", cell.petsc_options);
    }
    cell.keys.set("engine", engine_name);
    cell.keys.set("ranks", static_cast<double>(cell.ranks));
}

/// Reads an entry in which nothing is left to sweep.
Cell read_variant(const Node& method, Kind kind, const Paths& paths) {
    Cell cell;
    cell.kind = kind;
    Settings& settings = cell.settings;
    const auto given_or = [&](const char* key, const char* otherwise) {
        return method.find(key).value_or(Node::scalar(otherwise).under(key, method.where()));
    };

    bool uses_alpha = true;
    bool uses_inner = kind != Kind::theory;
    if (method.find("petsc_options") && !method.find("preconditioner")) {
        settings.preconditioner.name = "none";  // of ours
        cell.keys.set("preconditioner", stock_petsc);
        uses_alpha = uses_inner = false;
    } else {
        settings.preconditioner =
            read_choice(given_or("preconditioner", kind == Kind::theory ? "ss" : "auto"),
                        registry().preconditioners(), {"auto"}, "preconditioner", paths, cell.keys);
        if (settings.preconditioner.name != "auto") {
            const PreconditionerEntry& entry = registry().preconditioner(settings.preconditioner.name);
            uses_alpha = entry.uses_alpha;
            uses_inner = uses_inner && entry.uses_inner;
        }
    }
    if (const auto label = method.find("label")) {
        cell.label = label->text();
        cell.keys.set("label", cell.label);
    }
    if (uses_alpha) cell.keys.set("alpha", "auto");

    Keys unused;
    const MethodChoice inner =
        read_choice(given_or("inner", kind == Kind::spectrum ? "direct" : "auto"), registry().backends(),
                    {"auto"}, "inner solver", paths, uses_inner ? cell.keys : unused);
    if (uses_inner) settings.inner = inner;

    read_solver(method.find("solver").value_or(Node()), paths, cell);
    if (kind == Kind::solve) read_engine(method, cell);
    if (const auto repetitions = method.find("repetitions")) cell.repetitions = repetitions->integer(1, 1000);
    method.checked([&] { validate(settings); });
    return cell;
}

/// The entry with what it inherits. `solver:` is inherited key by key.
Node with_inherited(const Node& entry, const Node& experiment) {
    Node whole = without(entry, {"alpha", "where"});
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

MethodEntry::MethodEntry(const Node& entry, const Node& experiment, Kind kind, const Paths& paths)
    : entry_(entry) {
    std::vector<std::string> known = {"alpha", "solver", "label", "where"};
    if (kind != Kind::theory) known.insert(known.end(), {"preconditioner", "inner"});
    if (kind == Kind::solve) known.insert(known.end(), {"engine", "ranks", "petsc_options", "repetitions"});
    entry.allow(known);
    if (const auto where = entry.find("where")) where_.add_map(*where);

    alpha_ = entry.find("alpha").value_or(Node::scalar(kind == Kind::theory ? "est" : "auto"));
    alpha_count_ = check_alphas(alpha_);
    const Node whole = with_inherited(entry, experiment);
    check_cell_count(sweep_size(whole) * alpha_count_, entry);
    for (const Node& variant : expand(whole)) variants_.push_back(read_variant(variant, kind, paths));
}

bool MethodEntry::applies_to(const Problem& problem) const {
    return where_.empty() || where_.matches(problem_keys(problem));
}

std::vector<Cell> MethodEntry::cells(const Problem& problem) const {
    std::vector<Cell> cells;
    for (const Cell& variant : variants_) {
        Cell cell = variant;
        cell.problem = problem;
        cell.keys = problem_keys(problem);
        for (const auto& [key, value] : variant.keys) cell.keys.set(key, value);
        if (cell.keys.find("alpha") == nullptr) {
            cells.push_back(std::move(cell));
            continue;
        }
        for (const Alpha& alpha : read_alphas(alpha_, cell.keys)) {
            cell.settings.alpha = alpha;
            cell.keys.set("alpha", alpha_value(alpha));
            cells.push_back(cell);
        }
    }
    for (const Cell& cell : cells) {
        if (cell.engine == Engine::petsc) entry_.checked([&] { launcher::validate_cell(cell); });
    }
    return cells;
}

}  // namespace saddlebench::harness
