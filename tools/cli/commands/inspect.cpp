#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/sources/fingerprint.hpp>
#include <saddlebench/solvers/analysis/diagnosis.hpp>
#include <saddlebench/solvers/choice/automatic.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/tree.hpp>
#include <saddlebench/solvers/structure/graph.hpp>

#include "tools/cli/options.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/records/json.hpp"

namespace saddlebench::cli {
namespace {

struct Inspection {
    const System& system;
    Diagnosis diagnosis;
    const FieldStructure& field;
    std::string fingerprint;
    std::string reason;
    std::string command;
};

std::string definiteness_name(Definiteness definiteness) {
    switch (definiteness) {
        case Definiteness::positive_definite: return "positive definite";
        case Definiteness::positive_semidefinite: return "positive semidefinite";
        case Definiteness::indefinite: return "indefinite";
        case Definiteness::unknown: break;
    }
    return "unknown";
}

void drop_defaults(MethodChoice& choice, const std::vector<OptionSpec>& specs) {
    for (const auto& [name, value] : with_defaults({}, specs, choice.name)) {
        if (choice.options.at(name) == value) choice.options.erase(name);
    }
}

std::string recommended_command(const harness::Problem& problem, Settings settings) {
    const PreconditionerEntry& entry = entry_of(settings.preconditioner);
    drop_defaults(settings.preconditioner, entry.options);
    if (entry.uses_inner) drop_defaults(settings.inner, registry().backend(settings.inner.name).options);
    harness::Cell cell;
    cell.problem = problem;
    cell.settings = std::move(settings);
    return single_cell_command(cell);
}

std::string kind_name(Character::Kind kind) {
    switch (kind) {
        case Character::Kind::diffusion: return "diffusion";
        case Character::Kind::mass: return "mass";
        case Character::Kind::definite:
        case Character::Kind::other: break;
    }
    return "other";
}

std::string words_on_character(const FieldStructure& field) {
    if (field.character.kind == Character::Kind::mass) return "like a mass matrix";
    if (field.character.kind == Character::Kind::definite)
        return "like neither a diffusion nor a mass matrix";
    if (field.character.kind == Character::Kind::other)
        return "like neither a diffusion nor a mass matrix, and not definite even on a patch";
    if (field.reynolds() <= 1) return "like a diffusion";
    return fmt::format("like a diffusion with convection; the cell Péclet number is about {:.2g}",
                       field.character.peclet);
}

Index count_nodes(const FieldStructure& field) {
    return std::ssize(field.nodes.unknowns) / field.components.count;
}

std::string words_on_components(const FieldStructure& field) {
    std::string words = field.components.count == 1
                            ? "none were found"
                            : fmt::format("{}, which A {}", field.components.count,
                                          field.components.are_coupled ? "couples" : "does not couple");
    if (count_nodes(field) > 0)
        words += fmt::format("; {} nodes, with {} blocks", count_nodes(field),
                             field.nodes.have_equal_blocks  ? "equal"
                             : field.nodes.have_like_blocks ? "similar"
                                                            : "unlike");
    return words;
}

std::string words_on_A(const Diagnosis& diagnosis) {
    const std::string symmetry = diagnosis.symmetric ? "symmetric" : "nonsymmetric";
    if (diagnosis.definiteness == Definiteness::unknown)
        return symmetry + "; too large to test for definiteness";
    return symmetry + (diagnosis.symmetric ? " " : "; its symmetric part is ") +
           definiteness_name(diagnosis.definiteness);
}

std::string words_on_null_space(const Diagnosis& diagnosis) {
    std::string words;
    for (const std::string& sign : diagnosis.null_space)
        words += (words.empty() ? "suspected: " : "; ") + sign;
    if (words.empty()) words = "none suspected";
    if (diagnosis.least_residual > default_accuracy) {
        words += fmt::format("; the right-hand side is inconsistent, and no residual is below {:.1e}",
                             diagnosis.least_residual);
    }
    return words;
}

void print_inspection(const Inspection& inspection) {
    const System& system = inspection.system;
    const Diagnosis& diagnosis = inspection.diagnosis;
    const auto line = [](std::string_view label, const std::string& text) {
        fmt::print("{:<13}{}\n", label, text);
    };
    line("size", fmt::format("{} = n + m, with n = {} and m = {}", system.size(), system.n(), system.m()));
    line("split", system.m() == 0               ? "none was found"
                  : system.layout.order.empty() ? fmt::format("the constraints follow row {}", system.n())
                                                : "the constraints stand among the other rows");
    if (!system.fields.empty()) {
        std::vector<Index> sizes(system.field_count());
        for (const int field : system.fields) ++sizes[field];
        line("fields", fmt::format("{}, of {} unknowns", sizes.size(), fmt::join(sizes, ", ")));
    }
    line("nonzeros", fmt::format("A {}, B {}, C {}, D {}", system.A.nonZeros(), system.Bt.nonZeros(),
                                 system.C.nonZeros(), system.D.nonZeros()));
    line("A", words_on_A(diagnosis));
    line("operator", words_on_character(inspection.field));
    line("components", words_on_components(inspection.field));
    line("prescribed", fmt::format("{} of A, such as by Dirichlet conditions",
                                   counted(inspection.field.count_apart(), "unknown")));
    line("numbering",
         is_scattered(system.A) ? "scattered, so multigrid renumbers" : "neighbours lie together");
    line("C", diagnosis.k ? fmt::format("C = kB with k = {:.6g}", *diagnosis.k) : "no multiple of B");
    line("2-norms", fmt::format("A {:.4g}, B {:.4g}, C {:.4g}, D {:.4g}, BᵀC {:.4g}", diagnosis.norm_A,
                                diagnosis.norm_B, diagnosis.norm_C, diagnosis.norm_D, diagnosis.norm_BtC));
    line("alpha_est", diagnosis.alpha_estimate ? fmt::format("{:.4g}", *diagnosis.alpha_estimate)
                                               : "none, since A or BᵀC is zero");
    line("null space", words_on_null_space(diagnosis));
    line("fingerprint", inspection.fingerprint);
    line("auto", inspection.reason);
    line("recommended", inspection.command);
}

void print_inspection_json(const Inspection& inspection) {
    using Object = nlohmann::ordered_json;
    const System& system = inspection.system;
    const Diagnosis& diagnosis = inspection.diagnosis;
    const auto or_null = [](std::optional<double> value) { return value ? Object(*value) : Object(); };
    const Object object{{"format", harness::file_format},
                        {"n", system.n()},
                        {"m", system.m()},
                        {"reordered", !system.layout.order.empty()},
                        {"negated_rows", std::ranges::count(system.layout.negated_row, true)},
                        {"nonzeros",
                         {{"A", system.A.nonZeros()},
                          {"B", system.Bt.nonZeros()},
                          {"C", system.C.nonZeros()},
                          {"D", system.D.nonZeros()}}},
                        {"symmetric", diagnosis.symmetric},
                        {"definiteness", definiteness_name(diagnosis.definiteness)},
                        {"operator", kind_name(inspection.field.character.kind)},
                        {"peclet", inspection.field.character.peclet},
                        {"components", inspection.field.components.count},
                        {"coupled", inspection.field.components.are_coupled},
                        {"nodes", count_nodes(inspection.field)},
                        {"prescribed", inspection.field.count_apart()},
                        {"scattered", is_scattered(system.A)},
                        {"k", or_null(diagnosis.k)},
                        {"norms",
                         {{"A", diagnosis.norm_A},
                          {"B", diagnosis.norm_B},
                          {"C", diagnosis.norm_C},
                          {"D", diagnosis.norm_D},
                          {"BtC", diagnosis.norm_BtC}}},
                        {"alpha_est", or_null(diagnosis.alpha_estimate)},
                        {"null_space", diagnosis.null_space},
                        {"least_residual", diagnosis.least_residual},
                        {"fingerprint", inspection.fingerprint},
                        {"notes", system.notes},
                        {"command", inspection.command}};
    fmt::print("{}\n", object.dump(-1, ' ', false, Object::error_handler_t::replace));
}

Exit run_inspect(const Arguments& arguments) {
    const harness::Problem problem = problem_from(arguments);
    const System system = load(problem.source, context_from(arguments).load);
    for (const std::string& text : system.notes) note(text);
    const WorkingSystem working(system, ResolvedSettings(Settings()));
    const Plan chosen = plan(working, {});
    Settings first = chosen.attempts.front();
    if (working.reduction() == nullptr || first.presolve == Presolve::off)
        first.presolve = Presolve::automatic;
    const Inspection inspection{system,
                                diagnose(system),
                                working.structure(),
                                fingerprint(user_matrix(system)),
                                chosen.reason,
                                recommended_command(problem, first)};
    (arguments.has("--json") ? print_inspection_json : print_inspection)(inspection);
    return Exit::done;
}

}  // namespace

Command inspect_command() {
    return {"inspect",
            "Describe a system, and recommend a command that solves it",
            join({system_options(), {{"--json", "", "Print one JSON object"}}}),
            {"inspect K.mtx", "inspect --A flow.mat:A --B flow.mat:B --json",
             "inspect --collection Szczerba/Ill_Stokes"},
            run_inspect};
}

}  // namespace saddlebench::cli
