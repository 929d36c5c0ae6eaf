// The data for page.html, the template of the summary as one HTML file.
#include <fmt/format.h>

#include <set>

#include "page_assets.hpp"
#include "tools/report/data/flatten.hpp"
#include "tools/report/data/mathematics.hpp"
#include "tools/report/figures/figure_files.hpp"
#include "tools/report/figures/render.hpp"
#include "tools/report/summary/summary.hpp"
#include "tools/report/summary/template.hpp"

namespace saddlebench::report {
namespace {

using Data = nlohmann::json;
using DataList = Data::array_t;
using DataMap = Data::object_t;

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
DataMap drawing_data(const Figure& figure, const Rendering& rendering) {
    DataList legend;
    for (const Curve& curve : figure.legend) {
        const std::string swatch =
            swatch_svg(curve.style, curve.drawing != Drawing::points, curve.drawing != Drawing::plain_line);
        legend.emplace_back(DataMap{{"swatch", swatch}, {"label", html_with_mathematics(curve.label)}});
    }
    DataList panels;
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const Panel& panel = figure.panels[i];
        const std::string axes = joined({panel.y.label, panel.x.label}, " against ");
        panels.emplace_back(
            DataMap{{"description", spelt_out(joined({panel.title, axes}, ": "))},
                    {"address", svg_address(rendering.files.at(std::to_string(i) + ".svg"))}});
    }
    return {{"legend", legend}, {"panels", panels}};
}

/// Without gnuplot, the picture in the chapter's folder stands in for the panels.
DataMap figure_data(const Summary& summary, const Chapter& chapter, const Figure& figure) {
    DataMap data{{"caption", figure.caption}, {"across", std::to_string(figure.columns)}};
    std::vector<std::string> notes = figure.notes;
    const Rendering rendering =
        figure.panels.empty() ? Rendering{{}, "there is nothing to draw"} : render(panels_script(figure));
    if (rendering.failure.empty()) {
        data.emplace("drawn", drawing_data(figure, rendering));
    } else if (const auto svg = stored_svg(figure, summary.directory / chapter.description.name)) {
        data.emplace("stored", svg_address(*svg));
    } else {
        notes.push_back("Not drawn: " + rendering.failure + ".");
    }
    data.emplace("has_notes", !notes.empty());
    data.emplace("notes", notes);
    return data;
}

/// `folder` has the table's files, if there are any.
DataMap table_data(const Table& table, bool with_caption, const std::string& folder = {}) {
    return {{"caption", with_caption ? table.caption : ""},
            {"markup", to_html(table)},
            {"files", folder.empty() ? "" : folder + "/" + table.name},
            {"has_notes", !table.notes.empty()},
            {"notes", table.notes}};
}

/// A square for each published cell, which shows its verdict by a sign as well as by colour.
DataList squares_data(const Chapter& chapter) {
    const Fields fields = identifying_fields(*chapter.run, chapter.rows);
    DataList squares;
    for (const Row& row : chapter.rows) {
        if (!has_published_values(row)) continue;
        const bool pending = row.agreement == Agreement::unchecked;
        const std::string detail =
            pending ? row.text("status") : joined({row.text("verdict"), row.text("difference")}, ": ");
        squares.emplace_back(DataMap{{"verdict", std::string(pending ? "pending" : css_class(row.agreement))},
                                     {"detail", chapter.layout.names.phrase(fields, row) + " – " + detail},
                                     {"command", row.text("command")},
                                     {"sign", std::string(pending ? "?" : sign(row.agreement))}});
    }
    return squares;
}

DataMap overview_data(const Summary& summary, const Comparison& comparison) {
    DataList experiments;
    for (const std::size_t i : comparison.chapters) {
        const Chapter& chapter = summary.chapters[i];
        experiments.emplace_back(DataMap{{"name", chapter.description.name},
                                         {"title", chapter.description.title},
                                         {"squares", squares_data(chapter)}});
    }
    const Tally& counts = comparison.tally;
    return {{"equal", std::to_string(counts.equal)},
            {"close", std::to_string(counts.close)},
            {"closeness", comparison.closeness},
            {"differ", std::to_string(counts.differ)},
            {"pending", counts.pending > 0 ? std::to_string(counts.pending) : ""},
            {"experiments", experiments}};
}

DataMap comparison_data(const Summary& summary, const Comparison& comparison) {
    const bool differs = !comparison.differences.blocks.empty();
    return {{"headline", comparison.headline},
            {"introduction", comparison.introduction},
            {"overview", comparison.tally.total() > 0 ? overview_data(summary, comparison) : DataMap()},
            {"differences", differs ? table_data(comparison.differences, false) : DataMap()}};
}

DataMap topic_data(const Summary& summary, const Topic& topic) {
    DataList findings;
    for (const Topic::Item& item : topic.findings) {
        const Chapter& chapter = summary.chapters[item.chapter];
        const Finding& finding = chapter.findings[item.index];
        findings.emplace_back(DataMap{{"shown", finding.state == Finding::State::shown},
                                      {"title", finding_title(finding)},
                                      {"text", finding.text},
                                      {"command", finding.command},
                                      {"experiment", chapter.description.name}});
    }
    DataList figures;
    for (const Topic::Item& item : topic.figures) {
        const Chapter& chapter = summary.chapters[item.chapter];
        figures.emplace_back(figure_data(summary, chapter, chapter.figures[item.index]));
    }
    return {{"title", topic.title}, {"findings", findings}, {"figures", figures}};
}

/// What each chapter has in `section`. Its description goes where it first appears.
DataList articles_data(const Summary& summary, Section section, std::set<const Chapter*>& introduced) {
    DataList articles;
    for (const Chapter& chapter : summary.chapters) {
        const harness::Description& description = chapter.description;
        DataList tables;
        for (std::size_t i = 0; i < chapter.tables.size(); ++i)
            if ((*chapter.layout.tables)[i].section == section)
                tables.emplace_back(table_data(
                    chapter.tables[i], chapter.tables[i].caption != description.title, description.name));
        DataList figures;
        for (std::size_t i = 0; i < chapter.figures.size(); ++i)
            if (const FigureLayout& layout = (*chapter.layout.figures)[i];
                layout.section == section && layout.topic.empty())
                figures.emplace_back(figure_data(summary, chapter, chapter.figures[i]));
        if (tables.empty() && figures.empty()) continue;
        const bool first = introduced.insert(&chapter).second;
        articles.emplace_back(DataMap{{"anchor", first ? description.name : ""},
                                      {"title", summary.chapters.size() == 1 ? "" : description.title},
                                      {"description", first ? description.text : ""},
                                      {"tables_first", section == Section::tables},
                                      {"tables", tables},
                                      {"figures", figures}});
    }
    return articles;
}

DataList sections_data(const Summary& summary) {
    DataList sections;
    std::set<const Chapter*> introduced;
    for (std::size_t index = 0; index < section_names().size(); ++index) {
        const auto section = static_cast<Section>(index);
        if (const DataList articles = articles_data(summary, section, introduced); !articles.empty())
            sections.emplace_back(DataMap{{"id", section_names()[index]},
                                          {"title", std::string(section_title(section))},
                                          {"articles", articles}});
    }
    return sections;
}

DataList facts_data(const std::vector<std::pair<std::string, std::string>>& facts) {
    DataList list;
    for (const auto& [fact, value] : facts) list.emplace_back(DataMap{{"fact", fact}, {"value", value}});
    return list;
}

DataMap page_data(const Summary& summary) {
    DataList topics;
    for (const Topic& topic : summary.topics) topics.emplace_back(topic_data(summary, topic));
    DataList others;
    for (std::size_t i = 1; i < summary.comparisons.size(); ++i)
        others.emplace_back(comparison_data(summary, summary.comparisons[i]));
    return {{"title", summary.title},
            {"first", comparison_data(summary, summary.comparisons.front())},
            {"has_others", !others.empty()},
            {"others", others},
            {"caveat", summary.caveat},
            {"topics", topics},
            {"sections", sections_data(summary)},
            {"glossary", facts_data(summary.glossary)},
            {"provenance", facts_data(summary.provenance)}};
}

}  // namespace

std::string to_page(const Summary& summary) {
    DataMap data = page_data(summary);
    data.emplace("style", std::string(page_style));
    data.emplace("script", std::string(page_script));
    return fill_template(page_template, data,
                         {{"figure.html", figure_template},
                          {"comparison.html", comparison_template},
                          {"table.html", table_template}});
}

}  // namespace saddlebench::report
