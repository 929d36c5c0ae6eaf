// The summary as one HTML file.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "page_assets.hpp"
#include "tools/report/data/flatten.hpp"
#include "tools/report/figures/render.hpp"
#include "tools/report/summary/summary.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {
namespace {

std::string element(std::string_view tag, std::string_view kind, std::string_view text) {
    if (text.empty()) return "";
    return fmt::format("<{0}{1}>{2}</{0}>\n", tag, kind.empty() ? "" : fmt::format(" class=\"{}\"", kind),
                       escape_html(text));
}

/// As an image, an SVG runs no script and shares no names with the page.
std::string svg_address(std::string_view svg) {
    std::string address = "data:image/svg+xml,";
    for (const char c : svg) {
        if (c == '\n' || c == '\t') {
            address += ' ';
        } else if (std::string_view("%#\"&").find(c) != std::string_view::npos) {
            address += fmt::format("%{:02X}", static_cast<int>(c));
        } else {
            address += c;
        }
    }
    return address;
}

std::string html_notes(const std::vector<std::string>& notes) {
    std::string items;
    for (const std::string& note : notes) items += element("li", "", note);
    return items.empty() ? "" : "<ul class=\"notes\">" + items + "</ul>\n";
}

/// Each panel is an image of its own, so that they wrap on a narrow screen and keep their size.
std::string html_figure(const Figure& figure) {
    std::vector<std::string> notes = figure.notes;
    std::string out = "<figure class=\"plot\">\n" + element("figcaption", "", figure.caption);
    const Rendering rendering =
        figure.panels.empty() ? Rendering{{}, "there is nothing to draw"} : render(panels_script(figure));
    if (!rendering.failure.empty()) {
        notes.push_back("Not drawn: " + rendering.failure + ".");
        return out + html_notes(notes) + "</figure>\n";
    }
    out += "<div class=\"plate\"><ul class=\"legend\">";
    for (const Curve& curve : figure.legend)
        out +=
            "<li>" +
            swatch_svg(curve.style, curve.drawing != Drawing::points, curve.drawing != Drawing::plain_line) +
            escape_html(curve.label) + "</li>";
    out += fmt::format("</ul>\n<div class=\"panels\" style=\"--across:{}\">\n", figure.columns);
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const Panel& panel = figure.panels[i];
        const std::string axes = joined({panel.y.label, panel.x.label}, " against ");
        out += fmt::format("<img alt=\"{}\" src=\"{}\">\n", escape_html(joined({panel.title, axes}, ": ")),
                           svg_address(rendering.files.at(std::to_string(i) + ".svg")));
    }
    return out + "</div></div>\n" + html_notes(notes) + "</figure>\n";
}

std::string html_table(const Table& table, bool with_caption) {
    return "<figure class=\"table\">\n" + element("figcaption", "", with_caption ? table.caption : "") +
           "<div class=\"scroll\">" + to_html(table) + "</div>\n" + html_notes(table.notes) + "</figure>\n";
}

/// A square for each published cell, which shows its verdict by a sign as well as by colour.
std::string html_squares(const Chapter& chapter) {
    const Fields fields = identifying_fields(*chapter.run, chapter.rows);
    std::string out;
    for (const Row& row : chapter.rows) {
        if (!has_published_values(row)) continue;
        const bool pending = row.agreement == Agreement::unpublished;
        const std::string detail =
            pending ? row.text("status") : joined({row.text("verdict"), row.text("difference")}, ": ");
        out += fmt::format(R"(<span class="{}" title="{}" data-command="{}">{}</span>)",
                           pending ? "pending" : css_class(row.agreement),
                           escape_html(chapter.layout.names.phrase(fields, row) + " – " + detail),
                           escape_html(row.text("command")), pending ? "?" : sign(row.agreement));
    }
    return out;
}

std::string html_tallies(const Summary& summary) {
    std::string out = "<div class=\"overview\"><ul class=\"tally\">\n";
    const auto add_count = [&](std::string_view kind, std::string_view mark, std::size_t count,
                               const std::string& text) {
        out += fmt::format("<li class=\"{}\"><strong>{}</strong><span><b>{}</b> {}</span></li>\n", kind,
                           count, mark, escape_html(text));
    };
    add_count("equal", "=", summary.tally.equal, "equal");
    add_count("close", "≈", summary.tally.close, summary.closeness);
    add_count("differs", "≠", summary.tally.differ, "further off");
    if (summary.tally.pending > 0) add_count("pending", "?", summary.tally.pending, "not run");
    out += "</ul>\n<dl class=\"squares\">\n";
    for (const Chapter& chapter : summary.chapters)
        if (tally(chapter.rows).total() > 0)
            out += fmt::format("<dt><a href=\"#run-{}\">{}</a></dt><dd>{}</dd>\n",
                               escape_html(chapter.description().name),
                               escape_html(chapter.description().title), html_squares(chapter));
    return out + "</dl></div>\n";
}

