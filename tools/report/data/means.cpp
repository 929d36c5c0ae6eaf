#include "tools/report/data/means.hpp"

#include <algorithm>
#include <cmath>

#include "tools/harness/regression/verdict.hpp"

namespace saddlebench::report {
namespace {

Row mean_of(const Rows& cells, const std::string& key) {
    Row mean = *std::ranges::max_element(
        cells, {}, [](const Row& cell) { return std::pair(cell.outcome, cell.agreement); });
    for (auto& [field, value] : mean.fields) {
        if (!as_number(value) || varying(cells, {field}).empty()) continue;
        double sum = 0;
        double count = 0;
        for (const Row& cell : cells) {
            sum += cell.number(field).value_or(0);
            count += cell.number(field) ? 1 : 0;
        }
        value = field.ends_with("iterations") ? std::round(10 * sum / count) / 10 : sum / count;
    }
    mean.fields.erase(key);
    mean.problem = cells.front().problem;
    mean.averaged = {key, cells.size()};
    mean.lists.erase("claims");
    for (const Row& cell : cells) {
        mean.note_codes.insert(mean.note_codes.end(), cell.note_codes.begin(), cell.note_codes.end());
        if (const auto claims = cell.lists.find("claims"); claims != cell.lists.end())
            std::ranges::copy(claims->second, std::back_inserter(mean.lists["claims"]));
    }
    return mean;
}

}  // namespace

Rows means_of(const harness::Run& run, Rows cells) {
    if (run.description.average.empty()) return cells;
    Rows means;
    for (const std::vector<std::size_t>& places : harness::cells_of_each_mean(run)) {
        Rows alike;
        alike.reserve(places.size());
        for (const std::size_t place : places) alike.push_back(std::move(cells[place]));
        means.push_back(mean_of(alike, run.description.average));
    }
    return means;
}

}  // namespace saddlebench::report
