// The data for page.html, the template of the summary as one HTML file.
#include <fmt/core.h>

#include <mustache.hpp>
#include <set>
#include <stdexcept>

#include "page_assets.hpp"
#include "tools/report/data/flatten.hpp"
#include "tools/report/figures/figure_files.hpp"
#include "tools/report/figures/render.hpp"
#include "tools/report/summary/summary.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {
namespace {

namespace mustache = kainjow::mustache;

/// The library shows a section for an empty text, and skips it only for false or an empty list.
mustache::data text_or_false(const std::string& text) {
    return text.empty() ? mustache::data(false) : mustache::data(text);
}

mustache::list texts_data(const std::vector<std::string>& texts) {
    mustache::list list;
    for (const std::string& text : texts)
        if (!text.empty()) list.emplace_back(text);
    return list;
}

void add_notes(mustache::object& exhibit, const std::vector<std::string>& notes) {
    const mustache::list list = texts_data(notes);
    exhibit.emplace("has_notes", !list.empty());
    exhibit.emplace("notes", list);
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

/// Each panel is an image of its own, so that they wrap on a narrow screen and keep their size.
mustache::object drawing_data(const Figure& figure, const Rendering& rendering) {
    mustache::list legend;
    for (const Curve& curve : figure.legend) {
        const std::string swatch =
            swatch_svg(curve.style, curve.drawing != Drawing::points, curve.drawing != Drawing::plain_line);
        legend.emplace_back(mustache::object{{"swatch", swatch}, {"label", curve.label}});
    }
    mustache::list panels;
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const Panel& panel = figure.panels[i];
        const std::string axes = joined({panel.y.label, panel.x.label}, " against ");
        panels.emplace_back(
            mustache::object{{"description", joined({panel.title, axes}, ": ")},
                             {"address", svg_address(rendering.files.at(std::to_string(i) + ".svg"))}});
    }
    return {{"legend", legend}, {"panels", panels}};
}

/// Without gnuplot, the picture in the chapter's folder stands in for the panels.
mustache::object figure_data(const Summary& summary, const Chapter& chapter, const Figure& figure) {
    mustache::object data{{"caption", text_or_false(figure.caption)},
                          {"across", std::to_string(figure.columns)}};
    std::vector<std::string> notes = figure.notes;
    const Rendering rendering =
        figure.panels.empty() ? Rendering{{}, "there is nothing to draw"} : render(panels_script(figure));
    if (rendering.failure.empty()) {
        data.emplace("drawn", drawing_data(figure, rendering));
    } else if (const auto svg = stored_svg(figure, summary.directory / chapter.description().name)) {
        data.emplace("stored", svg_address(*svg));
    } else {
        notes.push_back("Not drawn: " + rendering.failure + ".");
    }
    add_notes(data, notes);
    return data;
}

mustache::object table_data(const Table& table, bool with_caption) {
    mustache::object data{{"caption", text_or_false(with_caption ? table.caption : "")},
                          {"markup", to_html(table)}};
    add_notes(data, table.notes);
    return data;
}

/// A square for each published cell, which shows its verdict by a sign as well as by colour.
mustache::list squares_data(const Chapter& chapter) {
    const Fields fields = identifying_fields(*chapter.run, chapter.rows);
    mustache::list squares;
    for (const Row& row : chapter.rows) {
        if (!has_published_values(row)) continue;
        const bool pending = row.agreement == Agreement::unpublished;
        const std::string detail =
            pending ? row.text("status") : joined({row.text("verdict"), row.text("difference")}, ": ");
        squares.emplace_back(
            mustache::object{{"verdict", std::string(pending ? "pending" : css_class(row.agreement))},
                             {"detail", chapter.layout.names.phrase(fields, row) + " – " + detail},
                             {"command", row.text("command")},
                             {"sign", std::string(pending ? "?" : sign(row.agreement))}});
    }
    return squares;
}

mustache::object overview_data(const Summary& summary, const Comparison& comparison) {
    mustache::list experiments;
    for (const std::size_t i : comparison.chapters) {
        const Chapter& chapter = summary.chapters[i];
        experiments.emplace_back(mustache::object{{"name", chapter.description().name},
                                                  {"title", chapter.description().title},
                                                  {"squares", squares_data(chapter)}});
    }
    const Tally& counts = comparison.tally;
    return {{"equal", std::to_string(counts.equal)},
            {"close", std::to_string(counts.close)},
            {"closeness", comparison.closeness},
            {"differ", std::to_string(counts.differ)},
            {"pending", text_or_false(counts.pending > 0 ? std::to_string(counts.pending) : "")},
            {"experiments", experiments}};
}

mustache::object comparison_data(const Summary& summary, const Comparison& comparison) {
    const bool differs = !comparison.differences.blocks.empty();
    return {{"headline", comparison.headline},
            {"introduction", text_or_false(comparison.introduction)},
            {"overview",
             comparison.tally.total() > 0 ? overview_data(summary, comparison) : mustache::data(false)},
            {"differences", differs ? table_data(comparison.differences, false) : mustache::data(false)}};
}

mustache::object topic_data(const Summary& summary, const Topic& topic) {
    mustache::list findings;
    for (const Topic::Item& item : topic.findings) {
        const Chapter& chapter = summary.chapters[item.chapter];
        const Finding& finding = chapter.findings[item.index];
        findings.emplace_back(mustache::object{{"shown", finding.state == Finding::State::shown},
                                               {"title", text_or_false(finding_title(finding))},
                                               {"text", text_or_false(finding.text)},
                                               {"command", text_or_false(finding.command)},
                                               {"experiment", chapter.description().name}});
    }
    mustache::list figures;
    for (const Topic::Item& item : topic.figures) {
        const Chapter& chapter = summary.chapters[item.chapter];
        figures.emplace_back(figure_data(summary, chapter, chapter.figures[item.index]));
    }
    return {{"title", text_or_false(topic.title)}, {"findings", findings}, {"figures", figures}};
}

/// What each chapter has in `section`. Its description goes where it first appears.
mustache::list articles_data(const Summary& summary, Section section, std::set<const Chapter*>& introduced) {
    mustache::list articles;
    for (const Chapter& chapter : summary.chapters) {
        const harness::Description& description = chapter.description();
        mustache::list tables;
        for (std::size_t i = 0; i < chapter.tables.size(); ++i)
            if ((*chapter.layout.tables)[i].section == section)
                tables.emplace_back(
                    table_data(chapter.tables[i], chapter.tables[i].caption != description.title));
        mustache::list figures;
        for (std::size_t i = 0; i < chapter.figures.size(); ++i)
            if (const FigureLayout& layout = (*chapter.layout.figures)[i];
                layout.section == section && layout.topic.empty())
                figures.emplace_back(figure_data(summary, chapter, chapter.figures[i]));
        if (tables.empty() && figures.empty()) continue;
        const bool first = introduced.insert(&chapter).second;
        articles.emplace_back(
            mustache::object{{"anchor", text_or_false(first ? description.name : "")},
                             {"title", text_or_false(summary.chapters.size() == 1 ? "" : description.title)},
                             {"description", text_or_false(first ? description.text : "")},
                             {"tables_first", section == Section::tables},
                             {"tables", tables},
                             {"figures", figures}});
    }
    return articles;
}

mustache::list sections_data(const Summary& summary) {
    mustache::list sections;
    std::set<const Chapter*> introduced;
    for (std::size_t index = 0; index < section_names().size(); ++index) {
        const auto section = static_cast<Section>(index);
        if (const mustache::list articles = articles_data(summary, section, introduced); !articles.empty())
            sections.emplace_back(mustache::object{{"id", section_names()[index]},
                                                   {"title", std::string(section_title(section))},
                                                   {"articles", articles}});
    }
    return sections;
}

mustache::object page_data(const Summary& summary) {
    mustache::list topics;
    for (const Topic& topic : summary.topics) topics.emplace_back(topic_data(summary, topic));
    mustache::list provenance;
    for (const auto& [fact, value] : summary.provenance)
        provenance.emplace_back(mustache::object{{"fact", fact}, {"value", value}});
    mustache::list others;
    for (std::size_t i = 1; i < summary.comparisons.size(); ++i)
        others.emplace_back(comparison_data(summary, summary.comparisons[i]));
    return {{"title", text_or_false(summary.title)},
            {"first", comparison_data(summary, summary.comparisons.front())},
            {"has_others", !others.empty()},
            {"others", others},
            {"caveat", text_or_false(summary.caveat)},
            {"topics", topics},
            {"sections", sections_data(summary)},
            {"provenance", provenance}};
}

}  // namespace

std::string to_page(const Summary& summary) {
    mustache::object data = page_data(summary);
    data.emplace("style", std::string(page_style));
    data.emplace("script", std::string(page_script));
    // The library looks for a partial among the data. No text of a user's has a name with a dot.
    data.emplace("figure.html", std::string(figure_template));
    data.emplace("comparison.html", std::string(comparison_template));
    data.emplace("table.html", std::string(table_template));

    mustache::mustache page{std::string(page_template)};
    // The library's own escaping lets control characters and stray bytes through.
    page.set_custom_escape([](const std::string& text) { return escape_html(text); });
    std::string html = page.render(mustache::data(data));
    if (!page.is_valid()) throw std::logic_error("the page's template is wrong: " + page.error_message());
    return html;
}

}  // namespace saddlebench::report
