#include "tools/harness/regression/verdict.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::harness {
namespace {

constexpr std::array claim_states{"does not apply", "holds anyway", "fails", "holds"};

std::string claim_state(const Claim& claim) {
    return claim_states.at((claim.conditions_hold ? 2 : 0) + (claim.conclusion_holds ? 1 : 0));
}

Agreement compare_counts(const Value& ours, const Value& expected, Tolerance tolerance) {
    if (same(ours, expected)) return Agreement::equal;
    const double* a = std::get_if<double>(&ours);
    const double* b = std::get_if<double>(&expected);
    if (a == nullptr || b == nullptr) return Agreement::differs;
    const double allowed = std::max(tolerance.iterations, tolerance.fraction * *b);
    return std::abs(*a - *b) <= allowed + 1e-9 ? Agreement::close : Agreement::differs;
}

/// Sizes and words must be equal. Real numbers need agree only beyond the reach of rounding.
bool agrees(const std::string& column, const Value& ours, const Value& expected) {
    const double* a = std::get_if<double>(&ours);
    const double* b = std::get_if<double>(&expected);
    const bool size = column == "n" || column == "m" || column == "at_one" || column == "nullity" ||
                      column.starts_with("nnz_");
    if (a == nullptr || b == nullptr || size) return same(ours, expected);
    return std::abs(*a - *b) <= std::max(1e-4 * std::abs(*b), 1e-6);
}

/// A count is a number where the run converged, and otherwise a word.
Verdict judge_convergence(const Value& ours, const Value& wanted) {
    if (ours.index() == wanted.index()) return {};
    return {Agreement::differs, fmt::format("iterations {}, expected {} converge", to_text(ours),
                                            std::holds_alternative<double>(wanted) ? "to" : "not to")};
}

Verdict judge_iterations(const Value& ours, const Value& wanted, const Expected& expected,
                         Tolerance tolerance, Tolerance known_tolerance) {
    if (expected.only_convergence) return judge_convergence(ours, expected.known_iterations.value_or(wanted));
    const Agreement agreement = compare_counts(ours, wanted, tolerance);
    const std::string detail = fmt::format("iterations {}, expected {}", to_text(ours), to_text(wanted));
    if (!expected.known_iterations) return {agreement, agreement == Agreement::equal ? "" : detail};

    const std::string known = to_text(*expected.known_iterations);
    if (agreement != Agreement::differs) {
        return {Agreement::differs, fmt::format("{}: the known difference ({}) went away", detail, known)};
    }
    if (compare_counts(ours, *expected.known_iterations, known_tolerance) == Agreement::differs) {
        return {Agreement::differs, fmt::format("{}: the known difference changed from {}", detail, known)};
    }
    return {Agreement::known, detail};
}

/// A published count that stands for several cells is compared with their mean.
void judge_means(Run& run) {
    for (const std::vector<std::size_t>& group : cells_of_each_mean(run)) {
        double sum = 0;
        std::vector<Row*> counted;
        for (const std::size_t k : group) {
            Row& row = run.rows[k];
            if (!row.record || !row.published || row.record->status != Outcome::converged) continue;
            if (!counted.empty() && row.published->values != counted.front()->published->values) continue;
            sum += row.record->iterations;
            counted.push_back(&row);
        }
        for (Row* row : counted) {
            Record mean = *row->record;
            mean.iterations = static_cast<int>(std::lround(sum / static_cast<double>(counted.size())));
            row->against_published = judge(mean, *row->published, run.description.published_tolerance,
                                           run.description.baseline_tolerance);
        }
    }
}

}  // namespace

std::vector<std::vector<std::size_t>> cells_of_each_mean(const Run& run) {
    std::vector<std::vector<std::size_t>> groups;
    std::map<std::string, std::size_t> places;
    for (std::size_t k = 0; k < run.rows.size(); ++k) {
        Keys others = run.rows[k].keys;
        others.set(run.description.average, "");
        const auto [place, is_new] =
            places.try_emplace(identity(run.description.kind, others), groups.size());
        (is_new ? groups.emplace_back() : groups[place->second]).push_back(k);
    }
    return groups;
}

bool is_only_shown(std::string_view column) {
    return column == "seconds" || column == "residual" || column == "relative_error";
}

bool is_claim_state(std::string_view text) {
    return std::count(claim_states.begin(), claim_states.end(), lower_case(text)) > 0;
}

std::string_view name(Agreement agreement) {
    constexpr std::array names = {"unchecked", "equal", "close", "known", "differs"};
    return names.at(static_cast<std::size_t>(agreement));
}

Keys measured(const Record& record) {
    Keys values;
    if (record.kind == Kind::solve) {
        Value count = std::string(name(record.status));
        if (record.status == Outcome::converged) count = static_cast<double>(record.iterations);
        if (record.status == Outcome::max_iterations) count = fmt::format(">{}", record.iterations);
        values.set("iterations", count);
    }
    if (record.kind == Kind::properties) {
        values.set("n", static_cast<double>(record.n));
        values.set("m", static_cast<double>(record.m));
    }
    for (const auto& [column, value] : record.values) {
        if (std::isfinite(record.values.number(column).value_or(0))) values.set(column, value);
    }
    for (const Claim& claim : record.claims) values.set(claim.name, claim_state(claim));
    return values;
}

Verdict judge(const Record& record, const Expected& expected, Tolerance tolerance,
              Tolerance known_tolerance) {
    if (record.status == Outcome::skipped) return {};
    if (record.status == Outcome::failed) return {Agreement::differs, "the cell failed: " + record.message};

    const Keys ours = measured(record);
    Verdict verdict;
    for (const auto& [column, wanted] : expected.values) {
        if (is_only_shown(column)) continue;
        const Value* value = ours.find(column);
        Verdict part = {Agreement::equal, ""};
        if (value != nullptr && column == "iterations") {
            part = judge_iterations(*value, wanted, expected, tolerance, known_tolerance);
        } else if (value == nullptr || !agrees(column, *value, wanted)) {
            part = {Agreement::differs,
                    fmt::format("{} {}, expected {}", column, value != nullptr ? to_text(*value) : "absent",
                                to_text(wanted))};
        }
        verdict.agreement = std::max(verdict.agreement, part.agreement);
        if (!part.detail.empty()) verdict.detail += (verdict.detail.empty() ? "" : "; ") + part.detail;
    }
    return verdict;
}

void judge(Run& run) {
    const Tolerance published = run.description.published_tolerance;
    const Tolerance baseline = run.description.baseline_tolerance;
    for (Row& row : run.rows) {
        row.against_published = row.against_baseline = {};
        if (!row.record) continue;
        if (row.published) row.against_published = judge(*row.record, *row.published, published, baseline);
        if (row.baseline) row.against_baseline = judge(*row.record, *row.baseline, baseline, baseline);
    }
    if (!run.description.average.empty()) judge_means(run);
}

}  // namespace saddlebench::harness
