// The options that say which system a subcommand works on.

#include <algorithm>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/cli/options.hpp"
#include "tools/harness/experiments/problems.hpp"
#include "tools/harness/methods/spelling.hpp"

namespace saddlebench::cli {

using harness::Node;

std::vector<Option> system_options() {
    return in_group(
        {{"FILE", "FILE", "The whole matrix K, in any usual format; FILE:VARIABLE in a MAT-file"},
         {"--A", "FILE", "Or the blocks of K = [A Bᵀ; -C D]: A is n×n"},
         {"--B", "FILE", "m×n"},
         {"--C", "FILE", "m×n; if not given, see --form"},
         {"--D", "FILE", "m×m; zero if not given"},
         {"--form", "symmetric|asymmetric",
          "Without C: K = [A Bᵀ; B -D] or [A Bᵀ; -B D]; needed unless g = 0"},
         {"--generator", "SPEC", "Or a generated system, such as stokes:s=64,mu=0.1; see `list`"},
         {"--collection", "GROUP/NAME", "Or a matrix of the SuiteSparse collection"},
         {"--split", "N|auto|FILE", "The size n of A, or a file that lists the constraint rows (auto)"},
         {"--fields", "N1,N2,...|FILE",
          "The sizes of consecutive fields, or a file with each unknown's (the two blocks)"},
         {"--rhs", "FILE|included|random",
          "The right-hand side, its two parts as F,G, the matrix's own, or random:SEED (K·1)"},
         {"--aux", "NAME=FILE",
          "An auxiliary matrix such as Mp, the unknowns' `components` or `coordinates`, or near-null `modes`",
          Option::Count::any}},
        "System");
}

Node problem_node(const Arguments& arguments) {
    const bool blocks =
        arguments.has("--A") || arguments.has("--B") || arguments.has("--C") || arguments.has("--D");
    const bool generated = arguments.has("--generator");
    const std::vector<bool> forms = {arguments.has("FILE"), blocks, generated, arguments.has("--collection")};
    if (std::ranges::count(forms, true) != 1) {
        throw InputError("give one system: a FILE, the blocks --A and --B, --generator or --collection");
    }
    if (blocks && !(arguments.has("--A") && arguments.has("--B")))
        throw InputError("blocks need both --A and --B");
    if (arguments.has("--split") && (blocks || generated)) {
        arguments.node("--split").fail("applies only to a whole matrix, from a FILE or the collection");
    }
    if (arguments.has("--form") && !blocks && !arguments.has("FILE"))
        arguments.node("--form").fail("applies only to the blocks A and B without a C");

    Node problem =
        generated ? harness::with_options(arguments.node("--generator"), "generator") : Node::map();
    if (arguments.has("FILE")) problem.set("file", Node::scalar(arguments.text("FILE")));
    copy_options(arguments,
                 {"--A", "--B", "--C", "--D", "--form", "--collection", "--split", "--fields", "--rhs"},
                 problem);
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

}  // namespace saddlebench::cli
