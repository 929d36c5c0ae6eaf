// Tells numbers, statements and matrices apart. This is where a mistake in a claim is refused.

#include <saddlebench/solvers/analysis/claims/sorts.hpp>

#include <algorithm>
#include <array>

namespace saddlebench::claims {

using formula::Function;
using formula::Syntax;

namespace {

bool states_a_property(Function function) {
    return function >= Function::symmetric;
}

bool measures_a_matrix(Function function) {
    using enum Function;
    constexpr std::array measures{trace, median, norm, lmin, lmax, lmin_nonzero, eig, smin, cond, rank};
    return std::ranges::count(measures, function) > 0;
}

class SortChecker {
    using enum Syntax::Kind;

  public:
    SortChecker(const formula::Formula& claim, const formula::Outline& outline)
        : claim_(claim), outline_(outline) {}

    void require(const Syntax& named, Sort wanted) const {
        constexpr std::array words{"a number", "a statement, such as a < b", "a matrix"};
        const Sort found = sort_of(named, claim_);
        if (found != wanted)
            fail(named,
                 std::string(words.at(static_cast<std::size_t>(wanted))) + " is needed here, and this is " +
                     (found == Sort::statement ? "a statement" : words.at(static_cast<std::size_t>(found))));
        const Syntax& node = written_out(named, claim_);
        if (wanted == Sort::matrix) return check_sizes(node, formula::Meant::matrix);
        switch (node.kind) {
            case comparison: return check_comparison(node);
            case conjunction:
            case disjunction:
            case negation: return require_of_all(node, Sort::statement);
            case applied:
                require(node.parts.front(), Sort::number);
                return require(node.parts.back(), Sort::statement);
            case call: return check_call(node);
            case estimate: return check_sizes(node, formula::Meant::number);
            case range:
            case colon:
            case word: fail(node, "expected a number here");
            default: return require_of_all(node, Sort::number);
        }
    }

    /// Whether it has a value for each eigenvalue.
    [[nodiscard]] bool is_a_list(const Syntax& named) const {
        const Syntax& node = written_out(named, claim_);
        const bool is_call = node.kind == call;
        if (node.kind == parameter || (is_call && node.function == Function::eig))
            return is_call || node.name == "lambda";
        if (is_call && (node.function == Function::min || node.function == Function::max) &&
            node.parts.size() == 1)
            return false;
        return std::ranges::any_of(node.parts, [&](const Syntax& part) { return is_a_list(part); });
    }

    [[noreturn]] void fail(const Syntax& node, std::string_view cause) const {
        fail_at(claim_.text, node.place, cause);
    }

  private:
    void require_of_all(const Syntax& node, Sort wanted) const {
        for (const Syntax& part : node.parts) require(part, wanted);
    }

    void check_sizes(const Syntax& node, formula::Meant meant) const {
        const formula::Formula part = with_own_names(part_of(claim_, node), outline_.auxiliary_names());
        formula::check(part, meant, surroundings_of(part, outline_));
    }

    void check_comparison(const Syntax& node) const {
        const auto is_matrix = [&](const Syntax& side) { return sort_of(side, claim_) == Sort::matrix; };
        if (std::ranges::none_of(node.parts, is_matrix)) return require_of_all(node, Sort::number);
        if (node.name != "==" && node.name != "~=")
            fail(node,
                 "matrices can only be equal or not; for an order, write spd(X - Y) or lmin(X - Y) >= 0");
        require(difference_of(node), Sort::matrix);
    }

    void check_call(const Syntax& node) const {
        const Function function = node.function;
        const auto require_square = [&](const Syntax& part) {
            require(part, Sort::matrix);
            check_sizes({.kind = call, .place = part.place, .parts = {part}, .function = Function::inv},
                        formula::Meant::matrix);
        };
        if (function == Function::multiplicity) {
            require(node.parts.front(), Sort::number);
            if (node.parts.size() == 2) require_square(node.parts.back());
        } else if (function == Function::proportional) {
            require_of_all(node, Sort::matrix);
            require(difference_of(node), Sort::matrix);
        } else if (function == Function::rank || function == Function::smin || function == Function::cond) {
            require(node.parts.front(), Sort::matrix);
        } else if (function == Function::eig || states_a_property(function)) {
            require_square(node.parts.front());
        } else if (measures_a_matrix(function)) {
            check_sizes(node, formula::Meant::number);
        } else {
            require_of_all(node, Sort::number);
        }
    }

    const formula::Formula& claim_;
    const formula::Outline& outline_;
};

}  // namespace

const Syntax& written_out(const Syntax& node, const formula::Formula& claim) {
    return node.kind == Syntax::Kind::defined ? written_out(claim.definitions[node.definition], claim) : node;
}

Sort sort_of(const Syntax& named, const formula::Formula& claim) {
    using enum Syntax::Kind;
    const Syntax& node = written_out(named, claim);
    switch (node.kind) {
        case identity:
        case matrix:
        case blocks: return Sort::matrix;
        case comparison:
        case conjunction:
        case disjunction:
        case negation: return Sort::statement;
        case estimate:
        case applied: return Sort::number;
        case call:
            if (states_a_property(node.function)) return Sort::statement;
            if (measures_a_matrix(node.function) || is_only_for_claims(node.function)) return Sort::number;
            if (node.function > Function::inv && node.function <= Function::either) return Sort::matrix;
            break;
        default: break;
    }
    const auto is_matrix = [&](const Syntax& part) { return sort_of(part, claim) == Sort::matrix; };
    return std::ranges::any_of(node.parts, is_matrix) ? Sort::matrix : Sort::number;
}

Syntax difference_of(const Syntax& equation) {
    return {.kind = Syntax::Kind::subtract, .place = equation.place, .parts = equation.parts};
}

void check(const formula::Formula& claim, Sort meant, const formula::Outline& outline) {
    const SortChecker checker(claim, outline);
    checker.require(claim.result, meant);
    if (meant == Sort::number && checker.is_a_list(claim.result))
        checker.fail(claim.result, "this has a value for each eigenvalue; min or max makes one number of it");
}

}  // namespace saddlebench::claims
