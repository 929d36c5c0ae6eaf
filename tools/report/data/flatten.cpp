#include "tools/report/data/flatten.hpp"

#include <algorithm>
#include <cmath>

#include "tools/harness/records/key_names.hpp"
#include "tools/harness/regression/verdict.hpp"
#include "tools/report/data/caveats.hpp"
#include "tools/report/data/fields.hpp"

namespace saddlebench::report {
namespace {

void put(Row& row, const std::string& field, const std::optional<double>& number) {
    if (number && std::isfinite(*number)) row.fields[field] = *number;
}

void put(Row& row, const std::string& field, const std::string& text) {
    if (!text.empty()) row.fields[field] = text;
}

void put_keys(Row& row, const std::string& prefix, const harness::Keys& keys) {
    for (const auto& entry : keys)
        std::visit([&](const auto& value) { put(row, prefix + entry.first, value); }, entry.second);
}

/// Nothing for a member that is no single value, such as a list of numbers.
template <class Type>
void put_member(Row& row, const harness::Field& field, const Type& value) {
    const std::string key(field.name);
    if constexpr (std::is_same_v<Type, bool>) {
        put(row, key, value ? "yes" : "no");
    } else if constexpr (std::is_enum_v<Type>) {
        put(row, key, std::string(name(value)));
    } else if constexpr (std::is_arithmetic_v<Type>) {
        if (field.role != harness::Role::work || value > 0) put(row, key, static_cast<double>(value));
    } else if constexpr (std::is_same_v<Type, std::vector<std::string>>) {
        put(row, key, joined(value, ", "));
    } else if constexpr (requires { put(row, key, value); }) {
        put(row, key, value);
    }
}

/// Copies the record's members that have this role.
void put_members(Row& row, const harness::Record& record, harness::Role role) {
    for (const harness::Field& field : harness::fields()) {
        const auto copy = [&](auto member) {
            if constexpr (std::is_member_pointer_v<decltype(member)>) put_member(row, field, record.*member);
        };
        if (field.role == role) std::visit(copy, field.member);
    }
}

std::string problem_of(const harness::Keys& keys) {
    harness::Keys problem;
    for (const auto& [key, value] : keys)
        if (harness::is_problem_key(key)) problem.set(key, value);
    return problem.describe();
}

Outcome outcome_of(harness::Outcome status) {
    switch (status) {
        case harness::Outcome::converged:
        case harness::Outcome::computed: return Outcome::done;
        case harness::Outcome::max_iterations: return Outcome::max_iterations;
        case harness::Outcome::breakdown: return Outcome::breakdown;
        case harness::Outcome::time_limit: return Outcome::time_limit;
        case harness::Outcome::stopped:
        case harness::Outcome::failed: return Outcome::failed;
        case harness::Outcome::skipped: return Outcome::skipped;
    }
    return Outcome::failed;
}

void put_costs(Row& row, const harness::Record& record) {
    put(row, "seconds", record.seconds());
    put(row, "total_seconds", record.seconds() + record.tune_seconds);
    if (record.n > 0)
        put(row, "microseconds_per_unknown",
            1e6 * record.seconds() / static_cast<double>(record.n + record.m));
    if (record.peak_memory_bytes > 0) put(row, "memory", static_cast<double>(record.peak_memory_bytes) / 1e6);
    // Repetitions that follow each other closely vary less than runs do.
    row.noise = record.repetition_seconds.empty() ? 0.05 : 0.025;
    if (const auto& times = record.repetition_seconds; times.size() > 1) {
        const auto [least, most] = std::ranges::minmax_element(times);
        put(row, "spread", format_value("seconds", *least) + "–" + format_value("seconds", *most));
        row.noise = std::max(row.noise, (*most - *least) / (*most + *least));
    }
}

void put_solve(Row& row, const harness::Record& record) {
    put_members(row, record, harness::Role::solve);
    put_members(row, record, harness::Role::work);
    if (const auto& errors = record.field_errors; !errors.empty())
        put(row, "field_error", *std::ranges::max_element(errors));
    if (record.inner_iterations > 0) put(row, "inner_capped", record.inner_capped);
    if (!record.trials.empty()) {
        put(row, "trials", record.trials.size());
        put(row, "tune_seconds", record.tune_seconds);
    }
    put_costs(row, record);
}

Row claim_row(const harness::Claim& claim) {
    Row row;
    put(row, "claim", claim.name);
    put(row, "statement", claim.statement);
    put(row, "conditions", claim.conditions_hold ? "hold" : "fail");
    put(row, "conclusion", claim.conclusion_holds ? "holds" : "fails");
    put(row, "result",
        !claim.conditions_hold   ? "does not apply"
        : claim.is_undecided     ? "undecided"
        : claim.conclusion_holds ? "confirmed"
                                 : "refuted");
    put(row, "condition_margin", claim.condition_margin);
    put(row, "margin", claim.margin);
    put(row, "detail", claim.detail);
    return row;
}

void put_lists(Row& row, const harness::Record& record) {
    // The probe solves for another right-hand side, so its residuals are no part of this one's curve.
    const auto probed = static_cast<std::size_t>(record.probe_iterations);
    for (std::size_t step = probed; step < record.history.size(); ++step) {
        Row& element = row.lists["history"].emplace_back();
        put(element, "step", step - probed + 1);
        element.fields["residual"] = record.history[step];
    }
    for (const auto& eigenvalue : record.eigenvalues) {
        Row& element = row.lists["eigenvalues"].emplace_back();
        put(element, "real", eigenvalue.real());
        put(element, "imag", eigenvalue.imag());
    }
    for (const TuningTrial& trial : record.trials) {
        Row& element = row.lists["trials"].emplace_back();
        if (trial.alpha > 0) put(element, "alpha", trial.alpha);
        for (const auto& [parameter, value] : trial.parameters)
            put(element, std::string(parameters_prefix) + parameter, value);
        put(element, "seconds", trial.seconds);
        put(element, "spectral_radius", trial.spectral_radius);
        if (trial.spectral_radius) continue;
        put(element, "iterations", trial.iterations);
        put(element, "inner_iterations", trial.inner_iterations);
        if (!trial.converged) element.outcome = Outcome::max_iterations;
    }
    for (const harness::Claim& claim : record.claims) {
        row.lists["claims"].push_back(claim_row(claim));
        if (!claim.conditions_hold) continue;
        for (const harness::Region& region : claim.regions) row.regions.emplace_back(claim.name, region);
    }
}

void put_record(Row& row, const harness::Record& record) {
    row.outcome = outcome_of(record.status);
    row.kept = record.kept;
    row.note_codes = record.note_codes;
    for (const Caveat& caveat : caveats)
        if (has_caveat(row, caveat.code)) put(row, std::string(name(caveat.code)), "yes");
    put_members(row, record, harness::Role::any_record);
    if (!record.has_result()) return;
    put_members(row, record, harness::Role::any_result);
    if (record.n > 0) {
        // A problem's own key of that name comes first.
        row.fields.emplace("n", static_cast<double>(record.n));
        row.fields.emplace("m", static_cast<double>(record.m));
        put(row, "unknowns", record.n + record.m);
    }
    put(row, "alpha", record.alpha);
    put_keys(row, std::string(parameters_prefix), record.parameters);
    if (row.text("preconditioner") == "auto" || row.text("inner") == "auto")
        put(row, "chosen", joined({record.preconditioner, record.inner}, ", "));
    for (const TuningTrial& trial : record.trials)
        if (trial.spectral_radius)
            put(row, "spectral_radius",
                std::min(*trial.spectral_radius,
                         row.number("spectral_radius").value_or(*trial.spectral_radius)));
    if (record.kind == harness::Kind::solve) put_solve(row, record);
    put_keys(row, "", record.values);
    put_keys(row, "values.", record.values);
    put_lists(row, record);
    // An imaginary part that is only rounding would differ from one machine to the next.
    const double extent =
        std::max(std::abs(row.number("min_real").value_or(0)), std::abs(row.number("max_real").value_or(0)));
    if (row.number("max_imag").value_or(extent) < 1e-12 * extent) put(row, "max_imag", 0.0);
}

/// A time counts only with a right answer. Where rounding f has moved the solution, the best cell sets the
/// standard.
void mark_inaccurate(const harness::Run& run, Rows& rows) {
    std::map<std::string, double> least;
    const auto error_of = [&](std::size_t i) {
        return rows[i].outcome == Outcome::done ? rows[i].number("field_error") : std::nullopt;
    };
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (!error_of(i)) continue;
        double& best = least.try_emplace(run.rows[i].record->problem.describe(), *error_of(i)).first->second;
        best = std::min(best, *error_of(i));
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (!error_of(i) || !run.rows[i].record->accuracy) continue;
        const harness::Record& record = *run.rows[i].record;
        if (*error_of(i) <= 10 * std::max(*record.accuracy, least[record.problem.describe()])) continue;
        rows[i].outcome = Outcome::inaccurate;
        put(rows[i], "status", "inaccurate");
        put(rows[i], "message", "the error is more than ten times the accuracy that was asked for");
    }
}

}  // namespace

