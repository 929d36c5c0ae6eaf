#include "tools/cli/options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/harness/experiments/problems.hpp"
#include "tools/harness/records/filter.hpp"

namespace saddlebench::cli {
namespace {

using harness::Node;

std::vector<Option> in_group(std::vector<Option> options, const std::string& group) {
    for (Option& option : options) option.group = group;
    return options;
}

/// Copies each of these options that was given to the YAML key of the same name.
void copy_options(const Arguments& arguments, const std::vector<std::string>& options, Node& map) {
    for (const std::string& option : options) {
        std::string key = option.substr(2);
        std::replace(key.begin(), key.end(), '-', '_');
        if (arguments.has(option)) map.set(key, arguments.node(option));
    }
}

}  // namespace

std::vector<Option> join(std::initializer_list<std::vector<Option>> groups) {
    std::vector<Option> all;
    for (const auto& group : groups) all.insert(all.end(), group.begin(), group.end());
    return all;
}

std::vector<Option> system_options() {
    return in_group(
        {{"FILE", "FILE", "The whole matrix K, in any usual format; FILE:VARIABLE in a MAT-file"},
         {"--A", "FILE", "Or the blocks of K = [A Bᵀ; -C D]: A is n×n"},
         {"--B", "FILE", "m×n"},
         {"--C", "FILE", "m×n; B if not given"},
         {"--D", "FILE", "m×m; zero if not given"},
         {"--generator", "SPEC", "Or a generated system, such as stokes:s=64,mu=0.1; see `list`"},
         {"--collection", "GROUP/NAME", "Or a matrix of the SuiteSparse collection"},
         {"--split", "N|auto|FILE", "The size n of A, or a file that lists the constraint rows (auto)"},
         {"--rhs", "FILE|included", "The right-hand side, its two parts as F,G, or the matrix's own (K·1)"},
         {"--aux", "NAME=FILE",
          "An auxiliary matrix such as Mp, the unknowns' `components`, or nearly null `modes`",
          Option::Count::any}},
        "System");
}

Node with_options(const Node& text, const std::string& name_key) {
    const auto colon = text.text().find(':');
    Node map = Node::map(text.where());
    map.set(name_key, Node::scalar(text.text().substr(0, colon), text.where()));
    if (colon == std::string::npos) return map;
    for (const std::string& piece : harness::split_at_commas(text.text().substr(colon + 1))) {
        const auto equals = piece.find('=');
        if (equals == std::string::npos) {
            text.fail(fmt::format("expected NAME:KEY=VALUE,KEY=VALUE, but {} has no '='", excerpt(piece)));
        }
        const std::string key(trimmed(std::string_view(piece).substr(0, equals)));
        if (map.find(key)) text.fail(excerpt(key) + " is given twice");
        map.set(key, Node::scalar(piece.substr(equals + 1), text.where()));
    }
    return map;
}

Node problem_node(const Arguments& arguments) {
    const bool blocks =
        arguments.has("--A") || arguments.has("--B") || arguments.has("--C") || arguments.has("--D");
    const bool generated = arguments.has("--generator");
    const std::vector<bool> forms = {arguments.has("FILE"), blocks, generated, arguments.has("--collection")};
    if (std::count(forms.begin(), forms.end(), true) != 1) {
        throw InputError("give one system: a FILE, the blocks --A and --B, --generator or --collection");
    }
    if (blocks && !(arguments.has("--A") && arguments.has("--B")))
        throw InputError("blocks need both --A and --B");
    if (arguments.has("--split") && (blocks || generated)) {
        arguments.node("--split").fail("applies only to a whole matrix, from a FILE or the collection");
    }

    Node problem = generated ? with_options(arguments.node("--generator"), "generator") : Node::map();
    if (arguments.has("FILE")) problem.set("file", Node::scalar(arguments.text("FILE")));
    copy_options(arguments, {"--A", "--B", "--C", "--D", "--collection", "--split", "--rhs"}, problem);
    Node auxiliary = Node::map("--aux");
    for (const std::string& text : arguments.all("--aux")) {
        const auto equals = text.find('=');
        if (equals == std::string::npos)
            auxiliary.fail("expected NAME=FILE, such as Mp=mass.mtx, but found " + excerpt(text));
        if (auxiliary.find(text.substr(0, equals)))
            auxiliary.fail(excerpt(text.substr(0, equals)) + " is given twice");
        auxiliary.set(text.substr(0, equals), Node::scalar(text.substr(equals + 1), "--aux"));
    }
    if (arguments.has("--aux")) problem.set("aux", auxiliary);
    return problem;
}

harness::Problem problem_from(const Arguments& arguments) {
    return harness::read_problems(problem_node(arguments), {}).front();
}

void refuse_to_overwrite_input(const Arguments& arguments, const std::string& option) {
    const std::filesystem::path file = arguments.text(option);
    std::error_code ignored;
    std::vector<std::string> inputs = rhs_file_names(arguments.text("--rhs", "included"));
    for (const char* input : {"FILE", "--A", "--B", "--C", "--D", "--split"})
        inputs.push_back(arguments.text(input));
    for (const std::string& text : arguments.all("--aux")) inputs.push_back(text.substr(text.find('=') + 1));
    for (const std::string& input : inputs) {
        if (!input.empty() && std::filesystem::equivalent(parse_matrix_file(input).path, file, ignored))
            arguments.node(option).fail(file.string() + " is also an input, and would be overwritten");
    }
}

std::vector<Option> method_options() {
    return in_group(
        {{"--preconditioner", "NAME",
          "none, ss, rss, ppss, aug, ..., with options as gss:beta=0.1; see `list` (auto)"},
         {"--alpha", "ALPHA", "The shift: a number, est, 0.01*est or tune (auto)"},
         {"--inner", "NAME", "iterative, direct, amg, ..., with options as cg:tolerance=1e-3 (auto)"},
         {"--method", "NAME", "The outer iteration: fgmres, stationary, ...; see `list` (fgmres)"},
         {"--scale", "auto|on|off", "Equilibrate the system first (on, but off for a named preconditioner)"},
         {"--accuracy", "E", "Stop when each field's estimated relative error is below E (1e-6)"},
         {"--tolerance", "T", "Stop when ‖f - Kx‖ ≤ T ‖f‖ (1e-7 for a named preconditioner)"},
         {"--max-iterations", "N", "Stop after N outer steps (1000)"},
         {"--restart", "N", "Restart FGMRES or GCR every N steps, to save memory (never)"},
         {"--time-limit", "SECONDS", "Stop after this long (none)"}},
        "Method");
}

std::vector<Option> engine_options() {
    return in_group({{"--engine", "native|petsc", "Solve in this program, or on PETSc and MPI (native)"},
                     {"--ranks", "N", "MPI ranks of the petsc engine (1)"},
                     {"--launcher", "COMMAND", "What starts them, such as srun (mpirun)"}},
                    "Engine");
}

Node method_node(const Arguments& arguments) {
    Node method = Node::map();
    const auto copy_choice = [&](const std::string& key, Node& map) {
        if (!arguments.has("--" + key)) return;
        const Node text = arguments.node("--" + key);
        map.set(key, text.text().find(':') == std::string::npos ? text : with_options(text, "type"));
    };
    copy_choice("preconditioner", method);
    copy_choice("inner", method);
    copy_options(arguments, {"--alpha", "--engine", "--ranks", "--petsc-options", "--repetitions"}, method);
    Node solver = Node::map();
    copy_choice("method", solver);
    copy_options(arguments,
                 {"--scale", "--accuracy", "--tolerance", "--max-iterations", "--restart", "--time-limit"},
                 solver);
    if (!solver.entries().empty()) method.set("solver", solver);
    return method;
}

Node experiment_node(const std::string& name, harness::Kind kind, const Node& problem, const Node& method) {
    Node root = Node::map();
    root.set("version", Node::scalar("1"))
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
                     {"--plugin", "FILE.so", "Load more problems and methods", Option::Count::any}},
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
