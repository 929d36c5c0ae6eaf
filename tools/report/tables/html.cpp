#include <fmt/format.h>

#include <cmath>
#include <set>

#include "tools/report/data/fields.hpp"
#include "tools/report/style.hpp"
#include "tools/report/tables/table.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {
namespace {

std::string html_attribute(std::string_view name, std::string_view value) {
    return value.empty() ? "" : fmt::format(" {}=\"{}\"", name, escape_html(value));
}

std::string marked_text(const std::string& text, const std::optional<Style>& marker) {
    return (marker ? swatch_svg(*marker, false, true) : "") + escape_html(text);
}

/// The classes of each column: its kind, and whether a group of columns begins with it.
std::vector<std::string> column_classes(const Table& table) {
    std::set<std::size_t> starts;
    if (table.head.size() > 1) {
        std::size_t column = 0;
        for (const Heading& heading : table.head.front()) {
            starts.insert(column);
            column += static_cast<std::size_t>(heading.span);
        }
    }
    std::vector<std::string> classes;
    for (const Column column : table.columns) {
        const std::string kind = column == Column::key      ? "key"
                                 : column == Column::number ? "num"
                                 : column == Column::prose  ? "prose"
                                                            : "text";
        const bool edge = column != Column::key && starts.contains(classes.size());
        classes.push_back(edge ? kind + " edge" : kind);
    }
    return classes;
}

std::string html_head(const Table& table, const std::vector<std::string>& classes) {
    std::string out = "<thead>\n";
    for (const auto& line : table.head) {
        const bool last = &line == &table.head.back();
        std::size_t column = 0;
        out += "<tr>";
        for (const Heading& heading : line) {
            out += fmt::format(R"(<th scope="{}" class="{}"{}>{}</th>)", last ? "col" : "colgroup",
                               classes[column],
                               heading.span > 1 ? fmt::format(" colspan=\"{}\"", heading.span) : "",
                               marked_text(heading.text, heading.marker));
            column += static_cast<std::size_t>(heading.span);
        }
        out += "</tr>\n";
    }
    return out + "</thead>\n";
}

std::string html_entry(const Entry& entry, const std::string& classes, bool main) {
    std::string out =
        "<td" +
        html_attribute(
            "class",
            joined({classes, std::string(css_class(entry.agreement)), entry.flagged ? "flagged" : ""}, " "));
    if (entry.order && std::isfinite(*entry.order) && (main || classes == "key"))
        out += fmt::format(" data-order=\"{:.7g}\"", *entry.order);
    // The script finds the command of the other lines in the main one.
    if (main) out += html_attribute("data-command", entry.command) + html_attribute("data-note", entry.note);
    const std::string text = marked_text(entry.text, entry.marker);
    out += entry.is_best ? "><strong>" + text + "</strong>" : ">" + text;
    if (entry.agreement != Agreement::unchecked) out += fmt::format(" <b>{}</b>", sign(entry.agreement));
    if (!entry.published.empty()) out += " <small>" + escape_html(entry.published) + "</small>";
    return out + "</td>";
}

}  // namespace

std::string_view css_class(Agreement agreement) {
    if (agreement == Agreement::unchecked) return "";
    return agreement == Agreement::equal ? "equal" : agreement == Agreement::close ? "close" : "differs";
}

std::string to_html(const Table& table) {
    const std::vector<std::string> classes = column_classes(table);
    const bool stacked = !table.blocks.empty() && table.blocks.front().lines.size() > 1;
    std::string out = fmt::format("<table class=\"{}\" data-width=\"{}\"{}>\n", stacked ? "stacked" : "flat",
                                  table.cell_width, html_attribute("aria-label", table.caption));
    out += html_head(table, classes);
    for (const Block& block : table.blocks) {
        std::string keys;
        for (const std::string& key : block.keys) keys += key + "|";
        out += "<tbody" + html_attribute("data-keys", keys) + ">";
        for (std::size_t line = 0; line < block.lines.size(); ++line) {
            const bool main = line == table.main_line;
            out += main ? "<tr class=\"main\">" : "<tr>";
            for (std::size_t column = 0; column < classes.size(); ++column)
                out += html_entry(block.lines[line][column], classes[column], main);
            out += "</tr>\n";
        }
        out += "</tbody>";
    }
    return out + "</table>\n";
}

}  // namespace saddlebench::report
