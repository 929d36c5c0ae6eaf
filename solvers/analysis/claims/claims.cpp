#include <saddlebench/solvers/analysis/claims/claims.hpp>

#include <fmt/format.h>

#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/analysis/claims/regions.hpp>
#include <saddlebench/solvers/analysis/claims/statements.hpp>

namespace saddlebench::claims {
namespace {

Finding finding_of(const formula::Formula& statement, Evidence& evidence, bool is_conclusion) {
    check(statement, Sort::statement);
    evidence.remarks.clear();
    Terms terms(statement, evidence);
    const Truth worst = weakest(truths_of(statement.result, terms));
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
    evidence_->numbers[name] = {number.value.real(), number.error};
    setting_.numbers.insert(name);
    return number.value.real();
}

Implication Inquiry::test(const std::string& conditions, const std::string& conclusion) {
    const formula::Formula then = parse_claim(conclusion, setting_);
    Implication found{
        conditions.empty() ? Finding() : finding_of(parse_claim(conditions, setting_), *evidence_, false),
        finding_of(then, *evidence_, true)};
    if (found.conditions.holds) found.regions = regions_of(then, *evidence_);
    return found;
}

const Notes& Inquiry::notes() const {
    return evidence_->notes;
}

}  // namespace saddlebench::claims
