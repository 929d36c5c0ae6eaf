#include "tools/report/tables/tabulate.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/harness/regression/verdict.hpp"
#include "tools/report/data/caveats.hpp"
#include "tools/report/data/standings.hpp"

namespace saddlebench::report {
namespace {

constexpr std::size_t longest_unbroken_text = 48;

bool lists(const Fields& fields, std::string_view field) {
    return std::ranges::find(fields, field) != fields.end();
}

/// The place among `values` of the one that carries a cell's status, and that its line is sorted by.
std::size_t main_value(const Fields& values) {
    auto found = std::ranges::find(values, "iterations");
    if (found == values.end())
        found = std::ranges::find_if(
            values, [](const std::string& field) { return field != "alpha" && field != "chosen"; });
    return found == values.end() ? 0 : static_cast<std::size_t>(found - values.begin());
}

Entry value_entry(const Row& row, const std::string& field, bool main, const Names& names) {
    Entry entry{absent(row[field]) ? "–" : names.value(field, row[field])};
    entry.order = row.number(field);
    const std::string published = published_prefix + field;
    if (!absent(row[published])) {
        entry.published = row.text(published).starts_with('>') ? "†"
                          : row.number(published)              ? names.value(published, row[published])
                                                               : row.text(published);
        if (!harness::is_only_shown(field) && row.agreement != Agreement::unchecked)
            entry.agreement = row[published] == row[field] && row.outcome == Outcome::done ? Agreement::equal
                                                                                           : row.agreement;
    }
    entry.flagged = field == "result" && entry.text == "refuted";
    if (!main) return entry;
    entry.command = row.text("command");
    entry.note = joined({row.text("message"), row.text("reason")}, ". ");
    if (row.outcome != Outcome::done) {
        entry.flagged = true;
        entry.text = row.outcome == Outcome::max_iterations ? entry.text + "†" : describe(row.outcome);
        entry.order = std::numeric_limits<float>::max();
    }
    entry.text += marks_of(row);
    if (row.kept) entry.text += "‡";
    return entry;
}

std::optional<Style> marker_for(std::string_view field, const Value& value, const Names& names) {
    return field == "preconditioner" && !absent(value) ? std::optional(names.style(as_text(value)))
                                                       : std::nullopt;
}

Entry key_entry(const Row& row, const std::string& field, const Names& names) {
    Entry entry{absent(row[field]) ? "–" : names.value(field, row[field])};
    entry.order = row.number(field);
    entry.marker = marker_for(field, row[field], names);
    return entry;
}

class Grid {
  public:
    Grid(const TableLayout& layout, const Rows& rows, const Names& names)
        : layout_(layout),
          names_(names),
          columns_(nested_groups(rows, layout.columns)),
          main_(main_value(layout.values)) {
        for (const std::string& field : layout.best)
            for (const Row& row : rows) {
                if (!row.can_be_ranked() || !row.number(field)) continue;
                const Row*& best = best_[{row.problem, field}];
                if (best == nullptr || row.number(field) < best->number(field)) best = &row;
            }
        if (columns_.empty()) columns_.push_back({std::vector<Value>(layout.columns.size()), {}});
    }

    [[nodiscard]] std::vector<Column> kinds() const {
        std::vector<Column> kinds(key_columns(), Column::key);
        for (const Group& column : columns_) {
            if (layout_.stack) {
                kinds.push_back(Column::number);
                continue;
            }
            for (const std::string& field : layout_.values) {
                const auto wordy = [&](const Row& row) {
                    return row.ran() && !absent(row[field]) && !row.number(field);
                };
                const bool text = field != "spread" && std::ranges::any_of(column.rows, wordy);
                const auto lengthy = [&](const Row& row) {
                    return row.text(field).size() > longest_unbroken_text;
                };
                const bool prose = std::ranges::any_of(column.rows, lengthy);
                kinds.push_back(prose ? Column::prose : text ? Column::text : Column::number);
            }
        }
        return kinds;
    }

    [[nodiscard]] std::vector<std::vector<Heading>> head() const {
        std::vector<std::vector<Heading>> head;
        for (std::size_t level = 0; level < layout_.columns.size(); ++level)
            head.push_back(column_headings(level));
        if (head.empty() || width() > 1) {
            auto& line = head.emplace_back(key_columns());
            for (std::size_t i = 0; i < columns_.size(); ++i)
                for (std::size_t v = 0; v < width(); ++v)
                    line.push_back({layout_.stack ? "Value" : names_.field(layout_.values[v])});
        }
        for (std::size_t i = 0; i < layout_.rows.size(); ++i)
            head.back()[i].text = names_.field(layout_.rows[i]);
        return head;
    }

