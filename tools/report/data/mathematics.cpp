#include "tools/report/data/mathematics.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/support/text.hpp>

#include "tools/support/escape.hpp"
#include "tools/support/latex_symbols.hpp"

namespace saddlebench::report {
namespace {

/// A piece of text in all of its forms.
struct Typeset {
    std::string latex;
    std::string plain;
    Letters letters = {{plain, {}}};

    void operator+=(const Typeset& more) {
        latex += more.latex;
        plain += more.plain;
        letters.insert(letters.end(), more.letters.begin(), more.letters.end());
    }
};

Typeset words_of(const std::string& plain) {
    return {"", plain};
}

Typeset with_latex(std::string latex, Typeset text) {
    text.latex = std::move(latex);
    return text;
}

Typeset operator+(Typeset left, const Typeset& right) {
    left += right;
    return left;
}

using Spellings = std::map<std::string_view, std::string_view>;

// clang-format off
/// Commands without an argument, beside those of `latex_symbol`.
const Spellings further_symbols = {
    {"le", "≤"}, {"ge", "≥"}, {"ne", "≠"}, {"ldots", "…"}, {"dots", "…"}, {"rightarrow", "→"}, {"prime", "′"},
    {"min", "min"}, {"max", "max"}, {"log", "log"}, {"exp", "exp"}, {"sin", "sin"}, {"cos", "cos"}, {"det", "det"},
    {"dim", "dim"}, {"ker", "ker"}, {"inf", "inf"}, {"sup", "sup"}, {"quad", " "}, {",", " "}, {";", " "}, {" ", " "},
    {"!", ""}, {"{", "{"}, {"}", "}"}, {"%", "%"}};
/// Fonts and accents, with what follows their argument in plain text.
const Spellings decorations = {
    {"mathrm", ""}, {"mathbf", ""}, {"mathit", ""}, {"mathsf", ""}, {"mathcal", ""}, {"hat", "\u0302"},
    {"widehat", "\u0302"}, {"tilde", "\u0303"}, {"widetilde", "\u0303"}, {"bar", "\u0304"}, {"overline", "\u0304"}};
const Spellings superscripts = {
    {"0", "⁰"}, {"1", "¹"}, {"2", "²"}, {"3", "³"}, {"4", "⁴"}, {"5", "⁵"}, {"6", "⁶"}, {"7", "⁷"}, {"8", "⁸"},
    {"9", "⁹"}, {"+", "⁺"}, {"-", "⁻"}, {"T", "ᵀ"}, {"H", "ᴴ"}, {"n", "ⁿ"}};
const Spellings subscripts = {
    {"0", "₀"}, {"1", "₁"}, {"2", "₂"}, {"3", "₃"}, {"4", "₄"}, {"5", "₅"}, {"6", "₆"}, {"7", "₇"}, {"8", "₈"},
    {"9", "₉"}};
// clang-format on

Typeset grouped(const Typeset& text) {
    return text.plain.find_first_of("+-/= ") != std::string::npos ? words_of("(") + text + words_of(")")
                                                                  : text;
}

std::string small_letters(char sign, const Typeset& text) {
    const Spellings& small = sign == '^' ? superscripts : subscripts;
    std::string script;
    for (const char& letter : text.plain) {
        const auto found = small.find({&letter, 1});
        if (found == small.end()) return sign + grouped(text).plain;
        script += found->second;
    }
    return script;
}

Typeset as_script(char sign, const Typeset& text) {
    Typeset script{sign + text.latex, small_letters(sign, text), text.letters};
    for (Letters::value_type& run : script.letters) run.scripts.insert(0, 1, sign);
    return script;
}

class MathParser {
  public:
    explicit MathParser(std::string_view text) : rest_(text) {}

    Typeset whole() {
        Typeset all = sequence();
        if (!rest_.empty()) throw InputError("a } in the mathematics closes nothing");
        if (trimmed(all.latex).empty()) throw InputError("there is nothing between two $");
        return all;
    }

  private:
    Typeset sequence() {
        Typeset all;
        std::string scripts;  // of the last atom
        while (!rest_.empty() && rest_.front() != '}') {
            const char sign = rest_.front();
            if (sign == ' ') {
                all += {" ", " "};
                rest_.remove_prefix(1);
            } else if (sign != '^' && sign != '_') {
                all += atom();
                scripts.clear();
            } else {
                if (scripts.find(sign) != std::string::npos)
                    throw InputError(fmt::format("a second {} on one symbol needs braces", sign));
                scripts += sign;
                rest_.remove_prefix(1);
                all += as_script(sign, argument());
            }
        }
        return all;
    }

    /// In braces.
    Typeset argument() {
        constexpr int deepest = 20;
        rest_ = rest_.substr(std::min(rest_.find_first_not_of(' '), rest_.size()));
        if (rest_.empty() || rest_.front() == '}') throw InputError("the mathematics lacks an argument");
        if (++depth_ > deepest) throw InputError("the mathematics is nested too deep");
        const bool has_braces = rest_.front() == '{';
        rest_.remove_prefix(has_braces ? 1 : 0);
        const Typeset inside = has_braces ? sequence() : atom();
        if (has_braces && rest_.empty()) throw InputError("a { in the mathematics is not closed");
        rest_.remove_prefix(has_braces ? 1 : 0);
        --depth_;
        return with_latex('{' + inside.latex + '}', inside);
    }

