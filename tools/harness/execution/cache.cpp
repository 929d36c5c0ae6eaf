#include "tools/harness/execution/cache.hpp"

#include <fmt/format.h>

#include <saddlebench/matrices/sources/sha256.hpp>
#include <saddlebench/matrices/support/files.hpp>
#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/registry.hpp>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/experiments/choices.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/records/provenance.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::harness {

Cache::Cache(std::filesystem::path folder, Earlier earlier, LoadOptions load)
    : folder_(std::move(folder)), earlier_(earlier), load_(load), build_(build_fingerprint()) {}

const std::string& Cache::content_of(const Source& source, const LoadOptions& load) {
    std::string& content = contents_[describe_source(source)];
    if (content.empty()) content = source_fingerprint(source, load);
    return content;
}

std::string Cache::describe(const MethodChoice& choice, const std::vector<OptionSpec>& specs) {
    std::string text = choice.name;
    const Options options = with_defaults(choice.options, specs, choice.name);
    for (const OptionSpec& spec : specs) {
        const auto option = options.find(spec.name);
        if (option == options.end()) continue;
        const std::string value = to_text(option->second);
        const bool file = spec.kind == OptionSpec::Kind::file;
        text += fmt::format(" {}={}", spec.name,
                            file ? content_of({FileSource{parse_matrix_file(value)}}, load_) : value);
    }
    return text;
}

std::string Cache::key(const Cell& cell) {
    const Settings settings = with_goal(cell.settings);
    const MethodChoice outer = outer_choice(settings);
    const bool petsc = cell.engine == Engine::petsc;
    if (petsc && petsc_build_.empty()) petsc_build_ = petsc_fingerprint();
    const std::string text = fmt::format(
        "{}\n{}\n{}\n{}\n{}\n{}\n{} {} {} {} {} {} {} {}\n{} {} {}", build_, name(cell.kind),
        content_of(cell.problem.source, load_),
        describe(settings.preconditioner,
                 specs_in(registry().preconditioners(), settings.preconditioner.name)),
        to_text(alpha_value(settings.alpha)),
        describe(settings.inner, specs_in(registry().backends(), settings.inner.name)),
        leaves_outer_open(settings) ? "auto"
                                    : describe(outer, specs_in(registry().outer_methods(), outer.name)),
        required_tolerance(settings).value_or(0), settings.max_iterations, settings.restart,
        settings.time_limit, static_cast<int>(settings.scale), settings.accuracy.value_or(0),
        cell.repetitions, petsc ? petsc_build_ : "native", cell.ranks, cell.petsc_options);
    return Sha256().add(text).hex();
}

void Cache::add_option_files(const std::string& prefix, const Options& options,
                             const std::vector<OptionSpec>& specs, Keys& inputs) {
    for (const OptionSpec& spec : specs) {
        const auto option = options.find(spec.name);
        if (spec.kind != OptionSpec::Kind::file || option == options.end()) continue;
        inputs.set(prefix + spec.name,
                   content_of({FileSource{parse_matrix_file(to_text(option->second))}}, load_));
    }
}

Keys Cache::inputs(const Cell& cell) {
    const Source& source = cell.problem.source;
    const GeneratorSource* generated = source.generated();
    LoadOptions offline = load_;
    offline.offline = true;
    Keys inputs;
    const auto add_method = [&](const char* prefix, const MethodChoice& choice, const auto& entries) {
        add_option_files(prefix, choice.options, specs_in(entries, choice.name), inputs);
    };
    try {
        if (generated == nullptr || !source.auxiliary.empty() || !files_of(source.rhs).empty())
            inputs.set(problem_input, content_of(source, offline));
        if (generated != nullptr)
            add_option_files("", generated->options, generated->generator->options, inputs);
        add_method("method.", outer_choice(cell.settings), registry().outer_methods());
        add_method("preconditioner.", cell.settings.preconditioner, registry().preconditioners());
        add_method("inner.", cell.settings.inner, registry().backends());
    } catch (const InputError&) {
        return {};  // a cell that is to run reports this when it is planned
    }
    return inputs;
}

std::optional<Record> Cache::find(const std::string& key) const {
    if (const auto stored = stored_.find(key); stored != stored_.end()) return stored->second;
    if (folder_.empty() || earlier_ == Earlier::ignore) return std::nullopt;
    try {
        Record record = record_from_json(read_bytes(folder_ / (key + ".json"), SIZE_MAX / 2));
        return record.has_result() ? std::optional(std::move(record)) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void Cache::store(const std::string& key, const Record& record) {
    stored_.insert_or_assign(key, record);
    if (folder_.empty()) return;
    const auto file = folder_ / (key + ".json");
    std::error_code ignored;
    if (!record.has_result()) {
        std::filesystem::remove(file, ignored);
        return;
    }
    // A cache that came with a clone would let it compute nothing. A folder that holds other files is left
    // alone.
    if (!std::filesystem::exists(folder_, ignored) || std::filesystem::is_empty(folder_, ignored)) {
        write_file(folder_ / ".gitignore", "*\n");
    }
    write_file(file, to_json(record) + '\n');
}

}  // namespace saddlebench::harness
