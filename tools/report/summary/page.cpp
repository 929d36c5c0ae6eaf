// The data for page.html, the template of the front page and of an experiment's page.
#include <fmt/format.h>

#include <algorithm>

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

/// `files` leads from the page to the table's files, if there are any.
DataMap table_data(const Table& table, bool with_caption, const std::string& files = {}) {
    return {{"caption", with_caption ? table.caption : ""},
            {"markup", to_html(table)},
            {"files", files},
            {"has_notes", !table.notes.empty()},
            {"notes", table.notes}};
}

/// From the front page.
std::string link_to(const Summary& summary, const Chapter& chapter) {
    return summary.chapters.size() == 1 ? "#results" : chapter.description.name + "/index.html";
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
        experiments.emplace_back(DataMap{{"link", link_to(summary, chapter)},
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

/// The front page of several experiments leaves the findings of a study to that study's page.
bool is_shown(const Summary& summary, const Topic::Item& item) {
    return summary.chapters.size() == 1 || summary.chapters[item.chapter].layout.section != Section::studies;
}

DataList topics_data(const Summary& summary) {
    DataList topics;
    for (const Topic& topic : summary.topics) {
        DataList findings;
        for (const Topic::Item& item : topic.findings) {
            if (!is_shown(summary, item)) continue;
            const Chapter& chapter = summary.chapters[item.chapter];
            const Finding& finding = chapter.findings[item.index];
            findings.emplace_back(
                DataMap{{"shown", finding.state == Finding::State::shown},
                        {"title", finding_title(finding)},
                        {"text", finding.text},
                        {"command", finding.command},
                        {"link", summary.chapters.size() == 1 ? "" : link_to(summary, chapter)},
                        {"experiment", chapter.description.name}});
        }
        DataList figures;
        for (const Topic::Item& item : topic.figures) {
            const Chapter& chapter = summary.chapters[item.chapter];
            if (is_shown(summary, item))
                figures.emplace_back(figure_data(summary, chapter, chapter.figures[item.index]));
        }
        if (!findings.empty() || !figures.empty())
            topics.emplace_back(
                DataMap{{"title", topic.title}, {"findings", findings}, {"figures", figures}});
    }
    return topics;
}

/// The tables and figures of a lone experiment. `folder` leads from the page to their files.
DataList sections_data(const Summary& summary, const std::string& folder) {
    const Chapter& chapter = summary.chapters.front();
    DataList sections;
    for (std::size_t index = 0; index < section_names().size(); ++index) {
        const auto section = static_cast<Section>(index);
        DataList tables;
        for (std::size_t i = 0; i < chapter.tables.size(); ++i) {
            const Table& table = chapter.tables[i];
            if ((*chapter.layout.tables)[i].section == section)
                tables.emplace_back(
                    table_data(table, table.caption != chapter.description.title, folder + table.name));
        }
        DataList figures;
        for (std::size_t i = 0; i < chapter.figures.size(); ++i)
            if (const FigureLayout& layout = (*chapter.layout.figures)[i];
                layout.section == section && layout.topic.empty())
                figures.emplace_back(figure_data(summary, chapter, chapter.figures[i]));
        if (tables.empty() && figures.empty()) continue;
        sections.emplace_back(
            DataMap{{"id", section_names()[index]},
                    {"title", std::string(section_title(section))},
                    {"tables_first", section == Section::tables || !chapter.verdicts.empty()},
                    {"tables", tables},
                    {"figures", figures}});
    }
    return sections;
}

/// The experiments by their sections. Those of other sources than the first stand apart, with their tallies.
DataList contents_data(const Summary& summary) {
    const std::size_t of_others = section_names().size();
    std::vector<DataList> groups(of_others + 1);
    for (const Chapter& chapter : summary.chapters) {
        const Tally counts = tally(chapter.rows);
        const bool is_of_others =
            counts.total() > 0 && chapter.layout.source != summary.comparisons.front().source;
        const Section section = chapter.layout.section.value_or(
            chapter.layout.tables->empty()
                ? Section::tables
                : chapter.layout.tables->front().section.value_or(Section::tables));
        groups[is_of_others ? of_others : static_cast<std::size_t>(section)].emplace_back(DataMap{
            {"link", link_to(summary, chapter)},
            {"title", chapter.description.title},
            {"remark", is_of_others ? fmt::format("{} of {} reproduce. {}", counts.equal + counts.close,
                                                  counts.total() - counts.pending, chapter.layout.source)
                                    : ""}});
    }
    DataList contents;
    for (std::size_t k = 0; k < groups.size(); ++k) {
        if (groups[k].empty()) continue;
        contents.emplace_back(
            DataMap{{"title", k == of_others ? "Other sources" : section_title(static_cast<Section>(k))},
                    {"wide", k == of_others},
                    {"experiments", groups[k]}});
    }
    return contents;
}

DataList facts_data(const std::vector<std::pair<std::string, std::string>>& facts) {
    DataList list;
    for (const auto& [fact, value] : facts) list.emplace_back(DataMap{{"fact", fact}, {"value", value}});
    return list;
}

/// `own` has what differs between the kinds of page.
std::string page_with(const Summary& summary, DataMap own) {
    own.merge(DataMap{{"title", summary.title},
                      {"first", comparison_data(summary, summary.comparisons.front())},
                      {"caveat", summary.caveat},
                      {"topics", topics_data(summary)},
                      {"glossary", facts_data(summary.glossary)},
                      {"provenance", facts_data(summary.provenance)},
                      {"style", page_style},
                      {"script", page_script}});
    return fill_template(page_template, own,
                         {{"figure.html", figure_template},
                          {"comparison.html", comparison_template},
                          {"table.html", table_template}});
}

std::string lone_page(const Summary& summary, bool is_in_its_folder) {
    const Chapter& chapter = summary.chapters.front();
    return page_with(
        summary,
        {{"is_lone", true},
         {"has_front_page", is_in_its_folder},
         {"verdicts", chapter.verdicts},
         {"description", chapter.description.text},
         {"sections", sections_data(summary, is_in_its_folder ? "" : chapter.description.name + "/")},
         {"contents", DataList()}});
}

}  // namespace

std::string front_page(const Summary& summary) {
    if (summary.chapters.size() == 1) return lone_page(summary, false);
    return page_with(summary, {{"is_lone", false},
                               {"has_front_page", false},
                               {"verdicts", DataList()},
                               {"description", ""},
                               {"sections", DataList()},
                               {"contents", contents_data(summary)}});
}

std::string page_of_experiment(const Summary& summary, std::size_t chapter) {
    return lone_page(part_of(summary, chapter), true);
}

}  // namespace saddlebench::report
