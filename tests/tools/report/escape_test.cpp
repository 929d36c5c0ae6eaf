#include "tools/support/escape.hpp"

#include <random>

#include <saddlebench/matrices/support/text.hpp>

#include "tests/support/real_matrices.hpp"
#include "tests/tools/report/fixtures.hpp"
#include "tools/report/data/fields.hpp"

namespace saddlebench::report {

TEST(Escape, KeepsMarkupAsText) {
    const std::string title = "<b>50% & \"x_1\"</b>";
    EXPECT_EQ(escape_html(title), "&lt;b&gt;50% &amp; &quot;x_1&quot;&lt;/b&gt;");
    EXPECT_EQ(escape_markdown(title), "\\<b\\>50% \\& \"x_1\"\\</b\\>");
    EXPECT_EQ(escape_latex(title), "$<$b$>$50\\% \\& \\texttt{\\char34}x\\_1\\texttt{\\char34}$<$/b$>$");
    EXPECT_EQ(quote_gnuplot("`ls` it's\nso"), "'`ls` it’s so'");
}

TEST(Escape, MarkdownStartsNoBlock) {
    EXPECT_EQ(escape_markdown("    1. _a_ | `b`\n# c"), "1\\. \\_a\\_ \\| \\`b\\` \\# c");
    EXPECT_EQ(escape_markdown("- x"), "\\- x");
    EXPECT_EQ(escape_markdown("---"), "\\---");
    EXPECT_EQ(escape_markdown("-1.5"), "-1.5");
}

TEST(Escape, LatexSpellsWhatItCannotSet) {
    EXPECT_EQ(escape_latex("μ é 水"), "$\\mu$ é {[}U+6C34{]}");
}

using LatexTitle = InFolder;

TEST_F(LatexTitle, SetsGreekLettersAndMathematicalSymbols) {
    EXPECT_EQ(escape_latex("ζ Ψ 𝜁 𝚿 𝟉"), "$\\zeta$ $\\Psi$ $\\zeta$ $\\Psi$ $\\varpi$");
    const std::string title = escape_latex(
        "αβγδεζηθικλμνξοπρςστυφχψω ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ ϐϵϑϰϖϱϕϴϒ\u00B5\u2126∆ άέήίόύώϊϋΐΰΪΫΆΈΉΊΌΎΏ "
        "≈≠≤≥⩽⩾≪≫≡∼≃≅∝≺≻⪯⪰∈∉∋⊂⊃⊆⊇⊥⟂∥→←↔↑↓↦⇒⇐⇔ −±∓×÷·⋅∗∘•⊗⊕⊙∩∪∖∧∨¬√∑∏∫∮∂∇‖⟨⟩⌊⌋⌈⌉ "
        "∞∀∃∅⊤†‡⋯ℓℏℜℑℕℤℚℝℂ½¼¾°′″ ⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵀᴴ₀₁₂₃₄₅₆₇₈₉₊₋ₕᵢⱼₖₘₙₚ");
    EXPECT_THAT(title, Not(HasSubstr("U+")));
    SKIP_UNLESS(shell("command -v pdflatex"), "pdflatex");
    scratch.write("title.tex",
                  "\\documentclass{article}\\begin{document}\\listoftables\\begin{table}\\caption{" + title +
                      "}\\end{table}\\end{document}\n");
    // The second pass reads the caption back from the list of tables.
    for (int pass = 0; pass < 2; ++pass)
        EXPECT_TRUE(shell("pdflatex -halt-on-error -no-shell-escape -draftmode title.tex")) << read("log");
}

TEST(Utf8, HasNoOverlongFormsSurrogatesOrCutCharacters) {
    EXPECT_TRUE(is_utf8("aζ水𝜁"));
    EXPECT_EQ(character_count("aζ水𝜁\xFF"), 5);
    for (const char* bytes :
         {"\x80", "\xC0\xBC", "\xE0\x80\xBC", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"})
        EXPECT_FALSE(is_utf8(bytes)) << printable(bytes);
}

TEST(Escape, ReplacesStrayBytes) {
    EXPECT_EQ(one_line("a\xFF\xC0\xAF"
                       "b\xE2\x82"),
              "a\uFFFD\uFFFD\uFFFDb\uFFFD\uFFFD");
}

TEST(Escape, NoBytesLeaveTheirQuotes) {
    std::mt19937 random(1);
    const std::string alphabet = "<>&\"'`\\|\n\r\t=,a \xCE\xB1\xFF";
    for (int trial = 0; trial < 2000; ++trial) {
        std::string text;
        for (auto length = random() % 12; length > 0; --length) text += alphabet[random() % alphabet.size()];
        ASSERT_EQ(one_line(one_line(text)), one_line(text));
        ASSERT_EQ(escape_html(text).find_first_of("<>\"\n"), std::string::npos);
        const std::string quoted = quote_gnuplot(text);
        ASSERT_EQ(quoted.find_first_of("'\n\r", 1), quoted.size() - 1);
        const std::string markdown = escape_markdown(text);
        for (std::size_t i = 0; i < markdown.size(); i += markdown[i] == '\\' ? 2 : 1)
            ASSERT_EQ(std::string_view("<>|`&\n").find(markdown[i]), std::string_view::npos) << markdown;
    }
}

TEST(Names, RenameWhatWasAskedForButNotWhatRan) {
    const Names names{{{"cg", "uncapped CG"}}};
    EXPECT_EQ(names.value("inner", "cg"), "uncapped CG");
    EXPECT_EQ(names.value("backends", "cg"), "cg");
}

TEST(Numbers, HaveThePrecisionOfTheirField) {
    EXPECT_EQ(format_value("residual", 8.44e-8), "8.4e-8");
    EXPECT_EQ(format_value("residual", 9.99e-8), "1.0e-7");
    EXPECT_EQ(format_value("error", 5.83), "5.8");
    EXPECT_EQ(format_value("alpha", 19.98947), "19.989");
    EXPECT_EQ(format_value("alpha", 5e-5), "5e-5");
    EXPECT_EQ(format_value("seconds", 999.7), "1000");
    EXPECT_EQ(format_value("published_seconds", 175.49), "175.49");
    EXPECT_EQ(format_value("nnz_A", 653312.0), "653312");
    EXPECT_EQ(format_value("spectral_radius", 0.9982571), "0.998257");
}

}  // namespace saddlebench::report
