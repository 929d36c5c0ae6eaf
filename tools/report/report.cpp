#include "tools/report/report.hpp"

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>

#include "tools/harness/records/outputs.hpp"
#include "tools/report/data/flatten.hpp"
#include "tools/report/data/mathematics.hpp"
#include "tools/report/figures/figure_files.hpp"
#include "tools/report/summary/summary.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::report {
namespace {

/// The names of this layout's tables and figures. The folder may still have those of an earlier one.
std::string contents_json(const Chapter& chapter) {
    std::vector<std::string> tables;
    std::vector<std::string> figures;
    tables.reserve(chapter.tables.size());
    for (const Table& table : chapter.tables) tables.push_back('"' + table.name + '"');
    for (const Figure& figure : chapter.figures)
        if (!figure.panels.empty()) figures.push_back('"' + figure.name + '"');
    return fmt::format("{{\"tables\": [{}], \"figures\": [{}]}}\n", joined(tables, ", "),
                       joined(figures, ", "));
}

}  // namespace

void check_layout(const harness::Description& description) {
    const Layout layout = parse_layout(description.report);
    for (const FindingLayout& finding : layout.findings)
        if (finding.fault) throw InputError(finding.fault->error);
    if (!layout.has_mathematics) return;
    const harness::Node math = description.report.at("math");
    try {
        check_mathematics(description.title);
    } catch (const InputError& error) {
        math.fail(std::string("in the title, ") + error.what());
    }
}

std::vector<std::string> file_names(const harness::Run& run) {
    Layout layout = parse_layout(run.description.report, Spelling::trusted);
    complete(layout, run, flatten(run));
    std::vector<std::string> names = {"all.cells.csv", "contents.json"};
    for (const TableLayout& table : *layout.tables)
        for (const char* ending : {".md", ".tex", ".csv"}) names.push_back(table.name + ending);
    for (const FigureLayout& figure : *layout.figures)
        for (const char* ending : figure_endings) names.push_back(figure.name + ending);
    return names;
}

void write_experiment(const harness::Run& run, const std::filesystem::path& folder) {
    const Chapter chapter = compose(run);
    const harness::FolderLock lock(folder);
    for (std::size_t k = 0; k < chapter.tables.size(); ++k) {
        const Table& table = chapter.tables[k];
        harness::write_output(folder / (table.name + ".md"), table_document(chapter, table));
        harness::write_output(folder / (table.name + ".tex"), chapter.latex[k]);
        harness::write_output(folder / (table.name + ".csv"), to_csv(table.data, table.data_fields));
    }
    harness::write_output(folder / "all.cells.csv", all_cells_csv(chapter));
    harness::write_output(folder / "contents.json", contents_json(chapter));
    for (const Figure& figure : chapter.figures) write_figure(figure, folder);
    for (const FindingLayout& finding : chapter.layout.findings)
        if (finding.fault)
            fmt::print(stderr, "note: a finding cannot be evaluated: {}\n", finding.fault->error);
}

void write_summary(const std::vector<harness::Run>& runs, const std::filesystem::path& directory) {
    const Summary summary = summarise(runs, directory);
    harness::write_output(directory / "README.md", to_readme(summary));
    harness::write_output(directory / "index.html", front_page(summary));
    for (std::size_t k = 0; k < summary.chapters.size(); ++k) {
        const std::filesystem::path folder = directory / summary.chapters[k].description.name;
        const harness::FolderLock lock(folder);
        if (summary.chapters.size() == 1) {
            harness::remove_output(folder / "index.html");
        } else {
            harness::write_output(folder / "index.html", page_of_experiment(summary, k));
        }
    }
}

}  // namespace saddlebench::report
