#include "tools/report/report.hpp"

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>

#include "tools/report/figures/figure_files.hpp"
#include "tools/report/summary/summary.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::report {

void check_layout(const harness::Node& node) {
    const Layout layout = parse_layout(node);
    for (const FindingLayout& finding : layout.findings)
        if (finding.fault) throw InputError(finding.fault->error);
}

void write_experiment(const harness::Run& run, const std::filesystem::path& folder) {
    const Chapter chapter = compose(run);
    for (const Table& table : chapter.tables) {
        harness::write_file(folder / (table.name + ".md"), table_document(chapter, table));
        harness::write_file(folder / (table.name + ".tex"), to_latex(table));
        harness::write_file(folder / (table.name + ".csv"), to_csv(table.data, table.data_fields));
    }
    for (const Figure& figure : chapter.figures) write_figure(figure, folder);
    for (const FindingLayout& finding : chapter.layout.findings)
        if (finding.fault)
            fmt::print(stderr, "note: a finding cannot be evaluated: {}\n", finding.fault->error);
}

void write_summary(const std::vector<harness::Run>& runs, const std::filesystem::path& directory) {
    const Summary summary = summarise(runs, directory);
    harness::write_file(directory / "README.md", to_readme(summary));
    harness::write_file(directory / "index.html", to_page(summary));
}

}  // namespace saddlebench::report
