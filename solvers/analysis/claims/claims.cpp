#include <saddlebench/solvers/analysis/claims/claims.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/analysis/claims/regions.hpp>
#include <saddlebench/solvers/analysis/claims/statements.hpp>

namespace saddlebench::claims {
namespace {

/// Where a spectrum has only its extreme and innermost eigenvalues: those, and points where the others may
/// lie.
std::optional<Numbers> with_those_between(const formula::Formula& claim, const Evidence& evidence) {
    if (!evidence.spectrum || !evidence.spectrum->is_estimate ||
        std::ranges::count(claim.parameters, "lambda") == 0)
        return std::nullopt;
    constexpr int parts = 32;  // of the line between two of them
    const Numbers& known = evidence.spectrum->with_errors;
    const bool is_on_the_axis = std::ranges::all_of(known, is_real);
    const double innermost =
        std::abs(std::ranges::min(known, {}, [](Uncertain x) { return std::abs(x.value); }).value);
    Numbers all = known;
    for (auto one = known.begin(); one != known.end(); ++one)
        for (auto other = known.begin(); other != one; ++other) {
            if (is_on_the_axis && one->value.real() * other->value.real() < 0) continue;
            for (int k = 1; k < parts; ++k) {
                const Uncertain between = *one + Uncertain{static_cast<double>(k) / parts} * (*other - *one);
                if (std::abs(between.value) >= innermost)
                    all.push_back({between.value, std::max(one->error, other->error)});
            }
        }
    return all;
}

[[noreturn]] void need_all_eigenvalues() {
    throw TooLarge(fmt::format(
        "it depends on the eigenvalues between the extreme ones, and the limit for all is {} unknowns",
        spectrum_size_limit));
}

/// Throws SolverError where it has no value, if it `matters`.
Finding finding_of(const formula::Formula& statement, Evidence& evidence, bool is_conclusion, bool matters) {
    check(statement, Sort::statement);
    evidence.remarks.clear();
    Terms terms(statement, evidence);
    const Truth worst = weakest(truths_of(statement.result, terms));
    if (matters && worst.state == Truth::State::has_no_value) throw SolverError(words_for(worst, statement));
    if (auto others = with_those_between(statement, evidence)) {
        Terms of_others(statement, evidence, std::move(others));
        if (matters && (weakest(truths_of(statement.result, of_others)).state == Truth::State::fails) !=
                           (worst.state == Truth::State::fails))
            need_all_eigenvalues();
    }
    const bool is_undecided = worst.state == Truth::State::undecided;
    Finding finding{.holds = is_undecided ? is_conclusion : worst.state == Truth::State::holds,
                    .is_undecided = is_undecided,
                    .detail = words_for(worst, statement)};
    if (std::isfinite(worst.margin)) finding.margin = worst.margin;
    for (const std::string& remark : evidence.remarks) finding.detail += ", and " + remark;
    return finding;
}

}  // namespace

Inquiry::Inquiry(const System& system, formula::ClaimSetting setting,
                 const std::map<std::string, double>& numbers, std::function<Spectrum()> spectrum)
    : setting_(std::move(setting)), evidence_(std::make_unique<Evidence>(system, std::move(spectrum))) {
    for (const auto& [name, value] : numbers) {
        evidence_->numbers[name] = {value};
        setting_.numbers.insert(name);
    }
}

Inquiry::~Inquiry() = default;

double Inquiry::define(const std::string& name, const std::string& text) {
    const formula::Formula quantity = parse_claim(text, setting_);
    check(quantity, Sort::number);
    const Numbers found = Terms(quantity, *evidence_).of(quantity.result);
    if (found.size() != 1) throw SolverError(fmt::format("it is {} numbers, and not one", found.size()));
    const dense::Uncertain number = found.front();
    if (!is_real(number) || !std::isfinite(number.value.real()))
        throw SolverError(fmt::format("it is {}, and no finite real number", words_for(number)));
    if (auto others = with_those_between(quantity, *evidence_)) {
        const Uncertain again = Terms(quantity, *evidence_, std::move(others)).of(quantity.result).at(0);
        if (std::abs(again.value - number.value) > slack_between(again, number)) need_all_eigenvalues();
    }
    if (are_too_rough_to_tie(number, number))
        evidence_->notes.push_back(
            {NoteCode::estimate, fmt::format("{} may be off by {:.1e}", name, number.error)});
    evidence_->numbers[name] = {number.value.real(), number.error};
    setting_.numbers.insert(name);
    return number.value.real();
}

Implication Inquiry::test(const std::string& conditions, const std::string& conclusion) {
    const formula::Formula then = parse_claim(conclusion, setting_);
    Implication found;
    if (!conditions.empty())
        found.conditions = finding_of(parse_claim(conditions, setting_), *evidence_, false, true);
    found.conclusion = finding_of(then, *evidence_, true, found.conditions.holds);
    if (found.conditions.holds) found.regions = regions_of(then, *evidence_);
    return found;
}

const Notes& Inquiry::notes() const {
    return evidence_->notes;
}

}  // namespace saddlebench::claims