    Typeset atom() {
        if (rest_.front() == '{') return argument();
        const std::string_view before = rest_;
        const char32_t code = take_character(rest_).value_or(0);
        const std::string written(before.substr(0, before.size() - rest_.size()));
        if (code == '\\') return command();
        if (code == '\'') return {"{}'{}", "′"};
        constexpr std::u32string_view signs = U"+-=<>()[],.;:/|!*";
        if (code < 0x80 &&
            (std::isalnum(static_cast<int>(code)) != 0 || signs.find(code) != std::u32string_view::npos))
            return {written, written};
        if (const auto symbol = latex_symbol(code)) return {fmt::format("{{{}}}", *symbol), written};
        throw InputError(fmt::format("{} has no place in mathematics", excerpt(written)));
    }

    Typeset command() {
        const auto letters =
            std::ranges::find_if(rest_, [](unsigned char c) { return std::isalpha(c) == 0; });
        const std::string name(rest_.substr(0, std::max<std::size_t>(letters - rest_.begin(), 1)));
        rest_.remove_prefix(name.size());
        const std::string latex = '\\' + name;
        if (name == "frac") {
            const Typeset above = argument();
            const Typeset below = argument();
            return with_latex(latex + above.latex + below.latex,
                              grouped(above) + words_of("/") + grouped(below));
        }
        if (name == "sqrt" && rest_.starts_with('[')) {
            const std::size_t end = rest_.find(']');
            if (end == std::string_view::npos) throw InputError("a [ in the mathematics is not closed");
            const Typeset degree = MathParser(rest_.substr(1, end - 1)).whole();
            rest_.remove_prefix(end + 1);
            const Typeset inside = argument();
            return with_latex(fmt::format("{}[{{{}}}]{}", latex, degree.latex, inside.latex),
                              as_script('^', degree) + words_of("√") + grouped(inside));
        }
        if (name == "sqrt" || decorations.contains(name)) {
            const Typeset inside = argument();
            return with_latex(latex + inside.latex,
                              name == "sqrt" ? words_of("√") + grouped(inside)
                                             : inside + words_of(std::string(decorations.at(name))));
        }
        if (further_symbols.contains(name)) return {latex + ' ', std::string(further_symbols.at(name))};
        if (const auto code = character_of_command(latex)) return {latex + ' ', to_utf8(*code)};
        throw InputError(
            fmt::format("{} is not among the commands of the mathematics: Greek letters and common symbols, "
                        "\\frac, \\sqrt, "
                        "accents, and fonts such as \\mathrm",
                        excerpt(latex)));
    }

    std::string_view rest_;
    int depth_ = 0;
};

/// Outside of mathematics, \$ is a dollar sign.
Typeset typeset(std::string_view text) {
    Typeset all;
    while (!text.empty()) {
        const std::size_t opening = std::min(text.find('$'), text.size());
        const bool is_escaped = opening < text.size() && text.substr(0, opening).ends_with('\\');
        const std::string words = is_escaped ? std::string(text.substr(0, opening - 1)) + '$'
                                             : std::string(text.substr(0, opening));
        all += {escape_latex(words), words};
        text.remove_prefix(opening + (is_escaped ? 1 : 0));
        if (is_escaped || text.empty()) continue;
        const std::size_t closing = text.find('$', 1);
        if (closing == std::string_view::npos) throw InputError("a $ is not closed; \\$ is a dollar sign");
        const Typeset inside = MathParser(one_line(text.substr(1, closing - 1))).whole();
        all += with_latex('$' + inside.latex + '$', inside);
        text.remove_prefix(closing + 1);
    }
    return all;
}

Typeset typeset_or_plain(std::string_view text) {
    try {
        return typeset(text);
    } catch (const InputError&) {
        return {escape_latex(text), std::string(text)};
    }
}

}  // namespace

void check_mathematics(std::string_view text) {
    typeset(text);
}

std::string latex_with_mathematics(std::string_view text) {
    return typeset_or_plain(text).latex;
}

Letters letters_of(std::string_view text) {
    Letters runs;
    for (const auto& run : typeset_or_plain(text).letters) {
        if (run.text.empty()) continue;
        if (runs.empty() || runs.back().scripts != run.scripts) runs.push_back({"", run.scripts});
        runs.back().text += run.text == "-" ? "−" : run.text;
    }
    return runs;
}

std::string html_with_mathematics(std::string_view text) {
    std::string html;
    for (const auto& [letters, scripts] : letters_of(text)) {
        std::string closing;
        for (const char sign : scripts) {
            html += sign == '^' ? "<sup>" : "<sub>";
            closing.insert(0, sign == '^' ? "</sup>" : "</sub>");
        }
        html += escape_html(letters) + closing;
    }
    return html;
}

std::string without_mathematics(std::string_view text) {
    std::string escaped;
    for (const char letter : text) escaped += letter == '$' ? "\\$" : std::string(1, letter);
    return escaped;
}

std::string spelt_out(std::string_view text) {
    return typeset_or_plain(text).plain;
}

}  // namespace saddlebench::report
