#include <saddlebench/solvers/formula/algebra/printing.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include <saddlebench/solvers/formula/language/tokens.hpp>

namespace saddlebench::formula {
namespace {

/// Repeated eliminations share their parts, and written out they would grow without end.
constexpr int deepest_printed = 6;
constexpr std::size_t longest_printed = 1000;

bool is_lower_case(char letter) {
    return letter >= 'a' && letter <= 'z';
}

bool is_decimal(char letter) {
    return letter >= '0' && letter <= '9';
}

std::string decimal(double value, bool is_latex) {
    std::string text = fmt::format("{:.6g}", value);
    const std::size_t e = text.find('e');
    if (!is_latex || e == std::string::npos) return text;
    const std::string digits = text.substr(0, e);
    return fmt::format("{}10^{{{}}}", digits == "1" ? "" : digits + " \\cdot ",
                       std::stoi(text.substr(e + 1)));
}

std::string with_digits(std::string_view digits, const std::array<std::string_view, 10>& forms) {
    std::string text;
    for (const char digit : digits)
        text += is_decimal(digit) ? std::string(forms.at(digit - '0')) : std::string(1, digit);
    return text;
}

}  // namespace

std::string Printer::added(const std::string& sum, const std::string& term) {
    if (sum.empty()) return term;
    return term.starts_with('-') ? sum + " - " + term.substr(1) : sum + " + " + term;
}

std::string Printer::in_parentheses(const std::string& text) const {
    return is_latex_ ? "\\left(" + text + "\\right)" : '(' + text + ')';
}

std::string Printer::with_subscript(const std::string& letter, std::string_view digits) const {
    if (digits.empty()) return letter;
    return is_latex_ ? fmt::format("{}_{{{}}}", letter, digits)
                     : letter + with_digits(digits, {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"});
}

std::string Printer::name(const std::string& written) const {
    const std::size_t letters = written.find_last_not_of("0123456789") + 1;
    std::string stem = written.substr(0, letters);
    if (letters < written.size() && stem.ends_with('_')) stem.pop_back();
    if (const std::string_view greek = greek_letter(stem); !greek.empty()) {
        stem = is_latex_ ? '\\' + stem : std::string(greek);
    } else if (is_latex_ && stem.size() > 1) {
        std::string escaped;
        for (const char letter : stem) escaped += letter == '_' ? std::string("\\_") : std::string(1, letter);
        stem = "\\mathit{" + escaped + '}';
    }
    return with_subscript(stem, std::string_view(written).substr(letters));
}

std::string Printer::call(std::string_view function, const std::string& argument) const {
    return (is_latex_ ? fmt::format("\\mathrm{{{}}}", function) : std::string(function)) +
           in_parentheses(argument);
}

/// A dot stands wherever two names would otherwise read as one.
std::string Printer::side_by_side(const std::string& left, const std::string& right) const {
    if (left.empty() || right.empty()) return left + right;
    if (is_latex_) return left + (is_decimal(right.front()) ? " \\cdot " : " ") + right;
    const bool starts_a_word =
        is_decimal(right.front()) || (right.size() > 1 && is_lower_case(right[1]) && right.front() != '(');
    return left + (starts_a_word || is_lower_case(left.back()) ? "·" : "") + right;
}

std::string Printer::symbol(const Symbol& one, int depth) const {
    using enum Symbol::Kind;
    if (depth > deepest_printed) return is_latex_ ? "\\dots" : "…";
    const auto argument = [&](std::size_t k) { return number(one.arguments[k], depth + 1); };
    const auto norm = [&](std::string_view text, std::string_view latex) {
        return is_latex_ ? fmt::format("\\|{}\\|_{}", matrix(one.matrix, depth + 1), latex)
                         : fmt::format("‖{}‖{}", matrix(one.matrix, depth + 1), text);
    };
    switch (one.kind) {
        case parameter: return name(one.name);
        case estimate: return is_latex_ ? "\\alpha_\\mathrm{est}" : "est";
        case sum: return in_parentheses(added(argument(0), argument(1)));
        case power:
            if (one.arguments[1].is(0.5))
                return is_latex_ ? "\\sqrt{" + argument(0) + '}' : "√" + in_parentheses(argument(0));
            return in_parentheses(argument(0)) +
                   (is_latex_ ? "^{" + argument(1) + '}' : '^' + in_parentheses(argument(1)));
        case absolute: return '|' + argument(0) + '|';
        case median: return call("median", matrix(one.matrix, depth + 1));
        case trace: return call("trace", matrix(one.matrix, depth + 1));
        case norm_1: return norm("₁", "1");
        case norm_2: return norm("₂", "2");
        case norm_inf: return norm("∞", "\\infty");
        case norm_frobenius: return norm("F", "F");
        case least_nonzero_eigenvalue:
            return (is_latex_ ? "\\lambda_{\\min}^{+}" : "λmin⁺") +
                   in_parentheses(matrix(one.matrix, depth + 1));
        case least_eigenvalue:
        case largest_eigenvalue: break;
    }
    const std::string_view end = one.kind == least_eigenvalue ? "min" : "max";
    return (is_latex_ ? fmt::format("\\lambda_{{\\{}}}", end) : fmt::format("λ{}", end)) +
           in_parentheses(matrix(one.matrix, depth + 1));
}

std::string Printer::number(const Scalar& scalar, int depth) const {
    const double size = std::abs(scalar.coefficient);
    const bool is_unit_fraction =
        size < 1 && size >= 1e-3 && std::abs(1 / size - std::round(1 / size)) < 1e-12;
    std::string above = size == 1 || is_unit_fraction ? "" : decimal(size, is_latex_);
    std::string below = is_unit_fraction ? fmt::format("{:.0f}", 1 / size) : "";
    int factors_below = is_unit_fraction ? 1 : 0;
    for (const auto& [one, exponent] : scalar.powers) {
        std::string text = symbol(*one, depth);
        if (const std::string times = std::to_string(std::abs(exponent)); times != "1")
            text = is_latex_
                       ? fmt::format("{{{}}}^{{{}}}", text, times)
                       : fmt::format("{}{}", text,
                                     with_digits(times, {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"}));
        std::string& side = exponent > 0 ? above : below;
        if (side.size() < longest_printed) side = side_by_side(side, text);
        factors_below += exponent < 0 ? 1 : 0;
    }
    const std::string sign = scalar.coefficient < 0 ? "-" : "";
    if (above.empty()) above = "1";
    if (below.empty()) return sign + above;
    return sign + (is_latex_ ? fmt::format("\\frac{{{}}}{{{}}}", above, below)
                             : above + '/' + (factors_below > 1 ? in_parentheses(below) : below));
}

std::string Printer::blocks(const Grid& cells, int depth) const {
    std::vector<std::string> rows;
    for (const std::vector<Expression>& row : cells) {
        std::vector<std::string> texts;
        texts.reserve(row.size());
        for (const Expression& cell : row)
            texts.push_back(matrix(cell, depth + (cells.size() * row.size() > 16 ? 3 : 1)));
        rows.push_back(fmt::format("{}", fmt::join(texts, is_latex_ ? " & " : ", ")));
    }
    return is_latex_ ? fmt::format("\\begin{{bmatrix}} {} \\end{{bmatrix}}", fmt::join(rows, " \\\\ "))
                     : fmt::format("[{}]", fmt::join(rows, "; "));
}

std::string Printer::factor(const Factor& one, int depth) const {
    using Kind = Factor::Kind;
    if (one.kind == Kind::operand) return name(one.name) + (!one.transposed ? "" : is_latex_ ? "^T" : "ᵀ");
    if (depth > deepest_printed) return is_latex_ ? "\\dots" : "…";
    if (one.kind == Kind::blocks) return blocks(one.cells, depth);
    const std::string inner = matrix(one.inner, depth + 1);
    if (one.kind == Kind::group) return in_parentheses(inner);
    if (one.kind == Kind::root) return call("sqrt", inner);
    if (one.kind == Kind::conjugate) return call("conj", inner);
    if (one.kind == Kind::real_part) return call("real", inner);
    if (one.kind == Kind::imaginary_part) return call("imag", inner);
    if (one.kind == Kind::imaginary_unit) return "iI";
    if (one.kind == Kind::inverse) {
        const Term& first = one.inner.terms.front();
        const bool is_bare =
            one.inner.terms.size() == 1 && first.factors.size() == 1 && !first.factors.front()->transposed;
        return (is_bare ? inner : in_parentheses(inner)) + (is_latex_ ? "^{-1}" : "⁻¹");
    }
    const auto [lowest, highest] = one.band;
    if (lowest == -highest) return call(highest == 0 ? "diag" : "tridiag", inner);
    const Index diagonal = lowest == -Band::open ? highest : lowest;
    return call(lowest == -Band::open ? "tril" : "triu",
                diagonal == 0 ? inner : fmt::format("{}, {}", inner, diagonal));
}

std::string Printer::term(const Term& product, const std::string& operand, int depth) const {
    Scalar size = product.scalar;
    size.coefficient = std::abs(size.coefficient);
    std::string text = size.is(1) ? "" : number(size, depth);
    if (!is_latex_ && text.find('/') != std::string::npos) text = in_parentheses(text);
    for (const Factor* one : product.factors) {
        if (text.size() < longest_printed) text = side_by_side(text, factor(*one, depth));
    }
    text = side_by_side(text, operand.empty() && product.factors.empty() ? "I" : operand);
    return (product.scalar.coefficient < 0 ? "-" : "") + text;
}

std::string Printer::matrix(const Expression& sum, int depth) const {
    std::string text;
    for (const Term& product : sum.terms) {
        if (text.size() > longest_printed) return added(text, is_latex_ ? "\\dots" : "…");
        text = added(text, term(product, "", depth));
    }
    return text.empty() ? "0" : text;
}

std::string Printer::times(const Expression& sum, const std::string& operand) const {
    if (sum.terms.size() == 1) return term(sum.terms.front(), operand, 0);
    return side_by_side(in_parentheses(matrix(sum)), operand);
}

}  // namespace saddlebench::formula
