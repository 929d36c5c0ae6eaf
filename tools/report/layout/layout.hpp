#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tools/harness/records/run.hpp"
#include "tools/report/data/standings.hpp"
#include "tools/report/layout/finding.hpp"

namespace saddlebench::report {

using Fields = std::vector<std::string>;

/// The parts of the page, in order.
enum class Section { tables, histories, spectra, theory, alphas, profiles, studies };
/// Their names in a layout, in the same order.
const std::vector<std::string>& section_names();

/// What a table and a figure both say.
struct Exhibit {
    std::string name;  ///< of its files
    std::string caption = {};
    harness::Filter where = {};
    std::string each = {};  ///< a list in the records whose elements take the place of the cells
    std::optional<Section> section = {};
    std::string rank = {};  ///< the field that orders the cells, least first
    /// Of cells that fall in one box or on one x, keeps the one with the least of this.
    std::string least = {};

    /// The rows to show. With `rank`, those that can be ranked come first, with a field "rank" that ties
    /// share.
    [[nodiscard]] Rows choose(const Rows& cells) const;
    /// What `least` keeps of the rows that agree in `places`. One that can be ranked beats any other.
    [[nodiscard]] Rows keep_least(Rows rows, const std::vector<Fields>& places) const;
};

/// Those that a LaTeX label can have with any package.
inline constexpr std::string_view label_letters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789:.-_/";

struct TableLayout : Exhibit {
    Fields rows = {};
    Fields columns = {};
    Fields values = {};
    bool stack = false;      ///< the values of a cell go down the page, not across
    std::string label = {};  ///< in LaTeX
    Fields best = {};        ///< the least of each on every problem is bold
    std::map<std::string, NumberFormat, std::less<>> formats = {};
    StandingsRules standings = {};  ///< of a table that ranks the methods over all problems
};

enum class FigureType { lines, bars, history, spectrum, profile, map };

enum class Optimum { least, largest };

/// The ends of an axis. The data decide one that is not given.
struct Limits {
    std::optional<double> from;
    std::optional<double> to;
};

struct DiscLayout {
    harness::Filter where;
    double centre = 0;
    double radius = 0;
};

struct FigureLayout : Exhibit {
    FigureType type = FigureType::lines;
    std::string x = {};
    Fields y = {};  ///< each gets panels of its own
    Fields series = {};
    Fields panels = {};
    Fields log = {};                     ///< the fields whose axis is logarithmic
    std::string overlay = {};            ///< a field drawn as points over each line
    std::string mark = {};               ///< a field drawn as a vertical line
    std::vector<DiscLayout> discs = {};  ///< a panel has the first that selects one of its cells
    std::size_t across = 0;              ///< panels side by side in print; 0 leaves it to their number
    std::string topic = {};              ///< shows the figure in the verdict too, under this heading
    bool share_axes = false;             ///< panels of one field of y have the same ranges
    std::string value = {};              ///< the field that colours a map
    Optimum optimum = Optimum::least;
    Limits x_limits = {};
    Limits y_limits = {};
    Limits value_limits = {};
    bool equal_axes = true;                              ///< of a spectrum
    std::optional<std::pair<double, double>> size = {};  ///< width and height in centimetres
};

/// An experiment's `report:` key.
struct Layout {
    std::string source;  ///< of the published values
    double order = 1000;
    std::optional<Section> section;
    Names names;
    bool has_mathematics = false;  ///< between dollar signs, in titles, captions and names
    std::optional<std::vector<TableLayout>> tables;
    std::optional<std::vector<FigureLayout>> figures;
    std::vector<FindingLayout> findings;
};

/// Throws InputError with the file and the line.
Layout parse_layout(const harness::Node& node, Spelling spelling = Spelling::checked);

/// Fills in all that the layout leaves out, from the shape of the sweep.
void complete(Layout& layout, const harness::Run& run, const Rows& rows);

}  // namespace saddlebench::report
