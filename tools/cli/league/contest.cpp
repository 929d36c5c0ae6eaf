#include "tools/cli/league/contest.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/formula/language/syntax.hpp>
#include <saddlebench/solvers/registry.hpp>

#include "tools/harness/experiments/experiment.hpp"
#include "tools/harness/experiments/sweep.hpp"
#include "tools/harness/methods/definitions.hpp"
#include "tools/harness/records/families.hpp"

namespace saddlebench::cli {
namespace {

using harness::division_key;
using harness::Node;

Node map_under(const Node& owner, const char* key) {
    const auto found = owner.find(key);
    return found && !found->is_null() ? *found : Node::map(owner.where());
}

/// What a problem's `keys` or another item's `where` says. Empty if it says nothing.
std::string division_under(const Node& item, const char* key) {
    const auto division = map_under(item, key).find(division_key);
    return division ? division->text() : "";
}

/// Applies `change` to the items of the list under a key, if there is such a list.
template <class Change>
void change_items(Node& owner, const char* key, const Change& change) {
    const auto list = owner.find(key);
    if (!list || list->is_scalar() || list->is_null()) return;
    std::vector<Node> items = list->items();
    change(items);
    owner = items.empty() ? harness::without(owner, {key})
                          : owner.set(key, Node::list(std::move(items), list->where()));
}

/// Which values of a family's lists are wanted, and which kinds of list it has shown.
struct Member {
    std::size_t mesh = 0;
    std::size_t difficulty = 0;
    bool has_meshes = false;
    bool has_cases = false;

