#include "tools/harness/experiments/inputs.hpp"

#include <sstream>

#include <saddlebench/matrices/sources/collection.hpp>

#include "tools/harness/methods/writing.hpp"

namespace saddlebench::harness {
namespace {

std::vector<MatrixFile> files_named_by(const Cell& cell) {
    const Source& source = cell.problem.source;
    std::vector<MatrixFile> files = files_of(source.rhs);
    const auto add_split = [&](const SplitSource& split) {
        if (const auto* indices = std::get_if<IndexFile>(&split)) files.push_back(indices->file);
    };
    if (const auto* whole = std::get_if<FileSource>(&source.matrix)) {
        files.push_back(whole->file);
        add_split(whole->split);
    } else if (const auto* blocks = std::get_if<BlockSource>(&source.matrix)) {
        files.insert(files.end(),
                     {blocks->A, blocks->B, blocks->C.value_or(blocks->A), blocks->D.value_or(blocks->A)});
    } else if (const auto* named = std::get_if<CollectionSource>(&source.matrix)) {
        add_split(named->split);
    } else {
        const GeneratorSource& generated = *source.generated();
        for (const OptionSpec& spec : generated.generator->options) {
            if (spec.kind == OptionSpec::Kind::file && generated.options.contains(spec.name))
                files.push_back(parse_matrix_file(text(generated.options, spec.name)));
        }
    }
    for (const auto& [name, file] : source.auxiliary) files.push_back(file);
    if (const auto* file = source.fields ? std::get_if<MatrixFile>(&*source.fields) : nullptr)
        files.push_back(*file);
    if (source.solution) files.push_back(*source.solution);
    for (const auto& [option, file] : files_in(cell.settings))
        files.push_back(parse_matrix_file(to_text(file)));
    return files;
}

/// The files that may hold the problem's matrix, or its first block.
std::vector<std::filesystem::path> matrix_files(const Source& source, const LoadOptions& load) {
    if (const auto* whole = std::get_if<FileSource>(&source.matrix)) return {whole->file.path};
    if (const auto* blocks = std::get_if<BlockSource>(&source.matrix)) return {blocks->A.path};
    if (const auto* named = std::get_if<CollectionSource>(&source.matrix))
        return local_copies(named->matrix, load);
    return {};
}

}  // namespace

Files named_files(const std::vector<Cell>& cells) {
    Files paths;
    for (const Cell& cell : cells) {
        for (const MatrixFile& file : files_named_by(cell)) paths.insert(file.path);
    }
    return paths;
}

Files files_read(const std::vector<Cell>& cells, const LoadOptions& load) {
    Files paths;
    for (const auto& file : named_files(cells)) {
        for (const auto& part : formats::files_of_all_ranks(file)) paths.insert(part);
    }
    std::set<std::string> problems;
    for (const Cell& cell : cells) {
        std::istringstream words(cell.petsc_options);
        for (std::string word; words >> word;) paths.insert(word);
        if (!problems.insert(cell.problem.arguments).second) continue;
        for (const auto& file : matrix_files(cell.problem.source, load)) {
            paths.insert(file);
            if (std::holds_alternative<IncludedRhs>(cell.problem.source.rhs))
                paths.insert(rhs_name_beside(file));
        }
    }
    return paths;
}

}  // namespace saddlebench::harness
