#include "tools/cli/options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/harness/methods/reading.hpp"
#include "tools/harness/methods/setting_table.hpp"

namespace saddlebench::cli {
using harness::Node;

std::vector<Option> in_group(std::vector<Option> options, const std::string& group) {
    for (Option& option : options) option.group = group;
    return options;
}

void copy_options(const Arguments& arguments, const std::vector<std::string>& options, Node& map) {
    for (const std::string& option : options) {
        std::string key = option.substr(2);
        std::ranges::replace(key, '-', '_');
        if (arguments.has(option)) map.set(key, arguments.node(option));
    }
}

std::vector<Option> join(std::initializer_list<std::vector<Option>> groups) {
    std::vector<Option> all;
    for (const auto& group : groups) all.insert(all.end(), group.begin(), group.end());
    return all;
}

std::vector<Option> method_options() {
    std::vector<Option> options{
        {"--preconditioner", "NAME",
         "none, ss, rss, ppss, aug, ..., with options as gss:beta=0.1; see `list` (auto)"},
        {"--formula", "TEXT", "Or P itself, as in MATLAB: \"[alpha*I + A, B'; -C, beta*I]\""},
        {"--alpha", "ALPHA", "The shift: a number, est, 0.01*est, tune or a formula (auto)"},
        {"--parameter", "NAME=VALUE", "Another number of the method, in any form that --alpha takes",
         Option::Count::any},
        {"--inner", "NAME",
         "iterative, direct, amg, ..., as cg:tolerance=1e-3 or '{A: amg, schur: cholmod}' (auto)"},
        {"--method", "NAME",
         "The outer iteration: fgmres, gmres:side=left, stationary, ...; see `list` (auto)"}};
    for (const harness::Setting& setting : harness::setting_table())
        options.push_back(
            {harness::flag_of(setting.name), std::string(setting.argument), std::string(setting.help)});
    return in_group(options, "Method");
}

std::vector<Option> engine_options() {
    return in_group({{"--engine", "native|petsc", "Solve in this program, or on PETSc and MPI (native)"},
                     {"--ranks", "N", "MPI ranks of the petsc engine (1)"},
                     {"--launcher", "COMMAND", "What starts them, such as srun (mpirun)"}},
                    "Engine");
}

Node method_node(const Arguments& arguments) {
    Node method = Node::map();
    for (const std::string& key : harness::method_keys()) {
        const std::string flag = harness::flag_of(key);
        if (arguments.has(flag))
            method.set(key, harness::with_flow_style_read(arguments.node(flag).under(key, flag)));
    }
    Node parameters = Node::map("--parameter");
    for (const std::string& text : arguments.all("--parameter")) {
        const Node given = Node::scalar(text, "--parameter");
        const auto equals = text.find('=');
        if (equals == std::string::npos) given.fail("expected NAME=VALUE, but found " + excerpt(text));
        const std::string name(trimmed(text.substr(0, equals)));
        if (parameters.find(name)) given.fail(excerpt(name) + " is given twice");
        parameters.set(name,
                       harness::with_flow_style_read(Node::scalar(text.substr(equals + 1), given.where())));
    }
    if (arguments.has("--parameter")) method.set("parameters", parameters);
    copy_options(arguments, {"--engine", "--ranks", "--petsc-options", "--repetitions"}, method);
    return method;
}

const harness::Cell& only_cell(const harness::Experiment& experiment) {
    if (experiment.cells.size() == 1) return experiment.cells.front();
    throw InputError(
        fmt::format("the lists and ranges describe {} methods, and this command takes one. `compare` and "
                    "`run` take several",
                    experiment.cells.size()));
}

Node experiment_node(const std::string& name, harness::Kind kind, const Node& problem, const Node& method) {
    Node root = Node::map();
    root.set("version", Node::scalar(std::to_string(harness::latest_version)))
        .set("name", Node::scalar(name))
        .set("title", Node::scalar(name))
        .set("kind", Node::scalar(std::string(harness::name(kind))))
        .set("problem", problem)
        .set("methods", Node::list({method}));
    return root;
}

std::vector<Option> common_options() {
    return in_group({{"--threads", "N", "Threads in all (one for each processor that may be used)"},
                     {"--offline", "", "Never download a matrix"},
                     {"--plugin", "FILE.so", "Load more problems and methods", Option::Count::any},
                     {"--problems", "FILE.yaml", "Take the `problems` of this experiment as generators",
                      Option::Count::any}},
                    "Common");
}

harness::Context context_from(const Arguments& arguments) {
    harness::Context context;
    if (arguments.has("--threads")) context.threads = arguments.node("--threads").integer(1, 1024);
    context.load.offline = arguments.has("--offline") || arguments.has("--dry-run");
    context.launcher = arguments.text("--launcher");
    return context;
}

}  // namespace saddlebench::cli
