#include "tools/support/escape.hpp"

#include <fmt/format.h>

#include <cctype>
#include <map>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/support/latex_symbols.hpp"

namespace saddlebench::report {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

struct Character {
    char32_t code;
    std::string_view bytes;
};

/// Takes the first character off `text`, and gives a stand-in for one that a line of XML cannot hold.
Character take_printable(std::string_view& text) {
    const std::string_view before = text;
    const std::optional<char32_t> code = take_character(text);
    if (!code || *code == 0xFFFE || *code == 0xFFFF) return {replacement_character, "\uFFFD"};
    const bool control =
        *code < 0x20 || (*code >= 0x7F && *code < 0xA0) || *code == 0x2028 || *code == 0x2029;
    return control ? Character{U' ', " "} : Character{*code, before.substr(0, before.size() - text.size())};
}

const std::map<char32_t, std::string_view>& latex_spellings() {
    // clang-format off
    static const std::map<char32_t, std::string_view> spellings = {
        {U'\\', "\\textbackslash{}"}, {U'{', "\\{"}, {U'}', "\\}"}, {U'$', "\\$"}, {U'&', "\\&"},
        {U'#', "\\#"}, {U'%', "\\%"}, {U'_', "\\_"}, {U'^', "\\^{}"}, {U'~', "\\~{}"}, {U'`', "\\`{}"},
        {U'"', "\\texttt{\\char34}"}, {U'[', "{[}"}, {U']', "{]}"}, {U'*', "{*}"}, {U'–', "--"},
        {U'—', "---"}, {U'…', "\\dots{}"}, {U'‘', "`"}, {U'’', "'"}, {U'“', "``"}, {U'”', "''"},
        {U'\u00A0', "~"}};
    // clang-format on
    return spellings;
}

/// The accented letters that LaTeX's default font encoding can set.
bool is_latex_letter(char32_t code) {
    constexpr std::u32string_view further = U"ĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŸŹźŻżŽž";
    constexpr std::u32string_view lacking = U"ÐÞðþ÷";
    if (code >= 0xC0 && code <= 0xFF) return lacking.find(code) == std::u32string_view::npos;
    return further.find(code) != std::u32string_view::npos;
}

/// A superscript or a subscript takes those that follow it off `text`, so that ⁻¹² is one exponent.
std::string with_its_script(std::string_view symbol, std::string_view& text) {
    const auto is_script = [mark = symbol.front()](std::string_view spelt) {
        return (mark == '^' || mark == '_') && spelt.size() == 2 && spelt.front() == mark;
    };
    std::string further;
    for (std::string_view rest = text; is_script(symbol) && !rest.empty(); text = rest) {
        const std::string_view next = latex_symbol(take_printable(rest).code).value_or("");
        if (!is_script(next)) break;
        further += next.back();
    }
    return further.empty() ? std::string(symbol) : fmt::format("{}{{{}{}}}", symbol[0], symbol[1], further);
}

}  // namespace

std::string one_line(std::string_view text) {
    std::string out;
    while (!text.empty()) out += take_printable(text).bytes;
    return out;
}

std::string escape_html(std::string_view text) {
    std::string out;
    for (const char c : one_line(text)) {
        switch (c) {
            case '&': out += "&amp;"; break;
            case '<': out += "&lt;"; break;
            case '>': out += "&gt;"; break;
            case '"': out += "&quot;"; break;
            default: out += c;
        }
    }
    return out;
}

std::string escape_markdown(std::string_view text) {
    std::string line = one_line(text);
    line.erase(0, line.find_first_not_of(' '));  // an indented line is code
    const auto in_word = [&](std::size_t i) {
        return i < line.size() && std::isalnum(static_cast<unsigned char>(line[i])) != 0;
    };
    const std::size_t after_digits = line.find_first_not_of("0123456789");
    std::string out;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const char c = line[i];
        const bool space_follows = i + 1 == line.size() || line[i + 1] == ' ';
        const bool emphasis = c == '_' && !(i > 0 && in_word(i - 1) && in_word(i + 1));
        const bool bullet = i == 0 && (c == '-' || c == '+') && !in_word(1);
        const bool numbered = i > 0 && i == after_digits && (c == '.' || c == ')') && space_follows;
        const bool markup = std::string_view("\\`*[]<>|&#$~").find(c) != std::string_view::npos;
        if (markup || emphasis || bullet || numbered) out += '\\';
        out += c;
    }
    return out;
}

std::string escape_latex(std::string_view text) {
    constexpr std::string_view estimate = "α_est";
    std::string out;
    while (!text.empty()) {
        if (text.starts_with(estimate)) {
            out += "$\\alpha_{\\mathrm{est}}$";
            text.remove_prefix(estimate.size());
            continue;
        }
        const auto [code, bytes] = take_printable(text);
        if (const auto spelt = latex_spellings().find(code); spelt != latex_spellings().end()) {
            out += spelt->second;
        } else if (const auto symbol = latex_symbol(code)) {
            out += fmt::format("${}$", with_its_script(*symbol, text));
        } else if (code < 0x80 || is_latex_letter(code)) {
            out += bytes;
            if (code == U'-' && text.starts_with('-')) out += "{}";  // two would make a dash
        } else {
            out += fmt::format("{{[}}U+{:04X}{{]}}", static_cast<unsigned>(code));
        }
    }
    return out;
}

std::string quote_gnuplot(std::string_view text) {
    std::string out = "'";
    for (const char c : one_line(text)) {
        // The SVG terminal passes "&#" on as markup, unless a word joiner stands between.
        if (c == '#' && out.back() == '&') out += "\u2060";
        // A doubled quote is misread at the start of a string, so apostrophes are typographic.
        out += c == '\'' ? std::string_view("’") : std::string_view(&c, 1);
    }
    return out + "'";
}

}  // namespace saddlebench::report
