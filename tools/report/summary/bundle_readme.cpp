#include "tools/report/summary/bundle_readme.hpp"

#include <fmt/format.h>

#include <sstream>

#include "tools/report/summary/summary.hpp"
#include "tools/support/escape.hpp"

namespace saddlebench::report {
namespace {

std::string formulas_in(const Summary& summary) {
    std::set<std::string> seen;
    std::string out;
    for (const Chapter& chapter : summary.chapters) {
        for (const Row& row : chapter.rows) {
            const harness::Row& cell = chapter.run->rows[&row - chapter.rows.data()];
            if (!cell.record || cell.record->formula.empty() || !seen.insert(cell.record->formula).second)
                continue;
            out += escape_markdown(chapter.layout.names.value("preconditioner", row["preconditioner"])) +
                   ":\n\n";
            std::istringstream lines(cell.record->formula);
            for (std::string line; std::getline(lines, line);) out += "    " + one_line(line) + '\n';
            out += '\n';
        }
    }
    return out.empty() ? out : "## Formulas\n\n" + out;
}

std::string folders_among(const std::set<std::string>& files) {
    std::string out;
    for (const auto& [folder, content] :
         {std::pair{"results/", "the records, tables and figures. `index.html` shows them"},
          {"baselines/", "the counts that `check` compares with"},
          {"published/", "other sources' counts, which it compares with too"},
          {"inputs/", "the matrices"},
          {"collection/", "matrices of the SuiteSparse Matrix Collection (Davis and Hu), under CC-BY 4.0"}}) {
        const auto first = files.lower_bound(folder);
        if (first != files.end() && first->starts_with(folder))
            out += fmt::format("| `{}` | {} |\n", folder, content);
    }
    return out;
}

}  // namespace

std::string bundle_readme(const std::vector<harness::Run>& runs, const std::set<std::string>& files) {
    const Summary summary = summarise(runs);
    std::string out =
        "# " + escape_markdown(runs.size() == 1 ? summary.title : "Numerical experiments") + "\n\n" +
        bundle_readme_mark +
        " With saddlebench installed, run in it:\n\n"
        "    saddlebench check .              # solve every cell again, and compare with the baselines\n"
        "    saddlebench run . --out again    # make the tables and figures again\n\n"
        "`check` fails if a file was changed, and ends with the verdict. Times depend on the machine, and "
        "are not compared.";
    if (!runs.front().provenance.plugins.empty())
        out +=
            " Both commands need `--plugin` with each plugin that is named below, since a bundle holds no "
            "code.";
    out += "\n\n| | |\n| --- | --- |\n";
    for (const Chapter& chapter : summary.chapters)
        out += fmt::format("| `{0}.yaml` | [{1}](results/{0}/table.md), in {2} |\n", chapter.description.name,
                           escape_markdown(chapter.description.title), counted(chapter.rows.size(), "cell"));
    out += folders_among(files) + '\n' + formulas_in(summary) + "## Versions\n\n";
    for (const auto& [fact, value] : summary.provenance)
        out += "- " + escape_markdown(fact) + ": " + escape_markdown(value) + '\n';
    return out;
}

}  // namespace saddlebench::report
