#include "tools/harness/refutation/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/solvers/formula/language/tokens.hpp>
#include <saddlebench/solvers/kernels/machine/stopwatch.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/harness/execution/executor.hpp"
#include "tools/harness/experiments/claims.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/records/key_names.hpp"
#include "tools/harness/refutation/random_systems.hpp"

namespace saddlebench::harness {
namespace {

/// Of a random system. Most counterexamples to a statement on blocks have two or three unknowns in a field.
constexpr int largest_field = 6;
/// A spectrum of so many unknowns takes some seconds.
constexpr Index largest_own_problem = 1500;
constexpr int trials_of_own_problems = 100;
constexpr double decades_to_each_side = 2;
constexpr const char* random_problem = "counterexample";

Node scalar_of(const Value& value) {
    return Node::scalar(to_text(value));
}

/// A method as an entry of `methods`, from the keys of its cell.
Node method_from(const Keys& keys, Kind kind) {
    Node method = Node::map();
    for (const std::string root : {"preconditioner", "inner", "method"}) {
        if (keys.find(root) == nullptr || (kind == Kind::theory && root != "method")) continue;
        const bool is_formula = root == "preconditioner" && keys.find("formula") != nullptr;
        Node entry = Node::map().set(is_formula ? "formula" : "type",
                                     Node::scalar(keys.text(is_formula ? "formula" : root)));
        for (const auto& [key, value] : keys) {
            if (key.starts_with(root + '.')) entry.set(key.substr(root.size() + 1), scalar_of(value));
        }
        method.set(root, entry.entries().size() == 1 && !is_formula ? entry.at("type") : entry);
    }
    for (const char* key :
         {"alpha", "scale", "accuracy", "tolerance", "max_iterations", "restart", "tune_for", "arithmetic"}) {
        if (const Value* value = keys.find(key)) method.set(key, scalar_of(*value));
    }
    return method;
}

/// Of its quantities and claims.
std::vector<std::string> texts_of(const Cell& cell) {
    std::vector<std::string> texts;
    texts.reserve(cell.quantities.size() + 2 * cell.theorems.size());
    for (const Quantity& quantity : cell.quantities) texts.push_back(quantity.formula);
    for (const Theorem& theorem : cell.theorems)
        texts.insert(texts.end(), {theorem.conditions, theorem.conclusion});
    return texts;
}

std::set<std::string> matrices_named_by(const Cell& cell) {
    const formula::ClaimSetting setting = claim_setting_of(cell);
    std::vector<std::string> texts = texts_of(cell);
    if (!setting.preconditioner.empty()) texts.emplace_back("P");
    std::set<std::string> names;
    for (const std::string& text : texts) {
        if (!text.empty())
            std::ranges::copy(parse_claim(text, setting).matrices, std::inserter(names, names.end()));
    }
    return names;
}

class Searcher {
  public:
    Searcher(const Experiment& experiment, const SearchLimits& limits, const Context& context)
        : experiment_(experiment), limits_(limits), context_(context), random_(limits.seed) {
        for (const Cell& cell : experiment.cells) {
            if (!cell.theorems.empty()) cells_.push_back(&cell);
            for (const Theorem& theorem : cell.theorems) {
                if (std::ranges::count(found_.claims, theorem.name, &SearchedClaim::name) == 0)
                    found_.claims.push_back({theorem.name});
            }
        }
        if (cells_.empty()) throw InputError(experiment.name() + " has no `claims`");
    }

    Search run() && {
        try_random_systems();
        try_own_problems();
        return std::move(found_);
    }

  private:
    void note(const std::string& text) {
        if (std::ranges::count(found_.notes, text) == 0) found_.notes.push_back(text);
    }

    const System& system_of(const Cell& cell) {
        std::shared_ptr<const System>& system = systems_[describe_source(cell.problem.source)];
        if (!system) system = load_shared(cell.problem.source, context_.load);
        return *system;
    }

    const RandomSystems* systems_like(const Cell& cell) {
        const std::set<std::string> names = matrices_named_by(cell);
        // The sizes of one family have one form, so its first stands for all.
        const auto [known, is_new] = forms_.try_emplace({cell.problem.name, names});
        try {
            if (is_new) known->second.emplace(system_of(cell), names);
        } catch (const InputError& error) {
            note(fmt::format("no random systems are drawn like {}, since {}", cell.problem.name,
                             error.what()));
        }
        return known->second ? &*known->second : nullptr;
    }

