#include <saddlebench/solvers/analysis/claims/terms.hpp>

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/solvers/analysis/claims/statements.hpp>
#include <saddlebench/solvers/analysis/eigenvector_condition.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>

namespace saddlebench::claims {

using dense::Complex;
using formula::End;
using formula::Function;
using formula::Syntax;

namespace {

/// Equal for equal expressions, whatever their parts are called.
std::string key_of(const Syntax& named, const formula::Formula& claim) {
    const Syntax& node = written_out(named, claim);
    std::string key = fmt::format("({} {} {}", static_cast<int>(node.kind), node.name, node.value);
    for (const Syntax& part : node.parts) key += key_of(part, claim);
    return key + ')';
}

template <class Map>
Numbers each_of(Numbers numbers, const Map& f) {
    std::ranges::transform(numbers, numbers.begin(), f);
    return numbers;
}

Uncertain of_one_number(Function function, Uncertain x) {
    switch (function) {
        case Function::inv: return Uncertain{1} / x;
        case Function::abs: return modulus_of(x);
        case Function::real: return {x.value.real(), x.error};
        case Function::imag: return {x.value.imag(), x.error};
        case Function::conj: return {std::conj(x.value), x.error};
        case Function::exp: return applied_to(x, [](Complex z) { return std::exp(z); });
        case Function::log: return applied_to(x, [](Complex z) { return std::log(z); });
        default: return power_of(x, {0.5});
    }
}

}  // namespace

const std::vector<std::string>& built_in_names() {
    static const std::vector<std::string> names{"lambda", "radius", "condition",         "nullity",
                                                "n",      "m",      "eigenvector_margin"};
    return names;
}

void Terms::note(NoteCode code, const std::string& text) {
    if (std::ranges::count(evidence_.notes, text, &Note::text) == 0) evidence_.notes.push_back({code, text});
}

const Spectrum& Terms::spectrum() {
    if (!evidence_.spectrum) evidence_.spectrum = evidence_.find_spectrum();
    return *evidence_.spectrum;
}

Numbers Terms::eigenvalues() {
    if (lambda_) return *lambda_;
    const Spectrum& found = spectrum();
    if (found.is_estimate)
        note(NoteCode::estimate, "the claims have only the extreme and the innermost eigenvalues as lambda");
    if (found.redundant > 0)
        note(NoteCode::singular,
             fmt::format("lambda and radius leave out the zero eigenvalue of {} redundant "
                         "constraint{}, such as that of a constant pressure",
                         found.redundant, found.redundant == 1 ? "" : "s"));
    return found.with_errors;
}

Numbers Terms::named(const std::string& name) {
    const System& system = evidence_.system;
    if (name == "lambda") return eigenvalues();
    const auto known = evidence_.numbers.find(name);
    if (name == "n" || name == "m") {
        const bool has_both_parts =
            system.complex_form == ComplexForm::stacked && !system.layout.order.empty();
        const double size =
            static_cast<double>(name == "n" ? system.n() : system.m()) / (has_both_parts ? 2 : 1);
        if (known != evidence_.numbers.end() && known->second.value != size)
            throw SolverError(
                fmt::format("{} could be the problem's {} or the size {} of a block; give the problem's "
                            "number another name",
                            name, known->second.value.real(), size));
        return {{size}};
    }
    if (known != evidence_.numbers.end()) return {known->second};
    if (name == "nullity") return {{static_cast<double>(spectrum().nullity)}};
    if (name == "radius") {
        const Uncertain step{stationary_step(spectrum().setup.settings)};
        return {extreme_of(
            each_of(eigenvalues(), [&](Uncertain x) { return modulus_of(Uncertain{1} - step * x); }), 1)};
    }
    if (name == "condition") {
        Numbers moduli = each_of(eigenvalues(), modulus_of);
        std::erase_if(moduli, [](Uncertain x) { return x.value == 0.0 && x.error == 0; });
        return {extreme_of(moduli, 1) / extreme_of(moduli, -1)};
    }
    if (name != "eigenvector_margin") throw SolverError(name + " has no value");
    if (system.size() > dense_size_limit)
        throw TooLarge(
            fmt::format("it takes all eigenvectors of K, and the limit is {} rows", dense_size_limit));
    if (!evidence_.of_eigenvectors) {
        const EigenvectorCondition found =
            eigenvector_condition(system, dense::eigensystem(assemble(system).toDense()));
        evidence_.of_eigenvectors = {found.margin, found.detail};
    }
    evidence_.remarks.push_back(evidence_.of_eigenvectors->second);
    return {{evidence_.of_eigenvectors->first}};
}

formula::ParameterValues Terms::parameters_in(const formula::Formula& part) {
    formula::ParameterValues values;
    for (const std::string& name : part.parameters) {
        // A preconditioner may have a parameter of that name.
        const auto known = evidence_.numbers.find(name);
        if (name == "lambda" && known == evidence_.numbers.end())
            throw SolverError("lambda cannot be a part of a matrix");
        values[name] = (known != evidence_.numbers.end() ? known->second : named(name).front()).value.real();
    }
    return values;
}

MeasuredMatrix& Terms::matrix(const Syntax& node) {
    const formula::Formula part = part_of(claim, node);
    const std::string key = pattern_of(part) + key_of(node, claim);
    return evidence_.matrices.try_emplace(key, evidence_.system, part, parameters_in(part)).first->second;
}

Uncertain Terms::by_the_engine(const Syntax& node, double relative_error) {
    const formula::Formula part = part_of(claim, node);
    const double value = number_on(evidence_.system, part, parameters_in(part), evidence_.notes);
    return {value, relative_error * std::abs(value)};
}

Uncertain Terms::measure(const Syntax& node) {
    constexpr double error_of_a_sum = 1e-12;
    const bool is_norm_2 = node.function == Function::norm &&
                           (node.parts.size() == 1 || written_out(node.parts.back(), claim).value == 2);
    if (node.function == Function::trace || node.function == Function::median ||
        (node.function == Function::norm && !is_norm_2))
        return by_the_engine(node, error_of_a_sum);
    MeasuredMatrix& X = matrix(node.parts.front());
    const auto measured = [&]() -> Uncertain {
        switch (node.function) {
            case Function::lmin: return X.eigenvalue(End::least);
            case Function::lmin_nonzero: return X.eigenvalue(End::least_nonzero);
            case Function::lmax: return X.eigenvalue(End::largest);
            case Function::smin: return X.singular_value(End::least);
            case Function::rank: return {static_cast<double>(X.rank())};
            case Function::cond: return X.singular_value(End::largest) / X.singular_value(End::least);
            default: return X.singular_value(End::largest);
        }
    };
    const Uncertain found = measured();
    if (node.function == Function::lmin && found.value == 0.0)
        note(NoteCode::singular, formula::words_on_zero_eigenvalue(claim.at(node.parts.front().place)));
    if (X.is_rough())
        note(NoteCode::estimate,
             fmt::format("{} had not settled when its steps ran out, and may be off by {:.1e}",
                         claim.at(node.place), found.error));
    return found;
}

Numbers Terms::multiplicities(const Syntax& node) {
    if (node.parts.size() == 1 && spectrum().is_estimate)
        throw TooLarge(
            fmt::format("a multiplicity takes all eigenvalues, and the limit for those is {} unknowns",
                        spectrum_size_limit));
    const Numbers all =
        node.parts.size() == 1 ? spectrum().with_errors : matrix(node.parts.back()).eigenvalues();
    return each_of(of(node.parts.front()), [&](Uncertain value) {
        const auto is_there = [&](Uncertain lambda) {
            return std::abs(lambda.value - value.value) <= slack_between(lambda, value);
        };
        const auto may_be_there = [&](Uncertain lambda) {
            return is_there(lambda) && are_too_rough_to_tie(lambda, value);
        };
        const Index left_out = node.parts.size() == 1 && is_there({}) ? spectrum().redundant : 0;
        return Uncertain{static_cast<double>(std::ranges::count_if(all, is_there) + left_out),
                         static_cast<double>(std::ranges::count_if(all, may_be_there))};
    });
}

Numbers Terms::of_call(const Syntax& node) {
    if (node.function == Function::multiplicity) return multiplicities(node);
    if (node.function == Function::eig) return matrix(node.parts.front()).eigenvalues();
    if (sort_of(node.parts.front(), claim) == Sort::matrix) return {measure(node)};
    Numbers first = of(node.parts.front());
    if (node.function != Function::min && node.function != Function::max)
        return each_of(std::move(first), [&](Uncertain x) { return of_one_number(node.function, x); });
    const double sign = node.function == Function::max ? 1 : -1;
    if (node.parts.size() == 1) return {extreme_of(first, sign)};
    for (auto part = node.parts.begin() + 1; part != node.parts.end(); ++part)
        first = in_pairs(first, of(*part), [&](Uncertain x, Uncertain y) {
            return extreme_of({x, y}, sign);
        });
    return first;
}

Numbers Terms::of(const Syntax& written) {
    using enum Syntax::Kind;
    constexpr double error_of_alpha_est = 1e-5;
    const Syntax& node = written_out(written, claim);
    switch (node.kind) {
        case number: return {{node.value}};
        case imaginary: return {{{0, node.value}}};
        case parameter: return named(node.name);
        case estimate: return {by_the_engine(node, error_of_alpha_est)};
        case call: return of_call(node);
        case negate: return each_of(of(node.parts.front()), [](Uncertain x) { return Uncertain() - x; });
        case plain_transpose: return of(node.parts.front());
        case transpose:
            return each_of(of(node.parts.front()),
                           [](Uncertain x) { return of_one_number(Function::conj, x); });
        case applied: return chosen(of(node.parts.front()), truths_of(node.parts.back(), *this));
        default: break;
    }
    const Numbers left = of(node.parts.front());
    return in_pairs(left, of(node.parts.back()), [&](Uncertain x, Uncertain y) {
        switch (node.kind) {
            case add: return x + y;
            case subtract: return x - y;
            case divide:
            case divide_entries: return x / y;
            case left_divide: return y / x;
            case power:
            case power_of_entries: return power_of(x, y);
            default: return x * y;
        }
    });
}

}  // namespace saddlebench::claims
