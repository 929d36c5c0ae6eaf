#include <saddlebench/solvers/problems/by_formula.hpp>

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/matrices/structure/saddle_form.hpp>
#include <saddlebench/solvers/formula/problems/interpreter.hpp>
#include <saddlebench/solvers/kernels/machine/memory.hpp>
#include <saddlebench/solvers/status.hpp>

namespace saddlebench {
namespace {

using formula::Array;
using formula::Script;
using formula::Workspace;

std::map<std::string, double> numbers_among(const Options& options) {
    std::map<std::string, double> numbers;
    for (const auto& [name, value] : options) numbers[name] = std::get<double>(value);
    return numbers;
}

Workspace sketched(const Script& script, const Options& options) {
    formula::Workshop shop;
    return run(script, numbers_among(options), shop);
}

formula::Workshop full_workshop() {
    return formula::Workshop([](double bytes) { require_memory(bytes, "the problem's formula"); });
}

/// Without a copy, if nothing else holds them.
ComplexSparse taken_from(Array& array) {
    const std::shared_ptr<const ComplexSparse> parts = std::move(array.parts);
    ComplexSparse taken = parts.use_count() == 1 ? ComplexSparse() : *parts;
    if (parts.use_count() == 1) {
        ComplexSparse& own = *std::const_pointer_cast<ComplexSparse>(parts);
        taken.real.swap(own.real);
        taken.imaginary.swap(own.imaginary);
    }
    return taken;
}

/// A preconditioner's A and B are K11 and K12', so a matrix of that name in that place need not be kept.
bool is_block_of_K(const Script& script, const std::string& name) {
    using enum formula::Syntax::Kind;
    const formula::Assignment& last = script.assignments[script.last_use.at("K")];
    if (last.target.name != "K" || last.value.kind != blocks || last.value.parts.size() < 2) return false;
    const std::vector<formula::Syntax>& top = last.value.parts.front().parts;
    const bool changes_later = std::any_of(&last, script.assignments.data() + script.assignments.size(),
                                           [&](const auto& later) { return later.target.name == name; });
    const auto is_named = [&](const formula::Syntax& block) {
        return block.kind == matrix && block.name == name;
    };
    if (changes_later || top.size() != last.value.parts.size()) return false;
    return name == "A" ? is_named(top[0])
                       : name == "B" && top[1].kind == transpose && is_named(top[1].parts[0]);
}

bool has_fields(const Array& K) {
    return K.heights == K.widths && K.heights.size() >= 2 && K.heights.size() <= most_fields;
}

/// Two real block rows are the blocks of the system as they stand, so K is never assembled.
System system_of_two_blocks(formula::ArrayGrid& K) {
    System system{taken_from(K[0][0].value).real, taken_from(K[0][1].value).real,
                  taken_from(K[1][0].value).real, taken_from(K[1][1].value).real};
    system.C.coeffs() *= -1;
    normalise_signs(system);
    use_unit_solution(system);
    if (!system.rhs.allFinite()) throw InputError("K has entries that are not finite");
    return system;
}

System system_of_K(Workspace& space, bool is_complex, formula::Workshop& shop) {
    Array& K = space.variables.at("K");
    formula::ArrayGrid& blocks = space.blocks_of_K;
    const auto is_real = [](const std::vector<formula::ArrayBlock>& row) {
        return row.size() == 2 && row.front().value.is_real() && row.back().value.is_real();
    };
    if (!is_complex && blocks.size() == 2 && has_fields(K) && std::ranges::all_of(blocks, is_real) &&
        blocks[0][0].value.entries > 0)
        return system_of_two_blocks(blocks);
    if (!blocks.empty()) K = joined(shop, std::exchange(blocks, {}));
    const std::vector<int> fields =
        has_fields(K) ? std::vector<int>(K.heights.begin(), K.heights.end()) : std::vector<int>();
    if (is_complex || !K.is_real()) return make_complex_system(taken_from(K), AutomaticSplit{}, fields);
    return make_system(taken_from(K).real, AutomaticSplit{}, fields);
}

Vector real_vector(const Array& array, const System& system) {
    const std::vector<formula::Complex> entries = array.listed();
    const Eigen::Map<const Eigen::VectorXcd> whole(entries.data(), std::ssize(entries));
    if (system.complex_form == ComplexForm::none) return whole.real();
    return (Vector(system.size()) << whole.real(), whole.imag()).finished();
}

bool can_be_named(const std::string& name, const Array& value) {
    return name.front() <= 'Z' && name != "K" && name != "I" && !value.is_sizeless && value.count() > 0;
}

System system_of(const Script& script, const Options& options) {
    formula::Workshop shop = full_workshop();
    Workspace space = run(script, numbers_among(options), shop);
    std::map<std::string, Array>& variables = space.variables;
    std::erase_if(variables, [&](const auto& named) {
        return has_fields(variables.at("K")) && is_block_of_K(script, named.first);
    });
    // A parameter may be called f or x too.
    const auto defines = [&](const char* name) {
        return variables.contains(name) && !variables.at(name).is_number();
    };
    const auto is_complex = [&](const char* name) { return defines(name) && !variables.at(name).is_real(); };
    System system = system_of_K(space, is_complex("f") || is_complex("x"), shop);
    if (defines("f") || defines("x")) {
        const std::optional<Vector> x =
            defines("x") ? std::optional(real_vector(variables.at("x"), system)) : std::nullopt;
        set_rhs(system,
                defines("f") ? real_vector(variables.at("f"), system) : Vector(user_matrix(system) * *x));
        system.solution = x;
    }
    for (auto& [name, value] : variables) {
        if (can_be_named(name, value) && !options.contains(name))
            offer_auxiliary(system, name, taken_from(value));
    }
    return system;
}

}  // namespace

GeneratorEntry generator_for_formula(std::string name, const std::string& text,
                                     std::vector<OptionSpec> parameters) {
    const auto script = std::make_shared<const Script>(formula::parse_script(text));
    const auto seed = std::ranges::find(parameters, formula::seed_name, &OptionSpec::name);
    if (script->is_random()) {
        OptionSpec& spec =
            seed != parameters.end() ? *seed : parameters.emplace_back(OptionSpec{.default_value = 1.0});
        spec = {.name = formula::seed_name,
                .kind = OptionSpec::Kind::integer,
                .description = "of its random numbers",
                .default_value = spec.default_value,
                .may_equal_above = true};
    }
    return {.name = std::move(name),
            .description = "a formula",
            .make = [script](const Options& options) { return system_of(*script, options); },
            .options = std::move(parameters),
            .size =
                [script](const Options& options) {
                    const Workspace space = sketched(*script, options);
                    return GeneratorEntry::Size{space.is_complete ? space.variables.at("K").rows : 0};
                },
            .has_rhs = std::ranges::any_of(script->assignments,
                                           [](const formula::Assignment& one) {
                                               return one.target.name == "f" || one.target.name == "x";
                                           }),
            .gives_way = true,
            .formula = text,
            .numbers =
                [script](const Options& options) {
                    std::map<std::string, double> numbers;
                    const Workspace space = sketched(*script, options);
                    const bool has_block_of_one =
                        space.is_complete && std::ranges::count(space.variables.at("K").heights, 1) > 0;
                    for (const auto& [variable, value] : space.variables) {
                        if (has_block_of_one && variable.front() <= 'Z' && !options.contains(variable))
                            continue;
                        if (value.is_number() && value.parts && value.is_real() && !value.is_sizeless)
                            numbers[variable] = value.real_number();
                    }
                    return numbers;
                }};
}

std::map<std::string, ComplexSparse> named_matrices_of(const GeneratorEntry& generator,
                                                       const Options& options) {
    const Script script = formula::parse_script(generator.formula);
    formula::Workshop shop = full_workshop();
    Workspace space = run(script, numbers_among(options), shop);
    std::map<std::string, ComplexSparse> named;
    for (auto& [name, value] : space.variables) {
        if (can_be_named(name, value) && !value.is_number() && !is_block_of_K(script, name))
            named[name] = taken_from(value);
    }
    return named;
}

}  // namespace saddlebench
