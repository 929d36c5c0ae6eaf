#include <saddlebench/solvers/analysis/claims/statements.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/solvers/analysis/claims/unit_free.hpp>
#include <saddlebench/solvers/kernels/machine/memory.hpp>

namespace saddlebench::claims {

using formula::End;
using formula::Function;
using formula::Syntax;

namespace {

/// Two matrices that solves have made are equal up to this share of their Frobenius norm.
constexpr double equal_to = 1e-10;

bool is_weaker(const Truth& one, const Truth& other) {
    return std::pair(one.state, one.margin) < std::pair(other.state, other.margin);
}

Truth decided(bool holds, double margin, std::string words = {}) {
    return {holds ? Truth::State::holds : Truth::State::fails, margin, nullptr, {}, std::move(words)};
}

Truth denied(Truth truth) {
    truth.state = truth.state == Truth::State::holds ? Truth::State::fails : Truth::State::holds;
    truth.margin = std::isinf(truth.margin) || truth.margin == 0 ? 0 : -truth.margin;
    return truth;
}

/// excess > 0 or excess ≥ 0. Only exact sides can fail a strict inequality by being equal.
Truth of_excess(double excess, bool is_strict, Uncertain x, Uncertain y) {
    if (std::isnan(excess)) return decided(false, 0);
    const bool is_exact = x.error + y.error == 0;
    if (std::isinf(excess) || std::abs(excess) > slack_between(x, y) || (is_strict && is_exact))
        return decided(excess > 0, excess);
    return {is_strict || are_too_rough_to_tie(x, y) ? Truth::State::undecided : Truth::State::holds, 0};
}

/// An order also claims that both sides are real.
Truth compared(Uncertain x, const std::string& sign, Uncertain y, bool is_denied) {
    Truth truth;
    if (sign == "==" || sign == "~=") {
        const double distance = std::abs(x.value - y.value);
        const bool are_equal = distance <= slack_between(x, y);
        truth = (sign == "~=") != is_denied ? of_excess(distance, true, x, y)
                                            : decided(are_equal, are_equal ? INFINITY : -distance);
        if (are_equal && are_too_rough_to_tie(x, y)) truth = {Truth::State::undecided, 0};
    } else if (!is_real(x) || !is_real(y)) {
        truth = decided(false, -std::max(std::abs(x.value.imag()), std::abs(y.value.imag())));
        if (is_denied) truth = denied(truth);
    } else {
        const double side = sign.starts_with('<') != is_denied ? 1 : -1;
        truth = of_excess(side * (y.value - x.value).real(), sign.ends_with('=') == is_denied, x, y);
    }
    truth.sides = {x, y};
    return truth;
}

Truth is_near(double distance, double size, std::string_view unless) {
    if (distance <= equal_to * size) return decided(true, INFINITY);
    return decided(false, -distance / size, fmt::format("{} by {:.3g} of its norm", unless, distance / size));
}

Truth are_equal(const Syntax& equation, Terms& terms) {
    const double distance = terms.matrix(difference_of(equation)).entries().norm();
    double size = distance;
    for (const Syntax& side : equation.parts) {
        // 0 and I have no size by themselves.
        if (!part_of(terms.claim, side).matrices.empty())
            size = std::max(size, terms.matrix(side).entries().norm());
    }
    return is_near(distance, size, "is off");
}

Truth is_positive_multiple(const SparseMatrix& X, const SparseMatrix& Y) {
    if (X.norm() == 0 || Y.norm() == 0) return decided(false, 0, "has a matrix that is zero");
    const double k = X.cwiseProduct(Y).sum() / Y.squaredNorm();
    const Truth near = is_near(SparseMatrix(X - k * Y).norm(), X.norm(), "is off the nearest multiple");
    return near.state == Truth::State::fails ? near
                                             : decided(k > 0, k, fmt::format("has the factor {:.6g}", k));
}

Truth has_property(const Syntax& node, Terms& terms) {
    MeasuredMatrix& X = terms.matrix(node.parts.front());
    if (node.function == Function::proportional)
        return is_positive_multiple(X.entries(), terms.matrix(node.parts.back()).entries());
    const bool is_of_eigenvalues = node.function != Function::nonsingular;
    const SparseMatrix M = is_of_eigenvalues ? balanced_symmetrically(X.sure_entries()) : SparseMatrix();
    if (is_of_eigenvalues) {
        Truth symmetric =
            is_near(SparseMatrix(M - SparseMatrix(M.transpose())).norm(), M.norm(), "is not symmetric");
        if (node.function == Function::symmetric || symmetric.state == Truth::State::fails) return symmetric;
    }
    const Uncertain found = is_of_eigenvalues ? X.eigenvalue(End::least) : X.singular_value(End::least);
    const double least = found.value.real();
    if (std::abs(least) <= found.error || (is_of_eigenvalues && (M.diagonal().array() == 0).any())) {
        const bool holds = is_of_eigenvalues ? least_pivot(M) > 0 : found.error > 0;
        return decided(
            holds, holds ? INFINITY : 0,
            holds ? "is so once it is equilibrated" : "meets a matrix that is singular to working precision");
    }
    const double ratio = least / X.singular_value(End::largest).value.real();
    return decided(ratio > 0, ratio,
                   ratio > 0 ? fmt::format("has the condition number {:.3g}", 1 / ratio)
                             : fmt::format("has the eigenvalue {:.3g}", least));
}

Truths of_comparison_or_property(const Syntax& node, Terms& terms, bool is_denied) {
    const auto is_matrix = [&](const Syntax& side) { return sort_of(side, terms.claim) == Sort::matrix; };
    if (node.kind == Syntax::Kind::call || std::ranges::any_of(node.parts, is_matrix)) {
        const Truth truth =
            node.kind == Syntax::Kind::call ? has_property(node, terms) : are_equal(node, terms);
        return {is_denied != (node.name == "~=") ? denied(truth) : truth};
    }
    const Numbers left = terms.of(node.parts.front());
    return in_pairs(left, terms.of(node.parts.back()),
                    [&](Uncertain x, Uncertain y) { return compared(x, node.name, y, is_denied); });
}

/// The second statement is not looked at where the first has settled the matter, so it may rest on it.
Truths of_both(const Syntax& node, Terms& terms, bool is_denied) {
    const bool needs_both = (node.kind == Syntax::Kind::conjunction) != is_denied;
    Truths left = truths_of(node.parts.front(), terms, is_denied);
    const auto settles = [&](const Truth& truth) {
        return truth.state == (needs_both ? Truth::State::fails : Truth::State::holds);
    };
    if (!left.empty() && std::ranges::all_of(left, settles)) return left;
    Truths right = truths_of(node.parts.back(), terms, is_denied);
    if (left.size() != right.size() && left.size() != 1 && right.size() != 1) left = {weakest(left)};
    if (left.size() == 1) std::swap(left, right);
    if (left.empty()) left.emplace_back();
    for (std::size_t k = 0; k < left.size(); ++k) {
        const Truth other = right.empty() ? Truth() : right[right.size() == 1 ? 0 : k];
        if (is_weaker(other, left[k]) == needs_both) left[k] = other;
    }
    return left;
}

}  // namespace

Truths truths_of(const Syntax& statement, Terms& terms, bool is_denied) {
    const Syntax& node = written_out(statement, terms.claim);
    if (node.kind == Syntax::Kind::negation) return truths_of(node.parts.front(), terms, !is_denied);
    if (node.kind == Syntax::Kind::conjunction || node.kind == Syntax::Kind::disjunction)
        return of_both(node, terms, is_denied);
    Truths truths;
    try {
        truths = of_comparison_or_property(node, terms, is_denied);
    } catch (const MemoryShortage&) {
        throw;
    } catch (const SolverError& error) {
        truths = {{.state = Truth::State::has_no_value,
                   .margin = 0,
                   .words = fmt::format("has no value: {}", error.what())}};
    }
    for (Truth& truth : truths) truth.decided_by = &node;
    return truths;
}

Truth weakest(const Truths& truths) {
    return truths.empty() ? Truth() : *std::min_element(truths.begin(), truths.end(), is_weaker);
}

Numbers chosen(const Numbers& numbers, const Truths& truths) {
    if (truths.size() != numbers.size())
        throw SolverError("the condition in parentheses must have a value for each eigenvalue");
    Numbers kept;
    for (std::size_t k = 0; k < numbers.size(); ++k) {
        if (truths[k].state == Truth::State::has_no_value)
            throw SolverError("the condition in parentheses " + truths[k].words);
        if (truths[k].state == Truth::State::holds) kept.push_back(numbers[k]);
    }
    return kept;
}

std::string words_for(const Truth& truth, const formula::Formula& claim) {
    if (truth.decided_by == nullptr) return "no eigenvalue is concerned";
    const std::string_view text = claim.at(truth.decided_by->place);
    if (!truth.sides) return fmt::format("{} {}", text, truth.words.empty() ? "is so" : truth.words);
    return fmt::format("{} has {} against {}{}", text, words_for(truth.sides->first),
                       words_for(truth.sides->second),
                       truth.state == Truth::State::undecided ? ", which rounding cannot tell apart" : "");
}

}  // namespace saddlebench::claims
