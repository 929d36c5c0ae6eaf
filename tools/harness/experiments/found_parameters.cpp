#include "tools/harness/experiments/found_parameters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/records/families.hpp"
#include "tools/support/csv.hpp"

namespace saddlebench::harness {
namespace {

using Columns = std::vector<std::string>;

/// The columns are keys of the cells, and then these.
const Columns value_columns = {"parameter", "value"};

Columns texts_of(const Cell& cell, const Columns& keys) {
    Columns texts;
    for (const std::string& key : keys) texts.push_back(cell.keys.text(key));
    return texts;
}

}  // namespace

std::string found_parameters_csv(const Experiment& experiment, const Run& run) {
    const Columns keys = {"problem", case_key, mesh_key, "preconditioner", "inner"};
    Columns header = keys;
    header.insert(header.end(), value_columns.begin(), value_columns.end());
    std::string text =
        fmt::format("# What the searches found. {}.\n", found_parameters_mark) + csv_line(header);
    for (std::size_t i = 0; i < run.rows.size(); ++i) {
        const std::optional<Record>& record = run.rows[i].record;
        if (!record || !has_search(experiment.cells[i].settings)) continue;
        for (const auto& [name, rule] : parameters_of(experiment.cells[i].settings)) {
            if (rule.rule != Parameter::Rule::tune || !record->parameters.number(name)) continue;
            Columns line = texts_of(experiment.cells[i], keys);
            line.insert(line.end(), {name, record->parameters.text(name)});
            text += csv_line(line);
        }
    }
    return text;
}

void use_found_parameters(Experiment& experiment, const std::filesystem::path& file,
                          const std::string& except) {
    constexpr std::size_t largest_file = std::size_t{1} << 24;
    const Csv csv = parse_csv(read_text(file, largest_file), file.string());
    const Columns& header = csv.header.fields;
    const std::ptrdiff_t count = std::ssize(header) - std::ssize(value_columns);
    if (count < 1 || Columns(header.begin() + count, header.end()) != value_columns)
        throw InputError(fmt::format("{}:{}: the columns must be keys of the cells, and then {}",
                                     file.string(), csv.header.line, trimmed(csv_line(value_columns))));
    std::map<Columns, ParameterValues> found;
    for (const auto& [line, fields] : csv.rows)
        found[{fields.begin(), fields.begin() + count}][fields[count]] =
            Node::scalar(fields.back(), fmt::format("{}:{}", file.string(), line)).positive_number();
    const Columns keys(header.begin(), header.begin() + count);
    for (Cell& cell : experiment.cells) {
        const auto values = found.find(texts_of(cell, keys));
        if (values != found.end() && cell.keys.text("preconditioner") != except)
            use_values(cell, values->second);
    }
}

void use_values(Cell& cell, const ParameterValues& values) {
    const auto alpha = values.find(std::string(alpha_name));
    take_tuned_values(cell.settings, alpha != values.end() ? std::optional(alpha->second) : std::nullopt,
                      values);
    if (!cell.problem.needs_its_file) cell.command = single_cell_command(cell);
}

double carried_value(std::array<double, 2> values, std::array<double, 3> unknowns) {
    if (unknowns[0] <= 0 || unknowns[1] <= unknowns[0]) return values[1];
    const double exponent = std::log(values[1] / values[0]) / std::log(unknowns[1] / unknowns[0]);
    return values[1] * std::pow(unknowns[2] / unknowns[1], std::clamp(exponent, -1.0, 1.0));
}

}  // namespace saddlebench::harness