std::string html_topic(const Summary& summary, const Topic& topic) {
    std::string out = element("h2", "", topic.title) + "<div class=\"findings\">\n";
    for (const Topic::Item& item : topic.findings) {
        const Chapter& chapter = summary.chapters[item.chapter];
        const Finding& finding = chapter.findings[item.index];
        out += fmt::format("<article class=\"{0}\">{1}{2}<a href=\"#run-{3}\">Evidence: {3}</a></article>\n",
                           finding.state == Finding::State::shown ? "shown" : "unshown",
                           element("h3", "", finding_title(finding)),
                           element("p", "", finding.text) + element("code", "", finding.command),
                           escape_html(chapter.description().name));
    }
    out += "</div>\n";
    for (const Topic::Item& item : topic.figures)
        out += html_figure(summary.chapters[item.chapter].figures[item.index]);
    return out;
}

std::string html_verdict(const Summary& summary) {
    std::string out = "<section id=\"verdict\">\n" + element("h1", "", summary.title) +
                      element("p", "headline", summary.headline);
    for (const std::string& sentence : summary.introduction) out += element("p", "lead", sentence);
    if (!summary.caveat.empty())
        out += "<p class=\"caveat\"><b>Incomplete.</b> " + escape_html(summary.caveat) + "</p>\n";
    if (summary.tally.total() > 0) out += html_tallies(summary);
    if (!summary.differences.blocks.empty())
        out += "<h2>What does not reproduce</h2>\n<div id=\"differences\">" +
               html_table(summary.differences, false) + "</div>";
    for (const Topic& topic : summary.topics) out += html_topic(summary, topic);
    return out + "</section>\n";
}

/// What the chapter has in `section`. Its description goes where it first appears.
std::string html_chapter(const Chapter& chapter, Section section, bool alone,
                         std::set<const Chapter*>& introduced) {
    const harness::Description& description = chapter.description();
    std::string body;
    for (std::size_t i = 0; i < chapter.tables.size(); ++i)
        if ((*chapter.layout.tables)[i].section == section)
            body += html_table(chapter.tables[i], chapter.tables[i].caption != description.title);
    std::string figures;
    for (std::size_t i = 0; i < chapter.figures.size(); ++i)
        if (const FigureLayout& layout = (*chapter.layout.figures)[i];
            layout.section == section && layout.topic.empty())
            figures += html_figure(chapter.figures[i]);
    body = section == Section::tables ? body + figures : figures + body;
    if (body.empty()) return "";
    const std::string title = element("h3", "", alone ? "" : description.title);
    if (!introduced.insert(&chapter).second) return "<article>\n" + title + body + "</article>\n";
    return fmt::format("<article id=\"run-{}\">\n{}{}{}</article>\n", escape_html(description.name), title,
                       element("p", "lead", description.text), body);
}

}  // namespace

std::string to_page(const Summary& summary) {
    std::string links = "<a href=\"#verdict\">Verdict</a>";
    std::string body = html_verdict(summary);
    const auto add_section = [&](std::string_view id, std::string_view title, const std::string& content) {
        if (content.empty()) return;
        links += fmt::format("<a href=\"#{}\">{}</a>", id, title);
        body += fmt::format("<section id=\"{}\">\n<h2>{}</h2>\n{}</section>\n", id, title, content);
    };
    std::set<const Chapter*> introduced;
    for (std::size_t index = 0; index < section_names().size(); ++index) {
        const auto section = static_cast<Section>(index);
        std::string content;
        for (const Chapter& chapter : summary.chapters)
            content += html_chapter(chapter, section, summary.chapters.size() == 1, introduced);
        add_section(section_names()[index], section_title(section), content);
    }
    std::string facts;
    for (const auto& [fact, value] : summary.provenance)
        facts += element("dt", "", fact) + element("dd", "", value);
    add_section("provenance", "Provenance", "<dl class=\"facts\">\n" + facts + "</dl>\n");

    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>{} · saddlebench</title>
<style>
{}</style>
</head>
<body>
<nav><div><strong>saddlebench</strong>{}</div></nav>
<main>
{}</main>
<script>
{}</script>
</body>
</html>
)",
                       escape_html(summary.title), page_style, links, body, page_script);
}

}  // namespace saddlebench::report
