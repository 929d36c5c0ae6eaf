#include "tools/harness/execution/cache.hpp"

#include <fmt/format.h>

#include <utility>

#include <saddlebench/matrices/sources/sha256.hpp>
#include <saddlebench/matrices/support/files.hpp>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/experiments/claims.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/methods/writing.hpp"
#include "tools/harness/records/provenance.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::harness {

Cache::Cache(std::filesystem::path folder, Earlier earlier, LoadOptions load)
    : folder_(std::move(folder)), earlier_(earlier), load_(std::move(load)), build_(build_fingerprint()) {}

const std::string& Cache::content_of(const Source& source, const LoadOptions& load) {
    std::string& content = contents_[describe_source(source)];
    if (content.empty()) content = source_fingerprint(source, load);
    return content;
}

const std::string& Cache::content_of_file(const std::string& file) {
    return content_of({FileSource{parse_matrix_file(file)}}, load_);
}

std::string Cache::key(const Cell& cell) {
    const bool petsc = cell.engine == Engine::petsc;
    if (petsc && petsc_build_.empty()) petsc_build_ = petsc_fingerprint();
    const std::string text = fmt::format(
        "{}\n{}\n{}\n{}\n{}\n{} {} {}", build_, name(cell.kind), content_of(cell.problem.source, load_),
        canonical_text(cell.settings, [this](const std::string& file) { return content_of_file(file); }),
        cell.repetitions, petsc ? petsc_build_ : "native", cell.ranks, cell.petsc_options);
    return Sha256().add(text).add(claims_text(cell)).hex();
}

Keys Cache::inputs(const Cell& cell) {
    const Source& source = cell.problem.source;
    const GeneratorSource* generated = source.generated();
    LoadOptions offline = load_;
    offline.offline = true;
    Keys inputs;
    try {
        if (source.reads_files() || !generated->generator->formula.empty())
            inputs.set(problem_input, content_of(source, offline));
        // Those that `kind: theory` has by itself are a part of the program.
        if (cell.has_claims() && cell.kind != Kind::theory)
            inputs.set("claims", Sha256().add(claims_text(cell)).hex());
        for (const OptionSpec& spec :
             generated != nullptr ? generated->generator->options : std::vector<OptionSpec>()) {
            if (spec.kind == OptionSpec::Kind::file && generated->options.contains(spec.name))
                inputs.set(spec.name, content_of_file(text(generated->options, spec.name)));
        }
        for (const auto& [path, file] : files_in(cell.settings))
            inputs.set(path, content_of_file(to_text(file)));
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
    if (!std::exchange(has_written_, true) &&
        (!std::filesystem::exists(folder_, ignored) || std::filesystem::is_empty(folder_, ignored))) {
        write_file(folder_ / ".gitignore", "*\n");
    }
    write_file(file, to_json(record) + '\n');
}

}  // namespace saddlebench::harness
