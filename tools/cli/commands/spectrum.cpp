#include <fmt/format.h>

#include "tools/cli/options.hpp"
#include "tools/cli/results.hpp"
#include "tools/cli/safeguards/overwriting.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/execution/executor.hpp"
#include "tools/harness/experiments/experiment.hpp"
#include "tools/harness/records/outputs.hpp"
#include "tools/harness/records/store.hpp"
#include "tools/report/report.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::cli {
namespace {

void write_eigenvalues(const harness::Record& record, const std::filesystem::path& folder) {
    std::string text = "real,imag\n";
    for (const auto& eigenvalue : record.eigenvalues)
        text += fmt::format("{},{}\n", eigenvalue.real(), eigenvalue.imag());
    const harness::FolderLock lock(folder);
    harness::write_output(folder / "eigenvalues.csv", text);
}

Exit write_spectrum(const Arguments& arguments) {
    const std::filesystem::path folder = arguments.text("--out");
    harness::Node root =
        experiment_node("spectrum", harness::Kind::spectrum, problem_node(arguments), method_node(arguments));
    root.set("title", harness::Node::scalar("Eigenvalues for " + problem_from(arguments).name));
    const harness::Experiment experiment = harness::read_experiment(root, {});
    guard_results(folder, experiment.plan, {"eigenvalues.csv", experiment_copy},
                  inputs_of(arguments, experiment.cells));

    const auto [record, bad_input] =
        harness::Executor(context_from(arguments)).compute(only_cell(experiment));
    if (bad_input) throw InputError(record.message);
    print_notes(record);
    if (!record.has_result()) {
        complain(record.message);
        return Exit::failed;
    }

    write_eigenvalues(record, folder);
    harness::Store store(folder, experiment.plan);
    store.add(record);
    keep_experiment(experiment, folder / experiment_copy);
    report::write_experiment(store.save(), folder);

    std::string matrix = is_unpreconditioned(record) ? "K" : "P⁻¹K for " + record.preconditioner;
    matrix += parameter_words(record);
    const auto value = [&values = record.values](const char* key) { return values.number(key).value_or(0); };
    std::vector<std::vector<std::string>> lines = {
        {"matrix", matrix},
        {"of",
         system_words(record) + (record.outer == "minres" ? ", with the signs that make it symmetric" : "")},
        {"eigenvalues",
         record.values.find("at_one") == nullptr
             ? "estimates of the extreme and the innermost ones"
             : fmt::format("{}, of which {} at 1", record.eigenvalues.size(), value("at_one"))},
        {"real parts", fmt::format("{:.6g} to {:.6g}", value("min_real"), value("max_real"))},
        {"imaginary parts", fmt::format("up to {:.4g}", value("max_imag"))},
        {"condition", fmt::format("{:.6g}, as max |λ| / min |λ|", value("condition"))},
        {"spectral radius", fmt::format("{:.6g}, of the stationary iteration", value("spectral_radius"))}};
    if (value("nullity") > 0)
        lines.push_back(
            {"pseudo-spectral radius", fmt::format("{:.6g}, without K's null space of dimension {}",
                                                   value("pseudo_spectral_radius"), value("nullity"))});
    lines.push_back({"written", (folder / "eigenvalues.csv").string() + ", and the figure beside it"});
    fmt::print("{}", columns(lines, "ll"));
    return Exit::done;
}

}  // namespace

Command spectrum_command() {
    return {"spectrum",
            "Compute and draw the eigenvalues of a preconditioned matrix",
            join({{{"--out", "DIR", "For eigenvalues.csv and the figure", Option::Count::required}},
                  system_options(),
                  method_options()}),
            {"spectrum --generator stokes:s=16 --preconditioner ss --alpha 0.1 --out ss",
             "spectrum K.mtx --preconditioner none --out K"},
            write_spectrum};
}

}  // namespace saddlebench::cli