Rows flatten(const harness::Run& run) {
    Rows rows;
    for (const harness::Row& cell : run.rows) {
        Row& row = rows.emplace_back();
        put_keys(row, "", cell.keys);
        row.fields["alpha_asked"] = row["alpha"];
        put(row, "command", cell.command);
        row.problem = problem_of(cell.keys);
        row.outcome = cell.stale ? Outcome::stale : Outcome::missing;
        put(row, "status", std::string(describe(row.outcome)));
        if (cell.stale)
            put(row, "message",
                "the stored result is not known to be of the present files; run the cell again");
        if (cell.record) put_record(row, *cell.record);
        if (!cell.published) continue;
        put_keys(row, published_prefix, cell.published->values);
        row.agreement = cell.against_published.agreement;
        put(row, "verdict", std::string(name(row.agreement)));
        put(row, "difference", cell.against_published.detail);
        put(row, "reason", cell.published->reason);
    }
    mark_inaccurate(run, rows);
    return rows;
}

std::vector<std::string> identifying_fields(const harness::Run& run, const Rows& rows) {
    std::vector<std::string> fields = run.description.sweep;
    std::ranges::replace(fields, std::string("alpha"), std::string("alpha_asked"));
    const std::size_t cells = group_by(rows, fields).size();
    for (std::size_t i = fields.size(); i-- > 0;) {
        if (fields[i] == "preconditioner" || fields[i] == "formula" || fields[i] == "inner" ||
            fields[i] == "label")
            continue;
        std::vector<std::string> fewer = fields;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
        if (group_by(rows, fewer).size() == cells) fields = fewer;
    }
    if (fields.empty()) fields.emplace_back("problem");
    if (run.description.kind == harness::Kind::solve || run.description.kind == harness::Kind::spectrum)
        if (std::ranges::count(fields, "preconditioner") == 0)
            fields.emplace(std::ranges::find_if_not(fields, harness::is_problem_key), "preconditioner");
    return fields;
}

}  // namespace saddlebench::report