    /// Cells that fall in one box go to further blocks, so that none is hidden.
    void add_blocks(const Group& group, std::vector<Block>& blocks) const {
        std::map<std::vector<Value>, Rows> boxes;
        std::size_t depth = 1;
        for (Group& box : group_by(group.rows, layout_.columns)) {
            depth = std::max(depth, box.rows.size());
            boxes[box.key] = std::move(box.rows);
        }
        for (std::size_t layer = 0; layer < depth; ++layer) {
            Block& block = blocks.emplace_back(start_block(group.rows.front()));
            for (const Group& column : columns_) {
                const Rows& box = boxes[column.key];
                for (std::size_t v = 0; v < layout_.values.size(); ++v)
                    block.lines[layout_.stack ? v : 0].push_back(layer < box.size() ? entry_of(box[layer], v)
                                                                                    : Entry{});
            }
        }
    }

    [[nodiscard]] std::size_t main_line() const { return layout_.stack ? main_ : 0; }
    [[nodiscard]] std::size_t width() const { return layout_.stack ? 1 : layout_.values.size(); }

  private:
    [[nodiscard]] std::size_t key_columns() const { return layout_.rows.size() + (layout_.stack ? 1 : 0); }

    [[nodiscard]] Entry entry_of(const Row& row, std::size_t value) const {
        const std::string& field = layout_.values[value];
        Entry entry = value_entry(row, field, value == main_, names_);
        const auto best = best_.find({row.problem, field});
        if (!row.can_be_ranked() || best == best_.end()) return entry;
        // Of two numbers that are printed alike, one in bold would look like a misprint.
        entry.is_best = tied(row, *best->second, field) ||
                        names_.value(field, row[field]) == names_.value(field, (*best->second)[field]);
        return entry;
    }

    [[nodiscard]] std::vector<Heading> column_headings(std::size_t level) const {
        std::vector<Heading> line(key_columns());
        const std::string& field = layout_.columns[level];
        const auto shared = static_cast<std::ptrdiff_t>(level + 1);
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const std::vector<Value>& key = columns_[i].key;
            if (i == 0 || !std::equal(key.begin(), key.begin() + shared, columns_[i - 1].key.begin()))
                line.push_back({names_.phrase(field, key[level]), 0, marker_for(field, key[level], names_)});
            line.back().span += static_cast<int>(width());
        }
        return line;
    }

    [[nodiscard]] Block start_block(const Row& row) const {
        Block block{std::vector<std::vector<Entry>>(layout_.stack ? layout_.values.size() : 1)};
        for (const std::string& field : layout_.rows) {
            block.keys.push_back(field + "=" + format_value(field, row[field]));
            block.lines.front().push_back(key_entry(row, field, names_));
        }
        for (std::size_t v = 0; layout_.stack && v < layout_.values.size(); ++v) {
            block.lines[v].resize(layout_.rows.size());
            block.lines[v].push_back({names_.field(layout_.values[v])});
        }
        return block;
    }

