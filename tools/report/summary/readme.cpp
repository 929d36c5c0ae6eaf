// The summary as Markdown, for a visitor who reads the results in a repository's browser.
#include <fmt/format.h>

#include <span>

#include "tools/report/summary/summary.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {
namespace {

std::string markdown_paragraph(const std::string& text) {
    return text.empty() ? "" : escape_markdown(text) + "\n\n";
}

std::string markdown_introduction(const Chapter& chapter) {
    std::string out;
    for (const std::string& verdict : chapter.verdicts) out += markdown_paragraph(verdict);
    return out + markdown_paragraph(chapter.description.text);
}

std::string markdown_comparison(const Summary& summary, const Comparison& comparison) {
    if (comparison.tally.total() == 0) return "";
    const bool pending = comparison.tally.pending > 0;
    std::string out = fmt::format(
        "| | Cells | Equal | Close: {} | Further off |{}\n| --- | --: | --: | --: | --: |{}\n",
        escape_markdown(comparison.closeness), pending ? " Not run |" : "", pending ? " --: |" : "");
    const auto add_line = [&](const std::string& label, const Tally& counts) {
        out += fmt::format("| {} | {} | {} | {} | {} |{}\n", label, counts.total(), counts.equal,
                           counts.close, counts.differ, pending ? fmt::format(" {} |", counts.pending) : "");
    };
    for (const std::size_t i : comparison.chapters) {
        const harness::Description& description = summary.chapters[i].description;
        add_line(fmt::format("[{}]({}/table.md)", escape_markdown(description.title), description.name),
                 tally(summary.chapters[i].rows));
    }
    if (&comparison == &summary.comparisons.front() || comparison.chapters.size() > 1)
        add_line("**All**", comparison.tally);
    if (!comparison.differences.blocks.empty())
        out += "\n## What does not reproduce\n\n" + to_markdown(comparison.differences);
    return out + "\n";
}

/// Links only to files that are there: without gnuplot, the pictures may not be.
std::string markdown_figure(const Summary& summary, const Chapter& chapter, const Figure& figure) {
    const std::string caption = escape_markdown(joined({figure.caption, joined(figure.notes, " ")}, ". "));
    if (figure.panels.empty()) return "Nothing to draw: " + caption + "\n\n";
    const auto link = [&](std::string_view text, std::string_view extension) {
        const std::string file = fmt::format("{}/{}.{}", chapter.description.name, figure.name, extension);
        std::error_code ignored;
        return std::filesystem::exists(summary.directory / file, ignored)
                   ? fmt::format("[{}]({})", text, file)
                   : "";
    };
    const std::string picture = link(figure.name, "svg");
    const std::string links =
        joined({link("PDF", "pdf"), link("PNG", "png"), link("data", "csv"), link("script", "gp")}, ", ");
    return (picture.empty() ? "Not drawn: " : "!" + picture + "\n\n") + caption +
           (links.empty() ? "" : " (" + links + ")") + "\n\n";
}

std::string markdown_topic(const Summary& summary, const Topic& topic) {
    std::string out = "## " + markdown_paragraph(topic.title);
    for (const Topic::Item& item : topic.findings) {
        const Chapter& chapter = summary.chapters[item.chapter];
        const Finding& finding = chapter.findings[item.index];
        out += fmt::format("- **{}.** {} ([{}]({}/table.md))\n", escape_markdown(finding_title(finding)),
                           escape_markdown(finding.text), escape_markdown(chapter.description.name),
                           chapter.description.name);
        if (!finding.command.empty()) out += "\n      " + one_line(finding.command) + "\n\n";
    }
    if (!topic.findings.empty()) out += "\n";
    for (const Topic::Item& item : topic.figures)
        out += markdown_figure(summary, summary.chapters[item.chapter],
                               summary.chapters[item.chapter].figures[item.index]);
    return out;
}

/// A lone experiment's tables are shown here; those of several are linked.
std::string markdown_chapter(const Summary& summary, const Chapter& chapter) {
    const bool alone = summary.chapters.size() == 1;
    const harness::Description& description = chapter.description;
    std::string out =
        (alone ? "" : "### " + markdown_paragraph(description.title)) + markdown_introduction(chapter);
    for (const Table& table : chapter.tables) {
        if (alone) out += to_markdown(table) + "\n";
        out += fmt::format("[{1}]({0}.md) ([LaTeX]({0}.tex), [CSV]({0}.csv))\n\n",
                           description.name + "/" + table.name,
                           table.caption == description.title ? "Table" : escape_markdown(table.caption));
    }
    for (std::size_t i = 0; i < chapter.figures.size(); ++i)
        if ((*chapter.layout.figures)[i].topic.empty())
            out += markdown_figure(summary, chapter, chapter.figures[i]);
    return out;
}

}  // namespace

std::string table_document(const Chapter& chapter, const Table& table) {
    const harness::Description& description = chapter.description;
    const bool is_first = table.name == chapter.tables.front().name;
    return "# " + markdown_paragraph(description.title) +
           (is_first ? markdown_introduction(chapter)
                     : markdown_paragraph(table.verdict) + markdown_paragraph(description.text)) +
           (table.caption == description.title ? "" : "## " + markdown_paragraph(table.caption)) +
           to_markdown(table);
}

std::string to_readme(const Summary& summary) {
    const Comparison& first = summary.comparisons.front();
    std::string out = "# " + markdown_paragraph(summary.title) + "**" + escape_markdown(first.headline) +
                      "**\n\n" + markdown_paragraph(first.introduction);
    out +=
        "`saddlebench report` writes this file from the records beside it. Open [index.html](index.html) in "
        "a\n"
        "browser for every table, with the command that repeats each cell.\n\n";
    if (!summary.caveat.empty()) out += "> **Incomplete.** " + markdown_paragraph(summary.caveat);
    out += markdown_comparison(summary, first);
    for (const Topic& topic : summary.topics) out += markdown_topic(summary, topic);
    if (summary.comparisons.size() > 1) out += "## Other sources\n\n";
    for (const Comparison& other : std::span(summary.comparisons).subspan(1))
        out += "**" + escape_markdown(other.headline) + "** " + escape_markdown(other.introduction) + "\n\n" +
               markdown_comparison(summary, other);
    out += "## Notation\n\n";
    for (const auto& [term, meaning] : summary.glossary)
        out += "- **" + escape_markdown(term) + "**: " + escape_markdown(meaning) + "\n";
    out += "\n## Tables and figures\n\n";
    for (const Chapter& chapter : summary.chapters) out += markdown_chapter(summary, chapter);
    out += "## Provenance\n\n";
    for (const auto& [fact, value] : summary.provenance)
        out += "- " + escape_markdown(fact) + ": " + escape_markdown(value) + "\n";
    return out;
}

}  // namespace saddlebench::report
