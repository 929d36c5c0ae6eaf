#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/support/files.hpp>
#include <saddlebench/matrices/support/text.hpp>

#include "tools/cli/batch.hpp"
#include "tools/cli/options.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/experiments/copies.hpp"
#include "tools/harness/refutation/search.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::cli {
namespace {

/// "lemma-4" for "Lemma 4".
std::string stem_for(const std::string& claim) {
    std::string stem;
    for (const unsigned char letter : lower_case(claim).substr(0, 60)) {
        const bool is_plain = letter < 0x80 && std::isalnum(letter) != 0;
        if (is_plain || (!stem.empty() && !stem.ends_with('-')))
            stem += is_plain ? static_cast<char>(letter) : '-';
    }
    if (stem.ends_with('-')) stem.pop_back();
    return stem.empty() ? "claim" : stem;
}

/// Under a name that no other file has, so that none is replaced.
std::filesystem::path write_counterexample(harness::Experiment experiment, const std::string& claim,
                                           const std::filesystem::path& folder) {
    harness::make_folder(folder);
    for (int copy = 1;; ++copy) {
        const std::string& stem = experiment.plan.description.name =
            stem_for(claim) + (copy > 1 ? fmt::format("-{}", copy) : "");
        std::filesystem::path file = folder / (stem + ".yaml");
        const std::string text = harness::yaml_for(experiment, folder);
        if (!exists(file)) harness::write_file(file, text);
        if (is_regular_file(file) && file_size(file) == text.size() && read_bytes(file, text.size()) == text)
            return file;
    }
}

Exit refute(const Arguments& arguments) {
    const harness::SearchLimits limits{.systems = arguments.node("--systems", "3000").integer(0),
                                       .seconds = arguments.node("--seconds", "40").positive_number(),
                                       .seed = arguments.node("--seed", "1").integer(0)};
    const std::vector<harness::Experiment> experiments = read_experiments(arguments);
    bool all_stand = true;
    for (const harness::Experiment& experiment : experiments) {
        const harness::Search search =
            search_for_counterexamples(experiment, limits, context_from(arguments, experiments));
        for (const std::string& text : search.notes) note(text);
        for (const auto& [name, trials, meeting, smallest] : search.claims) {
            if (!smallest) {
                fmt::print("{}: {}\n", one_line(name),
                           meeting == 0
                               ? fmt::format("not tested, since none of {} met its conditions",
                                             counted(trials, "trial"))
                               : fmt::format("no counterexample in {} that met its conditions, of {}",
                                             counted(meeting, "trial"), trials));
                continue;
            }
            all_stand = false;
            const auto file =
                write_counterexample(smallest->experiment, name, arguments.text("--out", "counterexamples"));
            fmt::print("{}: refuted, with {} unknowns\n", one_line(name), smallest->unknowns);
            for (const auto& [label, text] : {std::pair("problem", smallest->problem),
                                              {"method", smallest->method},
                                              {"evidence", smallest->evidence},
                                              {"written", file.string()}}) {
                if (!text.empty()) fmt::print("  {:<10}{}\n", label, one_line(text));
            }
        }
    }
    return all_stand ? Exit::done : Exit::failed;
}

}  // namespace

Command refute_command() {
    return {"refute",
            "Seek a counterexample to the claims of an experiment",
            {batch_options().front(),
             {"--out", "DIR", "For an experiment with each counterexample (counterexamples)"},
             {"--systems", "N", "How many random systems to try; 0 keeps to the file's own problems (3000)"},
             {"--seconds", "SECONDS", "Start no trial after this long (40)"},
             {"--seed", "N", "Of the random systems and parameters (1)"}},
            {"refute theory", "refute mine.yaml --systems 20000 --seconds 300"},
            refute};
}

}  // namespace saddlebench::cli
