#include <saddlebench/solvers/formula/problems/script.hpp>

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/language/grammar.hpp>

namespace saddlebench::formula {
namespace {

class ScriptParser : Grammar {
  public:
    explicit ScriptParser(Script& script) : Grammar(script.text, Dialect::problem), script_(script) {}

    void run() {
        static const std::set<std::string> of_programs{"for", "while", "if", "switch", "function"};
        for (skip_ends_of_statements(); !is_at_the_end(); end_statement()) {
            if (of_programs.contains(peek().text))
                fail(peek().place,
                     "a problem has no loops, conditions or functions of its own; use kron, ranges "
                     "and comparisons, or a Python function");
            Syntax target = primary();
            const bool is_a_name =
                target.kind == Syntax::Kind::matrix || target.kind == Syntax::Kind::applied;
            if (!is_a_name || !take_if("="))
                fail(target.place, "each statement of a problem gives a name its value, as in K = ...");
            Syntax value = expression();
            script_.assignments.push_back({std::move(target), std::move(value)});
        }
    }

  private:
    /// Whether it is a variable or a function shows only when the script runs.
    Syntax named(const Token& name) override {
        script_.last_use[name.text] = script_.assignments.size();
        if (arguments_follow()) return with_arguments(Syntax::Kind::applied, name);
        return {.kind = Syntax::Kind::matrix, .place = name.place, .name = name.text};
    }

    Script& script_;
};

}  // namespace

Script parse_script(std::string text) {
    if (text.size() > longest_problem)
        throw InputError(fmt::format("a problem can have at most {} bytes, but this one has {}",
                                     longest_problem, text.size()));
    Script script{std::move(text)};
    ScriptParser(script).run();
    return script;
}

}  // namespace saddlebench::formula
