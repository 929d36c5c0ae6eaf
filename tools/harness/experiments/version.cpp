#include "tools/harness/experiments/version.hpp"

#include <fmt/format.h>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/formula/language/names.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>

#include "tools/harness/regression/expected.hpp"

namespace saddlebench::harness {
namespace {

constexpr std::string_view baseline_of_version_2 = "# Counts of an experiment of version 2";

/// Version 1 took a formula without K11, K12, ... for K = [A, B'; -C, D], whatever the user's signs were.
std::shared_ptr<const PreconditionerEntry> in_the_form_of_version_1(
    std::shared_ptr<const PreconditionerEntry> own) {
    const formula::Formula P = formula::parse(own->formula);
    if (P.form != formula::Form::users || formula::Blocks(P).has_name_of(formula::Part::Kind::field))
        return own;
    PreconditionerEntry entry =
        entry_for_formula(own->name, fmt::format("given K = {}; {}", formula::usual_pattern, own->formula),
                          own->default_parameters);
    entry.title = own->title;
    entry.origin = own->origin;
    entry.needs_split = false;
    return std::make_shared<const PreconditionerEntry>(std::move(entry));
}

}  // namespace

int version_of(const Node& root, const std::filesystem::path& baseline_file) {
    if (const auto version = root.find("version")) return version->integer(1);
    std::error_code ignored;
    if (std::filesystem::exists(baseline_file, ignored))
        return read_text(baseline_file, csv_size_limit).starts_with(baseline_of_version_2) ? 2 : 1;
    return root.find("published") ? 1 : latest_version;
}

std::string baseline_heading(const Experiment& experiment) {
    if (experiment.version == 1 || experiment.root.find("version")) return "";
    return fmt::format("{}\n", baseline_of_version_2);
}

std::optional<BlockForm> assumed_form(int version) {
    return version == 1 ? std::optional(BlockForm::asymmetric) : std::nullopt;
}

void migrate_defaults(Cell& cell) {
    Settings& settings = cell.settings;
    if (auto& own = settings.preconditioner.definition) own = in_the_form_of_version_1(own);
    // The default was no limit of the user's, even where it was written out.
    if (settings.max_iterations == default_max_iterations) settings.max_iterations.reset();
    if (settings.accuracy || settings.tolerance) return;
    if (settings.preconditioner.name != "auto") {
        settings.tolerance = papers_tolerance;
    } else if (cell.kind == Kind::solve) {
        cell.keys.set("tolerance", papers_tolerance);  // it had the key, though it stopped on the error
    }
}

void migrate_arithmetic(Cell& cell) {
    if (cell.problem.source.generated() == nullptr && cell.settings.arithmetic == Arithmetic::automatic)
        cell.settings.arithmetic = Arithmetic::real;
}

void migrate_expected_counts(Experiment& experiment) {
    for (std::size_t i = 0; i < experiment.cells.size(); ++i) {
        const Cell& cell = experiment.cells[i];
        if (cell.kind != Kind::solve || !ResolvedSettings(cell.settings).accuracy) continue;
        Row& row = experiment.plan.rows[i];
        if (row.baseline) row.baseline->only_convergence = true;
        if (row.published) row.published->only_convergence = true;
    }
}

}  // namespace saddlebench::harness
