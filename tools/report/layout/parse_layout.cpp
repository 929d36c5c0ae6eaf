#include <algorithm>
#include <set>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/report/data/mathematics.hpp"
#include "tools/report/layout/layout.hpp"

namespace saddlebench::report {
namespace {

/// The enumerator at the place in `words` of the one that the node spells.
template <class Enum>
Enum parse_enum(const harness::Node& node, std::string_view what, const std::vector<std::string>& words) {
    return static_cast<Enum>(std::ranges::find(words, node.choice(what, words)) - words.begin());
}

std::optional<Section> parse_section(const harness::Node& owner) {
    const auto node = owner.find("section");
    if (!node) return std::nullopt;
    return parse_enum<Section>(*node, "section", section_names());
}

std::string text_under(const harness::Node& owner, std::string_view key) {
    const auto node = owner.find(key);
    return node ? node->text() : "";
}

std::string field_under(const harness::Node& owner, std::string_view key, Spelling spelling) {
    const auto node = owner.find(key);
    return node ? parse_field(*node, spelling) : "";
}

Fields fields_under(const harness::Node& owner, std::string_view key, Spelling spelling) {
    Fields fields;
    if (const auto node = owner.find(key))
        for (const harness::Node& item : node->items()) fields.push_back(parse_field(item, spelling));
    return fields;
}

/// Hands out the names of an experiment's files, each once.
class FileNames {
  public:
    std::string take(const harness::Node& owner, const std::string& noun, std::size_t index) {
        const auto node = owner.find("name");
        std::string name = node ? node->text() : index == 0 ? noun : noun + "-" + std::to_string(index + 1);
        const harness::Node& blamed = node ? *node : owner;
        constexpr std::string_view allowed = "abcdefghijklmnopqrstuvwxyz0123456789-_";
        if (name.empty() || name.size() > 64 || name.find_first_not_of(allowed) != std::string::npos ||
            name.front() == '-')
            blamed.fail("a name is up to 64 of a-z, 0-9, '-' and '_', not " + excerpt(name));
        const bool first_table = noun == "table" && index == 0;
        if (first_table && name != "table") blamed.fail("the first table is always named 'table'");
        if (!first_table && !taken_.insert(name).second) blamed.fail("the name '" + name + "' is taken");
        return name;
    }