    const TableLayout& layout_;
    const Names& names_;
    std::vector<Group> columns_;
    std::size_t main_;
    std::map<std::pair<std::string, std::string>, const Row*> best_;  ///< by the problem and the field
};

/// Explains the signs that the table uses, and says why cells gave no result.
std::vector<std::string> table_notes(const TableLayout& layout, const Rows& rows, const Names& names,
                                     harness::Tolerance tolerance) {
    const auto any = [&](const auto& test) { return std::ranges::any_of(rows, test); };
    const auto shows_published = [&](const std::string& field) {
        return any_has(rows, published_prefix + field);
    };
    std::vector<std::string> notes;
    if (layout.values.size() == 1 && !layout.columns.empty() && !layout.stack)
        notes.push_back("Shown for each cell: " + names.field(layout.values.front()) + ".");
    if (std::ranges::any_of(layout.values, shows_published)) {
        const bool counts = lists(layout.values, "iterations");
        notes.push_back("In parentheses: the published value. = equal; " +
                        (counts ? "≈ within " + describe(tolerance) + "; ≠ further off." : "≠ not equal.") +
                        (lists(layout.values, "seconds") && shows_published("seconds")
                             ? " The published times are from another machine."
                             : ""));
    }
    if (any([](const Row& row) {
            return row.outcome == Outcome::max_iterations ||
                   row.text("published_iterations").starts_with('>');
        }))
        notes.emplace_back("† Not converged within the iteration limit.");
    std::vector<std::string> meanings;
    for (const auto& [field, meaning] :
         {std::pair{"error", "the largest in any entry of the solution"},
          {"relative_error", "‖x − x*‖ / ‖x*‖"},
          {"field_error", "the relative error, in the 2-norm, of the least accurate field"},
          {"inner_capped", "inner solves that stopped at their cap"}}) {
        if (lists(layout.values, field)) meanings.push_back(names.field(field) + ": " + meaning + ".");
    }
    if (!meanings.empty()) notes.push_back(joined(meanings, " "));
    if (const auto most =
            std::ranges::max_element(rows, {}, [](const Row& row) { return row.averaged.second; });
        most != rows.end() && most->averaged.second > 1 && layout.each.empty())
        notes.push_back("Numbers are means over " + counted(most->averaged.second, "value") + " of " +
                        names.field(most->averaged.first) + ".");
    if (!layout.least.empty())
        notes.push_back("Each entry is the best of its cells by this measure: " + names.field(layout.least) +
                        ".");
    if (!layout.best.empty()) {
        const auto is_time = [](const std::string& field) {
            return field.find("seconds") != std::string::npos;
        };
        notes.push_back(
            std::string(layout.standings.measure.empty() ? "Bold: the least on each problem"
                                                         : "Bold: the least") +
            (std::ranges::any_of(layout.best, is_time) ? ", and times within the noise of it." : "."));
    }
    if (layout.rank.find("seconds") != std::string::npos)
        notes.emplace_back("Cells share a rank where their times differ by less than the noise.");
    std::ranges::move(legend_of(rows), std::back_inserter(notes));
    if (any([](const Row& row) { return row.kept; }))
        notes.emplace_back(
            "‡ Not regenerated: kept from an earlier run, because the matrix could not be had.");
    if (any([](const Row& row) { return row.outcome == Outcome::missing; }))
        notes.emplace_back(
            "missing: the cell has not run. It was outside the filter, or its shard is not here.");
    std::set<std::string> seen;
    constexpr std::size_t most_messages = 8;
    for (const Row& row : rows) {
        const bool at_limit = row.outcome == Outcome::max_iterations || row.outcome == Outcome::time_limit;
        if (row.outcome == Outcome::done || at_limit || absent(row["message"])) continue;
        const std::string note = std::string(describe(row.outcome)) + ": " + row.text("message");
        if (seen.size() < most_messages && seen.insert(note).second) notes.push_back(note);
    }
    return notes;
}

/// Where a table has both the rule for a parameter and the value that it came to.
Names with_rules_told_from_values(const TableLayout& layout, Names names) {
    for (const std::string& key : layout.rows)
        if (lists(layout.values, std::string(parameters_prefix) + parameter_name(key)))
            names.own.emplace(key, names.field(key) + " asked for");
    return names;
}

Fields data_fields(const TableLayout& layout, const Rows& rows) {
    Fields fields;
    const auto add = [&](const std::string& field) {
        if (!lists(fields, field)) fields.push_back(field);
    };
    for (const std::string& field : layout.rows) add(field);
    for (const std::string& field : layout.columns) add(field);
    for (const std::string& field : layout.values) {
        add(field);
        if (any_has(rows, published_prefix + field)) add(published_prefix + field);
    }
    if (layout.standings.measure.empty()) add("status");
    for (const char* field : {"verdict", "regenerated"})
        if (any_has(rows, field)) add(field);
    for (const Caveat& caveat : caveats)
        if (any_is(rows, caveat.code)) add(std::string(name(caveat.code)));
    return fields;
}

}  // namespace

std::string describe(harness::Tolerance tolerance) {
    if (tolerance.fraction == 0) return significant(tolerance.iterations, 3);
    return "max(" + significant(tolerance.iterations, 3) + ", " + significant(100 * tolerance.fraction, 3) +
           "%)";
}

Table tabulate(const TableLayout& layout, const Rows& cells, const Names& names,
               harness::Tolerance tolerance) {
    TableLayout arranged = layout;
    Rows rows = layout.keep_least(layout.choose(cells), {layout.rows, layout.columns});
    for (Row& row : rows)
        if (row.kept) row.fields["regenerated"] = "no";
    Standings standings;
    if (!layout.standings.measure.empty()) {
        standings = standings_of(rows, layout.rows, layout.standings, names);
        rows = std::move(standings.rows);
    }
    if (!layout.rank.empty() || !layout.standings.measure.empty())
        arranged.rows.insert(arranged.rows.begin(), "rank");
    Names headings = with_rules_told_from_values(layout, names);
    for (const auto& [field, format] : layout.formats) headings.formats[field] = format;
    const Grid grid(arranged, rows, headings);
    Table table{layout.name, layout.caption, grid.kinds(), grid.head()};
    for (const Group& group : group_by(rows, arranged.rows)) grid.add_blocks(group, table.blocks);
    table.main_line = grid.main_line();
    table.cell_width = grid.width();
    table.notes = table_notes(arranged, rows, names, tolerance);
    table.notes.insert(table.notes.begin(), standings.notes.begin(), standings.notes.end());
    table.verdict = std::move(standings.verdict);
    table.label = layout.label;
    table.marks_best = !layout.best.empty();
    if (rows.empty()) table.notes.emplace_back("No cell belongs in this table.");
    table.data_fields = data_fields(arranged, rows);
    table.data = std::move(rows);
    return table;
}

}  // namespace saddlebench::report
