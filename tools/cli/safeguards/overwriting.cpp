#include "tools/cli/safeguards/overwriting.hpp"

#include <fmt/format.h>

#include "tools/cli/batch.hpp"
#include "tools/cli/options.hpp"
#include "tools/cli/safeguards/earlier_outputs.hpp"
#include "tools/harness/records/outputs.hpp"
#include "tools/harness/records/store.hpp"
#include "tools/report/report.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::cli {
namespace {

void guard(const std::filesystem::path& folder, const std::vector<std::string>& names,
           const harness::Files& inputs) {
    const harness::FolderLock lock(folder);
    if (!harness::lists_its_outputs(folder)) harness::adopt_outputs(folder, earlier_outputs_in(folder));
    for (const std::string& name : names) {
        refuse_to_replace_inputs({folder / name}, inputs);
        harness::require_replaceable(folder / name);
    }
}

harness::Files with_plugins(harness::Files inputs, const Arguments& arguments) {
    for (const std::string& plugin : arguments.all("--plugin")) inputs.insert(plugin);
    return inputs;
}

}  // namespace

harness::Files inputs_of(const Arguments& arguments, const std::vector<harness::Cell>& cells) {
    return with_plugins(harness::files_read(cells, context_from(arguments).load), arguments);
}

harness::Files inputs_of(const Arguments& arguments, const std::vector<harness::Experiment>& experiments,
                         Baselines baselines) {
    const LoadOptions load = context_from(arguments, experiments).load;
    harness::Files inputs;
    for (const harness::Experiment& experiment : experiments) {
        inputs.merge(harness::files_read(experiment.cells, load));
        inputs.insert({experiment.file, experiment.published_file});
        if (baselines == Baselines::read) inputs.insert(experiment.baseline_file);
    }
    return with_plugins(std::move(inputs), arguments);
}

void refuse_to_replace_inputs(const std::vector<std::filesystem::path>& outputs,
                              const harness::Files& inputs) {
    std::error_code ignored;
    for (const std::filesystem::path& output : outputs) {
        for (const std::filesystem::path& input : inputs) {
            if (!std::filesystem::equivalent(output, input, ignored)) continue;
            throw InputError(fmt::format("{} is also an input{}, and would be overwritten", output.string(),
                                         output == input ? "" : ", under the name " + input.string()));
        }
    }
}

void guard_results(const std::filesystem::path& folder, const harness::Run& plan,
                   std::vector<std::string> further, const harness::Files& inputs) {
    if (!std::filesystem::exists(folder)) return;
    refuse_to_replace_inputs(harness::replaceable_store_files(folder), inputs);
    std::ranges::move(report::file_names(plan), std::back_inserter(further));
    guard(folder, further, inputs);
}

void guard_summary(const std::filesystem::path& directory, std::vector<std::string> further,
                   const harness::Files& inputs) {
    if (!std::filesystem::exists(directory)) return;
    further.insert(further.end(), {"README.md", "index.html"});
    guard(directory, further, inputs);
    for (const auto& folder : harness::run_folders(directory)) guard(folder, {"index.html"}, inputs);
}

}  // namespace saddlebench::cli