    Keys with_numbers_drawn(Keys keys) {
        if (random_.below(4) == 0) return keys;
        for (const auto& [key, value] : Keys(keys)) {
            const std::optional<double> own = keys.number(key);
            if (!own || *own == 0 || (key != "alpha" && !key.starts_with("preconditioner."))) continue;
            double low = std::log10(std::abs(*own));
            double high = low;
            for (const Cell* cell : cells_) {
                const double ratio = cell->keys.number(key).value_or(0) / *own;
                if (ratio <= 0 || cell->keys.text("preconditioner") != keys.text("preconditioner")) continue;
                low = std::min(low, std::log10(std::abs(ratio * *own)));
                high = std::max(high, std::log10(std::abs(ratio * *own)));
            }
            const double margin = low == high ? decades_to_each_side : 0;
            const double exponent = std::lerp(low - margin, high + margin, random_.uniform());
            // A counterexample is easier to read with few digits.
            const Value rounded =
                to_value(fmt::format("{:.2g}", std::copysign(std::pow(10, exponent), *own)));
            const double reached = std::log10(std::abs(std::get<double>(rounded)));
            if (reached >= low - margin && reached <= high + margin) keys.set(key, rounded);
        }
        return keys;
    }

    /// The cell's method and claims on its own problem, or on that of a formula.
    [[nodiscard]] Node experiment_of(const Cell& cell, const Keys& keys, const std::string& formula,
                                     const std::vector<Theorem>& theorems) const {
        Node root = Node::map()
                        .set("version", scalar_of(static_cast<double>(experiment_.version)))
                        .set("name", Node::scalar(random_problem))
                        .set("kind", Node::scalar(std::string(name(cell.kind))));
        for (const char* key : {"folder", "problems", "preconditioners"}) {
            if (const auto kept = experiment_.root.find(key)) root.set(key, *kept);
        }
        if (const auto math = experiment_.root.find("report").value_or(Node()).find("math"))
            root.set("report", Node::map().set("math", *math));
        root.set("problem", formula.empty() ? cell.problem.node
                                            : Node::map().set("generator", Node::scalar(random_problem)));
        if (!formula.empty()) root.set("problems", Node::map().set(random_problem, Node::scalar(formula)));
        if (cell.kind != Kind::properties) root.set("methods", Node::list({method_from(keys, cell.kind)}));
        Node quantities = Node::map();
        for (const Quantity& quantity : cell.quantities)
            quantities.set(quantity.name, Node::scalar(quantity.formula));
        if (!cell.quantities.empty()) root.set("quantities", quantities);
        std::vector<Node> claims;
        for (const Theorem& theorem : theorems) {
            Node& claim = claims.emplace_back(Node::map().set("name", Node::scalar(theorem.name)));
            if (!theorem.conditions.empty()) claim.set("if", Node::scalar(theorem.conditions));
            claim.set("then", Node::scalar(theorem.conclusion));
        }
        return root.set("claims", Node::list(claims));
    }

    SearchedClaim& searched(const std::string& name) {
        return *std::ranges::find(found_.claims, name, &SearchedClaim::name);
    }

    /// With an empty formula, on the cell's own problem.
    void try_once(const Cell& cell, const Keys& keys, const std::string& formula) {
        std::vector<Theorem> open = cell.theorems;
        std::erase_if(open, [&](const Theorem& theorem) { return closed_.contains(theorem.name); });
        if (open.empty()) return;
        try {
            Cell trial =
                read_experiment(experiment_of(cell, keys, formula, open), experiment_.file).cells.front();
            if (trial.kind == Kind::theory) trial.settings.max_iterations = 1;  // no claim is about that run
            const std::shared_ptr<const System> drawn =
                formula.empty() ? nullptr : load_shared(trial.problem.source, {});
            const System& system = drawn ? *drawn : system_of(cell);
            // The formulas would see other signs than those that the counterexample prints.
            const bool has_other_signs =
                system.layout.negated_row.empty() != system_of_form(cell).layout.negated_row.empty();
            if (drawn && has_other_signs && trial.kind != Kind::theory) return;
            for (const Claim& claim : compute_here(
                                          trial, [&]() -> const System& { return system; }, context_)
                                          .claims) {
                SearchedClaim& tally = searched(claim.name);
                ++tally.trials;
                tally.meeting_the_conditions += claim.conditions_hold ? 1 : 0;
                const std::string problem = formula.empty() ? cell.problem.parameters.describe() : formula;
                const auto& best = tally.smallest;
                if (!claim.conditions_hold || claim.conclusion_holds ||
                    (best && std::pair(best->unknowns, best->problem.size()) <=
                                 std::pair(system.size(), problem.size())))
                    continue;
                Keys of_method;
                for (const auto& [key, value] : keys) {
                    if (key == "alpha" || key.starts_with("preconditioner")) of_method.set(key, value);
                }
                const std::vector alone{*std::ranges::find(open, claim.name, &Theorem::name)};
                tally.smallest = {
                    read_experiment(experiment_of(cell, keys, formula, alone), experiment_.file),
                    system.size(), problem, of_method.describe(), claim.detail};
            }
        } catch (const InputError& error) {
            last_refusal_ = error.what();
        } catch (const SolverError& error) {
            last_refusal_ = error.what();  // a singular P has no spectrum to refute anything
        }
    }

