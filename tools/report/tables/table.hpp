#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/report/data/row.hpp"
#include "tools/report/style.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {

/// One box of a table.
struct Entry {
    std::string text;
    std::string published = {};                  ///< shown beside `text`
    Agreement agreement = Agreement::unchecked;  ///< shown as a sign
    bool flagged = false;                        ///< the cell gave no converged result
    std::optional<double> order = {};            ///< what it sorts by, if not by its text
    std::optional<Style> marker = {};            ///< of a preconditioner, before the text
    std::string command = {};                    ///< repeats the cell
    std::string note = {};                       ///< the cell's message, or the reason for a difference
    bool is_best = false;
};

struct Heading {
    std::string text;
    int span = 1;
    std::optional<Style> marker = {};
};

/// Lines that belong together, and are sorted and filtered as one.
struct Block {
    std::vector<std::vector<Entry>> lines;
    std::vector<std::string> keys = {};  ///< FIELD=VALUE, for the filter
};

enum class Column {
    key,
    number,
    text,
    prose,  ///< long text, which is broken into lines
};

/// A table in no particular format. Every text in it is plain, and is escaped by the writer.
struct Table {
    std::string name;  ///< of its files
    std::string caption;
    std::vector<Column> columns;
    std::vector<std::vector<Heading>> head;  ///< the last line has a heading for each column
    std::vector<Block> blocks = {};
    std::size_t main_line = 0;   ///< the line of a block that it sorts by
    std::size_t cell_width = 1;  ///< the columns that one cell of the experiment takes
    std::vector<std::string> notes = {};
    std::string verdict = {};  ///< of standings
    std::string label = {};    ///< in LaTeX
    bool marks_best = false;   ///< in bold, which otherwise marks a difference from a published value

    /// The same cells for a program to read: a line each, in full precision.
    std::vector<std::string> data_fields = {};
    Rows data = {};

    [[nodiscard]] bool is_bold(const Entry& entry) const {
        return marks_best ? entry.is_best : entry.agreement >= Agreement::known;
    }
};

/// "=", "≈" or "≠", and nothing for a cell with no published value.
std::string_view sign(Agreement agreement);
/// The class that the page colours it by.
std::string_view css_class(Agreement agreement);

/// The entry as one text: "53 (52) ≈".
std::string plain_text(const Entry& entry);

std::string to_markdown(const Table& table);
using LatexEscape = std::string (*)(std::string_view);
/// Floats that need booktabs. With graphicx, one that is too wide is scaled to the line.
std::string to_latex(const Table& table, LatexEscape escape = escape_latex);
std::string to_csv(const Rows& rows, const std::vector<std::string>& fields);
/// The <table> element, which the page's script makes sortable.
std::string to_html(const Table& table);

}  // namespace saddlebench::report