    Node of(const Node& node) {
        if (node.is_map()) {
            Node chosen = node;
            for (const Node& entry : node.entries()) {
                const bool has_sizes_of_fields = entry.key() == "fields" && entry.is_list() &&
                                                 entry.items().front().is_scalar() &&
                                                 parse_number(entry.items().front().text());
                if (!has_sizes_of_fields) chosen.set(entry.key(), of(entry));
            }
            return chosen;
        }
        if (!node.is_list()) return node;
        const std::vector<Node> values = node.items();
        if (values.size() > harness::mesh_names.size())
            node.fail(
                "in a league, a list has three values for the meshes, or two for the easy and the hard case");
        has_meshes = has_meshes || values.size() == harness::mesh_names.size();
        has_cases = has_cases || values.size() == harness::case_names.size();
        return of(values[values.size() == harness::mesh_names.size()   ? mesh
                         : values.size() == harness::case_names.size() ? difficulty
                                                                       : 0]);
    }
};

/// That of its first member, since the name of a file changes with the mesh.
std::string name_of_family(const Node& first) {
    for (const char* key : {"label", "generator"}) {
        if (const auto name = first.find(key)) return name->text();
    }
    for (const char* key : {"file", "collection", "A"}) {
        if (const auto file = first.find(key)) return std::filesystem::path(file->text()).stem().string();
    }
    return "";
}

void add_members(const Node& family, std::set<std::string>& names, std::vector<Node>& problems) {
    Member first;
    const std::string name = name_of_family(first.of(family));
    if (!names.insert(name).second)
        family.fail(fmt::format("a second family is called {}; give it a `label`", excerpt(name)));
    for (std::size_t difficulty = 0; difficulty < (first.has_cases ? harness::case_names.size() : 1);
         ++difficulty) {
        for (std::size_t mesh = 0; mesh < (first.has_meshes ? harness::mesh_names.size() : 1); ++mesh) {
            Node problem = Member{mesh, difficulty}.of(family);
            Node keys = map_under(problem, "keys");
            const auto word = [&](std::string_view text) {
                return Node::scalar(std::string(text), family.where());
            };
            if (first.has_cases) keys.set(harness::case_key, word(harness::case_names.at(difficulty)));
            if (first.has_meshes) keys.set(harness::mesh_key, word(harness::mesh_names.at(mesh)));
            if (first.has_cases || first.has_meshes) problem.set("keys", keys).set("label", word(name));
            problems.push_back(std::move(problem));
        }
    }
}

}  // namespace

Entrant read_entrant(const std::filesystem::path& file) {
    const Node root = harness::read_yaml(file);
    root.allow({"title", "description", "source", "formula", "parameters", division_key, "inner", "where"});
    const std::string name = harness::name_of_definition(root.under(file.stem().string(), root.where()));
    if (std::ranges::count(registry().preconditioners(), name, &PreconditionerEntry::name) > 0)
        root.fail(fmt::format("{} is the name of a built-in method; give the file another name", name));
    for (const char* key : {"title", "source"}) std::ignore = root.at(key).text();
    return {name, harness::without(root, {"source", division_key, "inner", "where", "parameters"}),
            harness::without(root, {"title", "description", "source", "formula", division_key}),
            root.at(division_key).text()};
}

std::vector<std::filesystem::path> entry_files_of(const std::filesystem::path& league) {
    return harness::yaml_files_in(league.parent_path() / "entries");
}

std::vector<std::string> divisions_of(const Node& league) {
    std::vector<std::string> divisions;
    for (const Node& problem : league.at("problem").items()) {
        std::string division = division_under(problem, "keys");
        if (std::ranges::count(divisions, division) == 0) divisions.push_back(std::move(division));
    }
    return divisions;
}

Node in_division(Node league, const std::string& division) {
    const auto keeping_those_with = [&](const char* key) {
        return [&division, key](std::vector<Node>& items) {
            std::erase_if(items, [&](const Node& item) {
                const std::string own = division_under(item, key);
                return !own.empty() && own != division;
            });
        };
    };
    change_items(league, "problem", keeping_those_with("keys"));
    change_items(league, "methods", keeping_those_with("where"));
    Node report = map_under(league, "report");
    change_items(report, "figures", keeping_those_with("where"));
    change_items(report, "tables", [&](std::vector<Node>& tables) {
        keeping_those_with("where")(tables);
        if (!tables.empty())
            tables.front() = harness::without(tables.front(), {"name"});  // it is always `table`
    });
    return league.set("report", report);
}

std::vector<std::string> parameters_in(const Node& text) {
    harness::refuse_formula_without_quotes(text);
    return text.checked([&] { return formula::parse(text.text()).parameters; });
}

Node with_entrant(Node league, const Entrant& entrant) {
    league.set("preconditioners", map_under(league, "preconditioners").set(entrant.name, entrant.definition));

    const Node text = entrant.definition.at("formula");
    Node method = league.at("definitions").at("entry");
    for (const Node& own : entrant.method.entries()) method.set(own.key(), own);
    method.set("preconditioner", Node::scalar(entrant.name, text.where()));
    if (!entrant.division.empty())
        method.set(
            "where",
            map_under(method, "where").set(division_key, Node::scalar(entrant.division, text.where())));
    Node parameters = map_under(method, "parameters");
    for (const std::string& name : parameters_in(text)) {
        Node& holder = name == "alpha" && !parameters.find(name) ? method : parameters;
        if (!holder.find(name)) holder.set(name, Node::scalar("tune", text.where()));
    }
    if (!parameters.entries().empty()) method.set("parameters", parameters);
    change_items(league, "methods", [&](std::vector<Node>& methods) { methods.push_back(method); });
    return league;
}

Node with_verdicts_on(Node league, const Entrant& entrant) {
    Node report = map_under(league, "report");
    change_items(report, "tables", [&](std::vector<Node>& tables) {
        for (Node& table : tables) {
            if (!table.find("standings")) continue;
            table.set("verdict",
                      map_under(table, "verdict")
                          .set("name", entrant.definition.at("title"))
                          .set("where", Node::map().set("preconditioner", Node::scalar(entrant.name))));
        }
    });
    return league.set("report", report);
}

Node on_problems_of(Node league, const std::filesystem::path& file) {
    const Node own = harness::read_yaml(file);
    const std::string division = divisions_of(league).front();
    std::vector<Node> problems = own.at("problem").items();
    for (Node& problem : problems) {
        // For the league's tables, a problem of one size is its own finest mesh. Lists overrule these keys.
        Node keys = map_under(problem, "keys");
        keys.set(harness::mesh_key, Node::scalar(std::string(harness::mesh_names.back())))
            .set(harness::case_key, Node::scalar(""));
        if (!division.empty()) keys.set(division_key, Node::scalar(division));
        problem.set("keys", keys);
    }
    // What is said of some of the league's own problems does not apply.
    change_items(league, "methods", [](std::vector<Node>& methods) {
        std::erase_if(methods, [](const Node& method) {
            return !harness::without(map_under(method, "where"), {division_key}).entries().empty();
        });
    });
    Node report = map_under(league, "report");
    change_items(report, "tables", [](std::vector<Node>& tables) {
        for (Node& table : tables) {
            if (const auto verdict = table.find("verdict"))
                table.set("verdict", harness::without(*verdict, {"limits"}));
        }
    });
    const auto folder = own.find("folder");
    const std::filesystem::path base =
        std::filesystem::absolute(file).parent_path() / (folder ? folder->text() : ".");
    return harness::without(league, {"description"})
        .set("report", report)
        .set("problem", Node::list(problems, own.at("problem").where()))
        .set("problems", map_under(own, "problems"))
        .set("folder", Node::scalar(base.string()));
}

Node with_families_written_out(Node league) {
    std::set<std::string> names;
    std::vector<Node> problems;
    for (Node family : league.at("problem").items()) {
        const auto generators = family.find("generator");
        if (!generators) add_members(family, names, problems);
        for (const Node& generator : generators ? generators->items() : std::vector<Node>())
            add_members(family.set("generator", generator), names, problems);
    }
    return league.set("problem", Node::list(problems, league.at("problem").where()));
}

}  // namespace saddlebench::cli