    const System& system_of_form(const Cell& cell) {
        return system_of(**std::ranges::find(cells_, cell.problem.name,
                                             [](const Cell* one) { return one->problem.name; }));
    }

    /// Whether any claim is still open.
    bool close_refuted_claims() {
        for (const SearchedClaim& claim : found_.claims) {
            if (claim.smallest) closed_.insert(claim.name);
        }
        return closed_.size() < found_.claims.size();
    }

    /// The numbers of the cell's problem that its formulas may name.
    std::string numbers_for(const Cell& cell) {
        std::vector<std::string> texts = texts_of(cell);
        texts.push_back(claim_setting_of(cell).preconditioner);
        if (cell.settings.preconditioner.name != "auto") {
            for (const auto& [name, rule] : parameters_of(cell.settings)) texts.push_back(rule.text);
        }
        const auto mentions = [&](const std::string& name) {
            return std::ranges::any_of(texts, [&](const std::string& one) {
                return std::ranges::count(tokens_of(one, formula::Dialect::claim), name,
                                          &formula::Token::text) > 0;
            });
        };
        std::string text;
        for (const auto& [name, value] : cell.problem.numbers) {
            const System& own = system_of(cell);
            const bool is_a_block_size =
                is_size_of_a_block(name) && value == static_cast<double>(name == "n" ? own.n() : own.m());
            if (mentions(name) && !is_a_block_size) text += fmt::format("{} = {}; ", name, value);
        }
        return text;
    }

    void try_random_systems() {
        // The own problems get the last quarter of the time.
        const double seconds = 0.75 * limits_.seconds;
        for (int largest = 1; largest <= largest_field && close_refuted_claims(); ++largest) {
            for (int k = 0; k < limits_.systems / largest_field; ++k) {
                if (watch_.seconds() > seconds * largest / largest_field) {
                    note("the time ran out before all random systems were tried; --seconds gives more");
                    break;
                }
                const Cell& cell = *cells_[random_.below(static_cast<int>(cells_.size()))];
                const Keys keys = with_numbers_drawn(cell.keys);
                if (const RandomSystems* systems = systems_like(cell))
                    try_once(cell, keys, numbers_for(cell) + systems->draw(largest, random_));
            }
        }
    }

    void try_own_problems() {
        std::vector<const Cell*> small;
        for (const Cell* cell : cells_) {
            if (Executor(context_).prepare(*cell) <= largest_own_problem) small.push_back(cell);
        }
        if (small.size() < cells_.size())
            note(fmt::format("problems of over {} unknowns are not searched; `run` checks those",
                             largest_own_problem));
        std::ranges::stable_sort(small, {}, [&](const Cell* cell) { return system_of(*cell).size(); });
        // First as they stand, and then with other numbers.
        for (std::size_t k = 0; !small.empty() && k < small.size() + trials_of_own_problems; ++k) {
            if (!close_refuted_claims() || watch_.seconds() > limits_.seconds) break;
            const Cell& cell = *small[k % small.size()];
            try_once(cell, k < small.size() ? cell.keys : with_numbers_drawn(cell.keys), "");
        }
        if (!last_refusal_.empty() && std::ranges::count(found_.claims, 0, &SearchedClaim::trials) > 0)
            note("the last trial that could not be made said: " + last_refusal_);
    }

    const Stopwatch watch_;
    const Experiment& experiment_;
    const SearchLimits& limits_;
    const Context& context_;
    RandomNumbers random_;
    std::vector<const Cell*> cells_;  ///< those with claims
    std::map<std::string, std::shared_ptr<const System>> systems_;
    std::map<std::pair<std::string, std::set<std::string>>, std::optional<RandomSystems>> forms_;
    std::set<std::string> closed_;  ///< the claims that a smaller system has refuted
    std::string last_refusal_;
    Search found_;
};

}  // namespace

Search search_for_counterexamples(const Experiment& experiment, const SearchLimits& limits,
                                  const Context& context) {
    return Searcher(experiment, limits, context).run();
}

}  // namespace saddlebench::harness
