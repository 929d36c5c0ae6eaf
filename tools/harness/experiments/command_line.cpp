#include "tools/harness/experiments/command_line.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tools/harness/methods/writing.hpp"

namespace saddlebench::harness {
namespace {

std::string shell_word(const std::string& word) {
    const auto plain = [](unsigned char letter) {
        return std::isalnum(letter) != 0 ||
               std::string_view("_-+=:,./@%").find(static_cast<char>(letter)) != std::string_view::npos;
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), plain)) return word;
    std::string quoted = "'";
    for (const char letter : word) quoted += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
    return quoted + "'";
}

void collect_absolute_paths(const Node& node, Paths& paths) {
    if (node.is_scalar() && node.text().find('/') != std::string::npos) {
        for (const std::string& name : rhs_file_names(node.text(), paths.base)) {
            if (name.starts_with('/')) paths.absolute.insert(name);
        }
    }
    if (node.is_scalar() || node.is_empty_list()) return;
    for (const Node& part : node.is_list() ? node.items() : node.entries())
        collect_absolute_paths(part, paths);
}

}  // namespace

std::string shell_words(const std::vector<std::string>& words) {
    std::string line;
    for (const auto& word : words) line += (line.empty() ? "" : " ") + shell_word(word);
    return line;
}

std::string describe_source(const Source& source) {
    const auto optional = [](const std::optional<MatrixFile>& file) { return file ? to_string(*file) : ""; };
    std::string text = to_string(source.rhs);
    for (const auto& [name, file] : source.auxiliary) text += fmt::format("\n{}={}", name, to_string(file));
    if (source.fields) text += "\nfields " + to_string(*source.fields);
    if (source.solution) text += "\nsolution " + to_string(*source.solution);
    if (source.form) text += fmt::format("\nform {}", static_cast<int>(*source.form));
    if (const auto* generated = std::get_if<GeneratorSource>(&source.matrix)) {
        text += "\ngenerator\n" + to_string(*generated) + generated->generator->formula;
    } else if (const auto* file = std::get_if<FileSource>(&source.matrix)) {
        text += fmt::format("\nfile\n{}\n{}", to_string(file->file), to_string(file->split));
    } else if (const auto* blocks = std::get_if<BlockSource>(&source.matrix)) {
        text += fmt::format("\nblocks\n{}\n{}\n{}\n{}", to_string(blocks->A), to_string(blocks->B),
                            optional(blocks->C), optional(blocks->D));
    } else if (const auto* named = std::get_if<CollectionSource>(&source.matrix)) {
        text += fmt::format("\ncollection\n{}\n{}", to_string(named->matrix), to_string(named->split));
    }
    return text;
}

Paths paths_in(const Node& node, const std::filesystem::path& folder) {
    Paths paths{folder};
    collect_absolute_paths(node, paths);
    return paths;
}

std::string single_cell_command(const Cell& cell) {
    if (cell.kind == Kind::theory) return {};
    if (cell.kind == Kind::properties) return "saddlebench inspect " + cell.problem.arguments;

    Settings settings = cell.settings;
    if (!cell.petsc_options.empty()) settings.preconditioner = {};
    std::vector<std::string> words = method_arguments(settings);
    const auto add = [&](bool wanted, const char* option, const std::string& value) {
        if (wanted) words.insert(words.end(), {option, value});
    };
    add(cell.engine == Engine::petsc, "--engine", "petsc");
    add(cell.ranks != 1, "--ranks", std::to_string(cell.ranks));
    if (!cell.petsc_options.empty()) words.push_back("--petsc-options=" + cell.petsc_options);
    add(cell.kind == Kind::spectrum, "--out", "spectrum");

    const std::string start = "saddlebench " + std::string(name(cell.kind)) + ' ' + cell.problem.arguments;
    return words.empty() ? start : start + ' ' + shell_words(words);
}

std::string filtered_run_command(const std::string& experiment, const Keys& keys) {
    std::vector<std::string> words = {"saddlebench", "run", unmistakable(experiment)};
    for (const auto& [key, value] : keys) words.insert(words.end(), {"--filter", key + '=' + to_text(value)});
    return shell_words(words);
}

std::string path_for_command(const std::string& written, const std::filesystem::path& base) {
    if (base.empty() || written.starts_with('/')) return unmistakable(written);
    const std::filesystem::path whole = base / written;
    if (whole.is_relative()) return unmistakable(whole.string());
    std::error_code error;
    const auto folder = std::filesystem::relative(whole.parent_path(), error);
    if (error || folder.empty() || *folder.begin() == "..") return whole.string();
    return unmistakable((folder / whole.filename()).lexically_normal().string());
}

}  // namespace saddlebench::harness