  private:
    std::set<std::string> taken_ = {"table"};
};

Exhibit parse_exhibit(const harness::Node& node, std::string name, Spelling spelling) {
    Exhibit exhibit{std::move(name), text_under(node, "caption")};
    if (const auto where = node.find("where")) exhibit.where = parse_selector(*where, spelling);
    if (const auto each = node.find("each")) exhibit.each = parse_list_name(*each);
    exhibit.section = parse_section(node);
    exhibit.rank = field_under(node, "rank", spelling);
    exhibit.least = field_under(node, "least", spelling);
    return exhibit;
}

StandingsRules parse_standings(const harness::Node& table, Spelling spelling) {
    const auto refuse = [&](std::initializer_list<const char*> keys, const char* cause) {
        for (const char* key : keys)
            if (table.find(key)) table.at(key).fail(cause);
    };
    const auto measure = table.find("standings");
    if (!measure) {
        refuse({"yardsticks", "counts", "verdict"}, "needs `standings`");
        return {};
    }
    StandingsRules rules{measure->choice("measure", {"iterations", "seconds"})};
    refuse({"columns", "rank", "least", "each"}, "has no meaning in `standings`");
    if (const auto where = table.find("yardsticks")) rules.yardsticks = parse_selector(*where, spelling);
    if (const auto where = table.find("counts")) rules.counts = parse_selector(*where, spelling);
    if (const auto verdict = table.find("verdict")) {
        verdict->allow({"name", "where", "limits"});
        rules.verdict = {verdict->at("name").text(), parse_selector(verdict->at("where"), spelling),
                         text_under(*verdict, "limits")};
    }
    return rules;
}

TableLayout parse_table(const harness::Node& node, std::string name, Spelling spelling) {
    node.allow({"name", "caption", "where", "each", "section", "rows", "columns", "values", "stack", "rank",
                "least", "label", "best", "formats", "standings", "yardsticks", "counts", "verdict"});
    TableLayout table{parse_exhibit(node, std::move(name), spelling), fields_under(node, "rows", spelling),
                      fields_under(node, "columns", spelling), fields_under(node, "values", spelling)};
    if (const auto stack = node.find("stack")) table.stack = stack->boolean();
    table.label = text_under(node, "label");
    if (table.label.find_first_not_of(label_letters) != std::string::npos)
        node.at("label").fail("a label is made of letters, digits and : . - _ /, not " +
                              excerpt(table.label));
    table.best = fields_under(node, "best", spelling);
    const harness::Node formats = node.find("formats").value_or(harness::Node());
    for (const harness::Node& format : formats.entries())
        table.formats[parse_field(harness::Node::scalar(format.key(), format.where()), spelling)] =
            parse_number_format(format);
    table.standings = parse_standings(node, spelling);

    if (!table.rank.empty() && !table.columns.empty())
        node.at("rank").fail("a ranked table has no `columns`");
    return table;
}

DiscLayout parse_disc(const harness::Node& node, Spelling spelling) {
    node.allow({"where", "centre", "radius"});
    return {parse_selector(node.find("where").value_or(harness::Node()), spelling),
            node.at("centre").number(), node.at("radius").positive_number()};
}

std::vector<std::string> figure_keys(FigureType type) {
    std::vector<std::string> keys = {"type",  "name",   "caption", "where", "section",
                                     "topic", "panels", "across",  "size",  "xlim"};
    if (type != FigureType::bars) keys.emplace_back("ylim");
    switch (type) {
        case FigureType::lines:
            keys.insert(keys.end(),
                        {"each", "series", "x", "y", "log", "overlay", "mark", "least", "share_axes"});
            break;
        case FigureType::bars: keys.insert(keys.end(), {"series", "y", "rank", "least"}); break;
        case FigureType::profile: keys.insert(keys.end(), {"series", "y"}); break;
        case FigureType::history: keys.insert(keys.end(), {"series", "log", "share_axes"}); break;
        case FigureType::spectrum: keys.insert(keys.end(), {"disc", "share_axes", "equal_axes"}); break;
        case FigureType::map:
            keys.insert(keys.end(), {"each", "x", "y", "value", "log", "optimum", "clim", "least"});
            break;
    }
    return keys;
}

std::vector<harness::Node> pair_under(const harness::Node& node, std::string_view meaning) {
    std::vector<harness::Node> items = node.items();
    if (items.size() != 2) node.fail("must be " + std::string(meaning));
    return items;
}

Limits parse_limits(const harness::Node& owner, std::string_view key, bool logarithmic) {
    const auto node = owner.find(key);
    if (!node) return {};
    const auto ends = pair_under(*node, "[from, to], with ~ for an end that the data decide");
    const auto end = [&](const harness::Node& one) -> std::optional<double> {
        if (one.is_null()) return std::nullopt;
        if (logarithmic && one.number() <= 0) one.fail("must be above 0, since its axis is logarithmic");
        return one.number();
    };
    const Limits limits{end(ends.front()), end(ends.back())};
    if (limits.from && limits.to && limits.from >= limits.to)
        node->fail("the first end must be below the second");
    return limits;
}

void parse_extents(const harness::Node& node, FigureLayout& figure) {
    const auto is_logarithmic = [&](const std::string& field) {
        return std::ranges::count(figure.log, field) > 0;
    };
    const bool is_history = figure.type == FigureType::history;
    figure.x_limits = parse_limits(
        node, "xlim", figure.type == FigureType::profile || is_logarithmic(is_history ? "step" : figure.x));
    figure.y_limits = parse_limits(node, "ylim", is_history || std::ranges::any_of(figure.y, is_logarithmic));
    figure.value_limits = parse_limits(node, "clim", is_logarithmic(figure.value));
    const auto equal = node.find("equal_axes");
    figure.equal_axes = equal ? equal->boolean() : !node.find("xlim") && !node.find("ylim");
    if (const auto size = node.find("size")) {
        const auto sides = pair_under(*size, "[width, height] in centimetres");
        for (const harness::Node& side : sides)
            if (side.number() < 4 || side.number() > 100)
                side.fail("a side must be from 4 to 100 centimetres");
        figure.size = {sides.front().number(), sides.back().number()};
    }
}

/// Every text of the layout that may hold mathematics.
void check_mathematics_in(const harness::Node& node) {
    const auto check = [](const harness::Node& text) {
        text.checked([&] { check_mathematics(text.text()); });
    };
    if (const auto names = node.find("names")) std::ranges::for_each(names->entries(), check);
    for (const char* list : {"tables", "figures"}) {
        const auto exhibits = node.find(list);
        for (const harness::Node& one :
             exhibits && !exhibits->is_scalar() ? exhibits->items() : std::vector<harness::Node>())
            if (const auto caption = one.find("caption")) check(*caption);
    }
}

FigureLayout parse_figure(const harness::Node& node, std::string name, Spelling spelling) {
    const auto type = parse_enum<FigureType>(node.at("type"), "figure type",
                                             {"lines", "bars", "history", "spectrum", "profile", "map"});
    node.allow(figure_keys(type));
    FigureLayout figure{parse_exhibit(node, std::move(name), spelling), type};
    if (type == FigureType::lines || type == FigureType::map) figure.x = parse_field(node.at("x"), spelling);
    figure.y = type == FigureType::map ? Fields{parse_field(node.at("y"), spelling)}
                                       : fields_under(node, "y", spelling);
    figure.value = field_under(node, "value", spelling);
    if (const auto optimum = node.find("optimum"))
        figure.optimum = parse_enum<Optimum>(*optimum, "optimum", {"least", "largest"});
    figure.series = fields_under(node, "series", spelling);
    figure.panels = fields_under(node, "panels", spelling);
    figure.log = fields_under(node, "log", spelling);
    figure.overlay = field_under(node, "overlay", spelling);
    figure.mark = field_under(node, "mark", spelling);
    if (const auto disc = node.find("disc")) figure.discs = {parse_disc(*disc, spelling)};
    if (const auto across = node.find("across"))
        figure.across = static_cast<std::size_t>(across->integer(1, 6));
    if (const auto share = node.find("share_axes")) figure.share_axes = share->boolean();
    figure.topic = text_under(node, "topic");
    parse_extents(node, figure);
    return figure;
}

/// Cells that can be ranked first, and then by the field.
auto less_by(const std::string& field) {
    return [&field](const Row& a, const Row& b) {
        return std::tuple(a.outcome, a.has_warning(), a.number(field)) <
               std::tuple(b.outcome, b.has_warning(), b.number(field));
    };
}

}  // namespace

const std::vector<std::string>& section_names() {
    static const std::vector<std::string> names = {"tables", "histories", "spectra", "theory",
                                                   "alphas", "profiles",  "studies"};
    return names;
}

Rows Exhibit::keep_least(Rows rows, const std::vector<Fields>& places) const {
    if (least.empty()) return rows;
    Fields fields;
    for (const Fields& place : places) fields.insert(fields.end(), place.begin(), place.end());
    Rows kept;
    for (const Group& group : group_by(rows, fields))
        kept.push_back(*std::ranges::min_element(group.rows, less_by(least)));
    return kept;
}

Rows Exhibit::choose(const Rows& cells) const {
    Rows rows = each.empty() ? select(cells, where) : select(unfold(cells, each), where);
    if (rank.empty()) return rows;
    std::ranges::stable_sort(rows, less_by(rank));
    for (std::size_t i = 0, leader = 0; i < rows.size() && rows[i].can_be_ranked(); ++i) {
        if (!tied(rows[leader], rows[i], rank)) leader = i;
        rows[i].fields["rank"] = static_cast<double>(leader + 1);
    }
    return rows;
}

Layout parse_layout(const harness::Node& node, Spelling spelling) {
    node.allow({"source", "order", "section", "names", "tables", "figures", "findings", "math"});
    Layout layout;
    layout.source = text_under(node, "source");
    if (const auto order = node.find("order")) layout.order = order->number();
    layout.section = parse_section(node);
    if (const auto names = node.find("names"))
        for (const harness::Node& entry : names->entries()) layout.names.own[entry.key()] = entry.text();

    FileNames files;
    if (const auto tables = node.find("tables")) {
        auto& parsed = layout.tables.emplace();
        for (const harness::Node& item : tables->items())
            parsed.push_back(parse_table(item, files.take(item, "table", parsed.size()), spelling));
    }
    if (const auto figures = node.find("figures")) {
        auto& parsed = layout.figures.emplace();
        if (!figures->is_scalar() || lower_case(figures->text()) != "none")
            for (const harness::Node& item : figures->items())
                parsed.push_back(parse_figure(item, files.take(item, "figure", parsed.size()), spelling));
    }
    if (const auto findings = node.find("findings"))
        for (const harness::Node& item : findings->items())
            layout.findings.push_back(parse_finding(item, spelling));
    if (const auto math = node.find("math")) layout.has_mathematics = math->boolean();
    if (layout.has_mathematics && spelling == Spelling::checked) check_mathematics_in(node);
    return layout;
}

}  // namespace saddlebench::report
