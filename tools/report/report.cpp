#include "tools/report/report.hpp"

#include <fmt/core.h>

#include "tools/report/figures/render.hpp"
#include "tools/report/summary/summary.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::report {
namespace {

void write_figure(const Figure& figure, const std::filesystem::path& folder) {
    Rendering rendering;
    if (!figure.panels.empty()) {
        const std::string script = print_script(figure);
        rendering = render(script);
        rendering.files[figure.name + ".gp"] = script;
        rendering.files[figure.name + ".csv"] = to_csv(figure);
    }
    if (!rendering.failure.empty())
        fmt::print(stderr, "note: {} is not drawn: {}\n", (folder / figure.name).string(), rendering.failure);
    for (const auto& [name, content] : rendering.files) harness::write_file(folder / name, content);
    // A picture of earlier records must not pass for one of these.
    for (const char* extension : {".svg", ".pdf", ".png", ".gp", ".csv"}) {
        std::error_code ignored;
        if (!rendering.files.contains(figure.name + extension))
            std::filesystem::remove(folder / (figure.name + extension), ignored);
    }
}

}  // namespace

void check_layout(const harness::Node& node) {
    parse_layout(node);
}

void write_experiment(const harness::Run& run, const std::filesystem::path& folder) {
    const Chapter chapter = compose(run);
    for (const Table& table : chapter.tables) {
        harness::write_file(folder / (table.name + ".md"), table_document(chapter, table));
        harness::write_file(folder / (table.name + ".tex"), to_latex(table));
        harness::write_file(folder / (table.name + ".csv"), to_csv(table.data, table.data_fields));
    }
    for (const Figure& figure : chapter.figures) write_figure(figure, folder);
}

void write_summary(const std::vector<harness::Run>& runs, const std::filesystem::path& directory) {
    const Summary summary = summarise(runs);
    harness::write_file(directory / "README.md", to_readme(summary));
    harness::write_file(directory / "index.html", to_page(summary));
}

}  // namespace saddlebench::report
